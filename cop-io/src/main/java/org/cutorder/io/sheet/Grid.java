package org.cutorder.io.sheet;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import org.cutorder.io.input.BadInput;
import org.jspecify.annotations.Nullable;

/** The rows of a sheet or text file that are not blank. */
public record Grid(String name, boolean hidden, List<Row> rows, List<String> warnings) {
    static final int MOST_ROWS = 100_000;
    static final int MOST_COLUMNS = 1_000;
    static final int MOST_CELLS = 1_000_000;

    /**
     * One cell.
     *
     * @param text what the cell shows
     * @param number its value, if a workbook holds it as a number
     * @param merged whether it repeats the first cell of a merged range
     */
    public record Cell(String text, @Nullable BigDecimal number, boolean merged) {
        static final Cell BLANK = new Cell("", null, false);

        private static final Pattern INVISIBLE = Pattern.compile("[\\uFEFF\\u200B\\u200E\\u200F]");
        private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

        static Cell of(String raw, @Nullable BigDecimal number) {
            if (!raw.isEmpty() && isPlain(raw)) {
                return new Cell(raw, number, false);
            }
            String text = SPACES.matcher(INVISIBLE.matcher(raw).replaceAll(""))
                    .replaceAll(" ")
                    .strip();
            return text.isEmpty() && number == null
                    ? BLANK
                    : new Cell(Normalizer.normalize(text, Normalizer.Form.NFC), number, false);
        }

        public boolean isBlank() {
            return text.isEmpty() && number == null;
        }
    }

    /** One row, with its number as a spreadsheet shows it. */
    public record Row(int number, List<Cell> cells) {
        public Cell cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : Cell.BLANK;
        }

        public String text(int column) {
            return cell(column).text();
        }

        public List<String> texts() {
            return cells.stream()
                    .map(Cell::text)
                    .filter(text -> !text.isEmpty())
                    .toList();
        }

        public String place(int column) {
            return "row " + number + ", column " + letters(column);
        }
    }

    /** Whether a text is ASCII letters and digits alone. Most cells are, and need none of the slower cleaning. */
    public static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80 || !Character.isLetterOrDigit(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    static void checkSize(long rows, long columns, long cells) {
        if (rows > MOST_ROWS || columns > MOST_COLUMNS || cells > MOST_CELLS) {
            throw BadInput.of(
                    "the table is over the limit of %,d rows, %,d columns or %,d cells; remove what does not belong to the order",
                    MOST_ROWS, MOST_COLUMNS, MOST_CELLS);
        }
    }
}
