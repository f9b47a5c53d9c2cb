package org.cutorder.style;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.style.ledger.Ledger;

/**
 * Orders a fabric's lays by delivery. For each delivery in turn it picks few lays that complete it: always the one that
 * cuts most of what is still missing, and then drops any that the others make needless. The lays of one delivery keep
 * the planner's order, which holds colours and markers together.
 */
final class DeliveryOrder {
    /** With more lays times lays times cells than this, lays are picked in their own order and not by their gain. */
    private static final double MOST_WORK = 2e7;

    private final CutPlan plan;
    private final int sizes;
    private final List<Integer> waiting = new ArrayList<>();

    /** By cell, what the deliveries so far are owed less what the lays so far cut. */
    private final long[] missing;

    private DeliveryOrder(CutPlan plan) {
        this.plan = plan;
        sizes = plan.problem().sizeCount();
        missing = new long[plan.problem().colorCount() * sizes];
    }

    static CutPlan sorted(CutPlan plan, Owed owed) {
        DeliveryOrder order = new DeliveryOrder(plan);
        List<Integer> sorted = new ArrayList<>();
        IntStream.range(0, plan.lays().size()).forEach(b -> (plan.isLocked(b) ? sorted : order.waiting).add(b));
        Set<Integer> locked = IntStream.range(0, sorted.size()).boxed().collect(Collectors.toSet());
        sorted.forEach(b -> order.add(b, -1));
        for (long[] delivery : owed.garments) {
            Arrays.setAll(order.missing, cell -> order.missing[cell] + delivery[cell]);
            sorted.addAll(order.complete());
        }
        sorted.addAll(order.waiting);
        CutPlan.Builder copy = CutPlan.builder(
                        plan.problem(), sorted.stream().map(plan.lays()::get).toList())
                .locked(locked)
                .deviation(plan.overcut(), plan.undercut())
                .lowerBound(plan.lowerBound());
        plan.costBreakdown().forEach(copy::cost);
        plan.jobState()
                .ifPresent(state -> copy.jobState(
                        state instanceof Ledger ledger
                                ? new Ledger(
                                        ledger.mark(),
                                        ledger.revision(),
                                        ledger.cheapest(),
                                        ledger.numbers().reordered(sorted),
                                        ledger.facts(),
                                        ledger.changes(),
                                        ledger.tickets())
                                : state));
        // A broken rule names its lay by number.
        return plan.isValid() ? copy.build() : plan;
    }

    private void add(int index, int sign) {
        Lay lay = plan.lays().get(index);
        Arrays.setAll(missing, cell -> missing[cell] + (long) sign * lay.plies(cell / sizes) * lay.ratio(cell % sizes));
    }

    private long gain(int index) {
        Lay lay = plan.lays().get(index);
        long gain = 0;
        for (int c = 0; c < plan.problem().colorCount(); c++) {
            for (int s = 0; s < sizes && lay.plies(c) > 0; s++) {
                gain += Math.max(0, Math.min(missing[c * sizes + s], (long) lay.plies(c) * lay.ratio(s)));
            }
        }
        return gain;
    }

    private List<Integer> complete() {
        List<Integer> picked = new ArrayList<>();
        boolean byGain = (double) waiting.size() * waiting.size() * missing.length <= MOST_WORK;
        List<Integer> candidates = new ArrayList<>(waiting);
        while (!candidates.isEmpty()) {
            Integer next =
                    byGain ? Collections.max(candidates, Comparator.comparingLong(this::gain)) : candidates.get(0);
            candidates.remove(next);
            if (gain(next) > 0) {
                picked.add(next);
                add(next, -1);
            } else if (byGain) {
                break;
            }
        }
        Set<Integer> needed = new TreeSet<>();
        for (int lay : picked) {
            add(lay, 1);
            if (gain(lay) > 0) {
                add(lay, -1);
                needed.add(lay);
            }
        }
        waiting.removeAll(needed);
        return List.copyOf(needed);
    }
}
