package org.cutorder.ortools;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.cutorder.api.StopSignal;

/**
 * Interrupts a native solve when the stop signal comes on. It goes on interrupting, because a solver forgets an
 * interrupt that arrives before it has started. Its thread has ended by the time the call returns.
 */
final class Watchdog {
    private static final long POLL_NANOS = 5_000_000;

    private Watchdog() {}

    static <T> T watch(StopSignal stop, Runnable interrupt, Supplier<T> solve) {
        AtomicBoolean done = new AtomicBoolean();
        Thread watcher = new Thread(
                () -> {
                    while (!done.get()) {
                        LockSupport.parkNanos(POLL_NANOS);
                        if (!done.get() && stop.shouldStop()) {
                            interrupt.run();
                        }
                    }
                },
                "cop-ortools-watchdog");
        watcher.setDaemon(true);
        watcher.start();
        try {
            return solve.get();
        } finally {
            done.set(true);
            // Waiting without join() leaves the caller's interrupt flag, which the stop signal reads, as it is.
            LockSupport.unpark(watcher);
            while (watcher.isAlive()) {
                LockSupport.parkNanos(POLL_NANOS / 100);
            }
        }
    }
}
