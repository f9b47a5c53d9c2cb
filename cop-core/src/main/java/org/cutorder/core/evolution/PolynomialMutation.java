package org.cutorder.core.evolution;

import java.util.random.RandomGenerator;

/** The polynomial mutation of Eqs. 12 to 14, and the schedule of Eq. 15 that makes it adaptive. */
public final class PolynomialMutation {
    private PolynomialMutation() {}

    /** Eq. 15: the distribution index in generation {@code t} of {@code last}. */
    public static double adaptiveIndex(double min, double max, int t, int last) {
        return min + (max - min) * StrictMath.sin(t * Math.PI / (2.0 * last));
    }

    /** Mutates each gene, in place, with the given chance. */
    public static void mutate(
            double[] genes, double probability, double index, GeneBounds bounds, RandomGenerator random) {
        for (int i = 0; i < genes.length; i++) {
            if (random.nextDouble() < probability && bounds.high[i] > bounds.low[i]) {
                genes[i] =
                        bounds.clamp(i, mutated(genes[i], bounds.low[i], bounds.high[i], index, random.nextDouble()));
            }
        }
    }

    /** Eqs. 12 to 14 for the uniform draw {@code u}. */
    static double mutated(double x, double min, double max, double index, double u) {
        double power = 1 + index;
        double below = (x - min) / (max - min);
        double above = (max - x) / (max - min);
        double delta = u <= 0.5
                ? StrictMath.pow(2 * u + (1 - 2 * u) * StrictMath.pow(1 - below, power), 1 / power) - 1
                : 1 - StrictMath.pow(2 - 2 * u + (2 * u - 1) * StrictMath.pow(1 - above, power), 1 / power);
        return x + delta * (max - min);
    }
}
