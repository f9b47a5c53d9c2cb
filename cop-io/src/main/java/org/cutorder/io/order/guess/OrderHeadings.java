package org.cutorder.io.order.guess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.io.order.Meaning;
import org.cutorder.io.order.Selection;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.table.Heading;
import org.cutorder.io.table.Title;
import org.cutorder.io.words.SizeNames;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;
import org.jspecify.annotations.Nullable;

/** Finds the rows that head tables on an order's sheet. */
final class OrderHeadings {
    /** The first heading must be among so many rows at the top. */
    private static final int SEARCHED_ROWS = 1_000;

    /** So many rows under a heading are searched for its figures. */
    private static final int ROWS_BELOW = 8;

    private final List<Row> rows;
    private final Selection selection;

    /** Whether the headings name sizes plainly, and are not just the best that there is. */
    final boolean clear;

    final List<Heading> found;

    OrderHeadings(Grid grid, Selection selection) {
        rows = grid.rows();
        this.selection = selection;
        List<Heading> plain = scan(heading -> false);
        clear = plain.stream().anyMatch(this::isClear);
        found = clear
                ? plain
                : Stream.<Predicate<Heading>>of(this::isLikely, this::isPossible)
                        .map(this::scan)
                        .filter(some -> !some.isEmpty())
                        .findFirst()
                        .orElse(List.of());
    }

    /**
     * Lists the headings.
     *
     * @param weaker accepts a first heading that is not clear
     */
    private List<Heading> scan(Predicate<Heading> weaker) {
        List<Heading> headings = new ArrayList<>();
        int i = 0;
        while (i < (headings.isEmpty() ? Math.min(SEARCHED_ROWS, rows.size()) : rows.size())) {
            Heading last = headings.isEmpty() ? null : headings.get(headings.size() - 1);
            Heading heading = last != null && isLine(rows.get(i), last) ? null : at(i, last, weaker);
            if (heading != null) {
                headings.add(heading);
            }
            i = heading == null ? i + 1 : heading.end();
        }
        return headings;
    }

    private @Nullable Heading at(int index, @Nullable Heading last, Predicate<Heading> weaker) {
        Heading pair = Heading.at(rows, index, 2);
        if (pair.rows().size() == 2
                && HeadingPairs.belongTogether(rows.get(index), rows.get(index + 1))
                && isClear(pair)) {
            return pair;
        }
        Heading single = Heading.at(rows, index, 1);
        boolean more = last == null
                ? weaker.test(single)
                : rows.get(index).texts().equals(last.rows().get(0).texts()) || isOfAnotherTable(index);
        return isClear(single) || more ? single : null;
    }

    /** Whether a row has a count under a heading, and nothing says that its numbers are sizes. */
    private static boolean isLine(Row row, Heading heading) {
        boolean figures = hasFigure(row, heading, k -> !row.text(k).equals(heading.name(k)));
        return figures
                && !(rising(row) >= 2
                        && row.filled()
                                .anyMatch(k -> row.cell(k).kind() == Cell.Kind.TEXT
                                        && (isPlainCorner(row.text(k))
                                                || Words.of(row.text(k)).only(Term.MARKER))));
    }

    /** The length of the longest run of neighbouring cells that rise as sizes do. */
    static int rising(Row row) {
        int longest = 0;
        int run = 0;
        for (int k = 0; k < row.width(); k++) {
            long size = row.cell(k).kind() == Cell.Kind.COUNT ? row.cell(k).count() : -1;
            long step = size - row.cell(k - 1).count();
            run = size < 0 || size > 200 ? 0 : run > 0 && step > 0 && step <= 12 ? run + 1 : 1;
            longest = Math.max(longest, run);
        }
        return longest;
    }

    /** Labels in a row of their own after a gap, as over a list of trims. */
    private boolean isOfAnotherTable(int index) {
        Row row = rows.get(index);
        IntPredicate label = k -> Words.of(row.text(k)).isLabel()
                && !Words.of(row.text(k)).has(Term.NUMBER)
                && !SizeNames.isSize(row.text(k))
                && !row.text(k).endsWith(":");
        return row.number() > rows.get(index - 1).number() + 1
                && row.filled().noneMatch(k -> row.cell(k).isNumber())
                && row.filled().anyMatch(k -> label.test(k) && label.test(k + 1))
                && row.filled()
                        .anyMatch(k -> index + 1 < rows.size()
                                && rows.get(index + 1).cell(k).isNumber());
    }

    private boolean isClear(Heading heading) {
        List<Row> below = below(heading);
        int[] named = IntStream.range(0, heading.width())
                .filter(k -> !heading.cell(k).isBlank())
                .toArray();
        IntPredicate counted = k -> below.stream()
                .anyMatch(row -> !row.cell(k).isBlank()
                        && (row.cell(k).isNumber() || row.text(k).matches("(?s)[=#\\d].*")));
        List<String> sizes = Arrays.stream(named)
                .mapToObj(k -> ColumnDraft.sizeOf(heading, k))
                .filter(size -> !size.isEmpty())
                .toList();
        boolean corner = Arrays.stream(named).anyMatch(k -> isCorner(heading.name(k)));
        boolean beside = Arrays.stream(named)
                .anyMatch(k -> SizeNames.isClearlySize(ColumnDraft.sizeOf(heading, k))
                        && SizeNames.isClearlySize(ColumnDraft.sizeOf(heading, k + 1))
                        && !ColumnDraft.sizeOf(heading, k + 1).equals(ColumnDraft.sizeOf(heading, k)));
        boolean run = heading.rows().stream().anyMatch(row -> rising(row) >= 2)
                && Arrays.stream(named)
                        .anyMatch(k -> Meaning.ofLabel(heading.name(k))
                                .isAny(Meaning.TOTAL, Meaning.PLACE, Meaning.STYLE, Meaning.MARKER))
                && !Meaning.ofLabel(heading.name(named[0])).isAny(Meaning.TOTAL)
                && sizes.size() >= 3;
        boolean chosen = !selection.sizes().isEmpty()
                && Arrays.stream(named)
                                .mapToObj(heading::name)
                                .filter(selection::namesSize)
                                .distinct()
                                .count()
                        == selection.sizes().size();
        boolean stacked = heading.rows().size() > 1 && sizes.stream().distinct().count() > 1;
        if (chosen
                || beside
                || run
                || stacked
                || (corner && (sizes.size() > 1 || (sizes.size() == 1 && named.length <= 3)))) {
            boolean figures = Arrays.stream(named)
                    .anyMatch(k -> (chosen || !ColumnDraft.sizeOf(heading, k).isEmpty()) && counted.test(k));
            return figures
                    || (corner && !below.isEmpty() && below.get(0).filled().count() >= named.length);
        }
        return Arrays.stream(named).anyMatch(counted) && headsSizes(heading, named, below);
    }

