package org.cutorder.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Notice;
import org.cutorder.api.Roll;
import org.cutorder.io.actuals.ActualsFiles;
import org.cutorder.io.load.LegacyEncodings;
import org.cutorder.io.load.Sheets;
import org.cutorder.io.output.Content;
import org.cutorder.io.output.FileOutput;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.view.ShelfLabels;
import org.cutorder.io.view.Shelves;
import org.cutorder.json.codec.JsonField;
import org.cutorder.json.codec.JsonTree;
import org.cutorder.json.codec.ProblemJson;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.FileInput;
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

    /** The refusals which say that a file is no list of rolls at all, or an empty one. */
    private static final Set<String> NO_LIST = Set.of("table-not-found", "file-empty", "no-rolls", "roles-undecided");

    private static final int HEADING_ROWS = 3;

    /** Lengths that were converted may differ by this much. */
    private static final double ROUNDING = 0.002;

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
        try (PushbackInputStream in = FileInput.peekable(Files.newInputStream(file))) {
            if (FileInput.isJson(in)) {
                checkJson(file, in);
            } else {
                checkSheets(file, in);
            }
        }
    }

    private void checkJson(Path file, InputStream in) throws IOException {
        JsonField root;
        try {
            root = JsonTree.read(in, LegacyEncodings.noting(new ArrayList<>()));
        } catch (BadInputException unreadable) {
            if (unreadable.notices().get(0).code().matches("(file|json)-too-large")) {
                throw BadInput.of(
                        "output-has-job",
                        "{file} is too large to check, and may hold a job; name another file, or delete it",
                        file);
            }
            return;
        }
        if (ProblemJson.isRunningJob(root)) {
            checkJob(file, root);
        } else if (ActualsFiles.isFilled(root)) {
            checkEntered(file);
        } else if (root.node().has("rolls") || root.node().path(0).has("id")) {
            checkRolls(file, root.node().path("job").asText(""));
        }
    }

    private void checkSheets(Path file, InputStream in) throws IOException {
        List<Grid> grids =
                readable(() -> Sheets.load(file, in, null, new ArrayList<>())).orElse(List.of());
        if (grids.stream().anyMatch(ActualsFiles::isFilled)) {
            checkEntered(file);
        } else if (!grids.isEmpty()
                && grids.stream()
                        .flatMap(grid -> grid.rows().stream().limit(HEADING_ROWS))
                        .flatMap(row -> row.texts().stream())
                        .noneMatch(OF_OTHER_LISTS::contains)) {
            List<Row> rows = grids.get(0).rows();
            checkRolls(
                    file,
                    rows.size() < 2
                            ? ""
                            : rows.get(0)
                                    .filled()
                                    .filter(k -> rows.get(0).text(k).equals(ShelfLabels.JOB))
                                    .mapToObj(k -> rows.get(1).cell(k).raw())
                                    .findFirst()
                                    .orElse(""));
        }
    }

    private void checkJob(Path file, JsonField root) throws IOException {
        Optional<StylePlan> saved = wholeJob
                ? readable(() -> JsonFiles.RESULTS.read(root))
                        .flatMap(result -> result.plans().stream().findFirst())
                : Optional.empty();
        if (saved.isPresent() && plan.filter(own -> own.holds(saved.get())).isPresent()) {
            return;
        }
        String job = root.node().path("plans").path(0).path("job").asText();
        boolean same = wholeJob
                && plan.filter(own -> own.revision() > 1 && own.job().equals(job))
                        .isPresent();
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
                || !readable(() -> plan.get()
                                .holds(ActualsReader.of(plan.get()).read(file).actuals()))
                        .orElse(false)) {
            throw BadInput.of(
                    "output-is-filled-in",
                    "{file} is filled in with what this job does not have; enter it first with cop replan, or name another file",
                    file);
        }
    }

    /**
     * The job speaks for its own rolls, if the list still has them as the job was given them, or is one that it left.
     *
     * @param leftBy the job that wrote the list, if any
     */
    private void checkRolls(Path file, String leftBy) throws IOException {
        List<String> lost = new ArrayList<>();
        boolean own = plan.filter(job -> job.job().equals(leftBy)).isPresent();
        for (Map.Entry<Integer, List<Roll>> listed : rollsByFabric(file).entrySet()) {
            int fabric = listed.getKey();
            Map<String, Roll> stated = shelves.filter(list -> list.fabrics().contains(fabric))
                    .map(list -> Shelves.stated(list.plan(), fabric))
                    .orElse(Map.of());
            Set<String> kept = shelves.stream()
                    .flatMap(list -> list.rolls().stream())
                    .map(stored -> stored.roll().id())
                    .collect(Collectors.toSet());
            for (Roll roll : listed.getValue()) {
                Roll known = stated.get(roll.id());
                if (known == null
                        ? !kept.contains(roll.id())
                        : !own
                                && Math.abs(known.length()
                                                .subtract(roll.length())
                                                .doubleValue())
                                        > ROUNDING) {
                    lost.add(roll.id());
                }
            }
            if (!own && !leftBy.isEmpty()) {
                Set<String> left = listed.getValue().stream().map(Roll::id).collect(Collectors.toSet());
                stated.keySet().stream()
                        .filter(id -> kept.contains(id) && !left.contains(id))
                        .forEach(lost::add);
            }
        }
        if (!lost.isEmpty()) {
            throw BadInput.of(
                    shelves.isPresent() ? "shelf-lacks-rolls" : "output-has-rolls",
                    "{file} is a list of rolls, and what it says of {rolls:qlist} would be lost; name another file"
                            + (shelves.isPresent()
                                    ? ", or if the job does not know those rolls, carry them over from this list"
                                    : ""),
                    file,
                    lost);
        }
    }

    /** By the index of each fabric of the new list, its rolls in the old one; under −1, those of other fabrics. */
    private Map<Integer, List<Roll>> rollsByFabric(Path file) throws IOException {
        Map<Integer, List<Roll>> rolls = new LinkedHashMap<>();
        int lead = shelves.map(list -> list.fabrics().get(0)).orElse(-1);
        try {
            rolls.put(lead, reader(lead).read(file).rolls());
        } catch (InputException refusal) {
            Notice fault = refusal.notices().get(0);
            if (fault.code().equals("several-fabrics") && fault.values().get("choices") instanceof List<?> names) {
                for (Object name : names) {
                    int fabric =
                            shelves.map(list -> list.indexOf(name.toString())).orElse(-1);
                    rolls.computeIfAbsent(fabric, any -> new ArrayList<>())
                            .addAll(reader(fabric)
                                    .fabric(name.toString())
                                    .read(file)
                                    .rolls());
                }
            } else if (!NO_LIST.contains(fault.code())) {
                throw BadInput.of(
                        "output-has-rolls",
                        "{file} seems to be a list of rolls, and cop cannot tell which would be lost; name another file",
                        file);
            }
        }
        return rolls;
    }

    private RollReader reader(int fabric) {
        RollReader reader = RollReader.create().keepUnits();
        return shelves.filter(any -> fabric >= 0)
                .map(list -> reader.forFabric(
                        "",
                        list.plan().style().fabrics().get(fabric).constraints().fabric()))
                .orElse(reader);
    }

    private static <T> Optional<T> readable(Boundary.Work<T, IOException> reading) throws IOException {
        try {
            return Optional.of(reading.run());
        } catch (BadInputException unreadable) {
            return Optional.empty();
        }
    }
}
