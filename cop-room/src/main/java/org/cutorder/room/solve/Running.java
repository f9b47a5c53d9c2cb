package org.cutorder.room.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Rule;
import org.cutorder.api.internal.Figures;
import org.cutorder.core.scope.Scope;
import org.cutorder.core.solve.Task;
import org.cutorder.room.LayId;
import org.cutorder.room.Slot;
import org.cutorder.room.schedule.Bench;
import org.cutorder.room.schedule.Cutting;
import org.cutorder.room.schedule.Floor;
import org.cutorder.room.schedule.Turn;
import org.cutorder.room.schedule.Work;
import org.cutorder.room.shelf.Piece;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlan;
import org.cutorder.style.deliveries.Owed;
import org.cutorder.style.log.FabricFacts;
import org.cutorder.style.log.Facts;
import org.cutorder.style.replan.Replanning;

/** The open lays of the jobs that have plans already. A job is planned again only if there is news for it. */
final class Running {
    /** What moving a lay has to save, as a share of the cost of an average lay: in the next shift, and later. */
    private static final double SOON = 0.03;

    private static final double LATER = 0.002;

    /** The keys of the issued lays, which come before all others, and of those that have had no time yet. */
    private static final double FIRST = -1e12;

    private static final double LAST = 1e7;

    private final Floor floor;

    /** By job, fabric and number, the lays that are neither spread nor issued. */
    final Map<Integer, List<Map<Integer, Lay>>> open = new TreeMap<>();

    private final List<Desk> desks;

    /** For the jobs that have plans, the most urgent first. */
    Running(Floor floor, List<Desk> desks) {
        this.floor = floor;

        this.desks = desks;
        desks.forEach(desk -> open.put(
                desk.index,
                facts(desk).fabrics.stream().map(fabric -> fabric.lays.open()).toList()));
    }

    private static StylePlan plan(Desk desk) {
        return desk.job.planned().orElseThrow().plan();
    }

    private static Facts facts(Desk desk) {
        return plan(desk).log().now();
    }

    /** By number, a fabric's issued lays and then its open ones. */
    private Map<Integer, Lay> unspread(Desk desk, int fabric) {
        FabricFacts facts = facts(desk).fabrics.get(fabric);
        Map<Integer, Lay> lays = facts.fixed();
        lays.keySet().retainAll(facts.issued);
        lays.putAll(Objects.requireNonNull(open.get(desk.index)).get(fabric));
        return lays;
    }

    private Map<Piece, BigDecimal> taken(Predicate<Desk> whose) {
        Map<Piece, BigDecimal> taken = new HashMap<>();
        desks.stream()
                .filter(whose)
                .forEach(desk -> desk.fabrics()
                        .forEach(f -> unspread(desk, f)
                                .values()
                                .forEach(lay -> desk.benches
                                        .get(f)
                                        .takes(lay)
                                        .forEach((piece, length) -> taken.merge(piece, length, BigDecimal::add)))));
        return taken;
    }

    /**
     * The jobs that cannot simply go on: they have news, or count on fabric or a table that is not there.
     *
     * @param hopeful whether those that are short are among them, since there may be more fabric now
     */
    List<Desk> unsettled(boolean hopeful) {
        Map<Piece, BigDecimal> taken = taken(any -> true);
        return desks.stream()
                .filter(desk -> isUnsettled(desk, taken) || (hopeful && isShort(desk)))
                .toList();
    }

    private boolean isUnsettled(Desk desk, Map<Piece, BigDecimal> taken) {
        boolean unfit = desk.fabrics()
                .anyMatch(f -> facts(desk).fabrics.get(f).lays.open().values().stream()
                        .anyMatch(lay ->
                                desk.benches.get(f).problem.marker(lay).length().compareTo(desk.longest) > 0
                                        || desk.benches.get(f).takes(lay).keySet().stream()
                                                .anyMatch(piece -> taken.getOrDefault(piece, BigDecimal.ZERO)
                                                                .compareTo(piece.left())
                                                        > 0)));
        return unfit || desk.job.hasNews();
    }

    private static boolean isShort(Desk desk) {
        return desk.fabrics()
                .anyMatch(f -> plan(desk).waived(f).stream()
                        .anyMatch(broken -> broken.rule() == Rule.UNDERCUT || broken.rule() == Rule.MAX_ERROR_RATE));
    }

