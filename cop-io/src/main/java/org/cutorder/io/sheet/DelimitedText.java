package org.cutorder.io.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.cutorder.io.input.BadInput;

/**
 * Splits CSV and its relatives into cells, by the separator that a {@code sep=} line names or that yields most
 * quantities.
 */
public final class DelimitedText {
    private static final String SEPARATORS = ",;\t|，";
    private static final int SAMPLE = 8_000;
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[ ,;]*(?=[\\r\\n])");
    private static final Pattern KEPT_AS_TEXT = Pattern.compile("=\"(.*)\"");

    private DelimitedText() {}

    public static Grid read(String text) {
        if (text.stripLeading().startsWith("<")) {
            throw BadInput.of(
                    "this is HTML or XML, whatever its name says; open it in a spreadsheet and save it as xlsx or CSV");
        }
        Matcher declared = DECLARED.matcher(text);
        boolean named = declared.lookingAt();
        String body = named ? text.substring(declared.end()) : text;
        char separator = named
                ? declared.group(1).charAt(0)
                : likeliestSeparator(body.substring(0, Math.min(body.length(), SAMPLE)));
        Grid.checkSize(
                body.lines().count(),
                0,
                body.chars().filter(character -> character == separator).count());
        List<Grid.Row> rows = new ArrayList<>();
        long number = 0;
        try (CSVParser parser = CSVParser.parse(body, format(separator))) {
            for (CSVRecord record : parser) {
                number = record.getRecordNumber();
                Grid.checkSize(number, record.size(), 0);
                List<Grid.Cell> cells = record.stream().map(DelimitedText::cell).toList();
                if (!cells.stream().allMatch(Grid.Cell::isBlank)) {
                    rows.add(new Grid.Row((int) number, cells));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInput(
                    "row " + (number + 1)
                            + " has a quote (\") that is never closed, or out of place; close or remove it",
                    e);
        }
        return new Grid("", false, rows, List.of());
    }

    private static Grid.Cell cell(String value) {
        Matcher formula = KEPT_AS_TEXT.matcher(value);
        return Grid.Cell.of(formula.matches() ? formula.group(1) : value, null);
    }

    @SuppressWarnings("deprecation") // build() is what Commons CSV has before 1.13
    private static CSVFormat format(char separator) {
        CSVFormat.Builder format =
                CSVFormat.EXCEL.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true);
        try {
            return format.setTrailingData(true).setLenientEof(false).build();
        } catch (NoSuchMethodError before111) {
            // These releases are strict about an open quote anyway, and also refuse text after a closing one.
            return format.build();
        }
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
                    .mapToLong(cell -> Quantities.isNumber(Grid.Cell.of(cell.replace("\"", ""), null)) ? 3 : 1)
                    .sum();
            best = score > most ? separator : best;
            most = Math.max(most, score);
        }
        return best;
    }
}
