package org.cutorder.style.log;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.cutorder.api.Notice;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.api.Rule;
import org.cutorder.api.internal.Faults;
import org.cutorder.api.internal.Shapes;
import org.cutorder.api.internal.Values;
import org.cutorder.style.LayStatus;
import org.cutorder.style.RollReport;
import org.cutorder.style.fabrics.Names;
import org.cutorder.style.tickets.TicketSet;

/**
 * What follows from a job's events for one of its fabrics. Each method that enters one says whether it was any news.
 */
public final class FabricFacts {
    /** A lay as it was spread, with what was reported of its rolls. */
    public record Spread(Lay lay, List<RollReport> rolls) {}

    public final Lays lays;
    public final Rolls rolls = new Rolls(this);
    public final Spoilage spoilage = new Spoilage(this);

    /** By number; with the lays that came to no plies. */
    public final SortedMap<Integer, Spread> spread = new TreeMap<>();

    public final Set<Integer> issued = new HashSet<>();

    /** By number, what the issued lays have so far, where that has been reported. */
    public final Map<Integer, Spread> begun = new HashMap<>();

    /** The lays that were spread or issued when the rules last changed. The new ones do not judge them. */
    public final Set<Integer> underOldRules = new HashSet<>();

    /** Oldest first. None before the second revision. */
    public final List<TicketSet> tickets = new ArrayList<>();

    /** See {@link Revision#usage()}. */
    public final List<BigDecimal> usage = new ArrayList<>();

    /** The fabric's colours and sizes. */
    public Order order;

    /** Whether its rules or prices have changed since the latest revision. */
    public boolean ruled;

    final Consumer<Notice> warn;

    /** The locked lays of the first problem. */
    private final Set<Lay> firstLocked;

    /** By the number of a spread lay. */
    private final Map<Integer, Corrections> corrections = new HashMap<>();

    /** By shape. */
    private final Map<Lay, Marker> library = new LinkedHashMap<>();

    /** Its rolls and its library are out of date. */
    private Constraints rules;

    FabricFacts(Problem first, Consumer<Notice> warn) {
        this.warn = warn;
        order = first.order();
        rules = first.constraints();
        firstLocked = Set.copyOf(rules.lockedLays());
        lays = new Lays(this);
        // A fabric whose locked lays were all that its rolls had lengths for can go on only with their markers.
        boolean libraryAlone = fabric().listsRolls()
                && fabric().sizeLengths().isEmpty()
                && !rules.markerLibrary().isEmpty();
        restate(
                order,
                rules.toBuilder()
                        .lockedLays(List.of())
                        .libraryOnly(rules.libraryOnly() || libraryAlone)
                        .build());
    }

    /** Its lengths, without the rolls. */
    public Fabric fabric() {
        return rules.fabric();
    }

    /** Takes another order or other rules, with the library and the rolls as they are stated. */
    void restate(Order other, Constraints stated) {
        order = other;
        rules = stated;
        library.clear();
        rules.markerLibrary().forEach(marker -> library.put(shape(Shapes.of(marker)), marker));
        fabric().rolls().forEach(roll -> rolls.stated.put(roll.id(), roll));
        lays.reshape();
        Stream.of(spread, begun)
                .forEach(own -> own.replaceAll((number, fact) -> new Spread(padded(fact.lay), fact.rolls)));
    }

    Lay padded(Lay lay) {
        return Shapes.padded(lay, order.sizes().size(), order.colors().size());
    }

    /** What makes a lay's marker one. */
    public Lay shape(Lay lay) {
        Lay bare =
                Shapes.padded(Shapes.withPlies(lay, new int[0]), order.sizes().size(), 0);
        return lay.width().or(fabric()::width).map(bare::withWidth).orElse(bare);
    }

    /** The rules with the library and the rolls as they are stated, and no locked lays. */
    Constraints stated() {
        return withRolls(rolls.stated.values()).build();
    }

    /** The rules with the rolls as they are known, and the spread, issued and pinned lays as locked lays. */
    Constraints known() {
        Stream<Lay> pinned = lays.open().entrySet().stream()
                .filter(lay -> lays.pinned.contains(lay.getKey()))
                .map(lay -> lay.getValue().withRolls(List.of()));
        return withRolls(rolls.shelf())
                .lockedLays(Stream.concat(fixed().values().stream(), pinned).toList())
                .build();
    }

    private Constraints.Builder withRolls(Collection<Roll> shelf) {
        return rules.toBuilder()
                .markerLibrary(List.copyOf(library.values()))
                .fabric(
                        rolls.stated.isEmpty()
                                ? fabric()
                                : fabric().toBuilder().rolls(List.copyOf(shelf)).build());
    }

