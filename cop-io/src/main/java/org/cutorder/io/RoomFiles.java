package org.cutorder.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cutorder.api.Notice;
import org.cutorder.io.actuals.RoomSheets;
import org.cutorder.io.load.Input;
import org.cutorder.io.output.FileOutput;
import org.cutorder.json.codec.ActualsJson;
import org.cutorder.json.codec.ProblemJson;
import org.cutorder.json.codec.RoomJson;
import org.cutorder.json.input.FileInput;
import org.cutorder.room.Room;
import org.cutorder.style.Actuals;
import org.cutorder.style.Job;

/**
 * Reads a room, and the reports that come back for it.
 *
 * <pre>{@code
 * Room room = RoomFiles.read(Path.of("monday.json"));
 * Room told = RoomFiles.record(room, Path.of("monday.xlsx"), false, System.err::println);
 * }</pre>
 */
public final class RoomFiles {
    private RoomFiles() {}

    /** Reads a room's file, or that of its plan, with plug-ins as for {@link org.cutorder.json.Json#readResult}. */
    public static Room read(Path file, Object... plugins) throws IOException {
        return JsonFiles.read(file, root -> RoomJson.read(root.with(plugins)));
    }

    /**
     * Reads the reports of a file: the room's workbook once that is filled in, or actuals as JSON that name their job.
     *
     * @param ended by name, the jobs that have left the room, of which an older workbook still has sheets
     * @param confirmed whether the figures are right, however unlikely
     * @param warnings is told what the sender should know
     */
    public static List<Actuals> reports(
            Room room, Function<String, Optional<Job>> ended, Path file, boolean confirmed, Consumer<Notice> warnings)
            throws IOException {
        return Boundary.cross(
                () -> FileInput.read(file, in -> reports(room, ended, Input.of(in), confirmed, warnings)));
    }

    private static List<Actuals> reports(
            Room room,
            Function<String, Optional<Job>> ended,
            Input input,
            boolean confirmed,
            Consumer<Notice> warnings) {
        if (!input.isJson()) {
            return RoomSheets.read(room, ended, input.sheets(), confirmed, warnings);
        }
        Actuals.Builder actuals = Actuals.builder();
        ActualsJson.read(input.json(), actuals, confirmed);
        return List.of(actuals.build());
    }

    /** The room with the {@linkplain #reports reports} of a file. If any is refused, none is entered. */
    public static Room record(Room room, Path file, boolean confirmed, Consumer<Notice> warnings) throws IOException {
        return Boundary.cross(() -> FileInput.read(file, in -> {
            Room told = room;
            for (Actuals report : reports(room, name -> Optional.empty(), Input.of(in), confirmed, warnings)) {
                told = told.record(report, warnings);
            }
            return told;
        }));
    }

    /** A reader of any kind of file for one of a room's jobs, which may name every roll of its materials. */
    public static ActualsReader reader(Room room, String job) {
        return ActualsReader.of(RoomSheets.withShelf(room, room.planned(job)));
    }

    /** Whether a JSON file is the result of a job that was planned on its own, and not a problem. */
    public static boolean isResult(Path file) throws IOException {
        return JsonFiles.read(file, ProblemJson::isResult);
    }

    /** Whether a file is an SQLite database, as a room's store is, and so no room's file. */
    public static boolean isStore(Path file) throws IOException {
        return FileOutput.isDatabase(file);
    }
}
