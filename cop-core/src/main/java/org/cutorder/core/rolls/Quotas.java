package org.cutorder.core.rolls;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutorder.core.model.Model;
import org.cutorder.core.rules.Counts;

/**
 * How many units each spread of one colour should get from the rolls, as soft limits with prices: an augmented
 * Lagrangian.
 *
 * <p>Free spreads with the same ratio form a <em>family</em>. They cut the same garments, so only the family's total is
 * fixed, and each member may have as many units as its lays hold. Any other spread is a family of its own. Quota
 * {@code j} is that of spread {@code j}, and the families' follow.
 *
 * <p>Missing a quota costs {@code stiffness × weight × distance²}. The price shifts the point from which the distance
 * counts, so that a quota that has long been missed pulls even when it is met.
 */
final class Quotas {
    /** By spread, the index of its family's quota. */
    final int[] family;

    final int[] low;
    final int[] high;
    final int[] count;

    /** What one more unit is worth, beyond its fabric. */
    final double[] price;

    private final double[] weight;
    private final double[] slope;
    private final double[] shift;

    Quotas(Model model, int color, List<Spread> spreads) {
        int size = spreads.size();
        family = new int[size];
        Map<Object, Integer> families = new HashMap<>();
        for (int j = 0; j < size; j++) {
            Spread spread = spreads.get(j);
            family[j] = families.computeIfAbsent(
                    spread.isFree() ? spread.marker.ratio() : spread, any -> size + families.size());
        }
        int quotas = size + families.size();
        low = new int[quotas];
        high = new int[quotas];
        count = new int[quotas];
        price = new double[quotas];
        weight = new double[quotas];
        slope = new double[quotas];
        shift = new double[quotas];
        double longest = spreads.stream()
                .mapToDouble(spread -> spread.marker.ticks())
                .max()
                .orElse(1);
        for (int j = 0; j < size; j++) {
            low[family[j]] += spreads.get(j).units[color];
            high[family[j]] = low[family[j]];
            weight[j] = spreads.get(j).marker.ticks() / longest;
            weight[family[j]] = weight[j];
        }
        for (int j = 0; j < size; j++) {
            Spread spread = spreads.get(j);
            int others = spread.total - spread.units[color];
            boolean alone = spread.units[color] == low[family[j]];
            low[j] = alone || !model.lays.hasMinimum()
                    ? -Counts.UNLIMITED
                    : Math.min(spread.units[color], spread.lays * model.lays.lowest - others);
            high[j] = alone
                    ? Counts.UNLIMITED
                    : (int) Math.min(Counts.UNLIMITED, model.lays.highest(spread.lays) - others);
        }
    }

    void stiffen(double stiffness) {
        for (int q = 0; q < count.length; q++) {
            slope[q] = stiffness * weight[q];
            shift[q] = -price[q] / (2 * slope[q]);
        }
    }

    /**
     * Raises the price of each quota that is short and lowers that of each that is over, but keeps it within
     * {@code most × weight}.
     */
    void learn(double most) {
        for (int q = 0; q < count.length; q++) {
            double limit = most * weight[q];
            price[q] = Math.max(-limit, Math.min(limit, -2 * slope[q] * outside(q, count[q] + shift[q])));
            shift[q] = -price[q] / (2 * slope[q]);
        }
    }

    private double outside(int quota, double units) {
        return units > high[quota] ? units - high[quota] : units < low[quota] ? units - low[quota] : 0;
    }

    /** The penalty of a spread's two quotas, if it had so many more units. */
    double penalty(int spread, int more) {
        int q = family[spread];
        double off = count[q] + more + shift[q] - low[q];
        double own = outside(spread, count[spread] + more + shift[spread]);
        return slope[q] * off * off + slope[spread] * own * own;
    }

    /** What it would cost to meet every quota, at its price. */
    double debt() {
        double debt = 0;
        for (int q = 0; q < count.length; q++) {
            double off = outside(q, count[q]);
            debt += Math.max(-price[q] * off, low[q] == high[q] ? -Double.MAX_VALUE : 0) + slope[q] * off * off;
        }
        return debt;
    }

    void add(int spread, int units) {
        count[spread] += units;
        count[family[spread]] += units;
    }

    /** The units by which a spread or its family is over; negative if both have room. */
    int excess(int spread) {
        return Math.max(count[spread] - high[spread], count[family[spread]] - high[family[spread]]);
    }

    boolean allMet() {
        for (int q = 0; q < count.length; q++) {
            if (count[q] < low[q] || count[q] > high[q]) {
                return false;
            }
        }
        return true;
    }

    /** By spread, its units if what each family lacks went to the first of its members that have room. */
    int[] filled() {
        int[] counts = count.clone();
        for (int j = 0; j < family.length; j++) {
            int more = Math.max(0, Math.min(high[j] - counts[j], high[family[j]] - counts[family[j]]));
            counts[family[j]] += more;
            counts[j] += more;
        }
        return Arrays.copyOf(counts, family.length);
    }
}
