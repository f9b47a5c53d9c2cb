package org.cutorder.core.scope;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.cutorder.api.StopReason;
import org.jspecify.annotations.Nullable;

/**
 * Why a whole solve has to end. It remembers the first reason, and then stays on. Every long loop asks it, so it is
 * also where a virtual thread gives way.
 */
final class Stop {
    private static final Duration LONGEST = Duration.ofDays(36_500);

    /** In nanoseconds; {@link Long#MAX_VALUE} if there is none. */
    final long limit;

    private final Thread caller = Thread.currentThread();
    private final long start = System.nanoTime();
    private final BooleanSupplier cancelled;
    private final VirtualThreads virtualThreads = new VirtualThreads();
    private final AtomicReference<@Nullable StopReason> reason = new AtomicReference<>();

    Stop(Optional<Duration> limit, BooleanSupplier cancelled) {
        this.limit = limit.map(time -> time.compareTo(LONGEST) > 0 ? LONGEST : time)
                .map(Duration::toNanos)
                .orElse(Long.MAX_VALUE);
        this.cancelled = cancelled;
    }

    @Nullable
    StopReason reason() {
        if (reason.get() == null) {
            virtualThreads.giveWay();
            if (cancelled.getAsBoolean()) {
                because(StopReason.CANCELLED);
            } else if (caller.isInterrupted()) {
                because(StopReason.INTERRUPTED);
            } else if (limit < Long.MAX_VALUE && elapsed() >= limit) {
                because(StopReason.TIME_LIMIT);
            }
        }
        return reason.get();
    }

    /** Whether the solve has to end for more than its time limit. */
    boolean isCalledOff() {
        StopReason why = reason();
        return why != null && (why != StopReason.TIME_LIMIT || cancelled.getAsBoolean() || caller.isInterrupted());
    }

    /** A failure outranks any other reason, since the plans may be incomplete because of it. */
    void because(StopReason why) {
        reason.updateAndGet(earlier -> earlier == null || why == StopReason.FAILED ? why : earlier);
    }

    /** Nanoseconds since the solve began. */
    long elapsed() {
        return System.nanoTime() - start;
    }
}
