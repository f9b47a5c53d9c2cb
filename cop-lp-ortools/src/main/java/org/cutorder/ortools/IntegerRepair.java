package org.cutorder.ortools;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.cutorder.api.StopSignal;

/**
 * Turns rounded plies into good whole ones. For each colour it walks by {@link ShortSteps}, always to the best point
 * that it has not yet visited, so that it climbs out of local minima, and keeps the best point on the way.
 */
final class IntegerRepair {
    private static final int BLOCK = 24;
    private static final int SWEEPS = 2;
    /** A walk ends after so many steps without a better point. */
    private static final int PATIENCE = 12;
    /** A garment of error weighs as much as this many units. */
    private static final long GARMENT = 1000;
    /** While walking, a unit outside its limits costs this much; only points without any are kept. */
    private static final long STRAY_UNIT = 2000;

    private final Plies plies;
    private final StopSignal stop;
    private final boolean[] closed;
    private final boolean allowances;

    IntegerRepair(Plies plies, StopSignal stop) {
        this.plies = plies;
        this.stop = stop;
        closed = new boolean[plies.lays];
        allowances = plies.problem.constraints().overcut().isPresent()
                || plies.problem.constraints().undercutInForce().isPresent();
    }

    void run() {
        IntStream.range(0, plies.lays).forEach(this::meetMinimum);
        for (int first = 0; first < plies.lays && !stop.shouldStop(); first += BLOCK) {
            int count = Math.min(BLOCK, plies.lays - first);
            int[][] steps = ShortSteps.of(Arrays.copyOfRange(plies.cuts, first, first + count), plies.sizes);
            for (int i = 0; i < SWEEPS * plies.colors && !stop.shouldStop(); i++) {
                new Walk(i % plies.colors, first, count).follow(steps);
            }
        }
    }

    /** A lay under half the minimum is closed, and one above that is raised to it. */
    private void meetMinimum(int lay) {
        int height = plies.height(lay);
        if (plies.minUnits == 1 || height >= plies.minUnits) {
            return;
        }
        closed[lay] = 2 * height < plies.minUnits || plies.minUnits > plies.maxUnits;
        int[] tallest = Arrays.stream(plies.units)
                .max(Comparator.comparingInt(row -> row[lay]))
                .orElseThrow();
        tallest[lay] += plies.minUnits - height;
        for (int c = 0; c < plies.colors && closed[lay]; c++) {
            plies.units[c][lay] = 0;
        }
    }

    private final class Walk {
        private final int color;
        private final int first;
        private final int count;
        private final int[] point;
        private final int[] low;
        private final int[] high;

        Walk(int color, int first, int count) {
            this.color = color;
            this.first = first;
            this.count = count;
            point = Arrays.copyOf(Arrays.copyOfRange(plies.units[color], first, first + count), count + plies.sizes);
            System.arraycopy(plies.deviation(color), 0, point, count, plies.sizes);
            high = IntStream.range(first, first + count)
                    .map(b -> closed[b] ? 0 : plies.room(color, b))
                    .toArray();
            low = IntStream.range(first, first + count)
                    .map(b -> closed[b] || plies.minUnits == 1
                            ? 0
                            : Math.max(0, plies.minUnits - plies.height(b) + plies.units[color][b]))
                    .toArray();
        }

        void follow(int[][] steps) {
            long best = energy(point, 0, Long.MAX_VALUE);
            Set<Integer> visited = new HashSet<>(Set.of(Arrays.hashCode(point)));
            int[] next = new int[point.length];
            for (int idle = 0; idle < PATIENCE && !stop.shouldStop(); idle++) {
                long least = Long.MAX_VALUE;
                int[] chosen = null;
                for (int m = 0; m < 2 * steps.length; m++) {
                    int sign = m % 2 == 0 ? 1 : -1;
                    long energy = energy(steps[m / 2], sign, least);
                    if (energy < least) {
                        int[] step = steps[m / 2];
                        Arrays.setAll(next, k -> point[k] + sign * step[k]);
                        if (!visited.contains(Arrays.hashCode(next))) {
                            least = energy;
                            chosen = next.clone();
                        }
                    }
                }
                if (chosen == null) {
                    return;
                }
                System.arraycopy(chosen, 0, point, 0, point.length);
                visited.add(Arrays.hashCode(point));
                if (least < best
                        && IntStream.range(0, count).allMatch(b -> point[b] >= low[b] && point[b] <= high[b])) {
                    best = least;
                    idle = -1;
                    System.arraycopy(point, 0, plies.units[color], first, count);
                }
            }
        }

        /** The energy after a step, or any figure over {@code limit} once it is known to be over it. */
        private long energy(int[] step, int sign, long limit) {
            long energy = 0;
            for (int k = count; k < point.length; k++) {
                int deviation = point[k] + sign * step[k];
                energy += GARMENT * (allowances ? plies.charge(color, k - count, deviation) : Math.abs(deviation));
            }
            for (int b = 0; b < count && energy < limit; b++) {
                int units = point[b] + sign * step[b];
                energy += Math.max(0, units) + STRAY_UNIT * Math.max(0, Math.max(low[b] - units, units - high[b]));
            }
            return energy;
        }
    }
}
