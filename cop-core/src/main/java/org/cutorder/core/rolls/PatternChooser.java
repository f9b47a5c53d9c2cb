package org.cutorder.core.rolls;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Gives one roll the pattern that is worth most at the present prices, with the other rolls as they are.
 *
 * <pre>
 * a roll of 54.5, plies of 8 and of 3    6 × 8           leaves 6.5, one roll change
 *                                        6 × 8 + 2 × 3   leaves 0.5, two
 *                                        3 × 8 + 10 × 3  leaves 0.5, two, but takes many of the scarce short plies
 * </pre>
 *
 * <p>It keeps a part of the roll's pattern, often nothing, and fills the rest in every way with one or two spreads. A
 * pattern's <em>charge</em> is what the roll and its changes cost, less the worth of its plies, plus the change in the
 * quotas' penalties.
 */
final class PatternChooser {
    /** The spreads that one step looks at. */
    private static final int CANDIDATES = 8;

    /** One step adds at most so many units of a spread, and takes off at most half as many. */
    private static final int WINDOW = 128;

    /** The share of steps that start from a unit or two of a third spread. */
    private static final double THIRD_SPREAD = 0.3;

    private final RollLoads loads;
    private final Quotas quotas;
    private final RandomGenerator random;
    private final double price;
    private final double perChange;

    /**
     * By spread, what a unit's fabric is worth. It is the same throughout a family, so that a shorter marker is a gain.
     */
    private final double[] worth;

    private final int[] candidates = new int[CANDIDATES];

    /** By candidate: the charge for each number of units, up to the most that are any gain. */
    private final double[][] charges = new double[CANDIDATES][WINDOW + 1];

    private final int[] most = new int[CANDIDATES];
    private int count;
    private double bestCharge;
    private int[] best = RollLoads.EMPTY;

    /** The work so far, in units of about a nanosecond. */
    long work;

    PatternChooser(RollLoads loads, RandomGenerator random, double price, double perChange) {
        this.loads = loads;
        this.random = random;
        this.price = price;
        this.perChange = perChange;
        quotas = loads.quotas;
        double[] longest = new double[quotas.count.length];
        for (int j = 0; j < loads.ticks.length; j++) {
            longest[quotas.family[j]] = Math.max(longest[quotas.family[j]], loads.ticks[j]);
        }
        worth = Arrays.stream(quotas.family)
                .mapToDouble(family -> price * longest[family])
                .toArray();
    }

    /**
     * Chooses the roll's pattern.
     *
     * @param asRemnant the ticks that plies may take if its leftover is to go back to stock; negative if it may not
     */
    void choose(int roll, double asRemnant) {
        ColorRolls rolls = loads.rolls;
        int[] served = loads.served[rolls.pool[roll]];
        if (served.length == 0) {
            return;
        }
        int[] present = loads.patterns[roll];
        loads.set(roll, RollLoads.EMPTY);
        double opening = rolls.open[roll] ? 0 : price * rolls.loss;
        double closed = rolls.open[roll] && asRemnant < 0 ? price * rolls.room[roll] : 0;
        double used = ticksOf(present);
        double stay = charge(present) + opening + price * (used <= asRemnant ? used : rolls.room[roll]);
        boolean keep = present.length > 0 && stay <= closed;
        best = keep ? present : RollLoads.EMPTY;
        bestCharge = (keep ? stay : closed) - 1e-9 * price * rolls.room[roll];
        int[] kept = kept(present, served, rolls.room[roll]);
        double base = opening + charge(kept);
        double taken = ticksOf(kept);
        draw(present, served);
        loads.set(roll, kept);
        fill(kept, rolls.room[roll] - taken, base + price * rolls.room[roll], 0);
        if (taken <= asRemnant) {
            fill(kept, asRemnant - taken, base + price * taken, price);
        }
        loads.set(roll, best);
        work += 150;
    }

    /**
     * What the waste and the roll changes would cost if the quotas were met at their present prices, less any fabric
     * that shorter markers have saved.
     */
    double likelyCost() {
        double cost = loads.rolls.price * loads.waste() + loads.rolls.perChange * loads.changes();
        if (loads.rolls.price > 0) {
            for (int j = 0; j < worth.length; j++) {
                cost += (price * loads.ticks[j] - worth[j]) * (quotas.count[j] - loads.wanted(j));
            }
            cost += quotas.debt();
        }
        work += 10L * loads.patterns.length;
        return cost;
    }

    private double ticksOf(int[] pattern) {
        double sum = 0;
        for (int k = 0; k < pattern.length; k += 2) {
            sum += pattern[k + 1] * loads.ticks[pattern[k]];
        }
        return sum;
    }

