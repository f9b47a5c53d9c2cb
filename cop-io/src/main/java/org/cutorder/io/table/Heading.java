package org.cutorder.io.table;

import java.util.List;
import java.util.stream.Collectors;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.Row;
import org.cutorder.json.input.Place;

/**
 * The rows that head a table: mostly one, two where sizes stand under markets, or none.
 *
 * @param index the place of the first among the grid's rows
 */
public record Heading(List<Row> rows, int index) {
    public static Heading at(List<Row> all, int index, int count) {
        return new Heading(all.subList(index, Math.min(all.size(), index + count)), index);
    }

    /** The index of the row after it. */
    public int end() {
        return index + rows.size();
    }

    public int width() {
        return rows.stream().mapToInt(Row::width).max().orElse(0);
    }

    /** All that stands over a column, as in "Europe / S". */
    public String text(int column) {
        return rows.size() == 1
                ? rows.get(0).text(column)
                : rows.stream()
                        .map(row -> row.cell(column))
                        .filter(Cell::isOwn)
                        .map(Cell::text)
                        .collect(Collectors.joining(" / "));
    }

    /** The lowest cell over a column that is not blank. */
    public Cell cell(int column) {
        for (int i = rows.size() - 1; i >= 0; i--) {
            if (rows.get(i).cell(column).isOwn()) {
                return rows.get(i).cell(column);
            }
        }
        return Cell.BLANK;
    }

    public String name(int column) {
        return cell(column).text();
    }

    /** The text above a column's name, which may be written once for several columns, at the first of them. */
    public String group(int column) {
        for (int k = column;
                rows.size() > 1 && rows.get(rows.size() - 1).cell(k).isOwn();
                k--) {
            if (!rows.get(rows.size() - 2).cell(k).isBlank()) {
                return rows.get(rows.size() - 2).text(k);
            }
        }
        return "";
    }

    /** The place of a column's heading, for a message. */
    public Place place(int column) {
        return rows.isEmpty()
                ? new Place("column " + Row.letters(column), 0, Row.letters(column))
                : rows.get(rows.size() - 1).place(column);
    }

    Heading within(int left, int right) {
        return new Heading(rows.stream().map(row -> row.within(left, right)).toList(), index);
    }
}
