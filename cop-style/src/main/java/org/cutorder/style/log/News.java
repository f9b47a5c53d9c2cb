package org.cutorder.style.log;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.api.Marker;
import org.cutorder.api.Notice;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.api.Rule;
import org.cutorder.api.internal.Faults;
import org.cutorder.api.internal.Shapes;
import org.cutorder.api.internal.Values;
import org.cutorder.style.JobMarker;
import org.cutorder.style.RollReport;
import org.cutorder.style.ledger.Facts;
import org.cutorder.style.ledger.Ledger;
import org.cutorder.style.ledger.Numbers;

/**
 * One fabric of a job while actuals are entered. An entry that makes no sense is refused with paths that start at the
 * entry.
 */
public final class News {
    /**
     * A nested length that is off its estimate by the first factor is pointed out. By the second, it is in another
     * unit.
     */
    private static final double FAR = 1.25;

    private static final double OTHER_UNIT = 30;

    public final CutPlan before;

    public final Numbers numbers;
    final Constraints rules;

    /** The fabric's colours and sizes. */
    final Order order;

    /** The plan that is followed, by lay number. */
    public final Map<Integer, Lay> planned = new LinkedHashMap<>();

    public final Map<Integer, Facts.Spread> spread = new LinkedHashMap<>();
    public final Set<Integer> issued;
    final Map<String, Facts.Reading> readings = new LinkedHashMap<>();
    public final Map<List<Object>, Facts.Spoil> spoiled = new LinkedHashMap<>();

    /** As they are stated, by id. */
    final Map<String, Roll> rolls = new LinkedHashMap<>();

    /** By shape. */
    final Map<Lay, Marker> library = new LinkedHashMap<>();

    final List<Notice> warnings = new ArrayList<>();

    private final Problem problem;
    private final Problem estimates;

    /**
     * The fabric as the plan that is followed left it; {@code problem} has its rules for the order as it now stands.
     */
    News(CutPlan before, Ledger ledger, Problem problem) {
        this.before = before;

        this.problem = problem;
        estimates = JobMarker.withoutLibrary(problem);
        rules = problem.constraints();
        order = problem.order();
        numbers = ledger.numbers().padded(problem.sizeCount());
        for (int b = 0; b < before.lays().size(); b++) {
            planned.put(
                    numbers.lays().get(b),
                    Shapes.padded(before.lays().get(b), problem.sizeCount(), problem.colorCount()));
        }
        Facts facts = ledger.facts();
        facts.spread()
                .forEach(lay -> spread.put(lay.lay(), new Facts.Spread(lay.lay(), padded(lay.plies()), lay.rolls())));
        issued = new LinkedHashSet<>(facts.issued());
        facts.readings().forEach(reading -> readings.put(reading.id(), reading));
        facts.spoiled().forEach(spoil -> spoiled.put(List.of(spoil.color(), spoil.size(), spoil.lay()), spoil));
        Stream.concat(rules.fabric().rolls().stream(), facts.stated().stream())
                .forEach(roll -> rolls.put(roll.id(), roll));
        rules.markerLibrary().forEach(marker -> library.put(shape(marker), marker));
    }

    /** The colours that are cut from rolls, even if none of those is left. */
    public Set<String> onRolls() {
        return rolls.values().stream().map(Roll::color).collect(Collectors.toSet());
    }

    List<Integer> padded(List<Integer> plies) {
        return IntStream.range(0, order.colors().size())
                .mapToObj(c -> c < plies.size() ? plies.get(c) : 0)
                .toList();
    }

    private Lay shape(Marker marker) {
        return Shapes.of(problem.marker(Shapes.padded(Shapes.of(marker), problem.sizeCount(), 0)));
    }

    public void nested(int marker, BigDecimal length) {
        int count = numbers.markers().size();
        Faults.require(
                marker >= 1 && marker <= count,
                "/marker",
                "marker-unknown",
                "there is no marker {marker}; the job's are numbered from 1 to {last}",
                marker,
                count);
        nested(Shapes.measured(numbers.markers().get(marker - 1).shape(), length, ""));
    }

