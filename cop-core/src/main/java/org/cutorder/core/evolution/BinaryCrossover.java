package org.cutorder.core.evolution;

import java.util.random.RandomGenerator;

/** Deb and Agrawal's simulated binary crossover, NSGA-II's usual one for real genes. */
public final class BinaryCrossover {
    private BinaryCrossover() {}

    /**
     * Two children, kept within the bounds. Each gene is crossed with a chance of one half, and then goes to either
     * child.
     */
    public static double[][] cross(
            double[] first, double[] second, double index, GeneBounds bounds, RandomGenerator random) {
        double[][] children = {first.clone(), second.clone()};
        for (int i = 0; i < first.length; i++) {
            if (random.nextBoolean()) {
                double u = random.nextDouble();
                double beta = StrictMath.pow(u <= 0.5 ? 2 * u : 1 / (2 - 2 * u), 1 / (index + 1));
                double middle = (first[i] + second[i]) / 2;
                double offset = (random.nextBoolean() ? beta : -beta) * (first[i] - second[i]) / 2;
                children[0][i] = bounds.clamp(i, middle + offset);
                children[1][i] = bounds.clamp(i, middle - offset);
            }
        }
        return children;
    }
}
