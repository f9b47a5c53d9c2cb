package org.cutorder.io.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.json.input.Messages;

/**
 * Draws a table for a terminal: numbers to the right with their decimals in line, text to the left, and no column that
 * is empty. A table without rows is not drawn.
 */
final class TextTable {
    private TextTable() {}

    static String of(ReportTable<?> table) {
        List<ReportTable.Column> columns = table.columns();
        List<String> headings = table.headings();
        return table.items().isEmpty()
                ? ""
                : Stream.<List<?>>concat(Stream.of(headings), table.rows().stream())
                        .map(row -> line(columns, headings, row))
                        .collect(Collectors.joining("", "", "\n"));
    }

    /** The same under a line of text. */
    static String under(String caption, ReportTable<?> table) {
        return table.items().isEmpty() ? "" : caption + "\n" + of(table);
    }

    private static String line(List<ReportTable.Column> columns, List<String> headings, List<?> cells) {
        StringBuilder line = new StringBuilder();
        for (int k = 0; k < columns.size(); k++) {
            ReportTable.Column column = columns.get(k);
            if (column.width() > 0) {
                String text = Messages.oneLine(column.show(cells.get(k)));
                String padding = " "
                        .repeat(Math.max(
                                0, Math.max(column.width(), headings.get(k).length()) - text.length()));
                line.append(column.numeric() ? padding + text : text + padding).append("   ");
            }
        }
        return line.toString().stripTrailing() + "\n";
    }
}
