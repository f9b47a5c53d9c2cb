package org.cutorder.api;

/** A switch that ends a solve from another thread. The solve then returns its best plans so far. */
public final class Cancellation {
    private volatile boolean cancelled;

    /** A switch that is not yet thrown. */
    public Cancellation() {}

    /** Asks every solve that holds this switch to stop. It cannot be undone. */
    public void cancel() {
        cancelled = true;
    }

    /** Whether {@link #cancel()} was called. */
    public boolean isCancelled() {
        return cancelled;
    }
}
