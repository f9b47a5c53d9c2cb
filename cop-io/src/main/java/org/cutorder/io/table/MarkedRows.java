package org.cutorder.io.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.mapping.Table;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Row;

/** Asks about the rows that have figures, and that their author may not mean to count. */
public final class MarkedRows {
    private static final Pattern ERROR =
            Pattern.compile("#(REF!|VALUE!|DIV/0!|N/A|NAME\\?|NUM!|NULL!|SPILL!|CALC!|ERROR!)|Err:\\d+");
    private static final int MOST_NAMED = 5;

    private MarkedRows() {}

    /**
     * The block with the user's word on its rows that are hidden or struck through, or have an error in a cell that is
     * read.
     */
    static Block settle(Block block, Doubts doubts) {
        List<Column> read = block.table().columns().stream()
                .filter(column -> column.role() != Role.IGNORE && column.role() != Role.TOTAL)
                .toList();
        boolean isOwnShelf = block.table().first(Role.MEASURED).isPresent();
        Block settled = block;
        for (Grid.Mark mark : Grid.Mark.values()) {
            settled = ask(
                    settled,
                    row -> block.area().grid().has(mark, row)
                            && read.stream()
                                    .anyMatch(column -> row.cell(column.index()).isNumber()),
                    mark.words(),
                    doubts);
        }
        for (Column column : read) {
            Predicate<Row> wrong =
                    row -> ERROR.matcher(row.text(column.index())).matches()
                            && row.filled().anyMatch(k -> row.cell(k).isNumber())
                            && !isOwnShelf;
            Optional<Row> first = block.area().body().stream().filter(wrong).findFirst();
            if (first.isPresent()) {
                settled = ask(
                        settled,
                        wrong,
                        "spoilt by an error, as in " + Row.letters(column.index())
                                + first.get().number(),
                        doubts);
            }
        }
        return settled;
    }

    /**
     * The block with the rows that pass a test left out or taken, as the user says. Those that the mapping names are
     * settled.
     */
    public static Block ask(Block block, Predicate<Row> test, String what, Doubts doubts) {
        Table table = block.table();

        List<Row> rows = block.area().body().stream()
                .filter(row -> test.test(row) && !table.skips(row) && !table.takes(row))
                .toList();
        if (rows.isEmpty()) {
            return block;
        }
        String named = rows.stream().limit(MOST_NAMED).map(Row::quoted).collect(Collectors.joining(", "))
                + (rows.size() > MOST_NAMED ? " and " + (rows.size() - MOST_NAMED) + " more" : "");
        String them = rows.size() == 1 ? "it" : "them";

        return block.with(
                doubts.first(
                                named + (rows.size() == 1 ? " is " : " are ") + what,
                                "leave " + them + " out",
                                "read " + them + " like any other")
                        ? table.skipping(rows)
                        : table.taking(rows));
    }
}
