package org.cutorder.room;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.CostItem;
import org.cutorder.api.Notice;
import org.cutorder.api.Roll;
import org.cutorder.api.StopReason;
import org.cutorder.api.internal.Values;
import org.cutorder.room.shelf.Bookings;
import org.cutorder.room.shelf.Piece;
import org.cutorder.room.shelf.Shelves;
import org.cutorder.room.time.Calendar;
import org.cutorder.style.Job;
import org.cutorder.style.JobLay;
import org.cutorder.style.LayStatus;

/**
 * A room's one plan, with its figures. Immutable.
 *
 * <pre>{@code
 * RoomPlan plan = RoomPlanner.solve(room);
 * for (RoomPlan.Entry lay : plan.lays()) {
 *     System.out.println(lay.id() + " on " + lay.slot().table() + " at " + lay.slot().start());
 * }
 * }</pre>
 */
public final class RoomPlan {
    private static final BigDecimal MINUTES_A_DAY = BigDecimal.valueOf(1440);

    /** One lay with its table and its times. */
    public record Entry(LayId id, JobLay lay, Slot slot) {}

    /**
     * One roll on the shelf.
     *
     * @param left what plies can take of it now
     * @param free the same once all lays are spread
     */
    public record Stock(String material, Roll roll, BigDecimal left, BigDecimal free, List<Booking> bookings) {}

    private final Room room;
    private final StopReason stopReason;
    private final List<Notice> heard;
    private final List<Notice> warnings;
    private final List<Readiness> deliveries;
    private final List<Stock> shelf;
    private final BigDecimal wasteCost;

    /** For cop's own modules. */
    public RoomPlan(Room room, StopReason stopReason, List<Notice> heard) {
        this.room = room;
        this.stopReason = stopReason;
        this.heard = heard;
        deliveries = room.jobs().stream()
                .flatMap(job -> Deliveries.of(room, job).stream())
                .toList();

        Shelves shelves = room.shelves();
        List<Booking> bookings = Bookings.of(room);
        Map<Piece, BigDecimal> taken = shelves.taken(bookings);
        Map<List<String>, List<Booking>> byRoll =
                bookings.stream().collect(Collectors.groupingBy(own -> List.of(own.material(), own.roll())));
        warnings = Stream.of(
                        heard,
                        room.jobs().stream()
                                .filter(job -> job.hasNews() || isInTheWay(job))
                                .map(RoomPlan::outdated)
                                .toList(),
                        deliveries.stream()
                                .filter(own -> !own.shortOf().isEmpty())
                                .map(RoomPlan::heldUp)
                                .toList(),
                        Shortages.of(room, shelves, taken, deliveries))
                .flatMap(List::stream)
                .distinct()
                .toList();
        wasteCost = Values.plain(shelves.wasteCost(taken));
        shelf = shelves.all().stream()
                .map(piece -> new Stock(
                        piece.material(),
                        piece.roll(),
                        piece.left(),
                        Values.plain(piece.left().subtract(taken.getOrDefault(piece, BigDecimal.ZERO))),
                        byRoll.getOrDefault(
                                List.of(piece.material(), piece.roll().id()), List.of())))
                .toList();
    }

    /** This plan with further warnings, before its own. */
    public RoomPlan withWarnings(List<Notice> earlier) {
        return new RoomPlan(
                room,
                stopReason,
                Stream.concat(earlier.stream(), heard.stream()).toList());
    }

    /**
     * For cop's own modules: the plan of a later state of the room, with the warnings of this one's solve and some
     * more.
     */
    public RoomPlan carriedTo(Room later, List<Notice> more) {
        return new RoomPlan(
                later, stopReason, Stream.concat(heard.stream(), more.stream()).toList());
    }

    private static Notice outdated(RoomJob job) {
        return Notice.of(
                "plan-outdated",
                "Job {job}: the plan does not allow for its latest reports, or for a change to the tables or the shifts. Plan again.",
                job.name());
    }

