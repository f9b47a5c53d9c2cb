package org.cutorder.api.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.cutorder.api.Roll;

/** Lays, markers and rolls that are like others but for one part. */
public final class Shapes {
    private Shapes() {}

    /** What makes a marker one, as a lay of no colours: its ratio, width and group. */
    public static Lay of(Marker marker) {
        return lay(marker.ratio(), new int[0], marker.width(), marker.group());
    }

    /** A lay's marker with these plies, and no rolls. */
    public static Lay withPlies(Lay lay, int[] plies) {
        return lay(lay.ratio(), plies, lay.width(), lay.group());
    }

    /** A lay with another's rolls, to be spread as that one's are, and its spares. */
    public static Lay withRollsOf(Lay lay, Lay other) {
        return lay.withRolls(other.rolls()).withRollsToEnd(other.rollsToEnd()).withSpareRolls(other.spareRolls());
    }

    /** A lay with none of the further sizes and colours. */
    public static Lay padded(Lay lay, int sizes, int colors) {
        return withRollsOf(
                lay(Arrays.copyOf(lay.ratio(), sizes), Arrays.copyOf(lay.plies(), colors), lay.width(), lay.group()),
                lay);
    }

    /** A lay's marker, as one of the library. */
    public static Marker measured(Lay lay, BigDecimal length, String name) {
        Marker marker = Marker.measured(lay.ratio(), length).withName(name);
        marker = lay.width().map(marker::withWidth).orElse(marker);
        return lay.group().map(marker::withGroup).orElse(marker);
    }

    /** A roll with another length. */
    public static Roll withLength(Roll roll, BigDecimal length) {
        return like(roll, roll.color(), length);
    }

    /** A roll with another colour and length. */
    public static Roll like(Roll roll, String color, BigDecimal length) {
        Roll other = Roll.of(roll.id(), color, length);
        other = roll.isMeasured() ? other.asMeasured() : other;
        other = roll.shade().map(other::withShade).orElse(other);
        other = roll.width().map(other::withWidth).orElse(other);
        other = roll.location().map(other::withLocation).orElse(other);
        return roll.group().map(other::withGroup).orElse(other);
    }

    private static Lay lay(int[] ratio, int[] plies, Optional<BigDecimal> width, Optional<String> group) {
        Lay lay = Lay.of(ratio, plies);
        lay = width.map(lay::withWidth).orElse(lay);
        return group.map(lay::withGroup).orElse(lay);
    }
}
