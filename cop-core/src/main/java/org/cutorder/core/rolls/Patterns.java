package org.cutorder.core.rolls;

import java.util.ArrayList;
import java.util.List;

/** An allocation as a pattern for each roll. Immutable, and its arrays are shared. */
final class Patterns extends Allocation {
    /**
     * The {@link Spread#key} of each spread that has plies of the colour. The other fields number the spreads in this
     * order.
     */
    final List<List<Object>> keys;

    /** By roll: a spread, its units from that roll, the next spread, and so on. */
    final int[][] patterns;

    /** By spread, the prices of its own quota and of its family's, from which the next allocation can start. */
    final double[][] prices;

    Patterns(RollLoads loads, double[][] prices, double waste) {
        super(
                loads.quotas.filled(),
                loads.missing(),
                waste,
                loads.rolls.price * waste + loads.rolls.perChange * loads.changes());
        this.prices = prices;
        keys = loads.keys;
        patterns = loads.patterns.clone();
    }

    @Override
    public List<Take> takes() {
        List<Take> takes = new ArrayList<>();
        for (int r = 0; r < patterns.length; r++) {
            for (int k = 0; k < patterns[r].length; k += 2) {
                takes.add(new Take(patterns[r][k], r, patterns[r][k + 1]));
            }
        }
        return takes;
    }
}
