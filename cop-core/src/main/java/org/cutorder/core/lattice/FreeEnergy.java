package org.cutorder.core.lattice;

import org.cutorder.core.random.QuickLog;

/**
 * How promising a set of markers is for one colour, without the luck of rounding.
 *
 * <p>At temperature θ the promise is −θ·log Σ exp(−energy ÷ θ), summed over all whole plies. Replacing the sum by an
 * integral, and that by Laplace's approximation, gives price·l + weight·|error| − θ·Σ log l + θ/2·log det(Σ
 * l²·cut·cutᵀ) at the best fractional plies l. So markers score well if cheap plies exist and many whole ones lie near
 * them. The best l is found by Newton's method, which is an interior-point step. Not thread-safe.
 */
public final class FreeEnergy {
    /** A whole number stands for the half unit on either side of it. */
    private static final double HALF = 0.5;
    /** Rounds off the corner of |error|, in garments. */
    private static final double CORNER = 0.5;
    /** A step leaves at least this share of the distance to a limit. */
    private static final double LEAST_LEFT = 0.1;
    /** A step that changes no distance by more than this share is the last. */
    private static final double SETTLED = 0.3;
    /** A forecast is trusted to within so many temperatures. */
    private static final double DOUBT = 3;

    /** The room of a marker that the colour cannot use. Its units must be 0. */
    public static final double SHUT = -1;

    /** Newton steps so far. */
    public long steps;

    private final int markers;
    private final int sizes;
    private double theta = 1;
    private double weight = 1;
    private final NormalEquations equations;
    private final double[] variance;
    private final double[] drift;
    private final double[] spread;

    /** For so many markers and sizes. */
    public FreeEnergy(int markers, int sizes) {
        this.markers = markers;
        this.sizes = sizes;
        equations = new NormalEquations(sizes);
        variance = new double[markers];
        drift = new double[markers];
        spread = new double[sizes];
    }

    /** Sets the temperature and the weight of a garment of error. */
    public void set(double temperature, double errorWeight) {
        theta = temperature;
        weight = errorWeight;
    }

    /**
     * Moves a point (units on each marker, then cut − need of each size) towards the best, and returns its free energy,
     * or infinity as soon as that is forecast to be over {@code limit}. The first step expects errors like those of
     * {@code before}. A size's error counts times its {@code strictness}. The units must start from {@code floor} − 0.5
     * to {@code room} + 0.5.
     */
    public double settle(
            double[] point,
            double[] before,
            int[][] cuts,
            double[] price,
            double[] strictness,
            double[] floor,
            double[] room,
            double limit,
            int mostSteps) {
        double energy = Double.POSITIVE_INFINITY;
        double change = 1;
        for (int step = 0; step < mostSteps && change > SETTLED; step++) {
            steps++;
            double volume = solve(point, step == 0 ? before : point, cuts, price, strictness, floor, room);
            double forecast = 0;
            change = 0;
            energy = 0;
            for (int b = 0; b < markers; b++) {
                if (room[b] == SHUT) {
                    continue;
                }
                double below = point[b] - floor[b] + HALF;
                double above = room[b] - point[b] + HALF;
                double wanted = drift[b] - variance[b] * equations.pull(cuts[b]);
                double relative = wanted < 0 ? -wanted / below : wanted / (above < 2 * below ? above : 2 * below);
                change = relative > change ? relative : change;
                double least = (LEAST_LEFT - 1) * below;
                double most = (1 - LEAST_LEFT) * above;
                double move = wanted < least ? least : wanted > most ? most : wanted;
                point[b] += move;
                for (int s = 0; s < sizes; s++) {
                    point[markers + s] += move * cuts[b][s];
                }
                volume *= (below + move) * (above - move) / (below + above);
                energy += price[b] * point[b];
                forecast += price[b] * (wanted - move);
            }
            energy -= theta * QuickLog.of(volume);
            forecast += energy;
            for (int s = 0; s < sizes; s++) {
                energy += weight * (smooth(strictness[s] * point[markers + s]) - CORNER);
                forecast += weight * (smooth(strictness[s] * spread[s] * equations.dual[s]) - CORNER);
            }
            if (forecast > limit + DOUBT * theta) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return energy;
    }

    private double solve(
            double[] point,
            double[] shape,
            int[][] cuts,
            double[] price,
            double[] strictness,
            double[] floor,
            double[] room) {
        for (int s = 0; s < sizes; s++) {
            spread[s] = smooth(strictness[s] * shape[markers + s]) * theta / (weight * strictness[s] * strictness[s]);
            equations.reset(s, spread[s], point[markers + s]);
        }
        for (int b = 0; b < markers; b++) {
            if (room[b] == SHUT) {
                continue;
            }
            double down = 1 / (point[b] - floor[b] + HALF);
            double up = 1 / (room[b] - point[b] + HALF);
            variance[b] = 1 / (down * down + up * up);
            drift[b] = variance[b] * (down - up - price[b] / theta);
            equations.add(cuts[b], variance[b], drift[b]);
        }
        return equations.solve();
    }

    private static double smooth(double deviation) {
        return Math.sqrt(deviation * deviation + CORNER * CORNER);
    }
}
