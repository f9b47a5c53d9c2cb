package org.cutorder.io.mapping;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.sheet.Range;
import org.cutorder.io.sheet.Row;
import org.jspecify.annotations.Nullable;

/**
 * How one table is read.
 *
 * @param sheet null in a text file, or for whichever sheet has these headings
 * @param range starts with the headings. An open one stands for every table with these headings, each down to its end
 * @param titles what a title above or among its rows names, if anything
 * @param color the colour of rows that name none; may be empty
 * @param skipRows rows that are not read: each a number, or a number with what the row says, as in "3: Navy 10 20"
 * @param takeRows rows that are read although they are hidden, struck through or otherwise in doubt
 */
public record Table(
        @Nullable String sheet,
        Range range,
        int headingRows,
        @Nullable Role titles,
        String color,
        List<Column> columns,
        Set<String> skipRows,
        Set<String> takeRows) {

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

    public Table skipping(List<Row> rows) {
        return new Table(sheet, range, headingRows, titles, color, columns, plus(skipRows, rows), takeRows);
    }

    public Table taking(List<Row> rows) {
        return new Table(sheet, range, headingRows, titles, color, columns, skipRows, plus(takeRows, rows));
    }

    public boolean skips(Row row) {
        return names(skipRows, row);
    }

    public boolean takes(Row row) {
        return names(takeRows, row);
    }

    private boolean names(Set<String> rows, Row row) {
        return !rows.isEmpty() && (rows.contains(String.valueOf(row.number())) || rows.contains(name(row)));
    }

    private Set<String> plus(Set<String> names, List<Row> rows) {
        Set<String> all = new LinkedHashSet<>(names);
        rows.forEach(row -> all.add(name(row)));
        return all;
    }

    /** The buyer's next file has another row under this number, which the answer was not about. */
    private String name(Row row) {
        return row.number() + ": "
                + columns.stream()
                        .filter(column -> column.role() != Role.IGNORE)
                        .map(column -> row.text(column.index()))
                        .collect(Collectors.joining(" "))
                        .strip();
    }
}
