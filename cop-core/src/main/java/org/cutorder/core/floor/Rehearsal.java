package org.cutorder.core.floor;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cutorder.core.archive.Queue;
import org.cutorder.core.rolls.Allocation;
import org.cutorder.core.rolls.ColorRolls;
import org.jspecify.annotations.Nullable;

/**
 * Spreads one colour's plies in each of its {@link Scenarios}, to find the rolls to print and what they will cost. One
 * object serves one allocation.
 *
 * <p>Each round teaches it what a ply of each marker is worth, and so what end bits are worth and where to aim them in
 * the next round.
 */
final class Rehearsal {
    /** A round spreads so many scenarios, and moves the worths this far towards what it saw. */
    private static final int TAUGHT_BY = 2;

    private static final double LEARNING = 0.5;

    /** It gives up when it is so many remedies over the ceiling: after a round, and at first in the last pass. */
    private static final double ROUGH = 0.7;

    private static final double FINE = 1.5;

    /** An end bit may be this much longer than the longest ply. */
    private static final double REACH = 1.1;

    /** The {@link Reserve} is fitted at most so often, to leave this share of that length. */
    private static final int REFITS = 3;

    private static final double MARGIN = 0.5;

    /** Plies that a shade cannot give cost this share of their fabric, beside the remedy. */
    private static final double SHORTFALL = 0.25;

    private final Scenarios own;
    private final ColorRolls rolls;
    private final List<Demand> demands;
    private final @Nullable FloorAllocation earlier;
    private final double reach;
    private final Tariff tariff;
    private final Rollout rollout;

    /** By demand, the sum of its margins in the scenarios that are {@link #taught}. */
    private final double[] margins;

    private int taught;
    private BitSet reserve;
    private long work;

    /** Of the printed scenario: its takes, the ticks that it lacks, and its {@link #leftovers}. */
    private List<Allocation.Take> takes = List.of();

    private double missing;
    private double[] printed;

    Rehearsal(Scenarios own, List<Demand> demands, @Nullable FloorAllocation earlier, BitSet reserve) {
        this.own = own;
        this.demands = demands;
        this.earlier = earlier;
        this.reserve = reserve;
        rolls = own.rolls;
        double longest =
                demands.stream().mapToDouble(demand -> demand.marker.ticks()).reduce(own.longestGiven, Math::max);
        reach = REACH * longest;
        tariff = Tariff.of(own, longest);
        for (Demand demand : demands) {
            Double known = earlier == null ? null : earlier.worths.get(demand.key);
            demand.worth = known == null ? tariff.usual() * demand.ticks : known;
        }
        rollout = new Rollout(own, demands);
        margins = new double[demands.size()];
        printed = new double[rolls.pools.size() + 1];
    }

    long work() {
        return work + rollout.work;
    }

    /** Null if it looks like costing more than the ceiling. */
    @Nullable
    FloorAllocation run(int rounds, double ceiling) {
        for (int round = 0; round < rounds; round++) {
            Outlook outlook = outlook();
            if (round == 0 && Reserve.applies(rolls)) {
                print(outlook);
            }
            double over = 0;
            int count = Math.min(own.count, TAUGHT_BY);
            for (int i = 0; i < count; i++) {
                int scenario = 1 + (round + i * own.count / TAUGHT_BY + own.count / 4) % own.count;
                spread(scenario, outlook);
                over += earlier == null ? 0 : cost(scenario) - earlier.costs[scenario - 1];
            }
            if (isHopeless(over / count, ceiling, ROUGH)) {
                return null;
            }
            learn();
        }
        Outlook outlook = outlook();
        if (Reserve.applies(rolls)) {
            print(outlook);
        }
        double[] costs = new double[own.count];
        double waste = 0;
        double over = 0;
        Map<Integer, BitSet> ranOut = new HashMap<>();
        for (int s = 1; s <= own.count; s++) {
            spread(s, outlook);
            noteLacks(s, outlook, ranOut);
            waste += waste() / own.count;
            costs[s - 1] = cost(s);
            over += earlier == null ? 0 : costs[s - 1] - earlier.costs[s - 1];
            if (isHopeless(over / s, ceiling, FINE * (own.count - s) / s / own.count)) {
                return null;
            }
        }
        if (!Reserve.applies(rolls)) {
            print(outlook);
        }
        learn();
        return new FloorAllocation(demands, takes, missing, reserve, costs, waste, ranOut);
    }

