package org.cutorder.api;

/** What a solve found out. */
public enum Status {
    /** The plans are proved to be the whole trade-off: no valid plan is better than them in error or cost. */
    OPTIMAL,
    /** There are valid plans. Better ones may exist. */
    FEASIBLE,
    /** It is proved that no plan obeys the rules. {@link PlanningResult#conflicts()} says why. */
    IMPOSSIBLE,
    /** No valid plan was found, though one may exist. See {@link PlanningResult#closestPlans()}. */
    NONE_FOUND
}
