package org.cutorder.core;

import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import org.cutorder.api.Constraints;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.api.SolveOptions;
import org.cutorder.core.solve.Advice;
import org.cutorder.core.solve.Driver;
import org.cutorder.core.solve.OrderSolve;

/**
 * Plans cut orders.
 *
 * <pre>{@code
 * Order order = Order.builder().sizes("S", "M", "L").color("Navy", 120, 260, 140).build();
 * Constraints constraints = Constraints.builder().maxPlies(100).maxGarments(6).build();
 * CutPlan plan = Planner.solve(order, constraints).mostAccurate();
 * }</pre>
 *
 * <p>Solves share no state, so any number may run at once. A time limit, a cancellation, an interrupt or a failing
 * plug-in ends a solve with its best plans so far. Constraints that do not fit the order are refused with an
 * {@link IllegalArgumentException}.
 */
public final class Planner {
    private Planner() {}

    /** Solves with the default options. */
    public static PlanningResult solve(Order order, Constraints constraints) {
        return solve(order, constraints, SolveOptions.defaults());
    }

    /** Solves on the calling thread, helped by as many others as the options allow. */
    public static PlanningResult solve(Order order, Constraints constraints, SolveOptions options) {
        return driver(order, constraints, options).solve(options);
    }

    /**
     * Starts a solve on {@code executor} and returns at once. Its helpers come from there too, unless the options name
     * another executor. One thread is enough. The time limit counts from when the executor starts the solve.
     *
     * @throws RejectedExecutionException if the executor refuses the solve
     */
    public static PlanningJob solveAsync(
            Order order, Constraints constraints, SolveOptions options, Executor executor) {
        return new PlanningJob(driver(order, constraints, options).start(options, executor));
    }

    private static Driver<PlanningResult> driver(Order order, Constraints constraints, SolveOptions options) {
        Problem problem = Problem.of(order, constraints);
        options.startFrom().ifPresent(problem::checkShape);
        Advice.checkPrices(constraints);
        return new Driver<>(
                problem,
                1,
                OrderSolve.front(List.of()),
                (task, scope) -> OrderSolve.run(task, scope, OrderSolve::front));
    }
}
