package org.cutorder.core.rolls;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.core.archive.Queue;
import org.cutorder.core.rules.Counts;

/**
 * One colour's rolls while plies are being given to them. Each roll has a <em>pattern</em>: a spread, its units from
 * that roll, the next spread, and so on.
 *
 * <p>Patterns are never written to, only replaced. {@code left} and the counts of {@code quotas} always agree with
 * them, and no roll is ever overdrawn. The quotas may be missed until {@link #settle}.
 */
final class RollLoads {
    static final int[] EMPTY = {};

    final ColorRolls rolls;
    final List<List<Object>> keys;
    final Quotas quotas;

    /** By spread, the fabric of a unit. */
    final double[] ticks;

    /** By pool, the spreads that it may serve. */
    final int[][] served;

    final int[][] patterns;

    /** By roll, the ticks that its pattern leaves. */
    final double[] left;

    private final Shelf shelf;
    private final int color;
    private final List<Spread> spreads;

    /** Empty rolls for these spreads, each of which has plies of the colour. */
    RollLoads(Shelf shelf, int color, List<Spread> spreads) {
        this.shelf = shelf;
        this.color = color;
        this.spreads = spreads;
        rolls = shelf.colors.get(color);
        keys = spreads.stream().map(spread -> spread.key(color)).toList();
        quotas = new Quotas(shelf.model, color, spreads);
        ticks = spreads.stream().mapToDouble(spread -> spread.marker.ticks()).toArray();
        served = rolls.pools.stream()
                .map(pool -> IntStream.range(0, ticks.length)
                        .filter(j -> spreads.get(j).takes(color, pool))
                        .toArray())
                .toArray(int[][]::new);
        patterns = new int[rolls.count()][];
        Arrays.fill(patterns, EMPTY);
        left = rolls.room.clone();
    }

    /**
     * Takes over the plies and the prices of the spreads that an earlier allocation has too. Returns the rolls that the
     * differences bear on: those of the pools that lost plies or serve a family that has changed, or all if nothing
     * has.
     */
    int[] adopt(Patterns earlier) {
        Map<List<Object>, Integer> places = new HashMap<>();
        for (int j = 0; j < keys.size(); j++) {
            places.put(keys.get(j), j);
        }
        int[] now = earlier.keys.stream()
                .mapToInt(key -> Objects.requireNonNullElse(places.remove(key), -1))
                .toArray();
        for (int old = 0; old < now.length; old++) {
            if (now[old] >= 0) {
                quotas.price[now[old]] = earlier.prices[old][0];
                quotas.price[quotas.family[now[old]]] = earlier.prices[old][1];
            }
        }
        BitSet touched = new BitSet();
        for (int r = 0; r < patterns.length; r++) {
            int[] pattern = earlier.patterns[r];
            for (int k = 0; k < pattern.length; k += 2) {
                if (now[pattern[k]] >= 0) {
                    add(r, now[pattern[k]], pattern[k + 1]);
                } else {
                    touched.set(rolls.pool[r]);
                }
            }
        }
        touchChangedFamilies(touched);
        return IntStream.range(0, patterns.length)
                .filter(r -> touched.isEmpty() || touched.get(rolls.pool[r]))
                .toArray();
    }

    private void touchChangedFamilies(BitSet pools) {
        BitSet families = new BitSet();
        IntStream.range(0, ticks.length)
                .filter(j -> quotas.count[j] != wanted(j))
                .forEach(j -> families.set(quotas.family[j]));
        for (int p = 0; p < served.length; p++) {
            for (int j : served[p]) {
                if (families.get(quotas.family[j])) {
                    pools.set(p);
                }
            }
        }
    }

    /** The present prices, as {@link Patterns#prices} has them. */
    double[][] prices() {
        return IntStream.range(0, ticks.length)
                .mapToObj(j -> new double[] {quotas.price[j], quotas.price[quotas.family[j]]})
                .toArray(double[][]::new);
    }

    void set(int roll, int[] pattern) {
        count(roll, -1);
        patterns[roll] = pattern;
        count(roll, 1);
    }

    private void count(int roll, int sign) {
        int[] pattern = patterns[roll];
        for (int k = 0; k < pattern.length; k += 2) {
            quotas.add(pattern[k], sign * pattern[k + 1]);
            left[roll] -= sign * pattern[k + 1] * ticks[pattern[k]];
        }
    }

    private void add(int roll, int spread, int units) {
        set(roll, with(patterns[roll], spread, units));
    }

    static int unitsIn(int[] pattern, int spread) {
        for (int k = 0; k < pattern.length; k += 2) {
            if (pattern[k] == spread) {
                return pattern[k + 1];
            }
        }
        return 0;
    }

