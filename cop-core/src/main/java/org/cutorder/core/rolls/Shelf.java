package org.cutorder.core.rolls;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.api.internal.Figures;
import org.cutorder.core.model.Model;
import org.cutorder.core.rules.LayRules;
import org.cutorder.core.rules.Ratio;

/** A problem's rolls by colour, as they are once the lays that state their rolls are spread. Immutable. */
public final class Shelf {
    public final Model model;
    public final Ticks ticks;

    /** By colour. */
    public final List<ColorRolls> colors;

    /**
     * The locked lays first, and then any lays of a plan that was offered. Those that state no rolls are to be given
     * some.
     */
    public final List<Lay> given;

    private final Fabric fabric;
    /** Whether a plan's lays are all given, so that only their rolls are to be chosen. */
    public final boolean offer;

    /** By the places of two locked lays, whether they are on the tables at once. */
    private final BiPredicate<Integer, Integer> atOnce;

    private final Set<Marker> locked;
    /** By ratio, the kinds in which the library or a locked lay has it. */
    final Map<Ratio, List<MarkerKind>> existing;

    /** The shelf of a problem. */
    public Shelf(Model model) {
        this(model, (first, second) -> false);
    }

    /** The same where some locked lays are spread at once, and so share a roll only if they must. */
    public Shelf(Model model, BiPredicate<Integer, Integer> atOnce) {
        this.atOnce = atOnce;
        this.model = model;
        given = model.problem.constraints().lockedLays();
        offer = false;
        Problem problem = model.problem;
        Constraints rules = problem.constraints();
        fabric = rules.fabric();
        ticks = new Ticks(rules);
        colors = rollsAfter(given);
        existing = new LinkedHashMap<>();
        List<Marker> ofLocked =
                rules.lockedLays().stream().map(problem::marker).distinct().toList();
        locked = Set.copyOf(ofLocked);

        Stream.concat(rules.markerLibrary().stream(), ofLocked.stream())
                .forEach(marker -> existing.computeIfAbsent(
                                model.markers.ratio(marker.ratio()), any -> new ArrayList<>())
                        .add(MarkerKind.of(fabric, marker)));
    }

    private Shelf(Shelf base, List<Lay> offered) {
        model = base.model;
        atOnce = base.atOnce;
        ticks = base.ticks;
        fabric = base.fabric;
        locked = base.locked;
        existing = base.existing;

        given = offered;
        offer = true;
        boolean sameRolls = stating(offered).equals(stating(base.given));
        colors = sameRolls ? base.colors : rollsAfter(offered);
    }

    /** The shelf for a plan with just these lays, of which the problem's locked lays are the first. */
    public Shelf giving(List<Lay> lays) {
        return new Shelf(this, lays);
    }

    /** Whether two spreads are on different tables at the same time. */
    public boolean areAtOnce(Spread first, Spread second) {
        return first.locked
                && second.locked
                && first != second
                && atOnce.test(first.lockedPlace(), second.lockedPlace());
    }

    private static List<Lay> stating(List<Lay> lays) {
        return lays.stream().filter(lay -> !lay.rolls().isEmpty()).toList();
    }

    private List<ColorRolls> rollsAfter(List<Lay> lays) {
        Problem problem = model.problem;
        Map<String, BigDecimal> left = new HashMap<>();
        Figures.of(problem, lays)
                .build()
                .openedRolls()
                .forEach(opened -> left.put(opened.roll().id(), opened.left()));
        Map<String, List<Roll>> byColor = fabric.rolls().stream().collect(Collectors.groupingBy(Roll::color));
        return IntStream.range(0, model.colors)
                .mapToObj(c -> new ColorRolls(
                        problem,
                        c,
                        byColor.getOrDefault(problem.order().colors().get(c), List.of()),
                        left,
                        ticks))
                .toList();
    }

    /** Whether a problem has rolls, or markers that differ in width or group. */
    public static boolean isNeeded(Problem problem) {
        Constraints rules = problem.constraints();
        Fabric fabric = rules.fabric();
        return !fabric.rolls().isEmpty()
                || ((fabric.width().isPresent() || !fabric.groups().isEmpty())
                        && Stream.concat(
                                        rules.markerLibrary().stream(),
                                        rules.lockedLays().stream().map(problem::marker))
                                .anyMatch(
                                        marker -> !MarkerKind.of(fabric, marker).equals(MarkerKind.usual(fabric))));
    }

    /** The marker with these counts, in this kind. */
    public RollMarker marker(int[] counts, MarkerKind kind) {
        return marker(kind.on(Lay.of(counts, new int[0])));
    }

    /** The marker of a lay. */
    public RollMarker marker(Lay lay) {
        return marker(lay, model.step);
    }

    /** The marker of a locked lay, whose plies need not come in the usual units. */
    public RollMarker lockedMarker(Lay lay) {
        return marker(lay, LayRules.rollStep(model.problem.constraints(), lay, true));
    }

    private RollMarker marker(Lay lay, int step) {
        Marker marker = model.problem.marker(lay);
        double unit = ticks.up(marker.length().add(fabric.endLoss()).multiply(BigDecimal.valueOf(step)));
        return new RollMarker(
                model.markers.ratio(marker, locked.contains(marker)),
                MarkerKind.of(fabric, marker),
                Math.max(1, unit),
                step);
    }

    public List<MarkerKind> kindsOf(Ratio ratio) {
        return existing.getOrDefault(ratio, List.of());
    }

    /** The kind of a marker that states no width and no group. */
    public MarkerKind usualKind() {
        return MarkerKind.usual(fabric);
    }

    /**
     * Whether the planner may choose this marker for these units. Fabric that is not on rolls is taken to have the
     * usual width.
     */
    public boolean allows(RollMarker marker, int[] units) {
        boolean safe = marker.ratio().exists || marker.kind().isNoWiderThan(usualKind());
        return marker.ratio().legal
                && (safe
                        || IntStream.range(0, units.length)
                                .allMatch(c -> units[c] == 0 || colors.get(c).count() > 0));
    }
}