    private static boolean isPlainCorner(String text) {
        return isCorner(text) && Words.of(text).isLabel();
    }

    private static boolean isCorner(String text) {
        return !text.endsWith(":")
                && Meaning.of(text).isAny(Meaning.COLOR, Meaning.SIZE)
                && !Words.of(text).has(Term.NUMBER);
    }

    /** Whether sizes stand down a column, and the heading says so or names colours or a quantity beside them. */
    private static boolean headsSizes(Heading heading, int[] named, List<Row> below) {
        List<Meaning> meanings = Arrays.stream(named)
                .mapToObj(k -> heading.name(k).endsWith(":") ? Meaning.NONE : Meaning.of(heading.name(k)))
                .toList();
        if (named.length < 2
                || Arrays.stream(named)
                        .anyMatch(k ->
                                SizeNames.isLettered(heading.name(k)) && !SizeNames.couldBeInitials(heading.name(k)))) {
            return false;
        }
        if (meanings.contains(Meaning.SIZE) && meanings.contains(Meaning.QUANTITY)) {
            return true;
        }
        return IntStream.range(0, heading.width()).anyMatch(k -> {
            boolean said =
                    isCorner(heading.name(k)) && Words.of(heading.text(k)).has(Term.SIZE);
            long sizes = below.stream()
                    .filter(row -> said
                            ? SizeNames.isSize(row.text(k)) || row.cell(k).kind() == Cell.Kind.DATE
                            : SizeNames.isClearlySize(row.text(k)))
                    .count();
            boolean hinted = Meaning.of(heading.name(k)) != Meaning.HUE
                    && !SizeNames.isSize(heading.name(k))
                    && meanings.stream()
                            .anyMatch(meaning ->
                                    meaning.isAny(Meaning.HUE, Meaning.QUANTITY, Meaning.TOTAL, Meaning.COLOR));
            return said
                    ? sizes > 0
                    : hinted && sizes > 1 && below.get(0).filled().count() <= named.length + 1;
        });
    }

    /** The first rows under a heading, down to any that is a heading itself. */
    private List<Row> below(Heading heading) {
        return rows.subList(heading.end(), Math.min(rows.size(), heading.end() + ROWS_BELOW)).stream()
                .takeWhile(row -> !isPlainHeading(row))
                .toList();
    }

    private static boolean isPlainHeading(Row row) {
        boolean numbers = row.filled().anyMatch(k -> row.cell(k).isNumber());
        long sizes = row.filled()
                .filter(k -> SizeNames.isClearlySize(row.text(k)) && SizeNames.isClearlySize(row.text(k + 1)))
                .count();
        long labels = row.filled()
                .filter(k -> row.cell(k).kind() == Cell.Kind.TEXT && isPlainCorner(row.text(k)))
                .count();
        return numbers
                ? labels > 0 && rising(row) >= 2
                : sizes > 0
                        || labels > 1
                        || (labels > 0
                                && row.filled().count() > 2
                                && Title.of(row).named().isEmpty());
    }

    private boolean hasFigures(Heading heading) {
        return below(heading).stream().limit(4).anyMatch(row -> hasFigure(row, heading, k -> true));
    }

    private static boolean hasFigure(Row row, Heading heading, IntPredicate test) {
        return row.filled()
                .anyMatch(k -> row.cell(k).isNumber() && !heading.cell(k).isBlank() && test.test(k));
    }

    /** A row that calls a column the colours, or has three numbers that rise in equal steps, as 38, 40, 42 do. */
    private boolean isLikely(Heading heading) {
        Row row = heading.rows().get(0);
        long[] numbers = row.filled()
                .mapToLong(k -> row.cell(k).count())
                .filter(count -> count >= 0)
                .toArray();
        boolean steady = rising(row) >= 3
                && IntStream.range(2, numbers.length)
                        .allMatch(i -> numbers[i] - numbers[i - 1] == numbers[1] - numbers[0])
                && !Words.of(row.text(0)).has(Term.HUE);
        boolean corner = row.filled().anyMatch(k -> isCorner(row.text(k)))
                && row.filled().count() > 1
                && !(row.filled().count() == 2 && Words.of(row.texts().get(1)).has(Term.HUE));
        return (steady || corner) && hasFigures(heading);
    }

    private boolean isPossible(Heading heading) {
        Row row = heading.rows().get(0);
        boolean shaped = row.filled().count() < 2
                ? SizeNames.isLettered(row.texts().get(0))
                : row.cell(0).isBlank()
                        || row.filled().noneMatch(k -> row.cell(k).isNumber());
        return shaped && hasFigures(heading);
    }
}
