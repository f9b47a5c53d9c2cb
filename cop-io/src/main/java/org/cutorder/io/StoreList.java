package org.cutorder.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cutorder.api.Notice;
import org.cutorder.api.Roll;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.load.Input;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.view.ShelfLabels;
import org.cutorder.io.view.Shelves;
import org.cutorder.json.input.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * A list of rolls in a file, held against the shelf that a job leaves. The job speaks for its own rolls only if the
 * list still has them as the job was given them, or is an earlier shelf of this job that nobody has changed.
 *
 * @param stamp the {@link Shelves#stamp} that the file has, if any
 */
record StoreList(Path file, String stamp, Optional<Shelves> shelves) {
    /** The refusals which say that a file is no list of rolls at all, or an empty one. */
    private static final Set<String> NO_LIST = Set.of("table-not-found", "file-empty", "no-rolls", "roles-undecided");

    /** Lengths that were converted may differ by this much. */
    private static final double ROUNDING = 0.002;

    /** Its rolls of one fabric, which is given by its index in the job's style, or −1 if the shelf does not have it. */
    private record Part(int fabric, RollFile list) {}

    static String stampOf(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            Input input = Input.of(in);
            return input.isJson()
                    ? input.json().node().path(ShelfLabels.STAMP).asText("")
                    : stampOf(input.sheets().get(0));
        }
    }

    static String stampOf(Grid grid) {
        List<Row> rows = grid.rows();
        return rows.size() < 2
                ? ""
                : rows.get(0)
                        .filled()
                        .filter(k -> rows.get(0).text(k).equals(ShelfLabels.JOB))
                        .mapToObj(k -> rows.get(1).cell(k).raw())
                        .findFirst()
                        .orElse("");
    }

    /** Refuses if the new file would lack any of the list's rolls, or anything that it says of them. */
    void checkReplaceable() throws IOException {
        List<Part> parts = parts();
        if (parts.isEmpty()) {
            return;
        }
        boolean more = parts.stream()
                .anyMatch(part -> part.list.notices().stream()
                                .anyMatch(notice -> notice.code().equals("left-out"))
                        || part.list.mapping().stream()
                                .flatMap(own -> own.mapping.tables().stream())
                                .flatMap(table -> table.all(Role.IGNORE).stream())
                                .anyMatch(column -> !column.title().equals(ShelfLabels.JOB)));
        if (shelves.isEmpty() || more) {
            throw BadInput.of(
                    "output-has-rolls",
                    "{file} is a list of rolls, and has rows or columns that the new file lacks; name another file",
                    file);
        }
        Set<String> kept =
                shelves.get().rolls().stream().map(stored -> stored.roll().id()).collect(Collectors.toSet());
        List<String> lost = parts.stream()
                .flatMap(part -> {
                    Set<String> known = stated(part).keySet();
                    return part.list.rolls().stream()
                            .map(Roll::id)
                            .filter(id -> !known.contains(id) && !kept.contains(id));
                })
                .toList();
        if (!lost.isEmpty()) {
            throw BadInput.of(
                    "shelf-lacks-rolls",
                    "{file} is a list of rolls, and {rolls:qlist} would be lost; name another file, or carry them over from this list",
                    file,
                    lost);
        }
        checkUnchanged(parts, shelves.get());
    }

    /** Refuses if the list knows better than the job does. */
    void checkUnchanged() throws IOException {
        checkUnchanged(parts(), shelves.orElseThrow());
    }

    private void checkUnchanged(List<Part> parts, Shelves shelf) {
        if (shelf.follows(
                stamp,
                parts.stream().flatMap(part -> part.list.rolls().stream()).toList())) {
            return;
        }
        List<String> changed = new ArrayList<>();
        for (Part part : parts) {
            Map<String, Roll> listed = part.list.rolls().stream()
                    .collect(Collectors.toMap(Roll::id, roll -> roll, (first, second) -> first));
            Map<String, Roll> left = (part.fabric < 0
                            ? List.<Roll>of()
                            : shelf.plan().shelf(part.fabric))
                    .stream().collect(Collectors.toMap(Roll::id, roll -> roll));
            stated(part).values().stream()
                    .filter(roll -> !isAsLong(listed.get(roll.id()), roll)
                            && !isAsLong(listed.get(roll.id()), left.get(roll.id())))
                    .forEach(roll -> changed.add(roll.id()));
        }
        if (!changed.isEmpty()) {
            throw BadInput.of(
                    "shelf-is-stale",
                    "{file} has changed since this job took its rolls, and now says otherwise of {rolls:qlist}; plan the job from the list as it stands, or report those rolls to it",
                    file,
                    changed);
        }
    }

    private static boolean isAsLong(@Nullable Roll one, @Nullable Roll other) {
        if (one == null || other == null) {
            return one == null && other == null;
        }
        return Math.abs(one.length().subtract(other.length()).doubleValue()) <= ROUNDING;
    }

    private Map<String, Roll> stated(Part part) {
        return shelves.filter(any -> part.fabric >= 0)
                .map(shelf -> Shelves.stated(shelf.plan(), part.fabric))
                .orElse(Map.of());
    }

    private List<Part> parts() throws IOException {
        int lead = shelves.map(shelf -> shelf.fabrics().get(0)).orElse(-1);
        List<Part> parts = new ArrayList<>();
        try {
            parts.add(new Part(lead, reader(lead).read(file)));
        } catch (InputException refusal) {
            Notice fault = refusal.notices().get(0);
            if (fault.code().equals("several-fabrics") && fault.values().get("choices") instanceof List<?> names) {
                for (Object name : names) {
                    int fabric =
                            shelves.map(shelf -> shelf.indexOf(name.toString())).orElse(-1);
                    parts.add(new Part(
                            fabric, reader(fabric).fabric(name.toString()).read(file)));
                }
            } else if (!NO_LIST.contains(fault.code())) {
                throw BadInput.of(
                        "output-has-rolls",
                        "{file} seems to be a list of rolls, and cop cannot tell which would be lost; name another file",
                        file);
            }
        }
        return parts;
    }

    private RollReader reader(int fabric) {
        RollReader reader = RollReader.create().keepUnits();
        return shelves.filter(any -> fabric >= 0)
                .map(shelf -> reader.forFabric(
                        "",
                        shelf.plan().style().fabrics().get(fabric).constraints().fabric()))
                .orElse(reader);
    }
}
