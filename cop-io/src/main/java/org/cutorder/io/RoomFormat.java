package org.cutorder.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cutorder.io.output.Content;
import org.cutorder.io.output.FileOutput;
import org.cutorder.io.report.RoomPage;
import org.cutorder.io.report.RoomTables;
import org.cutorder.json.codec.JsonText;
import org.cutorder.json.codec.RoomJson;
import org.cutorder.json.codec.RoomPlanJson;
import org.cutorder.room.Room;
import org.cutorder.room.RoomJob;
import org.cutorder.room.RoomPlan;

/**
 * The forms that a room's plan is written in. A file that holds facts which would be lost is never replaced; that is
 * refused with an {@link InputException}.
 */
public enum RoomFormat {
    /** Plain text: the deliveries and the schedule. */
    TABLE,
    /** Everything, so that {@link RoomFiles#read} reads its room back whole. */
    JSON,
    /** A page that works offline, with a timeline. It prints a list for each table and shift. */
    HTML,
    /**
     * An Excel workbook: the schedule, the deliveries, the pick list, the shelf, and a sheet to fill in for each lay.
     */
    XLSX;

    /** Writes a file. If that fails, an existing file stays as it was. */
    public void write(RoomPlan plan, Path file) throws IOException {
        write(plan, Optional.empty(), file);
    }

    /** The same for a plan that may take the place of the room that it was made from, even if it has let a pin go. */
    public void write(RoomPlan plan, Optional<Room> from, Path file) throws IOException {
        Boundary.run(() -> FileOutput.replace(file, content(plan), () -> check(plan.room(), from, file)));
    }

    /** Writes to a stream, and leaves it open. */
    public void write(RoomPlan plan, OutputStream out) throws IOException {
        Boundary.run(() -> content(plan).writeTo(out));
    }

    /** Refuses now, before a long solve, a file that no plan of this room may replace. */
    public void checkReplaceable(Room room, Optional<Room> from, Path file) throws IOException {
        Boundary.run(() -> check(room, from, file));
    }

    private void check(Room room, Optional<Room> from, Path file) throws IOException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            return;
        }
        boolean safe = Overwrite.readable(() -> this == JSON
                        ? JsonFiles.read(
                                file,
                                root -> Optional.of(root)
                                        .filter(RoomJson::isPlan)
                                        .map(RoomJson::read)
                                        .filter(saved -> from.equals(Optional.of(saved)) || holds(room, saved))
                                        .isPresent())
                        : RoomFiles.record(room, file, false, any -> {}).equals(room))
                .orElse(false);
        if (!safe) {
            Overwrite.NOTHING.check(file);
        }
    }

    /**
     * Whether a room has all jobs, rolls, reports, pins, holidays and downtimes of another. A plan that nothing was
     * reported of may be made anew.
     */
    private static boolean holds(Room room, Room other) {
        Map<String, RoomJob> jobs = room.jobs().stream().collect(Collectors.toMap(RoomJob::name, job -> job));
        boolean untouched = other.jobs().stream()
                .flatMap(job -> job.planned().stream())
                .allMatch(job -> job.events().size() == 1);
        boolean floor = room.pins().entrySet().containsAll(other.pins().entrySet())
                && room.holidays().containsAll(other.holidays())
                && room.tables()
                        .containsAll(other.tables().stream()
                                .filter(table -> !table.down().isEmpty())
                                .toList());
        return floor
                && other.jobs().stream()
                        .allMatch(job -> jobs.containsKey(job.name())
                                && (untouched
                                        || job.planned().stream()
                                                .allMatch(saved -> jobs.get(job.name())
                                                        .planned()
                                                        .filter(own -> own.holds(saved))
                                                        .isPresent())))
                && (untouched
                        || other.materials().entrySet().stream()
                                .allMatch(material -> room.materials()
                                        .getOrDefault(material.getKey(), List.of())
                                        .containsAll(material.getValue())));
    }

    private Content content(RoomPlan plan) {
        return switch (this) {
            case TABLE -> new RoomTables(plan).text();
            case JSON -> Content.of(out -> JsonText.write(RoomPlanJson.write(plan), out));
            case HTML -> RoomPage.of(plan);
            case XLSX -> new RoomTables(plan).workbook();
        };
    }
}
