package org.cutorder.io.table;

import java.util.List;
import java.util.Map;
import org.cutorder.io.sheet.Grid;

/**
 * One row of an order's table.
 *
 * @param color its colour; empty if it has none of its own
 * @param size its size; empty if the headings give the sizes
 * @param tags the style, fabric and purchase order that it belongs to, as far as the sheet says
 * @param quantities one for each of the table's value columns
 */
record OrderLine(
        Grid.Row row, ColumnRoles columns, String color, String size, Map<Role, String> tags, List<Long> quantities) {
    String tag(Role role) {
        return tags.getOrDefault(role, "");
    }

    long sum() {
        return quantities.stream().mapToLong(Long::longValue).sum();
    }
}