    /** Whether an open lay of a job is to be on a table that is down or gone, or to begin outside the shifts. */
    private boolean isInTheWay(RoomJob job) {
        Calendar calendar = new Calendar(room.start(), room.shifts(), room.holidays());
        return entries(job)
                .filter(entry -> entry.lay.status() == LayStatus.FIRM || entry.lay.status() == LayStatus.PROVISIONAL)
                .map(Entry::slot)
                .anyMatch(slot ->
                        !calendar.startOf(calendar.minute(slot.start())).equals(slot.start())
                                || room.tables().stream()
                                        .noneMatch(table -> table.name().equals(slot.table())
                                                && table.down().stream()
                                                        .allMatch(down -> calendar.minute(down.from())
                                                                        >= calendar.minute(slot.end())
                                                                || calendar.minute(down.to())
                                                                        <= Math.max(
                                                                                calendar.minute(slot.start()),
                                                                                calendar.minute(down.from())))));
    }

    /** The plan that a room follows, with no search. */
    public static RoomPlan of(Room room) {
        return new RoomPlan(room, StopReason.COMPLETED, List.of());
    }

    private static Notice heldUp(Readiness delivery) {
        return Notice.of(
                "delivery-held-up",
                "Job {job}: {delivery} is held up, since {materials:list} runs short. Stock more, and plan again.",
                delivery.job(),
                delivery.name(),
                delivery.shortOf());
    }

    /** The room that follows this plan. Keep it, and record reports in it. */
    public Room room() {
        return room;
    }

    /** Why the solve ended. */
    public StopReason stopReason() {
        return stopReason;
    }

    /** What a planner should know: deliveries that are held up, jobs without a plan, and rules that are not kept. */
    public List<Notice> warnings() {
        return warnings;
    }

    /** Each job's deliveries. */
    public List<Readiness> deliveries() {
        return deliveries;
    }

    /** Each roll, with the lays that take from it. */
    public List<Stock> shelf() {
        return shelf;
    }

    /** All lays, by their starts, each with what has been reported of it since the plan was made. */
    public List<Entry> lays() {
        return room.jobs().stream()
                .flatMap(this::entries)
                .sorted(Comparator.comparing(entry -> entry.slot.start()))
                .toList();
    }

    private Stream<Entry> entries(RoomJob job) {
        return IntStream.range(0, job.style().fabrics().size())
                .boxed()
                .flatMap(f -> job.lays(f).stream().flatMap(lay -> {
                    LayId id =
                            new LayId(job.name(), job.style().fabrics().get(f).name(), lay.number());
                    return Stream.ofNullable(room.schedule().get(id)).map(slot -> new Entry(id, lay, slot));
                }));
    }

    private List<Job> planned() {
        return room.jobs().stream().flatMap(job -> job.planned().stream()).toList();
    }

    /** The cost of the lays, the waste and the lateness. */
    public BigDecimal cost() {
        return Values.plain(
                planned().stream().map(RoomPlan::layCost).reduce(wasteCost.add(lateCost()), BigDecimal::add));
    }

    /** The cost of a job's lays. Waste is the shelf's, and no one job's. */
    public static BigDecimal layCost(Job job) {
        return Values.plain(job.plan().fabrics().stream()
                .map(plan -> plan.cost().subtract(plan.costBreakdown().getOrDefault(CostItem.WASTE, BigDecimal.ZERO)))
                .reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    /** The price of the roll loss, and of the leftovers that do not go back to stock. */
    public BigDecimal wasteCost() {
        return wasteCost;
    }

    /**
     * The price of all lateness, to four decimals. A delivery that is held up has none, since nobody knows its time.
     */
    public BigDecimal lateCost() {
        long minutes = deliveries.stream()
                .mapToLong(own -> own.lateness().toMinutes() * own.garments())
                .sum();
        return Values.plain(room.perLateDay()
                .orElse(BigDecimal.ZERO)
                .multiply(BigDecimal.valueOf(minutes))
                .divide(MINUTES_A_DAY, 4, RoundingMode.HALF_UP));
    }

    /** The plan in one sentence. */
    public String summary() {
        return Notice.of(
                        "",
                        "{onTime} of {deliveries} deliveries are on time. The {lays} lays cost {cost:2}, of which {late:2} is for lateness.",
                        deliveries.stream().filter(Readiness::isOnTime).count(),
                        deliveries.size(),
                        lays().size(),
                        cost(),
                        lateCost())
                .message();
    }

    @Override
    public String toString() {
        return summary();
    }
}
