package org.cutorder.style.ledger;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.cutorder.api.internal.Shapes;
import org.cutorder.style.fabrics.Names;

/**
 * The numbers of a fabric's lays and markers. Those of earlier revisions stay listed, so that none is given twice, and
 * so that a lay which was dropped can still be reported.
 *
 * @param lays the number of each of the plan's lays
 * @param markerOfLay for lay 1, 2 and so on, the number of its marker
 * @param markers marker 1, 2 and so on
 */
public record Numbers(List<Integer> lays, List<Integer> markerOfLay, List<Named> markers) {
    static final Numbers NONE = new Numbers(List.of(), List.of(), List.of());

    /** A marker's {@linkplain Shapes#of shape} and name. */
    public record Named(Lay shape, String name) {}

    /** Whether a lay has ever had this number. */
    public boolean has(int lay) {
        return lay >= 1 && lay <= markerOfLay.size();
    }

    /** The marker of the lay with this number. */
    public Named markerOf(int lay) {
        return markers.get(markerOfLay.get(lay - 1) - 1);
    }

    /** The same for an order that has so many sizes by now. */
    public Numbers padded(int sizes) {
        return new Numbers(
                lays,
                markerOfLay,
                markers.stream()
                        .map(marker -> new Named(Shapes.padded(marker.shape, sizes, 0), marker.name))
                        .toList());
    }

    /**
     * The numbers of the next revision.
     *
     * @param kept for each of its lays, the number that it has had, or 0
     */
    public Numbers next(CutPlan plan, List<Integer> kept, String markerPrefix) {
        List<Integer> numbers = new ArrayList<>(kept);
        List<Integer> ofLays = new ArrayList<>(markerOfLay);
        List<Named> all = new ArrayList<>(markers);
        Map<Lay, Integer> known = new HashMap<>();
        Set<String> names = new HashSet<>();
        for (int m = 0; m < all.size(); m++) {
            known.put(all.get(m).shape, m + 1);
            names.add(all.get(m).name.toLowerCase(Locale.ROOT));
        }
        for (int b = 0; b < numbers.size(); b++) {
            if (numbers.get(b) == 0) {
                Marker marker = plan.marker(b);
                ofLays.add(known.computeIfAbsent(Shapes.of(marker), shape -> {
                    int number = all.size() + 1;
                    String name = marker.name().map(Names::safe).orElse(markerPrefix + number);
                    all.add(new Named(shape, names.add(name.toLowerCase(Locale.ROOT)) ? name : name + "-M" + number));
                    return number;
                }));
                numbers.set(b, ofLays.size());
            }
        }
        return new Numbers(List.copyOf(numbers), List.copyOf(ofLays), List.copyOf(all));
    }

    /** The numbers for the same lays in another order, which is given by their present indices. */
    public Numbers reordered(List<Integer> indices) {
        return new Numbers(indices.stream().map(lays::get).toList(), markerOfLay, markers);
    }

    boolean fit(CutPlan plan) {
        return lays.size() == plan.lays().size()
                && Set.copyOf(lays).size() == lays.size()
                && markerOfLay.stream().allMatch(marker -> marker >= 1 && marker <= markers.size())
                && IntStream.range(0, lays.size())
                        .allMatch(b ->
                                has(lays.get(b)) && markerOf(lays.get(b)).shape.equals(Shapes.of(plan.marker(b))));
    }
}
