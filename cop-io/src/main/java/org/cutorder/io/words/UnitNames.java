package org.cutorder.io.words;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cutorder.json.input.Unit;

/** Units of length as people write them. */
public final class UnitNames {
    private static final Map<Term, Unit> TERMS = Map.of(
            Term.METRE,
            Unit.METRE,
            Term.CENTIMETRE,
            Unit.CENTIMETRE,
            Term.MILLIMETRE,
            Unit.MILLIMETRE,
            Term.YARD,
            Unit.YARD,
            Term.FOOT,
            Unit.FOOT,
            Term.INCH,
            Unit.INCH);
    private static final Pattern ENDS_IN_INCH = Pattern.compile("(?i)(.*[ (\\[_])?(in\\.?|'')[)\\]]?");

    public static final BigDecimal POUND = new BigDecimal("0.45359237");
    private static final Pattern KILOGRAM = Pattern.compile("(?iu)(?<!\\p{L})(kg|kilo|кг)|公斤|千克");

    private UnitNames() {}

    /** The unit that a heading or a cell names, if it names just one. */
    public static Optional<Unit> in(String text) {
        Words words = Words.of(text);
        List<Unit> named =
                TERMS.keySet().stream().filter(words::has).map(TERMS::get).toList();
        if (named.isEmpty() && ENDS_IN_INCH.matcher(text).matches()) {
            return Optional.of(Unit.INCH);
        }
        return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
    }

    /** The unit that a user names. */
    public static Unit named(String name) {
        return in(name).orElseGet(() -> Unit.of(name));
    }

    /** The kilograms of the unit of weight that a text names. */
    public static Optional<BigDecimal> kilograms(String text) {
        return Words.of(text).has(Term.POUND)
                ? Optional.of(POUND)
                : Optional.of(BigDecimal.ONE)
                        .filter(any -> KILOGRAM.matcher(text).find());
    }
}
