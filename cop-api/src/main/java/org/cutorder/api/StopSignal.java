package org.cutorder.api;

import java.time.Duration;
import java.util.Optional;

/** Tells long-running work when to give up. Thread-safe. */
@FunctionalInterface
public interface StopSignal {
    /** Whether time is up or the solve was cancelled. Cheap; ask every few milliseconds and return what you have. */
    boolean shouldStop();

    /** The time until the solve's limit, if it has one. */
    default Optional<Duration> timeLeft() {
        return Optional.empty();
    }
}
