package org.cutorder.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.cutorder.api.Notice;
import org.cutorder.io.actuals.RoomSheets;
import org.cutorder.io.load.Input;
import org.cutorder.json.codec.ActualsJson;
import org.cutorder.json.codec.RoomJson;
import org.cutorder.json.input.FileInput;
import org.cutorder.room.Room;
import org.cutorder.room.RoomJob;
import org.cutorder.style.Actuals;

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
     * The room with the reports of a file: its workbook once that is filled in, or actuals as JSON that name their job.
     *
     * @param confirmed whether the figures are right, however unlikely
     * @param warnings is told what the sender should know
     */
    public static Room record(Room room, Path file, boolean confirmed, Consumer<Notice> warnings) throws IOException {
        Room told = Boundary.cross(() -> FileInput.read(file, in -> {
            Input input = Input.of(in);
            if (!input.isJson()) {
                return RoomSheets.record(room, input.sheets(), confirmed, warnings);
            }
            Actuals.Builder actuals = Actuals.builder();
            ActualsJson.read(input.json(), actuals, confirmed);
            return room.record(actuals.build());
        }));
        for (RoomJob job : told.jobs()) {
            int known = room.job(job.name())
                    .planned()
                    .map(own -> own.warnings().size())
                    .orElse(0);
            job.planned().stream()
                    .flatMap(own -> own.warnings().stream().skip(known))
                    .forEach(warning -> warnings.accept(warning.after("Job {job}: ", job.name())));
        }
        return told;
    }
}
