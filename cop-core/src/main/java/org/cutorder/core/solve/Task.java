package org.cutorder.core.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cutorder.api.Algorithm;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Decoupler;
import org.cutorder.api.Lay;
import org.cutorder.api.Problem;
import org.cutorder.api.SolveOptions;
import org.cutorder.core.evolution.DmoaRun;
import org.cutorder.core.lattice.Decoupling;
import org.cutorder.core.search.portfolio.Portfolios;

/**
 * A problem to solve, and how.
 *
 * @param options the caller's, for the decoupler that they may name
 * @param start a plan to improve
 * @param cheapestOnly whether the more accurate plans are of no use
 * @param watcher hears of the valid plans each time that they are better
 */
public record Task(
        Problem problem,
        Algorithm algorithm,
        SolveOptions options,
        Optional<List<Lay>> start,
        boolean cheapestOnly,
        Consumer<List<CutPlan>> watcher) {
    /** What the caller asked for. */
    public static Task of(Problem problem, SolveOptions options) {
        return new Task(
                problem,
                options.algorithm().orElse(options.decoupler().isPresent() ? DmoaRun.PAPER : Portfolios.USUAL),
                options,
                options.startFrom(),
                false,
                plans -> {});
    }

    /** A task for {@code auto} alone, as a question about the rules that the caller's plug-ins have no part in. */
    public static Task probe(Problem problem) {
        return of(problem, SolveOptions.defaults());
    }

    /** Another problem for the same plug-ins and aim, without a start or a watcher. */
    public Task with(Problem other) {
        return new Task(other, algorithm, options, Optional.empty(), cheapestOnly, plans -> {});
    }

    public Task from(Optional<List<Lay>> lays) {
        return new Task(problem, algorithm, options, lays, cheapestOnly, watcher);
    }

    public Task forTheCheapest() {
        return new Task(problem, algorithm, options, start, true, watcher);
    }

    public Task watchedBy(Consumer<List<CutPlan>> other) {
        return new Task(problem, algorithm, options, start, cheapestOnly, other);
    }

    Task by(Algorithm other) {
        return new Task(problem, other, options, start, cheapestOnly, watcher);
    }

    public Decoupler decoupler() {
        return options.decoupler().or(algorithm::defaultDecoupler).orElse(Decoupling.DEFAULT);
    }
}
