package org.cutorder.api.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.cutorder.api.Roll;

/** Lays, markers and rolls that are like others but for one part. */
public final class Shapes {
    private static final MathContext WEIGHT = new MathContext(6);

    private Shapes() {}

    /** What makes a marker one, as a lay of no colours: its ratio, width and group. */
    public static Lay of(Marker marker) {
        return lay(marker.ratio(), new int[0], marker.width(), marker.group());
    }

    /** A lay's marker with these plies, and no rolls. */
    public static Lay withPlies(Lay lay, int[] plies) {
        return like(lay, lay.ratio(), plies);
    }

    /** A lay of another's width and group, with no rolls. */
    public static Lay like(Lay lay, int[] ratio, int[] plies) {
        return lay(ratio, plies, lay.width(), lay.group());
    }

    /** A lay with another's rolls, to be spread as that one's are, and its spares. */
    public static Lay withRollsOf(Lay lay, Lay other) {
        return lay.withRolls(other.rolls()).withRollsToEnd(other.rollsToEnd()).withSpareRolls(other.spareRolls());
    }

    /** Whether the choice of a lay's rolls is left to the planner. */
    public static boolean awaitsRolls(Lay lay) {
        return lay.rolls().isEmpty() && !lay.isFact();
    }

    /** A lay with none of the further sizes and colours. */
    public static Lay padded(Lay lay, int sizes, int colors) {
        Lay wider = withRollsOf(like(lay, Arrays.copyOf(lay.ratio(), sizes), Arrays.copyOf(lay.plies(), colors)), lay);
        return lay.isFact() ? wider.asFact() : wider;
    }

    /** A lay's marker, as one of the library. */
    public static Marker measured(Lay lay, BigDecimal length, String name) {
        Marker marker = Marker.measured(lay.ratio(), length).withName(name);
        marker = lay.width().map(marker::withWidth).orElse(marker);
        return lay.group().map(marker::withGroup).orElse(marker);
    }

    /** What is on a roll if it has another length, and weighs that much more or less. */
    public static Roll withLength(Roll roll, BigDecimal length) {
        Roll other = like(roll, roll.color(), length);
        return roll.weight()
                .map(weight -> other.withWeight(weight.multiply(length).divide(roll.length(), WEIGHT)))
                .orElse(other);
    }

    /** The same roll under another name of its colour, or with its length in another unit. */
    public static Roll like(Roll roll, String color, BigDecimal length) {
        Roll other = Roll.of(roll.id(), color, length);
        other = roll.isMeasured() ? other.asMeasured() : other;
        other = roll.shade().map(other::withShade).orElse(other);
        other = roll.width().map(other::withWidth).orElse(other);
        other = roll.location().map(other::withLocation).orElse(other);
        other = roll.weight().map(other::withWeight).orElse(other);
        return roll.group().map(other::withGroup).orElse(other);
    }

    private static Lay lay(int[] ratio, int[] plies, Optional<BigDecimal> width, Optional<String> group) {
        Lay lay = Lay.of(ratio, plies);
        lay = width.map(lay::withWidth).orElse(lay);
        return group.map(lay::withGroup).orElse(lay);
    }
}