    /** A marker keeps the name that it has. */
    public void nested(Marker marker) {
        int entries = marker.ratio().length;
        checkKind(marker.width(), marker.group());
        boolean older = entries < problem.sizeCount()
                && (entries == before.problem().sizeCount() || library.containsKey(shape(marker)));
        Faults.require(
                entries == problem.sizeCount() || older,
                "/ratio",
                "not-one-a-size",
                "the ratio has {entries} entries for {sizes} sizes; give one a size",
                entries,
                problem.sizeCount());
        Lay shape = shape(marker);
        String name = Optional.ofNullable(library.get(shape))
                .flatMap(Marker::name)
                .or(() -> numbers.markers().stream()
                        .filter(named -> named.shape().equals(shape))
                        .map(Numbers.Named::name)
                        .findFirst())
                .or(marker::name)
                .orElse("");
        Marker known = Shapes.measured(shape, marker.length(), name);
        String called = name.isEmpty() ? Arrays.toString(shape.ratio()) : name;
        if (!known.equals(library.get(shape))) {
            checkLength(called, known.length(), estimates.marker(shape));
        }
        Marker earlier = library.put(shape, known);
        if (earlier != null && earlier.length().compareTo(known.length()) != 0) {
            warnings.add(Notice.of(
                    "marker-corrected",
                    "The marker {marker} is now {length} long, in place of {before}.",
                    called,
                    known.length(),
                    earlier.length()));
        }
        rules.maxMarkerLength()
                .filter(most -> most.compareTo(known.length()) < 0 && !known.equals(earlier))
                .ifPresent(most -> warnings.add(Notice.of(
                                "nested-marker-too-long",
                                "The marker {marker} is {length} long, and maxMarkerLength is {limit}, so no new lay uses it.",
                                called,
                                known.length(),
                                most)
                        .at(Rule.MAX_MARKER_LENGTH.path())));
    }

    private void checkLength(String marker, BigDecimal length, Marker estimate) {
        double share = estimate.isMeasured() || estimate.length().signum() == 0
                ? 1
                : length.doubleValue() / estimate.length().doubleValue();
        double factor = Math.max(share, 1 / share);
        Faults.require(
                factor < OTHER_UNIT,
                "/length",
                "length-far-from-estimate",
                "the marker {marker} is said to be {length} long, and was estimated at {estimate}; give its length in the job's unit",
                marker,
                length,
                estimate.length());
        if (factor > FAR) {
            warnings.add(Notice.of(
                    "length-far-from-estimate",
                    "The marker {marker} is {length} long, and was estimated at {estimate}. Check its length, and the size lengths.",
                    marker,
                    length,
                    estimate.length()));
        }
    }

    private void checkKind(Optional<BigDecimal> width, Optional<String> group) {
        Fabric fabric = rules.fabric();
        Faults.require(
                width.isEmpty() || fabric.width().isPresent(),
                "/width",
                "fabric-width-needed",
                "the width is {width}, but the job has no fabric.width; leave it out",
                width.orElse(BigDecimal.ZERO));
        Faults.require(
                group.isEmpty() || fabric.groups().containsKey(group.get()),
                "/group",
                "group-unknown",
                "the group {group:q} is not one of the job's, {groups}; correct it, or leave it out",
                group.orElse(""),
                fabric.groups().keySet());
    }

    void checkLay(int lay) {
        Faults.require(
                numbers.has(lay),
                "/lay",
                "lay-unknown",
                "there is no lay {lay}; the job's are numbered from 1 to {last}",
                lay,
                numbers.markerOfLay().size());
    }

    Roll checkRoll(String id, Optional<BigDecimal> left) {
        Faults faults = new Faults();
        faults.unless(
                rolls.containsKey(id),
                "/id",
                "roll-unknown",
                "there is no roll {id:q}; correct the id, or add the roll under \"rolls\" with its color and length",
                id);
        left.ifPresent(length -> faults.unless(
                length.signum() >= 0, "/left", "value-negative", "left is {value}; it must not be negative", length));
        left.filter(length -> length.signum() > 0)
                .ifPresent(length -> faults.attempt(() -> Roll.of("left", "?", length), fault -> fault.at("/left")));
        faults.refuseAny();
        return Objects.requireNonNull(rolls.get(id));
    }

