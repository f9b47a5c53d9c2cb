package org.cutorder.io.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.GridBuilder;
import org.cutorder.io.sheet.Range;
import org.cutorder.io.sheet.Row;
import org.jspecify.annotations.Nullable;

/** Streams the cells of one sheet of an xlsx workbook. */
final class XlsxSheet {
    private final Book book;
    private final Book.Page page;
    private final List<Cell> strings;
    private final List<Cell.Format> styles;
    private final Cell.Format general;
    private final Map<String, Book.Formula> shared = new HashMap<>();
    private final List<Range> arrays = new ArrayList<>();

    /** The place of the last cell, since a file may leave out that of the next. */
    private int row;

    private int column;

    XlsxSheet(Book book, Book.Page page, List<Cell> strings, List<Cell.Format> styles, Cell.Format general) {
        this.book = book;
        this.page = page;
        this.strings = strings;
        this.styles = styles;
        this.general = general;
    }

    void read(XmlCursor xml) throws XMLStreamException {
        while (xml.nextInside(0)) {
            if (xml.depth() == 4 && xml.name().equals("c")) {
                readCell(xml);
            } else if (xml.depth() == 3) {
                switch (xml.name()) {
                    case "row" -> startRow(xml);
                    case "col" -> hideColumns(xml);
                    case "mergeCell" -> merge(xml.attribute("ref", ""));
                    default -> {}
                }
            }
        }
        arrays.forEach(this::fill);
    }

    /** Only the first cell of an array formula has its text. The others have their values, or zeros, or nothing. */
    private void fill(Range array) {
        for (int r = array.top(); r <= Math.min(array.bottom(), Book.LAST_ROW); r++) {
            for (int k = array.left() + (r == array.top() ? 1 : 0); k <= array.right(); k++) {
                Cell saved = page.cells().get(r, k);
                book.addFormula(
                        page,
                        r,
                        k,
                        new Book.Formula("{" + array + "}", r, k, saved.isBlank() ? null : saved, general, false));
            }
        }
    }

    private void startRow(XmlCursor xml) {
        row = Objects.checkIndex(xml.number("r", row + 1) - 1, Book.LAST_ROW) + 1;
        column = -1;
        if (xml.flag("hidden") || xml.isZero("ht")) {
            page.cells().hideRow(row);
        }
    }

    private void hideColumns(XmlCursor xml) {
        if (xml.flag("hidden") || xml.isZero("width")) {
            page.cells().hideColumns(xml.number("min", 1) - 1, xml.number("max", 1) - 1);
        }
    }

    private void merge(String reference) {
        Range.find(reference)
                .ifPresent(range -> page.cells().merge(range.top(), range.left(), range.bottom(), range.right()));
    }

    private void readCell(XmlCursor xml) throws XMLStreamException {
        moveTo(xml.attribute("r"));
        String type = xml.attribute("t", "n");
        int style = xml.number("s", 0);
        Cell.Format format = style >= 0 && style < styles.size() ? styles.get(style) : general;
        String value = "";
        String formula = null;
        String share = null;
        boolean plain = true;
        while (xml.nextInside(4)) {
            if (xml.name().equals("f")) {
                share = xml.attribute("si");
                plain = List.of("normal", "shared").contains(xml.attribute("t", "normal"));
                if (!plain) {
                    Range.find(xml.attribute("ref", "")).ifPresent(arrays::add);
                }
                formula = xml.text();
            } else if (xml.name().equals("v") || xml.name().equals("is")) {
                type = xml.name().equals("is") ? "inlineStr" : type;
                value = xml.text();
            }
        }
        Cell cell = cell(type, value, format);
        if (formula == null) {
            page.cells().put(row, column, cell);
            return;
        }
        Book.Formula own = new Book.Formula(
                formula, row, column, value.isEmpty() && type.equals("n") ? null : cell, format, plain);
        if (share != null && !formula.isEmpty()) {
            book.store.charge(200L + formula.length());
            shared.put(share, own);
        }
        Book.Formula first = shared.getOrDefault(share, own);
        book.addFormula(
                page,
                row,
                column,
                new Book.Formula(first.text(), first.row(), first.column(), own.saved(), format, plain));
    }

    private void moveTo(@Nullable String reference) {
        if (reference == null) {
            column++;
            return;
        }
        int letters = 0;
        while (letters < Math.min(4, reference.length()) && reference.charAt(letters) >= 'A') {
            letters++;
        }
        column = Objects.checkIndex(Row.column(reference.substring(0, letters)), GridBuilder.MOST_COLUMNS);
        row = Objects.checkIndex(Integer.parseInt(reference, letters, reference.length(), 10) - 1, Book.LAST_ROW) + 1;
    }

    private Cell cell(String type, String value, Cell.Format format) {
        if (value.isEmpty()) {
            return Cell.BLANK;
        }
        return switch (type) {
            case "s" -> strings.get(Integer.parseInt(value.strip()));
            case "b" -> book.store.text(value.equals("0") ? "FALSE" : "TRUE");
            case "d" -> book.store.text(value.replaceFirst("(?<=\\d)T.*", ""));
            case "n" -> number(value, format);
            default -> book.store.text(XlsxBook.unescaped(value));
        };
    }

    private Cell number(String value, Cell.Format format) {
        try {
            return book.store.number(Double.parseDouble(value), format);
        } catch (NumberFormatException untyped) {
            return book.store.text(value);
        }
    }
}
