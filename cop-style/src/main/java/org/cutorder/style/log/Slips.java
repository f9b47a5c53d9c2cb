package org.cutorder.style.log;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.api.Marker;
import org.cutorder.api.Notice;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.api.internal.Faults;
import org.cutorder.api.internal.Shapes;
import org.cutorder.api.internal.Values;
import org.cutorder.style.Delivery;
import org.cutorder.style.Edit;
import org.cutorder.style.Event;
import org.cutorder.style.RollReport;
import org.cutorder.style.fabrics.Names;

/**
 * Refuses the entries of a report that are out of date, and those whose figures are so unlikely that they need
 * confirming. A log that is read again is not checked, so what it once took it always takes.
 */
final class Slips {
    private static final String CONFIRM = ", or mark it as confirmed";

    /**
     * A nested length that is off its estimate by the first factor is pointed out. By the second, it is a slip or in
     * another unit.
     */
    private static final double FAR = 1.25;

    private static final double TOO_FAR = 2;

    /** Without rolls to go by, a lay is unlikely to have so many times its planned plies, and so many more. */
    private static final double MOST_PLIES = 1.5;

    private static final int SPARE_PLIES = 5;

    /** A roll that was as far off already, within this share, has been confirmed. */
    private static final double AS_BEFORE = 0.02;

    /** A line that names a roll, at this path in it, as one of a lay or else of lay 0. */
    private record Mention(String fabric, String roll, int lay, Line line, String path) {}

    private final Facts facts;
    private final Facts before;
    private final List<Mention> mentions = new ArrayList<>();

    /** For the facts that the report is being entered into, and the same without it. */
    Slips(Facts facts, Facts before) {
        this.facts = facts;
        this.before = before;
    }

    /** Checks an event before it is entered. */
    void check(Event event, Line line) {
        FabricFacts fabric = facts.of(event.fabric());
        Entry entry = event.entry();
        if (entry instanceof Entry.Issued issued && !issued.withdrawn()) {
            checkUnchanged(event, issued.lay());
            issued.soFar()
                    .filter(any -> !line.confirmed())
                    .flatMap(Entry.Spread::rolls)
                    .ifPresent(rolls -> mentionBegun(event, issued.lay(), rolls, line));
        } else if (entry instanceof Entry.Edited edited) {
            checkUnchanged(event, edited.edit().lay());
            checkUnchanged(event, edited.edit().merged());
            checkAdded(event, edited.edit(), line.confirmed());
        } else if (entry instanceof Entry.Nested || entry instanceof Entry.Filed) {
            checkMarker(fabric, fabric.marker(entry), line.confirmed());
        } else if (entry instanceof Entry.Unit unit) {
            checkUnit(unit.lengthUnit());
        } else if (line.confirmed()) {
            return;
        } else if (entry instanceof Entry.Spread spread) {
            checkSpread(event, spread, line);
        } else if (entry instanceof Entry.Measured measured) {
            mentions.add(new Mention(event.fabric(), measured.roll(), 0, line, "/left"));
        } else if (entry instanceof Entry.Stocked stocked) {
            checkNew(fabric, stocked.roll());
        } else if (entry instanceof Entry.Ordered ordered) {
            Faults.require(
                    event.revision() <= 0 || event.revision() >= before.orderSeen,
                    "/order",
                    "order-outdated",
                    "this order is from revision {revision}, and the job has one from revision {later}; leave it out"
                            + CONFIRM,
                    event.revision(),
                    before.orderSeen);
            checkOrder(facts.respelt(ordered.order()), ordered.deliveries());
        } else if (entry instanceof Entry.Spoiled spoiled) {
            checkSpoiled(fabric, spoiled, "");
        } else if (entry instanceof Entry.Listed listed) {
            IntStream.range(0, listed.rows().size())
                    .forEach(r -> checkSpoiled(fabric, listed.rows().get(r), "/rows/" + r));
        }
    }

