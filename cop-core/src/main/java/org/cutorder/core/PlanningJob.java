package org.cutorder.core;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.cutorder.api.CutPlan;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.api.Progress;
import org.cutorder.api.SolveOptions;
import org.cutorder.core.solve.Solve;

/** A solve that runs on an executor: see {@link Planner#solveAsync}. Thread-safe. */
public final class PlanningJob {
    private final Problem problem;
    private final SolveOptions options;
    private final CompletableFuture<PlanningResult> result = new CompletableFuture<>();
    private final AtomicBoolean started = new AtomicBoolean();
    private volatile boolean cancelled;
    private volatile List<CutPlan> plans = List.of();
    private volatile double fraction;

    PlanningJob(Problem problem, SolveOptions options) {
        this.problem = problem;
        this.options = options;
    }

    void runOnce() {
        if (!started.compareAndSet(false, true)) {
            return;
        }
        try {
            PlanningResult outcome = new Solve(problem, options, () -> cancelled || result.isDone(), this::note).run();
            plans = outcome.plans();
            fraction = 1;
            result.complete(outcome);
        } catch (Throwable thrown) { // the future is how an error reaches the host
            result.completeExceptionally(thrown);
        }
    }

    private void note(Progress progress) {
        plans = progress.plans();
        fraction = progress.fraction();
    }

    /**
     * The result to come. Cancelling this future stops the solve too, but discards its plans: prefer {@link #cancel()}.
     */
    public CompletableFuture<PlanningResult> result() {
        return result;
    }

    /** The best valid plans so far, by rising error. */
    public List<CutPlan> bestSoFar() {
        return plans;
    }

    /** The share of the work that is done, from 0 to 1. */
    public double fraction() {
        return fraction;
    }

    /** Ends the solve; its result then holds the best plans so far. A job that is still queued ends at once. */
    public void cancel() {
        cancelled = true;
        runOnce();
    }
}
