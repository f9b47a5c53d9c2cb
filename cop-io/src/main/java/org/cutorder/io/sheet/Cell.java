package org.cutorder.io.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One cell. A large sheet has millions, so a workbook's number is kept as a double and shown only on demand. */
public final class Cell {
    /** What a cell holds. */
    public enum Kind {
        /** Nothing, or a dash. */
        NOTHING,
        /** A whole number, 0 or more. */
        COUNT,
        /** Any other number. */
        NUMBER,
        DATE,
        TEXT
    }

    /** How a workbook shows its numbers. */
    public interface Format {
        String show(double value);

        /**
         * What a number in this format is: a date, a text such as a percentage or a size, a measure, or a count if it
         * is whole.
         */
        Kind kind(double value);

        /** The text that it puts after a number, such as "yds". */
        default String suffix() {
            return "";
        }
    }

    public static final Cell BLANK = new Cell("", "", null, 0, Kind.NOTHING, false);

    /** A formula whose value is not known. No reader takes it for 0. */
    public static final Cell UNCALCULATED = new Cell("=…", "=…", null, Double.NaN, Kind.TEXT, false);

    private static final MathContext EXCEL_DIGITS = new MathContext(15);
    private static final Pattern INVISIBLE = Pattern.compile("[\\uFEFF\\u200B\\u200E\\u200F]");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    private static final Pattern LINES_OF_FIGURES = Pattern.compile("\\s*[\\d.,]+(?: *[\\t\\v]\\s*[\\d.,]+){1,50}\\s*");
    private static final Pattern DOZENS = Pattern.compile("(?i)(?:dzn?|doz|dozen)s?\\.?");
    private static final Pattern IN_DOZENS = Pattern.compile("(\\d{1,7}(?:[.,]\\d\\d?)?) ?" + DOZENS);
    private static final int DOZEN = 12;

    private final String text;

    /** The text before its spacing was tidied. */
    private final String raw;

    private final @Nullable Format format;
    private final double value;
    private final Kind kind;
    private final boolean merged;

    private Cell(String text, String raw, @Nullable Format format, double value, Kind kind, boolean merged) {
        this.raw = raw;
        this.text = text;
        this.format = format;
        this.value = value;
        this.kind = kind;
        this.merged = merged;
    }

    /** A cell of text, which may spell a number or a date. */
    public static Cell of(String raw) {
        // A line break is no thousands mark.
        String text = isClean(raw)
                ? raw
                : LINES_OF_FIGURES.matcher(raw).matches()
                        ? SPACES.matcher(raw.strip()).replaceAll(" / ")
                        : Normalizer.normalize(
                                SPACES.matcher(INVISIBLE.matcher(raw).replaceAll(""))
                                        .replaceAll(" ")
                                        .strip(),
                                Normalizer.Form.NFC);
        if (text.isEmpty()) {
            return BLANK;
        }
        Matcher dozens = Character.isDigit(text.charAt(0)) && !Character.isDigit(text.charAt(text.length() - 1))
                ? IN_DOZENS.matcher(text)
                : null;
        long count = dozens != null && dozens.matches()
                ? whole(DOZEN * Double.parseDouble(dozens.group(1).replace(',', '.')))
                : Numerals.count(text);
        return new Cell(
                text,
                text.equals(raw) ? text : raw,
                null,
                (double) count,
                count >= 0 ? Kind.COUNT : Numerals.kind(text),
                false);
    }

    /**
     * Excel keeps 15 digits, so 110.00000000000001 from 100 × 1.1 is the 110 that it shows. It is −1 if it is no count.
     */
    private static long whole(double number) {
        double whole = Math.rint(number);
        return whole >= 0 && Math.abs(number - whole) <= whole * 5e-15 ? (long) whole : -1;
    }

    /** A number that a workbook holds as such. */
    public static Cell of(double number, Format format) {
        if (!Double.isFinite(number)) {
            return of("#NUM!");
        }
        Kind kind = format.kind(number);
        boolean count = kind == Kind.COUNT && whole(number * factor(format)) >= 0;
        return new Cell(
                "",
                "",
                format,
                count && factor(format) == 1 ? Math.rint(number) : number,
                kind == Kind.COUNT && !count ? Kind.NUMBER : kind,
                false);
    }

    /** Most texts are ASCII with single spaces, and need none of the slower cleaning. */
    private static boolean isClean(String text) {
        char previous = ' ';
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter < ' ' || letter > '~' || (letter == ' ' && previous == ' ')) {
                return false;
            }
            previous = letter;
        }
        return previous != ' ';
    }

    /** This cell as it is repeated in the rest of a merged range. */
    Cell repeated() {
        return new Cell(text, raw, format, value, kind, true);
    }

    /** What the cell shows. */
    public String text() {
        return format == null ? text : format.show(value);
    }

    /** What the cell holds, to the last space. */
    public String raw() {
        return format == null ? raw : text();
    }

    public Kind kind() {
        return kind;
    }

    public boolean isFormula() {
        return Double.isNaN(value);
    }

    /** What its number format puts after it, such as "yds". */
    public String suffix() {
        return format == null ? "" : format.suffix();
    }

    /** Whether it says itself that it is in dozens. Its {@link #count} is in garments all the same. */
    public boolean isInDozens() {
        return factor(format) == DOZEN
                || (kind == Kind.COUNT && IN_DOZENS.matcher(text).matches());
    }

    private static int factor(@Nullable Format format) {
        return format != null
                        && !format.suffix().isEmpty()
                        && DOZENS.matcher(format.suffix()).matches()
                ? DOZEN
                : 1;
    }

    /** Whether it repeats the first cell of a merged range. */
    public boolean merged() {
        return merged;
    }

    public boolean isBlank() {
        return format == null && text.isEmpty();
    }

    /** Whether it holds something that is not merged from another cell. */
    public boolean isOwn() {
        return !isBlank() && !merged;
    }

    public boolean isNumber() {
        return kind == Kind.COUNT || kind == Kind.NUMBER;
    }

    /** The whole number in the cell, 0 for nothing, or −1 if it holds something else. */
    public long count() {
        return kind == Kind.COUNT
                ? (long) Math.min(Math.rint(value * factor(format)), Integer.MAX_VALUE)
                : kind == Kind.NOTHING ? 0 : -1;
    }

    /** The number that a workbook holds for the cell, a date's serial number too; NaN for text. */
    public double stored() {
        return format == null ? Double.NaN : value;
    }

    /** The figure of a cell that a workbook holds as a number, to Excel's 15 digits. */
    public Optional<BigDecimal> exact() {
        return format != null && (isNumber() || !format.suffix().isEmpty())
                ? Optional.of(new BigDecimal(BigDecimal.valueOf(value)
                        .round(EXCEL_DIGITS)
                        .stripTrailingZeros()
                        .toPlainString()))
                : Optional.empty();
    }

    boolean holds(double number, Format shown) {
        return shown.equals(format) && value == number;
    }
}
