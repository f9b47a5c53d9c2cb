package org.cutorder.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.internal.Faults;
import org.cutorder.json.Json;
import org.cutorder.json.codec.EventJson;
import org.cutorder.json.codec.FabricJson;
import org.cutorder.json.codec.JsonText;
import org.cutorder.json.codec.ProblemJson;
import org.cutorder.json.codec.RoomJson;
import org.cutorder.json.codec.StyleJson;
import org.cutorder.room.LayId;
import org.cutorder.room.RollId;
import org.cutorder.room.Room;
import org.cutorder.room.RoomJob;
import org.cutorder.room.Slot;
import org.cutorder.room.shelf.Piece;
import org.cutorder.style.Event;
import org.cutorder.style.Job;

/** Writes the difference between two states of a room, in a transaction that holds the room's lock. */
final class Change {
    private final Sql sql;
    private final Snapshot before;
    private final String stamp = UUID.randomUUID().toString();
    private final LocalDateTime time = LocalDateTime.now(ZoneOffset.UTC);
    private final Optional<String> sender;

    Change(Sql sql, Snapshot before, Optional<String> sender) {
        this.sql = sql;
        this.before = before;
        this.sender = sender;
    }

    /** @param ended by name, the state in which each job leaves the room */
    Snapshot save(Room after, Map<String, String> ended) {
        Map<String, RoomJob> known = before.room().jobs().stream().collect(Collectors.toMap(RoomJob::name, job -> job));
        Map<String, Map<LayId, Slot>> had = byJob(before.room());
        Map<String, Map<LayId, Slot>> has = byJob(after);
        Map<String, String> stamps = new HashMap<>(before.stamps());
        for (RoomJob job : after.jobs()) {
            Optional<RoomJob> was = Optional.ofNullable(known.remove(job.name()));
            boolean changed = !was.equals(Optional.of(job));
            if (changed) {
                saveJob(was, job);
                stamps.put(job.name(), stamp);
            }
            if ((changed && job.planned().isEmpty())
                    || revision(job) != was.map(Change::revision).orElse(-1)
                    || !Objects.equals(had.get(job.name()), has.get(job.name()))) {
                JobRows.saveTimes(sql, after, job, has.getOrDefault(job.name(), Map.of()));
            }
        }
        for (RoomJob gone : known.values()) {
            Faults.require(
                    ended.containsKey(gone.name()),
                    "",
                    "job-removed",
                    "the job {job:q} would be lost; close or cancel it through the store",
                    gone.name());
            end(gone, Objects.requireNonNull(ended.get(gone.name())));
            stamps.remove(gone.name());
        }
        saveRolls(after);
        sql.run("UPDATE cop_room SET stamp = ?, settings = ?", stamp, JsonText.of(RoomJson.settings(after)));
        return new Snapshot(stamp, after, stamps);
    }

