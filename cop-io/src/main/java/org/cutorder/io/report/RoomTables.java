package org.cutorder.io.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Order;
import org.cutorder.api.internal.Values;
import org.cutorder.io.output.Content;
import org.cutorder.io.xlsx.Worksheet;
import org.cutorder.json.view.FabricView;
import org.cutorder.room.Booking;
import org.cutorder.room.LayId;
import org.cutorder.room.Readiness;
import org.cutorder.room.RoomJob;
import org.cutorder.room.RoomPlan;
import org.cutorder.room.Slot;
import org.cutorder.style.Job;
import org.cutorder.style.JobLay;
import org.cutorder.style.LayStatus;
import org.cutorder.style.StylePlan;
import org.cutorder.style.fabrics.Fabrics;
import org.cutorder.style.fabrics.Names;

/** The tables of a room's plan. */
public final class RoomTables {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("EEE yyyy-MM-dd HH:mm", Locale.ENGLISH);

    final RoomPlan plan;
    final List<RoomPlan.Entry> lays;
    private final Map<List<String>, Order> orders = new HashMap<>();

    public RoomTables(RoomPlan plan) {
        this.plan = plan;
        lays = plan.lays();
        for (RoomJob job : plan.room().jobs()) {
            job.planned()
                    .map(Job::plan)
                    .ifPresent(own -> IntStream.range(0, own.fabrics().size())
                            .forEach(f -> orders.put(
                                    List.of(
                                            job.name(),
                                            own.style().fabrics().get(f).name()),
                                    own.fabrics().get(f).problem().order())));
        }
    }

    static String time(LocalDateTime time) {
        return TIME.format(time);
    }

    private static String counts(Map<String, Integer> counts) {
        return counts.entrySet().stream()
                .map(count -> count.getKey() + ":" + count.getValue())
                .collect(Collectors.joining("  "));
    }

    private Order order(RoomPlan.Entry lay) {
        return Objects.requireNonNull(
                orders.get(List.of(lay.id().job(), lay.id().fabric())));
    }

    /** Of some lays, with their tables unless that is one. */
    ReportTable<RoomPlan.Entry> schedule(List<RoomPlan.Entry> some, boolean tables) {
        return ReportTable.of("Schedule", some)
                .withIf(tables, "Table", lay -> lay.slot().table())
                .with("Start", lay -> time(lay.slot().start()))
                .with("End", lay -> time(lay.slot().end()))
                .with("Job", lay -> lay.id().job())
                .withAny("Fabric", lay -> lay.id().fabric())
                .with("Lay", lay -> lay.id().lay())
                .with(
                        "Status",
                        lay -> FabricView.status(lay.lay())
                                + (plan.room().pins().containsKey(lay.id()) ? ", pinned" : ""))
                .with("Marker", lay -> lay.lay().markerName())
                .with("Ratio", lay -> counts(lay.lay().lay().ratioBySize(order(lay))))
                .withAny(
                        "Length", lay -> ReportTable.positive(lay.lay().marker().length()))
                .with("Plies", lay -> counts(lay.lay().lay().pliesByColor(order(lay))));
    }

    ReportTable<Readiness> deliveries() {
        return ReportTable.of("Deliveries", plan.deliveries())
                .with("Job", Readiness::job)
                .with("Delivery", Readiness::name)
                .with("Garments", Readiness::garments)
                .with("Due", own -> own.due().map(RoomTables::time))
                .with("Ready", own -> own.ready().map(RoomTables::time))
                .with("Verdict", Readiness::verdict)
                .withAny("Short of", own -> String.join(", ", own.shortOf()));
    }

