package org.cutorder.core.rolls;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cutorder.api.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * Gives rolls to one colour's plies, with little waste and few roll changes. Not thread-safe.
 *
 * <p>Each roll in turn takes the pattern that is worth most to it. At first the {@link Quotas} are soft, so that rolls
 * can trade plies freely, while the prices learn which plies are scarce. Then the quotas stiffen until all are met. A
 * roll whose leftover may go back to stock takes up the difference; it is held half empty while the quotas are soft, so
 * that it can give as well as take.
 */
public final class PatternAllocator implements Allocator {
    /** The first stiffness, as a share of a roll's usual cost in waste and changes, over the square of its units. */
    private static final double SOFT = 1.2;

    /** Over the soft sweeps the stiffness rises by so many times its first value. */
    private static final double RAMP = 8;

    /** Each later sweep multiplies it by this. */
    private static final double GROWTH = 2.5;

    /** The usual waste of a roll, as a share of a unit. */
    private static final double USUAL_WASTE = 0.02;

    /** Where fabric has no price, waste is still avoided: a roll change is then worth this share of a unit. */
    private static final double NOMINAL_CHANGE = 0.02;

    /** An early sweep's estimate is rough, so it may be over the ceiling by up to this share. */
    private static final double EARLY = 0.4;

    /** So often, the roll that takes up the difference is the longest of a few that are drawn at random. */
    private static final double REDRAWN = 0.2;

    private static final int DRAWS = 3;
    private static final int SWAPS = 4;
    private static final int ROLLS_BETWEEN_CHECKS = 256;

    private final Shelf shelf;
    private final RandomGenerator random;
    private final StopSignal stop;
    private long work;

    public PatternAllocator(Shelf shelf, RandomGenerator random, StopSignal stop) {
        this.shelf = shelf;
        this.random = random;
        this.stop = stop;
    }

    @Override
    public long work() {
        return work;
    }

    /** In each sweep every roll chooses once while the quotas are soft. With none, a ply gets the first with room. */
    @Override
    public @Nullable Allocation allocate(
            int color, List<Spread> spreads, @Nullable Allocation earlier, int sweeps, double ceiling) {
        RollLoads loads = new RollLoads(shelf, color, spreads);
        int[] active = earlier instanceof Patterns patterns
                ? loads.adopt(patterns)
                : IntStream.range(0, loads.rolls.count()).toArray();
        if (earlier == null || sweeps == 0) {
            loads.settle();
        }
        work += 5000 + 100L * loads.rolls.count() + (600L + 20L * loads.served.length) * spreads.size();
        double[][] prices = sweeps > 0 && !spreads.isEmpty() ? improve(loads, active, sweeps, ceiling) : loads.prices();
        if (prices == null) {
            return null;
        }
        loads.settle();
        loads.swapForShorter(SWAPS);
        return new Patterns(loads, prices, loads.waste());
    }

    private double @Nullable [][] improve(RollLoads loads, int[] order, int sweeps, double ceiling) {
        ColorRolls rolls = loads.rolls;
        Quotas quotas = loads.quotas;
        double unit = Arrays.stream(loads.ticks).max().orElse(1);
        double price = rolls.price > 0 ? rolls.price : 1 / unit;
        double perChange = rolls.price > 0 ? rolls.perChange : NOMINAL_CHANGE;
        PatternChooser chooser = new PatternChooser(loads, random, price, perChange);
        double meanRoom = Arrays.stream(rolls.room).reduce(0, Double::sum) / rolls.count();
        double unitsOnARoll = Math.max(1, meanRoom / unit);
        double stiffness = SOFT * (perChange + USUAL_WASTE * price * unit) / (unitsOnARoll * unitsOnARoll);
        double[] asRemnant = new double[rolls.count()];
        int buffer = chooseRemnants(loads, order, asRemnant);
        double whole = buffer < 0 ? 0 : asRemnant[buffer];
        if (buffer >= 0) {
            asRemnant[buffer] = whole / 2;
        }
        double dearest = price * unit + 4 * perChange;
        for (int sweep = 0; sweep < sweeps && !stop.shouldStop(); sweep++) {
            quotas.stiffen(stiffness * (1 + RAMP * sweep / sweeps));
            sweep(chooser, order, asRemnant);
            quotas.learn(dearest);
            double leeway = 1 + EARLY * (sweeps - 1 - sweep) / (sweep + 1) / sweeps;
            if (sweep > 0 && ceiling < Double.POSITIVE_INFINITY && chooser.likelyCost() > ceiling * leeway) {
                work += chooser.work;
                return null;
            }
        }
        double[][] prices = loads.prices();
        if (buffer >= 0) {
            asRemnant[buffer] = whole;
        }
        stiffness *= 1 + RAMP;
        while (!quotas.allMet() && stiffness < GROWTH * dearest && !stop.shouldStop()) {
            stiffness *= GROWTH;
            quotas.stiffen(stiffness);
            sweep(chooser, order, asRemnant);
        }
        work += chooser.work;
        return prices;
    }

    private void sweep(PatternChooser chooser, int[] order, double[] asRemnant) {
        for (int i = 0;
                i < order.length && (i % ROLLS_BETWEEN_CHECKS != ROLLS_BETWEEN_CHECKS - 1 || !stop.shouldStop());
                i++) {
            int pick = i + random.nextInt(order.length - i);
            int roll = order[pick];
            order[pick] = order[i];
            order[i] = roll;
            chooser.choose(roll, asRemnant[roll]);
        }
    }

    /**
     * Marks the rolls whose leftovers may go back to stock with the ticks that their plies may then take, and the
     * others with −1. They are those with the longest leftovers now, but one is often drawn afresh among the long
     * rolls. Returns that one, or −1 if no leftover is kept.
     */
    private int chooseRemnants(RollLoads loads, int[] active, double[] asRemnant) {
        ColorRolls rolls = loads.rolls;
        Arrays.fill(asRemnant, -1);
        if (rolls.maxRemnants == 0) {
            return -1;
        }
        List<Integer> longest = loads.longestLeftovers(rolls.maxRemnants);
        int buffer = longest.isEmpty() ? random.nextInt(rolls.count()) : longest.get(0);
        boolean redrawn = Arrays.binarySearch(active, buffer) >= 0 && random.nextDouble() < REDRAWN;
        for (int i = 0; redrawn && i < DRAWS; i++) {
            int roll = active[random.nextInt(active.length)];
            if (loads.served[rolls.pool[roll]].length > 0 && (i == 0 || rolls.room[roll] > rolls.room[buffer])) {
                buffer = roll;
            }
        }
        IntStream.concat(
                        IntStream.concat(
                                IntStream.of(buffer), longest.stream().skip(1).mapToInt(Integer::intValue)),
                        IntStream.range(0, rolls.count()))
                .distinct()
                .limit(rolls.maxRemnants)
                .forEach(roll -> asRemnant[roll] = rolls.room[roll] - rolls.minRemnant);
        return buffer;
    }
}
