package org.cutorder.core.scope;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.cutorder.api.Cancellation;
import org.cutorder.api.ProgressListener;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.StopReason;
import org.cutorder.api.StopSignal;
import org.cutorder.api.internal.PluginFailure;
import org.jspecify.annotations.Nullable;

/**
 * What a phase of a solve may use, and when it has to stop.
 *
 * <p>A solve has one scope. A phase that needs a smaller problem solved hands it a {@link #share}: with a time limit
 * that is a part of the time, and without one a part of the usual counted work. So a phase reads the same either way:
 *
 * <pre>{@code
 * while (scope.hasMore()) {
 *     solve(nextProblem(), scope.share(0.1));
 * }
 * }</pre>
 *
 * <p>A share stops when its parent does, and tells the same {@link Audience}. Its progress fills its part of its
 * parent's. Shares are handed out by one thread; all else is thread-safe.
 */
public final class Scope implements StopSignal {
    private static final long UNTIMED = Long.MAX_VALUE;

    /** With no plan after this share of its time, a solve turns to the remedies. */
    private static final double LATE = 0.8;

    public final Audience audience;

    /** The same for the first share, and another for each later one. */
    public final long seed;

    private final Stop stop;
    private final Workers workers;
    private final BooleanSupplier dropped;

    /** Where its work is counted too; none for a whole solve, and for a brief one. */
    private final @Nullable Scope parent;

    private final boolean heard;
    private final boolean overtime;
    private final Portion portion;
    private final BooleanSupplier ended;
    private final AtomicLong work = new AtomicLong();
    private double given;
    private int shares;

    /**
     * @param begin with {@code end}, nanoseconds since the solve began
     * @param effort multiplies the work that a search would usually do, up to {@code mostWork}
     * @param from with {@code span}, its part of the progress of the whole solve
     */
    private record Portion(long begin, long end, double effort, double mostWork, double from, double span) {}

    /**
     * The scope of a whole solve. It starts the clock.
     *
     * @param effort without a time limit, its work as a multiple of one search's
     * @param dropped whether the solve's job was cancelled
     * @param observer the job's own listener
     */
    public Scope(SolveOptions options, double effort, BooleanSupplier dropped, ProgressListener observer) {
        Cancellation cancellation = options.cancellation().orElseGet(Cancellation::new);
        stop = new Stop(options.timeLimit(), () -> cancellation.isCancelled() || dropped.getAsBoolean());
        audience = new Audience(stop, observer, options.listener().orElse(null));
        workers = new Workers(options.threads(), options.executor().orElse(null), stop);
        seed = options.seed();
        this.dropped = dropped;
        parent = null;
        heard = true;
        overtime = false;
        portion = new Portion(0, stop.limit, effort, Double.POSITIVE_INFINITY, 0, 1);
        ended = () -> false;
    }

    private enum Kind {
        SHARE,
        BRIEF,
        OVERTIME
    }

    private Scope(Scope whole, Kind kind, Portion portion, long seed, BooleanSupplier condition) {
        boolean brief = kind == Kind.BRIEF;
        stop = whole.stop;
        audience = whole.audience;
        workers = brief ? new Workers(1, null, stop) : whole.workers;
        dropped = brief ? () -> false : whole.dropped;
        parent = brief ? null : whole;
        heard = whole.heard && kind == Kind.SHARE;
        overtime = whole.overtime || kind == Kind.OVERTIME;
        this.portion = portion;
        this.seed = seed;
        ended = () -> condition.getAsBoolean() || (kind != Kind.OVERTIME && whole.isOver());
    }

    /** A share of the whole of this scope, or what time is left if that is less. */
    public Scope share(double share) {
        return share(share, () -> false);
    }

    /** A share that also stops once a condition holds. That is asked often, and from several threads. */
    public Scope share(double share, BooleanSupplier condition) {
        long now = stop.elapsed();
        long end = isTimed()
                ? Math.min(portion.end, now + (long) (share * (double) (portion.end - portion.begin)))
                : UNTIMED;
        double used = Math.min(1, used());
        Portion part = new Portion(
                now,
                end,
                share * portion.effort,
                share * portion.mostWork,
                portion.from + used * portion.span,
                Math.min(share, 1 - used) * portion.span);
        given += share;
        return new Scope(this, Kind.SHARE, part, seed + 0x9E3779B97F4A7C15L * shares++ * (seed | 1), condition);
    }

