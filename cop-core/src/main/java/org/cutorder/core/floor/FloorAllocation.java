package org.cutorder.core.floor;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutorder.core.rolls.Allocation;

/** The rolls that are printed for one colour's plies, with the waste and the cost that are to be expected of them. */
final class FloorAllocation extends Allocation {
    /** In {@link #ranOut}, stands for the lays that state their rolls. */
    static final int ALL_ROLLS = -1;

    /** By spread, the scenarios in which it lacked plies and had no roll left to open. */
    final Map<Integer, BitSet> ranOut;

    /** By {@link Demand#key}, from which the next allocation can start. */
    final Map<Object, Double> worths = new HashMap<>();

    final BitSet reserve;

    /** By scenario, without the printed one. */
    final double[] costs;

    private final List<Take> takes;

    FloorAllocation(
            List<Demand> demands,
            List<Take> takes,
            double missing,
            BitSet reserve,
            double[] costs,
            double waste,
            Map<Integer, BitSet> ranOut) {
        super(
                new int
                        [demands.stream()
                                .mapToInt(demand -> demand.spreads.size())
                                .sum()],
                missing,
                waste,
                Arrays.stream(costs).reduce(0, Double::sum) / costs.length);
        this.ranOut = ranOut;
        this.takes = takes;
        this.reserve = reserve;
        this.costs = costs;
        takes.forEach(take -> units[take.spread()] += take.units());
        for (Demand demand : demands) {
            int given =
                    demand.spreads.stream().mapToInt(spread -> units[spread]).sum();
            units[demand.spreads.get(0)] += demand.units - given;
            worths.put(demand.key, demand.worth);
        }
    }

    @Override
    public List<Take> takes() {
        return takes;
    }
}
