package org.cutorder.io.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.io.input.BadInput;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Quantities;

/** Sorts the rows under one heading into quantities, totals and notes, and checks the totals. */
final class TableRows {
    private static final List<Role> TAGS = List.of(Role.STYLE, Role.FABRIC, Role.PURCHASE, Role.VARIANT);
    private static final Pattern KEY_AND_VALUE = Pattern.compile("([^:：]+)[:：] ?(.+)");

    /** A short text with a digit in it, a spreadsheet's error or a formula: meant as a quantity, not as a note. */
    private static final Pattern MISTYPED = Pattern.compile("(?=.*\\d).{1,8}|[#=].*");

    private final ColumnRoles columns;
    private final Remarks remarks;
    /** What titles and earlier rows have said; a merged or blank cell keeps the value above it. */
    private final Map<Role, String> tags;

    private final List<OrderLine> lines = new ArrayList<>();
    private final Totals totals;
    private final int label;
    private final Map<Role, Integer> tagColumns = new EnumMap<>(Role.class);
    private final Labels words;

    TableRows(ColumnRoles columns, Map<Role, String> tags, Labels words, Remarks remarks) {
        this.words = words;
        this.columns = columns;
        this.tags = tags;
        this.remarks = remarks;
        totals = new Totals(columns, lines);
        label = columns.size >= 0 ? columns.size : columns.color;
        TAGS.forEach(role -> tagColumns.put(role, columns.first(role)));
    }

    /** Takes a row that is not part of the table, and notes any "Style: …" or "Color: …" in it. */
    void title(Grid.Row row) {
        remarks.leftOut(row);
        List<String> texts = row.texts();
        for (int i = 0; i < texts.size(); i++) {
            Matcher pair = KEY_AND_VALUE.matcher(texts.get(i));
            boolean joined = pair.matches();
            Role role = words.role(joined ? pair.group(1) : texts.get(i));
            if ((joined || i + 1 < texts.size())
                    && role != Role.VARIANT
                    && (TAGS.contains(role) || role == Role.COLOR)) {
                tags.put(role, joined ? pair.group(2) : texts.get(++i));
            }
        }
    }

    /** Takes a row above the heading, which may hold totals. */
    void above(Grid.Row row) {
        if (isTotal(row)
                && row.texts().stream().noneMatch(text -> text.endsWith(":"))
                && columns.values.stream().allMatch(k -> Quantities.isNumber(row.cell(k)))) {
            totals.expect(row, true);
        }
        title(row);
    }

    /** Reads the rows, and shows each line to {@code watcher} at once, so that it can refuse a long table early. */
    List<OrderLine> read(List<Grid.Row> rows, Consumer<OrderLine> watcher) {
        long dataRows = rows.stream()
                .filter(row -> !isNote(row) && !isTotal(row))
                .limit(2)
                .count();
        for (Grid.Row row : rows) {
            if (isNote(row)) {
                title(row);
            } else if (dataRows > 0 && (isTotal(row) || (dataRows > 1 && isUnnamed(row)))) {
                totals.expect(row, isTotal(row));
                remarks.leftOut(row);
            } else {
                add(row);
                watcher.accept(lines.get(lines.size() - 1));
            }
        }
        totals.check(remarks);
        return lines;
    }

    /** The cells before the quantities, where a row says what it is. */
    private Stream<String> labels(Grid.Row row) {
        return IntStream.range(0, Math.max(Math.max(label, columns.color) + 1, columns.values.get(0)))
                .mapToObj(row::text)
                .filter(text -> !text.isEmpty());
    }

    private boolean isNote(Grid.Row row) {
        List<Grid.Cell> cells = columns.values.stream()
                .map(row::cell)
                .filter(cell -> !cell.isBlank())
                .toList();
        String name = row.text(label).isEmpty() ? labels(row).findFirst().orElse("") : row.text(label);
        if (labels(row)
                .anyMatch(text -> words.role(text) == Role.RATIO
                        || (text.length() < 30 && words.mentions(text, Role.RATIO) && text.equals(name)))) {
            return true;
        }
        if (isTotal(row)) {
            return cells.isEmpty()
                    && columns.totals.stream().allMatch(k -> row.cell(k).isBlank());
        }
        boolean remark = words.role(name) == Role.OTHER
                || (name.endsWith(":") && words.role(name) != Role.QUANTITY && cells.size() < columns.values.size())
                || (TAGS.contains(words.role(name)) && cells.size() < columns.values.size());
        boolean longRow = columns.size >= 0
                && !columns.colorsAcross
                && !row.text(label).isEmpty()
                && row.texts().size() > 1;
        boolean slip = cells.stream()
                .anyMatch(cell -> Quantities.isNothing(cell)
                        || Quantities.isNumber(cell)
                        || MISTYPED.matcher(cell.text()).matches());
        boolean full = cells.size() == columns.values.size() && !row.text(label).isEmpty();
        boolean zeros = cells.isEmpty()
                && columns.totals.stream().anyMatch(k -> Quantities.isNumber(row.cell(k)))
                && !row.text(label).isEmpty();
        return remark || !(slip || full || zeros || (longRow && SizeNames.isSize(row.text(label))));
    }

    /** "Total", "Subtotal", or either beside a name that the table has had: "Navy total". */
    private boolean isTotal(Grid.Row row) {
        return labels(row)
                .anyMatch(text -> words.role(text) == Role.TOTAL
                        || (words.role(text) == Role.NONE
                                && words.mentions(text, Role.TOTAL)
                                && (text.matches("(?i).*total|sub.*|.*计|.*\\d.*") || isAboutEarlierRow(text))));
    }

    private boolean isAboutEarlierRow(String text) {
        String last = lines.isEmpty() ? "" : lines.get(lines.size() - 1).color();
        return !last.isEmpty() && !last.equals(text) && text.contains(last);
    }

    /** Whether nothing in the row says whose quantities these are. */
    private boolean isUnnamed(Grid.Row row) {
        boolean ownTag = tagColumns.values().stream()
                .anyMatch(k -> !row.cell(k).isBlank() && !row.cell(k).merged());
        boolean nameless = label >= 0
                && (row.cell(label).isBlank()
                        || (words.role(row.text(label)) == Role.QUANTITY
                                && lines.stream().anyMatch(line -> !line.color().isEmpty())));
        return nameless
                && !ownTag
                && (columns.size < 0
                        || columns.color < 0
                        || row.cell(columns.color).isBlank());
    }

    private void add(Grid.Row row) {
        tagColumns.forEach((role, k) -> {
            if (!row.cell(k).isBlank()) {
                tags.put(role, row.text(k));
            }
        });
        String color = row.text(columns.color);
        if (words.role(color) == Role.QUANTITY || words.role(color) == Role.TOTAL) {
            color = "";
        } else if (color.isEmpty() && columns.color >= 0 && !lines.isEmpty()) {
            color = lines.get(lines.size() - 1).color();
            remarks.add("Rows without a color were given the color above them.");
        }
        if (columns.size >= 0 && row.cell(columns.size).isBlank()) {
            throw BadInput.of("%s: the size is missing; fill it in, or label the row Total", row.place(columns.size));
        }
        List<Long> quantities = columns.values.stream()
                .map(k -> Quantities.require(row, k, columns.headings.text(k)))
                .toList();
        lines.add(new OrderLine(
                row,
                columns,
                color.isEmpty() ? tags.getOrDefault(Role.COLOR, "") : color,
                row.text(columns.size),
                Map.copyOf(tags),
                quantities));
    }
}
