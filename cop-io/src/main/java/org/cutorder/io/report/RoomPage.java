package org.cutorder.io.report;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Notice;
import org.cutorder.io.output.Content;
import org.cutorder.json.view.FabricView;
import org.cutorder.room.Readiness;
import org.cutorder.room.Room;
import org.cutorder.room.RoomJob;
import org.cutorder.room.RoomPlan;
import org.cutorder.room.Table;
import org.cutorder.room.time.Calendar;

/**
 * A room's page: the tables and the deliveries over the working time, the shelf, and a list for each table and shift.
 */
public final class RoomPage {
    private static final DateTimeFormatter SHIFT = DateTimeFormatter.ofPattern("EEE d MMM HH:mm", Locale.ENGLISH);

    /** A chart has at least so many pixels for each working hour, and so many beside. */
    private static final int HOUR = 18;

    private static final int MARGINS = 320;

    /** Steps of this many degrees keep the jobs' hues far apart. */
    private static final int HUE_STEP = 107;

    /** So many degrees either side of red are kept for lateness. */
    private static final int REDS = 40;

    record Bar(String kind, String left, String span, String hue, String text, String hint) {}

    record Line(String label, List<Bar> bars, String verdict, boolean late) {}

    record Chart(String heading, String legend, List<Line> rows) {}

    record Text(String text, boolean number) {}

    record Listed(String heading, List<Text> headings, List<List<Text>> lines) {}

    private final RoomTables tables;
    private final Room room;
    private final Calendar calendar;
    private final List<Calendar.Span> shifts;
    private final List<RoomPlan.Entry> open;
    private final int minutes;

    private RoomPage(RoomPlan plan) {
        tables = new RoomTables(plan);
        room = plan.room();
        open = tables.open();
        calendar = new Calendar(room.start(), room.shifts(), room.holidays());
        shifts = calendar.spansBefore(open.stream()
                .map(lay -> lay.slot().end())
                .reduce(calendar.endOf(1), BinaryOperator.maxBy(Comparator.naturalOrder())));
        minutes = calendar.minute(shifts.get(shifts.size() - 1).to());
    }

    public static Content of(RoomPlan plan) {
        RoomPage page = new RoomPage(plan);
        return Page.of(
                "room.html",
                Map.of(
                        "title",
                                (page.room.name().isEmpty() ? "Cutting room" : page.room.name()) + ", from "
                                        + RoomTables.time(page.room.start()),
                        "summary", plan.summary(),
                        "warnings",
                                plan.warnings().stream().map(Notice::message).toList(),
                        "width", MARGINS + page.minutes / 60 * HOUR,
                        "charts", List.of(page.timeline(), page.deliveries()),
                        "tables",
                                List.of(
                                        listed("Dates", page.tables.deliveries()),
                                        listed("The shelf, by job", page.tables.shelf())),
                        "sheets", page.sheets()));
    }

    private Bar bar(String kind, LocalDateTime from, LocalDateTime to, String job, String text, String hint) {
        int left = Math.min(minutes, calendar.minute(from));
        int index = room.jobs().stream().map(RoomJob::name).toList().indexOf(job);
        return new Bar(
                kind,
                percent(left),
                kind.equals("due") ? "" : percent(Math.min(minutes, calendar.minute(to)) - left),
                index < 0 ? "" : String.valueOf(REDS + (170 + index * HUE_STEP) % (360 - 2 * REDS)),
                text,
                hint);
    }

    private String percent(int part) {
        return String.format(Locale.ROOT, "%.3f", 100.0 * part / minutes);
    }

    private Line axis() {
        return new Line(
                "",
                shifts.stream()
                        .map(shift -> bar(
                                "shift",
                                shift.from(),
                                shift.to(),
                                "",
                                SHIFT.format(shift.from()),
                                RoomTables.time(shift.from()) + " to " + RoomTables.time(shift.to())))
                        .toList(),
                "",
                false);
    }

