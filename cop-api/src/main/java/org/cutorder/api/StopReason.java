package org.cutorder.api;

/** Why a solve ended. */
public enum StopReason {
    /** The algorithm used its work budget or met its own rule for stopping. */
    COMPLETED,
    /** The answer is proved, so more search could not change it. */
    PROVED,
    /** The time limit was reached. */
    TIME_LIMIT,
    /** The caller cancelled. */
    CANCELLED,
    /** The calling thread was interrupted. Its interrupt flag stays set. */
    INTERRUPTED,
    /** An algorithm, decoupler or cost model failed. {@link PlanningResult#warnings()} names it. */
    FAILED
}
