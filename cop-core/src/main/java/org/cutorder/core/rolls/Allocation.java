package org.cutorder.core.rolls;

import java.util.List;

/** The rolls of one colour's plies. It numbers the spreads as they were given to its {@link Allocator}. Immutable. */
public interface Allocation {
    /** So many units of a spread from a roll. */
    record Take(int spread, int roll, int units) {}

    /** What the spreads take from the rolls. If rolls go to their ends, each spread's are in the order of mounting. */
    List<Take> takes();

    /** A spread's units, with those that no roll had room for. Spreads of one ratio may have traded some. */
    int units(int spread);

    /** The ticks of the units that have no roll. */
    double missing();

    /** The ticks of roll loss and of the leftovers that do not go back to stock. */
    double waste();

    /** The price of the waste and of the roll changes. */
    double cost();
}
