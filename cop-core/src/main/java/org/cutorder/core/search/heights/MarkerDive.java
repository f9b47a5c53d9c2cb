package org.cutorder.core.search.heights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Run;
import org.cutorder.core.relaxation.FewestUnits;
import org.cutorder.core.rules.Ratio;
import org.cutorder.core.search.Search;
import org.cutorder.core.search.Trial;
import org.jspecify.annotations.Nullable;

/**
 * Plans one colour in as few plies as linear programming can find, and then anneals its heights to save markers.
 *
 * <p>It solves {@link FewestUnits} for what is still to cut, takes whole units of one marker of the answer, and
 * repeats. That packs markers to the table's length as no local change does, and mostly ends at the least number of
 * plies that there is.
 */
public final class MarkerDive implements Search {
    /** Whether markers are limited by their length, which is where packing them is hard. */
    public static boolean applies(Model model) {
        return Double.isFinite(model.markers.maxLength) && !model.markers.libraryOnly;
    }

    @Override
    public void run(Trial trial) {
        Model model = trial.model;
        int color = trial.random.nextInt(model.colors);
        List<Run> runs = new ArrayList<>(trial.start.runs);
        runs.replaceAll(run -> run.with(model, color, 0));
        int[] low = model.need[color].clone();
        int[] high = IntStream.range(0, model.sizes)
                .map(s -> model.mostCut(color, s, model.allowedError))
                .toArray();
        FewestUnits program = new FewestUnits(model, model.totalNeed);
        while (Arrays.stream(low).anyMatch(left -> left > 0) && trial.goesOn()) {
            long before = program.work();
            program.solve(low, high, before + trial.budget, trial.stop);
            trial.spend(program.work() - before);
            Map.Entry<Ratio, Double> taken = choose(trial, program.units());
            if (taken == null) {
                break;
            }
            Ratio ratio = taken.getKey();
            int[] units = new int[model.colors];
            units[color] = Math.max(1, (int) (taken.getValue() + 0.1));
            runs.add(new Run(model, ratio, units));
            for (int s : ratio.support) {
                low[s] -= units[color] * model.step * ratio.counts[s];
                high[s] -= units[color] * model.step * ratio.counts[s];
            }
        }
        HeightAnnealing.improve(trial, trial.offer(runs), color);
    }

    /** Mostly the marker with most units, since tall runs make few markers. */
    private static Map.@Nullable Entry<Ratio, Double> choose(Trial trial, Map<Ratio, Double> units) {
        Map.Entry<Ratio, Double> best = null;
        double most = 0;
        for (Map.Entry<Ratio, Double> entry : units.entrySet()) {
            double claim = entry.getValue() * (1 + trial.random.nextDouble());
            if (claim > most) {
                most = claim;
                best = entry;
            }
        }
        return best;
    }
}
