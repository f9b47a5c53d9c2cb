package org.cutorder.io.load;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.CellStore;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.GridBuilder;
import org.cutorder.json.input.BadInput;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** Reads the XML of Excel 2003, which many systems save as xls. */
final class XmlSpreadsheet {
    private final CellStore store = new CellStore();
    private final NumberFormats formats = new NumberFormats(false);
    private final Map<String, Element> styles = new HashMap<>();

    private XmlSpreadsheet() {}

    static List<Grid> read(String text) {
        if (!text.strip().endsWith("Workbook>")) {
            throw BadInput.of("workbook-damaged", "this workbook is cut off; export it again");
        }
        Document xml = Jsoup.parse(text, Parser.xmlParser());
        XmlSpreadsheet reader = new XmlSpreadsheet();
        xml.select("*|Style").forEach(style -> reader.styles.put(attribute(style, "ID"), style));
        return xml.select("*|Worksheet").stream().map(reader::sheet).toList();
    }

    private static String attribute(Element element, String name) {
        return element.hasAttr(name) ? element.attr(name) : element.attr("ss:" + name);
    }

    private static int number(Element element, String name, int otherwise) {
        String text = attribute(element, name);
        return text.matches("\\d{1,7}") ? Integer.parseInt(text) : otherwise;
    }

    private Grid sheet(Element sheet) {
        GridBuilder grid = new GridBuilder(store);
        int last = 0;
        for (Element column : sheet.select("*|Column")) {
            int first = Math.max(1, number(column, "Index", last + 1));
            last = first + number(column, "Span", 0);
            if (number(column, "Hidden", 0) == 1) {
                grid.hideColumns(first - 1, last - 1);
            }
        }
        int row = 0;
        for (Element line : sheet.select("*|Row")) {
            row = number(line, "Index", row + 1);
            if (number(line, "Hidden", 0) == 1) {
                grid.mark(Grid.Mark.HIDDEN, row);
            }
            int column = 0;
            for (Element cell : line.children()) {
                column = Math.max(1, number(cell, "Index", column + 1));
                int across = number(cell, "MergeAcross", 0);
                Element style = styles.getOrDefault(attribute(cell, "StyleID"), cell);
                if (!style.select("*|Font").stream().allMatch(font -> number(font, "StrikeThrough", 0) == 0)) {
                    grid.mark(Grid.Mark.STRUCK, row);
                }
                grid.put(row, column - 1, value(cell, style));
                grid.merge(row, column - 1, row + number(cell, "MergeDown", 0), column - 1 + across);
                column += across;
            }
            row += number(line, "Span", 0);
        }
        return grid.build(attribute(sheet, "Name"), false);
    }

    private Cell value(Element cell, Element style) {
        Element data = cell.selectFirst("> *|Data");
        if (data == null) {
            return attribute(cell, "Formula").isEmpty() ? Cell.BLANK : Cell.UNCALCULATED;
        }
        String type = attribute(data, "Type");
        String text = data.wholeText().strip();
        // A format may have a name, such as "General Number".
        String code = style.select("*|NumberFormat").stream()
                .map(format -> attribute(format, "Format"))
                .findFirst()
                .orElse("General")
                .replace("Percent", "0%");
        return type.equals("Number") && text.matches("-?\\d+(\\.\\d+)?([Ee][+-]?\\d+)?")
                ? store.number(
                        Double.parseDouble(text), code.matches("[\\p{L} /]*") ? formats.general() : formats.of(0, code))
                : store.text(type.equals("DateTime") ? text.replaceFirst("T.*", "") : text);
    }
}