    /** Of a pattern that is not counted in the quotas, without the roll itself. */
    private double charge(int[] pattern) {
        double charge = 0;
        for (int k = 0; k < pattern.length; k += 2) {
            int j = pattern[k];
            charge += perChange - worth[j] * pattern[k + 1] + quotas.penalty(j, pattern[k + 1]) - quotas.penalty(j, 0);
            quotas.add(j, pattern[k + 1]);
        }
        for (int k = 0; k < pattern.length; k += 2) {
            quotas.add(pattern[k], -pattern[k + 1]);
        }
        return charge;
    }

    /**
     * What stays of a pattern: all but two or three of its spreads. Sometimes a few units of any spread take the place
     * of nothing.
     */
    private int[] kept(int[] present, int[] served, double room) {
        int[] kept = present;
        for (int freed = present.length <= 4 ? 2 : 1 + random.nextInt(3); freed > 0 && kept.length > 0; freed--) {
            int k = 2 * random.nextInt(kept.length / 2);
            kept = kept.length == 2 && kept[1] <= WINDOW / 2
                    ? RollLoads.EMPTY
                    : RollLoads.with(kept, kept[k], -Math.min(WINDOW / 2, kept[k + 1]));
        }
        if (kept.length == 0 && served.length > 2 && random.nextDouble() < THIRD_SPREAD) {
            int j = served[random.nextInt(served.length)];
            int units = 1 + random.nextInt(2);
            return units * loads.ticks[j] <= room ? new int[] {j, units} : kept;
        }
        return kept;
    }

    /**
     * The candidates: all the spreads that the roll may serve, or if those are many, some of its own and some at
     * random.
     */
    private void draw(int[] present, int[] served) {
        count = 0;
        if (served.length <= CANDIDATES) {
            count = served.length;
            System.arraycopy(served, 0, candidates, 0, count);
            return;
        }
        int own = Math.min(CANDIDATES / 2, present.length / 2);
        int first = own == 0 ? 0 : random.nextInt(present.length / 2);
        while (count < CANDIDATES) {
            int j = count < own
                    ? present[2 * ((first + count) % (present.length / 2))]
                    : served[random.nextInt(served.length)];
            int seen = 0;
            while (seen < count && candidates[seen] != j) {
                seen++;
            }
            candidates[count] = j;
            count += seen == count ? 1 : 0;
        }
    }

    /**
     * Tries each way to add one or two candidates to {@code kept}, where a tick of plies costs {@code rate} on top of
     * {@code base}.
     */
    private void fill(int[] kept, double room, double base, double rate) {
        for (int i = 0; i < count; i++) {
            tabulate(i, kept, room, rate);
        }
        consider(base, kept, 0, 0, 0, 0);
        for (int a = 0; a < count; a++) {
            consider(base + charges[a][most[a]], kept, a, most[a], a, 0);
            for (int b = 0; b < a; b++) {
                if (most[a] > 0
                        && most[b] > 0
                        && quotas.family[candidates[a]] != quotas.family[candidates[b]]
                        && !loads.areAtOnce(candidates[a], candidates[b])) {
                    boolean fewer = most[a] <= most[b];
                    pair(kept, room, base, fewer ? a : b, fewer ? b : a);
                }
            }
        }
    }

    private void tabulate(int candidate, int[] kept, double room, double rate) {
        int j = candidates[candidate];
        double[] table = charges[candidate];
        int fit = loads.waits(j, kept) ? 0 : (int) Math.min(WINDOW, (room + 0.5) / loads.ticks[j]);
        double fixed = (RollLoads.unitsIn(kept, j) > 0 ? 0 : perChange) - quotas.penalty(j, 0);
        double each = rate * loads.ticks[j] - worth[j];
        int units = 0;
        while (units < fit) {
            double charge = fixed + each * (units + 1) + quotas.penalty(j, units + 1);
            if (units > 0 && charge >= table[units]) {
                break;
            }
            table[++units] = charge;
        }
        most[candidate] = units;
        work += 15 + 4L * units;
    }

    private void pair(int[] kept, double room, double base, int a, int b) {
        double[] first = charges[a];
        double[] second = charges[b];
        double ticks = loads.ticks[candidates[a]];
        double perTick = 1 / loads.ticks[candidates[b]];
        double rest = room + 0.5;
        int top = most[b];
        for (int x = 1; x <= most[a]; x++) {
            rest -= ticks;
            int y = Math.min(top, (int) (rest * perTick));
            double charge = base + first[x] + second[y];
            if (charge < bestCharge) {
                consider(charge, kept, a, x, b, y);
            }
        }
        work += 8 + 2L * most[a];
    }

    private void consider(double charge, int[] kept, int a, int x, int b, int y) {
        if (charge < bestCharge) {
            bestCharge = charge;
            best = RollLoads.with(RollLoads.with(kept, candidates[a], x), candidates[b], y);
        }
    }
}
