package org.cutorder.io.actuals;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.Measure;
import org.cutorder.io.words.UnitNames;
import org.cutorder.json.input.Unit;

/**
 * A length or a width as a person or a CAD system writes it: 4,62, 462 cm, 4M 38.06CM or 5YD 12.5IN.
 *
 * @param unit the one that it or its column names
 * @param mayBeThousands whether it is written like 4,620, which in millimetres is a whole number
 */
record Length(BigDecimal figure, Optional<Unit> unit, boolean mayBeThousands) {
    private static final Pattern PART = Pattern.compile("([\\d.,]+(?: \\d/[248])?) ?(''|[\"″”'′’]|\\p{L}+)\\.?[ -]?");
    private static final int DECIMALS = 5;

    /** What a cell says, unless that is no length. */
    static Optional<Length> of(Cell cell, Optional<Unit> ofColumn) {
        Optional<Measure> bare =
                Measure.of(cell).filter(measure -> measure.suffix().isEmpty());
        return bare.isPresent()
                ? Optional.of(
                        new Length(bare.get().value(false), ofColumn, bare.get().hasThreePlaces()))
                : withUnits(cell.text());
    }

    /** Each part has a smaller unit than the one before. */
    private static Optional<Length> withUnits(String text) {
        Length sum = null;
        Matcher part = PART.matcher(text);
        for (int done = 0; done < text.length(); done = part.end()) {
            if (!part.region(done, text.length()).lookingAt()) {
                return Optional.empty();
            }
            Optional<Measure> measure = Measure.of(Cell.of(part.group(1)));
            Optional<Unit> unit = part.group(2).matches("['′’]") ? Optional.of(Unit.FOOT) : UnitNames.in(part.group(2));
            if (measure.isEmpty()
                    || unit.isEmpty()
                    || (sum != null
                            && sum.unit
                                            .orElseThrow()
                                            .metres()
                                            .compareTo(unit.get().metres())
                                    <= 0)) {
                return Optional.empty();
            }
            sum = new Length(
                    measure.get().value(false).add(sum == null ? BigDecimal.ZERO : sum.in(unit.get())),
                    unit,
                    sum == null && measure.get().hasThreePlaces());
        }
        return Optional.ofNullable(sum);
    }

    /** The figure in a unit, which is taken to be its own if it names none. */
    BigDecimal in(Unit wanted) {
        Unit own = unit.orElse(wanted);
        BigDecimal value = mayBeThousands && own == Unit.MILLIMETRE ? figure.movePointRight(3) : figure;
        return own == wanted
                ? value
                : value.multiply(own.metres())
                        .divide(wanted.metres(), DECIMALS, RoundingMode.HALF_UP)
                        .stripTrailingZeros();
    }
}
