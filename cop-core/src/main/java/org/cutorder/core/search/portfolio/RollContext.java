package org.cutorder.core.search.portfolio;

import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.core.bounds.RollBounds;
import org.cutorder.core.rolls.RollPlan;
import org.cutorder.core.rolls.Shelf;
import org.cutorder.core.rolls.WithoutRolls;

/** What the planner's own context adds for a problem with rolls. Thread-safe. */
public interface RollContext {
    /** The rolls. */
    Shelf shelf();

    /** The problem's relatives that have no rolls. */
    WithoutRolls plain();

    /** The problem's lower bounds. */
    RollBounds bounds();

    /** Replaces the bounds by tighter ones. */
    void tighten(RollBounds tighter);

    /**
     * A repeatable solve of a problem without rolls, on this thread and with so much work. It uses the caller's
     * decoupler, and ends when this solve does.
     */
    PlanningResult solve(Problem problem, long seed, double work);

    /** Evaluates a whole plan with its rolls, locked lays included, and keeps it if it is among the best. */
    void offer(RollPlan plan);
}
