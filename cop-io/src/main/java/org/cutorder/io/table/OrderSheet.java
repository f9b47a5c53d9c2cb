package org.cutorder.io.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.cutorder.api.Limits;
import org.cutorder.api.Order;
import org.cutorder.io.input.BadInput;
import org.cutorder.io.input.Messages;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Quantities;
import org.jspecify.annotations.Nullable;

/** Reads the tables of one sheet, keeps the chosen style and fabric, and adds their lines up to an order. */
public final class OrderSheet {
    /** The name of the colour of an order that names none. */
    private static final String UNNAMED = "Default";

    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    private final Remarks remarks = new Remarks();
    private final Map<String, String> colors = new LinkedHashMap<>();
    private final Map<String, String> sizes = new LinkedHashMap<>();
    private final Map<List<String>, Long> quantities = new HashMap<>();

    private final Set<String> seenColors = new HashSet<>();
    private final Set<String> seenSizes = new HashSet<>();

    private OrderSheet() {}

    public static Order read(Grid grid, SheetChoices selection, List<String> warnings) {
        OrderSheet sheet = new OrderSheet();
        List<OrderLine> lines = sheet.lines(grid, selection);
        lines = sheet.choose(lines, Role.STYLE, selection.style());
        lines = sheet.choose(lines, Role.FABRIC, selection.fabric());
        checkThousands(lines);
        lines.forEach(sheet::add);
        sheet.checkRepeats(lines);
        warnings.addAll(sheet.remarks.warnings());
        int[][] table = sheet.colors.keySet().stream()
                .map(color -> sheet.sizes.keySet().stream()
                        .mapToInt(size -> (int)
                                Math.min(Integer.MAX_VALUE, sheet.quantities.getOrDefault(List.of(color, size), 0L)))
                        .toArray())
                .toArray(int[][]::new);
        return Order.of(List.copyOf(sheet.colors.values()), List.copyOf(sheet.sizes.values()), table);
    }

    private List<OrderLine> lines(Grid grid, SheetChoices selection) {
        List<Grid.Row> rows = grid.rows();
        Header header = Header.find(grid, selection)
                .orElseThrow(() -> BadInput.of(
                        rows.isEmpty()
                                ? "the file is empty; it should hold a table of colors and sizes"
                                : "no table of sizes and quantities was found; it needs a heading row such as Color,S,M,L or Color,Size,Quantity with quantities under it,"
                                        + " and cells separated by commas, semicolons or tabs"));

        if (!header.isClear()) {
            remarks.add("Row " + header.headings().number() + " was taken as the heading.");
        }
        Map<Role, String> tags = new EnumMap<>(Role.class);
        List<OrderLine> lines = new ArrayList<>();
        List<Grid.Row> titles = rows.subList(0, header.index());
        while (true) {
            Header next = header.next(grid, selection);
            List<Grid.Row> body = rows.subList(header.firstData(), next == null ? rows.size() : next.index());
            TableRows table =
                    new TableRows(new ColumnRoles(header, body, selection, remarks), tags, header.labels(), remarks);
            titles.forEach(table::above);
            lines.addAll(table.read(
                    body, selection.style() == null && selection.fabric() == null ? this::countNames : line -> {}));
            if (next == null) {
                break;
            }
            remarks.add("Row " + next.headings().number() + " heads another table, which was read too.");
            titles = List.of();
            header = next;
        }
        if (lines.isEmpty()) {
            throw BadInput.of(
                    "there are no quantities under the heading in row %d; add a row for each color",
                    header.headings().number());
        }
        return lines;
    }

    /** Where every line is part of the order, too many names show before the rest of the table is sorted. */
    private void countNames(OrderLine line) {
        seenColors.add(key(line.color()));
        seenSizes.add(key(line.size()));
        if (seenColors.size() > Limits.MAX_COLORS || seenSizes.size() > Limits.MAX_SIZES) {
            throw tooManyNames(line.row());
        }
    }

    private static BadInput tooManyNames(Grid.Row row) {
        return BadInput.of(
                "row %d: the order is over the limit of %d colors or %d sizes; split it",
                row.number(), Limits.MAX_COLORS, Limits.MAX_SIZES);
    }

