package org.cutorder.core.evolution;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** The parts in which one evolutionary algorithm differs from another. An instance serves one run. */
public interface Breeding {
    /** What a generation can draw on. {@code number} counts from 0, and {@code elite} is by rising error. */
    record Generation(
            int number,
            List<Individual> population,
            List<Individual> elite,
            GeneBounds bounds,
            RandomGenerator random) {}

    /** The genomes of the offspring, one for each individual. */
    List<double[]> breed(Generation generation);

    /** The next population. By default NSGA-II's: the best of parents and offspring by rank, then crowding. */
    default List<Individual> survive(Generation generation, List<Individual> offspring) {
        List<Individual> all = new ArrayList<>(generation.population());
        all.addAll(offspring);
        return Ranking.bestFirst(all).subList(0, generation.population().size());
    }
}
