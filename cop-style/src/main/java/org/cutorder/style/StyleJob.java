package org.cutorder.style;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.cutorder.core.scope.Background;

/** A style that is being planned on an executor: see {@link StylePlanner#solveAsync}. Thread-safe. */
public final class StyleJob {
    private final Background<StyleResult> solve;

    StyleJob(Background<StyleResult> solve) {
        this.solve = solve;
    }

    /**
     * The result to come. Cancelling this future stops the solve too, but discards its plans: prefer {@link #cancel()}.
     */
    public CompletableFuture<StyleResult> result() {
        return solve.result;
    }

    /** The best valid plans so far, by rising error. */
    public List<StylePlan> bestSoFar() {
        return solve.plans(StyleResult::plans, progress -> ((StyleProgress) progress).stylePlans());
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
