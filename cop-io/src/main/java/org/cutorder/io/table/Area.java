package org.cutorder.io.table;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.mapping.Table;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Range;
import org.cutorder.io.sheet.Row;

/**
 * A heading and the rows that go with it. Where tables stand side by side, each sees only its own columns.
 *
 * @param above the rows before the heading that may say something of the table
 * @param body the rows down to the next table: lines, totals and notes
 */
public record Area(Grid grid, Heading heading, int left, int right, List<Row> above, List<Row> body) {
    private static final int MOST_TITLES = 8;

    /** The rows under a heading, up to the one at index {@code end}, in all columns. */
    public static Area of(Grid grid, Heading heading, int end, boolean first) {
        List<Row> above = grid.rows().subList(0, heading.index());
        List<Row> body = grid.rows().subList(heading.end(), Math.max(heading.end(), end));
        int width = body.stream().mapToInt(Row::width).reduce(heading.width(), Math::max);
        return new Area(grid, heading, 0, Math.max(0, width - 1), first ? above : lastTitles(above), body);
    }

    /** An area for each heading. */
    public static List<Area> under(Grid grid, List<Heading> headings) {
        return IntStream.range(0, headings.size())
                .mapToObj(i -> of(
                        grid,
                        headings.get(i),
                        i + 1 < headings.size()
                                ? headings.get(i + 1).index()
                                : grid.rows().size(),
                        i == 0))
                .toList();
    }

    private static List<Row> lastTitles(List<Row> rows) {
        int from = rows.size();
        while (from > Math.max(0, rows.size() - MOST_TITLES) && Title.isOne(rows.get(from - 1))) {
            from--;
        }
        return rows.subList(from, rows.size());
    }

    /** The rows without figures that stand directly above the heading. */
    public List<Row> titles() {
        return lastTitles(above);
    }

    public Area within(int first, int last) {
        return new Area(
                grid, heading.within(first, last), first, last, within(above, first, last), within(body, first, last));
    }

    private static List<Row> within(List<Row> rows, int first, int last) {
        return rows.stream()
                .map(row -> row.within(first, last))
                .filter(row -> row.filled().findAny().isPresent())
                .toList();
    }

    /**
     * The tables that stand side by side. Each repeats the first heading that passes a test, such as that of the
     * colours.
     */
    public List<Area> splitAt(Predicate<String> test) {
        List<Integer> named =
                columns().filter(k -> !heading.name(k).isEmpty()).boxed().toList();
        String corner =
                named.stream().map(heading::name).filter(test).findFirst().orElse("");
        List<Integer> corners =
                named.stream().filter(k -> heading.name(k).equals(corner)).toList();
        if (corners.size() < 2 || corners.get(1) - corners.get(0) < 2) {
            return List.of(this);
        }
        int lead = corners.get(0) - named.get(0);
        return IntStream.range(0, corners.size())
                .mapToObj(i -> within(
                        i == 0 ? left : corners.get(i) - lead,
                        i + 1 < corners.size() ? corners.get(i + 1) - lead - 1 : right))
                .toList();
    }

    public IntStream columns() {
        return IntStream.rangeClosed(left, right);
    }

    /** The number of its first row. */
    public int top() {
        return heading.index() < grid.rows().size()
                ? grid.rows().get(heading.index()).number()
                : 1;
    }

    public Range range() {
        return new Range(
                top(), left, body.isEmpty() ? top() : body.get(body.size() - 1).number(), right);
    }

    /** A table for this area with these columns. */
    public Table table(List<Column> columns) {
        return new Table(
                        grid.name().isEmpty() ? null : grid.name(),
                        range(),
                        heading.rows().size(),
                        null,
                        "",
                        List.of(),
                        Set.of(),
                        Set.of())
                .withColumns(columns);
    }

    /** The table as a message names it. */
    public String quoted() {
        return "the table at " + Row.letters(left) + top();
    }
}
