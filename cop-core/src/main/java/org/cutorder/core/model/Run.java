package org.cutorder.core.model;

import java.util.Arrays;
import org.cutorder.api.Limits;
import org.cutorder.core.rules.Counts;
import org.cutorder.core.rules.LayRules;
import org.cutorder.core.rules.Ratio;
import org.jspecify.annotations.Nullable;

/** One marker and all the plies that are cut with it, however many lays they need. Immutable. */
public final class Run {
    /** Splitting a run further is tried this many times when a cost model might favour lower lays. */
    private static final int MOST_EXTRA_LAYS = 64;

    public final Ratio ratio;
    /** Units of each colour. */
    public final int[] units;

    public final int total;
    /** Colours with plies. */
    public final int colors;

    public final int lays;
    /** Lays, plies, fabric and the making of the marker. */
    public final double cost;
    /** The part of the cost that the cost model charges. */
    public final double modelCost;
    /** Units missing from lays that are lower than the minimum. */
    public final int shortfall;

    /** The fewest remainder lays that would make up for that. */
    final int lowLays;

    /** See {@link Model#houseExcess}. */
    public final double houseExcess;

    /** A run with these units, which must not be written to afterwards. */
    public Run(Model model, Ratio ratio, int[] units) {
        this(model, ratio, units, null);
    }

    /** The same for a run whose lays are given, as the units of each colour in each. */
    public Run(Model model, Ratio ratio, int[] units, int @Nullable [][] given) {
        this.ratio = ratio;
        this.units = units;
        int sum = 0;
        int used = 0;
        double plyCost = 0;
        for (int c = 0; c < units.length; c++) {
            if (units[c] > 0) {
                sum = Math.min(Counts.UNLIMITED, sum + units[c]);
                used++;
                plyCost += units[c] * model.unitCost(ratio, c);
            }
        }
        total = sum;
        colors = used;
        LayRules rules = model.lays;
        int count = rules.fewestFor(sum);
        int missing = 0;
        int low = 0;
        double layCost = 0;
        double excess = 0;
        boolean countable =
                model.prices.model == null && !model.house.judgeLays() && (used <= rules.places || rules.isUnmixed());
        if (given != null || (!countable && sum > 0 && count <= Limits.MAX_LAYS)) {
            int[][] stacks = given != null ? given : stacks(model);
            count = stacks.length;
            layCost = modelCost(model, stacks);
            excess = model.houseExcess(ratio, stacks);
            missing = Stacker.shortfall(model, stacks);
            low = missing == 0
                    ? 0
                    : (int) Arrays.stream(stacks)
                            .filter(stack -> Stacker.shortfall(model, stack) > 0)
                            .count();
        } else if (used <= rules.places) {
            missing = rules.missing(sum, count);
            low = Integer.signum(missing);
        } else {
            count = 0;
            for (int height : units) {
                int own = rules.fewestFor(height);
                count += own;
                missing += rules.missing(height, own);
                low += Integer.signum(rules.missing(height, own));
            }
        }
        lays = count;
        modelCost = layCost;
        shortfall = missing;
        lowLays = low;
        houseExcess = excess;
        cost = plyCost
                + layCost
                + count * model.prices.perLay
                + (ratio.exists || sum == 0 ? 0 : model.prices.perMarker);
    }

    /** This run with other units of one colour. */
    public Run with(Model model, int color, int count) {
        int[] changed = units.clone();
        changed[color] = count;
        return new Run(model, ratio, changed);
    }

    /** This run and another of the same marker, as one. */
    Run plus(Model model, Run other) {
        int[] sum = units.clone();
        for (int c = 0; c < sum.length; c++) {
            sum[c] = Math.min(Counts.UNLIMITED, sum[c] + other.units[c]);
        }
        return new Run(model, ratio, sum);
    }

    /**
     * The units of each colour in each lay: as few lays as may be, unless the house rules need more, or the cost model
     * charges less for more.
     */
    public int[][] stacks(Model model) {
        int[][] best = model.keepingHouseRules(ratio, units, Stacker.stack(model, units, 1));
        if (model.prices.model == null || model.plan.limitsLays) {
            return best;
        }
        double bestCost = modelCost(model, best);
        for (int extra = 0; extra < MOST_EXTRA_LAYS && model.lays.missing(total, best.length + 1) == 0; extra++) {
            int[][] more = Stacker.stack(model, units, best.length + 1);
            double moreCost = modelCost(model, more);
            if (moreCost + (more.length - best.length) * model.prices.perLay >= bestCost
                    || Stacker.shortfall(model, more) > 0
                    || model.houseExcess(ratio, more) > 0) {
                break;
            }
            best = more;
            bestCost = moreCost;
        }
        return best;
    }

    private double modelCost(Model model, int[][] stacks) {
        double sum = 0;
        for (int[] stack : stacks) {
            sum += model.modelCost(ratio, stack);
        }
        return sum;
    }
}
