package org.cutorder.io.table;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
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
        return grids.stream()
                .filter(grid -> grid.name().strip().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> BadInput.of(
                        "sheet-not-found",
                        "there is no sheet {sheet:q}; choose one of {choices:qlist}",
                        name,
                        names(grids)));
    }

    /** The one sheet that holds what is wanted. A hidden one counts only if no other does. */
    static Grid only(List<Grid> grids, Predicate<Grid> holds, Subject<?> subject, Remarks remarks) {
        List<Grid> holders =
                grids.size() == 1 ? grids : grids.stream().filter(holds).toList();
        List<Grid> shown = holders.stream().filter(grid -> !grid.hidden()).toList();
        if (shown.size() > 1) {
            throw BadInput.of(
                    "several-sheets",
                    "the sheets {choices:qlist} each look like {subject}; choose one",
                    names(shown),
                    subject.name());
        }
        Grid chosen = Stream.of(
                        shown.stream(),
                        holders.stream(),
                        grids.stream().filter(grid -> !grid.rows().isEmpty()),
                        grids.stream())
                .flatMap(Function.identity())
                .findFirst()
                .orElseThrow(() -> BadInput.of(
                        "file-empty", "the workbook has no sheets; it should hold {subject}", subject.name()));
        List<String> others = names(grids.stream()
                .filter(grid ->
                        !grid.name().equals(chosen.name()) && !grid.rows().isEmpty())
                .toList());
        if (holders.size() > 1) {
            remarks.add("sheet-chosen", "Sheet {sheet:q} was read. Left out: {others:qlist}.", chosen.name(), others);
        }
        return chosen;
    }

    static List<String> names(List<Grid> grids) {
        return grids.stream().map(Grid::name).toList();
    }
}
