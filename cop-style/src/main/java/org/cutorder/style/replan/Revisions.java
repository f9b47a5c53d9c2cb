package org.cutorder.style.replan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.cutorder.api.Rule;
import org.cutorder.api.internal.Figures;
import org.cutorder.api.internal.Shapes;
import org.cutorder.core.rules.Breach;
import org.cutorder.core.rules.LengthErrors;
import org.cutorder.core.rules.Rules;
import org.cutorder.style.Event;
import org.cutorder.style.JobLay;
import org.cutorder.style.LayStatus;
import org.cutorder.style.Style;
import org.cutorder.style.StyleFabric;
import org.cutorder.style.StylePlan;
import org.cutorder.style.accounts.Usage;
import org.cutorder.style.deliveries.DeliveryOrder;
import org.cutorder.style.deliveries.Owed;
import org.cutorder.style.fabrics.Names;
import org.cutorder.style.fabrics.Needs;
import org.cutorder.style.log.Entry;
import org.cutorder.style.log.FabricFacts;
import org.cutorder.style.log.Facts;
import org.cutorder.style.log.Lays;
import org.cutorder.style.log.Log;
import org.cutorder.style.log.Revision;
import org.cutorder.style.tickets.TicketSet;
import org.cutorder.style.tickets.Ticketing;

/** Makes the events that are a job's revisions, and the plan of a log's latest. */
public final class Revisions {
    private Revisions() {}

    /** The log of a job that begins with these plans of a style's fabrics. */
    public static Log first(String id, Style style, List<CutPlan> plans) {
        List<Revision> fabrics = IntStream.range(0, plans.size())
                .mapToObj(f -> {
                    CutPlan plan = plans.get(f);
                    List<Integer> numbers =
                            IntStream.rangeClosed(1, plan.lays().size()).boxed().toList();
                    return new Revision(
                            numbers,
                            byNumber(numbers, plan),
                            numbers.stream()
                                    .filter(lay -> plan.isLocked(lay - 1))
                                    .collect(Collectors.toSet()),
                            Set.of(),
                            newMarkers(List.of(), plan, Names.markerPrefix(id, style, f)),
                            Set.of(),
                            Set.of(),
                            List.of(),
                            Usage.of(plan),
                            plan.expected());
                })
                .toList();
        return new Log(
                id,
                style.withFabrics(
                        style.fabrics().stream().map(StyleFabric::withoutStart).toList()),
                List.of(new Event(new Entry.Planned(0, false, fabrics), "", 1)));
    }

    private static Map<Integer, Lay> byNumber(List<Integer> numbers, CutPlan plan) {
        Map<Integer, Lay> lays = new TreeMap<>();
        IntStream.range(0, numbers.size())
                .forEach(b -> lays.put(numbers.get(b), plan.lays().get(b)));
        return lays;
    }

