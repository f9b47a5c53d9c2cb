package org.cutorder.style;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.cutorder.api.Cancellation;
import org.cutorder.api.Lay;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.api.Progress;
import org.cutorder.api.ProgressListener;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.StopReason;
import org.cutorder.core.Auto;
import org.cutorder.core.Planner;
import org.jspecify.annotations.Nullable;

/** Shares one solve's time, switches and listener out among its calls of the {@link Planner}. */
final class Budget {
    private static final long REPORT_NANOS = 50_000_000;
    private static final long SHORTEST_NANOS = 1_000_000;

    private final SolveOptions options;
    private final Consumer<StyleProgress> observer;
    private final Cancellation cancellation;
    private final long start = System.nanoTime();
    private final Set<String> warnings = new LinkedHashSet<>();
    private @Nullable ProgressListener listener;
    private @Nullable Throwable failure;
    private List<StylePlan> front = List.of();
    private boolean failed;
    private long lastReport;
    private double done;
    private long calls;
    private long iterations;

    /**
     * Starts the clock.
     *
     * @param dropped whether the solve's job was cancelled
     */
    Budget(SolveOptions options, BooleanSupplier dropped, Consumer<StyleProgress> observer) {
        this.options = options;
        this.observer = observer;
        listener = options.listener().orElse(null);
        cancellation = new Cancellation(() -> dropped.getAsBoolean()
                || options.cancellation().filter(Cancellation::isCancelled).isPresent());
    }

    boolean isTimed() {
        return options.timeLimit().isPresent();
    }

    /** Whether the search is {@code auto}, which has a plan at once and can be asked for little work. */
    boolean isAuto() {
        return options.algorithm()
                .filter(algorithm -> !(algorithm instanceof Auto))
                .isEmpty();
    }

    private long elapsed() {
        return System.nanoTime() - start;
    }

    /** The share of the time limit that is used; 0 without one. */
    double used() {
        return options.timeLimit()
                .map(limit -> (double) elapsed() / nanos(limit))
                .orElse(0.0);
    }

    private static double nanos(Duration duration) {
        return 1e9 * (double) duration.toSeconds() + duration.toNanosPart();
    }

    /** Why the solve has to end, if it has to. */
    Optional<StopReason> stopReason() {
        if (failed || cancellation.isCancelled()) {
            return Optional.of(failed ? StopReason.FAILED : StopReason.CANCELLED);
        }
        if (Thread.currentThread().isInterrupted()) {
            return Optional.of(StopReason.INTERRUPTED);
        }
        return used() >= 1 ? Optional.of(StopReason.TIME_LIMIT) : Optional.empty();
    }

    /** The plan that {@code auto} builds before it searches. */
    PlanningResult firstPlan(Problem problem) {
        Cancellation atOnce = new Cancellation();
        atOnce.cancel();
        return Planner.solve(
                problem.order(),
                problem.constraints(),
                SolveOptions.builder().threads(1).cancellation(atOnce).build());
    }

    /**
     * Solves one fabric's problem.
     *
     * @param share of the time limit, or without one of the progress that is reported
     * @param effort how to set {@code auto}, if that is the search
     */
    PlanningResult solve(
            Problem problem,
            Optional<List<Lay>> startFrom,
            double share,
            UnaryOperator<Auto> effort,
            Consumer<Progress> watcher) {
        SolveOptions.Builder own = SolveOptions.builder()
                .seed(options.seed() + calls++)
                .threads(options.threads())
                .cancellation(cancellation);
        options.algorithm().ifPresent(own::algorithm);
        options.decoupler().ifPresent(own::decoupler);
        options.executor().ifPresent(own::executor);
        startFrom.ifPresent(own::startFrom);
        options.timeLimit()
                .ifPresent(limit -> own.timeLimit(Duration.ofNanos(
                        Math.max(SHORTEST_NANOS, (long) (nanos(limit) * Math.min(share, 1 - used()))))));
        if (isAuto()) {
            own.algorithm(effort.apply(options.algorithm().map(Auto.class::cast).orElseGet(Auto::new)));
        }
        double before = done;
        own.listener(progress -> {
            watcher.accept(progress);
            advance(before + share * progress.fraction());
        });
        PlanningResult result = Planner.solve(problem.order(), problem.constraints(), own.build());
        advance(before + share);
        iterations += result.iterations();
        if (result.stopReason() == StopReason.FAILED) {
            failed = true;
            failure = result.failure().orElse(null);
            warnings.addAll(result.warnings());
        }
        return result;
    }

    private synchronized void advance(double share) {
        done = Math.max(done, Math.min(1, share));
        if (elapsed() - lastReport >= REPORT_NANOS) {
            report(false);
        }
    }

    synchronized void found(List<StylePlan> plans) {
        if (!plans.equals(front)) {
            front = plans;
            report(true);
        }
    }

    private void report(boolean improved) {
        lastReport = elapsed();
        StyleProgress progress = new StyleProgress(
                front, improved, isTimed() ? Math.min(1, used()) : done, Duration.ofNanos(lastReport));
        observer.accept(progress);
        try {
            if (listener != null) {
                listener.onProgress(progress);
            }
        } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError thrown) {
            listener = null;
            failure = thrown;
            warnings.add("The progress listener failed and was not called again: " + thrown);
        }
    }

    synchronized void warn(String warning) {
        warnings.add(warning);
    }

    /** Puts what all calls have in common into a result. */
    synchronized PlanningResult.Builder describe(PlanningResult.Builder result, PlanningResult lead) {
        return result.warnings(List.copyOf(warnings))
                .failure(failure)
                .search(lead.algorithm(), lead.decoupler(), options.seed(), iterations);
    }
}
