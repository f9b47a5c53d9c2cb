package org.cutorder.api;

import java.util.function.BooleanSupplier;

/** A switch that ends a solve from another thread. The solve then returns its best plans so far. */
public final class Cancellation {
    private final BooleanSupplier condition;
    private volatile boolean cancelled;

    /** A switch that is not yet thrown. */
    public Cancellation() {
        this(() -> false);
    }

    /** A switch that also counts as thrown once a condition holds. That is asked often, and from several threads. */
    public Cancellation(BooleanSupplier condition) {
        this.condition = condition;
    }

    /** Asks every solve that holds this switch to stop. It cannot be undone. */
    public void cancel() {
        cancelled = true;
    }

    /** Whether {@link #cancel()} was called, or its condition holds. */
    public boolean isCancelled() {
        return cancelled || condition.getAsBoolean();
    }
}
