package org.cutorder.core.floor;

import org.cutorder.core.rolls.Spread;

/** What one spread asks of one colour's rolls. */
final class Demand {
    /** The spread's number in the allocation. */
    final int number;

    final Spread spread;
    final Object key;
    final int units;

    /** The fabric that a unit is expected to take. */
    final double ticks;

    /** By pool, whether it may have its rolls. */
    final boolean[] takes;

    /** What one more unit would cost in waste and roll changes. It is below 0 where end bits are going spare. */
    double worth;

    Demand(Scenarios scenarios, int color, int number, Spread spread) {
        this.number = number;
        this.spread = spread;
        key = spread.key(color);
        units = spread.units[color];
        ticks = scenarios.expected(spread.marker);
        takes = new boolean[scenarios.rolls.pools.size()];
        for (int p = 0; p < takes.length; p++) {
            takes[p] = spread.takes(color, scenarios.rolls.pools.get(p));
        }
    }
}
