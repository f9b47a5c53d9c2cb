package org.cutorder.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.mapping.Detail;
import org.cutorder.io.mapping.Table;
import org.cutorder.io.words.Names;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.Messages;

/**
 * Fits a mapping's table to a heading on a sheet. A buyer's next file seldom has the same sizes in the same columns, so
 * columns are found by their headings, and a new column with figures is never passed over in silence.
 */
final class TableFit {
    private final Table table;

    /** The columns that the table cannot do without. */
    private final List<Column> needed;

    TableFit(Table table) {
        this.table = table;
        List<Column> headed = table.columns().stream()
                .filter(column -> !key(column).isEmpty())
                .toList();
        List<Column> fixed =
                headed.stream().filter(column -> !isOptional(column)).toList();
        needed = fixed.isEmpty()
                ? headed.stream()
                        .filter(column -> column.role() == Role.QUANTITY)
                        .toList()
                : fixed;
    }

    /** A size or colour that a column stands for may be missing from another order, and so may what is only checked. */
    private static boolean isOptional(Column column) {
        boolean named =
                column.details().containsKey(Detail.SIZE) || column.details().containsKey(Detail.COLOR);
        return !column.filters() && (named || column.role() == Role.IGNORE || column.role() == Role.TOTAL);
    }

    private static String key(Column column) {
        return column.heading() == null ? "" : Names.unspaced(column.heading());
    }

    /** Whether the table names no headings to be found by. */
    boolean isByPlace() {
        return needed.isEmpty();
    }

    /** Whether every column has its heading in its place. */
    boolean isExact(Heading heading) {
        return table.columns().stream()
                .allMatch(column ->
                        column.heading() == null || heading.text(column.index()).equalsIgnoreCase(column.heading()));
    }

    /** Whether the heading has the columns that are needed, wherever they stand. */
    boolean isNear(Heading heading) {
        Set<String> keys = IntStream.range(0, heading.width())
                .mapToObj(k -> Names.unspaced(heading.text(k)))
                .collect(Collectors.toSet());
        long found =
                needed.stream().filter(column -> keys.contains(key(column))).count();
        return found == needed.size() || (isOptional(needed.get(0)) && 2 * found > needed.size());
    }

    String missing() {
        return Messages.listed(needed.stream()
                .map(column -> Messages.quote(String.valueOf(column.heading())))
                .distinct()
                .toList());
    }

    /** The table with its columns where the area has them, and with the area's other columns of figures added. */
    Table bind(Area area, Subject<?> subject, Remarks remarks) {
        Heading heading = area.heading();
        List<Column> columns = new ArrayList<>(isByPlace() || isExact(heading) ? table.columns() : moved(area));
        Set<Integer> known = columns.stream().map(Column::index).collect(Collectors.toSet());
        for (int k : area.columns().filter(column -> !known.contains(column)).toArray()) {
            Column other = Column.of(k, heading.text(k), Role.IGNORE);
            if (area.body().stream().noneMatch(row -> row.cell(k).isOwn())) {
                continue;
            }
            if (isByPlace() || !table.range().isOpen()) {
                if (area.body().stream().anyMatch(row -> row.cell(k).count() > 0)) {
                    remarks.leftOut(other.quoted());
                }
                continue;
            }
            Column adopted = area.body().stream().noneMatch(row -> row.cell(k).isNumber())
                    ? other
                    : subject.adopt(table, heading, k);
            columns.add(adopted == null ? other.as(Role.UNDECIDED) : adopted);
            if (adopted != null) {
                remarks.add(
                        "column-not-mapped",
                        "The mapping does not have {place}, which was "
                                + (adopted.role() == Role.IGNORE ? "left out." : "read like those beside it."),
                        other.place());
            }
        }
        return table.withColumns(columns);
    }

    /** Equal headings are matched from left to right. A column without one stays beside its left neighbour. */
    private List<Column> moved(Area area) {
        Map<Integer, Integer> places = new HashMap<>();
        List<Column> columns = new ArrayList<>();
        int shift = 0;
        for (Column column : table.columns()) {
            int beside = column.index() + shift;
            IntStream candidates = key(column).isEmpty() ? IntStream.of(beside).filter(k -> k >= 0) : area.columns();
            int place = places.getOrDefault(
                    column.index(),
                    candidates
                            .filter(k -> !places.containsValue(k)
                                    && (column.heading() == null
                                            || Names.unspaced(area.heading().text(k))
                                                    .equals(key(column))))
                            .findFirst()
                            .orElse(-1));
            if (place >= 0) {
                places.put(column.index(), place);
                columns.add(column.at(place));
                shift = place - column.index();
            } else if (!isOptional(column)) {
                throw BadInput.of(
                        "column-missing",
                        "row {row} lacks the mapping's {place}; correct the mapping",
                        area.top(),
                        column.place());
            }
        }
        return columns;
    }
}
