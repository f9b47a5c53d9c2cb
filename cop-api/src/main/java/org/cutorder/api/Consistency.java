package org.cutorder.api;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.cutorder.api.internal.Faults;

/** Checks that rules agree with each other, and with the shape of an order. */
final class Consistency {
    private static final String LIBRARY = Field.RULES + "/markerLibrary";
    static final String LOCKED = Field.RULES + "/lockedLays";

    private Consistency() {}

    static void check(Constraints rules) {
        Faults faults = new Faults();
        notAbove(faults, Rule.MIN_PLIES, rules.minPlies(), Rule.MAX_PLIES, rules.maxPlies());
        notAbove(faults, Rule.PLY_MULTIPLE, rules.plyMultiple(), Rule.MAX_PLIES, rules.maxPlies());
        OptionalInt leastOfColor = rules.houseRules().stream()
                .filter(MinPliesPerColor.class::isInstance)
                .mapToInt(rule -> ((MinPliesPerColor) rule).value())
                .findAny();
        notAbove(faults, Rule.MIN_PLIES_PER_COLOR, leastOfColor, Rule.MAX_PLIES, rules.maxPlies());
        notAbove(faults, Rule.MIN_GARMENTS, rules.minGarments(), Rule.MAX_GARMENTS, rules.maxGarments());
        withinLimit(faults, Rule.MIN_GARMENTS, rules.minGarments(), Limits.MAX_MARKER_GARMENTS, "garments in a marker");
        withinLimit(faults, Rule.MIN_PLIES, rules.minPlies(), Limits.MAX_GARMENTS, "plies in a lay");
        withinLimit(faults, Rule.PLY_MULTIPLE, rules.plyMultiple(), Limits.MAX_GARMENTS, "plies in a lay");
        faults.unless(
                !rules.libraryOnly() || !rules.markerLibrary().isEmpty(),
                LIBRARY,
                "library-empty",
                "libraryOnly is set and markerLibrary is empty; add markers or drop libraryOnly");
        if (!rules.libraryOnly() && rules.fabric().sizeLengths().isEmpty()) {
            needsNoLengths(faults, rules.maxMarkerLength().isEmpty(), "maxMarkerLength");
            needsNoLengths(faults, rules.estimator().isEmpty(), "estimator");
            needsNoLengths(
                    faults, rules.fabric().stock().isEmpty() || rules.fabric().listsRolls(), "fabric.stock");
            needsNoLengths(faults, rules.costs().perLengthByColor().isEmpty(), "costs.perLengthByColor");
            needsNoLengths(faults, rules.fabric().markerAllowance().signum() == 0, "fabric.markerAllowance");
        }
        RollConsistency.check(faults, rules);
        Set<String> ratios = new HashSet<>();
        for (int i = 0; i < rules.markerLibrary().size(); i++) {
            Marker marker = rules.markerLibrary().get(i);
            String ratio = Marker.identity(rules.fabric(), marker.ratio(), marker.width(), marker.group());
            faults.unless(
                    marker.isMeasured(),
                    LIBRARY + "/" + i,
                    "marker-not-measured",
                    "markerLibrary holds {marker}; make it with Marker.measured",
                    marker);
            faults.unless(
                    ratios.add(ratio),
                    LIBRARY + "/" + i,
                    "marker-repeated",
                    "markerLibrary holds ratio {marker} twice; keep one length",
                    ratio);
        }
        for (int i = 0; i < rules.lockedLays().size(); i++) {
            Lay lay = rules.lockedLays().get(i);
            faults.unless(
                    lay.markerGarments() > 0 && lay.totalPlies() > 0,
                    LOCKED + "/" + i,
                    "locked-lay-empty",
                    "locked lay {lay} cuts nothing; remove it",
                    i + 1);
        }
        faults.refuseAny();
    }

    static void check(Order order, Constraints rules) {
        Faults faults = new Faults();
        int sizes = order.sizes().size();
        int lengths = rules.fabric().sizeLengths().size();
        faults.unless(
                lengths == 0 || lengths == sizes,
                Field.FABRIC + "/sizeLengths",
                "not-one-a-size",
                "fabric.sizeLengths has {entries} entries for {sizes} sizes; give one for each size",
                lengths,
                sizes);
        rules.overcut().flatMap(Allowance::cells).ifPresent(cells -> fits(faults, order, cells, Rule.OVERCUT));
        rules.undercut().flatMap(Allowance::cells).ifPresent(cells -> fits(faults, order, cells, Rule.UNDERCUT));
        namesColors(faults, order, rules.fabric().stock().keySet(), "fabric.stock");
        namesColors(faults, order, rules.costs().perLengthByColor().keySet(), "costs.perLengthByColor");
        fits(faults, order, rules.lockedLays(), LOCKED, "locked lay");
        for (int i = 0; i < rules.markerLibrary().size(); i++) {
            int[] ratio = rules.markerLibrary().get(i).ratio();
            if (ratio.length != sizes) {
                faults.add(Notice.of(
                                "not-one-a-size",
                                "markerLibrary holds {ratio}, but the order has {sizes} sizes; give one entry a size",
                                ratio,
                                sizes)
                        .with("entries", ratio.length)
                        .at(LIBRARY + "/" + i + "/ratio"));
            }
        }
        RollConsistency.check(faults, order, rules);
        faults.refuseAny();
    }

    static void fits(Faults faults, Order order, List<Lay> lays, String path, String name) {
        new Field(path, "lays in a plan").withinLimit(lays.size(), Limits.MAX_LAYS);
        for (int i = 0; i < lays.size(); i++) {
            int sizes = lays.get(i).ratio().length;
            int colors = lays.get(i).plies().length;
            if (sizes != order.sizes().size() || colors != order.colors().size()) {
                faults.add(Notice.of(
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

    private static void fits(Faults faults, Order order, int[][] cells, Rule rule) {
        int columns = cells.length == 0 ? 0 : cells[0].length;
        faults.unless(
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

    private static void needsNoLengths(Faults faults, boolean unset, String key) {
        faults.unless(
                unset,
                Field.FABRIC + "/sizeLengths",
                "size-lengths-needed",
                "{key} needs fabric.sizeLengths; give the marker length that a garment of each size takes",
                key);
    }

    private static void namesColors(Faults faults, Order order, Set<String> colors, String key) {
        for (String color : colors) {
            faults.unless(
                    order.colors().contains(color),
                    path(key) + Field.step(color),
                    "color-unknown",
                    key + " names color \"{color}\", which the order lacks; use one of {colors}",
                    color,
                    order.colors());
        }
    }

    private static void notAbove(Faults faults, Rule lower, OptionalInt low, Rule upper, OptionalInt high) {
        faults.unless(
                low.orElse(1) <= high.orElse(Integer.MAX_VALUE),
                lower.path(),
                "rules-cross",
                "{rule} is {value}, above {otherRule} of {otherValue}; lower the one or raise the other",
                lower.key(),
                low.orElse(1),
                upper.key(),
                high.orElse(0));
    }

    private static void withinLimit(Faults faults, Rule rule, OptionalInt count, int limit, String what) {
        faults.attempt(
                () -> new Field(rule.path(), what + " (" + rule.key() + ")").withinLimit(count.orElse(1), limit));
    }
}