    /**
     * A scope for so much work on the calling thread, whatever the time limit. It is repeatable, and nobody hears of
     * its progress. With no work at all, a search gives only what it has at once.
     */
    public Scope brief(double mostWork, long ownSeed) {
        return new Scope(this, Kind.BRIEF, new Portion(0, UNTIMED, 1, mostWork, 0, 0), ownSeed, () -> mostWork == 0);
    }

    /** A scope for so much work that goes on past the time limit. Only a cancellation or a failure stops it. */
    public Scope overtime(double mostWork) {
        return new Scope(this, Kind.OVERTIME, new Portion(0, UNTIMED, 1, mostWork, 0, 0), seed, () -> false);
    }

    public boolean isTimed() {
        return portion.end != UNTIMED;
    }

    /** The share of its time that has passed, or without a time limit the sum of the shares that were handed out. */
    public double used() {
        return isTimed()
                ? (double) (stop.elapsed() - portion.begin) / (double) Math.max(1, portion.end - portion.begin)
                : given;
    }

    /** Whether there is anything left to hand out. */
    public boolean hasMore() {
        return used() < 1 && !shouldStop();
    }

    /** Whether {@code auto} has searched for over this share of the time limit. */
    public boolean hasSearched(double share) {
        return isTimed() && ranAuto() && used() > share;
    }

    /** Whether a solve that has no plan should now leave the rest of its time to the remedies. */
    public boolean isLate() {
        return hasSearched(LATE);
    }

    /** The work of a search that would usually do so much, if there is no time limit. */
    public double budget(double usual) {
        return Math.min(portion.mostWork, portion.effort * usual);
    }

    /** Counts work, in units of about a nanosecond of one core. */
    public void spend(long amount) {
        work.addAndGet(amount);
        if (parent != null) {
            parent.spend(amount);
        }
    }

    /**
     * Whether {@code auto} has run in it, which alone counts work. Then the rules have had a thorough search, and rolls
     * were planned with the lays.
     */
    public boolean ranAuto() {
        return spent() > 0;
    }

    /** The work of this scope and its shares. */
    public long spent() {
        return work.get();
    }

    /** Says what share of its own budget a search has used, and how many more iterations it has done. */
    public void progress(double share, long moreIterations) {
        if (heard) {
            audience.progress(portion.from + Math.min(1, share) * portion.span, moreIterations);
        }
    }

    public int threads() {
        return workers.threads();
    }

    /** Runs a task for 0 to {@code count - 1} on the scope's threads. */
    public void forEach(int count, IntConsumer task) {
        workers.forEach(count, task);
    }

    /** Runs a part of the solve. The first plug-in to fail in any part ends the whole solve, with a warning. */
    public void guard(Runnable part) {
        try {
            part.run();
        } catch (PluginFailure failure) {
            if (stop.reason() != StopReason.FAILED) {
                audience.warn(failure.notice(), failure);
                stop.because(StopReason.FAILED);
            }
        }
    }

    /**
     * Whether the solve's job was cancelled. One that is cancelled in a queue runs on the caller's thread, so it calls
     * no algorithm.
     */
    public boolean isDropped() {
        return dropped.getAsBoolean();
    }

    @Override
    public boolean shouldStop() {
        return (overtime ? stop.isCalledOff() : stop.reason() != null) || isOver();
    }

    private boolean isOver() {
        return (isTimed() && stop.elapsed() >= portion.end) || ended.getAsBoolean();
    }

    @Override
    public Optional<Duration> timeLeft() {
        return isTimed() ? Optional.of(Duration.ofNanos(Math.max(0, portion.end - stop.elapsed()))) : Optional.empty();
    }

    /** Why the whole solve has ended, given whether its answer is proved. */
    public StopReason stopReason(boolean proved) {
        StopReason reason = Objects.requireNonNullElse(stop.reason(), StopReason.COMPLETED);
        return proved && reason != StopReason.FAILED ? StopReason.PROVED : reason;
    }
}
