package org.cutorder.room.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Collectors;
import org.cutorder.api.Constraints;
import org.cutorder.api.Lay;
import org.cutorder.core.rules.LayRules;
import org.cutorder.core.scope.Scope;
import org.cutorder.room.schedule.Floor;
import org.cutorder.room.schedule.Queue;
import org.cutorder.room.schedule.Timetable;
import org.cutorder.room.schedule.Turn;
import org.cutorder.room.schedule.Work;
import org.cutorder.room.shelf.Allotment;
import org.cutorder.room.shelf.Piece;
import org.cutorder.room.shelf.Pile;
import org.cutorder.room.shelf.Shelves;

/** Gives rolls to the lays of the new jobs in a queue, pile by pile. */
final class Stocking {
    /** The work for each roll that is needed, if there is no time limit. */
    static final double WORK_A_ROLL = 2e6;

    /** The queue with those rolls, if there are enough of them. */
    final Queue queue;

    /** The piles of which there are not. */
    final Set<Pile> lacking = new HashSet<>();

    private final Shelves shelves;

    private record Wish(int turn, Allotment.Claim claim) {}

    /**
     * @param drafted the jobs whose lays have no rolls yet
     * @param apart whether lays that are on the tables at once share a roll only if they must
     * @param work of all piles together
     */
    Stocking(Queue before, List<Desk> drafted, Floor floor, Shelves shelves, boolean apart, Scope scope, double work) {
        this.shelves = shelves;
        Map<Integer, Desk> desks = drafted.stream().collect(Collectors.toMap(desk -> desk.index, desk -> desk));
        Timetable times = new Timetable(floor, shelves);
        times.applyAsDouble(before);
        Queue inTurn = before.map(i -> before.turns[i].work().kind == Work.Kind.ISSUED
                ? before.turns[i]
                : new Turn(
                        before.turns[i].work(),
                        times.starts[i] + 1e-6 * i,
                        before.turns[i].from(),
                        before.turns[i].to()));
        Queue timed = times.applyAsDouble(inTurn) < Double.POSITIVE_INFINITY ? inTurn : before;
        times.applyAsDouble(timed);
        List<Map.Entry<Pile, List<Wish>>> wishes =
                List.copyOf(wishes(timed, desks, times).entrySet());
        Map<Piece, BigDecimal> taken = taken(timed);
        double plies = wishes.stream().mapToDouble(own -> need(own.getValue())).reduce(0, Double::sum);
        AtomicReferenceArray<Optional<List<Lay>>> found = new AtomicReferenceArray<>(wishes.size());
        scope.forEach(wishes.size(), p -> {
            List<Wish> own = wishes.get(p).getValue();
            found.set(p, allot(wishes.get(p).getKey(), own, taken, apart, scope.overtime(work * need(own) / plies)));
        });
        Map<Integer, List<Lay>> parts = new HashMap<>();
        for (int p = 0; p < wishes.size(); p++) {
            List<Lay> lays = found.get(p).orElse(List.of());
            for (int k = 0; k < lays.size(); k++) {
                parts.computeIfAbsent(wishes.get(p).getValue().get(k).turn, any -> new ArrayList<>())
                        .add(lays.get(k));
            }
            lacking.addAll(lays.isEmpty() ? List.of(wishes.get(p).getKey()) : List.of());
        }
        queue = timed.map(i -> desks.containsKey(timed.turns[i].work().bench.job)
                ? withRolls(timed.turns[i], parts.getOrDefault(i, List.of()))
                : timed.turns[i]);
    }

    private static Map<Pile, List<Wish>> wishes(Queue queue, Map<Integer, Desk> desks, Timetable times) {
        Map<Pile, List<Wish>> wishes = new LinkedHashMap<>();
        for (int i = 0; i < queue.turns.length; i++) {
            Work work = queue.turns[i].work();
            Desk desk = desks.get(work.bench.job);
            Lay lay = work.lay();
            if (desk != null && lay.rolls().isEmpty()) {
                Constraints rules = work.bench.problem.constraints();
                int step = LayRules.rollStep(rules, lay, work.past.number() > 0);
                for (Map.Entry<Integer, Pile> pile :
                        desk.piles(work.bench.fabric).entrySet()) {
                    if (lay.plies(pile.getKey()) > 0) {
                        wishes.computeIfAbsent(pile.getValue(), any -> new ArrayList<>())
                                .add(new Wish(
                                        i,
                                        new Allotment.Claim(
                                                desk.index,
                                                rules,
                                                work.bench.problem.marker(lay),
                                                lay.plies(pile.getKey()) / step,
                                                step,
                                                times.starts[i],
                                                times.starts[i] + work.minutes)));
                    }
                }
            }
        }
        return wishes;
    }

    private static double need(List<Wish> wishes) {
        return wishes.stream()
                .map(Wish::claim)
                .map(claim ->
                        claim.units() * claim.step() * claim.marker().length().doubleValue())
                .reduce(0.0, Double::sum);
    }

    private Optional<List<Lay>> allot(
            Pile pile, List<Wish> wishes, Map<Piece, BigDecimal> taken, boolean apart, Scope scope) {
        Map<Piece, BigDecimal> free = new LinkedHashMap<>();
        Desk.unbooked(shelves.pile(pile), need(wishes), taken, any -> false)
                .forEach(piece -> free.put(piece, piece.left().subtract(taken.getOrDefault(piece, BigDecimal.ZERO))));
        free.values().removeIf(length -> length.signum() <= 0);
        return Allotment.of(
                shelves.terms(pile), free, wishes.stream().map(Wish::claim).toList(), apart, scope);
    }

    private static Turn withRolls(Turn turn, List<Lay> parts) {
        Work work = turn.work();
        Lay lay = parts.isEmpty()
                ? work.lay()
                : work.lay()
                        .withRolls(parts.stream()
                                .flatMap(part -> part.rolls().stream())
                                .toList())
                        .withRollsToEnd(parts.stream()
                                .flatMap(part -> part.rollsToEnd().stream())
                                .collect(Collectors.toSet()));
        return turn.with(new Work(work.bench, lay, Work.Kind.SET, work.past, true, any -> -1));
    }

    /** By roll, what the lays of a queue take. */
    static Map<Piece, BigDecimal> taken(Queue queue) {
        Map<Piece, BigDecimal> taken = new HashMap<>();
        Arrays.stream(queue.turns)
                .map(Turn::work)
                .forEach(work -> work.bench
                        .takes(work.lay())
                        .forEach((piece, length) -> taken.merge(piece, length, BigDecimal::add)));
        return taken;
    }

    /** The queue, in which the lays that share a roll that goes to its end keep their order from now on. */
    static Queue bound(Queue queue) {
        Set<List<String>> toEnds = Arrays.stream(queue.turns)
                .map(Turn::work)
                .flatMap(work -> work.lay().rollsToEnd().stream().map(id -> List.of(work.bench.material, id)))
                .collect(Collectors.toSet());
        Map<Piece, Integer> uses = new HashMap<>();
        return toEnds.isEmpty()
                ? queue
                : queue.map(i -> {
                    Work work = queue.turns[i].work();
                    return work.lay().rolls().isEmpty()
                            ? queue.turns[i]
                            : queue.turns[i].with(new Work(
                                    work.bench,
                                    work.lay(),
                                    work.kind,
                                    work.past,
                                    true,
                                    piece -> toEnds.contains(List.of(
                                                    piece.material(),
                                                    piece.roll().id()))
                                            ? uses.merge(piece, 1, Integer::sum) - 1
                                            : -1));
                });
    }
}
