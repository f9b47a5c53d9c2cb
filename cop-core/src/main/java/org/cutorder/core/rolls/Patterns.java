package org.cutorder.core.rolls;

import java.util.List;

/** The rolls of one colour's plies. Immutable, and its arrays are shared. */
final class Patterns {
    /**
     * The {@link Spread#key} of each spread that has plies of the colour. The other fields number the spreads in this
     * order.
     */
    final List<List<Object>> keys;

    /** By roll: a spread, its units from that roll, the next spread, and so on. */
    final int[][] patterns;

    /** By spread: its units, with those that no roll had room for. */
    final int[] units;

    /** The ticks of the units that have no roll. */
    final double missing;

    /** The ticks of roll loss and of the leftovers that do not go back to stock. */
    final double waste;

    /** The price of the waste and of the roll changes. */
    final double cost;

    /** By spread, the prices of its own quota and of its family's, from which the next allocation can start. */
    final double[][] prices;

    Patterns(RollLoads loads, double[][] prices) {
        this.prices = prices;
        keys = loads.keys;
        patterns = loads.patterns.clone();
        Quotas quotas = loads.quotas;
        int[] counts = quotas.count.clone();
        units = new int[keys.size()];
        double lacking = 0;
        for (int j = 0; j < units.length; j++) {
            int more = Math.max(
                    0, Math.min(quotas.high[j] - counts[j], quotas.high[quotas.family[j]] - counts[quotas.family[j]]));
            counts[quotas.family[j]] += more;
            units[j] = counts[j] + more;
            lacking += more * loads.ticks[j];
        }
        missing = lacking;
        waste = loads.waste();
        cost = loads.rolls.price * waste + loads.rolls.perChange * loads.changes();
    }
}
