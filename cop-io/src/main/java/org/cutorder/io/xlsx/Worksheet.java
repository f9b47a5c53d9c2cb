package org.cutorder.io.xlsx;

import java.math.BigDecimal;
import java.util.List;

/**
 * One sheet of a workbook that is to be written.
 *
 * @param name it is made fit for a tab, and unlike the others
 * @param widths of the columns, in characters
 * @param form whether it is a page to fill in, and not a table under a row of headings
 */
public record Worksheet(String name, List<Integer> widths, List<List<Cell>> rows, boolean form) {
    /** The most that a spreadsheet opens. */
    public static final int MOST_ROWS = 1 << 20;

    /** How a cell is drawn. */
    public enum Look {
        PLAIN,
        BOLD,
        TITLE,
        BOXED,
        /** The heading of boxed cells. */
        SHADED,
        /** A box to write in. */
        ENTRY,
        /** A box to write a name in, which a spreadsheet will keep as it is typed. */
        TEXT_ENTRY
    }

    /**
     * A {@link BigDecimal} or a text, which is never taken for a formula.
     *
     * @param decimals that a number shows
     * @param right whether a text stands to the right, as it does over numbers
     * @param span the columns that it takes
     */
    public record Cell(Object value, Look look, int decimals, boolean right, int span) {
        public static Cell of(String text, Look look) {
            return new Cell(text, look, 0, false, 1);
        }

        public Cell over(int columns) {
            return new Cell(value, look, decimals, right, columns);
        }
    }
}