    /** The pattern with more units of a spread, or fewer. */
    static int[] with(int[] pattern, int spread, int more) {
        if (more == 0) {
            return pattern;
        }
        int at = 0;
        while (at < pattern.length && pattern[at] != spread) {
            at += 2;
        }
        int[] next = Arrays.copyOf(pattern, Math.max(pattern.length, at + 2));
        next[at] = spread;
        next[at + 1] += more;
        if (next[at + 1] > 0) {
            return next;
        }
        System.arraycopy(next, at + 2, next, at, next.length - at - 2);
        return Arrays.copyOf(next, next.length - 2);
    }

    boolean areAtOnce(int first, int second) {
        return shelf.areAtOnce(spreads.get(first), spreads.get(second));
    }

    /** Whether a spread would have to wait for a roll with this pattern. */
    boolean waits(int spread, int[] pattern) {
        for (int k = 0; k < pattern.length; k += 2) {
            if (areAtOnce(spread, pattern[k])) {
                return true;
            }
        }
        return false;
    }

    /** The units that a spread came with. */
    int wanted(int spread) {
        return spreads.get(spread).units[color];
    }

    boolean isOpen(int roll) {
        return patterns[roll].length > 0 || rolls.open[roll];
    }

    /** Takes off the units that are over a quota, and finds room for those that are missing, as far as there is any. */
    void settle() {
        for (int r = 0; r < patterns.length; r++) {
            int[] pattern = patterns[r];
            for (int k = 0; k < pattern.length; k += 2) {
                int excess = Math.min(pattern[k + 1], quotas.excess(pattern[k]));
                if (excess > 0) {
                    add(r, pattern[k], -excess);
                }
            }
        }
        int[] choosiestFirst = IntStream.range(0, ticks.length)
                .filter(j -> quotas.excess(j) < 0)
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(j -> rolls.pools.stream()
                                .filter(pool -> spreads.get(j).takes(color, pool))
                                .count())
                        .thenComparingDouble(j -> -ticks[j]))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int j : choosiestFirst) {
            place(j, spreads.get(j).units[color]);
        }
        for (int j : choosiestFirst) {
            place(j, Counts.UNLIMITED);
        }
    }

    /**
     * Gives a spread up to so many units in all: from the open rolls if they have room, then from new ones, and last
     * from those that it has to wait for.
     */
    private void place(int spread, int most) {
        boolean[] suits = new boolean[served.length];
        for (int p = 0; p < suits.length; p++) {
            suits[p] = Arrays.binarySearch(served[p], spread) >= 0;
        }
        for (int pass = 0; pass < 3; pass++) {
            for (int r = 0; r < patterns.length; r++) {
                int wanted = Math.min(most - quotas.count[spread], -quotas.excess(spread));
                if (wanted <= 0) {
                    return;
                }
                if (left[r] >= ticks[spread]
                        && suits[rolls.pool[r]]
                        && (pass > 0 || isOpen(r))
                        && (pass == 2 || !waits(spread, patterns[r]))) {
                    add(r, spread, (int) Math.min(wanted, (left[r] + 0.5) / ticks[spread]));
                }
            }
        }
    }

    /** Moves the plies of the rolls with the longest leftovers to the shortest unopened rolls that hold them. */
    void swapForShorter(int count) {
        for (int roll : longestLeftovers(rolls.maxRemnants + count).stream()
                .skip(rolls.maxRemnants)
                .toList()) {
            int[] pattern = patterns[roll];
            double used = rolls.room[roll] - left[roll];
            int best = roll;
            for (int r = 0; r < patterns.length && !rolls.open[roll]; r++) {
                if (!isOpen(r) && rolls.room[r] >= used && rolls.room[r] < rolls.room[best] && serves(r, pattern)) {
                    best = r;
                }
            }
            set(roll, EMPTY);
            set(best, pattern);
        }
    }

    private boolean serves(int roll, int[] pattern) {
        return IntStream.range(0, pattern.length / 2)
                .allMatch(k -> Arrays.binarySearch(served[rolls.pool[roll]], pattern[2 * k]) >= 0);
    }

    /** So many of the open rolls, by falling leftover. */
    List<Integer> longestLeftovers(int count) {
        Queue longest = new Queue(patterns.length);
        for (int r = 0; r < patterns.length && count > 0; r++) {
            if (isOpen(r)) {
                longest.add(r, -left[r]);
            }
        }
        return IntStream.range(0, Math.min(count, longest.size()))
                .mapToObj(longest::item)
                .toList();
    }

    double waste() {
        double waste = 0;
        for (int r = 0; r < patterns.length; r++) {
            waste += isOpen(r) ? left[r] + rolls.loss : 0;
        }
        for (int r : longestLeftovers(rolls.maxRemnants)) {
            waste -= left[r] >= rolls.minRemnant ? left[r] : 0;
        }
        return waste;
    }

    int changes() {
        return Stream.of(patterns).mapToInt(pattern -> pattern.length / 2).sum();
    }

    double missing() {
        int[] units = quotas.filled();
        return IntStream.range(0, units.length)
                .mapToDouble(j -> (units[j] - quotas.count[j]) * ticks[j])
                .reduce(0, Double::sum);
    }
}