    /** A problem that knows the length of each marker, or only its estimate. */
    public Problem lengths(boolean nested) {
        boolean estimates = !nested && !fabric().sizeLengths().isEmpty();
        Fabric.Builder lengths =
                Fabric.builder().sizeLengths(fabric().sizeLengths()).markerAllowance(fabric().markerAllowance());
        fabric().width().ifPresent(lengths::width);
        fabric().groups().forEach(lengths::group);
        Constraints.Builder known = Constraints.builder();
        rules.estimator().ifPresent(known::estimator);
        return Problem.of(
                order,
                known.fabric(lengths.build())
                        .markerLibrary(estimates ? List.of() : List.copyOf(library.values()))
                        .libraryOnly(!estimates && !library.isEmpty())
                        .build());
    }

    /** By number, the spread lays and then the issued ones. */
    public Map<Integer, Lay> fixed() {
        Map<Integer, Lay> fixed = new LinkedHashMap<>();
        spread.forEach((number, fact) -> fixed.put(number, fact.lay));
        fixed.values().removeIf(lay -> lay.totalPlies() == 0);
        lays.planned.entrySet().stream()
                .filter(lay -> issued.contains(lay.getKey()))
                .forEach(lay -> fixed.put(lay.getKey(), lay.getValue()));
        return fixed;
    }

    public boolean isFixed(int lay) {
        return spread.containsKey(lay) || issued.contains(lay);
    }

    /** The status of a lay that has the given one as long as it is open. */
    public LayStatus status(int lay, LayStatus open) {
        return spread.containsKey(lay) ? LayStatus.SPREAD : issued.contains(lay) ? LayStatus.ISSUED : open;
    }

    /** Enters what its sender said while looking at a revision, or at none if that is 0. */
    boolean enter(Entry entry, int seen) {
        if (entry instanceof Entry.Spread report) {
            return spread(report, seen);
        }
        if (entry instanceof Entry.Issued report) {
            return issue(report, seen);
        }
        if (entry instanceof Entry.Edited edited) {
            return lays.edit(edited.edit());
        }
        if (entry instanceof Entry.Nested || entry instanceof Entry.Filed) {
            return nest(marker(entry));
        }
        return entry instanceof Entry.Ruled change ? rule(change.change()) : rolls.enter(entry);
    }

    /** In the first revision, a locked lay that states its rolls is on the table. */
    void revise(int number, Revision revision) {
        Log.checkWhole(revision.tickets().stream().allMatch(set -> set.fits(order))
                && revision.lays().containsAll(issued));
        lays.revise(number, revision);
        tickets.addAll(revision.tickets());
        usage.addAll(revision.usage());
        ruled = false;
        lays.planned.forEach((lay, own) -> {
            if (number == 1 && firstLocked.contains(own) && !Shapes.awaitsRolls(own) && lays.pinned.remove(lay)) {
                issued.add(lay);
            }
        });
    }

    private boolean spread(Entry.Spread report, int seen) {
        lays.check(report.lay());
        Spread given = new SpreadReport(this, report.lay(), seen).of(report.plies(), report.rolls());
        Spread fact = corrections
                .computeIfAbsent(report.lay(), any -> new Corrections(this, lays.revision()))
                .take(given, seen);
        Spread earlier = spread.put(report.lay(), fact);
        begun.remove(report.lay());
        if (!fact.equals(given)) {
            warn.accept(Notice.of(
                    "corrections-merged",
                    "Lay {lay} has been corrected since revision {revision}. That stands, beside what this report changes.",
                    report.lay(),
                    seen));
        }
        issued.remove(report.lay());
        lays.pinned.remove(report.lay());
        if (earlier != null && !earlier.lay.equals(fact.lay)) {
            warn.accept(Notice.of(
                    "lay-corrected",
                    "Lay {lay} now has {now}, in place of {before}.",
                    report.lay(),
                    lays.describe(fact.lay),
                    lays.describe(earlier.lay)));
        }
        return !fact.equals(earlier);
    }

    private boolean issue(Entry.Issued report, int seen) {
        int lay = report.lay();
        lays.check(lay);
        if (report.withdrawn() || spread.containsKey(lay)) {
            begun.remove(lay);
            return issued.remove(lay);
        }
        Faults.require(
                lays.current.containsKey(lay),
                "/lay",
                "lay-dropped",
                "lay {lay} is no longer in the plan; issue one that is, or report it once it is spread",
                lay);
        Faults.require(
                !lays.edited.contains(lay),
                "/lay",
                "lay-changed",
                "lay {lay} has been edited, and has no sheet yet; plan again, and issue it from its new sheet",
                lay);
        lays.pinned.remove(lay);
        boolean further = report.soFar()
                .map(soFar -> new SpreadReport(this, lay, seen).of(soFar.plies(), soFar.rolls()))
                .filter(fact -> !fact.equals(begun.put(lay, fact)))
                .isPresent();
        return issued.add(lay) || further;
    }

