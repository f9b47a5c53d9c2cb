package org.cutorder.io.mapping;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.sheet.Range;
import org.jspecify.annotations.Nullable;

/**
 * How one table is read.
 *
 * @param sheet null in a text file, or for whichever sheet has these headings
 * @param range starts with the headings. An open one stands for every table with these headings, each down to its end
 * @param titles what a title above or among its rows names, if anything
 * @param color the colour of rows that name none; may be empty
 * @param skipRows the numbers of rows that are not read
 * @param takeRows rows that are read although they are hidden, struck through or otherwise in doubt
 */
public record Table(
        @Nullable String sheet,
        Range range,
        int headingRows,
        @Nullable Role titles,
        String color,
        List<Column> columns,
        List<Integer> skipRows,
        List<Integer> takeRows) {

    public List<Column> all(Role role) {
        return columns.stream().filter(column -> column.role() == role).toList();
    }

    public Optional<Column> first(Role role) {
        return columns.stream().filter(column -> column.role() == role).findFirst();
    }

    /** The column at a place; an ignored one if the table has none there. */
    public Column at(int index) {
        return columns.stream()
                .filter(column -> column.index() == index)
                .findFirst()
                .orElse(Column.of(index, null, Role.IGNORE));
    }

    public Table withRange(Range other) {
        return new Table(sheet, other, headingRows, titles, color, columns, skipRows, takeRows);
    }

    public Table withTitles(Role role) {
        return new Table(sheet, range, headingRows, role, color, columns, skipRows, takeRows);
    }

    public Table withColor(String name) {
        return new Table(sheet, range, headingRows, titles, name, columns, skipRows, takeRows);
    }

    public Table withColumns(List<Column> others) {
        return new Table(
                sheet,
                range,
                headingRows,
                titles,
                color,
                others.stream().sorted(Comparator.comparingInt(Column::index)).toList(),
                skipRows,
                takeRows);
    }

    /** This table with a column in the place of the one, or the ones, at its index. */
    public Table with(Column column) {
        return withColumns(Stream.concat(
                        columns.stream().filter(own -> own.index() != column.index()), Stream.of(column))
                .toList());
    }

    public Table skipping(Collection<Integer> rows) {
        return new Table(
                sheet,
                range,
                headingRows,
                titles,
                color,
                columns,
                Stream.concat(skipRows.stream(), rows.stream()).sorted().toList(),
                takeRows);
    }

    public Table taking(Collection<Integer> rows) {
        return new Table(
                sheet,
                range,
                headingRows,
                titles,
                color,
                columns,
                skipRows,
                Stream.concat(takeRows.stream(), rows.stream()).sorted().toList());
    }
}
