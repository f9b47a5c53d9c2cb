package org.cutorder.core.evolution;

import java.util.ArrayList;
import java.util.List;

/** Breeding as NSGA-II does it, from three parts: the choice of a second parent, a crossover and a mutation. */
public record Mating(Partner partner, Crossover crossover, double crossoverProbability, Mutation mutation)
        implements Breeding {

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

    @Override
    public List<double[]> breed(Generation generation) {
        List<double[]> children = new ArrayList<>();
        int wanted = generation.population().size();
        while (children.size() < wanted) {
            double[] first = Ranking.tournament(generation.population(), generation.random())
                    .genes();
            double[] second = partner.choose(generation).genes();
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
