package org.cutorder.io.load;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.CellStore;
import org.cutorder.io.sheet.Defusing;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.GridBuilder;
import org.cutorder.json.input.BadInput;

/**
 * Splits CSV and its relatives into cells, by the separator that a {@code sep=} line names or that yields most
 * quantities.
 */
final class DelimitedText {
    private static final String SEPARATORS = ",;\t|，";
    private static final int SAMPLE = 8_000;

    /** The last row is cut short if it has fewer cells than so many before it. */
    private static final int LAST_ROWS = 4;

    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[ ,;]*(?=[\\r\\n])");

    private DelimitedText() {}

    static Grid read(String text) {
        Matcher declared = DECLARED.matcher(text);
        boolean named = declared.lookingAt();
        String body = named ? text.substring(declared.end()) : text;
        char separator = named
                ? declared.group(1).charAt(0)
                : likeliestSeparator(body.substring(0, Math.min(body.length(), SAMPLE)));
        checkWidth(body, separator);
        CellStore store = new CellStore();
        GridBuilder grid = new GridBuilder(store);
        int number = 0;
        Deque<Integer> widths = new ArrayDeque<>();
        try (CSVParser parser = CSVParser.parse(body, format(separator))) {
            for (CSVRecord record : parser) {
                number = (int) record.getRecordNumber();
                if (record.stream().anyMatch(value -> !value.isBlank())) {
                    widths.addFirst(
                            record.size() - (record.get(record.size() - 1).isEmpty() ? 1 : 0));
                }
                if (widths.size() > LAST_ROWS) {
                    widths.removeLast();
                }
                for (int k = 0; k < record.size(); k++) {
                    grid.put(number, k, store.text(Defusing.remove(unwrapped(record.get(k)))));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw BadInput.of(
                            "quote-unclosed",
                            "row {row} has a quote (\") that is never closed, or out of place; close or remove it",
                            number + 1)
                    .from(e);
        }
        boolean cut = widths.size() > 1
                && !body.endsWith("\n")
                && !body.endsWith("\r")
                && widths.stream().skip(1).allMatch(width -> width > widths.element());
        return grid.build("", false).as(new Grid.Text(separator, cut ? widths.element() : Integer.MAX_VALUE));
    }

    /** The text of {@code ="0420"}, by which exporters keep a leading zero. */
    static String unwrapped(String value) {
        return value.length() > 2 && value.startsWith("=\"") && value.endsWith("\"")
                ? value.substring(2, value.length() - 1)
                : value;
    }

    /** The parser holds a whole line's cells at once. */
    private static void checkWidth(String text, char separator) {
        int cells = 0;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            cells = letter == '\n' || letter == '\r' ? 0 : letter == separator ? cells + 1 : cells;
            if (cells > GridBuilder.MOST_COLUMNS) {
                throw BadInput.of(
                        "too-many-columns",
                        "a line is over the limit of {limit:,} columns; remove those that are not needed",
                        GridBuilder.MOST_COLUMNS);
            }
        }
    }

    private static CSVFormat format(char separator) {
        return CSVFormat.EXCEL
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setLenientEof(false)
                .get();
    }

    private static char likeliestSeparator(String sample) {
        char best = ',';
        long most = 0;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            char separator = SEPARATORS.charAt(i);
            long score = sample.lines()
                    .map(line -> line.split(Pattern.quote(String.valueOf(separator)), -1))
                    .filter(cells -> cells.length > 1)
                    .flatMap(Arrays::stream)
                    .mapToLong(cell -> Cell.of(cell.replace("\"", "")).isNumber() ? 3 : 1)
                    .sum();
            // Where they do as well, as in "M1;4,62", the comma is the decimal mark.
            best = score > most || (score == most && score > 0 && best == ',') ? separator : best;
            most = Math.max(most, score);
        }
        return best;
    }
}
