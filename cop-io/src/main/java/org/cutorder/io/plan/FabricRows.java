package org.cutorder.io.plan;

import java.util.ArrayList;
import java.util.List;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;
import org.cutorder.json.input.BadInput;
import org.cutorder.style.Style;

/** Picks one fabric's rows out of a style's plan, whose tables name the fabric of each row in a column of their own. */
public final class FabricRows {
    private FabricRows() {}

    public static List<Grid> of(List<Grid> grids, Style style, int fabric) {
        return style.isPlain()
                ? grids
                : grids.stream().map(grid -> of(grid, style, fabric)).toList();
    }

    private static Grid of(Grid grid, Style style, int fabric) {
        List<String> names =
                style.fabrics().stream().map(own -> PlanTable.key(own.name())).toList();
        List<Row> rows = new ArrayList<>();
        int column = -1;
        int current = -1;
        for (Row row : grid.rows()) {
            if (column < 0) {
                column = PlanTable.column(row, "Lay") < 0 ? -1 : PlanTable.column(row, "Fabric");
                rows.add(row);
                continue;
            }
            String name = row.text(column);
            int named = Math.max(
                    names.indexOf(PlanTable.key(name)),
                    names.indexOf(PlanTable.key(name.replaceFirst("(?i)^fabric ", ""))));
            boolean lay = row.filled().filter(k -> row.cell(k).isNumber()).count() > 1
                    && !Words.of(name).has(Term.TOTAL);
            if (named < 0 && lay && (!name.isEmpty() || current < 0)) {
                throw BadInput.of(
                                "fabric-unknown",
                                "{place}: {name:q} is not one of the style's fabrics, {choices}; correct it",
                                row.place(column),
                                name,
                                style.fabrics())
                        .map(grid::locate);
            }
            current = named < 0 ? current : named;
            if (current == fabric) {
                rows.add(row);
            }
        }
        return grid.withRows(rows);
    }
}
