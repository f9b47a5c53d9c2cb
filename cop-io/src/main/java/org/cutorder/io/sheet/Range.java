package org.cutorder.io.sheet;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutorder.json.input.BadInput;

/**
 * A rectangle of cells, as in {@code A4:F9}, or {@code A4:F} for one that is open at the bottom.
 *
 * @param top its first row, counted from 1
 * @param left its first column, counted from 0
 * @param bottom its last row, or {@link #OPEN}
 * @param right its last column
 */
public record Range(int top, int left, int bottom, int right) {
    public static final int OPEN = Integer.MAX_VALUE;

    private static final Pattern TEXT = Pattern.compile("([A-Z]{1,3})([1-9]\\d{0,7}):([A-Z]{1,3})([1-9]\\d{0,7})?");

    /** The range that a user has written. */
    public static Range of(String text) {
        return find(text)
                .orElseThrow(
                        () -> BadInput.of("range-wrong", "{range:q} is not a range; write it as A4:F9 or A4:F", text));
    }

    /** The range that a text spells, if it spells one. */
    public static Optional<Range> find(String text) {
        Matcher parts = TEXT.matcher(text.strip().replace("$", "").toUpperCase(Locale.ROOT));
        return Optional.of(parts)
                .filter(Matcher::matches)
                .map(found -> new Range(
                        Integer.parseInt(found.group(2)),
                        Row.column(found.group(1)),
                        found.group(4) == null ? OPEN : Integer.parseInt(found.group(4)),
                        Row.column(found.group(3))))
                .filter(range -> range.top <= range.bottom && range.left <= range.right);
    }

    public boolean isOpen() {
        return bottom == OPEN;
    }

    public Range downTo(int row) {
        return new Range(top, left, row, right);
    }

    @Override
    public String toString() {
        return Row.letters(left) + top + ":" + Row.letters(right) + (isOpen() ? "" : bottom);
    }
}
