package org.cutorder.room.solve;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Notice;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.core.floor.Spares;
import org.cutorder.core.rules.Rules;
import org.cutorder.room.LayId;
import org.cutorder.room.Room;
import org.cutorder.room.Slot;
import org.cutorder.room.schedule.Floor;
import org.cutorder.room.schedule.Queue;
import org.cutorder.room.schedule.Timetable;
import org.cutorder.room.schedule.Work;
import org.cutorder.room.shelf.Piece;
import org.cutorder.room.shelf.Shelves;
import org.cutorder.style.Actuals;
import org.cutorder.style.Job;
import org.cutorder.style.Style;
import org.cutorder.style.log.FabricFacts;
import org.cutorder.style.log.Facts;
import org.cutorder.style.replan.Replanning;
import org.cutorder.style.replan.Revisions;

/** Makes the room that follows a queue: each job gets its first plan or its next revision, and each lay its slot. */
final class Adoption {
    private final Floor floor;
    private final Shelves shelves;
    private final Queue queue;
    private final Timetable times;
    private final Consumer<Notice> warn;
    private final Map<Piece, BigDecimal> taken;

    /** The indices of the turns, by their starts. */
    private final List<Integer> inTurn;

    /** By job and roll, what other jobs take of it first. */
    private final Map<Integer, Map<Piece, BigDecimal>> ahead = new HashMap<>();

    private final Map<LayId, Slot> slots = new LinkedHashMap<>();

    Adoption(Floor floor, Shelves shelves, Queue queue, Consumer<Notice> warn) {
        this.floor = floor;
        this.shelves = shelves;
        this.queue = queue;
        this.warn = warn;
        times = new Timetable(floor, shelves);
        times.applyAsDouble(queue);
        inTurn = IntStream.range(0, queue.turns.length)
                .boxed()
                .sorted(Comparator.comparing(i -> times.starts[i]))
                .toList();
        taken = new HashMap<>();
        for (int i : inTurn) {
            Work work = queue.turns[i].work();
            work.bench.takes(work.lay()).forEach((piece, length) -> {
                ahead.computeIfAbsent(work.bench.job, any -> new LinkedHashMap<>())
                        .putIfAbsent(piece, taken.getOrDefault(piece, BigDecimal.ZERO));
                taken.merge(piece, length, BigDecimal::add);
            });
        }
    }

    /** @param open by job, fabric and number, the open lays of the jobs that had plans */
    Room room(List<Desk> desks, Map<Integer, List<Map<Integer, Lay>>> open) {
        Room.Builder next = floor.room.toBuilder();
        Set<Integer> planned = queue.cuttings().stream().map(own -> own.job).collect(Collectors.toSet());
        Map<Integer, List<Integer>> turns =
                inTurn.stream().collect(Collectors.groupingBy(i -> queue.turns[i].work().bench.job));
        for (Desk desk : desks) {
            List<Integer> own = turns.getOrDefault(desk.index, List.of());
            if (planned.contains(desk.index)) {
                next.job(open.containsKey(desk.index) ? revised(desk, own, open.get(desk.index)) : begun(desk, own));
            }
        }
        floor.room.pins().forEach((lay, table) -> {
            if (floor.room
                    .planned(lay.job())
                    .plan()
                    .log()
                    .now()
                    .of(lay.fabric())
                    .spread
                    .containsKey(lay.lay())) {
                next.unpin(lay);
            } else if (!slots.containsKey(lay) || !slots.get(lay).table().equals(table)) {
                next.unpin(lay);
                warn.accept(Notice.of(
                        "pin-lost",
                        "{lay} was pinned to {table}, and is no longer planned there: it has been dropped, or its marker does not fit.",
                        lay,
                        table));
            }
        });
        return next.schedule(slots).build();
    }

    private Slot slot(int turn) {
        int start = times.starts[turn];
        return new Slot(
                floor.tables.get(times.tables[turn]).name(),
                floor.calendar.startOf(start),
                floor.calendar.endOf(start + queue.turns[turn].work().minutes));
    }

