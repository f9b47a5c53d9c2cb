package org.cutorder.core.search.counting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Run;
import org.cutorder.core.rules.MarkerRules;
import org.cutorder.core.search.Search;
import org.cutorder.core.search.Trial;
import org.jspecify.annotations.Nullable;

/**
 * Plans one colour afresh: anneals its heights for the number of plans that they admit, and then draws one of those.
 *
 * <p>With thirty sizes, any change of a height upsets most of the ratios, so searches that keep ratios barely move. The
 * count needs none. Each time a plan is found, the next must do with a marker, a lay or some plies fewer.
 */
public final class HeightCounting implements Search {
    private static final int FEWEST_SIZES = 7;
    /** The most colours that one trial plans. */
    private static final int MOST_TURNS = 4;
    /** The table of ways has an entry for each cut, so larger cells would be too slow. */
    private static final int LARGEST_CUT = 3000;
    /** The temperature, in the logarithm of the count. */
    private static final double HEAT = 0.7;
    /**
     * Ratios are drawn after each stage of so many steps, if the score is at least so high. After so many stages the
     * heights are shuffled.
     */
    private static final int STAGE = 300;

    private static final double PROMISING = 5;
    private static final int STAGES = 3;

    /** Whether the order has enough sizes, and its markers no rules but those that a count can know. */
    public static boolean applies(Model model) {
        MarkerRules rules = model.markers;
        return !rules.libraryOnly
                && rules.minGarments == 1
                && rules.maxSizes >= Math.min(model.sizes, rules.maxGarments)
                && model.sizes >= FEWEST_SIZES
                && Arrays.stream(model.need)
                        .flatMapToInt(Arrays::stream)
                        .allMatch(need -> need / model.step <= LARGEST_CUT);
    }

    @Override
    public void run(Trial trial) {
        Model model = trial.model;
        double ease = model.cut.allowedError == 0 || trial.wantsExact() ? 0 : trial.random.nextDouble(0.3, 0.95);
        boolean shares = trial.chance(0.3);
        // Markers that colours share are only saved once all of those colours have left them.
        int turns = shares || trial.chance(0.4) ? 1 : Math.min(MOST_TURNS, model.colors);
        int first = trial.colorToMend();
        Draft plan = trial.start;
        for (int turn = 1; turn <= turns; turn++) {
            plan = replan(
                    trial,
                    plan,
                    (first + turn - 1) % model.colors,
                    run -> shares && (run.colors > 1 || run.ratio.exists),
                    ease,
                    trial.budget * turn / turns);
        }
    }

    /**
     * Works on one colour, but for the runs that stay, until so much work is spent. Returns the last plan found, or
     * else the start.
     */
    private static Draft replan(Trial trial, Draft start, int color, Predicate<Run> stays, double ease, long end) {
        Model model = trial.model;
        List<Run> others = start.runs.stream()
                .map(run -> stays.test(run) ? run : run.with(model, color, 0))
                .toList();
        int[] need = Arrays.stream(new Draft(model, others).deviation(color))
                .mapToInt(over -> (int) Math.max(0, -over))
                .toArray();
        SizeTarget[] targets = IntStream.range(0, model.sizes)
                .filter(s -> need[s] > 0)
                .mapToObj(s -> SizeTarget.of(model, color, s, need[s], ease))
                .toArray(SizeTarget[]::new);

        if (targets.length == 0) {
            return start;
        }
        int[] heights = start.runs.stream()
                .filter(stays.negate())
                .mapToInt(run -> run.units[color])
                .filter(units -> units > 0)
                .toArray();
        HeightLimits limits = new HeightLimits(trial, need, heights);
        Draft found = null;
        while (trial.goesOn() && trial.spent() < end && limits.markers > 0) {
            heights = limits.fit(heights);
            int[][] ratios = anneal(trial, targets, new CutCounts(targets, heights, limits.capacity), limits);
            if (ratios != null) {
                found = trial.offer(plan(model, others, color, heights, ratios));
                limits.tighten(heights);
            } else if (found == null) {
                limits.loosen();
            }
        }
        return found == null ? start : found;
    }

    private static List<Run> plan(Model model, List<Run> others, int color, int[] heights, int[][] ratios) {
        List<Run> runs = new ArrayList<>(others);
        for (int b = 0; b < heights.length; b++) {
            int[] units = new int[model.colors];
            units[color] = heights[b];
            runs.add(new Run(model, model.markers.ratio(ratios[b]), units));
        }
        return runs;
    }

    /** Changes the heights until ratios are found for them, which it returns; null if it gives up. */
    private static int @Nullable [][] anneal(Trial trial, SizeTarget[] targets, CutCounts counts, HeightLimits limits) {
        int[][] ratios = null;
        for (int stage = 0; stage < STAGES && ratios == null && trial.goesOn(); stage++) {
            for (int i = 0; i < STAGE && !trial.stopped(); i++) {
                step(trial, counts, limits);
            }
            ratios = counts.score() > PROMISING ? new RatioDraw(trial, targets, counts).solve() : null;
        }
        return ratios;
    }

    /** Changes one height, or moves units from one to another. */
    private static void step(Trial trial, CutCounts counts, HeightLimits limits) {
        int[] next = counts.heights.clone();
        int first = trial.random.nextInt(next.length);
        int second = trial.chance(0.3) ? first : trial.random.nextInt(next.length);
        int reach = Math.min(next[first], next[second]) >> trial.random.nextInt(1, 5);
        int stride = (1 + trial.random.nextInt(1 + reach)) * (trial.random.nextBoolean() ? 1 : -1);
        next[first] += stride;
        next[second] -= first == second ? 0 : stride;
        if (limits.allow(next)) {
            counts.tryHeights(first, next[first], second, next[second], HEAT * trial.exponential());
        }
        trial.spend(100 + counts.takeWork());
    }
}
