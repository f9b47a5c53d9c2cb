package org.cutorder.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.mapping.Refusal;
import org.cutorder.io.mapping.Table;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Row;
import org.cutorder.json.input.Messages;

/** Draws the first rows of a sheet that was refused, so that the user can point at its table without opening it. */
final class Preview {
    private static final int ROWS = 8;
    private static final int ROWS_ABOVE = 3;
    private static final int COLUMNS = 26;
    private static final int WIDEST = 14;

    private Preview() {}

    static Refusal addTo(Refusal refusal, Grid grid) {
        Table table = refusal.mappings().get(0).tables().get(0);
        int top = grid.indexOf(table.range().top());
        List<Row> rows = grid.rows()
                .subList(Math.max(0, top - ROWS_ABOVE), Math.min(grid.rows().size(), top + ROWS));
        int[] columns = rows.stream()
                .flatMapToInt(Row::filled)
                .distinct()
                .sorted()
                .limit(COLUMNS)
                .toArray();
        List<List<String>> lines = new ArrayList<>(List.of(
                line("", columns, Row::letters),
                line("", columns, k -> role(table.at(k).role()))));
        rows.forEach(row -> lines.add(line(String.valueOf(row.number()), columns, row::text)));
        int[] widths = IntStream.rangeClosed(0, columns.length)
                .map(k -> lines.stream()
                        .mapToInt(line -> line.get(k).length())
                        .max()
                        .orElse(0))
                .toArray();
        return new Refusal(
                refusal.notices(),
                refusal.mappings(),
                lines.stream()
                        .map(line -> IntStream.range(0, widths.length)
                                .mapToObj(k -> line.get(k)
                                        + " ".repeat(widths[k] - line.get(k).length()))
                                .collect(Collectors.joining("  "))
                                .stripTrailing())
                        .filter(line -> !line.isEmpty())
                        .collect(Collectors.joining("\n")));
    }

    private static String role(Role role) {
        return role == Role.IGNORE ? "" : role == Role.UNDECIDED ? "?" : "[" + Column.key(role) + "]";
    }

    private static List<String> line(String number, int[] columns, IntFunction<String> cell) {
        return Stream.concat(
                        Stream.of(number),
                        Arrays.stream(columns)
                                .mapToObj(cell)
                                .map(Messages::oneLine)
                                .map(text -> text.length() > WIDEST
                                        ? text.substring(0, text.offsetByCodePoints(WIDEST, -1)) + "…"
                                        : text))
                .toList();
    }
}