    /** The report's own edits do not count as changes. */
    private void checkUnchanged(Event event, int number) {
        FabricFacts fabric = before.of(event.fabric());
        Lay now = fabric.lays.current.get(number);
        if (now == null || event.revision() <= 0 || fabric.isFixed(number)) {
            return;
        }
        Optional<Lay> seen = fabric.lays.sheet(number, event.revision());
        Faults.require(
                seen.filter(was -> Lays.areAlike(was, now)).isPresent(),
                "/lay",
                "lay-changed",
                "lay {lay} has changed since revision {revision}: it {before}, and now has {now}; go by the latest revision, or report the lay once it is spread",
                number,
                event.revision(),
                seen.map(was -> "had " + fabric.lays.describe(was)).orElse("was not yet so"),
                fabric.lays.describe(now));
    }

    /** A row that was added to a sheet, and is then corrected in the same sheet, would add a second lay. */
    private void checkAdded(Event event, Edit edit, boolean confirmed) {
        if (edit.lay() != 0 || event.revision() <= 0 || confirmed) {
            return;
        }
        Lays lays = before.of(event.fabric()).lays;
        lays.current.forEach((number, lay) -> Faults.require(
                !lays.pinned.contains(number)
                        || lays.sheet(number, event.revision()).isPresent()
                        || !Values.list(lay.ratio()).equals(edit.ratio()),
                "/ratio",
                "lay-added-before",
                "lay {lay} has been added since revision {revision}, with {now}; to correct it, edit it in the latest revision. If this is a further lay, mark it as confirmed",
                number,
                event.revision(),
                lays.describe(lay)));
    }

    private static void checkMarker(FabricFacts fabric, Marker marker, boolean confirmed) {
        BigDecimal estimate = fabric.lengths(false).marker(Shapes.of(marker)).length();
        double share = estimate.signum() == 0 ? 1 : marker.length().doubleValue() / estimate.doubleValue();
        double factor = Math.max(share, 1 / share);
        Faults.require(
                factor <= TOO_FAR || confirmed,
                "/length",
                "length-far-from-estimate",
                "the marker {marker} is said to be {length} long, and was estimated at {estimate}; correct the length or its unit"
                        + CONFIRM,
                FabricFacts.called(marker),
                marker.length(),
                estimate);
        if (factor > FAR) {
            fabric.warn.accept(Notice.of(
                    "length-far-from-estimate",
                    "The marker {marker} is {length} long, and was estimated at {estimate}. Check its length, and the size lengths.",
                    FabricFacts.called(marker),
                    marker.length(),
                    estimate));
        }
    }

    private void checkUnit(String named) {
        List<String> stated = facts.fabrics.stream()
                .map(fabric -> fabric.fabric().lengthUnit().orElse(named))
                .distinct()
                .toList();
        Faults.require(
                stated.contains(named),
                "/lengthUnit",
                "length-unit-differs",
                "the job's lengths are in {unit:list}, and not in {named}; name no unit for it. A sheet names its own in its headings or cells",
                stated,
                named);
    }

    private void checkSpread(Event event, Entry.Spread spread, Line line) {
        FabricFacts fabric = facts.of(event.fabric());
        Lay sheet = fabric.lays.nearest(spread.lay(), event.revision());
        List<RollReport> rolls = spread.rolls().orElse(List.of());
        for (int k = 0; k < rolls.size(); k++) {
            if (!line.confirmedRolls().contains(rolls.get(k).id())) {
                mentions.add(new Mention(event.fabric(), rolls.get(k).id(), spread.lay(), line, "/rolls/" + k));
            }
        }
        if (rolls.isEmpty()) {
            sheet.rolls()
                    .forEach(use -> mentions.add(new Mention(event.fabric(), use.id(), spread.lay(), line, "/plies")));
            long plies = spread.plies().orElse(List.of()).stream()
                    .mapToLong(Integer::longValue)
                    .sum();
            Faults.require(
                    !sheet.rolls().isEmpty()
                            || sheet.totalPlies() == 0
                            || plies <= MOST_PLIES * sheet.totalPlies() + SPARE_PLIES,
                    "/plies",
                    "plies-unlikely",
                    "lay {lay} is said to have {plies:,} plies, and was planned with {planned:,}; correct that"
                            + CONFIRM,
                    spread.lay(),
                    plies,
                    sheet.totalPlies());
        }
    }

