package org.cutorder.core.rules;

import java.util.Arrays;
import java.util.OptionalInt;
import org.cutorder.api.Constraints;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.cutorder.api.Problem;
import org.cutorder.api.Rule;

/** Checks the rules that concern a single lay and its marker. */
public final class LayRules {
    private LayRules() {}

    /**
     * Checks one lay.
     *
     * @param remainder whether it is one of those that may be lower than the minimum
     */
    public static void check(Problem problem, int index, Lay lay, Marker marker, boolean remainder, Violations broken) {
        Constraints rules = problem.constraints();
        int number = index + 1;
        int multiple = rules.plyMultiple().orElse(1);
        int colors = 0;
        for (int c = 0; c < problem.colorCount(); c++) {
            int plies = lay.plies(c);
            String color = problem.order().colors().get(c);
            colors += plies > 0 ? 1 : 0;
            if (plies % multiple != 0) {
                broken.add(
                        Rule.PLY_MULTIPLE,
                        1,
                        () -> Violations.format(
                                "lay %d has %,d plies of %s; plyMultiple is %,d", number, plies, color, multiple));
            }
        }
        int sizes = 0;
        int mostOfOneSize = 0;
        for (int s = 0; s < problem.sizeCount(); s++) {
            sizes += lay.ratio(s) > 0 ? 1 : 0;
            mostOfOneSize = Math.max(mostOfOneSize, lay.ratio(s));
        }
        broken.atLeast(
                Rule.MIN_PLIES, remainder ? OptionalInt.empty() : rules.minPlies(), lay.totalPlies(), number, "plies");
        broken.atMost(Rule.MAX_PLIES, rules.maxPlies(), lay.totalPlies(), number, "plies");
        broken.atMost(Rule.MAX_COLORS_PER_LAY, rules.maxColorsPerLay(), colors, number, "colors");
        broken.atMost(
                Rule.MAX_PER_SIZE, rules.maxPerSize(), mostOfOneSize, number, "garments of one size in its marker");
        broken.atLeast(Rule.MIN_GARMENTS, rules.minGarments(), lay.markerGarments(), number, "garments in its marker");
        broken.atMost(Rule.MAX_GARMENTS, rules.maxGarments(), lay.markerGarments(), number, "garments in its marker");
        broken.atMost(Rule.MAX_SIZES_PER_MARKER, rules.maxSizesPerMarker(), sizes, number, "sizes in its marker");
        rules.maxMarkerLength()
                .filter(limit -> marker.length().compareTo(limit) > 0)
                .ifPresent(limit -> broken.add(
                        Rule.MAX_MARKER_LENGTH,
                        marker.length().subtract(limit).doubleValue(),
                        () -> Violations.format(
                                "lay %d has a marker of length %s; maxMarkerLength is %s",
                                number, marker.length().toPlainString(), limit.toPlainString())));
        if (rules.libraryOnly() && !marker.isMeasured()) {
            broken.add(
                    Rule.LIBRARY_ONLY,
                    1,
                    () -> Violations.format(
                            "lay %d has ratio %s, which is not in the library%s; libraryOnly is set",
                            number,
                            Arrays.toString(lay.ratio()),
                            marker.width().isPresent() || marker.group().isPresent()
                                    ? " for its width and group"
                                    : ""));
        }
    }
}
