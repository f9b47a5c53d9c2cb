package org.cutorder.core.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.cutorder.api.CostModel;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.api.Marker;
import org.cutorder.api.Problem;
import org.cutorder.api.internal.PluginFailure;
import org.cutorder.core.rules.CutRules;
import org.cutorder.core.rules.HouseRules;
import org.cutorder.core.rules.LayRules;
import org.cutorder.core.rules.LengthErrors;
import org.cutorder.core.rules.MarkerRules;
import org.cutorder.core.rules.PlanRules;
import org.cutorder.core.rules.Ratio;
import org.cutorder.core.rules.StockRule;
import org.jspecify.annotations.Nullable;

/**
 * What is left to plan once the locked lays are cut, as the searches see it: the need, the prices, and the owners of
 * the rules, whom they ask what is allowed. Plies are counted in units of {@link #step}. The arrays are shared and
 * never written to.
 */
public final class Model {
    private static final int MOST_LIMITS = 10_000;

    public final Problem problem;
    public final int colors;
    public final int sizes;

    /** Garments to cut, by colour and size. */
    public final int[][] need;

    public final long totalNeed;

    /** Garments that the locked lays cut over the order: an error that no plan can avoid. */
    public final long lockedOvercut;

    public final int step;
    public final PlanRules plan;
    public final LayRules lays;
    public final MarkerRules markers;
    public final CutRules cut;
    public final StockRule stock;
    public final HouseRules house;
    public final Prices prices;

    /** The errors that are planned for. */
    public final LengthErrors errors;

    private final Map<Ratio, HouseLimits> houseLimits = new ConcurrentHashMap<>();

    /** The model with the errors of length that the problem states. */
    public Model(Problem problem) {
        this(problem, LengthErrors.of(problem));
    }

    public Model(Problem problem, LengthErrors errors) {
        this.errors = errors;
        this.problem = problem;
        colors = problem.colorCount();
        sizes = problem.sizeCount();
        plan = new PlanRules(problem);
        lays = new LayRules(problem);
        markers = new MarkerRules(problem, errors);
        cut = new CutRules(problem);
        stock = new StockRule(problem, markers);
        house = new HouseRules(problem);
        prices = new Prices(problem);
        need = cut.need;
        step = lays.step;
        totalNeed = Arrays.stream(need)
                .flatMapToInt(Arrays::stream)
                .mapToLong(count -> Math.max(0, count))
                .sum();
        lockedOvercut = Arrays.stream(need)
                .flatMapToInt(Arrays::stream)
                .mapToLong(count -> Math.max(0, -count))
                .sum();
    }

    /** The fabric that one unit of a marker takes. */
    public double unitLength(Ratio ratio) {
        return step * (ratio.length + prices.endLoss);
    }

    /** The price of one unit of a marker in one colour. */
    public double unitCost(Ratio ratio, int color) {
        return step * prices.perPly + prices.perLength[color] * (step * (ratio.priced + prices.endLoss));
    }

    /** What a search adds to the expected cost of some lays, by not pricing their nested markers at their lengths. */
    public double luck(List<Lay> some) {
        double sum = 0;
        for (Lay lay : errors.marker() > 0 ? some : List.<Lay>of()) {
            Marker marker = problem.marker(lay);
            Ratio ratio = markers.ratio(marker, false);
            for (int c = 0; c < colors && marker.isMeasured(); c++) {
                sum += lay.plies(c) * prices.perLength[c] * (ratio.priced - ratio.length);
            }
        }
        return sum;
    }

    /** The lay of a marker with so many units of each colour. */
    public Lay lay(Ratio ratio, int[] units) {
        int[] plies = new int[colors];
        for (int c = 0; c < colors; c++) {
            plies[c] = units[c] * step;
        }
        return Lay.of(ratio.counts, plies);
    }

    /** What the cost model, if there is one, charges for a lay. */
    public double modelCost(Ratio ratio, int[] units) {
        CostModel formula = prices.model;
        return formula == null ? 0 : PluginFailure.checkedCost(formula, lay(ratio, units), ratio.marker(problem));
    }

    /**
     * How far lays of a marker, with so many units of each colour, break the house rules for a lay. Each that does
     * counts for 1 at least.
     */
    public double houseExcess(Ratio ratio, int[]... stacks) {
        double sum = 0;
        for (int b = 0; b < stacks.length && house.judgeLays(); b++) {
            double excess = house.lay(
                    ratio.counts,
                    step == 1
                            ? stacks[b]
                            : Arrays.stream(stacks[b])
                                    .map(units -> units * step)
                                    .toArray());
            sum += excess > 0 ? 1 + Math.min(excess, Limits.MAX_GARMENTS) : 0;
        }
        return sum;
    }

    /** Some lays of a marker; or, if that breaks the house rules less, their plies in other lays. */
    public int[][] keepingHouseRules(Ratio ratio, int[] units, int[][] stacks) {
        double excess = houseExcess(ratio, stacks);
        if (excess == 0) {
            return stacks;
        }
        int[][] other = new HouseStacker(this, ratio, Objects.requireNonNull(houseLimits(ratio))).stack(units);
        return houseExcess(ratio, other) < excess ? other : stacks;
    }

    /** What the house rules allow on a marker, if any of them judges lays. */
    public @Nullable HouseLimits houseLimits(Ratio ratio) {
        if (!house.judgeLays()) {
            return null;
        }
        if (houseLimits.size() > MOST_LIMITS) {
            houseLimits.clear();
        }
        return houseLimits.computeIfAbsent(ratio, any -> new HouseLimits(this, ratio));
    }
}
