package org.cutorder.api;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/** Checks that rules agree with each other, and with the shape of an order. */
final class Consistency {
    private static final String LIBRARY = Field.RULES + "/markerLibrary";
    static final String LOCKED = Field.RULES + "/lockedLays";

    private Consistency() {}

    static void check(Constraints rules) {
        Require require = new Require();
        notAbove(require, Rule.MIN_PLIES, rules.minPlies(), Rule.MAX_PLIES, rules.maxPlies());
        notAbove(require, Rule.PLY_MULTIPLE, rules.plyMultiple(), Rule.MAX_PLIES, rules.maxPlies());
        notAbove(require, Rule.MIN_GARMENTS, rules.minGarments(), Rule.MAX_GARMENTS, rules.maxGarments());
        withinLimit(
                require, Rule.MIN_GARMENTS, rules.minGarments(), Limits.MAX_MARKER_GARMENTS, "garments in a marker");
        withinLimit(require, Rule.MIN_PLIES, rules.minPlies(), Limits.MAX_GARMENTS, "plies in a lay");
        withinLimit(require, Rule.PLY_MULTIPLE, rules.plyMultiple(), Limits.MAX_GARMENTS, "plies in a lay");
        require.that(
                !rules.libraryOnly() || !rules.markerLibrary().isEmpty(),
                LIBRARY,
                "library-empty",
                "libraryOnly is set and markerLibrary is empty; add markers or drop libraryOnly");
        if (!rules.libraryOnly() && rules.fabric().sizeLengths().isEmpty()) {
            needsNoLengths(require, rules.maxMarkerLength().isEmpty(), "maxMarkerLength");
            needsNoLengths(
                    require, rules.fabric().stock().isEmpty() || rules.fabric().listsRolls(), "fabric.stock");
            needsNoLengths(require, rules.costs().perLengthByColor().isEmpty(), "costs.perLengthByColor");
            needsNoLengths(require, rules.fabric().markerAllowance().signum() == 0, "fabric.markerAllowance");
        }
        RollConsistency.check(require, rules);
        Set<String> ratios = new HashSet<>();
        for (int i = 0; i < rules.markerLibrary().size(); i++) {
            Marker marker = rules.markerLibrary().get(i);
            String ratio = Marker.identity(rules.fabric(), marker.ratio(), marker.width(), marker.group());
            require.that(
                    marker.isMeasured(),
                    LIBRARY + "/" + i,
                    "marker-not-measured",
                    "markerLibrary holds {marker}; make it with Marker.measured",
                    marker);
            require.that(
                    ratios.add(ratio),
                    LIBRARY + "/" + i,
                    "marker-repeated",
                    "markerLibrary holds ratio {marker} twice; keep one length",
                    ratio);
        }
        for (int i = 0; i < rules.lockedLays().size(); i++) {
            Lay lay = rules.lockedLays().get(i);
            require.that(
                    lay.markerGarments() > 0 && lay.totalPlies() > 0,
                    LOCKED + "/" + i,
                    "locked-lay-empty",
                    "locked lay {lay} cuts nothing; remove it",
                    i + 1);
        }
        require.done();
    }

    static void check(Order order, Constraints rules) {
        Require require = new Require();
        int sizes = order.sizes().size();
        int lengths = rules.fabric().sizeLengths().size();
        require.that(
                lengths == 0 || lengths == sizes,
                Field.FABRIC + "/sizeLengths",
                "not-one-a-size",
                "fabric.sizeLengths has {entries} entries for {sizes} sizes; give one a size",
                lengths,
                sizes);
        rules.overcut().flatMap(Allowance::cells).ifPresent(cells -> fits(require, order, cells, Rule.OVERCUT));
        rules.undercut().flatMap(Allowance::cells).ifPresent(cells -> fits(require, order, cells, Rule.UNDERCUT));
        namesColors(require, order, rules.fabric().stock().keySet(), "fabric.stock");
        namesColors(require, order, rules.costs().perLengthByColor().keySet(), "costs.perLengthByColor");
        fits(require, order, rules.lockedLays(), LOCKED, "locked lay");
        for (int i = 0; i < rules.markerLibrary().size(); i++) {
            int[] ratio = rules.markerLibrary().get(i).ratio();
            if (ratio.length != sizes) {
                require.add(Notice.of(
                                "not-one-a-size",
                                "markerLibrary holds {ratio}, but the order has {sizes} sizes; give one entry a size",
                                ratio,
                                sizes)
                        .with("entries", ratio.length)
                        .at(LIBRARY + "/" + i + "/ratio"));
            }
        }
        RollConsistency.check(require, order, rules);
        require.done();
    }

    static void fits(Require require, Order order, List<Lay> lays, String path, String name) {
        new Field(path, "lays in a plan").withinLimit(lays.size(), Limits.MAX_LAYS);
        for (int i = 0; i < lays.size(); i++) {
            int sizes = lays.get(i).ratio().length;
            int colors = lays.get(i).plies().length;
            if (sizes != order.sizes().size() || colors != order.colors().size()) {
                require.add(Notice.of(
                                "lay-shape",
                                name
                                        + " {lay} has {ratioEntries} ratio entries and {pliesEntries} plies entries; the order needs {sizes} (one a size) and {colors} (one a color)",
                                i + 1,
                                sizes,
                                colors,
                                order.sizes().size(),
                                order.colors().size())
                        .at(path + "/" + i));
            }
        }
    }

    private static void fits(Require require, Order order, int[][] cells, Rule rule) {
        int columns = cells.length == 0 ? 0 : cells[0].length;
        require.that(
                cells.length == order.colors().size()
                        && columns == order.sizes().size(),
                rule.path() + "/cells",
                "cells-shape",
                "{rule}.cells has {rows} rows of {columns}; the order needs {colors} rows (one a color) of {sizes} (one a size)",
                rule.key(),
                cells.length,
                columns,
                order.colors().size(),
                order.sizes().size());
    }

    private static String path(String dotted) {
        return Field.RULES + "/" + dotted.replace('.', '/');
    }

    private static void needsNoLengths(Require require, boolean unset, String key) {
        require.that(
                unset,
                Field.FABRIC + "/sizeLengths",
                "size-lengths-needed",
                "{key} needs fabric.sizeLengths; give the marker length that a garment of each size takes",
                key);
    }

    private static void namesColors(Require require, Order order, Set<String> colors, String key) {
        for (String color : colors) {
            require.that(
                    order.colors().contains(color),
                    path(key) + Field.step(color),
                    "color-unknown",
                    key + " names color \"{color}\", which the order lacks; use one of {colors}",
                    color,
                    order.colors());
        }
    }

    private static void notAbove(Require require, Rule lower, OptionalInt low, Rule upper, OptionalInt high) {
        require.that(
                low.orElse(1) <= high.orElse(Integer.MAX_VALUE),
                lower.path(),
                "rules-cross",
                "{rule} is {value}, above {otherRule} of {otherValue}; lower the one or raise the other",
                lower.key(),
                low.orElse(1),
                upper.key(),
                high.orElse(0));
    }

    private static void withinLimit(Require require, Rule rule, OptionalInt count, int limit, String what) {
        require.passing(
                () -> new Field(rule.path(), what + " (" + rule.key() + ")").withinLimit(count.orElse(1), limit));
    }
}
