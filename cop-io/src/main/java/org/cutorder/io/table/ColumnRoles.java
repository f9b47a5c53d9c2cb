package org.cutorder.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.io.input.BadInput;
import org.cutorder.io.input.Messages;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Quantities;

/**
 * What each column of a table is. A table has a column a size, a column a colour (sizes as rows), or one column of
 * sizes and one of quantities (long format).
 */
final class ColumnRoles {
    /** The columns that hold quantities. */
    final List<Integer> values = new ArrayList<>();
    /** The columns that should hold each row's sum. */
    final List<Integer> totals = new ArrayList<>();

    final Grid.Row headings;
    /** The column that names each row's colour, or −1 if the headings do or nothing does. */
    int color = -1;
    /** The column that names each row's size, or −1 if the headings do. */
    int size = -1;

    boolean colorsAcross;

    private final List<Grid.Row> rows;
    private final List<Role> roles;
    private final Labels labels;

    ColumnRoles(Header header, List<Grid.Row> rows, SheetChoices selection, Remarks remarks) {
        this.headings = header.headings();
        this.rows = rows;
        labels = header.labels();
        int width = rows.stream()
                .mapToInt(row -> row.cells().size())
                .reduce(headings.cells().size(), Math::max);
        roles = IntStream.range(0, width)
                .mapToObj(k -> selection.namesSize(headings.text(k)) ? Role.NONE : Role.ofHeading(headings.text(k)))
                .toList();
        List<Integer> quantities = all(Role.QUANTITY).isEmpty() ? all(Role.TOTAL) : all(Role.QUANTITY);
        boolean otherValues = all(Role.NONE).stream()
                .anyMatch(k -> !headings.cell(k).isBlank()
                        && holdsNumbers(k)
                        && (all(Role.QUANTITY).isEmpty()
                                || SizeNames.isSize(headings.text(k))
                                || (first(Role.COLOR) < 0 && sumsTo(quantities.get(0)))));
        if (first(Role.SIZE) >= 0
                && !quantities.isEmpty()
                && !otherValues
                && selection.sizes().isEmpty()) {
            readLong(quantities);
        } else {
            readWide(selection, remarks);
        }
        for (int k = 0; k < width; k++) {
            int column = k;
            boolean used = values.contains(k) || k == color || k == size || k == first(Role.VARIANT);
            if (!used && rows.stream().anyMatch(row -> !row.cell(column).isBlank())) {
                remarks.leftOut("column " + Grid.letters(k)
                        + (headings.cell(k).isBlank() ? "" : " " + Messages.quote(headings.text(k))));
            }
        }
    }

    private List<Integer> all(Role role) {
        return IntStream.range(0, roles.size())
                .filter(k -> roles.get(k) == role)
                .boxed()
                .toList();
    }

    /** The first column with this role, a name before a code; −1 if there is none. */
    int first(Role role) {
        return all(role).stream()
                .min(Comparator.comparing(k -> headings.text(k).matches("(?i).*(code|no\\.?|nr\\.?|number|id|#|号)")))
                .orElse(-1);
    }

    private void readLong(List<Integer> quantities) {
        if (quantities.size() > 1) {
            throw BadInput.of(
                    "row %d has several columns of quantities, %s; keep one, or rename the others",
                    headings.number(),
                    quantities.stream()
                            .map(k -> Messages.quote(headings.text(k)))
                            .toList());
        }
        values.addAll(quantities);
        size = first(Role.SIZE);
        color = first(Role.COLOR) >= 0
                ? first(Role.COLOR)
                : all(Role.NONE).stream()
                        .filter(k -> k < values.get(0) && holdsText(k))
                        .reduce((left, right) -> right)
                        .orElse(-1);
        refuseStrayNumbers(values.get(0));
    }

    private void readWide(SheetChoices selection, Remarks remarks) {
        List<Integer> named =
                all(Role.NONE).stream().filter(k -> !headings.cell(k).isBlank()).toList();
        List<Integer> sizes = named.stream()
                .filter(k -> selection.sizes().isEmpty()
                        ? SizeNames.isSize(headings.text(k))
                        : selection.namesSize(headings.text(k)))
                .toList();
        if (sizes.size() < selection.sizes().size()) {
            throw BadInput.of(
                    "row %d has the headings %s, which lack some of the sizes %s; correct --sizes",
                    headings.number(), headings.texts(), selection.sizes());
        }
        int label = labelColumn(
                sizes.isEmpty()
                        ? named.stream()
                                .filter(k -> k > 0 && holdsNumbers(k))
                                .findFirst()
                                .orElse(1)
                        : sizes.get(0));
        colorsAcross = selection.sizes().isEmpty()
                && label >= 0
                && hasSizesAsRows(label, named.stream().filter(k -> k != label).toList());
        color = colorsAcross ? -1 : label;
        size = colorsAcross ? label : -1;
        totals.addAll(all(Role.TOTAL));
        totals.addAll(all(Role.QUANTITY));
        List<Integer> others = named.stream()
                .filter(k -> k != label && !sizes.contains(k) && !holdsText(k))
                .toList();
        if (colorsAcross || sizes.isEmpty()) {
            named.stream()
                    .filter(k -> k > label && (!holdsText(k) || holdsNumbers(k)))
                    .forEach(values::add);
        } else {
            values.addAll(sizes);
            if (selection.sizes().isEmpty()) {
                settle(others, remarks);
            }
        }
        if (values.isEmpty()) {
            throw BadInput.of(
                    "row %d has the headings %s, and none is a size; name the sizes in a row or a Size column, or list them (--sizes)",
                    headings.number(), Messages.quote(String.join(", ", headings.texts())));
        }
        Collections.sort(values);
        // A number under no heading is a total, and one that is not the total is refused as such.
        all(Role.NONE).stream()
                .filter(k -> headings.cell(k).isBlank() && k > Math.max(label, values.get(0) - 2) && holdsNumbers(k))
                .forEach(totals::add);
    }

