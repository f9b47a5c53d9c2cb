package org.cutorder.io.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Mapping;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Range;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.words.Names;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of a sheet. Headings decide the rest.
 *
 * @param columns by role, a column's letters or its heading. Quantities may be in several, as in "C,D" or "C:F"
 * @param readings the answers to the sheet's questions so far, each from 1
 */
public record Pointers(
        @Nullable String sheet,
        @Nullable Mapping mapping,
        @Nullable Range range,
        Map<Role, String> columns,
        List<Integer> readings) {
    public static final Pointers NONE = new Pointers(null, null, null, Map.of(), List.of());

    /** In the place of a column, this says that no column has the role. */
    private static final String NO_COLUMN = "none";

    private static final int SEARCHED_ROWS = 1_000;
    private static final Pattern LETTERS = Pattern.compile("(?i)([A-Z]{1,3})(?::([A-Z]{1,3}))?");

    public Pointers withSheet(String name) {
        return new Pointers(name, mapping, range, columns, readings);
    }

    public Pointers with(Mapping given) {
        return new Pointers(sheet, given, range, columns, readings);
    }

    public Pointers with(Range cells) {
        return new Pointers(sheet, mapping, cells, columns, readings);
    }

    public Pointers with(Role role, String column) {
        Map<Role, String> more = new EnumMap<>(Role.class);
        more.putAll(columns);
        more.put(role, column.strip());
        return new Pointers(sheet, mapping, range, more, readings);
    }

    public Pointers withReadings(int... answers) {
        return new Pointers(
                sheet, mapping, range, columns, IntStream.of(answers).boxed().toList());
    }

    /** Whether they say nothing of where the table is. */
    public boolean isEmpty() {
        return range == null && columns.values().stream().allMatch(NO_COLUMN::equalsIgnoreCase);
    }

    /** A sheet with only the cells in the range, and the titles above it. */
    Grid cropped(Grid grid) {
        Range cells = range;
        return cells == null
                ? grid
                : grid.withRows(grid.rows().stream()
                        .filter(row ->
                                row.number() <= cells.bottom() && (row.number() >= cells.top() || Title.isOne(row)))
                        .map(row -> row.number() < cells.top() ? row : row.within(cells.left(), cells.right()))
                        .filter(row -> row.filled().findAny().isPresent())
                        .toList());
    }

    /**
     * The headings of a sheet that is cropped already: those that cop knows, if they have the columns; or else the
     * first row of several cells that has them. A row with a figure in the one column of figures is no heading, so its
     * table has none.
     */
    public List<Heading> headings(Grid grid, List<Heading> known) {
        int top = range == null ? 0 : grid.indexOf(range.top());
        Predicate<Heading> fits = heading -> columns.values().stream()
                .allMatch(name -> name.equalsIgnoreCase(NO_COLUMN)
                        || !find(name, heading, grid).isEmpty());
        List<Heading> found =
                known.stream().filter(heading -> heading.end() > top).toList();
        if (isEmpty()
                || (!found.isEmpty()
                        && fits.test(found.get(0))
                        && (range == null
                                || found.get(0).index() <= top
                                || grid.rows().subList(top, found.get(0).index()).stream()
                                        .allMatch(Title::isOne)))) {
            return found;
        }
        return IntStream.range(top, Math.min(grid.rows().size(), top + SEARCHED_ROWS))
                .mapToObj(i -> Heading.at(grid.rows(), i, 1))
                .filter(heading -> heading.rows().get(0).filled().count() > 1 && fits.test(heading))
                .limit(1)
                .map(heading -> isLine(heading, grid) ? Heading.at(grid.rows(), heading.index(), 0) : heading)
                .toList();
    }

    private boolean isLine(Heading heading, Grid grid) {
        List<Integer> figures =
                find(columns.getOrDefault(Role.QUANTITY, columns.getOrDefault(Role.LENGTH, "")), heading, grid);
        return figures.size() == 1 && heading.cell(figures.get(0)).isNumber();
    }

    /** The columns of a role under a heading; none if it is not pointed at, or that table lacks them. */
    public List<Integer> of(Role role, Area area) {
        String name = columns.getOrDefault(role, NO_COLUMN);
        return name.equalsIgnoreCase(NO_COLUMN) ? List.of() : find(name, area.heading(), area.grid());
    }

    /** Letters win over a heading that is spelt like them, as far as the sheet goes. */
    private static List<Integer> find(String name, Heading heading, Grid grid) {
        Matcher letters = LETTERS.matcher(name);
        if (letters.matches()) {
            int first = Row.column(letters.group(1).toUpperCase(Locale.ROOT));
            int last = letters.group(2) == null
                    ? first
                    : Row.column(letters.group(2).toUpperCase(Locale.ROOT));
            if (first <= last && grid.rows().stream().limit(SEARCHED_ROWS).anyMatch(row -> row.width() > last)) {
                return IntStream.rangeClosed(first, last).boxed().toList();
            }
        }
        List<Integer> headed = IntStream.range(0, heading.width())
                .filter(k -> !name.isEmpty()
                        && Stream.of(heading.text(k), heading.name(k))
                                .map(Names::unspaced)
                                .anyMatch(Names.unspaced(name)::equals))
                .boxed()
                .limit(1)
                .toList();
        if (!headed.isEmpty() || !name.contains(",")) {
            return headed;
        }
        List<List<Integer>> parts = Stream.of(name.split(",", -1))
                .map(part -> find(part.strip(), heading, grid))
                .toList();
        return parts.contains(List.of())
                ? List.of()
                : parts.stream().flatMap(List::stream).distinct().toList();
    }
}