    /** Plans the rest of a job from the rolls that the others leave it. */
    void replan(Desk desk, Task task, Scope scope) {
        Map<Piece, BigDecimal> taken = taken(other -> other != desk);
        Set<String> own = facts(desk).fabrics.stream()
                .flatMap(fabric -> fabric.rolls.stated.keySet().stream())
                .collect(Collectors.toSet());
        boolean isShort = isShort(desk);
        Style view = desk.onShelf(
                taken,
                (pile, need) -> Desk.unbooked(
                        pile,
                        need,
                        taken,
                        piece -> isShort || own.contains(piece.roll().id())));
        open.put(desk.index, Replanning.openLays(plan(desk), view, task, scope));
    }

    /** Each job's lays at the times that they had. */
    List<Cutting> cuttings() {
        return desks.stream().map(this::cutting).toList();
    }

    private Cutting cutting(Desk desk) {
        Facts facts = facts(desk);
        double lay = plan(desk).cost().doubleValue()
                / Math.max(
                        1,
                        plan(desk).fabrics().stream()
                                .mapToInt(own -> own.lays().size())
                                .sum());
        List<Turn> turns = new ArrayList<>();
        List<CutPlan> plans = new ArrayList<>();
        List<List<Lay>> spread = new ArrayList<>();
        for (int f = 0; f < desk.benches.size(); f++) {
            Bench bench = desk.benches.get(f);
            FabricFacts own = facts.fabrics.get(f);
            Map<String, Double> lastUses = new HashMap<>();
            for (Map.Entry<Integer, Lay> entry : unspread(desk, f).entrySet()) {
                boolean issued = own.issued.contains(entry.getKey());
                Work.Past past = past(desk.id(f, entry.getKey()), issued, lay);
                // A lay that uses the end of another stays behind it.
                double key = entry.getValue().rollsToEnd().stream()
                        .map(id -> lastUses.getOrDefault(id, FIRST) + 1)
                        .reduce(
                                issued ? FIRST + past.start() : past.table() < 0 ? LAST + turns.size() : past.start(),
                                issued ? (first, any) -> first : Math::max);
                entry.getValue().rollsToEnd().forEach(id -> lastUses.put(id, key));
                turns.add(Turn.of(
                        new Work(
                                bench,
                                entry.getValue(),
                                issued ? Work.Kind.ISSUED : Work.Kind.SET,
                                past,
                                true,
                                any -> -1),
                        key));
            }
            spread.add(own.spread.values().stream().map(FabricFacts.Spread::lay).toList());
            plans.add(Figures.of(
                            bench.problem,
                            Stream.concat(spread.get(f).stream(), unspread(desk, f).values().stream())
                                    .toList())
                    .build());
        }
        return Cutting.of(
                desk.index,
                desk.dues,
                desk.fabrics()
                        .mapToObj(f -> less(new Owed(desk.style, plans, f, facts.spoiled()).upTo(), spread.get(f)))
                        .toList(),
                turns,
                0);
    }

    private static long[][] less(long[][] owed, List<Lay> spread) {
        for (Lay lay : spread) {
            int sizes = lay.ratio().length;
            Arrays.stream(owed)
                    .forEach(cells -> Arrays.setAll(
                            cells, cell -> cells[cell] - (long) lay.plies(cell / sizes) * lay.ratio(cell % sizes)));
        }
        return owed;
    }

    /** An issued lay whose time had come ends as it was planned to, or at once if that is past. */
    private Work.Past past(LayId id, boolean issued, double averageLay) {
        Optional<Slot> slot = Optional.ofNullable(floor.room.schedule().get(id));
        Optional<String> pin = Optional.ofNullable(floor.room.pins().get(id));
        int table = pin.or(() -> slot.map(Slot::table)).map(floor::indexOf).orElse(-1);
        int start = slot.map(own -> own.start().isBefore(floor.room.start())
                        ? floor.calendar.offset(own.start())
                        : floor.calendar.minute(own.start()))
                .orElse(0);
        boolean soon = start < floor.calendar.endOfNextShift(floor.room.shifts());
        int minutes =
                issued && start < 0 ? floor.calendar.minute(slot.orElseThrow().end()) : -1;
        return new Work.Past(
                id.lay(), table, pin.isPresent(), start, table < 0 ? 0 : averageLay * (soon ? SOON : LATER), minutes);
    }
}
