package org.cutorder.core.search.heights;

import java.util.List;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.DraftFigures;
import org.cutorder.core.model.Run;
import org.cutorder.core.random.SeededRandom;
import org.cutorder.core.search.Search;
import org.cutorder.core.search.Trial;

/**
 * Anneals the heights of one colour's runs, and solves for the ratios after each change. It suits one or two colours,
 * and lays that do not mix colours.
 */
public final class HeightAnnealing implements Search {
    /** The temperature, in garments of error and in units of plies. */
    private static final double HEIGHT_HEAT = 0.7;

    private static final double HEIGHT_PLY_HEAT = 0.5;
    /** Where a ply costs more than a lay, that part is at most this share of a lay, or lays would count for nothing. */
    private static final double LAY_HEAT = 0.25;

    @Override
    public void run(Trial trial) {
        int color = trial.colorToMend();
        RatioSolver solver = new RatioSolver(trial);

        int mostFree = 3 + trial.random.nextInt(RatioSolver.MOST_MARKERS - 2);
        Draft current = trial.start;
        ColorHeights runs = new ColorHeights(trial, current, color, solver);
        double energy = trial.goal.energy(current);
        double temperature = HEIGHT_HEAT * trial.garmentWeight()
                + Math.min(
                        HEIGHT_PLY_HEAT * trial.scale.unit(), LAY_HEAT * trial.scale.lay() + 0.01 * trial.scale.unit());
        while (trial.goesOn()) {
            runs.reset();
            propose(trial, runs, current);
            double tolerance = trial.tolerance(temperature);
            List<Run> changed = runs.solve(mostFree, tolerance);
            Draft next = changed == null ? null : trial.offer(changed);
            if (next != null && trial.goal.energy(next) <= energy + tolerance) {
                current = next;
                energy = trial.goal.energy(next);
                runs = new ColorHeights(trial, current, color, solver);
            }
        }
    }

    private static void propose(Trial trial, ColorHeights runs, Draft current) {
        SeededRandom random = trial.random;
        int count = runs.count();
        boolean forced = current.lays > trial.goal.maxLays() || current.violation() >= DraftFigures.STRUCTURAL;
        double draw = random.nextDouble();
        if (count == 0) {
            runs.setHeight(runs.add(null), 1 + random.nextInt(Math.min(trial.model.lays.highest, 100)));
            return;
        }
        int from = random.nextInt(count);
        int to = (from + 1 + random.nextInt(Math.max(1, count - 1))) % count;
        int height = runs.height(from);
        if (draw < (forced ? 0.7 : 0.04)) {
            int top = trial.chance(0.5) ? height : (height - 1) % trial.model.lays.highest + 1;
            runs.setHeight(from, height - top);
            scatter(trial, runs, from, top - (trial.chance(0.5) ? 0 : random.nextInt(top)));
        } else if (draw < 0.14
                && (current.lays < trial.goal.maxLays() || height > trial.model.lays.highest || draw < 0.08)) {
            int part = current.lays >= trial.goal.maxLays() && draw < 0.08
                    ? height
                    : 1 + random.nextInt(Math.min(height, trial.model.lays.highest));
            move(runs, from, runs.add(trial.chance(0.5) ? runs.foreignMarker() : null), part);
        } else if (draw < 0.34 || from == to) {
            runs.setHeight(from, height + (trial.chance(0.6) ? -1 : 1) * stride(trial, height));
        } else {
            move(runs, from, to, trial.chance(0.25) ? runs.stepToDivisor(from) : stride(trial, height));
            if (trial.chance(0.3)) {
                int third = random.nextInt(count);
                move(runs, third, random.nextInt(count), stride(trial, runs.height(third)));
            }
            if (trial.chance(0.15)) {
                runs.setHeight(to, runs.height(to) - 1);
            }
        }
    }

    /** Mostly small, but now and then as large as the height. */
    private static int stride(Trial trial, int height) {
        return 1 + trial.random.nextInt(1 + (Math.max(0, height - 1) >> trial.random.nextInt(8)));
    }

    private static void move(ColorHeights runs, int from, int to, int wanted) {
        int units = Math.max(-runs.height(to), Math.min(wanted, runs.height(from)));
        runs.setHeight(from, runs.height(from) - units);
        runs.setHeight(to, runs.height(to) + units);
    }

    /** Shares units out among the other runs, without giving any of them another lay if that can be helped. */
    private static void scatter(Trial trial, ColorHeights runs, int except, int units) {
        int left = units;
        int maxUnits = trial.model.lays.highest;
        for (int draws = 0; draws < 3 * runs.count() && left > 0; draws++) {
            int to = trial.random.nextInt(runs.count());
            int room = (maxUnits - runs.height(to) % maxUnits) % maxUnits;
            int part = to == except ? 0 : Math.min(room, trial.chance(0.5) ? left : 1 + trial.random.nextInt(left));
            if (part > 0) {
                runs.setHeight(to, runs.height(to) + part);
                left -= part;
            }
        }
        if (left > 0 && trial.chance(0.3)) {
            int to = trial.random.nextInt(runs.count());
            runs.setHeight(to, runs.height(to) + left);
        }
    }
}
