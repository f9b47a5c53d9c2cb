package org.cutorder.json.input;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Notice;

/** A unit of length. */
public enum Unit {
    METRE("m", "metres", "1"),
    CENTIMETRE("cm", "centimetres", "0.01"),
    MILLIMETRE("mm", "millimetres", "0.001"),
    YARD("yd", "yards", "0.9144"),
    FOOT("ft", "feet", "0.3048"),
    INCH("in", "inches", "0.0254");

    private static final int DECIMALS = 3;

    private final String symbol;
    private final String plural;
    private final BigDecimal metres;

    Unit(String symbol, String plural, String metres) {
        this.symbol = symbol;
        this.plural = plural;
        this.metres = new BigDecimal(metres);
    }

    /** The unit that has a symbol. */
    public static Unit of(String symbol) {
        return Arrays.stream(values())
                .filter(unit -> unit.symbol.equals(symbol))
                .findFirst()
                .orElseThrow(() -> new BadInputException(List.of(
                        Notice.of("unit-unknown", "{unit:q} is not a unit; write m, cm, mm, yd, ft or in", symbol))));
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
