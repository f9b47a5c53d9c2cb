package org.cutorder.core.bounds;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cutorder.core.rolls.ColorRolls;

/**
 * The most that one colour's rolls can give, and the least that it costs to take so much from them.
 *
 * <p>A roll can be filled only by whole plies. Where the ply lengths are few, their sums say how much of it must be
 * left. The rolls are then bought like goods by weight, the cheapest first and the last in part, which no choice of
 * whole rolls can beat.
 */
final class RollYield {
    /** The sums of ply lengths are listed if that takes no more steps than this. */
    private static final double MOST_STEPS = 6e6;

    /** Covers the rounding of sums in doubles. */
    private static final double ROUNDING = 1e-9;

    /**
     * What a roll offers.
     *
     * @param gives the most of the demand that it can meet, in ticks
     * @param cost what that costs beyond the relaxed problem's prices, without its end
     * @param end the price of what it must leave over
     */
    private record Offer(double gives, double cost, double end) {}

    private final List<Offer> withoutEnds;
    private final List<Offer> withEnds;
    private final double sparedEnds;
    private final double[] largestFirst;

    /** The most of the demand that all rolls can meet. */
    final double capacity;

    /**
     * The yield of some rolls.
     *
     * @param units the ticks of every unit of plies that a plan could have; none if they are too many to list
     * @param share the most of a ply's length that counts towards the demand
     * @param stretch by pool: how much longer garments are on it than in the relaxed problem
     */
    RollYield(ColorRolls rolls, double[] units, double share, double[] stretch) {
        double[] filled = filled(rolls.room, units);
        List<Offer> offers = new ArrayList<>();
        for (int r = 0; r < rolls.count(); r++) {
            double gives = filled[r] * share / stretch[rolls.pool[r]];
            double cost = rolls.perChange
                    + rolls.price * ((rolls.open[r] ? 0 : rolls.loss) + gives * (stretch[rolls.pool[r]] - 1));
            if (gives > 0) {
                offers.add(new Offer(gives, cost, rolls.price * (rolls.room[r] - filled[r])));
            }
        }
        withoutEnds = cheapestFirst(offers.stream().map(offer -> new Offer(offer.gives, offer.cost, 0)));
        withEnds = cheapestFirst(offers.stream());
        sparedEnds = offers.stream()
                .map(Offer::end)
                .sorted(Comparator.reverseOrder())
                .limit(rolls.maxRemnants)
                .reduce(0.0, Double::sum);
        largestFirst = offers.stream()
                .mapToDouble(offer -> -offer.gives)
                .sorted()
                .map(gives -> -gives)
                .toArray();
        capacity = Arrays.stream(largestFirst).reduce(0, Double::sum);
    }

    private static List<Offer> cheapestFirst(Stream<Offer> offers) {
        return offers.sorted(Comparator.comparingDouble(offer -> (offer.cost + offer.end) / offer.gives))
                .toList();
    }

    /** By roll, the greatest sum of units that fits. */
    private static double[] filled(double[] room, double[] units) {
        long step = Arrays.stream(units)
                .mapToObj(unit -> BigInteger.valueOf((long) unit))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValue();
        double longest = Arrays.stream(room).max().orElse(0);
        if (step == 0 || longest / (double) step * units.length > MOST_STEPS) {
            return room;
        }
        BitSet sums = new BitSet();
        sums.set(0);
        int top = (int) ((long) longest / step);
        for (double unit : units) {
            long size = (long) unit / step;
            for (int sum = 0; sum >= 0 && sum + size <= top; sum = sums.nextSetBit(sum + 1)) {
                sums.set((int) (sum + size));
            }
        }
        return Arrays.stream(room)
                .map(ticks -> (double) (step * sums.previousSetBit((int) ((long) ticks / step))))
                .toArray();
    }

    boolean canMeet(double demand) {
        return demand * (1 - ROUNDING) <= capacity;
    }

    /** The fewest rolls that can meet a demand. */
    int fewestRolls(double demand) {
        int count = 0;
        for (double left = demand * (1 - ROUNDING); left > 0 && count < largestFirst.length; count++) {
            left -= largestFirst[count];
        }
        return count;
    }

    /** The least that waste, roll changes and longer markers add to the relaxed cost of meeting a demand. */
    double leastCost(double demand) {
        return Math.max(buy(withoutEnds, demand), buy(withEnds, demand) - sparedEnds * (1 + ROUNDING));
    }

    private static double buy(List<Offer> offers, double demand) {
        double left = demand;
        double cost = 0;
        for (int i = 0; i < offers.size() && left > 0; i++) {
            Offer offer = offers.get(i);
            cost += (offer.cost + offer.end) * Math.min(1, left / offer.gives);
            left -= offer.gives;
        }
        return cost * (1 - ROUNDING);
    }
}
