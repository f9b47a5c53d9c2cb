package org.cutorder.core.search.garments;

import java.util.ArrayList;
import java.util.List;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Run;
import org.cutorder.core.search.MarkerMoves;
import org.cutorder.core.search.Search;
import org.cutorder.core.search.Trial;

/**
 * Anneals a plan of a given number of markers by the smallest steps there are: a ply more or less, or one garment
 * moved.
 *
 * <p>Such a step is judged in a few dozen operations, but changes a cell by a marker's whole height. So this suits
 * small batches, whose lays have a few plies of each colour. There, fractional plies say little, and the other searches
 * are weak.
 */
public final class GarmentAnnealing implements Search {
    /** The largest mean cell, in units, that it suits. */
    private static final double SMALL_CELL = 12;
    /** The temperature at the start and the end, and the price of a unit, all in garments of error. */
    private static final double HOT = 0.58;

    private static final double COLD = 0.4;
    private static final double UNIT = 1.1;
    /** The share of steps that change plies. */
    private static final double PLY_STEPS = 0.5;

    private static final int STAGE = 500;
    private static final int NONE = -1;

    /** Whether the cells are small, and any marker may be made and spread in any colours. */
    public static boolean applies(Model model) {
        return !model.markers.libraryOnly
                && !model.lays.limitsColors()
                && (double) model.totalNeed <= SMALL_CELL * model.step * model.colors * model.sizes;
    }

    @Override
    public void run(Trial trial) {
        List<Run> runs = new ArrayList<>(trial.start.runs);
        if (runs.isEmpty()) {
            trial.spend(trial.budget);
            return;
        }
        MarkerMoves.resize(trial, runs, trial.goal.markers());
        GarmentGrid grid = new GarmentGrid(trial.model, runs);
        double best = Double.POSITIVE_INFINITY;
        while (trial.goesOn()) {
            best = stage(trial, grid, HOT + (COLD - HOT) * (double) trial.spent() / (double) trial.budget, best);
            trial.spend(STAGE * (60L + 12L * trial.model.colors));
        }
    }

    /** Takes a number of steps, offers each plan that is better than the best so far, and returns the new best. */
    private static double stage(Trial trial, GarmentGrid grid, double temperature, double record) {
        double best = record;
        for (int i = 0; i < STAGE; i++) {
            int first = trial.random.nextInt(grid.markers());
            int second = trial.random.nextBoolean() ? trial.random.nextInt(grid.markers()) : first;
            double limit = (double) grid.error + temperature * trial.exponential();
            boolean moved = trial.chance(PLY_STEPS)
                    ? movePly(trial, grid, first, second, limit)
                    : moveGarments(trial, grid, first, second, limit);
            if (moved && (double) grid.error < best && grid.misfit() < best) {
                best = grid.misfit();
                trial.offer(grid.runs());
            }
        }
        return best;
    }

    /**
     * Gives the first marker a unit of some colour or takes one, and does the opposite to the second if that is
     * another.
     */
    private static boolean movePly(Trial trial, GarmentGrid grid, int first, int second, double limit) {
        int color = trial.random.nextInt(trial.model.colors);
        int change = trial.random.nextBoolean() ? 1 : -1;
        int opposite = first == second ? 0 : -change;
        if (!grid.allows(first, color, change) || !grid.allows(second, color, opposite)) {
            return false;
        }
        grid.addUnits(first, color, change);
        grid.addUnits(second, color, opposite);
        if ((double) grid.error + UNIT * (change + opposite) <= limit) {
            return true;
        }
        grid.addUnits(first, color, -change);
        grid.addUnits(second, color, -opposite);
        return false;
    }

    /**
     * Trades a garment of the first marker for one of the second, or for any size if they are the same. Either may be
     * no garment at all.
     */
    private static boolean moveGarments(Trial trial, GarmentGrid grid, int first, int second, double limit) {
        int given = takeAny(trial, grid, first);
        int taken = first == second ? trial.random.nextInt(trial.model.sizes + 1) + NONE : takeAny(trial, grid, second);
        int passedOn = first == second ? NONE : given;
        put(grid, first, taken);
        put(grid, second, passedOn);
        if ((double) grid.error <= limit && grid.isLegal(first, taken) && grid.isLegal(second, passedOn)) {
            return true;
        }
        takeLast(grid, first, taken);
        takeLast(grid, second, passedOn);
        put(grid, first, given);
        put(grid, second, first == second ? NONE : taken);
        return false;
    }

    private static int takeAny(Trial trial, GarmentGrid grid, int marker) {
        int slot =
                trial.random.nextInt(Math.max(1, Math.min(trial.model.markers.maxGarments, grid.garments[marker] + 1)));
        return slot < grid.garments[marker] ? grid.removeGarment(marker, slot) : NONE;
    }

    private static void put(GarmentGrid grid, int marker, int size) {
        if (size != NONE) {
            grid.addGarment(marker, size);
        }
    }

    private static void takeLast(GarmentGrid grid, int marker, int size) {
        if (size != NONE) {
            grid.removeGarment(marker, grid.garments[marker] - 1);
        }
    }
}
