package org.cutorder.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.cutorder.api.internal.Faults;
import org.cutorder.api.internal.Values;
import org.jspecify.annotations.Nullable;

/**
 * A roll of fabric on the shelf.
 *
 * <pre>{@code
 * Roll roll = Roll.of("R1", "Navy", 54.5).withShade("A").withWidth(148);
 * }</pre>
 */
public final class Roll {
    private final String id;
    private final String color;
    private final BigDecimal length;
    private final @Nullable String shade;
    private final @Nullable BigDecimal width;
    private final @Nullable String group;
    private final boolean measured;
    private final @Nullable String location;
    private final @Nullable BigDecimal weight;

    private Roll(
            String id,
            String color,
            BigDecimal length,
            @Nullable String shade,
            @Nullable BigDecimal width,
            @Nullable String group,
            boolean measured,
            @Nullable String location,
            @Nullable BigDecimal weight) {
        this.weight = weight;
        this.id = id;
        this.color = color;
        this.length = length;
        this.shade = shade;
        this.width = width;
        this.group = group;
        this.measured = measured;
        this.location = location;
    }

    /** A roll of one of the order's colours. */
    public static Roll of(String id, String color, double length) {
        return of(id, color, field("length", id).amount(length));
    }

    /** A roll of one of the order's colours. */
    public static Roll of(String id, String color, BigDecimal length) {
        Faults faults = new Faults();
        faults.attempt(() -> new Field("/id", "a roll's id").name(id));
        faults.attempt(() -> field("color", id).name(color));
        faults.attempt(() -> field("length", id).length(length));
        faults.refuseAny();
        return new Roll(id, color, Values.plain(length), null, null, null, false, null, null);
    }

    private static Field field(String key, String id) {
        return new Field("/" + key, "the " + key + " of roll \"{id}\"", id);
    }

    /** This roll with a shade, or dye lot. A colour's rolls that state none count as one shade. */
    public Roll withShade(String name) {
        return new Roll(id, color, length, field("shade", id).name(name), width, group, measured, location, weight);
    }

    /** This roll with a usable width. It needs {@link Fabric#width()}. */
    public Roll withWidth(double usable) {
        return withWidth(field("width", id).amount(usable));
    }

    /** This roll with a usable width. It needs {@link Fabric#width()}. */
    public Roll withWidth(BigDecimal usable) {
        return new Roll(id, color, length, shade, field("width", id).length(usable), group, measured, location, weight);
    }

    /** This roll in one of the shrinkage groups of {@link Fabric#groups()}. */
    public Roll withGroup(String name) {
        return new Roll(id, color, length, shade, width, field("group", id).name(name), measured, location, weight);
    }

    /** This roll with a length that is exact, so that {@link Fabric#rollLengthError()} does not apply to it. */
    public Roll asMeasured() {
        return new Roll(id, color, length, shade, width, group, true, location, weight);
    }

    /** This roll with its place in the store, for the pick list. */
    public Roll withLocation(String place) {
        return new Roll(
                id,
                color,
                length,
                shade,
                width,
                group,
                measured,
                field("location", id).name(place),
                weight);
    }

    /** This roll with the net weight of its length in kilograms, so that its end bit can be weighed. */
    public Roll withWeight(BigDecimal kilograms) {
        return new Roll(
                id,
                color,
                length,
                shade,
                width,
                group,
                measured,
                location,
                field("weight", id).length(kilograms));
    }

    /** The name by which the store knows the roll. */
    public String id() {
        return id;
    }

    /** The colour's name. */
    public String color() {
        return color;
    }

    /** The length on the roll. */
    public BigDecimal length() {
        return length;
    }

    /** The shade, if stated. */
    public Optional<String> shade() {
        return Optional.ofNullable(shade);
    }

    /** The usable width, if stated; otherwise it is {@link Fabric#width()}. */
    public Optional<BigDecimal> width() {
        return Optional.ofNullable(width);
    }

    /** The shrinkage group, if any. */
    public Optional<String> group() {
        return Optional.ofNullable(group);
    }

    /** Whether its length was measured, and is not just what its ticket says. */
    public boolean isMeasured() {
        return measured;
    }

    /** Its place in the store, if stated. */
    public Optional<String> location() {
        return Optional.ofNullable(location);
    }

    /** Its net weight in kilograms, if stated. */
    public Optional<BigDecimal> weight() {
        return Optional.ofNullable(weight);
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof Roll that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    private List<Object> fields() {
        return List.of(id, color, length, shade(), width(), group(), measured, location(), weight());
    }

    @Override
    public String toString() {
        return "roll " + id + ": " + length.toPlainString() + " of " + color + (shade == null ? "" : ", shade " + shade)
                + Marker.describe(width, group);
    }
}
