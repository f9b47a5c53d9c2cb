package org.cutorder.io.xlsx;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.util.WorkbookUtil;
import org.cutorder.io.output.Content;
import org.cutorder.io.sheet.Row;
import org.cutorder.json.input.Messages;

/**
 * Writes a workbook a row at a time, straight into its zip file. POI's own streaming needs a temporary file for each
 * sheet and the system's fonts, either of which a server may lack.
 */
public final class XlsxWriter {
    private static final String FORMATS = "http://schemas.openxmlformats.org/";
    private static final String MAIN = " xmlns=\"" + FORMATS + "spreadsheetml/2006/main\"";
    private static final String RELATION = FORMATS + "officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-";
    private static final int LONGEST_NAME = 27;
    private static final int SHORT_HEADING = 9;

    /** The height of a line of a form, in points. */
    private static final int LINE = 17;

    private static final int LONGEST_TEXT = 32_000;

    /** What XML cannot hold, and what Excel would take for the escape of such a character. */
    private static final Pattern ESCAPED =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF\\p{Cs}]|_(?=x\\p{XDigit}{4}_)");

    private final ZipOutputStream zip;
    private final Writer out;
    private final CellStyles styles = new CellStyles();
    private final List<String> names = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();

    private XlsxWriter(ZipOutputStream zip) {
        this.zip = zip;
        out = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8));
    }

    /** The workbook of these sheets, each of which is asked for once. */
    public static Content of(List<Worksheet> sheets) {
        return target -> {
            OutputStream staysOpen = new BufferedOutputStream(target) {
                @Override
                public void close() throws IOException {
                    flush();
                }
            };
            try (ZipOutputStream zip = new ZipOutputStream(staysOpen)) {
                new XlsxWriter(zip).write(sheets);
            }
        };
    }

    private void write(List<Worksheet> sheets) throws IOException {
        int count = sheets.size();
        part(
                "[Content_Types].xml",
                "<Types xmlns=\"" + FORMATS + "package/2006/content-types\"><Default Extension=\"rels\" ContentType=\""
                        + TYPE
                        + "package.relationships+xml\"/><Default Extension=\"xml\" ContentType=\"application/xml\"/>"
                        + type("workbook", "sheet.main") + type("styles", "styles")
                        + each(count, n -> type("worksheets/sheet" + n, "worksheet")) + "</Types>");
        relations("_rels/.rels", relation(1, "officeDocument", "xl/workbook"));
        relations(
                "xl/_rels/workbook.xml.rels",
                each(count, n -> relation(n, "worksheet", "worksheets/sheet" + n))
                        + relation(count + 1, "styles", "styles"));
        for (Worksheet sheet : sheets) {
            write(sheet);
        }
        part(
                "xl/workbook.xml",
                "<workbook" + MAIN + " xmlns:r=\"" + RELATION + "\"><bookViews><workbookView/></bookViews><sheets>"
                        + each(
                                count,
                                n -> "<sheet name=\""
                                        + escaped(names.get(n - 1)).replace("\"", "&quot;") + "\" sheetId=\"" + n
                                        + "\" r:id=\"rId" + n + "\"/>")
                        + "</sheets></workbook>");
        part("xl/styles.xml", "<styleSheet" + MAIN + ">" + styles.xml() + "</styleSheet>");
        out.flush();
    }

    private static String each(int count, IntFunction<String> xml) {
        return IntStream.rangeClosed(1, count).mapToObj(xml).collect(Collectors.joining());
    }

    private static String type(String part, String kind) {
        return "<Override PartName=\"/xl/" + part + ".xml\" ContentType=\"" + TYPE + "officedocument.spreadsheetml."
                + kind + "+xml\"/>";
    }

    private static String relation(int id, String kind, String part) {
        return "<Relationship Id=\"rId" + id + "\" Type=\"" + RELATION + "/" + kind + "\" Target=\"" + part
                + ".xml\"/>";
    }

    private void relations(String name, String xml) throws IOException {
        part(name, "<Relationships xmlns=\"" + FORMATS + "package/2006/relationships\">" + xml + "</Relationships>");
    }

    private void part(String name, String start) throws IOException {
        out.flush();
        zip.putNextEntry(new ZipEntry(name));
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n" + start);
    }

    private void write(Worksheet sheet) throws IOException {
        String name = WorkbookUtil.createSafeSheetName(Messages.oneLine(sheet.name()));
        String start = name.substring(0, Math.min(name.length(), LONGEST_NAME));
        names.add(taken.add(name.toLowerCase(Locale.ROOT)) ? name : start + "~" + names.size());
        part(
                "xl/worksheets/sheet" + names.size() + ".xml",
                "<worksheet" + MAIN + "><sheetPr><pageSetUpPr fitToPage=\"1\"/></sheetPr><dimension ref=\"A1:"
                        + Row.letters(Math.max(1, sheet.widths().size()) - 1)
                        + sheet.rows().size() + "\"/><sheetViews><sheetView workbookViewId=\"0\""
                        + (sheet.form()
                                ? " showGridLines=\"0\">"
                                : "><pane ySplit=\"1\" topLeftCell=\"A2\" activePane=\"bottomLeft\" state=\"frozen\"/>")
                        + "</sheetView></sheetViews><cols>"
                        + each(
                                sheet.widths().size(),
                                n -> "<col min=\"" + n + "\" max=\"" + n + "\" width=\""
                                        + sheet.widths().get(n - 1) + "\" customWidth=\"1\"/>")
                        + "</cols><sheetData>");
        List<String> merged = new ArrayList<>();
        for (int r = 1; r <= sheet.rows().size(); r++) {
            write(sheet.rows().get(r - 1), r, sheet.form(), merged);
        }
        out.write(
                "</sheetData>" + (merged.isEmpty() ? "" : "<mergeCells>" + String.join("", merged) + "</mergeCells>"));
        out.write(
                "<pageMargins left=\"0.5\" right=\"0.5\" top=\"0.5\" bottom=\"0.8\" header=\"0.3\" footer=\"0.3\"/><pageSetup paperSize=\"9\" fitToHeight=\"0\" orientation=\""
                        + (sheet.form() ? "portrait" : "landscape")
                        + "\"/><headerFooter><oddFooter>&amp;A</oddFooter></headerFooter></worksheet>");
    }

    private void write(List<Worksheet.Cell> cells, int row, boolean form, List<String> merged) throws IOException {
        int height = cells.stream().mapToInt(XlsxWriter::height).max().orElse(LINE);
        out.write("<row r=\"" + row + (form ? "\" customHeight=\"1\" ht=\"" + height : "") + "\">");
        int column = 0;
        for (Worksheet.Cell cell : cells) {
            for (int k = 0; k < cell.span() && (form || !cell.value().equals("")); k++) {
                out.write("<c r=\"" + Row.letters(column + k) + row + "\" s=\"" + styles.of(cell) + "\""
                        + value(k == 0 ? cell.value() : ""));
            }
            if (cell.span() > 1) {
                merged.add("<mergeCell ref=\"" + Row.letters(column) + row + ":" + Row.letters(column + cell.span() - 1)
                        + row + "\"/>");
            }
            column += cell.span();
        }
        out.write("</row>");
    }

    /** A long heading takes two lines, and a box leaves room to write in. */
    private static int height(Worksheet.Cell cell) {
        return switch (cell.look()) {
            case SHADED -> cell.span() == 1 && cell.value().toString().length() > SHORT_HEADING ? 2 * LINE : LINE;
            case TITLE, ENTRY, TEXT_ENTRY -> LINE * 3 / 2;
            case PLAIN, BOLD, BOXED -> LINE;
        };
    }

    /** The rest of a cell's element. */
    private static String value(Object value) {
        if (value instanceof BigDecimal number) {
            return "><v>" + number.toPlainString() + "</v></c>";
        }
        String text = value.toString();
        return text.isEmpty()
                ? "/>"
                : " t=\"inlineStr\"><is><t xml:space=\"preserve\">"
                        + escaped(text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text)
                        + "</t></is></c>";
    }

    private static String escaped(String text) {
        return ESCAPED.matcher(text)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)))
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
