package org.cutorder.style.log;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.api.Limits;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.api.internal.Faults;
import org.cutorder.api.internal.Shapes;
import org.cutorder.style.RollReport;

/** One fabric's rolls: as they were stated, and as the reports have shown them to be. */
public final class Rolls {
    /** A roll has to have a length, even if an issued lay is all that keeps it on the list. */
    private static final BigDecimal HARDLY = new BigDecimal("0.001");

    /** By id. */
    public final Map<String, Roll> stated = new LinkedHashMap<>();

    private final FabricFacts facts;

    /** By id, the last measurement outside a lay. */
    private final Map<String, KnownRoll.Reading> readings = new HashMap<>();

    private final Set<String> rejected = new HashSet<>();

    Rolls(FabricFacts facts) {
        this.facts = facts;
    }

    /** The colours that are cut from rolls, even if none of those is left. */
    public Set<String> colors() {
        return stated.values().stream().map(Roll::color).collect(Collectors.toSet());
    }

    /** By id, the rolls that any report names. */
    public Map<String, KnownRoll> known() {
        Map<String, List<KnownRoll.Use>> uses = new TreeMap<>();
        Set<String> refused = new HashSet<>(rejected);
        facts.begun.values().stream()
                .flatMap(lay -> lay.rolls().stream())
                .filter(RollReport::rejected)
                .forEach(roll -> refused.add(roll.id()));
        Stream.concat(readings.keySet().stream(), refused.stream()).forEach(id -> uses.put(id, new ArrayList<>()));
        Problem lengths = facts.lengths(true);
        BiConsumer<Integer, FabricFacts.Spread> add = (number, fact) -> {
            BigDecimal ply =
                    lengths.marker(fact.lay()).length().add(facts.fabric().endLoss());
            fact.rolls()
                    .forEach(report -> uses.computeIfAbsent(report.id(), any -> new ArrayList<>())
                            .add(new KnownRoll.Use(
                                    number,
                                    facts.spread.containsKey(number),
                                    ply.multiply(BigDecimal.valueOf(report.plies())),
                                    report)));
        };
        facts.spread.forEach(add);
        facts.lays.planned.forEach((number, lay) -> {
            if (facts.issued.contains(number)) {
                add.accept(number, soFar(number, SpreadReport.asPlanned(lay)));
            }
        });
        Map<String, KnownRoll> known = new LinkedHashMap<>();
        uses.forEach((id, own) -> known.put(
                id,
                new KnownRoll(
                        check(id),
                        own,
                        readings.get(id),
                        refused.contains(id),
                        facts.fabric().rollLoss())));
        return known;
    }

    /** An issued lay as it is planned, but with the ends that have been measured so far. */
    private FabricFacts.Spread soFar(int number, FabricFacts.Spread planned) {
        Map<String, RollReport> reports = new LinkedHashMap<>();
        planned.rolls().forEach(report -> reports.put(report.id(), report));
        for (RollReport begun : Optional.ofNullable(facts.begun.get(number))
                .map(FabricFacts.Spread::rolls)
                .orElse(List.of())) {
            if (begun.left().isPresent() || begun.leftWeight().isPresent()) {
                int plies = Math.min(
                        begun.plies(),
                        Optional.ofNullable(reports.get(begun.id()))
                                .map(RollReport::plies)
                                .orElse(0));
                reports.put(
                        begun.id(),
                        new RollReport(
                                begun.id(), plies, begun.left(), begun.leftWeight(), BigDecimal.ZERO, false, false));
            }
        }
        return new FabricFacts.Spread(planned.lay(), List.copyOf(reports.values()));
    }

    /** The rolls with their known lengths, less those that gave nothing and never will. */
    List<Roll> shelf() {
        Map<String, KnownRoll> known = known();
        boolean exact = facts.fabric().toBuilder()
                                .rolls(List.of())
                                .build()
                                .rollLengthError()
                                .signum()
                        == 0
                && facts.fabric().rollLengthBias().signum() == 0;
        List<Roll> shelf = new ArrayList<>();
        for (Roll roll : stated.values()) {
            KnownRoll own = known.get(roll.id());
            if (own == null) {
                shelf.add(roll);
            } else if (own.isOfUse()) {
                Roll other = Shapes.withLength(roll, own.length.max(HARDLY));
                shelf.add(!exact && (own.measured || own.rejected) ? other.asMeasured() : other);
            }
        }
        return shelf;
    }

    boolean enter(Entry entry) {
        if (entry instanceof Entry.Measured measured) {
            check(measured.roll());
            checkLength(measured.left(), "left");
            KnownRoll.Reading reading = new KnownRoll.Reading(measured.left(), Set.copyOf(facts.spread.keySet()));
            KnownRoll.Reading earlier = readings.put(measured.roll(), reading);
            return earlier == null || earlier.left().compareTo(reading.left()) != 0;
        }
        if (entry instanceof Entry.Rejected report) {
            check(report.roll());
            return report.rejected() ? rejected.add(report.roll()) : rejected.remove(report.roll());
        }
        return add(((Entry.Stocked) entry).roll());
    }

    private boolean add(Roll given) {
        Roll roll = Shapes.like(given, facts.color(given.color()), given.length());
        facts.checkKind(roll.width(), roll.group());
        Faults.require(
                facts.hasLengths(),
                "",
                "size-lengths-needed",
                "a job from {key} needs marker lengths, and this one has none; give fabric.sizeLengths under \"constraints\"",
                "rolls");
        String color = stated.getOrDefault(roll.id(), roll).color();
        Faults.require(
                color.equals(roll.color()),
                "/id",
                "roll-id-repeated",
                "the job has a roll {id:q} of {color} already; give this one an id of its own",
                roll.id(),
                color);
        Faults.require(
                stated.size() < Limits.MAX_ROLLS || stated.containsKey(roll.id()),
                "",
                "over-limit",
                "the job has its limit of {limit:,} rolls; leave this one out",
                Limits.MAX_ROLLS);
        return !roll.equals(stated.put(roll.id(), roll));
    }

    Roll check(String id) {
        return Optional.ofNullable(stated.get(id))
                .orElseThrow(() -> Faults.refusal(
                        "/id",
                        "roll-unknown",
                        "there is no roll {id:q}; correct the id, or add the roll under \"rolls\" with its color and length",
                        id));
    }

    static void checkLength(BigDecimal length, String key) {
        Faults.require(
                length.signum() >= 0,
                "/" + key,
                "value-negative",
                key + " is {value}; it must not be negative",
                length);
        Faults faults = new Faults();
        faults.attempt(
                () -> Roll.of(key, "?", length.signum() > 0 ? length : BigDecimal.ONE), fault -> fault.at("/" + key));
        faults.refuseAny();
    }
}
