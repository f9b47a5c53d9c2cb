package org.cutorder.io.load;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.cutorder.io.sheet.Cell;
import org.jspecify.annotations.Nullable;

/** The ways in which one workbook shows its numbers. */
final class NumberFormats {
    /** Literal text, colours, locales and escaped or padding characters, none of which says what a number is. */
    private static final Pattern DECORATION =
            Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].|(?i:general|g/\\p{L}+|standard)");

    private static final Pattern DATE_LETTERS = Pattern.compile("(?i)[ymdhs]");
    private static final Pattern PADDED = Pattern.compile("0{2,20}|0+(?:\\\\?-0+)+");
    private static final int LAST_DAY = 2_958_465;

    private final boolean from1904;
    private final Map<String, Cell.Format> formats = new HashMap<>();

    /** Shows a number as its digits, without the rounding and thousands marks that would hide or change it. */
    private record Digits(String pattern) implements Cell.Format {
        @Override
        public String show(double value) {
            String digits = value == Math.rint(value) && Math.abs(value) < 1e15
                    ? Long.toString((long) value)
                    : BigDecimal.valueOf(value)
                            .round(new MathContext(15))
                            .stripTrailingZeros()
                            .toPlainString();
            if (pattern.isEmpty() || !digits.chars().allMatch(Character::isDigit)) {
                return digits;
            }
            StringBuilder code = new StringBuilder(digits);
            for (int place = 1; place <= pattern.length(); place++) {
                char letter = pattern.charAt(pattern.length() - place);
                if (letter == '-' || code.length() < place) {
                    code.insert(code.length() - place + 1, letter);
                }
            }
            return code.toString();
        }

        @Override
        public Cell.Kind kind() {
            return Cell.Kind.NUMBER;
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
        public Cell.Kind kind() {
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
        public Cell.Kind kind() {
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
                code == null || builtIn ? (date ? "d" : id == 9 || id == 10 ? "0%" : "General") : code, this::parse);
    }

    private Cell.Format parse(String code) {
        String bare = DECORATION.matcher(code).replaceAll("");
        if (DATE_LETTERS.matcher(bare).find() && !bare.contains("#") && !bare.matches("(?s)[^sS]*0.*")) {
            return new Day(from1904);
        }
        return bare.contains("%")
                ? new Percent()
                : new Digits(code.length() < 40 && PADDED.matcher(code).matches() ? code.replace("\\", "") : "");
    }
}
