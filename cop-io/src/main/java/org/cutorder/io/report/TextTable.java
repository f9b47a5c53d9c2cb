package org.cutorder.io.report;

import java.util.List;
import org.cutorder.json.input.Messages;

/**
 * Draws a table for a terminal: numbers to the right with their decimals in line, text to the left, and no column that
 * is empty.
 */
final class TextTable {
    private TextTable() {}

    static String of(ReportTable table) {
        List<ReportTable.Column> columns = table.columns();
        StringBuilder out = new StringBuilder(line(columns, table.headings()));
        table.rows().forEach(row -> out.append(line(columns, row)));
        return out.append('\n').toString();
    }

    private static String line(List<ReportTable.Column> columns, List<?> cells) {
        StringBuilder line = new StringBuilder();
        for (int k = 0; k < columns.size(); k++) {
            ReportTable.Column column = columns.get(k);
            if (!column.empty()) {
                String text = Messages.oneLine(column.show(cells.get(k)));
                String padding = " ".repeat(Math.max(0, column.width() - text.length()));
                line.append(column.numeric() ? padding + text : text + padding).append("   ");
            }
        }
        return line.toString().stripTrailing() + "\n";
    }
}
