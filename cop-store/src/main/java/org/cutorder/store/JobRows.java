package org.cutorder.store;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.cutorder.room.LayId;
import org.cutorder.room.Room;
import org.cutorder.room.RoomJob;
import org.cutorder.room.Slot;
import org.cutorder.room.shelf.Bookings;
import org.cutorder.style.Event;
import org.cutorder.style.Job;
import org.cutorder.style.JobLay;
import org.cutorder.style.LayChange;
import org.cutorder.style.LayStatus;
import org.cutorder.style.StylePlan;

/** Keeps the plain rows of a job, which a host reads with SQL. cop reads back only the slots. */
final class JobRows {
    private JobRows() {}

    private static void replace(Sql sql, String table, RoomJob job, Stream<? extends List<?>> rows) {
        sql.run("DELETE FROM " + table + " WHERE job = ?", job.name());
        sql.insert(table, rows.toList());
    }

    static void saveLays(Sql sql, RoomJob job) {
        replace(
                sql,
                "cop_lay",
                job,
                IntStream.range(0, job.style().fabrics().size())
                        .boxed()
                        .flatMap(f -> job.lays(f).stream().map(lay -> row(job, f, lay))));
        replace(
                sql,
                "cop_booking",
                job,
                Bookings.of(job).stream()
                        .map(own -> List.of(
                                job.name(),
                                own.lay().fabric(),
                                own.lay().lay(),
                                own.material(),
                                own.roll(),
                                word(own.status()),
                                own.plies(),
                                own.length())));
    }

    private static List<Object> row(RoomJob job, int fabric, JobLay own) {
        Order order = job.planned()
                .orElseThrow()
                .plan()
                .fabrics()
                .get(fabric)
                .problem()
                .order();
        Lay lay = own.lay();
        return List.of(
                job.name(),
                job.style().fabrics().get(fabric).name(),
                own.number(),
                word(own.status()),
                own.markerName(),
                own.marker().length(),
                counts(lay.ratioBySize(order)),
                counts(lay.pliesByColor(order)),
                lay.totalPlies(),
                (long) lay.totalPlies() * lay.markerGarments());
    }

    private static String word(LayStatus status) {
        return status.name().toLowerCase(Locale.ROOT);
    }

    private static String counts(Map<String, Integer> counts) {
        return counts.entrySet().stream()
                .map(count -> count.getKey() + ":" + count.getValue())
                .collect(Collectors.joining(" "));
    }

    static void saveTimes(Sql sql, Room room, RoomJob job, Map<LayId, Slot> slots) {
        replace(
                sql,
                "cop_slot",
                job,
                slots.entrySet().stream()
                        .map(slot -> List.of(
                                job.name(),
                                slot.getKey().fabric(),
                                slot.getKey().lay(),
                                slot.getValue().table(),
                                slot.getValue().start(),
                                slot.getValue().end())));
        AtomicInteger number = new AtomicInteger();
        replace(
                sql,
                "cop_delivery",
                job,
                job.readiness(room).stream()
                        .map(own -> List.of(
                                job.name(),
                                number.incrementAndGet(),
                                own.name(),
                                own.garments(),
                                own.due(),
                                own.ready(),
                                own.lateness().toMinutes(),
                                Optional.of(String.join(", ", own.shortOf())).filter(text -> !text.isEmpty()))));
    }

    /** What the revisions after so many events have changed. The first adds all its lays. */
    static void saveChanges(Sql sql, Job job, int known) {
        List<Event> events = job.events();
        for (int i = known; i < events.size(); i++) {
            if (events.get(i).kind().equals("planned")) {
                StylePlan plan = events.get(i).revision() == job.plan().revision()
                        ? job.plan()
                        : Job.replay(job.id(), job.style(), events.subList(0, i + 1))
                                .plan();
                sql.insert(
                        "cop_change",
                        IntStream.range(0, plan.fabrics().size())
                                .boxed()
                                .flatMap(f -> changes(plan, f))
                                .toList());
            }
        }
    }

    private static Stream<List<Object>> changes(StylePlan plan, int fabric) {
        String name = plan.style().fabrics().get(fabric).name();
        Order order = plan.fabrics().get(fabric).problem().order();
        Function<Lay, String> text = lay -> counts(lay.ratioBySize(order)) + " in " + counts(lay.pliesByColor(order))
                + (lay.rolls().isEmpty()
                        ? ""
                        : lay.rolls().stream()
                                .map(use -> use.id() + ":" + use.plies())
                                .collect(Collectors.joining(" ", " from ", "")));
        Stream<LayChange> changes = plan.revision() > 1
                ? plan.changes().stream().filter(own -> own.fabric().equals(name))
                : plan.lays(fabric).stream()
                        .map(lay -> new LayChange(name, lay.number(), Optional.empty(), Optional.of(lay.lay())));
        return changes.map(own -> List.of(
                plan.job(),
                plan.revision(),
                name,
                own.lay(),
                own.before().map(text),
                own.after().map(text)));
    }
}
