package org.cutorder.algorithms;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cutorder.algorithms.nsga.Nsga2;
import org.cutorder.api.Algorithm;
import org.cutorder.api.Decoupler;
import org.cutorder.api.SearchContext;
import org.cutorder.core.evolution.Breeding;
import org.cutorder.core.evolution.Evolution;
import org.cutorder.core.evolution.MarkerEncoding;
import org.cutorder.core.evolution.Schedule;

/**
 * The paper's five baselines, with the parameters of its section 3. They are for comparison; {@code auto} plans better.
 *
 * <pre>{@code
 * Algorithm baseline = Baselines.paper().nsga2Lp(new LpDecoupler());
 * Planner.solve(order, constraints, SolveOptions.builder().algorithm(baseline).build());
 * }</pre>
 *
 * <p>A decoupler named in the options replaces a baseline's own. The LP decoupler is passed in, so that this module
 * needs no native code. Immutable.
 */
public final class Baselines {
    private static final double CROSSOVER = 0.9;
    private static final double MUTATION = 0.1;

    private final Schedule schedule;

    private record Baseline(String name, Optional<Decoupler> defaultDecoupler, Consumer<SearchContext> run)
            implements Algorithm {
        @Override
        public void search(SearchContext context) {
            run.accept(context);
        }
    }

    private Baselines(Schedule schedule) {
        this.schedule = schedule;
    }

    /** 100 individuals, at most 200 generations, and a stop after 20 without a change in the least error. */
    public static Baselines paper() {
        return new Baselines(Schedule.PAPER);
    }

    /** Another size of population, most generations, and generations without a change that end the run. */
    public static Baselines of(int populationSize, int generations, int stallGenerations) {
        return new Baselines(
                new Schedule(populationSize, generations, stallGenerations, Schedule.PAPER.archiveCapacity()));
    }

    /** NSGA-II with markers and plies both in the genome. It uses no decoupler. */
    public Algorithm nsga2() {
        return new Baseline(
                "nsga2",
                Optional.empty(),
                context -> Evolution.run(
                        context, schedule, new JointEncoding(context), Nsga2.mating(CROSSOVER, MUTATION)));
    }

    /** NSGA-II over the markers, with the given LP decoupler. */
    public Algorithm nsga2Lp(Decoupler lp) {
        return decoupled("nsga2-lp", lp, () -> Nsga2.mating(CROSSOVER, MUTATION));
    }

    /** NSGA-II over the markers, with the {@link RidgeDecoupler}. */
    public Algorithm nsga2Tr() {
        return decoupled("nsga2-tr", new RidgeDecoupler(), () -> Nsga2.mating(CROSSOVER, MUTATION));
    }

    /** A multi-objective particle swarm over the markers, with the given LP decoupler. */
    public Algorithm mopsoLp(Decoupler lp) {
        return decoupled("mopso-lp", lp, Swarm::new);
    }

    /** A genetic algorithm with annealed replacement, with the {@link RuleOfThumbDecoupler}. */
    public Algorithm saGa() {
        return decoupled(
                "sa-ga", new RuleOfThumbDecoupler(), () -> new AnnealedBreeding(Nsga2.mating(CROSSOVER, MUTATION)));
    }

    private Algorithm decoupled(String name, Decoupler decoupler, Supplier<Breeding> breeding) {
        return new Baseline(
                name,
                Optional.of(decoupler),
                context -> Evolution.run(context, schedule, new MarkerEncoding(context), breeding.get()));
    }
}
