package org.cutorder.io.table;

import org.cutorder.io.mapping.Column;
import org.cutorder.io.mapping.Table;

/** An area of a sheet, and how it is read. */
public record Block(Area area, Table table) {
    public Block with(Table other) {
        return new Block(area, other);
    }

    public Block with(Column column) {
        return with(table.with(column));
    }
}
