package org.cutorder.core.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.api.Marker;
import org.cutorder.api.internal.Figures;
import org.cutorder.core.floor.Spares;

/**
 * Puts a plan's lays in an order fit to cut in. Locked lays stay in front.
 *
 * <p>Where lays have one colour or a few, a colour's lays stand together, so that its rolls are fetched once, and each
 * colour starts with the marker on which the last one ended. Where most lays have most colours that would gain nothing,
 * and a marker's lays stay together instead. Of the two orders it takes that with fewer changes.
 *
 * <p>Where rolls go to their ends, each lay counts on what the earlier ones leave. A colour's lays then keep their
 * order, and the provisional ones come last.
 */
final class CuttingOrder {
    /** Fetching a colour again is more work than laying out a marker again. */
    private static final int COLOR_CHANGE = 2;

    private record Entry(Lay lay, int marker, int firstColor, int lastColor, boolean provisional) {}

    private CuttingOrder() {}

    static CutPlan sorted(CutPlan plan) {
        Map<Marker, Integer> markers = new HashMap<>();
        List<Lay> lays = new ArrayList<>();
        List<Entry> entries = new ArrayList<>();
        for (int b = 0; b < plan.lays().size(); b++) {
            Lay lay = plan.lays().get(b);
            int[] colors = IntStream.range(0, plan.problem().colorCount())
                    .filter(c -> lay.plies(c) > 0)
                    .toArray();
            if (plan.isLocked(b)) {
                lays.add(lay);
            } else {
                entries.add(new Entry(
                        lay,
                        markers.computeIfAbsent(plan.marker(b), any -> markers.size()),
                        colors[0],
                        colors[colors.length - 1],
                        plan.isProvisional(b)));
            }
        }
        Set<Integer> locked = IntStream.range(0, lays.size()).boxed().collect(Collectors.toSet());
        List<Entry> byMarker = entries.stream()
                .sorted(Comparator.comparingInt(Entry::marker).thenComparingInt(Entry::firstColor))
                .toList();
        List<Entry> byColor = byColor(byMarker);
        int colors = plan.problem().colorCount();
        boolean toEnds =
                entries.stream().anyMatch(entry -> !entry.lay().rollsToEnd().isEmpty());
        (toEnds ? firmFirst(entries) : changes(byColor, colors) < changes(byMarker, colors) ? byColor : byMarker)
                .forEach(entry -> lays.add(entry.lay()));
        Set<Lay> stated = new HashSet<>(plan.problem().constraints().lockedLays());
        return Figures.of(
                        plan,
                        Spares.given(plan.problem(), lays, b -> locked.contains(b) && stated.contains(lays.get(b))))
                .locked(locked)
                .build();
    }

    private static List<Entry> firmFirst(List<Entry> entries) {
        boolean unmixed = entries.stream().allMatch(entry -> entry.firstColor() == entry.lastColor());
        return entries.stream()
                .sorted(Comparator.comparing(Entry::provisional)
                        .thenComparingInt(entry -> unmixed ? entry.firstColor() : 0))
                .toList();
    }

    private static List<Entry> byColor(List<Entry> byMarker) {
        List<Entry> sorted = new ArrayList<>();
        for (List<Entry> group : byMarker.stream()
                .collect(Collectors.groupingBy(
                        entry -> entry.firstColor() * Limits.MAX_COLORS + entry.lastColor(),
                        TreeMap::new,
                        Collectors.toList()))
                .values()) {
            int last = sorted.isEmpty() ? -1 : sorted.get(sorted.size() - 1).marker();
            group.stream()
                    .sorted(Comparator.comparing(entry -> entry.marker() != last))
                    .forEach(sorted::add);
        }
        return sorted;
    }

    private static long changes(List<Entry> entries, int colors) {
        long changes = 0;
        for (int i = 1; i < entries.size(); i++) {
            changes += entries.get(i).marker() == entries.get(i - 1).marker() ? 0 : 1;
            for (int c = 0; c < colors; c++) {
                changes += entries.get(i).lay().plies(c) > 0
                                && entries.get(i - 1).lay().plies(c) == 0
                        ? COLOR_CHANGE
                        : 0;
            }
        }
        return changes;
    }
}
