package org.cutorder.core.search.pool;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cutorder.api.Limits;
import org.cutorder.core.model.Model;
import org.cutorder.core.rules.Ratio;
import org.jspecify.annotations.Nullable;

/**
 * Chooses which of some markers one colour is to use, and its units on each, by trying every small subset.
 *
 * <p>A subset's units are those of a {@link SubsetFit}, rounded one after another. Most subsets are dismissed by their
 * residual alone.
 */
final class ColorChoice {
    /** A colour's units on each marker, and their energy. */
    static final class Choice {
        final int[] units;
        final double energy;

        Choice(int[] units, double energy) {
            this.units = units;
            this.energy = energy;
        }
    }
    /** The most markers of one colour, and the most garments of an allowance that count. */
    private static final int DEEPEST = 7;

    private static final int WIDEST = 20;

    /** Some lays are needed for their plies alone, so a place in a shared lay counts for only this much of its part. */
    private static final double SHARED = 0.7;
    /** What a garment outside its allowance costs, beyond its error. */
    double penalty;

    long work;
    private final Model model;
    private final int color;
    private final double weight;
    private final Ratio[] ratios;

    /** How far the aim is from the nearest cut that has a penalty, as the residual measures it. */
    private final double leeway;

    private final SubsetFit fit;
    private final int[] units = new int[DEEPEST];
    /** What the plies of full markers would cost. It is left out of the energies, so that their lays bound them. */
    private final double plies;

    private final double place;

    private @Nullable Choice best;
    private double limit;
    private int required;

    /**
     * It keeps the array of markers; call {@link #follow} when one changes. The aim is so far into each allowance, from
     * 0 to 1 for its middle.
     */
    ColorChoice(Model model, int color, Ratio[] ratios, double weight, double inset) {
        this.model = model;
        this.color = color;
        this.ratios = ratios;
        this.weight = weight;
        place = placePrice(model);
        double[] aim = new double[model.sizes];
        double[] strictness = new double[model.sizes];
        for (int s = 0; s < model.sizes; s++) {
            double low = model.cut.leastCut(color, s, WIDEST);
            double high = model.cut.mostCut(color, s, WIDEST);
            double need = Math.max(0, model.need[color][s]);
            double room = inset * (high - low) / 2 / model.step;
            aim[s] = (need + inset * ((low + high) / 2 - need)) / model.step;
            strictness[s] = 1 / ((1 + room) * (1 + room));
        }
        fit = new SubsetFit(ratios, aim, strictness, DEEPEST);
        leeway = inset * Math.sqrt(model.sizes);
        plies = Arrays.stream(aim).reduce(0, Double::sum) / model.markers.capacity * model.step * model.prices.perPly
                + IntStream.range(0, model.sizes)
                        .mapToDouble(
                                s -> aim[s] * model.step * model.markers.sizeLength[s] * model.prices.perLength[color])
                        .reduce(0, Double::sum);
        work = 8L * ratios.length * ratios.length;
    }

    /** What a colour's place in a lay costs. */
    static double placePrice(Model model) {
        return model.prices.perLay * (model.lays.isUnmixed() ? 1 : SHARED / model.lays.places());
    }

    void follow(int marker) {
        fit.follow(marker);
        work += 8L * ratios.length;
    }

    /**
     * The best choice with an energy under {@code ceiling}, or null. It must use the marker {@code with}, unless that
     * is −1.
     */
    @Nullable
    Choice solve(int with, double ceiling) {
        best = null;
        limit = ceiling;
        required = with;
        if (with < 0) {
            extend(0, 0, fit.whole);
        } else {
            add(0, with, 0, fit.whole);
        }
        return best;
    }

    private void extend(int depth, int from, double residual) {
        for (int b = from;
                b < ratios.length && depth < Math.min(DEEPEST, model.sizes) && (depth + 1) * place < limit;
                b++) {
            if (b != required) {
                add(depth, b, b + 1, residual);
            }
        }
    }

    private void add(int depth, int marker, int next, double residual) {
        work += 30 + 8L * depth;
        double left = fit.add(depth, marker, residual);
        if (left == SubsetFit.DEPENDENT) {
            return;
        }
        if ((depth + 1) * place + (weight + penalty / 2) * Math.max(0, Math.sqrt(left) - leeway) < limit
                && round(depth)) {
            judge(depth);
        }
        extend(depth + 1, next, left);
    }

    /** Says whether every marker of the subset gets enough units to be worth a lay. */
    private boolean round(int depth) {
        for (int i = depth; i >= 0; i--) {
            double value = fit.centre(depth, i, units);
            work += 10;
            if (value < model.lays.leastOfColor() / 2.0) {
                return false;
            }
            units[i] = (int) Math.max(model.lays.leastOfColor(), Math.min(Limits.MAX_GARMENTS, value + 0.5));
            int spill = units[i] % model.lays.highest();
            units[i] -= units[i] > model.lays.highest() && spill <= 2 ? spill : 0;
        }
        return true;
    }

    private void judge(int depth) {
        double energy = -plies;
        for (int i = 0; i <= depth; i++) {
            energy += place * model.lays.fewestFor(units[i]) + units[i] * model.unitCost(ratios[fit.chosen[i]], color);
        }
        for (int s = 0; s < model.sizes && energy < limit; s++) {
            long deviation = model.step * fit.cut(depth, units, s) - model.need[color][s];
            energy += weight * (double) Math.abs(deviation) + penalty * (double) model.cut.outside(color, s, deviation);
            work += 20;
        }
        if (energy < limit) {
            int[] all = new int[ratios.length];
            for (int i = 0; i <= depth; i++) {
                all[fit.chosen[i]] = units[i];
            }
            best = new Choice(all, energy);
            limit = energy;
        }
    }
}