    /** Of an unfinished lay, only the planned rolls count so far. */
    private void mentionBegun(Event event, int lay, List<RollReport> rolls, Line line) {
        List<String> planned = facts.of(event.fabric()).lays.nearest(lay, 0).rolls().stream()
                .map(RollUse::id)
                .toList();
        IntStream.range(0, rolls.size())
                .filter(k -> !rolls.get(k).confirmed()
                        && planned.contains(rolls.get(k).id()))
                .forEach(k ->
                        mentions.add(new Mention(event.fabric(), rolls.get(k).id(), lay, line, "/rolls/" + k)));
    }

    private static void checkNew(FabricFacts fabric, Roll roll) {
        Roll known = fabric.rolls.stated.get(roll.id());
        Faults.require(
                known == null
                        || !fabric.color(roll.color()).equals(known.color())
                        || List.of(known.length(), known.shade(), known.width(), known.group())
                                .equals(List.of(roll.length(), roll.shade(), roll.width(), roll.group())),
                "/id",
                "roll-restated",
                "the job has this {known}, and is now given {roll}; give a further roll an id of its own. If this corrects the job's, mark it as confirmed",
                String.valueOf(known),
                roll);
    }

    private void checkSpoiled(FabricFacts fabric, Entry.Spoiled spoiled, String path) {
        int size = fabric.order.sizes().indexOf(facts.size(spoiled.size()));
        int color = Names.among(fabric.order.colors(), spoiled.color())
                .map(fabric.order.colors()::indexOf)
                .orElse(-1);
        if (size < 0 || color < 0 || spoiled.garments() > Limits.MAX_GARMENTS) {
            return;
        }
        Faults.require(
                spoiled.garments() <= fabric.order.quantity(color, size),
                path + "/garments",
                "spoiled-unlikely",
                "{garments:,} of {color} {size} are said to be spoiled, and {ordered:,} are ordered; correct that"
                        + CONFIRM,
                spoiled.garments(),
                spoiled.color(),
                spoiled.size(),
                fabric.order.quantity(color, size));
        Faults.require(
                spoiled.garments() <= 0
                        || fabric.lays
                                .sheet(spoiled.lay(), 0)
                                .filter(lay -> lay.ratio(size) == 0)
                                .isEmpty(),
                path + "/size",
                "spoiled-not-in-lay",
                "the marker of lay {lay} has no size {size}; correct the size or the lay" + CONFIRM,
                spoiled.lay(),
                spoiled.size());
    }

    private void checkOrder(Order order, List<Delivery> deliveries) {
        Faults faults = new Faults();
        List<String> names = deliveries.stream().map(Delivery::name).toList();
        List<String> lost = facts.ordered().deliveries().stream()
                .map(Delivery::name)
                .filter(name -> Names.among(names, name).isEmpty())
                .toList();
        faults.unless(
                lost.isEmpty() || (deliveries.isEmpty() && OrderChange.isOneDate(facts.ordered())),
                "/deliveries",
                "deliveries-dropped",
                "the new order lacks the job's deliveries {names:qlist}; give all deliveries beside the order. If they are cancelled, mark it as confirmed",
                lost);
        checkNames("color", facts.ordered().order().colors(), order.colors(), faults);
        checkNames("size", facts.ordered().order().sizes(), order.sizes(), faults);
        faults.refuseAny();
    }

