package org.cutorder.algorithms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cutorder.core.evolution.Breeding;
import org.cutorder.core.evolution.Individual;

/**
 * A genetic algorithm whose children replace individuals by Metropolis's rule, at a falling temperature. It has one
 * objective: cost + a price for each garment of error or violation. The best individual is never lost.
 */
final class AnnealedBreeding implements Breeding {
    private static final double FIRST_TEMPERATURE = 300;
    private static final double COOLING = 0.9;
    /**
     * A garment of error costs this share of the cost of the first generation's best plan: about 50 on the paper's
     * orders.
     */
    private static final double GARMENT_SHARE = 0.004;

    private final Breeding mating;
    private double garmentPrice;

    AnnealedBreeding(Breeding mating) {
        this.mating = mating;
    }

    @Override
    public List<double[]> breed(Generation generation) {
        if (generation.number() == 0) {
            garmentPrice = Math.max(
                    1e-9, GARMENT_SHARE * generation.population().get(0).cost());
        }
        return mating.breed(generation);
    }

    @Override
    public List<Individual> survive(Generation generation, List<Individual> offspring) {
        double temperature = FIRST_TEMPERATURE * StrictMath.pow(COOLING, generation.number());
        List<Individual> next = new ArrayList<>(generation.population());
        for (int i = 0; i < next.size(); i++) {
            double worse = energy(offspring.get(i)) - energy(next.get(i));
            if (worse <= 0 || (i > 0 && generation.random().nextDouble() < StrictMath.exp(-worse / temperature))) {
                next.set(i, offspring.get(i));
            }
        }
        next.sort(Comparator.comparingDouble(this::energy));
        return next;
    }

    private double energy(Individual individual) {
        return individual.cost() + garmentPrice * ((double) individual.error() + individual.violation());
    }
}