    /** Each colour of each material, with what each job has booked of it. */
    ReportTable<?> shelf() {
        Map<List<String>, List<RoomPlan.Stock>> piles = plan.shelf().stream()
                .collect(Collectors.groupingBy(
                        stock -> List.of(
                                stock.material(), Names.unspaced(stock.roll().color())),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return ReportTable.of("Shelf", List.copyOf(piles.values()))
                .with("Material", pile -> pile.get(0).material())
                .with("Color", pile -> pile.get(0).roll().color())
                .with("On the shelf", pile -> sum(pile.stream().map(RoomPlan.Stock::left)))
                .with("Free", pile -> sum(pile.stream().map(RoomPlan.Stock::free)))
                .with(
                        "Booked",
                        pile -> pile.stream()
                                .flatMap(RoomTables::open)
                                .collect(Collectors.groupingBy(
                                        booking -> booking.lay().job(), LinkedHashMap::new, Collectors.toList()))
                                .entrySet()
                                .stream()
                                .map(job -> job.getKey() + ": "
                                        + sum(job.getValue().stream().map(Booking::length)))
                                .collect(Collectors.joining(", ")));
    }

    private static Stream<Booking> open(RoomPlan.Stock stock) {
        return stock.bookings().stream().filter(booking -> booking.status() != LayStatus.SPREAD);
    }

    private static BigDecimal sum(Stream<BigDecimal> lengths) {
        return lengths.reduce(BigDecimal.ZERO, BigDecimal::add).setScale(1, RoundingMode.HALF_UP);
    }

    /** Each roll that the store brings to a table, in the order of time. */
    private ReportTable<?> pickList() {
        record Pick(RoomPlan.Stock stock, Booking booking, Slot slot) {}
        List<Pick> picks = plan.shelf().stream()
                .flatMap(stock -> open(stock)
                        .flatMap(booking -> Stream.ofNullable(
                                        plan.room().schedule().get(booking.lay()))
                                .map(slot -> new Pick(stock, booking, slot))))
                .sorted(Comparator.comparing((Pick pick) -> pick.slot.start()).thenComparing(pick -> pick.slot.table()))
                .toList();
        return ReportTable.of("Pick list", picks)
                .with("Start", pick -> time(pick.slot.start()))
                .with("Table", pick -> pick.slot.table())
                .with("Job", pick -> pick.booking.lay().job())
                .withAny("Fabric", pick -> pick.booking.lay().fabric())
                .with("Lay", pick -> pick.booking.lay().lay())
                .with("Material", pick -> pick.stock.material())
                .with("Roll", pick -> pick.stock.roll().id())
                .with("Color", pick -> pick.stock.roll().color())
                .withAny("Shade", pick -> pick.stock.roll().shade())
                .withAny("Location", pick -> pick.stock.roll().location())
                .with("Plies", pick -> pick.booking.plies())
                .with("Takes", pick -> pick.booking.length());
    }

    /** The lays that are not yet spread. */
    List<RoomPlan.Entry> open() {
        return lays.stream()
                .filter(lay -> lay.lay().status() != LayStatus.SPREAD)
                .toList();
    }

    public Content text() {
        return Content.of(out -> out.write(
                plan.summary() + "\n\n" + TextTable.of(deliveries()) + "\n" + TextTable.of(schedule(open(), true))));
    }

    /** The lists, and a sheet to fill in for each lay in the order of time. */
    public Content workbook() {
        List<String> notes = new ArrayList<>(List.of(plan.summary()));
        plan.warnings().forEach(warning -> notes.add(warning.message()));
        notes.addAll(ExcelReport.onSheetsOf(lays.size()));
        // The sheet of a lay that has been spread since its job's revision has come back already.
        List<RoomPlan.Entry> spread = lays.stream()
                .filter(lay ->
                        lay.lay().status() == LayStatus.SPREAD && planned(lay).status() == LayStatus.SPREAD)
                .toList();
        Map<LayId, Map<String, BigDecimal>> left = leftAfter();
        Function<RoomPlan.Entry, Supplier<Worksheet>> sheet = lay -> () -> sheet(lay, left);
        return ExcelReport.withLaySheets(
                List.of(schedule(lays, true), pickList()),
                Rows.of(open(), sheet),
                List.of(deliveries(), shelf(), ExcelReport.notes(notes)),
                Rows.of(spread, sheet));
    }

    private Worksheet sheet(RoomPlan.Entry lay, Map<LayId, Map<String, BigDecimal>> left) {
        StylePlan own = plan.room().planned(lay.id().job()).plan();
        return LaySheet.inRoom(
                own,
                Fabrics.indexOf(own.style(), lay.id().fabric()),
                planned(lay),
                lay.slot(),
                left.getOrDefault(lay.id(), Map.of()));
    }

    /** A lay as its job's latest revision has it. */
    private JobLay planned(RoomPlan.Entry lay) {
        StylePlan own = plan.room().planned(lay.id().job()).plan();
        return own.lays(Fabrics.indexOf(own.style(), lay.id().fabric())).stream()
                .filter(other -> other.number() == lay.id().lay())
                .findFirst()
                .orElseThrow();
    }

    /** By lay and roll, what is left once all jobs' lays up to that one are spread. */
    private Map<LayId, Map<String, BigDecimal>> leftAfter() {
        Map<LayId, Map<String, BigDecimal>> all = new HashMap<>();
        Map<LayId, Slot> slots = plan.room().schedule();
        for (RoomPlan.Stock stock : plan.shelf()) {
            BigDecimal left = stock.left();
            for (Booking booking : open(stock)
                    .filter(own -> slots.containsKey(own.lay()))
                    .sorted(Comparator.comparing(
                            own -> Objects.requireNonNull(slots.get(own.lay())).start()))
                    .toList()) {
                left = left.subtract(booking.length());
                all.computeIfAbsent(booking.lay(), any -> new HashMap<>()).put(booking.roll(), Values.plain(left));
            }
        }
        return all;
    }
}