    /** A name that is spelt another way would cancel its garments, and order them again. */
    private static void checkNames(String kind, List<String> before, List<String> now, Faults faults) {
        List<String> lost = before.stream().filter(name -> !now.contains(name)).toList();
        List<String> gained =
                now.stream().filter(name -> !before.contains(name)).toList();
        faults.unless(
                lost.isEmpty() || gained.isEmpty(),
                "/order/" + kind + "s",
                "order-names-differ",
                "the new order lacks the " + kind
                        + " {names:qlist} and adds {added:qlist}; if they are the same, spell them as the job does"
                        + (kind.equals("size") ? " or rename the size" : "") + ". If not, mark it as confirmed",
                lost,
                gained);
    }

    /**
     * Checks the rolls once the whole report is in. A roll may seem short only because an earlier lay is yet to be
     * reported.
     *
     * @return the events that issue such lays, so that no re-plan cuts them again
     */
    List<Event> checkRolls() {
        Map<String, Map<String, KnownRoll>> now = new HashMap<>();
        Map<String, Map<String, KnownRoll>> earlier = new HashMap<>();
        Set<Event> inferred = new LinkedHashSet<>();
        Faults faults = new Faults();
        for (Mention mention : mentions) {
            FabricFacts fabric = facts.of(mention.fabric);
            KnownRoll roll = now.computeIfAbsent(mention.fabric, any -> fabric.rolls.known())
                    .get(mention.roll);
            KnownRoll was = earlier.computeIfAbsent(
                            mention.fabric, name -> before.of(name).rolls.known())
                    .get(mention.roll);
            if (roll != null
                    && distance(roll) > Math.max(KnownRoll.UNLIKELY, was == null ? 0 : distance(was) + AS_BEFORE)) {
                List<Integer> unreported = unreported(fabric, roll, mention.lay);
                unreported.stream()
                        .filter(lay -> !fabric.issued.contains(lay)
                                && inferred.add(new Event(new Entry.Issued(lay, false), mention.fabric, 0)))
                        .forEach(lay -> fabric.warn.accept(Notice.of(
                                "lay-seems-spread",
                                "Roll {id} lacks about what lay {lay} takes of it, so that lay is taken to be on the table. Report it.",
                                mention.roll,
                                lay)));
                if (unreported.isEmpty()) {
                    faults.add(mention.line
                            .place()
                            .apply(Notice.of(
                                            "roll-length-unlikely",
                                            "these figures make the roll {id:q} {found:2} long, where {length} was expected; correct its plies or its end bit, say what was cut out"
                                                    + CONFIRM,
                                            mention.roll,
                                            roll.found(),
                                            roll.stated.length())
                                    .at(mention.path)));
                }
            }
        }
        faults.refuseAny();
        return List.copyOf(inferred);
    }

    /** How far a roll is off its ticket. A rejected one may be as short as it likes. */
    private static double distance(KnownRoll roll) {
        double off = roll.off(roll.found());
        return roll.rejected ? Math.max(0, off) : Math.abs(off);
    }

    /** The lays before this one that are not reported, if what they take of a roll makes up for what it lacks. */
    private static List<Integer> unreported(FabricFacts fabric, KnownRoll roll, int lay) {
        Problem lengths = fabric.lengths(true);
        List<Integer> found = new ArrayList<>();
        BigDecimal whole = roll.found();
        for (Map.Entry<Integer, Lay> other : fabric.lays.planned.entrySet().stream()
                .takeWhile(own -> own.getKey() != lay)
                .toList()) {
            int number = other.getKey();
            int plies = other.getValue().rolls().stream()
                    .filter(use -> use.id().equals(roll.stated.id()))
                    .mapToInt(RollUse::plies)
                    .sum();
            if (plies > 0
                    && !fabric.spread.containsKey(number)
                    && !fabric.lays.edited.contains(number)
                    && (lay != 0 || fabric.issued.contains(number))) {
                found.add(number);
                whole = whole.add(lengths.marker(other.getValue())
                        .length()
                        .add(fabric.fabric().endLoss())
                        .multiply(BigDecimal.valueOf(plies)));
            }
        }
        return Math.abs(roll.off(whole)) <= KnownRoll.UNLIKELY ? found : List.of();
    }
}
