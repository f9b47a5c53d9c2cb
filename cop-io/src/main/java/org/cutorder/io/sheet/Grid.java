package org.cutorder.io.sheet;

import java.util.BitSet;
import java.util.List;
import org.cutorder.api.Notice;
import org.cutorder.json.input.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a sheet or text file that are not blank.
 *
 * @param name empty for a text file
 * @param hiddenRows by their numbers
 * @param hiddenColumns counted from 0
 * @param fault why the sheet could not be read, in which case it has no rows
 */
public record Grid(
        String name,
        boolean hidden,
        List<Row> rows,
        BitSet hiddenRows,
        BitSet hiddenColumns,
        @Nullable Notice fault,
        Text text) {
    /**
     * How a text file was written.
     *
     * @param cutAt the cells of its last row, if no line break ends it and those before it all have more; otherwise
     *     {@link Integer#MAX_VALUE}
     */
    public record Text(char separator, int cutAt) {
        /** Of a sheet that is no text. */
        public static final Text NONE = new Text(' ', Integer.MAX_VALUE);
    }

    public Grid withRows(List<Row> others) {
        return new Grid(name, hidden, others, hiddenRows, hiddenColumns, fault, text);
    }

    public Grid as(Text form) {
        return new Grid(name, hidden, rows, hiddenRows, hiddenColumns, fault, form);
    }

    /** The rows under one. */
    public List<Row> below(Row row) {
        return rows.subList(indexOf(row.number() + 1), rows.size());
    }

    /** The refusal of a text that ends inside its last row. */
    public BadInput cutOff() {
        return BadInput.of(
                "last-row-short",
                "the file ends in the middle of row {row}, so it seems to be cut off; get it again, or if it is whole, fill in the rest of that row",
                rows.get(rows.size() - 1).number());
    }

    /** Refuses a text that ends before a column of its last row. */
    public void checkReaches(int column) {
        if (column >= text.cutAt()) {
            throw cutOff();
        }
    }

    /** A sheet that could not be read. That matters only if it is the one that is wanted. */
    public static Grid unreadable(String name, boolean hidden, Notice fault) {
        return new Grid(name, hidden, List.of(), new BitSet(), new BitSet(), fault, Text.NONE);
    }

    /** What a message puts before a row's number. */
    public Notice locate(Notice notice) {
        if (name.isEmpty()) {
            return notice;
        }
        String sheet = name.matches("\\w+") ? name : "'" + name.replace("'", "''") + "'";
        // A path from the API points into a problem, which this sheet is not.
        String cell = notice.path().startsWith("/") ? "" : notice.path();
        return notice.after("sheet {sheet:q}, ", name).at(sheet + "!" + cell);
    }

    /** The index of the first row whose number is this or more. */
    public int indexOf(int number) {
        return indexOf(rows, number);
    }

    static int indexOf(List<Row> rows, int number) {
        int low = 0;
        int high = rows.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (rows.get(middle).number() < number) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
