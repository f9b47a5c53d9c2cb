package org.cutorder.io.load;

import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.GridBuilder;
import org.cutorder.io.sheet.Row;

/** Streams Excel's XML Spreadsheet 2003, which many systems export as {@code .xls}. */
final class XmlSpreadsheet {
    private static final Pattern R1C1 =
            Pattern.compile("(?<![\\w.])R(\\[-?\\d{1,7}\\]|\\d{0,7})C(\\[-?\\d{1,5}\\]|\\d{0,5})(?![\\w(])");

    /** A whole row or column, such as C3, which in A1 notation would be taken for one cell. */
    private static final Pattern WHOLE_LINE = Pattern.compile("(?<![\\w.])[RC](\\[|\\d*(?![\\w(]))");

    private final Book book = new Book();
    private final NumberFormats formats = new NumberFormats(false);
    private final Map<String, Cell.Format> styles = new HashMap<>();
    private final XmlCursor xml;
    private int row;
    private int column;

    private XmlSpreadsheet(XmlCursor xml) {
        this.xml = xml;
    }

    static List<Grid> read(String text) {
        try {
            // Exporters that print their XML by hand leave the ampersand of "Black & White" as it is.
            String mended = text.strip().replaceAll("&(?!#?\\w{1,8};)", "&amp;");
            return new XmlSpreadsheet(new XmlCursor(new StringReader(mended))).sheets();
        } catch (XMLStreamException e) {
            throw Book.damaged(e);
        }
    }

    private List<Grid> sheets() throws XMLStreamException {
        String style = "";
        while (xml.nextInside(0)) {
            switch (xml.name()) {
                case "Style" -> style = xml.attribute("ID", "");
                case "NumberFormat" -> styles.put(style, format(xml.attribute("Format", "General")));
                case "Worksheet" -> book.addSheet(xml.attribute("Name", "Sheet"), false, this::fill);
                default -> {}
            }
        }
        return book.finish();
    }

    /** Named formats, such as "Short Date", are words and not codes; dates have a type of their own. */
    private Cell.Format format(String code) {
        return code.equals("Percent")
                ? formats.of(0, "0%")
                : code.matches("[\\p{L} /]+") ? formats.general() : formats.of(0, code);
    }

    private void fill(Book.Page page) throws XMLStreamException {
        int depth = xml.depth();
        row = 0;
        int blankRows = 0;
        int columns = 0;
        while (xml.nextInside(depth)) {
            if (xml.name().equals("Row")) {
                row = Objects.checkIndex(xml.number("Index", row + blankRows + 1) - 1, Book.LAST_ROW) + 1;
                blankRows = xml.number("Span", 0);
                column = 0;
                if (xml.flag("Hidden") || xml.isZero("Height")) {
                    page.cells().hideRow(row);
                }
            } else if (xml.name().equals("Column")) {
                int first = xml.number("Index", columns + 1) - 1;
                columns = first + 1 + xml.number("Span", 0);
                if (xml.flag("Hidden") || xml.isZero("Width")) {
                    page.cells().hideColumns(first, columns - 1);
                }
            } else if (xml.name().equals("Cell")) {
                readCell(page);
            }
        }
    }

    private void readCell(Book.Page page) throws XMLStreamException {
        column = Objects.checkIndex(xml.number("Index", column + 1) - 1, GridBuilder.MOST_COLUMNS);
        int across = Math.max(0, xml.number("MergeAcross", 0));
        page.cells().merge(row, column, row + xml.number("MergeDown", 0), column + across);
        Cell.Format format = styles.getOrDefault(xml.attribute("StyleID", ""), formats.general());
        String formula = xml.attribute("Formula");
        boolean array = xml.attribute("ArrayRange") != null;
        Cell cell = null;
        int depth = xml.depth();
        while (xml.nextInside(depth)) {
            // A comment's text is in a Data element too, one level deeper.
            if (xml.name().equals("Data") && xml.depth() == depth + 1) {
                cell = cell(xml.attribute("Type", ""), xml.text().strip(), format);
            }
        }
        if (formula != null) {
            String text = R1C1.matcher(formula.replaceFirst("^=", ""))
                    .replaceAll(found -> Row.letters(Math.max(0, index(found.group(2), column + 1) - 1))
                            + index(found.group(1), row));
            book.addFormula(
                    page,
                    row,
                    column,
                    new Book.Formula(
                            text,
                            row,
                            column,
                            cell,
                            format,
                            !array
                                    && !WHOLE_LINE
                                            .matcher(R1C1.matcher(formula).replaceAll(""))
                                            .find()));
        } else if (cell != null) {
            page.cells().put(row, column, cell);
        }
        column += across + 1;
    }

    /**
     * The row or column that part of an R1C1 reference names: its own, one at an offset in brackets, or a fixed one.
     */
    private static int index(String part, int own) {
        return part.isEmpty()
                ? own
                : part.startsWith("[")
                        ? own + Integer.parseInt(part.substring(1, part.length() - 1))
                        : Integer.parseInt(part);
    }

    private Cell cell(String type, String value, Cell.Format format) {
        return type.equals("Number") && value.matches("-?\\d+(\\.\\d+)?([Ee][+-]?\\d+)?")
                ? book.store.number(Double.parseDouble(value), format)
                : book.store.text(type.equals("DateTime") ? value.replaceFirst("T.*", "") : value);
    }
}
