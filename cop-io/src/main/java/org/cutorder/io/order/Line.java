package org.cutorder.io.order;

import java.util.List;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.words.Names;
import org.jspecify.annotations.Nullable;

/**
 * A row of quantities, with what it and the rows above say of them. A text is empty where nothing does.
 *
 * @param variant the second dimension of its sizes
 * @param kept whether the mapping lets it be read
 * @param ratio the last row of ratios above it
 */
public record Line(
        Layout layout,
        Row row,
        String color,
        String size,
        String variant,
        String style,
        String fabric,
        String delivery,
        boolean kept,
        @Nullable Row ratio) {

    /** The figures in its quantity columns, with 0 for what is not a count. */
    public long[] written() {
        return layout.written(row);
    }

    /** The same for lines that order the same garments for the same purchase order. */
    public List<String> key() {
        return List.of(Names.key(color), Names.key(size), variant, style, fabric, Names.key(delivery));
    }
}
