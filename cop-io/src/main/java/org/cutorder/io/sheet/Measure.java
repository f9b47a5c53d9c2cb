package org.cutorder.io.sheet;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A length, width or weight as it is written in a cell.
 *
 * @param digits the number with its marks
 * @param fraction what follows it as in 57 1/2
 * @param suffix its unit, if it has one
 */
public record Measure(String digits, BigDecimal fraction, String suffix, boolean stored) {
    private static final Pattern TEXT = Pattern.compile(
            "(\\d{1,9}(?:[.,' ’]\\d{3}){0,3}(?:[.,]\\d{0,15})?|[.,]\\d{1,6})(?: +(\\d)/([248]))? ?([\\p{L}\"”″'.]{0,12})");
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d(?:[.,]\\d{1,15})?[Ee][+-]0?\\d");
    private static final Pattern THREE_PLACES = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    public static Optional<Measure> of(Cell cell) {
        Optional<BigDecimal> exact = cell.exact();
        if (exact.isPresent()) {
            return exact.filter(figure -> figure.signum() >= 0)
                    .map(figure -> new Measure(figure.toPlainString(), BigDecimal.ZERO, cell.suffix(), true));
        }
        if (SCIENTIFIC.matcher(cell.text()).matches()) {
            return Optional.of(new Measure(
                    new BigDecimal(cell.text().replace(',', '.')).toPlainString(), BigDecimal.ZERO, "", true));
        }
        String text = cell.text()
                .replace("½", " 1/2")
                .replace("¼", " 1/4")
                .replace("¾", " 3/4")
                .replace('″', '"');
        Matcher parts = TEXT.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC));
        if (cell.kind() == Cell.Kind.DATE || !parts.matches()) {
            return Optional.empty();
        }
        BigDecimal fraction = parts.group(2) == null
                ? BigDecimal.ZERO
                : new BigDecimal(parts.group(2)).divide(new BigDecimal(parts.group(3)));
        return Optional.of(new Measure(parts.group(1).replaceAll("[' ’]", ""), fraction, parts.group(4), false));
    }

    /** Whether its one mark stands before three digits, and so may be a decimal or a thousands mark. */
    public boolean hasThreePlaces() {
        return !stored && THREE_PLACES.matcher(digits).matches();
    }

    /** Its last mark, or a space if it has none. */
    public char mark() {
        int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        return last < 0 || stored ? ' ' : digits.charAt(last);
    }

    /**
     * Its value.
     *
     * @param thousands whether a mark that could be either is a thousands mark
     */
    public BigDecimal value(boolean thousands) {
        int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        boolean whole = last < 0 || (hasThreePlaces() ? thousands : digits.indexOf(digits.charAt(last)) < last);
        String plain = whole
                ? digits.replaceAll("[.,]", "")
                : "0" + digits.substring(0, last).replaceAll("[.,]", "") + "." + digits.substring(last + 1);
        return new BigDecimal(plain).add(fraction);
    }
}
