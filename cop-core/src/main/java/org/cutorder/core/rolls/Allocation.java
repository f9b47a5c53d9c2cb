package org.cutorder.core.rolls;

import java.util.List;

/** The rolls of one colour's plies. It numbers the spreads as they were given to its {@link Allocator}. Immutable. */
public abstract class Allocation {
    /** So many units of a spread from a roll. */
    public record Take(int spread, int roll, int units) {}

    /** By spread, with those that no roll had room for. Spreads of one ratio may have traded some. */
    public final int[] units;
    /** The ticks of the units that have no roll. */
    public final double missing;
    /** The ticks of roll loss and of the leftovers that do not go back to stock. */
    public final double waste;
    /** The price of the waste and of the roll changes. */
    public final double cost;

    protected Allocation(int[] units, double missing, double waste, double cost) {
        this.units = units;
        this.missing = missing;
        this.waste = waste;
        this.cost = cost;
    }

    /** What the spreads take from the rolls. If rolls go to their ends, each spread's are in the order of mounting. */
    public abstract List<Take> takes();
}
