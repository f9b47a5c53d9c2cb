package org.cutorder.core.solve;

import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.cutorder.api.Problem;
import org.cutorder.api.ProgressListener;
import org.cutorder.api.SolveOptions;
import org.cutorder.core.scope.Audience;
import org.cutorder.core.scope.Background;
import org.cutorder.core.scope.Scope;

/**
 * Runs a whole solve, be it of an order, a style or the rest of a job. It opens the scope, tells its audience, and
 * hands it to the phases, which end with {@link Audience#end}.
 *
 * @param lead the problem that the options' plug-ins and starting plan are for
 * @param effort without a time limit, its work as a multiple of a plain order's
 * @param noPlans what listeners hear until there is a plan
 */
public record Driver<R>(Problem lead, double effort, Audience.Front noPlans, BiFunction<Task, Scope, R> phases) {
    /** Solves on the calling thread. */
    public R solve(SolveOptions options) {
        return run(options, () -> false, progress -> {});
    }

    /** Solves on an executor. */
    public Background<R> start(SolveOptions options, Executor executor) {
        return Background.start(options, executor, this::run);
    }

    private R run(SolveOptions options, BooleanSupplier dropped, ProgressListener observer) {
        Task task = Task.of(lead, options);
        Scope scope = new Scope(options, effort, dropped, observer);
        scope.audience.start(lead, options, task.algorithm(), task.decoupler(), noPlans);
        return phases.apply(task, scope);
    }
}
