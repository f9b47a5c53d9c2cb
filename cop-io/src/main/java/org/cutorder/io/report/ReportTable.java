package org.cutorder.io.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.io.view.Money;

/**
 * A titled table with a row for each item. The text, CSV and Excel outputs are different drawings of these. A cell is
 * text, a number or {@link Money}, or an {@code Optional} of one, and is made only when it is drawn.
 */
record ReportTable<T>(String title, List<T> items, List<Field<T>> fields) {
    /** People see no more decimals than these. */
    private static final int MOST_DECIMALS = 3;

    /** A column's heading, and what it shows of an item. */
    record Field<T>(String heading, Function<T, ?> value) {
        Object cell(T item) {
            Object cell = value.apply(item);
            return cell instanceof Optional<?> maybe
                    ? maybe.<Object>map(own -> own).orElse("")
                    : cell;
        }
    }

    /**
     * What the cells of one column have in common.
     *
     * @param decimals with which each number is shown, so that they line up
     * @param width of the longest cell as it is shown
     */
    record Column(boolean numeric, int decimals, int width) {
        String show(Object cell) {
            return isNumber(cell)
                    ? number(cell).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
                    : cell.toString();
        }
    }

    static <T> ReportTable<T> of(String title, List<T> items) {
        return new ReportTable<>(title, items, List.of());
    }

    /** One whose items are the indices from 0. */
    static ReportTable<Integer> of(String title, int rows) {
        return of(title, new Rows<>(rows, r -> r));
    }

    ReportTable<T> with(String heading, Function<T, ?> value) {
        return new ReportTable<>(
                title,
                items,
                Stream.concat(fields.stream(), Stream.of(new Field<>(heading, value)))
                        .toList());
    }

    ReportTable<T> withIf(boolean wanted, String heading, Function<T, ?> value) {
        return wanted ? with(heading, value) : this;
    }

    /** With a column, unless it would be empty. */
    ReportTable<T> withAny(String heading, Function<T, ?> value) {
        Field<T> field = new Field<>(heading, value);
        return withIf(items.stream().anyMatch(item -> !field.cell(item).equals("")), heading, value);
    }

    /**
     * With a column for each name. It follows a word of ours, so no spreadsheet takes it for a formula, a date or a
     * number.
     */
    ReportTable<T> withEach(String word, List<String> names, BiFunction<T, Integer, ?> value) {
        Stream<Field<T>> more = IntStream.range(0, names.size())
                .mapToObj(i -> new Field<T>(word + " " + names.get(i), item -> value.apply(item, i)));
        return new ReportTable<>(
                title, items, Stream.concat(fields.stream(), more).toList());
    }

    /** With only the items that pass a test. */
    ReportTable<T> only(Predicate<T> test) {
        return new ReportTable<>(title, items.stream().filter(test).toList(), fields);
    }

    List<String> headings() {
        return fields.stream().map(Field::heading).toList();
    }

    List<List<Object>> rows() {
        return Rows.of(
                items, item -> fields.stream().map(field -> field.cell(item)).toList());
    }

    List<Column> columns() {
        return fields.stream().map(this::column).toList();
    }

    private Column column(Field<T> field) {
        int text = 0;
        int whole = 0;
        int decimals = 0;
        for (T item : items) {
            Object cell = field.cell(item);
            if (isNumber(cell)) {
                decimals = Math.max(
                        decimals,
                        cell instanceof Money
                                ? Money.DECIMALS
                                : Math.min(MOST_DECIMALS, number(cell).scale()));
                whole = Math.max(
                        whole,
                        number(cell).setScale(0, RoundingMode.UP).toString().length());
            } else {
                text = Math.max(text, cell.toString().length());
            }
        }
        return new Column(whole > 0, decimals, Math.max(text, whole + (decimals > 0 ? decimals + 1 : 0)));
    }

    static boolean isNumber(Object cell) {
        return cell instanceof Number || cell instanceof Money;
    }

    static BigDecimal number(Object cell) {
        return cell instanceof Money money
                ? money.exact()
                : cell instanceof BigDecimal figure ? figure : BigDecimal.valueOf(((Number) cell).longValue());
    }

    /** A cell that is empty where a figure is not above 0. */
    static Object positive(Number figure) {
        return figure.doubleValue() > 0 ? figure : "";
    }

    /** A heading with the unit of its column, if that is known. */
    static String in(String heading, Optional<String> unit) {
        return heading + unit.map(symbol -> " (" + symbol + ")").orElse("");
    }
}
