package org.cutorder.style;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.cutorder.api.SolveOptions;

/** A style that is being planned on an executor: see {@link StylePlanner#solveAsync}. Thread-safe. */
public final class StyleJob {
    private final Style style;
    private final SolveOptions options;
    private final CompletableFuture<StyleResult> result = new CompletableFuture<>();
    private final AtomicBoolean started = new AtomicBoolean();
    private volatile boolean cancelled;
    private volatile StyleProgress progress = new StyleProgress(List.of(), false, 0, Duration.ZERO);

    StyleJob(Style style, SolveOptions options) {
        this.style = style;
        this.options = options;
    }

    void runOnce() {
        if (started.compareAndSet(false, true)) {
            try {
                StyleResult outcome = new StyleSolve(
                                style, options, () -> cancelled || result.isDone(), latest -> progress = latest)
                        .run();
                progress = new StyleProgress(outcome.plans(), false, 1, progress.elapsed());
                result.complete(outcome);
            } catch (Throwable thrown) { // the future is how an error reaches the host
                result.completeExceptionally(thrown);
            }
        }
    }

    /**
     * The result to come. Cancelling this future stops the solve too, but discards its plans: prefer {@link #cancel()}.
     */
    public CompletableFuture<StyleResult> result() {
        return result;
    }

    /** The best valid plans so far, by rising error. */
    public List<StylePlan> bestSoFar() {
        return progress.stylePlans();
    }

    /** The share of the work that is done, from 0 to 1. */
    public double fraction() {
        return progress.fraction();
    }

    /** Ends the solve; its result then holds the best plans so far. A job that is still queued ends at once. */
    public void cancel() {
        cancelled = true;

        runOnce();
    }
}
