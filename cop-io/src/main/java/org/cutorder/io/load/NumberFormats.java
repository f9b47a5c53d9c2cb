package org.cutorder.io.load;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.format.CellFormat;
import org.apache.poi.ss.usermodel.DateUtil;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.words.SizeNames;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.UnitNames;
import org.cutorder.io.words.Words;
import org.jspecify.annotations.Nullable;

/** The ways in which one workbook shows its numbers. */
final class NumberFormats {
    /** Literal text, colours, locales and escaped or padding characters, none of which says what a number is. */
    private static final Pattern DECORATION =
            Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].|(?i:general|g/\\p{L}+|standard)");

    private static final Pattern DATE_LETTERS = Pattern.compile("(?i)[ymdhs]");
    /** Colours, conditions, currencies and padding, none of which belongs to a name. */
    private static final Pattern LAYOUT = Pattern.compile("\\[[^\\]]*\\]|[_*].");

    /** What stands before and after the digits of a format, once its quotes are gone. */
    private static final Pattern AROUND = Pattern.compile("([^0#?]*).*?([^0#?]*)");

    private static final Pattern PLAIN = Pattern.compile("[ (]*[#?,]*0?(?:\\.[0#?]*)?,*(?:[Ee][+-]0+)?[ )]*");
    private static final Pattern LONE_POINT = Pattern.compile("(?<=\\d)\\.(?!\\d)");
    private static final int LONGEST_CODE = 100;
    private static final int LONGEST_OF_A_SIZE = 6;
    private static final Map<Integer, String> BUILT_IN = Map.of(9, "0%", 10, "0%", 12, "# ?/?", 13, "# ??/??");
    private static final int LAST_DAY = 2_958_465;

    private final boolean from1904;
    private final Map<String, Cell.Format> formats = new HashMap<>();

    /** Shows a number as its digits, without the rounding and thousands marks that would hide or change it. */
    private record Digits() implements Cell.Format {
        @Override
        public String show(double value) {
            return value == Math.rint(value) && Math.abs(value) < 1e15
                    ? Long.toString((long) value)
                    : BigDecimal.valueOf(value)
                            .round(new MathContext(15))
                            .stripTrailingZeros()
                            .toPlainString();
        }

        @Override
        public Cell.Kind kind(double value) {
            return Cell.Kind.COUNT;
        }
    }

    /**
     * Shows a number as a spreadsheet does, with the text, zeros or fraction of its format: 3M, R-0001, 0420, 5/6.
     *
     * @param named whether letters stand before the number
     */
    private record Shown(CellFormat format, String suffix, boolean named) implements Cell.Format {
        @Override
        public String show(double value) {
            try {
                String text = Cell.of(
                                LONE_POINT.matcher(format.apply(value).text).replaceAll(""))
                        .text();
                return text.chars().anyMatch(Character::isDigit) ? text : new Digits().show(value);
            } catch (RuntimeException unsupported) {
                return new Digits().show(value);
            }
        }

        @Override
        public Cell.Kind kind(double value) {
            if (named || (suffix.length() <= LONGEST_OF_A_SIZE && SizeNames.isClearlySize(show(value)))) {
                return Cell.Kind.TEXT;
            }
            return !suffix.isEmpty()
                            && (UnitNames.in(suffix).isPresent()
                                    || Words.of(suffix).has(Term.WEIGHT))
                    ? Cell.Kind.NUMBER
                    : Cell.Kind.COUNT;
        }
    }

    private record Percent() implements Cell.Format {
        @Override
        public String show(double value) {
            return BigDecimal.valueOf(value)
                            .movePointRight(2)
                            .round(new MathContext(6))
                            .stripTrailingZeros()
                            .toPlainString()
                    + "%";
        }

        @Override
        public Cell.Kind kind(double value) {
            return Cell.Kind.TEXT;
        }
    }

    private record Day(boolean from1904) implements Cell.Format {
        @Override
        public String show(double value) {
            return value < 0 || value > LAST_DAY
                    ? "#DATE!"
                    : DateUtil.getLocalDateTime(value, from1904).toLocalDate().toString();
        }

        @Override
        public Cell.Kind kind(double value) {
            return Cell.Kind.DATE;
        }
    }

    NumberFormats(boolean from1904) {
        this.from1904 = from1904;
    }

    Cell.Format general() {
        return of(0, "General");
    }

    /** The format with this number, and with this code if the workbook spells it out. */
    Cell.Format of(int id, @Nullable String code) {
        // Those from 27 on are built into the East Asian and Thai editions of Excel.
        boolean date = (id >= 14 && id <= 22)
                || (id >= 27 && id <= 36)
                || (id >= 45 && id <= 47)
                || (id >= 50 && id <= 58)
                || (id >= 71 && id <= 81);
        boolean builtIn = code == null || code.startsWith("reserved-");
        return formats.computeIfAbsent(
                code == null || builtIn ? (date ? "d" : BUILT_IN.getOrDefault(id, "General")) : code, this::parse);
    }

    private Cell.Format parse(String code) {
        String bare = DECORATION.matcher(code).replaceAll("");
        if (DATE_LETTERS.matcher(bare).find() && !bare.contains("#") && !bare.matches("(?s)[^sS]*0.*")) {
            return new Day(from1904);
        }
        return bare.contains("%") ? new Percent() : code.length() > LONGEST_CODE ? new Digits() : shown(code);
    }

    /** Only the section for numbers above 0 counts. Money and plain numbers show as their digits. */
    private static Cell.Format shown(String code) {
        String section = LAYOUT.matcher(code.split(";", -1)[0])
                .replaceAll("")
                .replaceAll("(?i)general|standard", "0.##########");
        String shape = section.replaceAll("[\"\\\\]", "");
        Matcher around = AROUND.matcher(shape);
        if (!shape.matches(".*[0#?].*")
                || PLAIN.matcher(shape.replaceAll("[\\p{Sc} ]", "")).matches()
                || !around.matches()
                || Words.of(around.group(1) + " " + around.group(2)).has(Term.MONEY)) {
            return new Digits();
        }
        try {
            return new Shown(
                    CellFormat.getInstance(Locale.US, section),
                    around.group(2).strip(),
                    around.group(1).chars().anyMatch(Character::isLetter));
        } catch (RuntimeException unsupported) {
            return new Digits();
        }
    }
}
