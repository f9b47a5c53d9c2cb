package org.cutorder.algorithms.nsga;

import java.util.random.RandomGenerator;
import org.cutorder.core.evolution.GeneBounds;
import org.cutorder.core.evolution.Mating;
import org.cutorder.core.evolution.PolynomialMutation;
import org.cutorder.core.evolution.Ranking;

/** Plain NSGA-II: tournaments, Deb and Agrawal's simulated binary crossover, and polynomial mutation. */
public final class Nsga2 {
    /** Deb's usual distribution index for both operators. */
    private static final double USUAL_INDEX = 20;

    private Nsga2() {}

    /** Its breeding, with these chances that a pair is crossed and that a gene mutates. */
    public static Mating mating(double crossover, double mutation) {
        return new Mating(
                now -> Ranking.tournament(now.population(), now.random()),
                (first, second, now) -> cross(first, second, USUAL_INDEX, now.bounds(), now.random()),
                crossover,
                (genes, now) -> PolynomialMutation.mutate(genes, mutation, USUAL_INDEX, now.bounds(), now.random()));
    }

    /**
     * Two children, kept within the bounds. Each gene is crossed with a chance of one half, and then goes to either
     * child.
     */
    static double[][] cross(double[] first, double[] second, double index, GeneBounds bounds, RandomGenerator random) {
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
