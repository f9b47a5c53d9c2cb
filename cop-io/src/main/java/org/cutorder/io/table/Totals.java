package org.cutorder.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.cutorder.api.Limits;
import org.cutorder.io.input.BadInput;
import org.cutorder.io.input.Messages;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Quantities;
import org.jspecify.annotations.Nullable;

/** Checks the totals beside, above and below a table's rows against the quantities. */
final class Totals {
    /** A row of totals, and how many lines came before it. */
    private record Stated(Grid.Row row, int position, boolean labelled) {}

    private final ColumnRoles columns;
    private final List<OrderLine> lines;
    private final List<Stated> stated = new ArrayList<>();
    /** For each value column, the sum of the lines before each position. */
    private long[][] running = {};

    Totals(ColumnRoles columns, List<OrderLine> lines) {
        this.columns = columns;
        this.lines = lines;
    }

    void expect(Grid.Row row, boolean labelled) {
        stated.add(new Stated(row, lines.size(), labelled));
    }

    void check(Remarks remarks) {
        running = new long[columns.values.size()][lines.size() + 1];
        for (int i = 0; i < lines.size(); i++) {
            checkBeside(lines.get(i));
            for (int v = 0; v < running.length; v++) {
                running[v][i + 1] = running[v][i] + lines.get(i).quantities().get(v);
            }
        }
        for (int i = 0; i < stated.size(); i++) {
            checkRow(i);
        }
        int last = lines.size() - 1;
        if (stated.isEmpty()
                && last >= 2
                && running.length > 1
                && disagreement(lines.get(last).row(), 0, last) == null) {
            remarks.add(
                    "Row " + lines.get(last).row().number()
                            + " is the sum of the rows above it, and was read as part of the order. If it is a total, label it Total.");
        }
    }

    /** Of several total columns, such as ordered and with extras, one has to agree. */
    private void checkBeside(OrderLine line) {
        Grid.Row row = line.row();
        List<Integer> filled = columns.totals.stream()
                .filter(k -> !Quantities.isNothing(row.cell(k)) && !isMerged(line, k))
                .toList();
        if (!filled.isEmpty() && filled.stream().noneMatch(k -> Quantities.parse(row.cell(k)) == line.sum())) {
            int k = filled.get(0);
            throw BadInput.of(
                    columns.headings.cell(k).isBlank()
                            ? "%s: %s has no heading, and is not the row's total of %d; give the column a heading, correct the total, or put a number with a comma in quotes"
                            : "%s: the total is %s, but the row adds up to %d; correct the total or the quantities",
                    row.place(k),
                    Messages.quote(row.text(k)),
                    line.sum());
        }
    }

    /** A total that is merged down several rows is not one row's. */
    private boolean isMerged(OrderLine line, int column) {
        int index = Collections.binarySearch(
                lines, line, Comparator.comparingInt(other -> other.row().number()));
        return line.row().cell(column).merged()
                || (index + 1 < lines.size()
                        && lines.get(index + 1).row().cell(column).merged());
    }

    /** A total may be of the whole table, of the rows since any of the last few totals, or of those up to the next. */
    private void checkRow(int index) {
        Stated total = stated.get(index);
        int next = index + 1 < stated.size() ? stated.get(index + 1).position() : lines.size();
        int previous = index > 0 ? stated.get(index - 1).position() : 0;
        boolean agrees = disagreement(total.row(), 0, lines.size()) == null
                || disagreement(total.row(), total.position(), next) == null;
        for (int i = index; i >= Math.max(0, index - Limits.MAX_COLORS) && !agrees; i--) {
            agrees = disagreement(total.row(), i == 0 ? 0 : stated.get(i - 1).position(), total.position()) == null;
        }
        if (!agrees) {
            boolean part = total.position() > previous && total.position() < lines.size();
            throw BadInput.of(
                    total.labelled()
                            ? "%s; correct the total or the quantities"
                            : "%s; the row has no name, so name it, or correct it if it is a total",
                    Objects.requireNonNull(
                            disagreement(total.row(), part ? previous : 0, part ? total.position() : lines.size())));
        }
    }

    /**
     * How a row differs from the sums of a range of lines, or null if it does not. One number alone may be the sum of
     * all sizes.
     */
    private @Nullable String disagreement(Grid.Row row, int from, int to) {
        long all =
                Arrays.stream(running).mapToLong(sums -> sums[to] - sums[from]).sum();
        List<Integer> filled = columns.values.stream()
                .filter(k -> !row.cell(k).isBlank() && !row.cell(k).merged())
                .toList();
        for (int k : filled) {
            long[] sums = running[columns.values.indexOf(k)];
            long value = Quantities.parse(row.cell(k));
            if (value != sums[to] - sums[from] && !(filled.size() == 1 && value == all)) {
                return row.place(k) + ": the total is " + Messages.quote(row.text(k)) + ", but the column adds up to "
                        + (sums[to] - sums[from]);
            }
        }
        List<Integer> corners =
                columns.totals.stream().filter(k -> !row.cell(k).isBlank()).toList();
        if (!corners.isEmpty() && corners.stream().noneMatch(k -> Quantities.parse(row.cell(k)) == all)) {
            return row.place(corners.get(0)) + ": the total is " + Messages.quote(row.text(corners.get(0)))
                    + ", but the quantities add up to " + all;
        }
        return null;
    }
}
