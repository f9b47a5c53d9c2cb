package org.cutorder.core.search.pool;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Run;
import org.cutorder.core.rules.Ratio;
import org.cutorder.core.search.MarkerMoves;
import org.cutorder.core.search.Search;
import org.cutorder.core.search.Trial;

/**
 * Recombines a plan: adds a few markers to its own, lists many ways to cut each colour with them, and anneals the
 * choice of a way for each colour.
 *
 * <p>The other searches move a colour's plies a little at a time. Here a colour jumps between ways that are each
 * accurate, and that may share no marker. That matters where the markers are given, or a lay holds few colours.
 */
public final class PoolSearch implements Search {
    private static final int MOST_SIZES = 10;

    /** The most markers of the pool, and the most that are added to the plan's own. */
    private static final int POOL = 18;

    private static final int EXTRA = 10;

    /** The chance that an added marker is one of the plan's with garments shifted, and not any neighbour. */
    private static final double SHIFT = 0.5;

    /** The most of a trial that goes to listing, and how many times the listing's work the whole may take. */
    private static final double LISTING = 0.5;

    private static final double MIXING = 4;

    /** The temperature at the start and the end, as a share of a lay plus so much of a unit of error. */
    private static final double HOT = 0.2;

    private static final double COLD = 0.1;
    private static final double ERROR_HEAT = 0.1;

    /** In a trial that is after an exact plan, error weighs so many times more. */
    private static final double BOOST = 5;

    /** A broken limit costs so many times a lay and a unit of error. */
    private static final double BREAK = 1.5;

    /**
     * Whether the order has several colours and few sizes, and either given markers or lays that mix only some colours.
     */
    public static boolean applies(Model model) {
        return model.colors > 1
                && model.sizes <= MOST_SIZES
                && (model.markers.libraryOnly || (!model.lays.isUnmixed() && model.lays.limitsColors()));
    }

    @Override
    public void run(Trial trial) {
        Model model = trial.model;
        Ratio[] ratios = pool(trial);
        if (ratios.length == 0) {
            trial.spend(trial.budget);
            return;
        }
        double lay = Math.max(trial.scale.lay(), trial.scale.unit());
        double weight = trial.goal.garment(model) * (trial.wantsExact() ? BOOST : 1);
        List<List<ColorOption>> options = new ArrayList<>();
        for (int c = 0; c < model.colors; c++) {
            int[] present = new int[ratios.length];
            for (int m = 0; m < trial.start.runs.size(); m++) {
                present[m] = trial.start.runs.get(m).units[c];
            }
            options.add(new OptionLister(trial, c, ratios, present, weight)
                    .list((long) (LISTING * (double) trial.budget / model.colors)));
        }
        OptionMix mix = new OptionMix(
                model,
                ratios,
                options.stream().map(own -> own.get(0)).toArray(ColorOption[]::new),
                BREAK * (lay + weight * model.step));
        anneal(trial, mix, options, lay, lay + ERROR_HEAT * weight * model.step);
    }

    private static void anneal(Trial trial, OptionMix mix, List<List<ColorOption>> options, double lay, double heat) {
        long end = Math.min(trial.budget, (long) (MIXING * (double) trial.spent()));
        long begin = trial.spent();
        double best = mix.energy();
        double last = best;
        while (trial.goesOn() && trial.spent() < end) {
            double done = (double) (trial.spent() - begin) / (double) (end - begin);
            mix.step(trial, options, heat * trial.goal.heat() * (HOT + (COLD - HOT) * done));
            double energy = mix.energy();
            if (energy < best + 0.5 * lay && Math.abs(energy - last) > 1e-9) {
                trial.offer(mix.runs());
                best = Math.min(best, energy);
            }
            last = energy;
        }
    }

    private static Ratio[] pool(Trial trial) {
        Set<Ratio> pool = new LinkedHashSet<>();
        trial.start.runs.forEach(run -> pool.add(run.ratio));
        MarkerMoves moves =
                new MarkerMoves(trial, IntStream.range(0, trial.model.sizes).toArray());
        int wanted = Math.max(pool.size() + 1, Math.min(POOL, pool.size() + 1 + trial.random.nextInt(EXTRA)));
        for (int attempt = 0; attempt < 4 * POOL && !pool.isEmpty() && pool.size() < wanted; attempt++) {
            List<Run> runs = trial.start.runs;
            Ratio ratio = trial.anyOf(runs).ratio;
            pool.add(
                    !trial.model.markers.libraryOnly && trial.chance(SHIFT)
                            ? moves.shifted(ratio, runs.size(), i -> runs.get(i).ratio)
                            : moves.neighbour(ratio));
        }
        return pool.toArray(Ratio[]::new);
    }
}
