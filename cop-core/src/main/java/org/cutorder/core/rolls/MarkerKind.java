package org.cutorder.core.rolls;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Objects;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.cutorder.api.Roll;
import org.jspecify.annotations.Nullable;

/**
 * The width and the shrinkage group that a marker is made for, or that a roll has.
 *
 * @param width null only if the fabric has no width
 * @param group null for no group
 */
public record MarkerKind(
        @Nullable BigDecimal width, @Nullable String group) {
    /** The kind of whatever states no width and no group. */
    public static MarkerKind usual(Fabric fabric) {
        return new MarkerKind(fabric.width().orElse(null), null);
    }

    public static MarkerKind of(Fabric fabric, Roll roll) {
        return new MarkerKind(
                roll.width().or(fabric::width).orElse(null), roll.group().orElse(null));
    }

    public static MarkerKind of(Fabric fabric, Marker marker) {
        return new MarkerKind(
                marker.width().or(fabric::width).orElse(null), marker.group().orElse(null));
    }

    /** Whether a marker of this kind can be cut from a roll of that kind. */
    public boolean fits(MarkerKind roll) {
        return Objects.equals(group, roll.group) && isNoWiderThan(roll);
    }

    boolean isNoWiderThan(MarkerKind other) {
        return width == null || other.width == null || width.compareTo(other.width) <= 0;
    }

    /** How much longer its garments are than the size lengths, rounded down. */
    public BigDecimal scale(Fabric fabric) {
        BigDecimal factor = group == null ? BigDecimal.ONE : fabric.groups().getOrDefault(group, BigDecimal.ONE);
        return width == null
                ? factor
                : factor.multiply(fabric.width().orElse(width)).divide(width, new MathContext(9, RoundingMode.FLOOR));
    }

    /** The lay with a marker of this kind. */
    public Lay on(Lay lay) {
        Lay wide = width == null ? lay : lay.withWidth(width);
        return group == null ? wide : wide.withGroup(group);
    }
}
