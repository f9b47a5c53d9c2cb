package org.cutorder.core.scope;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.cutorder.api.Progress;
import org.cutorder.api.ProgressListener;
import org.cutorder.api.SolveOptions;
import org.jspecify.annotations.Nullable;

/**
 * A solve on an executor, which the public jobs stand for. Thread-safe.
 *
 * @param <R> its result
 */
public final class Background<R> {
    /** A whole solve. */
    @FunctionalInterface
    public interface Work<R> {
        R solve(SolveOptions options, BooleanSupplier dropped, ProgressListener observer);
    }

    public final CompletableFuture<R> result = new CompletableFuture<>();

    private final SolveOptions options;
    private final Work<R> work;
    private final AtomicBoolean started = new AtomicBoolean();
    private volatile boolean cancelled;
    private volatile @Nullable R outcome;
    private volatile @Nullable Progress progress;

    private Background(SolveOptions options, Work<R> work) {
        this.options = options;
        this.work = work;
    }

    /** Hands a solve to an executor. Its helpers come from there too, unless the options name another. */
    public static <R> Background<R> start(SolveOptions options, Executor executor, Work<R> work) {
        Background<R> job = new Background<>(
                options.toBuilder()
                        .executor(options.executor().orElse(executor))
                        .build(),
                work);
        executor.execute(job::runOnce);
        return job;
    }

    private void runOnce() {
        if (started.compareAndSet(false, true)) {
            try {
                outcome = work.solve(options, () -> cancelled || result.isDone(), latest -> progress = latest);
                result.complete(outcome);
            } catch (Throwable thrown) { // the future is how an error reaches the host
                result.completeExceptionally(thrown);
            }
        }
    }

    /** The plans of the result, or else of the last report. */
    public <P> List<P> plans(Function<R, List<P>> ofResult, Function<Progress, List<P>> ofReport) {
        return Optional.ofNullable(outcome)
                .map(ofResult)
                .or(() -> Optional.ofNullable(progress).map(ofReport))
                .orElse(List.of());
    }

    public double fraction() {
        return outcome != null
                ? 1
                : Optional.ofNullable(progress).map(Progress::fraction).orElse(0.0);
    }

    /** A solve that is still queued ends at once, on this thread. */
    public void cancel() {
        cancelled = true;
        runOnce();
    }
}
