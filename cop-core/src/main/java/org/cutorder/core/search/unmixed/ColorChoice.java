package org.cutorder.core.search.unmixed;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cutorder.api.Limits;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Ratio;
import org.jspecify.annotations.Nullable;

/**
 * Chooses which of some markers one colour is to use, and its units on each, by trying every small subset.
 *
 * <p>A subset's units are those of least squares, rounded one after another. Subsets are tried depth first, so each adds one row to the Cholesky factor of the one before,
 * and most are dismissed by their residual alone. {@code chosen[0..depth]} is the subset so far, and {@code factor} and {@code projection} have a row and an entry for each of its markers.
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
    /** What a garment outside its allowance costs, beyond its error. */
    double penalty;

    long work;
    private final Model model;
    private final int color;
    private final double weight;
    private final Ratio[] ratios;
    /** By size: the cut that is aimed at, in garments a unit, and the square of what a garment off it counts for. */
    private final double[] aim;

    private final double[] strictness;
    /** How far the aim is from the nearest cut that has a penalty, as the residual measures it. */
    private final double leeway;

    private final double whole;
    private final double[][] products;
    private final double[] pulls;
    private final int[] chosen = new int[DEEPEST];
    private final int[] units = new int[DEEPEST];
    private final double[][] factor = new double[DEEPEST][DEEPEST];
    private final double[] projection = new double[DEEPEST];
    /** What the plies of full markers would cost. It is left out of the energies, so that their lays bound them. */
    private final double plies;

    private @Nullable Choice best;
    private double limit;
    private int required;

    /** It keeps the array of markers; call {@link #follow} when one changes. The aim is so far into each allowance, from 0 to 1 for its middle. */
    ColorChoice(Model model, int color, Ratio[] ratios, double weight, double inset) {
        this.model = model;
        this.color = color;
        this.ratios = ratios;
        this.weight = weight;
        aim = new double[model.sizes];
        strictness = new double[model.sizes];
        double square = 0;
        for (int s = 0; s < model.sizes; s++) {
            double low = model.leastCut(color, s, WIDEST);
            double high = model.mostCut(color, s, WIDEST);
            double need = Math.max(0, model.need[color][s]);
            double room = inset * (high - low) / 2 / model.step;
            aim[s] = (need + inset * ((low + high) / 2 - need)) / model.step;
            strictness[s] = 1 / ((1 + room) * (1 + room));
            square += strictness[s] * aim[s] * aim[s];
        }
        whole = square;
        leeway = inset * Math.sqrt(model.sizes);
        plies = Arrays.stream(aim).reduce(0, Double::sum) / model.markers.capacity * model.step * model.prices.perPly
                + IntStream.range(0, model.sizes)
                        .mapToDouble(
                                s -> aim[s] * model.step * model.markers.sizeLength[s] * model.prices.perLength[color])
                        .reduce(0, Double::sum);
        products = new double[ratios.length][ratios.length];
        pulls = new double[ratios.length];
        for (int b = 0; b < ratios.length; b++) {
            follow(b);
        }
    }

    void follow(int marker) {
        int[] counts = ratios[marker].counts;
        pulls[marker] = 0;
        for (int s : ratios[marker].support) {
            pulls[marker] += strictness[s] * counts[s] * aim[s];
        }
        for (int b = 0; b < ratios.length; b++) {
            double product = 0;
            for (int s : ratios[marker].support) {
                product += strictness[s] * counts[s] * ratios[b].counts[s];
            }
            products[marker][b] = product;
            products[b][marker] = product;
        }
        work += 8L * ratios.length;
    }

    /** The best choice with an energy under {@code ceiling}, or null. It must use the marker {@code with}, unless that is −1. */
    @Nullable
    Choice solve(int with, double ceiling) {
        best = null;
        limit = ceiling;
        required = with;
        if (with < 0) {
            extend(0, 0, whole);
        } else {
            add(0, with, 0, whole);
        }
        return best;
    }

    private void extend(int depth, int from, double residual) {
        for (int b = from;
                b < ratios.length
                        && depth < Math.min(DEEPEST, model.sizes)
                        && (depth + 1) * model.prices.perLay < limit;
                b++) {
            if (b != required) {
                add(depth, b, b + 1, residual);
            }
        }
    }

    private void add(int depth, int marker, int next, double residual) {
        double[] row = factor[depth];
        double pivot = products[marker][marker];
        double pull = pulls[marker];
        for (int i = 0; i < depth; i++) {
            double entry = products[marker][chosen[i]];
            for (int k = 0; k < i; k++) {
                entry -= row[k] * factor[i][k];
            }
            row[i] = entry * factor[i][i];
            pivot -= row[i] * row[i];
            pull -= row[i] * projection[i];
        }
        work += 30 + 8L * depth;
        if (pivot < 1e-7) {
            return;
        }
        chosen[depth] = marker;
        row[depth] = 1 / Math.sqrt(pivot);
        projection[depth] = pull * row[depth];
        double left = Math.max(0, residual - projection[depth] * projection[depth]);
        if ((depth + 1) * model.prices.perLay + (weight + penalty / 2) * Math.max(0, Math.sqrt(left) - leeway) < limit
                && round(depth)) {
            judge(depth);
        }
        extend(depth + 1, next, left);
    }

    /** Says whether every marker of the subset gets enough units to be worth a lay. */
    private boolean round(int depth) {
        for (int i = depth; i >= 0; i--) {
            double value = projection[i];
            for (int k = i + 1; k <= depth; k++) {
                value -= factor[k][i] * units[k];
            }
            value *= factor[i][i];
            work += 10;
            if (value < model.minUnits / 2.0) {
                return false;
            }
            units[i] = (int) Math.max(model.minUnits, Math.min(Limits.MAX_GARMENTS, value + 0.5));
            int spill = units[i] % model.maxUnits;
            units[i] -= units[i] > model.maxUnits && spill <= 2 ? spill : 0;
        }
        return true;
    }

    private void judge(int depth) {
        double energy = -plies;
        for (int i = 0; i <= depth; i++) {
            energy += model.prices.perLay * Model.ceilDiv(units[i], model.maxUnits)
                    + units[i] * model.unitCost(ratios[chosen[i]], color);
        }
        for (int s = 0; s < model.sizes && energy < limit; s++) {
            long deviation = -model.need[color][s];
            for (int i = 0; i <= depth; i++) {
                deviation += (long) units[i] * model.step * ratios[chosen[i]].counts[s];
            }
            energy += weight * (double) Math.abs(deviation) + penalty * (double) model.outside(color, s, deviation);
            work += 20;
        }
        if (energy < limit) {
            int[] all = new int[ratios.length];
            for (int i = 0; i <= depth; i++) {
                all[chosen[i]] = units[i];
            }
            best = new Choice(all, energy);
            limit = energy;
        }
    }
}
