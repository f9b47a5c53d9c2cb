package org.cutorder.io.order.guess;

import java.util.IdentityHashMap;
import java.util.List;
import org.cutorder.io.mapping.Table;
import org.cutorder.io.order.Line;
import org.cutorder.io.order.Lines;
import org.cutorder.io.table.Area;
import org.cutorder.io.table.Block;
import org.cutorder.io.table.Remarks;

/** Keeps each area's lines for as long as its table stays the same, since a guess asks for them at every step. */
final class LineCache {
    private record Entry(Table table, Lines sorted) {}

    private final IdentityHashMap<Area, Entry> entries = new IdentityHashMap<>();

    List<Line> of(Block block) {
        return sorted(block).lines;
    }

    Lines sorted(Block block) {
        Entry entry = entries.get(block.area());
        if (entry == null || !entry.table().equals(block.table())) {
            entries.remove(block.area());
            entry = new Entry(block.table(), new Lines(List.of(block), new Remarks()));
            entries.put(block.area(), entry);
        }
        return entry.sorted();
    }
}
