package org.cutorder.core.rolls;

import java.util.ArrayList;
import java.util.List;

/** An allocation as a pattern for each roll. Immutable, and its arrays are shared. */
final class Patterns implements Allocation {
    /**
     * The {@link Spread#key} of each spread that has plies of the colour. The other fields number the spreads in this
     * order.
     */
    final List<List<Object>> keys;

    /** By roll: a spread, its units from that roll, the next spread, and so on. */
    final int[][] patterns;

    private final int[] units;
    private final double missing;
    private final double waste;
    private final double cost;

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

    @Override
    public int units(int spread) {
        return units[spread];
    }

    @Override
    public double missing() {
        return missing;
    }

    @Override
    public double waste() {
        return waste;
    }

    @Override
    public double cost() {
        return cost;
    }
}