    /** The marker that an entry says is nested. It keeps the name that it has. */
    Marker marker(Entry entry) {
        if (entry instanceof Entry.Nested nested) {
            int count = lays.markers.size();
            Faults.require(
                    nested.marker() >= 1 && nested.marker() <= count,
                    "/marker",
                    "marker-unknown",
                    "there is no marker {marker}; the job's are numbered from 1 to {last}",
                    nested.marker(),
                    count);
            return marker(new Entry.Filed(
                    Shapes.measured(lays.markers.get(nested.marker() - 1).shape(), nested.length(), "")));
        }
        Marker marker = ((Entry.Filed) entry).marker();
        checkKind(marker.width(), marker.group());
        Lay shape = shape(Shapes.of(marker));
        lays.ratio(Values.list(marker.ratio()));
        String name = Optional.ofNullable(library.get(shape))
                .flatMap(Marker::name)
                .or(() -> lays.marker(shape)
                        .map(number -> lays.markers.get(number - 1).name()))
                .or(marker::name)
                .orElse("");
        return Shapes.measured(shape, marker.length(), name);
    }

    static String called(Marker marker) {
        return marker.name().orElse(Arrays.toString(marker.ratio()));
    }

    private boolean nest(Marker marker) {
        Marker earlier = library.put(Shapes.of(marker), marker);
        boolean other = earlier == null || earlier.length().compareTo(marker.length()) != 0;
        if (earlier != null && other) {
            warn.accept(Notice.of(
                    "marker-corrected",
                    "The marker {marker} is now {length} long, in place of {before}.",
                    called(marker),
                    marker.length(),
                    earlier.length()));
        }
        rules.maxMarkerLength()
                .filter(most -> other && most.compareTo(marker.length()) < 0)
                .ifPresent(most -> warn.accept(Notice.of(
                                "nested-marker-too-long",
                                "The marker {marker} is {length} long, and maxMarkerLength is {limit}, so no new lay uses it.",
                                called(marker),
                                marker.length(),
                                most)
                        .at(Rule.MAX_MARKER_LENGTH.path())));
        return other;
    }

    void checkKind(Optional<BigDecimal> width, Optional<String> group) {
        Faults.require(
                width.isEmpty() || fabric().width().isPresent(),
                "/width",
                "fabric-width-needed",
                "the width is {width}, but the job has no fabric.width; leave it out",
                width.orElse(BigDecimal.ZERO));
        Faults.require(
                group.isEmpty() || fabric().groups().containsKey(group.get()),
                "/group",
                "group-unknown",
                "the group {group:q} is not one of the job's, {groups}; correct it, or leave it out",
                group.orElse(""),
                fabric().groups().keySet());
    }

    /** The fabric's own spelling of a colour. */
    String color(String name) {
        return Names.among(order.colors(), name)
                .orElseThrow(() -> Faults.refusal(
                        "/color",
                        "color-unknown",
                        "the color {color:q} is not one of the fabric's; use one of {colors}",
                        name,
                        order.colors()));
    }

    boolean hasLengths() {
        return !fabric().sizeLengths().isEmpty() || rules.libraryOnly();
    }

    boolean nameUnit(String unit) {
        boolean unnamed = fabric().lengthUnit().isEmpty();
        rules = unnamed
                ? rules.toBuilder()
                        .fabric(fabric().toBuilder().lengthUnit(unit).build())
                        .build()
                : rules;
        return unnamed;
    }

    private boolean rule(RuleChange change) {
        Constraints before = stated();
        Constraints after = change.applyTo(before, order);
        Faults.require(
                after.lockedLays().isEmpty()
                        && after.markerLibrary().equals(before.markerLibrary())
                        && after.fabric().rolls().equals(before.fabric().rolls()),
                "/constraints",
                "rule-cannot-change",
                "a job's {what} cannot change with its rules; give them under \"rolls\", \"markers\" and \"edits\"",
                "rolls, markers and locked lays");
        boolean hadLengths = hasLengths();
        List<BigDecimal> taken = plyLengths();
        Problem.of(order, after);
        restate(order, after);
        Faults.require(
                (!hadLengths || taken.equals(plyLengths()))
                        && before.fabric()
                                .width()
                                .filter(width -> !Optional.of(width).equals(fabric().width()))
                                .isEmpty()
                        && (spread.isEmpty() || before.fabric().rollLoss().compareTo(fabric().rollLoss()) == 0),
                "/constraints/fabric",
                "rule-cannot-change",
                "{what} would change; report the real lengths of their markers first, and leave width, endLoss and rollLoss as they are",
                "the lays that are spread");
        underOldRules.addAll(fixed().keySet());
        ruled |= !after.equals(before);
        return !after.equals(before);
    }

    /** Of the lays that were spread. */
    private List<BigDecimal> plyLengths() {
        List<Lay> done = spread.values().stream().map(Spread::lay).toList();
        return done.isEmpty()
                ? List.of()
                : done.stream()
                        .map(lengths(true)::marker)
                        .map(marker -> Values.plain(marker.length().add(fabric().endLoss())))
                        .toList();
    }
}
