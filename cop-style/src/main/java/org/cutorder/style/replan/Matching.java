package org.cutorder.style.replan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.cutorder.api.Problem;
import org.cutorder.api.internal.Shapes;
import org.cutorder.style.log.Lays;

/**
 * Finds the open lays of the plan that is followed among those of a new one, so that they keep their numbers and their
 * order. A lay is the same as long as it has its marker and one of its colours.
 */
final class Matching {
    /** What a change to a lay has to save, as a share of the cost of an average lay. */
    static final double DROPPED = 0.02;

    private static final double OTHER_PLIES = 0.005;
    private static final double OTHER_ROLLS = 0.002;

    /**
     * The new plan's lays with their numbers, or 0: those that were there before in their old order, and then the
     * others. Where rolls go to their ends, each lay counts on those before it, so they keep the new plan's order.
     */
    final List<Map.Entry<Integer, Lay>> lays = new ArrayList<>();

    /** What the changes have to save, in average lays. */
    final double upheaval;

    /** @param free the numbers of the lays that may change for nothing */
    Matching(Problem problem, Map<Integer, Lay> old, Set<Integer> free, List<Lay> fresh) {
        Map<Marker, List<Lay>> waiting = fresh.stream()
                .collect(Collectors.groupingBy(
                        problem::marker, LinkedHashMap::new, Collectors.toCollection(ArrayList::new)));
        Map<Integer, Lay> found = new HashMap<>();

        List<Lay> others = new ArrayList<>(fresh);
        List<BiPredicate<Lay, Lay>> passes = List.of(Matching::isSame, Matching::hasSamePlies, Matching::sharesAColor);
        for (BiPredicate<Lay, Lay> alike : passes) {
            for (Map.Entry<Integer, Lay> was : old.entrySet()) {
                List<Lay> rivals = waiting.getOrDefault(problem.marker(was.getValue()), new ArrayList<>());
                rivals.stream()
                        .filter(lay -> !found.containsKey(was.getKey()) && alike.test(was.getValue(), lay))
                        .min(Comparator.comparingLong(lay -> distance(was.getValue(), lay)))
                        .ifPresent(lay -> {
                            found.put(was.getKey(), lay);
                            rivals.remove(lay);
                            others.remove(lay);
                        });
            }
        }
        double sum = 0;
        for (Map.Entry<Integer, Lay> was : old.entrySet()) {
            Lay now = found.get(was.getKey());
            if (now == null) {
                sum += free.contains(was.getKey()) ? 0 : DROPPED;
            } else if (isSame(was.getValue(), now)) {
                lays.add(was);
            } else {
                sum += free.contains(was.getKey()) ? 0 : hasSamePlies(was.getValue(), now) ? OTHER_ROLLS : OTHER_PLIES;
                lays.add(Map.entry(
                        was.getKey(), Shapes.withRollsOf(Shapes.withPlies(was.getValue(), now.plies()), now)));
            }
        }
        upheaval = sum;
        others.forEach(lay -> lays.add(Map.entry(0, lay)));
        if (fresh.stream().anyMatch(lay -> !lay.rollsToEnd().isEmpty())) {
            Map<Lay, Integer> places = new HashMap<>();
            IntStream.range(0, fresh.size()).forEach(b -> places.putIfAbsent(fresh.get(b), b));
            lays.sort(Comparator.comparing(
                    lay -> places.getOrDefault(found.getOrDefault(lay.getKey(), lay.getValue()), 0)));
        }
    }

    /** In whatever order the rolls are, unless they go to their ends. */
    private static boolean isSame(Lay first, Lay second) {
        return hasSamePlies(first, second)
                && first.rollsToEnd().equals(second.rollsToEnd())
                && (first.rollsToEnd().isEmpty()
                        ? Lays.areAlike(first, second)
                        : first.rolls().equals(second.rolls()));
    }

    private static boolean hasSamePlies(Lay first, Lay second) {
        return Arrays.equals(first.plies(), second.plies());
    }

    private static boolean sharesAColor(Lay first, Lay second) {
        return IntStream.range(0, first.plies().length).anyMatch(c -> first.plies(c) > 0 && second.plies(c) > 0);
    }

    private static long distance(Lay first, Lay second) {
        return IntStream.range(0, first.plies().length)
                .mapToLong(c -> Math.abs(first.plies(c) - second.plies(c)))
                .sum();
    }
}
