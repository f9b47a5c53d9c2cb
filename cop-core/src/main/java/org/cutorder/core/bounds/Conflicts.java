package org.cutorder.core.bounds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Limits;
import org.cutorder.api.Order;
import org.cutorder.api.Rule;
import org.cutorder.api.Violation;
import org.cutorder.core.model.Model;
import org.cutorder.core.rules.MarkerRules;

/** Finds rules that no plan can obey, and words each with its numbers. It never calls a solvable problem impossible. */
public final class Conflicts {
    private static final Set<Rule> ONLY_GET_WORSE =
            EnumSet.of(Rule.OVERCUT, Rule.MAX_LAYS, Rule.MAX_MARKERS, Rule.STOCK);

    private final Model model;
    private final Bounds bounds;
    private final Constraints rules;
    private final Order order;
    private final List<Violation> found = new ArrayList<>();

    private Conflicts(Model model, Bounds bounds) {
        this.model = model;
        this.bounds = bounds;
        rules = model.problem.constraints();
        order = model.problem.order();
    }

    /**
     * The conflicts of a problem whose locked lays alone make the plan {@code lockedOnly}; none if nothing is proved.
     */
    public static List<Violation> find(Model model, Bounds bounds, CutPlan lockedOnly) {
        Conflicts conflicts = new Conflicts(model, bounds);
        List<Runnable> checks = List.of(
                () -> conflicts.found.addAll(ofLocked(lockedOnly)),
                conflicts::checkLay,
                conflicts::checkCells,
                conflicts::checkCapacity);
        for (int i = 0; i < checks.size() && !lockedOnly.isValid() && conflicts.found.isEmpty(); i++) {
            checks.get(i).run();
        }
        return conflicts.found;
    }

    /** The conflict of a problem that a complete search found no plan for. */
    public static List<Violation> exhausted(CutPlan closest) {
        Violation broken = closest.violations().get(0);
        return List.of(new Violation(
                broken.rule(),
                broken.excess(),
                "every possible plan breaks a rule; in the closest, " + broken.message()));
    }

    /** The rules that the locked lays break already, and that more lays could only break further. */
    public static List<Violation> ofLocked(CutPlan lockedOnly) {
        return lockedOnly.violations().stream()
                .filter(broken -> ONLY_GET_WORSE.contains(broken.rule()))
                .map(broken -> new Violation(
                        broken.rule(), broken.excess(), "with the locked lays alone, " + broken.message()))
                .toList();
    }

    private void checkLay() {
        if (model.minUnits > model.maxUnits) {
            add(
                    Rule.PLY_MULTIPLE,
                    1,
                    "no multiple of plyMultiple %,d lies between minPlies %,d and maxPlies %,d",
                    model.step,
                    rules.minPlies().orElse(1),
                    rules.maxPlies().orElse(Limits.MAX_GARMENTS));
        }
        MarkerRules markers = model.markers;
        if (markers.capacity > 0) {
            return;
        }
        if (markers.libraryOnly) {
            add(
                    Rule.LIBRARY_ONLY,
                    1,
                    "each of the library's %,d markers breaks a rule for markers; libraryOnly is set",
                    rules.markerLibrary().size());
        } else if (markers.maxGarments == 0) {
            add(
                    Rule.MAX_MARKER_LENGTH,
                    1,
                    "the shortest garment takes %s; maxMarkerLength is %s",
                    Collections.min(rules.fabric().sizeLengths())
                            .add(rules.fabric().markerAllowance())
                            .toPlainString(),
                    rules.maxMarkerLength().orElseThrow().toPlainString());
        } else {
            add(
                    Rule.MIN_GARMENTS,
                    markers.minGarments - markers.maxGarments,
                    "the other rules let a marker hold at most %,d garments; minGarments is %,d",
                    markers.maxGarments,
                    markers.minGarments);
        }
    }

    private void checkCells() {
        for (int c = 0; c < model.colors; c++) {
            for (int s = 0; s < model.sizes; s++) {
                if (Math.min(bounds.shortBy(c, s), bounds.overBy(c, s)) == Model.UNLIMITED) {
                    addCell(c, s);
                    return;
                }
            }
        }
        if (bounds.leastError() > model.allowedError) {
            add(
                    Rule.MAX_ERROR_RATE,
                    (double) (bounds.leastError() - model.allowedError),
                    "the least error that plyMultiple, minPlies, the markers and any locked lays permit is %,d garments; maxErrorRate allows %,d",
                    bounds.leastError(),
                    model.allowedError);
        }
    }

    private void addCell(int color, int size) {
        int need = model.need[color][size];
        String cell = String.format(
                Locale.ROOT,
                "%s %s needs %,d garments",
                order.colors().get(color),
                order.sizes().get(size),
                need);
        if (model.markers.sizeCapacity[size] == 0) {
            Rule rule = model.markers.libraryOnly ? Rule.LIBRARY_ONLY : Rule.MAX_MARKER_LENGTH;
            add(rule, need, "%s, but no marker that %s permits holds that size", cell, rule.key());
            return;
        }
        boolean tooFew = need < bounds.smallestCut() && model.minUnits > 1 && model.maxColors == 1;
        add(
                tooFew ? Rule.MIN_PLIES : Rule.PLY_MULTIPLE,
                1,
                "%s (at most %,d under or %,d over), but %s",
                cell,
                model.under[color][size],
                model.over[color][size],
                tooFew
                        ? "minPlies makes a lay cut at least " + bounds.smallestCut()
                        : "plyMultiple cuts them in multiples of " + model.step);
    }

    private void checkCapacity() {
        CapacityBound.Needs needs = bounds.needs(model.allowedError);
        int locked = rules.lockedLays().size();
        if (needs.lays() > model.maxLays) {
            boolean own = rules.maxLays().orElse(Integer.MAX_VALUE) <= Limits.MAX_LAYS;
            add(
                    Rule.MAX_LAYS,
                    (double) (needs.lays() - model.maxLays),
                    "%,d garments need at least %,d lays of %s%,d garments%s%s; %s is %,d",
                    needs.garments(),
                    needs.lays(),
                    rules.maxPlies().isPresent()
                            ? String.format(Locale.ROOT, "%,d plies × ", model.maxUnits * model.step)
                            : "",
                    model.markers.capacity,
                    model.maxColors < model.colors ? " and " + model.maxColors + " color(s)" : "",
                    locked > 0 ? ", besides " + locked + " locked" : "",
                    own ? "maxLays" : "the limit on lays in a plan",
                    model.maxLays + locked);
        }
        if (bounds.addedMarkers(needs) > model.maxMarkers) {
            add(
                    Rule.MAX_MARKERS,
                    (double) (bounds.addedMarkers(needs) - model.maxMarkers),
                    "the sizes and quantities to cut need at least %,d different markers; maxMarkers is %,d",
                    needs.markers(),
                    rules.maxMarkers().orElseThrow());
        }
        for (int c = 0; c < model.colors; c++) {
            double least = Double.isFinite(model.stock[c])
                    ? bounds.leastFabric(c, model.allowedError).doubleValue()
                    : 0;
            if (least > model.stock[c]) {
                add(
                        Rule.STOCK,
                        least - model.stock[c],
                        "%s needs at least %,.2f of fabric; its stock%s is %,.2f",
                        order.colors().get(c),
                        least,
                        locked > 0 ? " after the locked lays" : "",
                        model.stock[c]);
            }
        }
    }

    private void add(Rule rule, double excess, String template, Object... arguments) {
        found.add(new Violation(
                rule,
                excess,
                new Formatter(Locale.ROOT).format(template, arguments).toString()));
    }
}