    private static Map<String, Map<LayId, Slot>> byJob(Room room) {
        return room.schedule().entrySet().stream()
                .collect(Collectors.groupingBy(
                        slot -> slot.getKey().job(), Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    private static int revision(RoomJob job) {
        return job.planned().map(own -> own.plan().revision()).orElse(0);
    }

    private void saveJob(Optional<RoomJob> was, RoomJob job) {
        List<Event> old = was.flatMap(RoomJob::planned).map(Job::events).orElse(List.of());
        List<Event> events = job.planned().map(Job::events).orElse(List.of());
        Faults.require(
                old.equals(events.subList(0, Math.min(old.size(), events.size()))),
                "",
                "job-removed",
                "events of the job {job:q} would be lost; record the change in the room as it is now",
                job.name());
        if (was.isEmpty()) {
            Faults.require(
                    sql.rows("SELECT job FROM cop_job WHERE job = ?", job.name())
                            .isEmpty(),
                    "/name",
                    "name-repeated",
                    "a job that has ended is called {name:q}; give this one another name",
                    job.name());
            sql.insert(
                    "cop_job",
                    List.of(List.of(
                            job.name(),
                            nextPlace("cop_job"),
                            "open",
                            0,
                            time,
                            sender,
                            Optional.empty(),
                            Optional.empty(),
                            stamp,
                            "")));
        }
        if (old.isEmpty()) {
            sql.run(
                    "UPDATE cop_job SET problem = ? WHERE job = ?",
                    JsonText.of(StyleJson.addTo(
                            JsonText.object().put("formatVersion", ProblemJson.FORMAT_VERSION),
                            job.planned().map(Job::style).orElse(job.style()))),
                    job.name());
        }
        sql.run("UPDATE cop_job SET stamp = ?, revision = ? WHERE job = ?", stamp, revision(job), job.name());
        sql.insert(
                "cop_event",
                IntStream.range(old.size(), events.size())
                        .mapToObj(i -> row(job.name(), i + 1, events.get(i)))
                        .toList());
        job.planned().ifPresent(own -> JobRows.saveChanges(sql, own, old.size()));
        JobRows.saveLays(sql, job);
    }

    private List<Object> row(String job, int number, Event event) {
        return List.of(
                job,
                number,
                time,
                sender,
                event.kind(),
                event.fabric(),
                lay(event),
                event.revision(),
                Json.toJson(event));
    }

    /** The lay that a report is about. */
    static Optional<Integer> lay(Event event) {
        return event.kind().equals("planned")
                ? Optional.empty()
                : Optional.ofNullable(EventJson.write(event).findValue("lay")).map(JsonNode::asInt);
    }

    private int nextPlace(String table) {
        return sql.rows("SELECT coalesce(max(place), 0) + 1 AS place FROM " + table)
                .get(0)
                .number("place");
    }

    /** A job that was never planned has no history, and its name is free again. */
    private void end(RoomJob job, String state) {
        if (job.planned().isEmpty()) {
            Stream.of("cop_delivery", "cop_job")
                    .forEach(table -> sql.run("DELETE FROM " + table + " WHERE job = ?", job.name()));
            return;
        }
        RoomJob last = RoomJob.of(job.last().orElseThrow());
        saveJob(Optional.of(job), last);
        JobRows.saveTimes(sql, before.room(), last, byJob(before.room()).getOrDefault(job.name(), Map.of()));
        sql.run(
                "DELETE FROM cop_slot WHERE job = ? AND NOT EXISTS (SELECT 1 FROM cop_lay l WHERE l.job = cop_slot.job AND l.fabric = cop_slot.fabric AND l.lay = cop_slot.lay)",
                job.name());
        sql.run(
                "UPDATE cop_job SET state = ?, ended_utc = ?, ended_by = ? WHERE job = ?",
                state,
                time,
                sender,
                job.name());
    }

    private void saveRolls(Room after) {
        Map<RollId, Piece> known = new HashMap<>(pieces(before.room()));
        List<Piece> added = new ArrayList<>();
        for (Piece piece : pieces(after).values()) {
            Piece was = known.remove(piece.id());
            if (was == null) {
                added.add(piece);
            } else if (was.left().compareTo(piece.left()) != 0
                    || !was.roll().equals(piece.roll())
                    || !spent(before.room(), piece).equals(spent(after, piece))) {
                sql.run(
                        "UPDATE cop_roll SET remaining = ?, ticket = ?, spent = ? WHERE material = ? AND roll = ?",
                        piece.left(),
                        ticket(piece),
                        spent(after, piece),
                        piece.material(),
                        piece.roll().id());
            }
        }
        known.keySet()
                .forEach(id -> sql.run(
                        "UPDATE cop_roll SET state = 'gone', remaining = 0 WHERE material = ? AND roll = ?",
                        id.material(),
                        id.roll()));
        added.forEach(piece -> Faults.require(
                !isGone(piece.id()),
                "",
                "roll-id-repeated",
                "{material} has had a roll {id:q}, which is used up; give a further roll an id of its own",
                piece.material(),
                piece.roll().id()));
        AtomicInteger place = new AtomicInteger(added.isEmpty() ? 0 : nextPlace("cop_roll"));
        sql.insert(
                "cop_roll",
                added.stream()
                        .sorted(Comparator.comparing(Piece::index))
                        .map(piece -> List.of(
                                piece.material(),
                                piece.roll().id(),
                                place.getAndIncrement(),
                                "shelf",
                                piece.roll().color(),
                                piece.roll().shade(),
                                piece.roll().length(),
                                piece.left(),
                                time,
                                sender,
                                ticket(piece),
                                spent(after, piece)))
                        .toList());
    }

    private boolean isGone(RollId id) {
        return !sql.rows("SELECT roll FROM cop_roll WHERE material = ? AND roll = ?", id.material(), id.roll())
                .isEmpty();
    }

    /** A job's own rolls are in its log, and not on the shelf. */
    private static Map<RollId, Piece> pieces(Room room) {
        return room.shelves().all().stream()
                .filter(piece -> room.materials().containsKey(piece.material()))
                .collect(Collectors.toMap(Piece::id, piece -> piece));
    }

    private static String ticket(Piece piece) {
        return JsonText.of(FabricJson.write(piece.roll())).strip();
    }

    private static Optional<String> spent(Room room, Piece piece) {
        return Optional.ofNullable(room.spent().get(piece.id()))
                .map(own -> JsonText.of(RoomJson.write(piece.id(), own)).strip());
    }
}
