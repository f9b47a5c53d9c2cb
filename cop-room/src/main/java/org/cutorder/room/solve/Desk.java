package org.cutorder.room.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Forecast;
import org.cutorder.api.Lay;
import org.cutorder.api.Notice;
import org.cutorder.api.Order;
import org.cutorder.api.Roll;
import org.cutorder.room.LayId;
import org.cutorder.room.RoomJob;
import org.cutorder.room.schedule.Bench;
import org.cutorder.room.schedule.Cutting;
import org.cutorder.room.schedule.Dues;
import org.cutorder.room.schedule.Floor;
import org.cutorder.room.schedule.Turn;
import org.cutorder.room.schedule.Work;
import org.cutorder.room.shelf.Piece;
import org.cutorder.room.shelf.Pile;
import org.cutorder.room.shelf.Shelves;
import org.cutorder.style.Style;
import org.cutorder.style.deliveries.Owed;
import org.cutorder.style.fabrics.Fabrics;

/** One job in a solve: its rules on the room's tables, and its view of the shelf. Immutable. */
final class Desk {
    /**
     * The rolls that other jobs' open lays have begun are offered only if the rest hold less than so many times the
     * need.
     */
    static final double AMPLE = 1.3;

    final int index;
    final RoomJob job;

    /** The longest table that is up in time for its next date. */
    final BigDecimal longest;

    /** As it stands, with no marker longer than that. */
    final Style style;

    final List<Bench> benches;
    final Dues dues;
    final Floor floor;
    final Shelves shelves;

    Desk(Floor floor, Shelves shelves, int index) {
        this.floor = floor;
        this.shelves = shelves;
        this.index = index;
        job = floor.room.jobs().get(index);
        Style current = job.current();
        dues = new Dues(floor, current.deliveries());
        longest = job.planned().isPresent() ? floor.longestBy(dues.next()) : floor.longest();
        style = withRules(
                current,
                f -> within(current.fabrics().get(f).constraints(), longest).build());
        benches = fabrics()
                .mapToObj(f -> new Bench(floor, shelves, index, style, f))
                .toList();
    }

    IntStream fabrics() {
        return IntStream.range(0, style.fabrics().size());
    }

    static Style withRules(Style style, IntFunction<Constraints> rules) {
        return style.withFabrics(IntStream.range(0, style.fabrics().size())
                .mapToObj(f -> style.fabrics().get(f).withConstraints(rules.apply(f)))
                .toList());
    }

    /** Rules with no marker longer than a table, if they know lengths at all. */
    static Constraints.Builder within(Constraints rules, BigDecimal table) {
        return rules.fabric().sizeLengths().isEmpty() && !rules.libraryOnly()
                ? rules.toBuilder()
                : rules.toBuilder()
                        .maxMarkerLength(rules.maxMarkerLength().map(table::min).orElse(table));
    }

    LayId id(int fabric, int number) {
        return new LayId(job.name(), style.fabrics().get(fabric).name(), number);
    }

    Notice about(Notice notice) {
        return notice.after("Job {job}: ", job.name()).at("/jobs/" + index + notice.path());
    }

    /** The piles that a fabric is cut from, by the indices of its colours. */
    Map<Integer, Pile> piles(int fabric) {
        List<String> colors = benches.get(fabric).problem.order().colors();
        Map<Integer, Pile> piles = new TreeMap<>();
        IntStream.range(0, colors.size())
                .filter(c -> shelves.isOnRolls(style, fabric, colors.get(c)))
                .forEach(c -> piles.put(c, new Pile(benches.get(fabric).material, colors.get(c))));
        return piles;
    }

    /** The least that some of the job's garments take of a fabric's colour. */
    double need(int fabric, int color, Order garments) {
        Order own = Fabrics.inColorsOf(style, fabric, garments);
        Constraints rules = style.fabrics().get(fabric).constraints();
        List<BigDecimal> lengths = rules.fabric().sizeLengths();
        double shortest = rules.markerLibrary().stream()
                .mapToDouble(marker -> marker.length().doubleValue()
                        / IntStream.of(marker.ratio()).sum())
                .min()
                .orElse(0);
        return IntStream.range(0, own.sizes().size())
                .mapToDouble(s -> own.quantity(color, s)
                        * (lengths.isEmpty() ? shortest : lengths.get(s).doubleValue()))
                .reduce(0, Double::sum);
    }

    /**
     * The job with the rolls that it may count on.
     *
     * @param taken by roll, what other jobs are to take
     * @param offered of a pile's rolls and what the job needs of it, those that it may have
     */
    Style onShelf(Map<Piece, BigDecimal> taken, BiFunction<List<Piece>, Double, List<Piece>> offered) {
        return withRules(style, f -> {
            Constraints rules = style.fabrics().get(f).constraints();
            List<Roll> rolls = new ArrayList<>();
            piles(f).forEach((c, pile) -> offered.apply(shelves.pile(pile), need(f, c, style.order()))
                    .forEach(piece -> shelves.forJob(style, f, piece, taken.getOrDefault(piece, BigDecimal.ZERO))
                            .ifPresent(rolls::add)));
            return rules.fabric().material().isEmpty()
                    ? rules
                    : rules.toBuilder()
                            .fabric(rules.fabric().toBuilder().rolls(rolls).build())
                            .build();
        });
    }

    /**
     * Of a pile's rolls, those that no open lay has begun and those that pass a test; or all if those are not ample.
     */
    static List<Piece> unbooked(List<Piece> pile, double need, Map<Piece, BigDecimal> taken, Predicate<Piece> own) {
        List<Piece> some = pile.stream()
                .filter(piece -> !taken.containsKey(piece) || own.test(piece))
                .toList();
        return some.stream()
                                .map(piece -> piece.left()
                                        .subtract(taken.getOrDefault(piece, BigDecimal.ZERO))
                                        .doubleValue())
                                .reduce(0.0, Double::sum)
                        < AMPLE * need
                ? pile
                : some;
    }

    /**
     * The turns of a new job's plans, in their order. The lays keep their rolls if {@code booked}, and are then set.
     */
    Cutting cutting(List<CutPlan> plans, boolean booked) {
        List<Turn> turns = new ArrayList<>();
        double cost = 0;
        for (int f = 0; f < plans.size(); f++) {
            CutPlan plan = plans.get(f);
            List<Lay> locked = benches.get(f).problem.constraints().lockedLays();
            cost += plan.expected().map(Forecast::cost).orElse(plan.cost()).doubleValue();
            for (int b = 0; b < plan.lays().size(); b++) {
                Lay lay = plan.lays().get(b);
                boolean stated = b < locked.size() && !locked.get(b).rolls().isEmpty();
                Work.Kind kind = booked || b < locked.size()
                        ? Work.Kind.SET
                        : plan.isProvisional(b) ? Work.Kind.WAITING : Work.Kind.PLIABLE;
                Work work = new Work(
                        benches.get(f),
                        booked || stated ? lay : lay.withRolls(List.of()),
                        kind,
                        b < locked.size() ? new Work.Past(b + 1, -1, false, 0, 0, -1) : Work.Past.NONE,
                        booked,
                        any -> -1);
                turns.add(Turn.of(
                        work,
                        (kind == Work.Kind.WAITING ? 1 : 0)
                                + (double) b / plan.lays().size()));
            }
        }
        return Cutting.of(
                index,
                dues,
                fabrics()
                        .mapToObj(f -> new Owed(style, plans, f, List.of()).upTo())
                        .toList(),
                turns,
                cost);
    }
}
