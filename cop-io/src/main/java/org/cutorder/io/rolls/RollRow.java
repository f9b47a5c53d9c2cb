package org.cutorder.io.rolls;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.mapping.Table;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.view.ShelfLabels;

/**
 * One roll on a sheet, with what its row and those above say of it. A text is empty where nothing does.
 *
 * @param slot the columns that it stands in
 * @param rejected whether it stands under a title such as "Rejected rolls"
 */
record RollRow(
        Row row,
        Slot slot,
        String id,
        String color,
        String shade,
        String lot,
        String group,
        String fabric,
        boolean rejected) {
    /** The columns of one roll. A table has several slots where a row holds several rolls. */
    record Slot(Table table, Column measure, int number, int slots) {
        static List<Slot> of(Table table) {
            List<Column> measures =
                    table.first(Role.LENGTH).isPresent() ? table.all(Role.LENGTH) : table.all(Role.WEIGHT);
            return IntStream.range(0, measures.size())
                    .mapToObj(i -> new Slot(table, measures.get(i), i, measures.size()))
                    .toList();
        }

        /** The slot's own column with a role, or else the one that all slots share. */
        Optional<Column> column(Role role) {
            List<Column> all = table.all(role);
            return all.size() == slots
                    ? Optional.of(all.get(number))
                    : all.stream().findFirst();
        }

        /**
         * Whether a row is one that cop wrote. It is a roll whatever it is called, and each cell is just what it says.
         */
        boolean isLiteral(Row row) {
            return Stream.of(ShelfLabels.MEASURED, ShelfLabels.STATED)
                    .anyMatch(cell(row, Role.MEASURED).text()::equalsIgnoreCase);
        }

        Cell cell(Row row, Role role) {
            return column(role).map(column -> row.cell(column.index())).orElse(Cell.BLANK);
        }
    }

    Cell measure() {
        return row.cell(slot.measure().index());
    }
}
