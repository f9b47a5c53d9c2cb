package org.cutorder.algorithms;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cutorder.core.evolution.Breeding;
import org.cutorder.core.evolution.GeneBounds;
import org.cutorder.core.evolution.Individual;
import org.cutorder.core.evolution.Ranking;

/**
 * The moves of a multi-objective particle swarm, after Coello, Pulido and Lechuga. A particle is drawn to its own best
 * position and to a leader from the elite archive, the less crowded of two. Early on, some particles are also jolted.
 */
final class Swarm implements Breeding {
    private static final double INERTIA = 0.9;
    private static final double OWN_PULL = 1.8;
    private static final double LEADER_PULL = 1.5;
    /** The greatest speed, as a share of a gene's range: with this much inertia the swarm would otherwise diverge. */
    private static final double TOP_SPEED = 0.25;
    /** The chance of a jolt falls by this factor each generation. */
    private static final double CALMING = 0.95;

    private final List<double[]> velocities = new ArrayList<>();
    private final List<Individual> bests = new ArrayList<>();

    @Override
    public List<double[]> breed(Generation generation) {
        if (bests.isEmpty()) {
            bests.addAll(generation.population());
            bests.forEach(particle -> velocities.add(new double[particle.genes().length]));
        }
        List<Individual> leaders = Ranking.bestFirst(generation.elite());
        return IntStream.range(0, bests.size())
                .mapToObj(i ->
                        fly(i, Ranking.tournament(leaders, generation.random()).genes(), generation))
                .toList();
    }

    private double[] fly(int particle, double[] leader, Generation generation) {
        RandomGenerator random = generation.random();
        GeneBounds bounds = generation.bounds();
        double[] position = generation.population().get(particle).genes().clone();
        double[] velocity = velocities.get(particle);
        double[] best = bests.get(particle).genes();
        for (int i = 0; i < position.length; i++) {
            double top = TOP_SPEED * (bounds.high[i] - bounds.low[i]);
            double speed = INERTIA * velocity[i]
                    + OWN_PULL * random.nextDouble() * (best[i] - position[i])
                    + LEADER_PULL * random.nextDouble() * (leader[i] - position[i]);
            velocity[i] = Math.max(-top, Math.min(top, speed));
            double free = position[i] + velocity[i];
            position[i] = bounds.clamp(i, free);
            velocity[i] = position[i] == free ? velocity[i] : 0;
        }
        if (random.nextDouble() < StrictMath.pow(CALMING, generation.number())) {
            int gene = random.nextInt(position.length);
            position[gene] = bounds.low[gene] + random.nextDouble() * (bounds.high[gene] - bounds.low[gene]);
        }
        return position;
    }

    /**
     * Every particle moves on. Its best position follows if it is dominated, and by a coin's toss if neither dominates.
     */
    @Override
    public List<Individual> survive(Generation generation, List<Individual> moved) {
        for (int i = 0; i < moved.size(); i++) {
            Individual now = moved.get(i);
            if (now.dominates(bests.get(i))
                    || (!bests.get(i).dominates(now) && generation.random().nextBoolean())) {
                bests.set(i, now);
            }
        }
        return moved;
    }
}
