package org.cutorder.io.table;

import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;

/** What each column of an area holds, over the rows that have figures and are not totals. */
@SuppressWarnings("EnumOrdinal") // counting millions of cells wants an array
public final class Profile {
    private static final int LEAST_ID = 1_000;
    private static final int MOST_VALUES = 300;
    private static final int MOST_TESTED = 2_000;

    private final List<Row> rows;
    private final int[][] kinds;
    private final Map<Integer, List<String>> values = new HashMap<>();

    public Profile(Area area) {
        List<Row> figures = area.body().stream()
                .filter(row -> row.filled().anyMatch(k -> hasDigit(row.cell(k))))
                .toList();
        List<Row> lines = figures.stream().filter(row -> !isAside(row)).toList();
        rows = Stream.of(lines, figures)
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElse(area.body());
        kinds = new int[area.right() + 1][Cell.Kind.values().length];
        for (Row row : rows) {
            for (int k = 0; k < Math.min(kinds.length, row.width()); k++) {
                kinds[k][row.cell(k).kind().ordinal()]++;
            }
        }
    }

    private static boolean hasDigit(Cell cell) {
        return cell.isNumber()
                || (cell.kind() == Cell.Kind.TEXT
                        && (Character.isDigit(cell.text().charAt(0))
                                || cell.text().charAt(0) == '='));
    }

    private static boolean isAside(Row row) {
        String first = row.filled().mapToObj(row::text).findFirst().orElse("");
        Words words = Words.of(first);
        return first.endsWith(":")
                || (words.has(Term.TOTAL) && !first.matches("(?i)total \\p{L}+"))
                || (words.isLabel()
                        && words.has(Term.TOTAL, Term.RATIO, Term.MONEY, Term.MARKER, Term.MEASURE, Term.OTHER));
    }

    public List<Row> rows() {
        return rows;
    }

    private int number(int column, Cell.Kind kind) {
        return column >= 0 && column < kinds.length ? kinds[column][kind.ordinal()] : 0;
    }

    private int filled(int column) {
        return numbers(column) + number(column, Cell.Kind.DATE) + number(column, Cell.Kind.TEXT);
    }

    private int numbers(int column) {
        return number(column, Cell.Kind.COUNT) + number(column, Cell.Kind.NUMBER);
    }

    public boolean isEmpty(int column) {
        return filled(column) == 0;
    }

    public boolean hasNumbers(int column) {
        return numbers(column) > 0;
    }

    /** Whether at least half of what the column holds is numbers. */
    public boolean isNumbers(int column) {
        return hasNumbers(column) && 2 * numbers(column) >= filled(column);
    }

    /** Whether it holds numbers, nine in ten of them whole, so that a slip does not hide a column of quantities. */
    public boolean isCounts(int column) {
        return isNumbers(column) && 10 * number(column, Cell.Kind.NUMBER) < numbers(column);
    }

    /** Whether more than half of what the column holds is text. */
    public boolean isText(int column) {
        return 2 * number(column, Cell.Kind.TEXT) > filled(column);
    }

    public boolean isDates(int column) {
        return 2 * number(column, Cell.Kind.DATE) > filled(column);
    }

    /** Whether it holds formulas that could not be calculated, and so anything at all. */
    public boolean isUncalculated(int column) {
        return isText(column) && share(column, text -> text.startsWith("=") || text.startsWith("#")) > 0.5;
    }

    /** The column's first distinct texts. */
    public List<String> values(int column) {
        return values.computeIfAbsent(
                column,
                k -> rows.stream()
                        .filter(row -> row.cell(k).kind() != Cell.Kind.NOTHING)
                        .map(row -> row.text(k))
                        .distinct()
                        .limit(MOST_VALUES)
                        .toList());
    }

    /** The share of its distinct texts that pass a test. */
    public double share(int column, Predicate<String> test) {
        return values(column).stream()
                .mapToInt(text -> test.test(text) ? 1 : 0)
                .average()
                .orElse(0);
    }

    /** The share of its distinct texts that have a word of these meanings. */
    public double share(int column, Term... terms) {
        return isText(column) ? share(column, text -> Words.of(text).has(terms)) : 0;
    }

    /** The counts in a column, without its blanks. */
    public LongStream counts(int column) {
        return rows.stream()
                .filter(row -> row.cell(column).kind() == Cell.Kind.COUNT)
                .mapToLong(row -> row.cell(column).count());
    }

    /** The share of the rows with a count above 0 in a column for which that count is what a formula gives. */
    public double agreement(int column, ToLongFunction<Row> formula) {
        return rows.stream()
                .filter(row -> row.cell(column).count() > 0)
                .limit(MOST_TESTED)
                .mapToInt(row -> row.cell(column).count() == formula.applyAsLong(row) ? 1 : 0)
                .average()
                .orElse(0);
    }

    /** Whether a column is the sum of others in most rows. The rows in which it is not are refused later. */
    public boolean isSum(int column, List<Integer> parts) {
        return agreement(column, row -> sum(row, parts)) > 0.5;
    }

    public boolean isExactSum(int column, List<Integer> parts) {
        return agreement(column, row -> sum(row, parts)) == 1;
    }

    public static long sum(Row row, List<Integer> columns) {
        long sum = 0;
        for (int column : columns) {
            sum += Math.max(0, row.cell(column).count());
        }
        return sum;
    }

    /** Whether a column numbers its rows, as 1, 2, 3 or 10, 20, 30 do. */
    public boolean isSerial(int column) {
        long[] counts = counts(column).limit(MOST_TESTED).toArray();
        return counts.length > 0
                && (counts[0] == 1 || (counts[0] == 10 && counts.length > 1))
                && IntStream.range(0, counts.length).allMatch(i -> counts[i] == (i + 1) * counts[0]);
    }

    /**
     * Whether its numbers are too long to be counts, or start with a 0, or are large and lie close together, as a
     * database's ids do.
     */
    public boolean isCodes(int column) {
        LongSummaryStatistics counts = counts(column).summaryStatistics();
        long span = counts.getMax() - counts.getMin();
        boolean ids = counts.getCount() > 2
                && counts.getMin() >= LEAST_ID
                && span > 0
                && span <= 2 * counts.getCount()
                && span < counts.getMin() / 10;
        return ids || share(column, text -> text.matches("0\\d+|\\d{7,}")) >= 0.5;
    }
}
