package org.cutorder.style;

import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.internal.Faults;
import org.cutorder.core.solve.Advice;
import org.cutorder.core.solve.Driver;
import org.cutorder.style.fabrics.Fabrics;
import org.cutorder.style.solve.StyleSolve;

/**
 * Plans all fabrics of a style in one call.
 *
 * <pre>{@code
 * StyleResult result = StylePlanner.solve(style, SolveOptions.builder().timeLimit(Duration.ofSeconds(10)).build());
 * result.mostAccurate().fabrics().forEach(System.out::println);
 * }</pre>
 *
 * <p>The options mean what they do for the {@link org.cutorder.core.Planner}. The time limit is for the whole style,
 * the algorithm and the decoupler serve every fabric, a starting plan is the lead fabric's, and the listener is given a
 * {@link StyleProgress}. Lays come in the order of the style's deliveries.
 */
public final class StylePlanner {
    private StylePlanner() {}

    /** Solves with the default options. */
    public static StyleResult solve(Style style) {
        return solve(style, SolveOptions.defaults());
    }

    /** Solves on the calling thread, helped by as many others as the options allow. */
    public static StyleResult solve(Style style, SolveOptions options) {
        return driver(style, options).solve(options);
    }

    /**
     * Starts a solve on {@code executor} and returns at once, as {@link org.cutorder.core.Planner#solveAsync} does.
     *
     * @throws java.util.concurrent.RejectedExecutionException if the executor refuses the solve
     */
    public static StyleJob solveAsync(Style style, SolveOptions options, Executor executor) {
        return new StyleJob(driver(style, options).start(options, executor));
    }

    private static Driver<StyleResult> driver(Style style, SolveOptions options) {
        style.refuseIfRunning();
        options.startFrom().ifPresent(style.leadProblem()::checkShape);
        Faults faults = new Faults();
        IntStream.range(0, style.fabrics().size())
                .forEach(f -> faults.attempt(
                        () -> Advice.checkPrices(style.fabrics().get(f).constraints()),
                        fault -> Fabrics.named(style, f, fault)));
        faults.refuseAny();
        return StyleSolve.driver(style);
    }
}
