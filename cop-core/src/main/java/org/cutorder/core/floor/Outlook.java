package org.cutorder.core.floor;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutorder.core.archive.Queue;
import org.cutorder.core.rolls.ColorRolls;

/**
 * What each demand knows of those after it: what its ends will be worth, and so which whole rolls suit it best. It is
 * worked out backwards from the demands' present worths, and is the same in every scenario.
 */
final class Outlook {
    final Tariff tariff;

    /** The longest piece that counts as an end bit. */
    final double reach;

    /** By demand and pool, the values of ends once that demand is met. */
    final EndValues[][] after;

    /** By demand, the rolls by what a unit from them is expected to cost. */
    final Queue[] rolls;

    final long work;

    Outlook(Scenarios scenarios, List<Demand> demands, Tariff tariff, double reach) {
        this.tariff = tariff;
        this.reach = reach;
        ColorRolls all = scenarios.rolls;
        after = new EndValues[demands.size()][];
        rolls = new Queue[demands.size()];
        EndValues[] values = new EndValues[all.pools.size()];
        Arrays.fill(values, new EndValues(tariff, reach));
        double[] savedLater = new double[all.count()];
        long steps = 0;
        for (int j = demands.size() - 1; j >= 0; j--) {
            Demand demand = demands.get(j);
            after[j] = values.clone();
            // Pools that the same demands take share their tables.
            Map<EndValues, Integer> firstPools = new HashMap<>();
            EndValues.Aim[] aims = new EndValues.Aim[values.length];
            for (int p = 0; p < values.length; p++) {
                if (demand.takes(p)) {
                    Integer first = firstPools.putIfAbsent(values[p], p);
                    aims[p] = first == null ? values[p].new Aim(demand.ticks) : aims[first];
                    values[p] = first == null ? values[p].before(demand) : values[first];
                }
            }
            rolls[j] = ranked(scenarios, demand, aims, savedLater);
            steps += 900L * firstPools.size() + 2L * all.count() + 22L * rolls[j].size();
        }
        work = steps;
    }

    /** @param savedLater by roll, the most that a later demand saves by having it; brought up to date */
    private Queue ranked(Scenarios scenarios, Demand demand, EndValues.Aim[] aims, double[] savedLater) {
        ColorRolls all = scenarios.rolls;
        Queue queue = new Queue(all.count());
        double opening = tariff.price() * all.loss + tariff.change();
        double markerError = demand.marker.ratio().exists ? 0 : scenarios.errors.marker();
        for (int r = 0; r < all.count(); r++) {
            double length = scenarios.expected[r];
            if (demand.takes(all.pool[r]) && length >= demand.ticks) {
                double units = Math.floor(length / demand.ticks);
                // A marker is nested before it is spread, and rolls are then chosen afresh. But no measured one will
                // fit as now.
                double deviation = scenarios.deviation[r] > 0 ? scenarios.deviation[r] : markerError * length;
                double cost = opening + aims[all.pool[r]].expectedCost(length, deviation);
                queue.add(r, (cost + savedLater[r]) / units);
                if (units <= demand.units) {
                    savedLater[r] = Math.max(savedLater[r], units * demand.worth - cost);
                }
            }
        }
        return queue;
    }
}
