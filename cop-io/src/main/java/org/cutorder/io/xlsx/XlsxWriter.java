package org.cutorder.io.xlsx;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cutorder.io.output.Content;
import org.cutorder.json.input.Messages;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;

/**
 * Writes worksheets as xlsx, a few rows at a time. Text goes in as text, so that no name becomes a formula or a date.
 */
public final class XlsxWriter {
    private static final int LONGEST_NAME = 27;
    private static final int SHORT_HEADING = 9;
    private static final int LINE = 17;
    private static final int LONGEST_TEXT = 32_000;
    private static final int MOST_DECIMALS = 4;
    private static final int ROWS_HELD = 200;

    /** What XML cannot hold, and what would be taken for Excel's own way to write that. */
    private static final Pattern ESCAPED =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF\\p{Cs}]|_(?=x\\p{XDigit}{4}_)");

    private XlsxWriter() {}

    /** A workbook that opens on the sheet at an index. */
    public static Content of(List<Worksheet> sheets, int opensOn) {
        return out -> {
            Workbook book = new Workbook(out, "cop", null);
            book.setActiveTab(opensOn);
            for (Worksheet sheet : sheets) {
                String name = Messages.oneLine(sheet.name());
                write(sheet, book.newWorksheet(name.substring(0, Math.min(name.length(), LONGEST_NAME))));
            }
            book.finish();
        };
    }

    private static void write(Worksheet sheet, org.dhatim.fastexcel.Worksheet out) throws IOException {
        IntStream.range(0, sheet.widths().size())
                .forEach(k -> out.width(k, sheet.widths().get(k)));
        out.setFitToPage(true);
        out.fitToHeight((short) 0);
        out.paperSize(PaperSize.A4_PAPER);
        out.pageOrientation(sheet.form() ? "portrait" : "landscape");
        out.footer("sheetname", Position.CENTER);
        if (sheet.form()) {
            out.hideGridLines();
        } else {
            out.freezePane(0, 1);
        }
        for (int row = 0; row < sheet.rows().size(); row++) {
            List<Worksheet.Cell> cells = sheet.rows().get(row);
            if (sheet.form()) {
                out.rowHeight(
                        row, cells.stream().mapToInt(XlsxWriter::height).max().orElse(LINE));
            }
            int column = 0;
            for (Worksheet.Cell cell : cells) {
                if (sheet.form() || !cell.value().equals("")) {
                    write(cell, out, row, column);
                }
                column += cell.span();
            }
            if (!sheet.form() && row % ROWS_HELD == ROWS_HELD - 1) {
                out.flush();
            }
        }
        out.finish();
    }

    private static void write(Worksheet.Cell cell, org.dhatim.fastexcel.Worksheet out, int row, int column) {
        StyleSetter style =
                out.range(row, column, row, column + cell.span() - 1).style().verticalAlignment("center");
        String text = cell.value().toString();
        if (cell.value() instanceof BigDecimal number) {
            out.value(row, column, number);
            style.format(cell.decimals() == 0 ? "0" : "0." + "0".repeat(Math.min(MOST_DECIMALS, cell.decimals())));
        } else if (cell.look() != Worksheet.Look.ENTRY) {
            style.format("@")
                    .horizontalAlignment(cell.right() ? "right" : "left")
                    .indent(cell.right() ? 0 : 1);
        }
        if (cell.value() instanceof String && !text.isEmpty()) {
            out.value(
                    row,
                    column,
                    ESCAPED.matcher(text.substring(0, Math.min(text.length(), LONGEST_TEXT)))
                            .replaceAll(found -> String.format(
                                    Locale.ROOT, "_x%04X_", (int) found.group().charAt(0))));
        }
        switch (cell.look()) {
            case PLAIN -> {}
            case BOLD -> style.bold();
            case TITLE -> style.bold().fontSize(18);
            case BOXED -> style.borderStyle("thin");
            case SHADED -> style.borderStyle("thin").bold().fillColor("E8EBEF").wrapText(true);
            case ENTRY, TEXT_ENTRY -> style.borderStyle("thin").fillColor("FFFBE6");
        }
        (cell.span() > 1 ? style.merge() : style).set();
    }

    private static int height(Worksheet.Cell cell) {
        return switch (cell.look()) {
            case SHADED -> cell.span() == 1 && cell.value().toString().length() > SHORT_HEADING ? 2 * LINE : LINE;
            case TITLE, ENTRY, TEXT_ENTRY -> LINE * 3 / 2;
            case PLAIN, BOLD, BOXED -> LINE;
        };
    }
}