    private void checkColor(String color) {
        Faults.require(
                order.colors().contains(color),
                "/color",
                "color-unknown",
                "the color {color:q} is not one of the fabric's; use one of {colors}",
                color,
                order.colors());
    }

    public void issued(int lay) {
        checkLay(lay);
        Faults.require(
                planned.containsKey(lay) || spread.containsKey(lay),
                "/lay",
                "lay-dropped",
                "lay {lay} is no longer in the plan; issue one that is, or report it once it is spread",
                lay);
        if (!spread.containsKey(lay)) {
            issued.add(lay);
        }
    }

    public void spread(int lay, Optional<List<Integer>> plies, Optional<List<RollReport>> reports) {
        checkLay(lay);
        spread.put(lay, new SpreadReport(this, lay).of(plies, reports));
        issued.remove(lay);
    }

    public void roll(Roll roll) {
        checkColor(roll.color());
        checkKind(roll.width(), roll.group());
        Faults.require(
                !rules.fabric().sizeLengths().isEmpty() || rules.libraryOnly(),
                "",
                "size-lengths-needed",
                "a job from {key} needs marker lengths, and this one has no fabric.sizeLengths; plan it again with them",
                "rolls");
        String color = rolls.getOrDefault(roll.id(), roll).color();
        Faults.require(
                color.equals(roll.color()),
                "/id",
                "roll-id-repeated",
                "the job has a roll {id:q} of {color} already; give this one an id of its own",
                roll.id(),
                color);
        Faults.require(
                rolls.size() < Limits.MAX_ROLLS || rolls.containsKey(roll.id()),
                "",
                "over-limit",
                "the job has its limit of {limit:,} rolls; leave this one out",
                Limits.MAX_ROLLS);
        rolls.put(roll.id(), roll);
    }

    /** The same reading again keeps its time, so that a file which is sent twice changes nothing. */
    public void read(String id, Optional<BigDecimal> left, boolean rejected) {
        checkRoll(id, left);
        Facts.Reading reading = new Facts.Reading(id, left.map(Values::plain), rejected, spread.size());
        readings.merge(
                id,
                reading,
                (old, next) -> old.left().equals(next.left()) && old.rejected() == next.rejected() ? old : next);
    }

    public void spoiled(Facts.Spoil spoil) {
        Faults faults = new Faults();
        faults.attempt(() -> checkColor(spoil.color()));
        faults.unless(
                order.sizes().contains(spoil.size()),
                "/size",
                "size-unknown",
                "the size {size:q} is not one of the order's; use one of {sizes}",
                spoil.size(),
                order.sizes());
        faults.unless(
                spoil.garments() >= 0,
                "/garments",
                "value-negative",
                "garments is {value}; it must not be negative",
                spoil.garments());
        faults.unless(
                spoil.garments() <= Limits.MAX_GARMENTS,
                "/garments",
                "over-limit",
                "{count:,} garments are over the limit of {limit:,}",
                spoil.garments(),
                Limits.MAX_GARMENTS);
        if (spoil.lay() != 0) {
            faults.attempt(() -> checkLay(spoil.lay()));
        }
        faults.refuseAny();
        Facts.Spoil earlier = spoiled.put(List.of(spoil.color(), spoil.size(), spoil.lay()), spoil);
        if (earlier != null && !earlier.equals(spoil)) {
            warnings.add(Notice.of(
                    "spoiled-corrected",
                    "The spoiled garments of {color} {size} are now {garments:,}, in place of {before:,}. To add some, give the total, or name the lay of each report.",
                    spoil.color(),
                    spoil.size(),
                    spoil.garments(),
                    earlier.garments()));
        }
    }
}
