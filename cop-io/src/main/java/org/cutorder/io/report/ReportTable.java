package org.cutorder.io.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.io.view.Money;

/**
 * A titled table whose cells are text, numbers or {@link Money}. The text, CSV and Excel outputs are different drawings
 * of these.
 */
record ReportTable(String title, List<String> headings, List<List<Object>> rows) {
    /** People see no more decimals than these. */
    private static final int MOST_DECIMALS = 3;

    /**
     * What the cells of one column have in common.
     *
     * @param decimals with which each number is shown, so that they line up
     * @param width of the longest cell as it is shown, or of the heading
     */
    record Column(boolean empty, boolean numeric, int decimals, int width) {
        String show(Object cell) {
            return isNumber(cell)
                    ? number(cell).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
                    : cell.toString();
        }
    }

    /** This table with one more column. */
    ReportTable with(String heading, IntFunction<Object> cell) {
        return new ReportTable(
                title, Stream.concat(headings.stream(), Stream.of(heading)).toList(), new Rows<>(rows.size(), r -> {
                    List<Object> row = new ArrayList<>(rows.get(r));
                    row.add(cell.apply(r));
                    return row;
                }));
    }

    /** This table without the columns that have nothing in them, but for those of some headings. */
    ReportTable trimmed(String... kept) {
        List<Column> columns = columns();
        int[] places = IntStream.range(0, headings.size())
                .filter(k -> !columns.get(k).empty || List.of(kept).contains(headings.get(k)))
                .toArray();
        return new ReportTable(
                title,
                Arrays.stream(places).mapToObj(headings::get).toList(),
                Rows.of(rows, row -> Arrays.stream(places).mapToObj(row::get).toList()));
    }

    List<Column> columns() {
        int[] text = new int[headings.size()];
        int[] whole = new int[text.length];
        int[] decimals = new int[text.length];
        for (List<Object> row : rows) {
            for (int k = 0; k < text.length; k++) {
                Object cell = row.get(k);
                if (isNumber(cell)) {
                    decimals[k] = Math.max(decimals[k], decimals(cell));
                    whole[k] = Math.max(
                            whole[k],
                            number(cell).setScale(0, RoundingMode.UP).toString().length());
                } else {
                    text[k] = Math.max(text[k], cell.toString().length());
                }
            }
        }
        return IntStream.range(0, text.length)
                .mapToObj(k -> new Column(
                        text[k] + whole[k] == 0,
                        whole[k] > 0,
                        decimals[k],
                        Math.max(
                                Math.max(headings.get(k).length(), text[k]),
                                whole[k] + (decimals[k] > 0 ? decimals[k] + 1 : 0))))
                .toList();
    }

    /** The decimals that a number needs. */
    static int decimals(Object cell) {
        return cell instanceof Money
                ? Money.DECIMALS
                : cell instanceof BigDecimal figure ? Math.max(0, Math.min(MOST_DECIMALS, figure.scale())) : 0;
    }

    static boolean isNumber(Object cell) {
        return cell instanceof Number || cell instanceof Money;
    }

    static BigDecimal number(Object cell) {
        return cell instanceof Money money
                ? money.exact()
                : cell instanceof BigDecimal figure ? figure : BigDecimal.valueOf(((Number) cell).longValue());
    }

    /** A cell for a value that may be absent. */
    static Object cell(Optional<?> value) {
        return value.isPresent() ? value.get() : "";
    }

    /** A heading with the unit of its column, if that is known. */
    static String in(String heading, Optional<String> unit) {
        return heading + unit.map(symbol -> " (" + symbol + ")").orElse("");
    }
}
