package org.cutorder.core.search.portfolio;

import org.cutorder.core.bounds.RollBounds;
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
}
