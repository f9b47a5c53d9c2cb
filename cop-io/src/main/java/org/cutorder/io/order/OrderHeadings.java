package org.cutorder.io.order;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.table.Heading;
import org.cutorder.io.table.Title;
import org.cutorder.io.words.SizeNames;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;

/**
 * Finds the rows that head tables on an order's sheet: those that name sizes, or have the word for colours or sizes.
 */
record OrderHeadings(List<Row> rows, Selection selection) {
    List<Heading> find() {
        List<Heading> headings = new ArrayList<>();
        int i = 0;
        while (i < rows.size()) {
            boolean first = headings.isEmpty();
            Row row = rows.get(i);
            Row next = i + 1 < rows.size() ? rows.get(i + 1) : Row.BLANK;
            int count = 0;
            if (namesSizes(next, first) && standsOver(row, next)) {
                count = 2;
            } else if (namesSizes(row, first) || namesColumns(row, next) || (!first && startsAnotherTable(i, next))) {
                count = 1;
            }
            if (count > 0) {
                headings.add(Heading.at(rows, i, count));
            }
            i += Math.max(1, count);
        }
        return headings;
    }

    private static boolean hasNumbers(Row row) {
        return row.filled().anyMatch(k -> row.cell(k).isNumber());
    }

    /** Whether a cell is one of our words for what rows are about, and no name or "Colour:" of a title. */
    private static boolean isLabel(String text, Meaning... meanings) {
        Words words = Words.of(text);
        return !text.endsWith(":")
                && !words.has(Term.NUMBER, Term.REGION)
                && Meaning.of(text).isAny(meanings)
                && (words.isLabel() || text.matches("(?s).*[/'’].*"));
    }

    private static boolean hasLabel(Row row, Meaning... meanings) {
        return row.filled().anyMatch(k -> row.cell(k).kind() == Cell.Kind.TEXT && isLabel(row.text(k), meanings));
    }

    /**
     * Numbers are sizes only if they rise side by side, beside a label or at the top of the sheet: "Farbe, 38, 40, 42".
     */
    private boolean namesSizes(Row row, boolean first) {
        if (!selection.sizes().isEmpty()) {
            return row.texts().stream().filter(selection::namesSize).distinct().count()
                    == selection.sizes().size();
        }
        boolean labelled = hasLabel(row, Meaning.COLOR, Meaning.SIZE, Meaning.STYLE, Meaning.PLACE, Meaning.MARKER);
        if (!hasNumbers(row)) {
            long sizes = row.texts().stream()
                    .filter(first ? SizeNames::isSize : SizeNames::isLettered)
                    .count();
            return sizes > 1
                    || (labelled
                            && row.texts().stream().anyMatch(SizeNames::isSize)
                            && Title.of(row).named().values().stream().allMatch(SizeNames::isSize));
        }
        if (!labelled
                && !(first
                        && (row.cell(0).isBlank()
                                || Words.of(row.text(row.width() - 1)).only(Term.TOTAL)))) {
            return false;
        }
        List<Long> numbers = row.filled()
                .filter(k -> row.cell(k).kind() == Cell.Kind.COUNT)
                .mapToObj(k -> row.cell(k).count())
                .distinct()
                .toList();
        return numbers.equals(numbers.stream().sorted().toList())
                && row.filled().allMatch(k -> !row.cell(k).isNumber() || SizeNames.isSize(row.text(k)))
                && row.filled().noneMatch(k -> row.cell(k + 1).isNumber() && Meaning.of(row.text(k)) == Meaning.CARTONS)
                && row.filled()
                        .anyMatch(k -> SizeNames.isSize(row.text(k))
                                && SizeNames.isSize(row.text(k + 1))
                                && row.cell(k).isNumber() == row.cell(k + 1).isNumber());
    }

    /** Whether a row names the sets of sizes below it, or the columns beside them. */
    private static boolean standsOver(Row upper, Row sizes) {
        List<String> names = sizes.texts().stream().filter(SizeNames::isSize).toList();
        if (hasNumbers(upper) || upper.texts().stream().anyMatch(SizeNames::isLettered)) {
            return false;
        }
        return Set.copyOf(names).size() < names.size()
                ? upper.filled().filter(k -> !sizes.cell(k).isBlank()).count() > 1
                : upper.filled().anyMatch(k -> !sizes.cell(k).isOwn() && isLabel(upper.text(k), Meaning.COLOR))
                        && Title.of(upper).named().isEmpty();
    }

    /**
     * "Colour, Size, Quantity"; either of the first two words over a row of figures; or colours beside an empty corner.
     */
    private boolean namesColumns(Row row, Row next) {
        if (row.cell(0).isBlank()
                && !hasNumbers(row)
                && Meaning.of(row.text(1)) == Meaning.HUE
                && SizeNames.isSize(next.text(0))) {
            return true;
        }
        if (hasNumbers(row) || row.filled().count() < 2 || !hasLabel(row, Meaning.COLOR, Meaning.SIZE)) {
            return false;
        }
        return (hasLabel(row, Meaning.SIZE) && hasLabel(row, Meaning.QUANTITY, Meaning.COLOR))
                || (!namesSizes(next, true)
                        && !Title.isOne(next)
                        && row.filled().skip(1).anyMatch(k -> next.cell(k).isNumber()));
    }

    /** Labels in a row of their own after a gap, as over a list of trims. */
    private boolean startsAnotherTable(int index, Row next) {
        Row row = rows.get(index);
        IntPredicate label = k -> Words.of(row.text(k)).isLabel()
                && !Words.of(row.text(k)).has(Term.NUMBER)
                && !SizeNames.isSize(row.text(k))
                && !row.text(k).endsWith(":");
        return row.number() > rows.get(index - 1).number() + 1
                && !hasNumbers(row)
                && row.filled().anyMatch(k -> label.test(k) && label.test(k + 1))
                && row.filled().anyMatch(k -> next.cell(k).isNumber());
    }
}
