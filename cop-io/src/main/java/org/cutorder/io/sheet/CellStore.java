package org.cutorder.io.sheet;

import java.util.Arrays;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.FileInput;

/**
 * Makes the cells of one file, and refuses the file before they fill a heap of 256 MB. Equal cells are mostly shared,
 * so the limit is on an estimate of their bytes, which is about 4 for a repeated cell and 40 to 100 for a new one.
 */
public final class CellStore {
    private static final long MOST_BYTES = 128L * FileInput.MEGABYTE;
    private static final int CELL_BYTES = 40;
    private static final int STRING_BYTES = 48;
    private static final int REMEMBERED = 1 << 16;

    private final Cell[] texts = new Cell[REMEMBERED];
    private final Cell[] numbers = new Cell[REMEMBERED];
    private long bytes;

    public CellStore() {
        Arrays.fill(texts, Cell.BLANK);
        Arrays.fill(numbers, Cell.BLANK);
    }

    private static int place(int hash) {
        return (hash * 0x9E3779B9) >>> 16;
    }

    public Cell text(String text) {
        int place = place(text.hashCode());
        if (!texts[place].raw().equals(text)) {
            charge(CELL_BYTES + STRING_BYTES + 2L * text.length());
            texts[place] = Cell.of(text);
        }
        return texts[place];
    }

    public Cell number(double value, Cell.Format format) {
        int hash = Double.hashCode(value);
        int place = place((hash ^ (hash >>> 13)) + format.hashCode());
        if (!numbers[place].holds(value, format)) {
            charge(CELL_BYTES);
            numbers[place] = Cell.of(value, format);
        }
        return numbers[place];
    }

    /** Counts memory that reading the file keeps. */
    public void charge(long more) {
        bytes += more;
        if (bytes > MOST_BYTES) {
            throw BadInput.of(
                    "too-many-cells",
                    "its cells are over the limit of {megabytes} MB in memory; copy the rows and columns that are needed to a new file",
                    MOST_BYTES / FileInput.MEGABYTE);
        }
    }
}
