package org.cutorder.io.sheet;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cutorder.api.Notice;
import org.cutorder.json.input.BadInput;

/**
 * The rows of a sheet or text file that are not blank.
 *
 * @param name empty for a text file
 * @param marks by the numbers of the rows that have each
 * @param hiddenColumns counted from 0
 */
public record Grid(
        String name, boolean hidden, List<Row> rows, Map<Mark, BitSet> marks, BitSet hiddenColumns, Text text) {
    /** The ways in which an author says that a row does not count. */
    public enum Mark {
        HIDDEN,
        STRUCK;

        public String words() {
            return this == HIDDEN ? "hidden" : "struck through";
        }
    }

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
        return new Grid(name, hidden, others, marks, hiddenColumns, text);
    }

    public Grid as(Text form) {
        return new Grid(name, hidden, rows, marks, hiddenColumns, form);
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

    public boolean has(Mark mark, Row row) {
        BitSet marked = marks.get(mark);
        return marked != null && marked.get(row.number());
    }

    public boolean isMarked(Row row) {
        return Stream.of(Mark.values()).anyMatch(mark -> has(mark, row));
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