    /** Whether a cost so far above the earlier one, in the same scenarios, is over the ceiling by so many remedies. */
    private boolean isHopeless(double over, double ceiling, double doubt) {
        return earlier != null && earlier.cost + over > ceiling + doubt * tariff.remedy();
    }

    private double cost(int scenario) {
        return rolls.price * waste() + rolls.perChange * changes() + (rolls.price > 0 ? shortfall(scenario) : 0);
    }

    private Outlook outlook() {
        Outlook outlook = new Outlook(own, demands, tariff, reach);
        work += outlook.work;
        return outlook;
    }

    private void spread(int scenario, Outlook outlook) {
        rollout.run(scenario, outlook, reserve);
        Arrays.setAll(margins, j -> margins[j] + rollout.margin[j]);
        taught++;
    }

    private void learn() {
        for (int j = 0; j < margins.length; j++) {
            demands.get(j).worth += LEARNING * (margins[j] / taught - demands.get(j).worth);
        }
        Arrays.fill(margins, 0);
        taught = 0;
    }

    private void print(Outlook outlook) {
        rollout.run(Scenarios.PRINTED, outlook, reserve);
        for (int refit = 0; refit < REFITS && Reserve.applies(rolls); refit++) {
            BitSet next = Reserve.refitted(own, rollout, reserve, reach, MARGIN * reach);
            work += 1000 + 60L * rolls.count();
            if (next.equals(reserve)) {
                break;
            }
            reserve = next;
            rollout.run(Scenarios.PRINTED, outlook, reserve);
        }
        takes = List.copyOf(rollout.takes);
        missing = lacking();
        printed = leftovers();
    }

    private double lacking() {
        double ticks = 0;
        for (int j = 0; j < demands.size(); j++) {
            ticks += rollout.lacking[j] * demands.get(j).marker.ticks();
        }
        return ticks;
    }

    private void noteLacks(int scenario, Outlook outlook, Map<Integer, BitSet> ranOut) {
        if (own.missing[scenario] > 0 && rollout.opened == rolls.count()) {
            ranOut.computeIfAbsent(FloorAllocation.ALL_ROLLS, any -> new BitSet())
                    .set(scenario);
        }
        for (int j = 0; j < demands.size(); j++) {
            Queue suiting = outlook.rolls[j];
            if (rollout.lacking[j] > 0
                    && IntStream.range(0, suiting.size()).allMatch(rank -> rollout.open[suiting.item(rank)])) {
                ranOut.computeIfAbsent(demands.get(j).spreads.get(0), any -> new BitSet())
                        .set(scenario);
            }
        }
    }

    /** By pool, the fabric in long leftovers that do not go back to stock; and last, that of the other waste. */
    private double[] leftovers() {
        double[] lengths = new double[rolls.pools.size() + 1];
        BitSet remnants = rollout.remnants();
        for (int i = 0; i < rollout.opened; i++) {
            int roll = rollout.pieces[i];
            double left = remnants.get(roll) ? 0 : rollout.left[roll];
            lengths[left > reach ? rolls.pool[roll] : lengths.length - 1] += left;
        }
        lengths[lengths.length - 1] += rollout.opened * rolls.loss;
        return lengths;
    }

    /** A long leftover that was not in the printed plan would be used up by planning again. */
    private double waste() {
        double[] lengths = leftovers();
        double waste = lengths[lengths.length - 1];
        double unplanned = 0;
        for (int p = 0; p < lengths.length - 1; p++) {
            waste += lengths[p];
            unplanned += Math.max(0, lengths[p] - printed[p] - tariff.remedy() / tariff.price());
        }
        return waste - (rolls.maxRemnants > 0 ? unplanned : 0);
    }

    /** A roll at which one lay of a spread ends and the next begins is mounted twice. */
    private int changes() {
        int changes = rollout.changes;
        for (Demand demand : demands) {
            changes += (demand.units - 1) / Math.max(1, own.model.lays.highest);
        }
        return changes;
    }

    /** The price of making up for the plies that a scenario lacks, beyond those that the printed one does. */
    private double shortfall(int scenario) {
        double ticks = own.missing[scenario] + lacking() - missing;
        return ticks > 0 ? tariff.remedy() * Math.min(1, ticks / reach) + SHORTFALL * tariff.price() * ticks : 0;
    }
}
