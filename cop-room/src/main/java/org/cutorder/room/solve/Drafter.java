package org.cutorder.room.solve;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Problem;
import org.cutorder.core.random.SeededRandom;
import org.cutorder.core.rules.LengthErrors;
import org.cutorder.core.rules.Rules;
import org.cutorder.core.scope.Scope;
import org.cutorder.core.solve.Solve;
import org.cutorder.core.solve.Task;
import org.cutorder.room.schedule.Annealing;
import org.cutorder.room.schedule.Cutting;
import org.cutorder.room.schedule.Queue;
import org.cutorder.room.schedule.Timetable;
import org.cutorder.room.schedule.Work;
import org.cutorder.room.shelf.Piece;
import org.cutorder.style.Style;
import org.cutorder.style.solve.EarlyLays;

/**
 * Finds ways to cut a new job, each by one or a few solves of single fabrics: all of it for one length of table, its
 * early deliveries first, or some of its present lays and the rest anew. Thread-safe.
 */
final class Drafter {
    /** An early delivery's fabric has between these shares of its price. The least is about what its time is worth. */
    private static final double LEAST_EARLY_PRICE = 0.03;

    private static final double EARLY_PRICE = 0.2;

    /** The share of a draft's work that goes to each of its early deliveries. */
    private static final double EARLY_WORK = 0.35;

    /** The chances that a draft cuts the early deliveries first: for a job that is late, and for any other. */
    private static final double STAGED_IF_LATE = 0.7;

    private static final double STAGED = 0.15;

    /** The chance that any other draft keeps none of the present lays. */
    private static final double AFRESH = 0.2;

    /**
     * The greatest chance that it keeps most of them instead, and cuts the rest in short markers, which use up the
     * rolls. It is in proportion to the cost of the roll ends, and would be 1 if they were this share of the job's.
     */
    private static final double FILLER = 0.7;

    private static final double WASTEFUL = 0.015;

    /** How much the order of a job's own lays is worth, as a share of the lateness that it could cause. */
    private static final double URGENCY = 0.3;

    private static final double ORDERING_WORK = 1e6;

    private final Desk desk;

    /** With rolls where they bear on the markers, and otherwise without. */
    private final Style view;

    Drafter(Desk desk, Map<Piece, BigDecimal> taken) {
        this.desk = desk;
        Style onShelf =
                desk.onShelf(taken, (pile, need) -> thinned(Desk.unbooked(pile, need, taken, any -> false), need));
        view = Desk.withRules(desk.style, f -> {
            Constraints rules = onShelf.fabrics().get(f).constraints();
            boolean matter = LengthErrors.of(rules, rules.fabric()).ofRolls()
                    || rules.maxShadesPerLay().isPresent()
                    || rules.fabric().rolls().stream()
                            .anyMatch(roll ->
                                    roll.width().isPresent() || roll.group().isPresent());
            return matter ? rules : desk.style.fabrics().get(f).constraints();
        });
    }

    /**
     * A shelf for many jobs would only slow the search for one. Each shade, width and group keeps enough for all of it.
     */
    private static List<Piece> thinned(List<Piece> pile, double need) {
        Map<List<Object>, Double> held = new HashMap<>();
        return pile.stream()
                .filter(piece -> held.merge(
                                        List.of(
                                                piece.roll().shade(),
                                                piece.roll().width(),
                                                piece.roll().group()),
                                        piece.left().doubleValue(),
                                        Double::sum)
                                - piece.left().doubleValue()
                        < Desk.AMPLE * need)
                .toList();
    }

    /** Whether it drafts with rolls. A draft that is cut short is then far dearer than it need be. */
    boolean hasRolls() {
        return view.fabrics().stream()
                .anyMatch(fabric -> !fabric.constraints().fabric().rolls().isEmpty());
    }

    /** All of the job, for tables of a length. */
    Optional<Cutting> whole(BigDecimal table, Task task, Scope scope) {
        return draft(any -> List.of(), List.of(), () -> table, task, scope);
    }

    /** A way that is drawn at random. */
    Optional<Cutting> other(Cutting present, boolean late, double ends, Task task, Scope scope) {
        SeededRandom random = new SeededRandom(scope.seed);
        List<BigDecimal> lengths = desk.floor.lengths();
        Supplier<BigDecimal> table = () -> lengths.get(random.nextInt(lengths.size()));
        List<Integer> early = desk.dues.early();
        if (!early.isEmpty() && random.nextDouble() < (late ? STAGED_IF_LATE : STAGED)) {
            int sure = early.get(random.nextInt(early.size()));
            return draft(
                    any -> List.of(),
                    early.stream()
                            .filter(d -> d == sure || random.nextInt(early.size() + 1) < 2)
                            .toList(),
                    table,
                    task,
                    scope);
        }
        boolean filler = random.nextDouble() < Math.min(FILLER, ends / WASTEFUL);
        BigDecimal shorter = BigDecimal.valueOf(lengths.get(0).doubleValue() * random.nextDouble(0.4, 0.9))
                .setScale(2, RoundingMode.UP);
        double share =
                filler ? random.nextDouble(0.7, 1) : random.nextDouble() < AFRESH ? 0 : random.nextDouble(0.25, 0.7);
        boolean first = !filler && !early.isEmpty() && random.nextBoolean();
        return draft(
                f -> some(
                        present.works(f).stream()
                                .filter(work -> work.past.number() == 0 && work.kind != Work.Kind.WAITING)
                                .map(Work::lay)
                                .toList(),
                        share,
                        first,
                        random),
                List.of(),
                filler ? () -> shorter : table,
                task,
                scope);
    }

