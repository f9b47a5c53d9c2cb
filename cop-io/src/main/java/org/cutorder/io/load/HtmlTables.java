package org.cutorder.io.load;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.cutorder.io.sheet.CellStore;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.GridBuilder;
import org.cutorder.json.input.BadInput;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;
import org.jsoup.select.NodeTraversor;

/** Reads the HTML that many systems export under the name of a workbook. Its tables and titles make one grid. */
final class HtmlTables {

    private static final int MOST_TAGS = 600_000;
    private static final int MOST_SPAN = 1_000;
    private static final Pattern HIDDEN =
            Pattern.compile("(?i)display\\s*:\\s*none|visibility\\s*:\\s*(hidden|collapse)");

    private final CellStore store = new CellStore();
    private final GridBuilder grid = new GridBuilder(store);
    private final NumberFormats formats = new NumberFormats(false);

    /** For each column, the last row that a cell from above reaches. */
    private final Map<Integer, Integer> taken = new HashMap<>();

    private int row;
    private int columns;
    private boolean anyTable;

    private HtmlTables() {}

    /** Its tree has to fit the heap. */
    static void checkSize(String html) {
        if (html.chars().filter(letter -> letter == '<').count() > MOST_TAGS) {
            throw BadInput.of(
                    "too-many-tags",
                    "the file is HTML or XML with over the limit of {limit:,} tags; save it as xlsx or CSV",
                    MOST_TAGS);
        }
    }

    static Grid read(String html) {
        HtmlTables tables = new HtmlTables();
        NodeTraversor.filter(
                (node, depth) -> tables.visit(node), Jsoup.parse(html).body());
        if (!tables.anyTable) {
            throw BadInput.of(
                    "html-without-table",
                    "this is HTML or XML without a table, whatever its name says; open it in a spreadsheet and save it as xlsx or CSV");
        }
        return tables.grid.build("", false);
    }

    /** A row that holds other tables only lays the page out, so its parts are read one below another. */
    private NodeFilter.FilterResult visit(Node node) {
        if (node instanceof TextNode text && !text.isBlank()) {
            grid.put(++row, 0, store.text(text.text()));
        } else if (node instanceof Element element) {
            if (element.tagName().equals("table")) {
                row += anyTable ? 1 : 0;
                anyTable = true;
                taken.clear();
                columns = 0;
            } else if (element.tagName().equals("col")) {
                int first = columns;
                columns = Math.min(GridBuilder.MOST_COLUMNS, columns + span(element, "span"));
                if (isHidden(element)) {
                    grid.hideColumns(first, columns - 1);
                }
            } else if (element.tagName().equals("tr") && element.selectFirst("table") == null) {
                addRow(element);
                return NodeFilter.FilterResult.SKIP_ENTIRELY;
            } else if (element.tagName().matches("p|h\\d|caption") && element.selectFirst("table") == null) {
                grid.put(++row, 0, store.text(element.text()));
                return NodeFilter.FilterResult.SKIP_ENTIRELY;
            }
        }
        return NodeFilter.FilterResult.CONTINUE;
    }

    private void addRow(Element tableRow) {
        row++;
        int column = 0;
        if (isHidden(tableRow)) {
            grid.mark(Grid.Mark.HIDDEN, row);
        }
        if (!tableRow.select("s, strike, del, [style*=line-through]").isEmpty()) {
            grid.mark(Grid.Mark.STRUCK, row);
        }
        for (Element cell : tableRow.children()) {
            while (taken.getOrDefault(column, 0) >= row) {
                column++;
            }
            int last = row + span(cell, "rowspan") - 1;
            int right = column + span(cell, "colspan") - 1;
            // Excel keeps a number's full value beside what it shows.
            String number = cell.attr("x:num");
            boolean hashes =
                    number.matches("\\d{1,15}(\\.\\d{1,20})?") && cell.text().matches("#*");
            grid.put(
                    row,
                    column,
                    hashes
                            ? store.number(Double.parseDouble(number), formats.general())
                            : store.text(DelimitedText.unwrapped(
                                    cell.selectFirst("br") == null ? cell.text() : cell.wholeText())));
            grid.merge(row, column, last, right);
            if (isHidden(cell)) {
                grid.hideColumns(column, right);
            }
            while (column <= right) {
                taken.put(column++, last);
            }
        }
    }

    private static boolean isHidden(Element element) {
        return element.hasAttr("hidden")
                || HIDDEN.matcher(element.attr("style")).find();
    }

    private static int span(Element cell, String name) {
        String span = cell.attr(name).strip();
        return span.matches("[1-9]\\d{0,5}") ? Math.min(MOST_SPAN, Integer.parseInt(span)) : 1;
    }
}
