package org.cutorder.core;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.cutorder.api.CutPlan;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Progress;
import org.cutorder.core.scope.Background;

/**
 * A solve that runs on an executor: see {@link Planner#solveAsync}. Thread-safe.
 *
 * <pre>{@code
 * PlanningJob solve = Planner.solveAsync(order, constraints, SolveOptions.defaults(), executor);
 * solve.result().thenAccept(result -> System.out.println(result.summary()));
 * }</pre>
 */
public final class PlanningJob {
    private final Background<PlanningResult> solve;

    PlanningJob(Background<PlanningResult> solve) {
        this.solve = solve;
    }

    /**
     * The result to come. Cancelling this future stops the solve too, but discards its plans: prefer {@link #cancel()}.
     */
    public CompletableFuture<PlanningResult> result() {
        return solve.result;
    }

    /** The best valid plans so far, by rising error. */
    public List<CutPlan> bestSoFar() {
        return solve.plans(PlanningResult::plans, Progress::plans);
    }

    /** The share of the work that is done, from 0 to 1. */
    public double fraction() {
        return solve.fraction();
    }

    /** Ends the solve; its result then holds the best plans so far. A job that is still queued ends at once. */
    public void cancel() {
        solve.cancel();
    }
}
