package org.cutorder.core.rolls;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Fabric;
import org.cutorder.api.Marker;
import org.cutorder.api.Roll;

/**
 * Counts lengths in whole <em>ticks</em>, held in doubles, so that ten plies of 5.45 fit a roll of 54.5 exactly. A tick
 * is the last decimal of the problem's lengths, unless that would make the longest roll more than twelve digits.
 */
public final class Ticks {
    private static final int MOST_DIGITS = 12;

    /** Estimates for other widths and groups have so many decimals. */
    private static final int LEAST_DECIMALS = 3;

    /** Whether every length is a whole number of ticks. */
    public final boolean exact;

    private final int decimals;
    private final double length;

    public Ticks(Constraints rules) {
        Fabric fabric = rules.fabric();
        int needed = Stream.of(
                        fabric.rolls().stream().map(Roll::length),
                        fabric.sizeLengths().stream(),
                        rules.markerLibrary().stream().map(Marker::length),
                        Stream.of(fabric.endLoss(), fabric.markerAllowance(), fabric.rollLoss(), fabric.minRemnant()))
                .flatMap(Function.identity())
                .mapToInt(BigDecimal::scale)
                .reduce(LEAST_DECIMALS, Math::max);
        BigDecimal longest = fabric.rolls().stream().map(Roll::length).reduce(BigDecimal.ONE, BigDecimal::max);
        decimals = Math.min(needed, MOST_DIGITS - (longest.precision() - longest.scale()));
        exact = decimals == needed;
        length = BigDecimal.ONE.movePointLeft(decimals).doubleValue();
    }

    public double up(BigDecimal exact) {
        return exact.movePointRight(decimals).setScale(0, RoundingMode.CEILING).doubleValue();
    }

    public double down(BigDecimal exact) {
        return exact.movePointRight(decimals).setScale(0, RoundingMode.FLOOR).doubleValue();
    }

    /** So many ticks in the problem's own unit. */
    public double length(double ticks) {
        return ticks * length;
    }
}
