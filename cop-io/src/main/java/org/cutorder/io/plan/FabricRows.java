package org.cutorder.io.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;
import org.cutorder.json.input.BadInput;
import org.cutorder.style.Style;
import org.cutorder.style.StyleFabric;

/** Picks one fabric's rows out of a style's plan, whose tables name the fabric of each row in a column of their own. */
public final class FabricRows {
    private FabricRows() {}

    public static List<Grid> of(List<Grid> grids, Style style, int fabric) {
        return style.isPlain()
                ? grids
                : grids.stream().map(grid -> of(grid, style, fabric)).toList();
    }

    private static Grid of(Grid grid, Style style, int fabric) {
        List<Row> rows = new ArrayList<>();
        int column = -1;
        int current = -1;
        for (Row row : grid.rows()) {
            if (column < 0) {
                column = LayTable.column(row, "Lay") < 0 ? -1 : LayTable.column(row, "Fabric");
                rows.add(row);
                continue;
            }
            String name = row.text(column);
            int named = named(style, row.cell(column).raw(), grid.name().isEmpty());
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

    /**
     * The index of a cell's fabric, or −1. A text file has a word of ours before the name, unless a planner left that
     * out.
     */
    private static int named(Style style, String cell, boolean text) {
        List<String> names = style.fabrics().stream().map(StyleFabric::name).toList();
        List<String> keys = names.stream().map(LayTable::key).toList();
        String bare = cell.replaceFirst("(?i)^fabric ", "");
        return IntStream.of(
                        names.indexOf(text ? bare : cell),
                        keys.indexOf(LayTable.key(cell)),
                        keys.indexOf(LayTable.key(bare)))
                .filter(index -> index >= 0)
                .findFirst()
                .orElse(-1);
    }
}
