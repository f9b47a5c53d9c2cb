package org.cutorder.core.floor;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.cutorder.api.Lay;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.core.model.Model;
import org.cutorder.core.random.SeededRandom;
import org.cutorder.core.rolls.ColorRolls;
import org.cutorder.core.rolls.RollMarker;
import org.cutorder.core.rolls.Shelf;
import org.cutorder.core.rolls.Ticks;
import org.cutorder.core.rules.LengthErrors;

/**
 * Some ways in which one colour's lengths may turn out, each once the lays that state their rolls are spread. Lengths
 * are in ticks. The arrays are shared and never written to.
 *
 * <p>Scenario 0 is the one that is <em>printed</em>: no length in it is better than stated, so that its plan is valid.
 * In the others, part of each error is common to the lot, and part is the roll's or the marker's own. They are
 * stratified: each length takes each of so many equally likely values once.
 */
final class Scenarios {
    static final int PRINTED = 0;

    final Shelf shelf;
    final Model model;
    final int color;
    final ColorRolls rolls;
    final LengthErrors errors;

    /** The number of scenarios beside the printed one. */
    final int count;

    /** By roll, what plies are expected to get from all of it, and the standard deviation of that. */
    final double[] expected;

    final double[] deviation;

    /** By scenario and roll. */
    final double[][] left;

    final boolean[][] open;

    /** By scenario: the rolls that the stated lays mount, and the fabric that they lack. */
    final int[] changes;

    final double[] missing;

    final double meanRoom;

    /** The longest unit of the lays that are given. */
    final double longestGiven;

    private final long seed;

    /** The values of a standard normal variable that stand for its equally likely parts. */
    private final double[] strata;

    Scenarios(Shelf shelf, int color, int count, long seed) {
        this.shelf = shelf;
        model = shelf.model;
        this.color = color;
        this.count = count;
        longestGiven = shelf.given.stream()
                .mapToDouble(lay -> shelf.lockedMarker(lay).ticks())
                .max()
                .orElse(1);
        this.seed = seed;
        rolls = shelf.colors.get(color);
        errors = shelf.model.errors;
        strata = strata(count);
        expected = new double[rolls.count()];
        deviation = new double[rolls.count()];
        left = new double[count + 1][rolls.count()];
        open = new boolean[count + 1][rolls.count()];
        changes = new int[count + 1];
        missing = new double[count + 1];
        draw(shelf.ticks, new SeededRandom(seed + color));
        meanRoom = Math.max(1, Arrays.stream(expected).reduce(0, Double::sum) / rolls.count());
        for (Lay lay : shelf.given) {
            if (!lay.rolls().isEmpty() && lay.plies(color) > 0) {
                RollMarker marker = shelf.lockedMarker(lay);
                for (int s = PRINTED + 1; s <= count; s++) {
                    follow(s, lay, lay.plies(color) / marker.step(), marker);
                }
            }
        }
    }

    /** From the logistic approximation to the normal quantiles, scaled to a variance of 1. */
    private static double[] strata(int count) {
        double[] values = new double[count];
        Arrays.setAll(values, i -> StrictMath.log((i + 1.0) / (count - i)));
        double spread =
                Math.sqrt(Arrays.stream(values).map(value -> value * value).reduce(0, Double::sum) / count);
        return Arrays.stream(values)
                .map(value -> spread == 0 ? 0 : value / spread)
                .toArray();
    }

    private void draw(Ticks ticks, RandomGenerator random) {
        // The more rolls are measured, the better the bias that is stated, and the less is left that is common.
        double common = 1.0 / (2 + rolls.rolls.stream().filter(Roll::isMeasured).count());
        double[] own = strata.clone();
        for (int r = 0; r < rolls.count(); r++) {
            Roll roll = rolls.rolls.get(r);
            double length = ticks.down(roll.length());
            double bias = roll.isMeasured() ? 0 : errors.rollBias() * length;
            expected[r] = length - rolls.loss + bias;
            deviation[r] = roll.isMeasured() ? 0 : errors.roll() * length;
            left[PRINTED][r] = Math.max(0, rolls.room[r] + Math.floor(Math.min(0, bias)));
            open[PRINTED][r] = rolls.open[r];
            for (int s = 0; s < count; s++) {
                int pick = s + random.nextInt(count - s);
                double drawn = own[pick];
                own[pick] = own[s];
                own[s] = drawn;
                left[s + 1][r] = Math.max(
                        0,
                        expected[r] + deviation[r] * (Math.sqrt(common) * strata[s] + Math.sqrt(1 - common) * drawn));
            }
        }
    }

    /** Spreads a lay as its sheet says. */
    private void follow(int scenario, Lay lay, int units, RollMarker marker) {
        int wanted = units;
        for (RollUse use : lay.rolls()) {
            int most = lay.rollsToEnd().contains(use.id()) ? wanted : Math.min(wanted, use.plies() / marker.step());
            wanted -= take(scenario, rolls.indexOf(use.id()), most, marker.ticks());
        }
        for (String id : lay.spareRolls()) {
            wanted -= take(scenario, rolls.indexOf(id), wanted, marker.ticks());
        }
        missing[scenario] += wanted * marker.ticks();
    }

    private int take(int scenario, int roll, int most, double ticks) {
        int units = roll < 0 ? 0 : (int) Math.min(most, left[scenario][roll] / ticks);
        if (units > 0) {
            left[scenario][roll] -= units * ticks;
            open[scenario][roll] = true;
            changes[scenario]++;
        }
        return units;
    }

    /** The fabric that a unit of a marker is expected to take. */
    double expected(RollMarker marker) {
        return marker.ticks() * (marker.ratio().exists ? 1 : 1 + errors.markerBias());
    }

    /** The fabric that it takes in a scenario. */
    double ticks(RollMarker marker, int scenario) {
        if (marker.ratio().exists) {
            return marker.ticks();
        }
        if (scenario == PRINTED) {
            return Math.max(marker.ticks(), Math.ceil(expected(marker)));
        }
        int stratum = Math.floorMod(31 * seed + marker.ratio().hashCode() + 3L * scenario, count);
        return expected(marker) + marker.ticks() * errors.marker() * strata[stratum];
    }
}
