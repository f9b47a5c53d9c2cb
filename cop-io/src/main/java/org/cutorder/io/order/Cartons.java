package org.cutorder.io.order;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutorder.api.Limits;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.table.Area;
import org.cutorder.json.input.BadInput;

/**
 * The columns that say how many cartons a row of a packing list stands for.
 *
 * @param columns one with a count or a span such as 11-14; or two, with the first carton and the last
 * @param numbered whether the column has spans, so that a lone 15 is the fifteenth carton
 */
public record Cartons(List<Integer> columns, boolean numbered) {
    private static final Pattern SPAN = Pattern.compile("#?(\\d{1,6}) ?(?:[-–~]|to) ?#?(\\d{1,6})");

    public static Cartons of(Area area, List<Integer> columns) {
        return new Cartons(
                columns,
                area.body().stream()
                        .map(row -> row.cell(columns.get(0)))
                        .anyMatch(cell -> cell.kind() == Cell.Kind.TEXT
                                && SPAN.matcher(cell.text()).matches()));
    }

    public int first() {
        return columns.get(0);
    }

    /** The cartons of a row; 0 or less if it does not say. */
    public long count(Row row) {
        Cell first = row.cell(first());
        if (columns.size() > 1) {
            Cell last = row.cell(columns.get(1));
            return first.count() <= 0 ? -1 : last.isBlank() ? 1 : last.count() - first.count() + 1;
        }
        Matcher span = SPAN.matcher(first.kind() == Cell.Kind.TEXT ? first.text() : "");
        if (span.matches()) {
            return Long.parseLong(span.group(2)) - Long.parseLong(span.group(1)) + 1;
        }
        return numbered ? Math.min(1, first.count()) : first.count();
    }

    long require(Row row) {
        long count = count(row);
        if (count <= 0 || count > Limits.MAX_GARMENTS) {
            throw BadInput.of(
                    "cartons-wrong",
                    "{place}: {text:q} is not a number of cartons; write a whole number above 0",
                    row.place(first()),
                    row.text(first()));
        }
        return count;
    }
}
