package org.cutorder.core.evolution;

import java.util.ArrayList;
import java.util.List;

/** Breeding as NSGA-II does it, from three parts: the choice of a second parent, a crossover and a mutation. */
public record Mating(Partner partner, Crossover crossover, double crossoverProbability, Mutation mutation)
        implements Breeding {
    /** Deb's usual distribution index for both of NSGA-II's operators. */
    private static final double USUAL_INDEX = 20;

    /** Chooses the second parent. The first always comes from a tournament. */
    @FunctionalInterface
    public interface Partner {
        /** The second parent. */
        Individual choose(Generation generation);
    }

    /** Makes two new genomes of two. */
    @FunctionalInterface
    public interface Crossover {
        /** The children. */
        double[][] cross(double[] first, double[] second, Generation generation);
    }

    /** Changes a genome in place. */
    @FunctionalInterface
    public interface Mutation {
        /** Mutates. */
        void mutate(double[] genes, Generation generation);
    }

    /**
     * Plain NSGA-II: tournaments, simulated binary crossover, and polynomial mutation of each gene with the given
     * chance.
     */
    public static Mating nsga2(double crossoverProbability, double mutationProbability) {
        Parameters.between(0, crossoverProbability, 1, "crossoverProbability");
        Parameters.between(0, mutationProbability, 1, "mutationProbability");
        return new Mating(
                now -> Ranking.tournament(now.population(), now.random()),
                (first, second, now) -> BinaryCrossover.cross(first, second, USUAL_INDEX, now.bounds(), now.random()),
                crossoverProbability,
                (genes, now) ->
                        PolynomialMutation.mutate(genes, mutationProbability, USUAL_INDEX, now.bounds(), now.random()));
    }

    @Override
    public List<double[]> breed(Generation generation) {
        List<double[]> children = new ArrayList<>();
        int wanted = generation.population().size();
        while (children.size() < wanted) {
            double[] first = Ranking.tournament(generation.population(), generation.random()).genes;
            double[] second = partner.choose(generation).genes;
            double[][] pair = generation.random().nextDouble() < crossoverProbability
                    ? crossover.cross(first, second, generation)
                    : new double[][] {first.clone(), second.clone()};
            for (double[] child : pair) {
                mutation.mutate(child, generation);
                children.add(child);
            }
        }
        return children.subList(0, wanted);
    }
}
