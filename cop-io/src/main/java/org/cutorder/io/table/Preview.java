package org.cutorder.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.mapping.Detail;
import org.cutorder.io.mapping.Table;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Row;
import org.cutorder.json.input.Messages;

/**
 * Shows how a sheet is read. The first rows of one that was refused let the user point at its table without opening it.
 */
final class Preview {
    private static final int ROWS = 8;
    private static final int ROWS_ABOVE = 3;
    private static final int COLUMNS = 26;
    private static final int WIDEST = 14;

    private Preview() {}

    /** Which column was read as what, and which were not read. */
    static String roles(List<Block> blocks) {
        return blocks.stream()
                .map(block -> rolesOf(block.table().columns()))
                .distinct()
                .collect(Collectors.joining(". In another table: "));
    }

    private static String rolesOf(List<Column> columns) {
        Map<String, List<String>> byMeaning = columns.stream()
                .filter(column -> column.role() != Role.UNDECIDED)
                .sorted(Comparator.comparing(column -> column.role() == Role.IGNORE))
                .collect(Collectors.groupingBy(
                        column -> column.role() == Role.IGNORE ? "not %s" : "%s as " + meaning(column),
                        LinkedHashMap::new,
                        Collectors.mapping(
                                column -> column.quoted().substring("column ".length()), Collectors.toList())));
        return byMeaning.entrySet().stream()
                .map(role -> role.getKey().formatted(Messages.listed(role.getValue())))
                .collect(Collectors.joining("; "));
    }

    private static String meaning(Column column) {
        return column.details().containsKey(Detail.SIZE)
                ? "sizes"
                : column.details().containsKey(Detail.COLOR) ? "colors" : Column.key(column.role());
    }

    static String of(Block block) {
        Table table = block.table();
        Grid grid = block.area().grid();
        int top = grid.indexOf(block.area().top());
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
        String roles = roles(List.of(block));
        return lines.stream()
                        .map(line -> IntStream.range(0, widths.length)
                                .mapToObj(k -> line.get(k)
                                        + " ".repeat(widths[k] - line.get(k).length()))
                                .collect(Collectors.joining("  "))
                                .stripTrailing())
                        .filter(line -> !line.isEmpty())
                        .collect(Collectors.joining("\n"))
                + (roles.isEmpty() ? "" : "\nColumns: " + roles + ".");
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
