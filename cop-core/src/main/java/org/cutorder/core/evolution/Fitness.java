package org.cutorder.core.evolution;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.SearchContext;
import org.cutorder.api.Violation;
import org.cutorder.core.archive.EliteArchive;

/** Evaluates genomes in parallel, each distinct one once, and offers their plans in a fixed order. */
final class Fitness<K> {
    /** The cache is emptied when its keys hold about this many numbers. */
    private static final long CACHED_GENES = 4_000_000;

    private static final double[] NO_GENES = {};

    private final SearchContext context;
    private final Encoding<K> encoding;
    private final Map<K, Individual> cache = new HashMap<>();
    private final EliteArchive<Individual> offered = new EliteArchive<>(Integer.MAX_VALUE);

    private record Outcome(List<Lay> lays, Individual figures) {}

    Fitness(SearchContext context, Encoding<K> encoding) {
        this.context = context;
        this.encoding = encoding;
    }

    /** An individual for each genome, in order; fewer if the solve stops first. */
    List<Individual> evaluate(List<double[]> genomes) {
        if ((long) cache.size() * encoding.bounds().low.length > CACHED_GENES) {
            cache.clear();
        }
        List<K> keys = genomes.stream()
                .takeWhile(genes -> !context.shouldStop())
                .map(encoding::read)
                .toList();
        List<K> fresh =
                keys.stream().distinct().filter(key -> !cache.containsKey(key)).toList();
        Outcome[] outcomes = new Outcome[fresh.size()];
        try {
            context.forEach(fresh.size(), i -> {
                if (!context.shouldStop()) {
                    outcomes[i] = outcome(fresh.get(i));
                }
            });
        } finally {
            keep(fresh, outcomes);
        }
        List<Individual> individuals = new ArrayList<>();
        for (int i = 0; i < keys.size(); i++) {
            Individual figures = cache.get(keys.get(i));
            if (figures != null) {
                individuals.add(new Individual(genomes.get(i), figures.violation(), figures.error(), figures.cost()));
            }
        }
        return individuals;
    }

    private Outcome outcome(K key) {
        List<Lay> lays = encoding.lays(key);
        CutPlan plan = context.evaluate(lays);
        double violation =
                plan.violations().stream().mapToDouble(Violation::excess).reduce(0, Double::sum);
        return new Outcome(
                lays,
                new Individual(NO_GENES, violation, plan.error(), plan.cost().doubleValue()));
    }

    /** Caches the outcomes, and offers those that no plan offered before beats in violation, error and cost alike. */
    private void keep(List<K> keys, Outcome[] outcomes) {
        for (int i = 0; i < outcomes.length; i++) {
            if (outcomes[i] != null) {
                Individual figures = outcomes[i].figures();
                cache.put(keys.get(i), figures);
                Individual rival = offered.cheapestWithin(figures.error());
                if (offered.add(figures)
                        || rival == null
                        || (rival.violation() > 0 && figures.cost() < rival.cost() && !context.shouldStop())) {
                    context.offer(outcomes[i].lays());
                }
            }
        }
    }
}
