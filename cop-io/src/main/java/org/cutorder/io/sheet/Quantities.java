package org.cutorder.io.sheet;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutorder.api.Limits;
import org.cutorder.io.input.BadInput;
import org.cutorder.io.input.Messages;

/** Reads a cell as a number of garments, whatever its thousands mark. */
public final class Quantities {
    private static final int LONGEST = 32;
    private static final Pattern NOTHING = Pattern.compile("[-–—−/]{0,3}");
    private static final Pattern UNIT = Pattern.compile("(?i)^['+]| ?(pcs?\\.?|pieces|件)$");
    private static final Pattern GROUPED =
            Pattern.compile("([1-9]\\d{0,2}([,. '’])(?:\\d{2,3}\\2)*\\d{3})(?:(?!\\2)[.,]0+)?");
    private static final Pattern PLAIN = Pattern.compile("(\\d+)(?:[.,]0*)?");
    private static final Pattern ANY_NUMBER = Pattern.compile("[-(]?\\d[\\d,. '’]*(?:[Ee][+-]\\d+)?\\)?");
    private static final Pattern ROUND_THOUSANDS = Pattern.compile("\\d+\\.000");

    private Quantities() {}

    private static String bare(Grid.Cell cell) {
        return cell.text().length() > LONGEST
                ? "?"
                : UNIT.matcher(Normalizer.normalize(cell.text(), Normalizer.Form.NFKC))
                        .replaceAll("");
    }

    private static boolean isDigits(String text) {
        boolean digits = !text.isEmpty() && text.length() <= 9;
        for (int i = 0; i < text.length() && digits; i++) {
            digits = text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        return digits;
    }

    /** Whether the cell is blank or a dash, which both mean none. */
    public static boolean isNothing(Grid.Cell cell) {
        return cell.number() == null
                && !isDigits(cell.text())
                && NOTHING.matcher(cell.text()).matches();
    }

    /** Whether the cell holds any number, whole or not. */
    public static boolean isNumber(Grid.Cell cell) {
        String text = cell.text();
        return cell.number() != null
                || isDigits(text)
                || (!text.isEmpty()
                        && !Character.isLetter(text.charAt(0))
                        && ANY_NUMBER.matcher(bare(cell)).matches());
    }

    /** Whether the cell could be a thousand or a one with three decimals. */
    public static boolean isAmbiguous(Grid.Cell cell) {
        return cell.number() == null && ROUND_THOUSANDS.matcher(cell.text()).matches();
    }

    /** The whole number in a cell, or −1 if it holds none that is 0 or more. */
    public static long parse(Grid.Cell cell) {
        BigDecimal number = cell.number();
        if (number == null) {
            if (isDigits(cell.text())) {
                return Integer.parseInt(cell.text());
            }
            if (isNothing(cell)) {
                return 0;
            }
            String text = bare(cell);
            Matcher digits = GROUPED.matcher(text);
            if (!digits.matches() && !digits.usePattern(PLAIN).matches()) {
                return -1;
            }
            number = new BigDecimal(digits.group(1).replaceAll("\\D", ""));
        }
        return number.signum() < 0 || number.stripTrailingZeros().scale() > 0
                ? -1
                : number.min(BigDecimal.valueOf(Integer.MAX_VALUE)).longValue();
    }

    /** The quantity in a cell under this heading. */
    public static long require(Grid.Row row, int column, String heading) {
        Grid.Cell cell = row.cell(column);
        long quantity = parse(cell);
        if (quantity >= 0 && quantity <= Limits.MAX_GARMENTS && !cell.merged()) {
            return quantity;
        }
        String place = row.place(column) + " (" + Messages.quote(heading) + ")";
        if (quantity < 0) {
            BigDecimal number = cell.number();
            throw BadInput.of(
                    "%s: %s is not a quantity; write a whole number of garments, 0 or more, or leave the cell empty",
                    place,
                    Messages.quote(
                            number == null
                                    ? cell.text()
                                    : number.stripTrailingZeros().toString()));
        }
        if (quantity > Limits.MAX_GARMENTS) {
            throw BadInput.of(
                    "%s: %s is over the limit of %,d garments in an order",
                    place, Messages.quote(cell.text()), Limits.MAX_GARMENTS);
        }
        if (quantity > 0) {
            throw BadInput.of(
                    "%s: %s is merged over several cells; unmerge it and give each its own quantity",
                    place, Messages.quote(cell.text()));
        }
        return quantity;
    }
}
