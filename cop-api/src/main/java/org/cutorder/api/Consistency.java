package org.cutorder.api;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;

/** Checks that rules agree with each other, and with the shape of an order. */
final class Consistency {
    private Consistency() {}

    static void check(Constraints rules) {
        notAbove("minPlies", rules.minPlies(), "maxPlies", rules.maxPlies());
        notAbove("plyMultiple", rules.plyMultiple(), "maxPlies", rules.maxPlies());
        notAbove("minGarments", rules.minGarments(), "maxGarments", rules.maxGarments());
        Require.withinLimit(
                rules.minGarments().orElse(1), Limits.MAX_MARKER_GARMENTS, "garments in a marker (minGarments)");
        Require.withinLimit(rules.minPlies().orElse(1), Limits.MAX_GARMENTS, "plies in a lay (minPlies)");
        Require.withinLimit(rules.plyMultiple().orElse(1), Limits.MAX_GARMENTS, "plies in a lay (plyMultiple)");
        Require.that(
                !rules.libraryOnly() || !rules.markerLibrary().isEmpty(),
                "libraryOnly is set and markerLibrary is empty; add markers or drop libraryOnly");
        boolean lengthsKnown =
                rules.libraryOnly() || !rules.fabric().sizeLengths().isEmpty();
        String remedy = "%s needs fabric.sizeLengths; give the marker length that a garment of each size takes";
        Require.that(lengthsKnown || rules.maxMarkerLength().isEmpty(), remedy, "maxMarkerLength");
        Require.that(lengthsKnown || rules.fabric().stock().isEmpty(), remedy, "fabric.stock");
        Require.that(lengthsKnown || rules.costs().perLengthByColor().isEmpty(), remedy, "costs.perLengthByColor");
        Require.that(lengthsKnown || rules.fabric().markerAllowance().signum() == 0, remedy, "fabric.markerAllowance");
        RollConsistency.check(rules);
        Set<String> ratios = new HashSet<>();
        for (Marker marker : rules.markerLibrary()) {
            String ratio = Marker.identity(rules.fabric(), marker.ratio(), marker.width(), marker.group());
            Require.that(marker.isMeasured(), "markerLibrary holds %s; make it with Marker.measured", marker);
            Require.that(ratios.add(ratio), "markerLibrary holds ratio %s twice; keep one length", ratio);
        }
        for (Lay lay : rules.lockedLays()) {
            Require.that(
                    lay.markerGarments() > 0 && lay.totalPlies() > 0, "locked lay %s cuts nothing; remove it", lay);
        }
    }

    static void check(Order order, Constraints rules) {
        int sizes = order.sizes().size();
        int lengths = rules.fabric().sizeLengths().size();
        Require.that(
                lengths == 0 || lengths == sizes,
                "fabric.sizeLengths has %d entries for %d sizes; give one a size",
                lengths,
                sizes);
        rules.overcut().flatMap(Allowance::cells).ifPresent(cells -> fits(order, cells, "overcut"));
        rules.undercut().flatMap(Allowance::cells).ifPresent(cells -> fits(order, cells, "undercut"));
        namesColors(order, rules.fabric().stock().keySet(), "fabric.stock");
        namesColors(order, rules.costs().perLengthByColor().keySet(), "costs.perLengthByColor");
        fits(order, rules.lockedLays(), "locked lay");
        for (Marker marker : rules.markerLibrary()) {
            Require.that(
                    marker.ratio().length == sizes,
                    "markerLibrary holds %s, but the order has %d sizes; give one entry a size",
                    marker,
                    sizes);
        }
    }

    static void fits(Order order, List<Lay> lays, String name) {
        Require.withinLimit(lays.size(), Limits.MAX_LAYS, "lays in a plan");
        for (int i = 0; i < lays.size(); i++) {
            int sizes = lays.get(i).ratio().length;
            int colors = lays.get(i).plies().length;
            if (sizes != order.sizes().size() || colors != order.colors().size()) {
                throw new IllegalArgumentException(String.format(
                        Locale.ROOT,
                        "%s %d has %d ratio entries and %d plies entries; the order needs %d (one a size) and %d (one a color)",
                        name,
                        i + 1,
                        sizes,
                        colors,
                        order.sizes().size(),
                        order.colors().size()));
            }
        }
    }

    private static void fits(Order order, int[][] cells, String name) {
        int columns = cells.length == 0 ? 0 : cells[0].length;
        Require.that(
                cells.length == order.colors().size()
                        && columns == order.sizes().size(),
                "%s.cells has %d rows of %d; the order needs %d rows (one a color) of %d (one a size)",
                name,
                cells.length,
                columns,
                order.colors().size(),
                order.sizes().size());
    }

    private static void namesColors(Order order, Set<String> colors, String name) {
        for (String color : colors) {
            Require.that(
                    order.colors().contains(color),
                    "%s names color \"%s\", which the order lacks; use one of %s",
                    name,
                    color,
                    order.colors());
        }
    }

    private static void notAbove(String lowName, OptionalInt low, String highName, OptionalInt high) {
        Require.that(
                low.orElse(1) <= high.orElse(Integer.MAX_VALUE),
                "%s is %d, above %s of %d; lower the one or raise the other",
                lowName,
                low.orElse(1),
                highName,
                high.orElse(0));
    }
}
