package org.cutorder.io.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;

/** A lay as every output shows it. Lays and markers are numbered from 1. */
public record LayRow(int number, Lay lay, int markerNumber, Marker marker, boolean locked) {
    public static List<LayRow> of(CutPlan plan) {
        Map<Marker, Integer> numbers = new HashMap<>();
        List<LayRow> rows = new ArrayList<>();
        for (int b = 0; b < plan.lays().size(); b++) {
            Marker marker = plan.marker(b);
            int number = numbers.computeIfAbsent(marker, any -> numbers.size() + 1);
            rows.add(new LayRow(b + 1, plan.lays().get(b), number, marker, plan.isLocked(b)));
        }
        return rows;
    }

    public String lengthSource() {
        return marker.isMeasured() ? "measured" : marker.length().signum() > 0 ? "estimated" : "unknown";
    }
}
