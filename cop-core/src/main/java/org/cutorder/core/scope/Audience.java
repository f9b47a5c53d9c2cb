package org.cutorder.core.scope;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cutorder.api.Algorithm;
import org.cutorder.api.Decoupler;
import org.cutorder.api.Notice;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.api.Progress;
import org.cutorder.api.ProgressListener;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.internal.PluginFailure;
import org.jspecify.annotations.Nullable;

/** Whoever hears of a solve: the caller's listener, its job, the log, and the result's warnings. Thread-safe. */
public final class Audience {
    private static final long REPORT_NANOS = 50_000_000;

    /** The best plans so far, ready to be made a report of. */
    @FunctionalInterface
    public interface Front {
        Progress report(boolean improved, double fraction, Duration elapsed);
    }

    private final Stop stop;
    private final SolveLog log = new SolveLog();
    private final ProgressListener observer;
    private final Set<Notice> warnings = new LinkedHashSet<>();
    private @Nullable ProgressListener listener;
    private @Nullable Throwable failure;
    private @Nullable Front front;
    private UnaryOperator<PlanningResult.Builder> search = UnaryOperator.identity();
    private double fraction;
    private long lastReport;
    private long iterations;
    private volatile boolean decoupled;

    Audience(Stop stop, ProgressListener observer, @Nullable ProgressListener listener) {
        this.stop = stop;
        this.observer = observer;
        this.listener = listener;
    }

    /** Says that the solve begins, with no plans yet. */
    public synchronized void start(
            Problem problem, SolveOptions options, Algorithm algorithm, Decoupler decoupler, Front empty) {
        log.started(problem, options, algorithm, decoupler);
        search = result -> {
            if (!decoupled && iterations > 0 && options.decoupler().isPresent()) {
                warn(Notice.of(
                        "decoupler-unused",
                        "The algorithm {algorithm} did not use the decoupler {decoupler}. To plan with it, name no algorithm.",
                        algorithm.name(),
                        decoupler.name()));
            }
            return result.search(algorithm.name(), decoupled ? decoupler.name() : "none", options.seed(), iterations);
        };
        front = empty;
    }

    /** Notes that the decoupler was asked for plies. */
    public void decoupled() {
        decoupled = true;
    }

    /** Tells of better plans. */
    public synchronized void show(Front better) {
        front = better;
        report(true);
    }

    synchronized void progress(double share, long moreIterations) {
        iterations += moreIterations;
        fraction = Math.max(fraction, share);
        if (stop.elapsed() - lastReport >= REPORT_NANOS) {
            report(false);
        }
    }

    private void report(boolean improved) {
        if (front == null) {
            return;
        }
        lastReport = stop.elapsed();
        Progress report = front.report(
                improved,
                Math.min(1, Math.max(fraction, (double) lastReport / (double) stop.limit)),
                Duration.ofNanos(lastReport));
        if (improved) {
            log.improved(report);
        }
        observer.onProgress(report);
        ProgressListener current = listener;
        try {
            if (current != null) {
                PluginFailure.guardRun(
                        "progress listener", () -> current.getClass().getName(), () -> current.onProgress(report));
            }
        } catch (PluginFailure failed) {
            listener = null;
            Throwable thrown = Objects.requireNonNullElse(failed.getCause(), failed);
            warn(
                    Notice.of(
                            "listener-failed",
                            "The progress listener failed and was not called again: {cause}",
                            thrown),
                    thrown);
        }
    }

    /** Adds a warning to the result, unless it has that one. */
    public void warn(Notice warning) {
        warn(warning, null);
    }

    synchronized void warn(Notice warning, @Nullable Throwable cause) {
        if (warnings.add(warning)) {
            log.warned(warning.message(), cause);
            failure = cause == null ? failure : cause;
        }
    }

    /**
     * Completes a result with what was heard, and says that the solve has ended.
     *
     * @param reasons the notices of its conflicts and remedies
     */
    public synchronized PlanningResult end(PlanningResult.Builder outcome, List<Notice> reasons) {
        front = null;
        PlanningResult result = search.apply(outcome)
                .warnings(warnings.stream().map(Notice::message).toList())
                .notices(Stream.concat(warnings.stream(), reasons.stream()).toList())
                .failure(failure)
                .build();
        log.ended(result, Duration.ofNanos(stop.elapsed()));
        return result;
    }

    /** Says how a solve has ended that has no front of plans, and returns its warnings. */
    public synchronized List<Notice> end(String outcome) {
        front = null;
        log.ended(outcome, Duration.ofNanos(stop.elapsed()));
        return List.copyOf(warnings);
    }
}