    /** The column that names the rows: the one headed so, or else the last one of text before the quantities. */
    private int labelColumn(int firstValue) {
        if (first(Role.COLOR) >= 0 || first(Role.SIZE) >= 0) {
            return first(Role.COLOR) >= 0 ? first(Role.COLOR) : first(Role.SIZE);
        }
        List<Integer> before = IntStream.range(0, Math.min(firstValue, roles.size()))
                .filter(k -> roles.get(k) == Role.NONE || roles.get(k) == Role.FILLER)
                .boxed()
                .toList();
        return before.stream()
                .filter(this::holdsText)
                .reduce((left, right) -> right)
                .or(() -> before.stream().filter(this::holdsNumbers).findFirst())
                .orElse(-1);
    }

    private boolean hasSizesAsRows(int label, List<Integer> across) {
        List<String> down = rows.stream()
                .map(row -> row.text(label))
                .filter(text -> !text.isEmpty() && labels.role(text) == Role.NONE)
                .toList();
        double lead =
                likeness(down) - likeness(across.stream().map(headings::text).toList());
        return !down.isEmpty()
                && (roles.get(label) == Role.SIZE
                        ? lead > -0.25
                        : lead
                                > (roles.get(label) == Role.COLOR && !labels.mentions(headings.text(label), Role.SIZE)
                                        ? 0.75
                                        : 0.25));
    }

    private static double likeness(List<String> names) {
        return names.stream()
                .mapToDouble(name -> SizeNames.isLettered(name) ? 1 : SizeNames.isSize(name) ? 0.5 : 0)
                .average()
                .orElse(0);
    }

    /** Columns of numbers with unknown headings are sizes if they stand between sizes or the totals need them. */
    private void settle(List<Integer> unknown, Remarks remarks) {
        int from = values.get(0);
        int to = values.get(values.size() - 1);
        unknown.stream().filter(k -> k > from && k < to).forEach(values::add);
        List<Integer> beside = unknown.stream()
                .filter(k -> (k < from || k > to) && holdsNumbers(k))
                .toList();
        if (!totals.isEmpty() && !holdsSums(totals.get(0), values)) {
            Stream.concat(beside.stream().map(List::of), Stream.of(beside))
                    .filter(more -> holdsSums(
                            totals.get(0),
                            Stream.concat(values.stream(), more.stream()).toList()))
                    .findFirst()
                    .ifPresent(values::addAll);
        }
        for (int k : beside) {
            if (totals.isEmpty() && !holdsSums(k, values)) {
                remarks.add("Column " + Messages.quote(headings.text(k))
                        + " has numbers but does not look like a size. If it is one, list the sizes (--sizes).");
            }
        }
    }

    private boolean sumsTo(int total) {
        return holdsSums(
                total, all(Role.NONE).stream().filter(this::holdsNumbers).toList());
    }

    private boolean holdsSums(int total, List<Integer> parts) {
        return rows.stream()
                .filter(row -> Quantities.isNumber(row.cell(total)))
                .allMatch(row -> Quantities.parse(row.cell(total))
                        == parts.stream()
                                .mapToLong(k -> Quantities.parse(row.cell(k)))
                                .sum());
    }

    /** In long format a number after the last heading is most likely half of an unquoted 1,210. */
    private void refuseStrayNumbers(int quantity) {
        int width = IntStream.range(0, headings.cells().size())
                        .filter(k -> !headings.cell(k).isBlank())
                        .max()
                        .orElse(quantity)
                + 1;
        for (Grid.Row row : rows) {
            if (Quantities.isNumber(row.cell(width))
                    && Quantities.isNumber(row.cell(quantity))
                    && row.text(quantity + 1).matches("\\d{3}")) {
                throw BadInput.of(
                        "%s: %s has no heading; if it is the end of a number with a comma, put that number in quotes",
                        row.place(width), Messages.quote(row.text(width)));
            }
        }
    }

    private boolean holdsNumbers(int column) {
        return rows.stream().anyMatch(row -> Quantities.isNumber(row.cell(column)));
    }

    /** Whether at least half of what the column holds is text. */
    private boolean holdsText(int column) {
        List<Grid.Cell> cells = rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !Quantities.isNothing(cell))
                .toList();
        return !cells.isEmpty()
                && 2 * cells.stream().filter(Quantities::isNumber).count() <= cells.size();
    }
}
