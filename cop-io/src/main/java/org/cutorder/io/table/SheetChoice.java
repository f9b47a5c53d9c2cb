package org.cutorder.io.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.cutorder.io.input.BadInput;
import org.cutorder.io.input.Messages;
import org.cutorder.io.sheet.Grid;

/** Chooses the sheet of a workbook to read. */
public final class SheetChoice {
    private SheetChoice() {}

    /** The sheet with this name, whatever its case. */
    public static Grid named(List<Grid> grids, String name) {
        if (grids.size() == 1 && grids.get(0).name().isEmpty()) {
            throw BadInput.of("sheet %s was asked for, but this is a text file; drop --sheet", Messages.quote(name));
        }
        return readable(grids.stream()
                .filter(grid -> grid.name().strip().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> BadInput.of(
                        "there is no sheet %s; choose one of %s (--sheet)", Messages.quote(name), names(grids))));
    }

    private static Grid readable(Grid grid) {
        if (grid.fault() != null) {
            throw BadInput.of("sheet %s cannot be read: %s", Messages.quote(grid.name()), grid.fault());
        }
        return grid;
    }

    /** The one sheet that looks most like what is wanted. Others that might be are named in a warning. */
    static Grid likeliest(List<Grid> grids, Subject<?> subject, Remarks remarks) {
        if (grids.size() == 1) {
            return readable(grids.get(0));
        }
        Map<String, Integer> likeness = new HashMap<>();
        grids.forEach(grid -> likeness.put(grid.name(), subject.likeness(grid)));
        ToIntFunction<Grid> score = grid -> likeness.getOrDefault(grid.name(), 0);
        List<Grid> shown = grids.stream()
                .filter(grid -> !grid.hidden() && score.applyAsInt(grid) > 0)
                .toList();
        int most = shown.stream().mapToInt(score).max().orElse(0);
        List<Grid> best =
                shown.stream().filter(grid -> score.applyAsInt(grid) == most).toList();
        if (best.size() > 1) {
            throw BadInput.of("the sheets %s each look like %s; choose one (--sheet)", names(best), subject.name());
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
                .orElseThrow(() -> BadInput.of("the workbook has no sheets; it should hold %s", subject.name()));
        List<Grid> others = grids.stream()
                .filter(grid ->
                        !grid.name().equals(chosen.name()) && (score.applyAsInt(grid) > 1 || grid.fault() != null))
                .toList();
        if (!others.isEmpty()) {
            remarks.add("Sheet " + Messages.quote(chosen.name()) + " was read. Left out: " + names(others) + ".");
        }
        return chosen;
    }

    static String names(List<Grid> grids) {
        return Messages.listed(
                grids.stream().map(grid -> Messages.quote(grid.name())).toList());
    }
}
