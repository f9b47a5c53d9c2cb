package org.cutorder.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutorder.api.Roll;
import org.cutorder.json.Json;
import org.cutorder.json.codec.FabricJson;
import org.cutorder.json.codec.JsonTree;
import org.cutorder.json.codec.ProblemJson;
import org.cutorder.json.codec.RoomJson;
import org.cutorder.room.LayId;
import org.cutorder.room.RollId;
import org.cutorder.room.Room;
import org.cutorder.room.RoomJob;
import org.cutorder.room.Slot;
import org.cutorder.style.Event;
import org.cutorder.style.Job;
import org.cutorder.style.Style;

/**
 * The room as one transaction has left it. Each write gives the room, and the jobs that it changes, a new stamp, so
 * that a reader can tell what it has to read again.
 *
 * @param stamps by name, those of its jobs
 */
record Snapshot(String stamp, Room room, Map<String, String> stamps) {
    /** Reads the rolls on the shelf and the open jobs, and none of the history. */
    static Snapshot read(Sql sql, Optional<Snapshot> known, Object[] plugins) {
        Sql.Row head = sql.rows("SELECT * FROM cop_room").get(0);
        Migrations.refuseNewer(head.number("format"));
        if (known.filter(own -> own.stamp.equals(head.text("stamp"))).isPresent()) {
            return known.get();
        }
        Room.Builder room = RoomJson.builder(JsonTree.parse(head.text("settings")));
        addRolls(sql, room);
        Map<String, String> stamps = new HashMap<>();
        Map<LayId, Slot> slots = new LinkedHashMap<>();
        for (Sql.Row row : sql.rows("SELECT job, stamp FROM cop_job WHERE state = 'open' ORDER BY place")) {
            String name = row.text("job");
            stamps.put(name, row.text("stamp"));
            Optional<RoomJob> was =
                    known.filter(own -> own.stamps.containsKey(name)).map(own -> own.room.job(name));
            RoomJob job = was.filter(any ->
                            row.text("stamp").equals(known.orElseThrow().stamps.get(name)))
                    .or(() -> was.flatMap(RoomJob::planned).flatMap(own -> continued(sql, own, plugins)))
                    .orElseGet(() -> job(sql, name, plugins));
            job.planned().ifPresentOrElse(room::job, () -> room.job(job.style()));
        }
        for (Sql.Row row : sql.rows(
                "SELECT s.* FROM cop_job j JOIN cop_slot s ON s.job = j.job WHERE j.state = 'open' ORDER BY j.place, s.fabric, s.lay")) {
            slots.put(
                    new LayId(row.text("job"), row.text("fabric"), row.number("lay")),
                    new Slot(row.text("table_name"), row.time("start_time"), row.time("end_time")));
        }
        return new Snapshot(head.text("stamp"), room.schedule(slots).build(), stamps);
    }

    private static void addRolls(Sql sql, Room.Builder room) {
        Map<String, List<Roll>> materials = new LinkedHashMap<>();
        for (Sql.Row row :
                sql.rows("SELECT material, roll, ticket, spent FROM cop_roll WHERE state = 'shelf' ORDER BY place")) {
            materials
                    .computeIfAbsent(row.text("material"), any -> new ArrayList<>())
                    .add(FabricJson.roll(JsonTree.parse(row.text("ticket"))));
            row.find("spent")
                    .ifPresent(text -> room.spent(
                            new RollId(row.text("material"), row.text("roll")), RoomJson.spent(JsonTree.parse(text))));
        }
        materials.forEach(room::stock);
    }

    /** A job that the store has, open or not. */
    static RoomJob job(Sql sql, String name, Object[] plugins) {
        Style style = ProblemJson.read(JsonTree.parse(sql.rows("SELECT problem FROM cop_job WHERE job = ?", name)
                        .get(0)
                        .text("problem"))
                .with(plugins));
        List<Event> events = events(sql, name, 1, plugins);
        return events.isEmpty() ? new RoomJob(style, Optional.empty()) : RoomJob.of(Job.replay(name, style, events));
    }

    /** A job with its further events. None if the store does not have its last, as after a backup was put back. */
    private static Optional<RoomJob> continued(Sql sql, Job job, Object[] plugins) {
        List<Event> known = job.events();
        List<Event> later = events(sql, job.id(), known.size(), plugins);
        return later.stream()
                .findFirst()
                .filter(known.get(known.size() - 1)::equals)
                .map(any -> RoomJob.of(Job.replay(
                        job.id(),
                        job.style(),
                        Stream.concat(known.stream(), later.stream().skip(1)).toList())));
    }

    private static List<Event> events(Sql sql, String job, int from, Object[] plugins) {
        return sql.rows("SELECT body FROM cop_event WHERE job = ? AND number >= ? ORDER BY number", job, from).stream()
                .map(row -> Json.readEvent(row.text("body"), plugins))
                .toList();
    }
}
