package org.cutorder.io.words;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Notice;
import org.cutorder.api.Roll;
import org.cutorder.style.ledger.Shapes;

/** A unit of length. */
public enum Unit {
    METRE("m", "metres", "1", Term.METRE),
    CENTIMETRE("cm", "centimetres", "0.01", Term.CENTIMETRE),
    MILLIMETRE("mm", "millimetres", "0.001", Term.MILLIMETRE),
    YARD("yd", "yards", "0.9144", Term.YARD),
    FOOT("ft", "feet", "0.3048", Term.FOOT),
    INCH("in", "inches", "0.0254", Term.INCH);

    private static final int DECIMALS = 3;
    private static final Pattern ENDS_IN_INCH = Pattern.compile("(?i)(.*[ (\\[_])?(in\\.?|'')[)\\]]?");

    private final String symbol;
    private final String plural;
    private final BigDecimal metres;
    private final Term term;

    Unit(String symbol, String plural, String metres, Term term) {
        this.symbol = symbol;
        this.plural = plural;
        this.metres = new BigDecimal(metres);
        this.term = term;
    }

    /** The unit that a heading or a cell names, if it names just one. */
    public static Optional<Unit> in(String text) {
        Words words = Words.of(text);
        List<Unit> named =
                Arrays.stream(values()).filter(unit -> words.has(unit.term)).toList();
        if (named.isEmpty() && ENDS_IN_INCH.matcher(text).matches()) {
            return Optional.of(INCH);
        }
        return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
    }

    /** The unit that a user names. */
    public static Unit named(String name) {
        return in(name).orElseThrow(() -> new BadInputException(
                List.of(Notice.of("unit-unknown", "{unit:q} is not a unit; write m, cm, mm, yd, ft or in", name))));
    }

    /** Converts figures, if both units are known. */
    public static UnaryOperator<BigDecimal> converter(Optional<String> from, Optional<String> to) {
        return from.isEmpty() || to.isEmpty()
                ? figure -> figure
                : figure -> named(from.get()).convert(figure, named(to.get()));
    }

    /** A roll in other units. */
    public static Roll converted(Roll roll, UnaryOperator<BigDecimal> lengths, UnaryOperator<BigDecimal> widths) {
        Roll other = Shapes.withLength(roll, lengths.apply(roll.length()));
        return roll.width().map(widths).map(other::withWidth).orElse(other);
    }

    /** Its length in metres. */
    public BigDecimal metres() {
        return metres;
    }

    public String symbol() {
        return symbol;
    }

    public String plural() {
        return plural;
    }

    /** A figure in another unit, rounded down so that no fabric is counted that is not there. */
    public BigDecimal convert(BigDecimal figure, Unit other) {
        return other == this ? figure : figure.multiply(metres).divide(other.metres, DECIMALS, RoundingMode.DOWN);
    }
}
