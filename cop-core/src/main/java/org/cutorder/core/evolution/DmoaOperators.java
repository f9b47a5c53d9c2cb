package org.cutorder.core.evolution;

import java.util.OptionalDouble;

/** DMOA's parts (sections 2.1.2 and 2.1.3) and their parameters. */
public record DmoaOperators(
        double crossoverProbability,
        double spread,
        OptionalDouble mutationProbability,
        double minIndex,
        double maxIndex) {
    /** The paper's values. It gives no chance of mutation; empty means 1 ÷ genes. */
    public static final DmoaOperators PAPER = new DmoaOperators(1, 1.481, OptionalDouble.empty(), 0.1, 1);

    private static final double LARGE = 1e6;

    /** Checks the values. */
    public DmoaOperators {
        Parameters.between(0, crossoverProbability, 1, "crossoverProbability");
        Parameters.between(0, spread, LARGE, "crossoverSpread");
        Parameters.between(0, mutationProbability.orElse(0), 1, "mutationProbability");
        Parameters.between(0, maxIndex, LARGE, "the maximum mutationIndex");
        Parameters.between(0, minIndex, maxIndex, "the minimum mutationIndex");
    }

    /** The breeding of a run of at most so many generations. */
    public Mating mating(int generations) {
        return new Mating(
                now -> now.elite().get(now.random().nextInt((now.elite().size() + 1) / 2)),
                (first, second, now) -> NormalCrossover.cross(first, second, spread, now.bounds(), now.random()),
                crossoverProbability,
                (genes, now) -> PolynomialMutation.mutate(
                        genes,
                        mutationProbability.orElse(1.0 / genes.length),
                        PolynomialMutation.adaptiveIndex(minIndex, maxIndex, now.number(), generations),
                        now.bounds(),
                        now.random()));
    }
}
