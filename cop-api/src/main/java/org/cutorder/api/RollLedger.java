package org.cutorder.api;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cutorder.api.internal.Values;

/** Adds up what lays take from each roll, and decides which leftovers go back to stock. */
final class RollLedger {
    private RollLedger() {}

    /** The opened rolls in order of first use. An id that the problem lacks is passed over. */
    static List<OpenedRoll> of(Problem problem, List<Lay> lays) {
        Fabric fabric = problem.constraints().fabric();
        Map<Roll, BigDecimal> taken = new LinkedHashMap<>();
        for (Lay lay : lays) {
            if (!lay.rolls().isEmpty()) {
                BigDecimal ply = problem.marker(lay).length().add(fabric.endLoss());
                for (RollUse use : lay.rolls()) {
                    fabric.roll(use.id())
                            .ifPresent(roll ->
                                    taken.merge(roll, ply.multiply(BigDecimal.valueOf(use.plies())), BigDecimal::add));
                }
            }
        }
        Map<Roll, BigDecimal> left = new LinkedHashMap<>();
        taken.forEach((roll, length) -> left.put(
                roll, Values.plain(roll.length().subtract(fabric.rollLoss()).subtract(length))));
        Set<Roll> kept = remnants(fabric, left);
        List<OpenedRoll> opened = new ArrayList<>();
        left.forEach((roll, rest) -> {
            BigDecimal back = kept.contains(roll) ? rest : BigDecimal.ZERO;
            BigDecimal waste = rest.max(BigDecimal.ZERO).subtract(back).add(fabric.rollLoss());
            opened.add(new OpenedRoll(
                    roll, Values.plain(taken.getOrDefault(roll, BigDecimal.ZERO)), rest, Values.plain(waste), back));
        });
        return List.copyOf(opened);
    }

    private static Set<Roll> remnants(Fabric fabric, Map<Roll, BigDecimal> left) {
        List<Map.Entry<Roll, BigDecimal>> longestFirst = new ArrayList<>(left.entrySet());
        longestFirst.sort(Map.Entry.comparingByValue(Comparator.reverseOrder()));
        Map<String, Integer> places = new HashMap<>();
        Set<Roll> kept = new HashSet<>();
        for (Map.Entry<Roll, BigDecimal> rest : longestFirst) {
            if (rest.getValue().compareTo(fabric.minRemnant()) >= 0
                    && places.merge(rest.getKey().color(), 1, Integer::sum) <= fabric.maxRemnants()) {
                kept.add(rest.getKey());
            }
        }
        return kept;
    }
}
