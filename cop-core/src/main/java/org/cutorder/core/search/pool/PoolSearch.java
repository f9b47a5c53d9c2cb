package org.cutorder.core.search.pool;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Run;
import org.cutorder.core.rules.Ratio;
import org.cutorder.core.search.MarkerMoves;
import org.cutorder.core.search.Search;
import org.cutorder.core.search.Trial;

/**
 * Lists many ways to cut each colour, with some of the plan's markers and any one other, and anneals the choice of a
 * way for each colour. Listing and choosing take turns, so a marker that one colour brings in is soon offered to the
 * others.
 *
 * <p>The other searches move a colour's plies a little at a time. Here a colour jumps between ways that are each
 * accurate, and that may share no marker. That matters where the markers are given, or a lay holds few colours.
 */
public final class PoolSearch implements Search {
    /** Listing takes too long with more. */
    public static final int MOST_SIZES = 10;

    /** The draws of markers that are not in the plan, and how many of those join a pool that has room. */
    private static final int DRAWS = 1500;

    private static final int EXTRA = 2;

    /** The most options of a colour, and the noise in choosing which to keep, as a share of a lay. */
    private static final int MOST_OPTIONS = 200;

    private static final double NOISE = 0.1;

    /** The work of choosing, as a share of that of listing. */
    private static final double MIXING = 0.5;

    /** The temperature at the start and the end, as a share of a lay plus so much of a unit of error. */
    private static final double HOT = 0.2;

    private static final double COLD = 0.1;
    private static final double ERROR_HEAT = 0.1;

    /** In a trial that is after an exact plan, error weighs so many times more. */
    private static final double BOOST = 5;

    /** A broken limit costs so many times a lay and a unit of error. */
    private static final double BREAK = 1.5;

    /**
     * Whether the order has several colours and few sizes, and either given markers or lays that hold only some
     * colours.
     */
    public static boolean applies(Model model) {
        return model.colors > 1
                && model.sizes <= MOST_SIZES
                && (model.markers.libraryOnly || model.lays.limitsColors());
    }

    @Override
    public void run(Trial trial) {
        Model model = trial.model;
        List<Run> runs = trial.start.runs;
        if (runs.isEmpty()) {
            return;
        }
        Ratio[] ratios = markers(trial);
        double lay = Math.max(trial.scale.lay(), trial.scale.unit());
        double weight = trial.goal.garment(model) * (trial.wantsExact() ? BOOST : 1);
        OptionLister[] listers = new OptionLister[model.colors];
        ColorOption[] first = new ColorOption[model.colors];
        Arrays.setAll(listers, c -> new OptionLister(trial, c, ratios, weight));
        Arrays.setAll(first, c -> listers[c].optionIn(runs));
        List<List<ColorOption>> options =
                new ArrayList<>(Stream.of(first).map(List::of).toList());
        OptionMix mix = new OptionMix(model, ratios, first, BREAK * (lay + weight * model.step));
        double heat = (lay + ERROR_HEAT * weight * model.step) * trial.goal.heat();
        double best = mix.energy();
        for (int c = trial.random.nextInt(model.colors); trial.goesOn(); c = (c + 1) % model.colors) {
            long begin = trial.spent();
            IntStream pool = IntStream.concat(mix.pool(trial), trial.random.ints(EXTRA, 0, ratios.length));
            List<ColorOption> fresh = listers[c].list(pool.distinct(), mix.chosen(c));
            options.set(
                    c,
                    mostPromising(trial, mix, mix.chosen(c), Stream.concat(fresh.stream(), options.get(c).stream())));
            long end = trial.spent() + (long) (MIXING * (double) (trial.spent() - begin));
            while (trial.goesOn() && trial.spent() < end) {
                double before = mix.energy();
                mix.step(trial, options, heat * (HOT + (COLD - HOT) * (double) trial.spent() / (double) trial.budget));
                if (mix.energy() < best + lay / 2 && Math.abs(mix.energy() - before) > 1e-9) {
                    trial.offer(mix.runs());
                    best = Math.min(best, mix.energy());
                }
            }
        }
    }

    /** The present option, and the best of the others; of those with the same markers, the first. */
    private static List<ColorOption> mostPromising(
            Trial trial, OptionMix mix, ColorOption present, Stream<ColorOption> all) {
        Map<Long, ColorOption> distinct = new LinkedHashMap<>();
        all.forEach(option -> distinct.putIfAbsent(option.key(), option));
        trial.spend(300L * distinct.size());
        Stream<ColorOption> best = distinct.values().stream()
                .map(option -> Map.entry(option, mix.promise(option) + NOISE * trial.scale.lay() * trial.exponential()))
                .sorted(Map.Entry.comparingByValue())
                .limit(MOST_OPTIONS)
                .map(Map.Entry::getKey);
        return Stream.concat(Stream.of(present), best).toList();
    }

    /** The plan's markers in its own order, and then their neighbours, the neighbours of those, and so on. */
    private static Ratio[] markers(Trial trial) {
        List<Ratio> all =
                new ArrayList<>(trial.start.runs.stream().map(run -> run.ratio).toList());
        Set<Ratio> known = new HashSet<>(all);
        MarkerMoves moves =
                new MarkerMoves(trial, IntStream.range(0, trial.model.sizes).toArray());
        long draws = Math.min(DRAWS, trial.budget / 4000);
        for (int draw = 0; draw < draws; draw++) {
            Ratio next = moves.neighbour(trial.anyOf(all));
            if (known.add(next)) {
                all.add(next);
            }
        }
        trial.spend(100 * draws);
        return all.toArray(Ratio[]::new);
    }
}
