package org.cutorder.room;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.cutorder.api.Lay;
import org.cutorder.api.internal.Faults;
import org.cutorder.api.internal.Values;
import org.cutorder.room.time.Calendar;

/**
 * How long a lay takes its table.
 *
 * @param perLength for each unit of length that is spread
 * @param perGarment for each garment of the marker, which is cut once
 */
public record Minutes(
        BigDecimal perLay, BigDecimal perRollChange, BigDecimal perPly, BigDecimal perLength, BigDecimal perGarment) {
    private static final BigDecimal MOST = BigDecimal.valueOf(10_000);

    /** Checks that each is from 0 to 10,000. */
    public Minutes {
        perLay = checked(perLay, "perLay");
        perRollChange = checked(perRollChange, "perRollChange");
        perPly = checked(perPly, "perPly");
        perLength = checked(perLength, "perLength");
        perGarment = checked(perGarment, "perGarment");
    }

    private static BigDecimal checked(BigDecimal value, String key) {
        Faults.require(
                value.signum() >= 0 && value.compareTo(MOST) <= 0,
                "/" + key,
                "value-wrong",
                "{field} is {value}; it must be {wanted}",
                key,
                value,
                "from 0 to 10,000 minutes");
        return Values.plain(value);
    }

    /** The same from plain numbers. */
    public static Minutes of(double perLay, double perRollChange, double perPly, double perLength, double perGarment) {
        return new Minutes(
                Faults.finite(perLay, "perLay"),
                Faults.finite(perRollChange, "perRollChange"),
                Faults.finite(perPly, "perPly"),
                Faults.finite(perLength, "perLength"),
                Faults.finite(perGarment, "perGarment"));
    }

    /** The minutes of a lay whose plies have this length with their end loss, rounded up, and at least 1. */
    public int forLay(Lay lay, BigDecimal plyLength) {
        return perLay.add(perRollChange.multiply(BigDecimal.valueOf(lay.rolls().size())))
                .add(perPly.add(perLength.multiply(plyLength)).multiply(BigDecimal.valueOf(lay.totalPlies())))
                .add(perGarment.multiply(BigDecimal.valueOf(lay.markerGarments())))
                .setScale(0, RoundingMode.CEILING)
                .max(BigDecimal.ONE)
                .min(BigDecimal.valueOf(Calendar.MOST_MINUTES))
                .intValue();
    }
}