    /** A share of some lays: the first ones, or mostly the largest. */
    private static List<Lay> some(List<Lay> lays, double share, boolean first, RandomGenerator random) {
        double[] sizes = lays.stream()
                .mapToDouble(lay -> first ? 0 : -random.nextDouble(0.5, 1) * lay.totalPlies() * lay.markerGarments())
                .toArray();
        return IntStream.range(0, lays.size())
                .boxed()
                .sorted(Comparator.comparing(b -> sizes[b]))
                .limit((long) (share * lays.size()))
                .sorted()
                .map(lays::get)
                .toList();
    }

    private Optional<Cutting> draft(
            IntFunction<List<Lay>> kept, List<Integer> stages, Supplier<BigDecimal> table, Task task, Scope scope) {
        List<CutPlan> plans = new ArrayList<>();
        for (int f = 0; f < view.fabrics().size(); f++) {
            Problem whole = view.problem(f, f == 0 ? List.of() : plans.get(0).lays());
            List<Lay> lays = Stream.concat(whole.constraints().lockedLays().stream(), kept.apply(f).stream())
                    .toList();
            double share = 1.0 / view.fabrics().size();
            for (int stage : stages) {
                lays = withEarly(whole, f, stage, lays, table, task, scope.share(EARLY_WORK * share));
            }
            Optional<CutPlan> plan = cheapest(
                            Problem.of(
                                    whole.order(),
                                    Desk.within(whole.constraints(), table.get())
                                            .lockedLays(lays)
                                            .build()),
                            task,
                            scope.share(share))
                    .filter(own -> Rules.evaluate(whole, own.lays()).isValid());
            if (plan.isEmpty()) {
                return Optional.empty();
            }
            plans.add(plan.get());
        }
        return Optional.of(inOrder(desk.cutting(plans, false), scope));
    }

    /** Some lays, and others that complete a delivery. If two lengths of table are drawn, each gets a part of them. */
    private List<Lay> withEarly(
            Problem whole, int fabric, int stage, List<Lay> lays, Supplier<BigDecimal> table, Task task, Scope scope) {
        SeededRandom random = new SeededRandom(scope.seed);
        double price = EARLY_PRICE * StrictMath.pow(LEAST_EARLY_PRICE / EARLY_PRICE, random.nextDouble());
        List<BigDecimal> lengths = Stream.of(table.get(), table.get())
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
        List<Lay> locked = lays;
        for (int k = 0; k < lengths.size(); k++) {
            List<Lay> added = cheapest(
                            EarlyLays.problem(
                                    view,
                                    fabric,
                                    Problem.of(
                                            whole.order(),
                                            Desk.within(whole.constraints(), lengths.get(k))
                                                    .build()),
                                    stage,
                                    locked,
                                    price),
                            task,
                            scope.share(1.0 / lengths.size()))
                    .map(CutPlan::lays)
                    .orElse(locked)
                    .stream()
                    .skip(locked.size())
                    .map(lay -> lay.withRolls(List.of()))
                    .toList();
            locked = Stream.concat(
                            locked.stream(),
                            (k + 1 < lengths.size() ? some(added, 0.5, false, random) : added).stream())
                    .toList();
        }
        return locked;
    }

    private static Optional<CutPlan> cheapest(Problem problem, Task task, Scope scope) {
        return Solve.ofValidPlans(task.with(problem).forTheCheapest(), scope).cheapestWithin(Long.MAX_VALUE);
    }

    /** Orders the lays, and moves plies between them, so that the early deliveries are complete early. */
    Cutting inOrder(Cutting cutting, Scope scope) {
        if (desk.dues.early().isEmpty()) {
            return cutting;
        }
        double work = Math.min(scope.budget(Double.POSITIVE_INFINITY), ORDERING_WORK * cutting.turns.length);
        return Annealing.run(
                        desk.floor,
                        Queue.of(desk.index + 1, List.of(cutting)),
                        Map.of(),
                        Timetable.alone(desk.floor, desk.index, URGENCY),
                        1,
                        scope.brief(work, scope.seed),
                        work)
                .of(desk.index);
    }
}
