package org.cutorder.style.deliveries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.internal.Figures;
import org.cutorder.core.floor.Spares;

/**
 * Orders a fabric's lays by delivery. For each delivery in turn it picks few lays that complete it: always the one that
 * cuts most of what is still missing, and then drops any that the others make needless. The lays of one delivery keep
 * the planner's order, which holds colours and markers together. Lays that are spread from end bits stay last.
 */
public final class DeliveryOrder {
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

    /** A plan's lays in another order, and the index that each had. */
    public record Sorted(CutPlan plan, List<Integer> indices) {}

    public static Sorted sorted(CutPlan plan, Owed owed) {
        DeliveryOrder order = new DeliveryOrder(plan);
        List<Integer> sorted = new ArrayList<>();
        IntStream.range(0, plan.lays().size()).forEach(b -> (plan.isLocked(b) ? sorted : order.waiting).add(b));
        Set<Integer> locked = IntStream.range(0, sorted.size()).boxed().collect(Collectors.toSet());
        sorted.forEach(b -> order.add(b, -1));
        List<Integer> ofEnds = order.takingEndBits();
        order.waiting.removeAll(ofEnds);
        for (long[] delivery : owed.garments) {
            Arrays.setAll(order.missing, cell -> order.missing[cell] + delivery[cell]);
            sorted.addAll(order.complete());
        }
        sorted.addAll(order.waiting);
        sorted.addAll(ofEnds);
        return new Sorted(
                Figures.of(plan, Spares.given(plan.problem(), order.inTurn(sorted), locked::contains))
                        .locked(locked)
                        .build(),
                sorted);
    }

    /** The waiting lays that go on with more than one open roll of a colour, where rolls go to their ends. */
    private List<Integer> takingEndBits() {
        Set<String> open = new HashSet<>();
        List<Integer> found = new ArrayList<>();
        for (int b = 0; b < plan.lays().size(); b++) {
            Lay lay = plan.lays().get(b);
            long again = lay.rollsToEnd().stream().filter(id -> !open.add(id)).count();
            if (!plan.isLocked(b)
                    && (plan.isProvisional(b)
                            || again
                                    > Arrays.stream(lay.plies())
                                            .filter(plies -> plies > 0)
                                            .count())) {
                found.add(b);
            }
        }
        return found;
    }

    /**
     * The lays at these indices. One that now comes before another with which it shares a roll leaves that its plies.
     */
    private List<Lay> inTurn(List<Integer> sorted) {
        Map<String, Integer> firstOfLater = new HashMap<>();
        Lay[] lays = new Lay[sorted.size()];
        for (int i = sorted.size() - 1; i >= 0; i--) {
            int index = sorted.get(i);
            Lay lay = plan.lays().get(index);
            lays[i] = lay.withRollsToEnd(lay.rollsToEnd().stream()
                    .filter(id -> firstOfLater.getOrDefault(id, index) >= index)
                    .collect(Collectors.toSet()));
            lay.rolls().forEach(use -> firstOfLater.merge(use.id(), index, Math::min));
        }
        return List.of(lays);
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
