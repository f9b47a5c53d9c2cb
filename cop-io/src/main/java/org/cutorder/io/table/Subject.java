package org.cutorder.io.table;

import java.util.List;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.mapping.Mapping;
import org.cutorder.io.mapping.Table;
import org.cutorder.io.sheet.Grid;
import org.jspecify.annotations.Nullable;

/**
 * What a kind of sheet is read for, an order or a list of rolls: the parts of reading that differ between them.
 *
 * @param <T> what is read
 */
public interface Subject<T> {

    /** What the sheet should hold, as in "an order". */
    String name();

    /** Says that no table was found, and what one looks like. */
    String notFound();

    /** The headings on a sheet from the top down, those of tables about other things too. */
    List<Heading> headings(Grid grid);

    /** Of the areas under some headings, those that hold what is wanted, with their columns' roles. */
    List<Block> tables(List<Area> areas, Pointers pointers, Doubts doubts, Remarks remarks);

    /** How to read a column with figures that a saved table does not have; null if only the user can say. */
    @Nullable
    Column adopt(Table table, Heading heading, int column);

    T read(List<Block> blocks, Mapping mapping, Remarks remarks);

    /** A table that a mapping has found, with the user's word on the rows that are in doubt in this file. */
    default Block settle(Block block, Doubts doubts) {
        return block;
    }
}
