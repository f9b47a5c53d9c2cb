package org.cutorder.core.bounds;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Limits;
import org.cutorder.api.Notice;
import org.cutorder.api.Order;
import org.cutorder.api.Rule;
import org.cutorder.core.model.Model;
import org.cutorder.core.rules.Breach;
import org.cutorder.core.rules.Counts;
import org.cutorder.core.rules.MarkerRules;

/** Finds rules that no plan can obey, and words each with its numbers. It never calls a solvable problem impossible. */
public final class Conflicts {
    private static final Set<Rule> ONLY_GET_WORSE =
            EnumSet.of(Rule.OVERCUT, Rule.MAX_LAYS, Rule.MAX_MARKERS, Rule.STOCK);

    private final Model model;
    private final Bounds bounds;
    private final Constraints rules;
    private final Order order;
    private final List<Breach> found = new ArrayList<>();

    private Conflicts(Model model, Bounds bounds) {
        this.model = model;
        this.bounds = bounds;
        rules = model.problem.constraints();
        order = model.problem.order();
    }

    /**
     * The conflicts of a problem whose locked lays alone make the plan {@code lockedOnly}; none if nothing is proved.
     */
    public static List<Breach> find(Model model, Bounds bounds, CutPlan lockedOnly) {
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
    public static List<Breach> exhausted(CutPlan closest) {
        return List.of(
                Breach.of(closest).get(0).after("every possible plan breaks a rule; in the closest, ", "closest"));
    }

    /** The rules that the locked lays break already, and that more lays could only break further. */
    public static List<Breach> ofLocked(CutPlan lockedOnly) {
        return Breach.of(lockedOnly).stream()
                .filter(broken -> ONLY_GET_WORSE.contains(broken.violation().rule()))
                .map(broken -> broken.after("with the locked lays alone, ", "locked"))
                .toList();
    }

    private void checkLay() {
        if (model.lays.lowest > model.lays.highest) {
            add(
                    Rule.PLY_MULTIPLE,
                    1,
                    Notice.of(
                            "no-height-allowed",
                            "no multiple of plyMultiple {plyMultiple:,} lies between minPlies {minPlies:,} and maxPlies {maxPlies:,}",
                            model.step,
                            rules.minPlies().orElse(1),
                            rules.maxPlies().orElse(Limits.MAX_GARMENTS)));
        }
        MarkerRules markers = model.markers;
        if (markers.capacity > 0) {
            return;
        }
        if (markers.libraryOnly) {
            add(
                    Rule.LIBRARY_ONLY,
                    1,
                    Notice.of(
                            "no-library-marker-allowed",
                            "each of the library's {markers:,} markers breaks a rule for markers; libraryOnly is set",
                            rules.markerLibrary().size()));
        } else if (markers.maxGarments == 0) {
            add(
                    Rule.MAX_MARKER_LENGTH,
                    1,
                    Notice.of(
                            "no-garment-fits",
                            "the shortest garment takes {length}; maxMarkerLength is {limit}",
                            Collections.min(rules.fabric().sizeLengths())
                                    .add(rules.fabric().markerAllowance()),
                            rules.maxMarkerLength().orElseThrow()));
        } else {
            add(
                    Rule.MIN_GARMENTS,
                    markers.minGarments - markers.maxGarments,
                    Notice.of(
                            "no-marker-full-enough",
                            "the other rules let a marker hold at most {most:,} garments; minGarments is {limit:,}",
                            markers.maxGarments,
                            markers.minGarments));
        }
    }

    private void checkCells() {
        for (int c = 0; c < model.colors; c++) {
            for (int s = 0; s < model.sizes; s++) {
                if (Math.min(bounds.shortBy(c, s), bounds.overBy(c, s)) == Counts.UNLIMITED) {
                    addCell(c, s);
                    return;
                }
            }
        }
        long beyond = model.cut.beyond(bounds.leastError);
        if (beyond > 0) {
            add(
                    Rule.MAX_ERROR_RATE,
                    (double) beyond,
                    Notice.of(
                            "least-error-too-great",
                            "the least error that plyMultiple, minPlies, the markers and any locked lays permit is {error:,} garments; maxErrorRate allows {limit:,}",
                            bounds.leastError,
                            model.cut.allowedError));
        }
    }

    private void addCell(int color, int size) {
        int need = model.need[color][size];
        if (model.markers.sizeCapacity[size] == 0) {
            Rule rule = model.markers.libraryOnly ? Rule.LIBRARY_ONLY : Rule.MAX_MARKER_LENGTH;
            add(
                    rule,
                    need,
                    cell(
                            Notice.of(
                                    "size-in-no-marker",
                                    ", but no marker that {rule} permits holds that size",
                                    rule.key()),
                            color,
                            size));
            return;
        }
        boolean tooFew = need < bounds.smallestCut() && model.lays.leastOfColor() > 1;
        Notice reason = tooFew
                ? Notice.of("cell-under-a-lay", "minPlies makes a lay cut at least {least}", bounds.smallestCut())
                : Notice.of("cell-not-multiple", "plyMultiple cuts them in multiples of {plyMultiple}", model.step);
        add(
                tooFew ? Rule.MIN_PLIES : Rule.PLY_MULTIPLE,
                1,
                cell(
                        reason.after(
                                " (at most {under:,} short or {over:,} over), but ",
                                model.cut.under(color, size),
                                model.cut.over(color, size)),
                        color,
                        size));
    }

    private Notice cell(Notice reason, int color, int size) {
        return reason.after(
                "{color} {size} needs {needed:,} garments",
                order.colors().get(color),
                order.sizes().get(size),
                model.need[color][size]);
    }

    private void checkCapacity() {
        CapacityBound.Needs needs = bounds.needs(model.cut.allowedError);
        if (needs.lays() > model.plan.newLays) {
            add(Rule.MAX_LAYS, (double) (needs.lays() - model.plan.newLays), tooFewLays(needs));
        }
        if (bounds.addedMarkers(needs) > model.plan.newMarkers) {
            add(
                    Rule.MAX_MARKERS,
                    (double) (bounds.addedMarkers(needs) - model.plan.newMarkers),
                    Notice.of(
                            "more-markers-needed",
                            "the sizes and quantities to cut need at least {needed:,} different markers; maxMarkers is {limit:,}",
                            needs.markers(),
                            rules.maxMarkers().orElseThrow()));
        }
        for (int c = 0; c < model.colors; c++) {
            double least = model.stock.limits(c)
                    ? bounds.leastFabric(c, model.cut.allowedError).doubleValue()
                    : 0;
            if (least > model.stock.left(c)) {
                add(Rule.STOCK, least - model.stock.left(c), tooLittleStock(c, least));
            }
        }
    }

    private Notice tooLittleStock(int color, double least) {
        String name = order.colors().get(color);
        Notice needed = Notice.of("more-stock-needed", "{color} needs at least {needed:2} of fabric", name, least);
        return rules.fabric().stock().getOrDefault(name, BigDecimal.ZERO).signum() > 0
                ? needed.and(
                        "; its stock" + (rules.lockedLays().isEmpty() ? "" : " after the locked lays")
                                + " is {stock:2}",
                        model.stock.left(color))
                : needed.and(", and has neither rolls nor stock").with("stock", 0);
    }

    private Notice tooFewLays(CapacityBound.Needs needs) {
        int locked = rules.lockedLays().size();
        Notice notice = Notice.of(
                "more-lays-needed",
                "{garments:,} garments need at least {needed:,} lays of ",
                needs.garments(),
                needs.lays());
        notice = rules.maxPlies().isPresent()
                ? notice.and("{plies:,} plies × ", model.lays.highest(model.step))
                : notice;
        notice = notice.and("{markerGarments:,} garments", model.markers.capacity);
        notice = model.lays.limitsColors() ? notice.and(" and {colors} color(s)", model.lays.places) : notice;
        notice = locked > 0 ? notice.and(", besides {lockedLays} locked", locked) : notice;
        boolean own = rules.maxLays().orElse(Integer.MAX_VALUE) <= Limits.MAX_LAYS;
        return notice.and(
                (own ? "; maxLays" : "; the limit on lays in a plan") + " is {limit:,}", model.plan.newLays + locked);
    }

    private void add(Rule rule, double excess, Notice notice) {
        found.add(Breach.of(rule, excess, notice));
    }
}
