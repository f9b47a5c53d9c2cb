package org.cutorder.io.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Measure;
import org.cutorder.io.sheet.Range;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.words.Names;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;
import org.cutorder.json.input.BadInput;

/**
 * What the user says of a table. All else is still guessed.
 *
 * @param columns by role, a column's letters or its heading. Quantities may be in several, as in "C,D" or "C:F"
 * @param readings the answers to a guess's questions so far, each from 1
 */
public record Pointers(Optional<Range> range, Map<Role, String> columns, List<Integer> readings) {
    public static final Pointers NONE = new Pointers(Optional.empty(), Map.of(), List.of());

    private static final int SEARCHED_ROWS = 1_000;
    private static final Pattern LETTERS = Pattern.compile("(?i)([A-Z]{1,3})(?::([A-Z]{1,3}))?");

    public Pointers with(Range cells) {
        return new Pointers(Optional.of(cells), columns, readings);
    }

    public Pointers with(Role role, String column) {
        Map<Role, String> more = new EnumMap<>(Role.class);
        more.putAll(columns);
        more.put(role, column.strip());
        return new Pointers(range, more, readings);
    }

    public Pointers with(List<Integer> answers) {
        return new Pointers(range, columns, List.copyOf(answers));
    }

    /** Whether they say nothing of where the table is. */
    public boolean isEmpty() {
        return range.isEmpty() && columns.isEmpty();
    }

    /** A sheet with only the cells in the range, and the titles above it. */
    Grid cropped(Grid grid) {
        return range.map(cells ->
                        grid.withRows(grid
                                .rows()
                                .subList(0, cells.isOpen() ? grid.rows().size() : grid.indexOf(cells.bottom() + 1))
                                .stream()
                                .filter(row -> row.number() >= cells.top() || Title.isOne(row))
                                .map(row -> row.number() < cells.top() ? row : row.within(cells.left(), cells.right()))
                                .filter(row -> row.filled().findAny().isPresent())
                                .toList()))
                .orElse(grid);
    }

    /** A range that was given for another file may end too soon. */
    void noteRowBelow(Grid whole, Remarks remarks) {
        range.filter(cells -> !cells.isOpen()).ifPresent(cells -> {
            int next = whole.indexOf(cells.bottom() + 1);
            if (next > 0 && next < whole.rows().size()) {
                Row below = whole.rows().get(next).within(cells.left(), cells.right());
                boolean alike = below.filled().count()
                        >= whole.rows()
                                .get(next - 1)
                                .within(cells.left(), cells.right())
                                .filled()
                                .count();
                if (alike
                        && !Title.isOne(below)
                        && below.texts().stream()
                                .noneMatch(text -> Words.of(text).has(Term.TOTAL))) {
                    remarks.leftOut(below.quoted() + ", which is just below the range");
                }
            }
        });
    }

    private int top(Grid grid) {
        return range.map(cells -> grid.indexOf(cells.top())).orElse(0);
    }

    /** Refuses a range without cells, and a column that no row has. */
    void check(Grid grid) {
        if (top(grid) == grid.rows().size()) {
            throw BadInput.of(
                    "range-wrong",
                    "there is nothing in the range {range}; correct it",
                    range.map(Range::toString).orElse(""));
        }
        columns.forEach((role, name) -> {
            if (candidates(grid).allMatch(heading -> find(name, heading, grid).isEmpty())) {
                throw BadInput.of(
                        "column-wrong",
                        "there is no column {column:q} for the {role}; give its letters, such as C, or its heading",
                        name,
                        Column.key(role));
            }
        });
    }

    private Stream<Heading> candidates(Grid grid) {
        return IntStream.range(top(grid), Math.min(grid.rows().size(), top(grid) + SEARCHED_ROWS))
                .mapToObj(i -> Heading.at(grid.rows(), i, 1));
    }

    /**
     * The headings of a sheet that is cropped already: those that a guess finds, if they have the columns; or else the
     * first row that has.
     *
     * @param guess finds the headings that it is sure of
     */
    public List<Heading> headings(Grid grid, Function<Grid, List<Heading>> guess) {
        int top = top(grid);
        List<Heading> found =
                guess
                        .apply(
                                top == 0
                                        ? grid
                                        : grid.withRows(grid.rows()
                                                .subList(top, grid.rows().size())))
                        .stream()
                        .map(heading -> new Heading(heading.rows(), top + heading.index()))
                        .toList();
        Predicate<Heading> fits = heading -> columns.values().stream()
                .noneMatch(name -> find(name, heading, grid).isEmpty());
        if (isEmpty()
                || (!found.isEmpty()
                        && fits.test(found.get(0))
                        && (range.isEmpty()
                                || grid.rows().subList(top, found.get(0).index()).stream()
                                        .allMatch(Title::isOne)))) {
            return found;
        }
        // The heading stands directly above the first figure that is pointed at. A table may also start with that.
        Optional<Heading> named = candidates(grid).filter(fits).findFirst();
        boolean byLetters = fits.test(Heading.at(grid.rows(), top, 0));
        List<Integer> figures = Stream.of(Role.QUANTITY, Role.LENGTH)
                .filter(role -> byLetters && columns.containsKey(role))
                .flatMap(role -> find(columns.getOrDefault(role, ""), Heading.at(grid.rows(), top, 0), grid).stream())
                .toList();
        if (figures.size() == 1) {
            return candidates(grid)
                    .filter(line -> Measure.of(line.cell(figures.get(0))).isPresent()
                            && line.rows().get(0).filled().count() > 1)
                    .findFirst()
                    .map(line -> line.index() > top
                                    && !grid.rows()
                                            .get(line.index() - 1)
                                            .cell(figures.get(0))
                                            .isBlank()
                            ? Heading.at(grid.rows(), line.index() - 1, 1)
                            : Heading.at(grid.rows(), line.index(), 0))
                    .stream()
                    .toList();
        }
        return (byLetters
                        ? candidates(grid)
                                .filter(row -> row.rows().get(0).filled().count() > 1)
                                .findFirst()
                        : named)
                .stream().toList();
    }

    /** The columns of a role under a heading; none if it is not pointed at, or that table lacks them. */
    public List<Integer> of(Role role, Area area) {
        return columns.containsKey(role)
                ? find(columns.getOrDefault(role, ""), area.heading(), area.grid())
                : List.of();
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
        List<List<Integer>> parts = headed.isEmpty() && name.contains(",")
                ? Stream.of(name.split(",", -1))
                        .map(part -> find(part.strip(), heading, grid))
                        .toList()
                : List.of(headed);
        return parts.contains(List.of())
                ? List.of()
                : parts.stream().flatMap(List::stream).distinct().toList();
    }
}
