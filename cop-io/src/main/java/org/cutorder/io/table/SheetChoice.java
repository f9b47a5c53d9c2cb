package org.cutorder.io.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.cutorder.io.sheet.Grid;
import org.cutorder.json.input.BadInput;

/** Chooses the sheet of a workbook to read. */
public final class SheetChoice {
    private SheetChoice() {}

    /** The sheet with this name, whatever its case. */
    public static Grid named(List<Grid> grids, String name) {
        if (grids.size() == 1 && grids.get(0).name().isEmpty()) {
            throw BadInput.of(
                    "sheet-of-text-file", "sheet {sheet:q} was asked for, but this is a text file; ask for none", name);
        }
        return readable(grids.stream()
                .filter(grid -> grid.name().strip().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> BadInput.of(
                        "sheet-not-found",
                        "there is no sheet {sheet:q}; choose one of {choices:qlist}",
                        name,
                        names(grids))));
    }

    private static Grid readable(Grid grid) {
        if (grid.fault() != null) {
            throw new BadInput(List.of(grid.fault().after("sheet {sheet:q} cannot be read: ", grid.name())));
        }
        return grid;
    }

    /** The one sheet that looks most like what is wanted. Others that might be are named in a warning. */
    static Grid likeliest(List<Grid> grids, ToIntFunction<Grid> judge, Subject<?> subject, Remarks remarks) {
        if (grids.size() == 1) {
            return readable(grids.get(0));
        }
        Map<String, Integer> likeness = new HashMap<>();
        grids.forEach(grid -> likeness.put(grid.name(), judge.applyAsInt(grid)));
        ToIntFunction<Grid> score = grid -> likeness.getOrDefault(grid.name(), 0);
        List<Grid> shown = grids.stream()
                .filter(grid -> !grid.hidden() && score.applyAsInt(grid) > 0)
                .toList();
        int most = shown.stream().mapToInt(score).max().orElse(0);
        List<Grid> best =
                shown.stream().filter(grid -> score.applyAsInt(grid) == most).toList();
        if (best.size() > 1) {
            throw BadInput.of(
                    "several-sheets",
                    "the sheets {choices:qlist} each look like {subject}; choose one",
                    names(best),
                    subject.name());
        }
        if (most < Subject.SURE) {
            // The unreadable sheet may well be the one.
            grids.stream().filter(grid -> !grid.hidden()).forEach(SheetChoice::readable);
        }
        Grid chosen = Stream.of(
                        best.stream(),
                        grids.stream().filter(grid -> score.applyAsInt(grid) > 0),
                        grids.stream().filter(grid -> !grid.rows().isEmpty()),
                        grids.stream())
                .flatMap(Function.identity())
                .findFirst()
                .orElseThrow(() -> BadInput.of(
                        "file-empty", "the workbook has no sheets; it should hold {subject}", subject.name()));
        List<Grid> others = grids.stream()
                .filter(grid ->
                        !grid.name().equals(chosen.name()) && (score.applyAsInt(grid) > 1 || grid.fault() != null))
                .toList();
        if (!others.isEmpty()) {
            remarks.add(
                    "sheet-chosen",
                    "Sheet {sheet:q} was read. Left out: {others:qlist}.",
                    chosen.name(),
                    names(others));
        }
        return chosen;
    }

    static List<String> names(List<Grid> grids) {
        return grids.stream().map(Grid::name).toList();
    }
}