    private Chart timeline() {
        List<Line> rows = new ArrayList<>(List.of(axis()));
        for (Table table : room.tables()) {
            List<RoomPlan.Entry> own = on(table);
            Stream<Bar> down = table.down().stream()
                    .map(time ->
                            bar("down", time.from(), time.to(), "", "", "Down until " + RoomTables.time(time.to())));
            Stream<Bar> lays = own.stream()
                    .map(lay -> bar(
                            "lay " + FabricView.status(lay.lay()),
                            lay.slot().start(),
                            lay.slot().end(),
                            lay.id().job(),
                            lay.id().job() + " " + lay.id().lay(),
                            lay.id() + ", " + RoomTables.time(lay.slot().start()) + " to "
                                    + RoomTables.time(lay.slot().end())));
            rows.add(new Line(
                    table.name() + ", up to " + table.maxMarkerLength().toPlainString(),
                    Stream.concat(down, lays).toList(),
                    own.size() + (own.size() == 1 ? " lay" : " lays"),
                    false));
        }
        return new Chart(
                "Tables",
                "Only working hours are shown. A lay with a black edge is on its table, one with a dashed edge waits for end bits, and a hatched table is down.",
                rows);
    }

    private List<RoomPlan.Entry> on(Table table) {
        return open.stream()
                .filter(lay -> lay.slot().table().equals(table.name()))
                .toList();
    }

    private Chart deliveries() {
        List<Line> rows = new ArrayList<>(List.of(axis()));
        for (Readiness delivery : tables.plan.deliveries()) {
            List<Bar> bars = new ArrayList<>();
            delivery.ready().ifPresent(ready -> {
                bars.add(bar("wait", room.start(), ready, delivery.job(), "", "Ready " + RoomTables.time(ready)));
                delivery.due()
                        .filter(ready::isAfter)
                        .ifPresent(due -> bars.add(bar("over", due, ready, "", "", delivery.verdict())));
            });
            delivery.due()
                    .filter(due -> calendar.minute(due) <= minutes)
                    .ifPresent(due -> bars.add(bar("due", due, due, "", "", "Due " + RoomTables.time(due))));
            rows.add(new Line(
                    delivery.job() + (delivery.name().equals(delivery.job()) ? "" : ": " + delivery.name()),
                    bars,
                    delivery.verdict(),
                    !delivery.isOnTime()));
        }
        return new Chart(
                "Deliveries",
                "A bar ends when its delivery is ready. The black mark is its date, and red is past that.",
                rows);
    }

    /** A lay that pauses between two shifts is on the lists of both. */
    private List<Listed> sheets() {
        List<Listed> sheets = new ArrayList<>();
        for (Calendar.Span shift : shifts) {
            for (Table table : room.tables()) {
                List<RoomPlan.Entry> own = on(table).stream()
                        .filter(lay -> lay.slot().start().isBefore(shift.to())
                                && lay.slot().end().isAfter(shift.from()))
                        .toList();
                if (!own.isEmpty()) {
                    sheets.add(listed(
                            "Table " + table.name() + ", " + RoomTables.time(shift.from()) + " to "
                                    + shift.to().toLocalTime(),
                            tables.schedule(own, false)
                                    .withAny(
                                            "Rolls",
                                            lay -> lay.lay().lay().rolls().stream()
                                                    .map(use -> use.id() + "\u00a0×\u00a0" + use.plies())
                                                    .collect(Collectors.joining(", ")))));
                }
            }
        }
        return sheets;
    }

    private static Listed listed(String heading, ReportTable<?> table) {
        List<ReportTable.Column> columns = table.columns();
        Function<List<?>, List<Text>> line = cells -> IntStream.range(0, cells.size())
                .mapToObj(k -> new Text(
                        columns.get(k).show(cells.get(k)), columns.get(k).numeric()))
                .toList();
        return new Listed(
                heading,
                line.apply(table.headings()),
                table.rows().stream().map(line).toList());
    }
}