    private List<OrderLine> choose(List<OrderLine> lines, Role role, @Nullable String wanted) {
        String kind = role.name().toLowerCase(Locale.ROOT);
        Map<String, OrderLine> firsts = new LinkedHashMap<>();
        lines.forEach(line -> firsts.putIfAbsent(key(line.tag(role)), line));
        String found = Messages.listed(firsts.values().stream()
                .map(line ->
                        Messages.quote(line.tag(role)) + " (row " + line.row().number() + ")")
                .toList());
        if (wanted == null && firsts.size() > 1) {
            throw BadInput.of(
                    "the table has more than one %s: %s; each is cut on its own, so choose one (--%s)",
                    kind, found, kind);
        }
        if (wanted == null) {
            return lines;
        }
        List<OrderLine> chosen = lines.stream()
                .filter(line -> key(line.tag(role)).equals(key(wanted.strip())))
                .toList();
        if (chosen.isEmpty()) {
            throw BadInput.of(
                    "no row has the %s %s; %s",
                    kind,
                    Messages.quote(wanted),
                    firsts.keySet().equals(Set.of(""))
                            ? "the table names none, so drop --" + kind
                            : "choose one of " + found);
        }
        if (chosen.size() < lines.size()) {
            remarks.leftOut((lines.size() - chosen.size()) + " row(s) of another " + kind);
        }
        return chosen;
    }

    /** Beside ordinary numbers 1.000 is a thousand; where every number ends so, it may as well be one. */
    private static void checkThousands(List<OrderLine> lines) {
        String first = null;
        for (OrderLine line : lines) {
            for (int k : line.columns().values) {
                Grid.Cell cell = line.row().cell(k);
                if (Quantities.parse(cell) > 0 && !Quantities.isAmbiguous(cell)) {
                    return;
                }
                first = first == null && Quantities.parse(cell) > 0
                        ? line.row().place(k) + ": " + Messages.quote(cell.text())
                        : first;
            }
        }
        if (first != null) {
            throw BadInput.of(
                    "%s could have a thousands mark or three decimals; save the quantities without either", first);
        }
    }

    /**
     * Rows of different purchase orders add up. A whole row that is repeated for no stated reason is more likely a
     * slip.
     */
    private void checkRepeats(List<OrderLine> lines) {
        Map<List<Object>, OrderLine> seen = new HashMap<>();
        for (OrderLine line : lines) {
            OrderLine earlier = seen.put(List.of(key(line.color()), key(line.size()), line.tag(Role.VARIANT)), line);
            if (earlier == null) {
                continue;
            }
            if (line.quantities().size() > 1
                    && line.sum() > 0
                    && line.tags().equals(earlier.tags())
                    && line.row().texts().equals(earlier.row().texts())) {
                throw BadInput.of(
                        "row %d repeats row %d (%s); remove one, or tell them apart with a PO column if both are ordered",
                        line.row().number(),
                        earlier.row().number(),
                        Messages.quote(String.join(" ", line.row().texts())));
            }
            remarks.add(
                    line.tag(Role.PURCHASE).equals(earlier.tag(Role.PURCHASE))
                            ? "Rows " + earlier.row().number() + " and "
                                    + line.row().number() + " are both "
                                    + Messages.quote((line.color() + " " + line.size()).strip())
                                    + ", and were added up."
                            : "Several purchase orders were added up.");
        }
    }

    private void add(OrderLine line) {
        ColumnRoles columns = line.columns();
        Set<String> across = new HashSet<>();
        for (int v = 0; v < columns.values.size(); v++) {
            int k = columns.values.get(v);
            String heading = columns.headings.text(k);
            if (!across.add(key(heading))) {
                throw BadInput.of(
                        "%s: the heading %s is there twice; rename or remove one",
                        columns.headings.place(k), Messages.quote(heading));
            }
            String color = columns.colorsAcross ? heading : line.color().isEmpty() ? UNNAMED : line.color();
            String size = (columns.size < 0 ? heading : line.size())
                    + (line.tag(Role.VARIANT).isEmpty() ? "" : "/" + line.tag(Role.VARIANT));
            if (DATE.matcher(size).matches()) {
                throw BadInput.of(
                        "%s: the size %s is a date; format the cell as text and type the size again",
                        columns.size < 0
                                ? columns.headings.place(k)
                                : line.row().place(columns.size),
                        Messages.quote(size));
            }
            colors.putIfAbsent(key(color), color);
            sizes.putIfAbsent(key(size), size);
            if (colors.size() > Limits.MAX_COLORS || sizes.size() > Limits.MAX_SIZES) {
                throw tooManyNames(line.row());
            }
            quantities.merge(List.of(key(color), key(size)), line.quantities().get(v), Long::sum);
        }
    }

    private static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }
}
