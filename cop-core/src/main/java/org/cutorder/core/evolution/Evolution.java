package org.cutorder.core.evolution;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.cutorder.api.SearchContext;
import org.cutorder.core.archive.EliteArchive;

/** The generational loop (Algorithm 1 of Dong et al.), which DMOA and every baseline run with their own parts. */
public final class Evolution {
    private Evolution() {}

    /** Evolves until the last generation, until the least error stalls, or until the solve stops. */
    public static <K> void run(SearchContext context, Schedule schedule, Encoding<K> encoding, Breeding breeding) {
        Fitness<K> fitness = new Fitness<>(context, encoding);
        RandomGenerator random = context.random();
        List<double[]> genomes = Stream.generate(() -> encoding.bounds().sample(random))
                .limit(schedule.populationSize())
                .toList();
        List<Individual> population = Ranking.bestFirst(fitness.evaluate(genomes));
        EliteArchive<Individual> elite = new EliteArchive<>(schedule.archiveCapacity());
        elite.addAll(population);
        int stalled = 0;
        for (int t = 0;
                t < schedule.generations() && stalled < schedule.stallGenerations() && !context.shouldStop();
                t++) {
            Individual mostAccurate = elite.members().get(0);
            Breeding.Generation generation =
                    new Breeding.Generation(t, population, List.copyOf(elite.members()), encoding.bounds(), random);
            List<Individual> offspring = fitness.evaluate(breeding.breed(generation));
            if (offspring.size() < population.size()) {
                return;
            }
            elite.addAll(offspring);
            population = breeding.survive(generation, offspring);
            stalled = elite.members().get(0).error() == mostAccurate.error() ? stalled + 1 : 0;
            context.reportProgress(t + 1, (t + 1.0) / schedule.generations());
        }
    }
}
