package org.cutorder.core.search.portfolio;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Keeps a new JVM's first search on one thread for a moment.
 *
 * <p>Until the searches are fully compiled, their code counts its own branches in counters that all threads share. Two
 * threads then do no more than one, and they take the core that the compiler needs. This changes only who runs a trial,
 * never its result.
 */
final class WarmUp {
    private static final long ENOUGH = 300_000_000;
    /** The work of all solves so far. */
    private static final AtomicLong DONE = new AtomicLong();

    private WarmUp() {}

    static void count(long work) {
        if (!isOver()) {
            DONE.addAndGet(work);
        }
    }

    static boolean isOver() {
        return DONE.get() >= ENOUGH;
    }
}
