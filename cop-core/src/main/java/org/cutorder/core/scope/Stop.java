package org.cutorder.core.scope;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.cutorder.api.StopReason;
import org.cutorder.api.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * The stop signal of one solve. It remembers the first reason, and then stays on. Every long loop asks it, so it is
 * also where a virtual thread gives way.
 */
public final class Stop implements StopSignal {
    private static final Duration LONGEST = Duration.ofDays(36_500);

    private final Thread caller = Thread.currentThread();
    private final long start = System.nanoTime();
    private final @Nullable Duration limit;
    private final long limitNanos;
    private final BooleanSupplier cancelled;
    private final VirtualThreads virtualThreads = new VirtualThreads();
    private final AtomicReference<@Nullable StopReason> reason = new AtomicReference<>();

    public Stop(@Nullable Duration limit, BooleanSupplier cancelled) {
        this.limit = limit;
        this.limitNanos = limit == null || limit.compareTo(LONGEST) > 0 ? Long.MAX_VALUE : limit.toNanos();
        this.cancelled = cancelled;
    }

    @Override
    public boolean shouldStop() {
        if (reason.get() != null) {
            return true;
        }
        virtualThreads.giveWay();
        StopReason outside = outsideReason();
        if (outside != null) {
            because(outside);
        }
        return reason.get() != null;
    }

    /** Whether the caller wants the result now, whatever the search itself has concluded. */
    public boolean isCalledOff() {
        return outsideReason() != null;
    }

    private @Nullable StopReason outsideReason() {
        if (cancelled.getAsBoolean()) {
            return StopReason.CANCELLED;
        }
        if (caller.isInterrupted()) {
            return StopReason.INTERRUPTED;
        }
        return limit != null && System.nanoTime() - start >= limitNanos ? StopReason.TIME_LIMIT : null;
    }

    @Override
    public Optional<Duration> timeLeft() {
        return Optional.ofNullable(limit)
                .map(any -> Duration.ofNanos(Math.max(0, limitNanos - elapsed().toNanos())));
    }

    public void because(StopReason why) {
        reason.compareAndSet(null, why);
    }

    /** A failure outranks any other reason, since the plans may be incomplete because of it. */
    public void failed() {
        reason.set(StopReason.FAILED);
    }

    public StopReason reason() {
        return Objects.requireNonNullElse(reason.get(), StopReason.COMPLETED);
    }

    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    /** The share of the time limit that is used; 0 without one. */
    public double fraction() {
        return limit == null ? 0 : (double) elapsed().toNanos() / (double) limitNanos;
    }
}