    /** Names the markers of a plan that have no number yet. */
    private static List<Revision.Named> newMarkers(List<Revision.Named> known, CutPlan plan, String prefix) {
        Set<Lay> shapes = known.stream().map(Revision.Named::shape).collect(Collectors.toSet());
        Set<String> names = known.stream()
                .map(marker -> marker.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        List<Revision.Named> added = new ArrayList<>();
        for (Marker marker : plan.markers()) {
            if (!shapes.contains(Shapes.of(marker))) {
                int number = known.size() + added.size() + 1;
                String name = marker.name().map(Names::safe).orElse(prefix + number);
                added.add(new Revision.Named(
                        Shapes.of(marker), names.add(name.toLowerCase(Locale.ROOT)) ? name : name + "-M" + number));
            }
        }
        return added;
    }

    /** The plan of a log's latest revision. It is being followed, so any rule that it breaks is waived. */
    public static StylePlan latest(Log log) {
        Facts facts = log.planned();
        Style style = facts.revision == 1 ? log.style : facts.style();
        List<Lay> lead = List.copyOf(facts.fabrics.get(0).lays.planned.values());
        return StylePlan.of(
                style,
                IntStream.range(0, facts.fabrics.size())
                        .mapToObj(f -> {
                            Lays lays = facts.fabrics.get(f).lays;
                            Figures.Builder plan = Figures.of(Rules.evaluate(
                                    Needs.of(style, f, lead, facts.spoiled()), List.copyOf(lays.planned.values())));
                            lays.latest().expected().ifPresent(plan::expected);
                            plan.firm(lays.latest().firm().stream()
                                    .map(lays.latest().lays()::indexOf)
                                    .collect(Collectors.toSet()));
                            return plan.violations(List.of()).notices(List.of()).build();
                        })
                        .toList(),
                log);
    }

    /**
     * The next revision, of a choice for each fabric: it numbers the new lays, puts them in order, and says which
     * papers are new.
     */
    static StylePlan next(StylePlan followed, Style style, List<Choice> choices, boolean cheapest) {
        Log log = followed.log();
        Facts facts = log.now();
        List<CutPlan> plans = choices.stream().map(Choice::plan).toList();
        List<List<TicketSet>> printed = printed(followed);
        boolean reorder = style.deliveries().size() > 1
                && (!followed.style().deliveries().equals(style.deliveries())
                        || choices.stream()
                                .anyMatch(choice ->
                                        LengthErrors.of(choice.plan().problem()).ofRolls()
                                                ? cheapest
                                                : choice.numbers().contains(0)));
        List<Ticketing.Part> parts = new ArrayList<>();
        for (int f = 0; f < plans.size(); f++) {
            AtomicInteger last = new AtomicInteger(facts.fabrics.get(f).lays.last());
            List<Integer> numbers = choices.get(f).numbers().stream()
                    .map(number -> number == 0 ? last.incrementAndGet() : number)
                    .toList();
            DeliveryOrder.Sorted sorted = reorder
                    ? DeliveryOrder.sorted(plans.get(f), new Owed(style, plans, f, facts.spoiled()))
                    : new DeliveryOrder.Sorted(
                            plans.get(f),
                            IntStream.range(0, numbers.size()).boxed().toList());
            List<Integer> inTurn = sorted.indices().stream().map(numbers::get).toList();
            parts.add(new Ticketing.Part(
                    cheapest ? sorted.plan() : keepingFirm(sorted.plan(), inTurn, followed.lays(f)),
                    inTurn,
                    facts.fabrics.get(f).fixed().keySet(),
                    printed.get(f),
                    new Owed(style, plans, f, facts.spoiled())));
        }
        List<List<TicketSet>> tickets = Ticketing.next(style, facts.revision + 1, parts);
        List<Revision> fabrics = IntStream.range(0, plans.size())
                .mapToObj(f -> revision(followed, f, parts.get(f), tickets.get(f)))
                .toList();
        return latest(log.plus(
                List.of(new Event(new Entry.Planned(log.events.size(), cheapest, fabrics), "", facts.revision + 1))));
    }

    /** A lay that has been given out as firm may be nested already, so it does not turn provisional. */
    private static CutPlan keepingFirm(CutPlan plan, List<Integer> numbers, List<JobLay> before) {
        Set<Integer> firm = before.stream()
                .filter(lay -> lay.status() != LayStatus.PROVISIONAL)
                .map(lay -> numbers.indexOf(lay.number()))
                .filter(b -> b >= 0 && plan.isProvisional(b))
                .collect(Collectors.toSet());
        return Figures.of(plan).firm(firm).build();
    }

    private static Revision revision(StylePlan followed, int fabric, Ticketing.Part part, List<TicketSet> tickets) {
        FabricFacts facts = followed.log().now().fabrics.get(fabric);
        CutPlan plan = part.plan();
        Map<Integer, Lay> changed = byNumber(part.numbers(), plan);
        changed.entrySet().removeAll(facts.lays.planned.entrySet());
        Set<Integer> pinned = new TreeSet<>();
        Set<Integer> newSheets = new TreeSet<>();
        Set<Integer> newTickets = tickets.stream().map(TicketSet::lay).collect(Collectors.toCollection(TreeSet::new));
        // A provisional lay has no sheet and no tickets yet.
        Map<Integer, BigDecimal> printed = followed.lays(fabric).stream()
                .filter(lay -> lay.status() != LayStatus.PROVISIONAL)
                .collect(Collectors.toMap(JobLay::number, lay -> lay.marker().length()));
        for (int b = 0; b < part.numbers().size(); b++) {
            int number = part.numbers().get(b);
            BigDecimal length = printed.get(number);
            if (plan.isProvisional(b)) {
                newTickets.remove(number);
            } else if (length == null) {
                newTickets.add(number);
            }
            if (!facts.spread.containsKey(number)
                    && !plan.isProvisional(b)
                    && (changed.containsKey(number)
                            || length == null
                            || plan.marker(b).length().compareTo(length) != 0)) {
                newSheets.add(number);
            }
            Lay wanted = facts.lays.current.get(number);
            if (facts.lays.pinned.contains(number)
                    && wanted != null
                    && Arrays.equals(wanted.plies(), plan.lays().get(b).plies())) {
                pinned.add(number);
            }
        }
        String prefix = Names.markerPrefix(followed.job(), followed.style(), fabric);
        return new Revision(
                part.numbers(),
                changed,
                pinned,
                plan.figures().firm().stream().map(part.numbers()::get).collect(Collectors.toSet()),
                newMarkers(facts.lays.markers, plan, prefix),
                newSheets,
                newTickets,
                followed.revision() == 1
                        ? Stream.concat(part.printed().stream(), tickets.stream())
                                .toList()
                        : tickets,
                List.of(),
                plan.expected());
    }

    /** By fabric, every set of tickets that a plan's job has had, the oldest first. */
    public static List<List<TicketSet>> printed(StylePlan plan) {
        Facts facts = plan.log().planned();
        if (facts.revision > 1) {
            return facts.fabrics.stream().map(fabric -> fabric.tickets).toList();
        }
        return Ticketing.next(
                plan.style(),
                1,
                IntStream.range(0, facts.fabrics.size())
                        .mapToObj(f -> new Ticketing.Part(
                                plan.fabrics().get(f),
                                facts.fabrics.get(f).lays.latest().lays(),
                                Set.of(),
                                List.of(),
                                new Owed(plan.style(), plan.fabrics(), f, facts.spoiled())))
                        .toList());
    }

    /**
     * All that a fabric's lays break, the locked ones too. New rules do not judge the lays that were fixed before them.
     */
    public static List<Breach> breaches(StylePlan plan, int fabric) {
        FabricFacts facts = plan.log().planned().fabrics.get(fabric);
        CutPlan own = plan.fabrics().get(fabric);
        List<Integer> numbers = facts.lays.latest().lays();
        List<Lay> lays = IntStream.range(0, numbers.size())
                .mapToObj(b -> facts.underOldRules.contains(numbers.get(b))
                        ? own.lays().get(b).asFact()
                        : own.lays().get(b))
                .toList();
        return Rules.strictly(own.problem(), lays, numbers::get).stream()
                .filter(broken -> broken.violation().rule() != Rule.LOCKED_LAYS)
                .toList();
    }
}