    private Job begun(Desk desk, List<Integer> turns) {
        List<List<Lay>> lays = new ArrayList<>();
        List<List<Integer>> indices = new ArrayList<>();
        for (int f = 0; f < desk.benches.size(); f++) {
            int fabric = f;
            List<Integer> own = turns.stream()
                    .filter(i -> queue.turns[i].work().bench.fabric == fabric)
                    .sorted(Comparator.comparing(i -> queue.turns[i].work().past.number() > 0
                            ? queue.turns[i].work().past.number()
                            : Integer.MAX_VALUE))
                    .toList();
            IntStream.range(0, own.size()).forEach(b -> slots.put(desk.id(fabric, b + 1), slot(own.get(b))));
            indices.add(own);
            lays.add(own.stream().map(i -> queue.turns[i].work().lay()).toList());
        }
        Map<Piece, BigDecimal> first = ahead.getOrDefault(desk.index, Map.of());
        Style wide = desk.onShelf(
                first,
                (pile, need) -> pile.stream()
                        .filter(piece -> first.containsKey(piece) || !taken.containsKey(piece))
                        .toList());
        List<List<Lay>> spared = desk.fabrics()
                .mapToObj(f -> withFreeSpares(
                        Spares.given(wide.problem(f, lays.get(0)), lays.get(f), any -> false), indices.get(f)))
                .toList();
        Style style = Desk.withRules(desk.job.style(), f -> {
            Constraints rules = desk.job.style().fabrics().get(f).constraints();
            Set<String> named = named(spared.get(f)).collect(Collectors.toSet());
            List<Roll> rolls = wide.fabrics().get(f).constraints().fabric().rolls().stream()
                    .filter(roll -> named.contains(roll.id()))
                    .toList();
            return rules.fabric().material().isEmpty()
                    ? rules
                    : rules.toBuilder()
                            .fabric(rules.fabric().toBuilder().rolls(rolls).build())
                            .build();
        });
        List<CutPlan> plans = desk.fabrics()
                .mapToObj(f -> Rules.evaluate(style.problem(f, lays.get(0)), spared.get(f)))
                .toList();
        return Job.of(Revisions.latest(Revisions.first(desk.job.name(), style, plans)));
    }

    /** A roll that is on another table at the time is no spare. */
    private List<Lay> withFreeSpares(List<Lay> lays, List<Integer> turns) {
        return IntStream.range(0, lays.size())
                .mapToObj(b -> {
                    Set<String> busy = IntStream.range(0, lays.size())
                            .filter(other -> areAtOnce(turns.get(b), turns.get(other)))
                            .boxed()
                            .flatMap(other -> lays.get(other).rolls().stream())
                            .map(RollUse::id)
                            .collect(Collectors.toSet());
                    return lays.get(b)
                            .withSpareRolls(lays.get(b).spareRolls().stream()
                                    .filter(id -> !busy.contains(id))
                                    .toList());
                })
                .toList();
    }

    private boolean areAtOnce(int first, int second) {
        return times.starts[first] < times.starts[second] + queue.turns[second].work().minutes
                && times.starts[second] < times.starts[first] + queue.turns[first].work().minutes;
    }

    private static Stream<String> named(Collection<Lay> lays) {
        return lays.stream()
                .flatMap(lay -> Stream.concat(lay.rolls().stream().map(RollUse::id), lay.spareRolls().stream()))
                .distinct();
    }

    /** A job keeps its revision if it has no news, no other lays, and finds its rolls as it was to. */
    private Job revised(Desk desk, List<Integer> turns, List<Map<Integer, Lay>> open) {
        Job job = desk.job.planned().orElseThrow();
        Facts facts = job.plan().log().now();
        LocalDateTime now = floor.room.start();
        Actuals.Builder rolls = Actuals.builder().confirmed(true);
        for (int f = 0; f < open.size(); f++) {
            int fabric = f;
            String material = desk.benches.get(f).material;
            FabricFacts own = facts.fabrics.get(f);
            Map<Piece, BigDecimal> first = ahead.getOrDefault(desk.index, Map.of());
            rolls.fabric(desk.style.fabrics().get(f).name());
            named(open.get(f).values())
                    .map(id -> shelves.find(material, id).orElseThrow())
                    .filter(piece -> first.containsKey(piece)
                            || !own.rolls.stated.containsKey(piece.roll().id()))
                    .forEach(piece -> shelves.restated(
                                    desk.style, fabric, piece, first.getOrDefault(piece, BigDecimal.ZERO), false)
                            .ifPresent(rolls::roll));
            own.fixed().keySet().stream()
                    .filter(number -> !own.issued.contains(number))
                    .map(number -> desk.id(fabric, number))
                    .forEach(id ->
                            slots.put(id, done(floor.room.schedule().getOrDefault(id, new Slot("", now, now)), now)));
        }
        for (int i : turns) {
            Work work = queue.turns[i].work();
            LayId id = desk.id(work.bench.fabric, work.past.number());
            Slot slot = slot(i);
            slots.put(
                    id,
                    work.past.minutes() < 0
                            ? slot
                            : new Slot(
                                    slot.table(),
                                    floor.room.schedule().getOrDefault(id, slot).start(),
                                    slot.end()));
        }
        Job told = job.edit(rolls.build());
        boolean same = told.plan().log().now() == told.plan().log().planned()
                && desk.fabrics()
                        .allMatch(f ->
                                open.get(f).equals(facts.fabrics.get(f).lays.open()));
        return same ? job : Job.of(Replanning.with(told.plan(), open, notice -> warn.accept(desk.about(notice))));
    }

    /** A lay that is spread has ended by now, whatever was planned. */
    private static Slot done(Slot slot, LocalDateTime now) {
        return new Slot(
                slot.table(), Collections.min(List.of(slot.start(), now)), Collections.min(List.of(slot.end(), now)));
    }
}
