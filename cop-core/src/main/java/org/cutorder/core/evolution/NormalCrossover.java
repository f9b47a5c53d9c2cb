package org.cutorder.core.evolution;

import java.util.random.RandomGenerator;

/** The normal-distribution crossover, Eqs. 10 and 11. Each gene has its own draw, which its two children share. */
public final class NormalCrossover {
    private NormalCrossover() {}

    /** Two children, kept within the bounds. */
    public static double[][] cross(
            double[] first, double[] second, double spread, GeneBounds bounds, RandomGenerator random) {
        double[][] children = new double[2][first.length];
        for (int i = 0; i < first.length; i++) {
            double middle = (first[i] + second[i]) / 2;
            double offset = spread * (first[i] - second[i]) * random.nextGaussian() / 2;
            children[0][i] = bounds.clamp(i, middle + offset);
            children[1][i] = bounds.clamp(i, middle - offset);
        }
        return children;
    }
}
