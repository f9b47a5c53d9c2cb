package org.cutorder.core.floor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cutorder.core.rolls.LongFirst;
import org.cutorder.core.rolls.RollMarker;
import org.cutorder.core.rolls.Spread;

/**
 * What a spread asks of one colour's rolls. Spreads of one short marker in several shades make one demand, since its
 * plies will go to whichever of the shades turn out to have ends.
 */
final class Demand {
    final RollMarker marker;

    /** The first of its spreads. */
    final Spread spread;

    /** The fabric that a unit is expected to take. */
    final double ticks;

    /** The numbers that its spreads have in the allocation. */
    final List<Integer> spreads = new ArrayList<>();

    /** By pool, the spread that may have its rolls; −1 for none. */
    final int[] taker;

    /** What it is known by in the next allocation. */
    final Object key;

    int units;

    /** What one more unit would cost in waste and roll changes. It is below 0 where end bits are going spare. */
    double worth;

    private Demand(Scenarios scenarios, Spread spread, Object key) {
        this.spread = spread;
        marker = spread.marker;
        this.key = key;
        ticks = scenarios.expected(marker);
        taker = new int[scenarios.rolls.pools.size()];
        Arrays.fill(taker, -1);
    }

    /**
     * The demands of a colour's spreads.
     *
     * @param inTurn the spreads' numbers in the order of spreading
     */
    static List<Demand> of(Scenarios scenarios, List<Spread> spreads, List<Integer> inTurn, LongFirst order) {
        int color = scenarios.color;
        List<Demand> demands = new ArrayList<>();
        for (int number : inTurn) {
            Spread spread = spreads.get(number);
            Object key = spread.isFree() && order.isShort(spread.marker) ? spread.marker : spread.key(color);
            if (demands.isEmpty() || !demands.get(demands.size() - 1).key.equals(key)) {
                demands.add(new Demand(scenarios, spread, key));
            }
            Demand demand = demands.get(demands.size() - 1);
            demand.spreads.add(number);
            demand.units += spread.units[color];
            for (int p = 0; p < demand.taker.length; p++) {
                if (demand.taker[p] < 0 && spread.takes(color, scenarios.rolls.pools.get(p))) {
                    demand.taker[p] = number;
                }
            }
        }
        return demands;
    }

    boolean takes(int pool) {
        return taker[pool] >= 0;
    }
}
