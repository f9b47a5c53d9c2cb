package org.cutorder.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cutorder.api.BadInputException;
import org.cutorder.io.actuals.ActualsFiles;
import org.cutorder.io.load.Input;
import org.cutorder.io.output.Content;
import org.cutorder.io.output.FileOutput;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.view.ShelfLabels;
import org.cutorder.io.view.Shelves;
import org.cutorder.json.codec.JsonField;
import org.cutorder.json.codec.ProblemJson;
import org.cutorder.json.codec.RoomJson;
import org.cutorder.json.codec.StyleResultJson;
import org.cutorder.json.input.BadInput;
import org.cutorder.style.Job;
import org.cutorder.style.StylePlan;

/**
 * Writes a file, unless the one that is there holds facts that would be lost: a job that has begun, sheets that are
 * filled in, or a store's rolls. A file that cop cannot read holds none that it knows of.
 *
 * @param plan the job that the new file is of
 * @param wholeJob whether the new file holds that job whole
 * @param shelves the rolls that the new file lists for the store
 */
record Overwrite(Optional<StylePlan> plan, boolean wholeJob, Optional<Shelves> shelves) {
    /** For a file that holds no facts. */
    static final Overwrite NOTHING = new Overwrite(Optional.empty(), false, Optional.empty());

    /** cop's own lists of a job also have rolls and lengths. Each has one of these headings, which no store's has. */
    private static final Set<String> OF_OTHER_LISTS =
            Set.of("Lay", "lay", "For lays", "In plies", "Opened", "To order");

    private static final int HEADING_ROWS = 3;

    /** For a list or a report of a job. */
    static Overwrite of(StylePlan plan) {
        return new Overwrite(Optional.of(plan), false, Optional.empty());
    }

    void write(Path file, Content content) throws IOException {
        FileOutput.replace(file, content, () -> check(file));
    }

    void check(Path file) throws IOException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            return;
        }
        if (FileOutput.isDatabase(file)) {
            throw BadInput.of(
                    "output-has-job", "{file} is a database, such as a room's store; name another file", file);
        }
        Optional<JsonField> json;
        List<Grid> grids;
        try (InputStream in = Files.newInputStream(file)) {
            Input input = Input.of(in);
            json = input.isJson() ? Optional.of(input.json()) : Optional.empty();
            grids = input.isJson() ? List.of() : input.sheets();
        } catch (BadInputException unreadable) {
            if (unreadable.notices().get(0).code().matches("(file|json)-too-large")
                    && file.toString().endsWith(".json")) {
                throw BadInput.of(
                        "output-has-job",
                        "{file} is too large to check, and may hold a job; name another file, or delete it",
                        file);
            }
            return;
        }
        if (json.isPresent()) {
            checkJson(file, json.get());
        } else {
            checkSheets(file, grids);
        }
    }

    private void checkJson(Path file, JsonField root) throws IOException {
        if (root.node().has("shifts") || RoomJson.isPlan(root)) {
            throw BadInput.of(
                    "output-has-job",
                    "{file} holds a room, with what the new file lacks; name another file, or plan again from this one",
                    file);
        } else if (ProblemJson.isRunningJob(root)) {
            checkJob(file, root);
        } else if (wholeJob && plan.isEmpty() && !root.node().path("plans").isEmpty()) {
            throw BadInput.of(
                    "output-has-job", "{file} holds a plan, and there is no new one, so it is left as it is", file);
        } else if (ActualsFiles.isFilled(root)) {
            checkEntered(file);
        } else if (root.node().has("rolls") || root.node().path(0).has("id")) {
            new StoreList(file, root.node().path(ShelfLabels.STAMP).asText(""), shelves).checkReplaceable();
        }
    }

    private void checkSheets(Path file, List<Grid> grids) throws IOException {
        if (grids.stream()
                .anyMatch(grid ->
                        ActualsFiles.isFilled(grid, plan.map(StylePlan::job).orElse("")))) {
            checkEntered(file);
        } else if (!grids.isEmpty()
                && grids.stream()
                        .flatMap(grid -> grid.rows().stream().limit(HEADING_ROWS))
                        .flatMap(row -> row.texts().stream())
                        .noneMatch(OF_OTHER_LISTS::contains)) {
            new StoreList(file, StoreList.stampOf(grids.get(0)), shelves).checkReplaceable();
        }
    }

    private void checkJob(Path file, JsonField root) throws IOException {
        Optional<StylePlan> saved = wholeJob
                ? readable(() -> StyleResultJson.read(root))
                        .flatMap(result -> result.plans().stream()
                                .skip(result.chosenIndex())
                                .findFirst())
                : Optional.empty();
        if (saved.isPresent()
                && plan.filter(own -> Job.of(own).holds(Job.of(saved.get()))).isPresent()) {
            return;
        }
        String job = root.node().path("plans").path(0).path("job").asText();
        boolean same = wholeJob && plan.filter(own -> own.job().equals(job)).isPresent();
        throw BadInput.of(
                "output-has-job",
                "{file} holds revision {revision} of the job {job}, with reports that the new file lacks; "
                        + (same ? "plan again from {file}, with the same actuals" : "name another file"),
                file,
                root.node().path("revision").asInt(),
                job);
    }

    private void checkEntered(Path file) throws IOException {
        if (plan.isEmpty()
                || !readable(() -> isEntered(file, Job.of(plan.get()))).orElse(false)) {
            throw BadInput.of(
                    "output-is-filled-in",
                    "{file} is filled in with what the new file lacks; enter it first, with cop replan or for a room with cop room, or name another file",
                    file);
        }
    }

    private static boolean isEntered(Path file, Job job) throws IOException {
        return job.record(ActualsReader.of(job).read(file).actuals()).equals(job);
    }

    static <T> Optional<T> readable(Boundary.Work<T, IOException> reading) throws IOException {
        try {
            return Optional.of(reading.run());
        } catch (BadInputException unreadable) {
            return Optional.empty();
        }
    }
}
