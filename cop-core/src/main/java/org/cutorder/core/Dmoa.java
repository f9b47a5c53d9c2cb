package org.cutorder.core;

import java.util.OptionalDouble;
import org.cutorder.api.Algorithm;
import org.cutorder.api.SearchContext;
import org.cutorder.core.evolution.DmoaOperators;
import org.cutorder.core.evolution.DmoaRun;
import org.cutorder.core.evolution.Schedule;

/**
 * The decoupled multi-objective optimization algorithm of Dong et al., as published: NSGA-II over the markers, with a
 * normal-distribution crossover, an adaptive polynomial mutation and an elite archive, and a decoupler for the plies.
 *
 * <pre>{@code
 * Planner.solve(order, constraints, SolveOptions.builder().algorithm(new Dmoa()).build());
 * }</pre>
 */
public final class Dmoa implements Algorithm {
    private final DmoaRun run;

    /** DMOA with the paper's parameters. */
    public Dmoa() {
        this(builder());
    }

    private Dmoa(Builder builder) {
        run = new DmoaRun(
                new Schedule(
                        builder.populationSize, builder.generations, builder.stallGenerations, builder.archiveCapacity),
                new DmoaOperators(
                        builder.crossoverProbability,
                        builder.crossoverSpread,
                        builder.mutationProbability,
                        builder.minMutationIndex,
                        builder.maxMutationIndex));
    }

    /** Starts from the paper's parameters. */
    public static Builder builder() {
        return new Builder();
    }

    @Override
    public void search(SearchContext context) {
        run.search(context);
    }

    @Override
    public String name() {
        return run.name();
    }

    /** Collects the parameters. */
    public static final class Builder {
        private int populationSize = Schedule.PAPER.populationSize();
        private int generations = Schedule.PAPER.generations();
        private int stallGenerations = Schedule.PAPER.stallGenerations();
        private int archiveCapacity = Schedule.PAPER.archiveCapacity();
        private double crossoverProbability = DmoaOperators.PAPER.crossoverProbability();
        private double crossoverSpread = DmoaOperators.PAPER.spread();
        private OptionalDouble mutationProbability = DmoaOperators.PAPER.mutationProbability();
        private double minMutationIndex = DmoaOperators.PAPER.minIndex();
        private double maxMutationIndex = DmoaOperators.PAPER.maxIndex();

        private Builder() {}

        /** M; 100 by default. */
        public Builder populationSize(int size) {
            populationSize = size;
            return this;
        }

        /** T, the most generations; 200 by default. */
        public Builder generations(int count) {
            generations = count;
            return this;
        }

        /** Stops when the least error has not changed for so many generations; 20 by default. */
        public Builder stallGenerations(int count) {
            stallGenerations = count;
            return this;
        }

        /** The elite archive's capacity, which the paper does not give; 100 by default. */
        public Builder archiveCapacity(int capacity) {
            archiveCapacity = capacity;
            return this;
        }

        /** The chance that a pair of parents is crossed; 1 by default. */
        public Builder crossoverProbability(double probability) {
            crossoverProbability = probability;
            return this;
        }

        /** The factor of Eqs. 10 and 11; 1.481 by default. */
        public Builder crossoverSpread(double factor) {
            crossoverSpread = factor;
            return this;
        }

        /** The chance that a gene mutates, which the paper does not give; 1 ÷ genes by default. */
        public Builder mutationProbability(double probability) {
            mutationProbability = OptionalDouble.of(probability);
            return this;
        }

        /** The mutation's distribution index in the first and the last generation; 0.1 and 1 by default. */
        public Builder mutationIndex(double min, double max) {
            minMutationIndex = min;
            maxMutationIndex = max;
            return this;
        }

        /** Checks the parameters and returns the algorithm. */
        public Dmoa build() {
            return new Dmoa(this);
        }
    }
}
