package org.cutorder.api;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.cutorder.api.internal.Values;
import org.jspecify.annotations.Nullable;

/**
 * A ratio of sizes and its length, which is measured (from the CAD system) or estimated from the size lengths. The same
 * ratio at another width, or for another shrinkage group, is another marker.
 */
public final class Marker {
    private final int[] ratio;
    private final BigDecimal length;
    private final boolean measured;
    private final @Nullable BigDecimal width;
    private final @Nullable String group;
    private final String name;

    Marker(
            int[] ratio,
            BigDecimal length,
            boolean measured,
            @Nullable BigDecimal width,
            @Nullable String group,
            String name) {
        this.name = name;
        this.width = width;
        this.group = group;
        this.ratio = Lay.RATIO.counts(ratio);
        this.length = Values.plain(length);
        this.measured = measured;
    }

    /** A marker for the library: it exists already, and has this length without end loss. */
    public static Marker measured(int[] ratio, double length) {
        return measured(ratio, new Field("/length", "the marker's length").amount(length));
    }

    /** A marker for the library: it exists already, and has this length without end loss. */
    public static Marker measured(int[] ratio, BigDecimal length) {
        Marker marker =
                new Marker(ratio, new Field("/length", "the marker's length").length(length), true, null, null, "");
        int garments = Lay.GARMENTS.sum(marker.ratio, Limits.MAX_MARKER_GARMENTS);
        new Field("/ratio", "marker {ratio}", (Object) ratio)
                .require(garments > 0, "marker-empty", "has no garments; give it at least one");
        return marker;
    }

    /** This marker, made for another width than {@link Fabric#width()}. Its length stays. */
    public Marker withWidth(double markerWidth) {
        return withWidth(new Field("/width", "the marker's width").amount(markerWidth));
    }

    /** This marker, made for another width than {@link Fabric#width()}. Its length stays. */
    public Marker withWidth(BigDecimal markerWidth) {
        return new Marker(
                ratio, length, measured, new Field("/width", "the marker's width").length(markerWidth), group, name);
    }

    /** This marker, made for one of {@link Fabric#groups()}. Its length stays. */
    public Marker withGroup(String groupName) {
        return new Marker(
                ratio, length, measured, width, new Field("/group", "the marker's group").name(groupName), name);
    }

    /** This marker with the name that the CAD system has for it; a blank one is none. */
    public Marker withName(String text) {
        return new Marker(ratio, length, measured, width, group, text.strip());
    }

    /** Its name in the library, if it has one. */
    public Optional<String> name() {
        return Optional.of(name).filter(text -> !text.isEmpty());
    }

    /** A copy of the garments of each size. */
    public int[] ratio() {
        return ratio.clone();
    }

    /** The length without end loss; 0 if it is not measured and there are no size lengths to estimate it from. */
    public BigDecimal length() {
        return length;
    }

    /** Whether the length comes from the marker library. Such a marker costs nothing to make. */
    public boolean isMeasured() {
        return measured;
    }

    /** The width that the marker is made for. A plan's markers have one whenever {@link Fabric#width()} is set. */
    public Optional<BigDecimal> width() {
        return Optional.ofNullable(width);
    }

    /** The shrinkage group that the marker is made for, if any. */
    public Optional<String> group() {
        return Optional.ofNullable(group);
    }

    /** What makes a marker one, in words: its ratio, its width or else the fabric's, and its group. */
    static String identity(Fabric fabric, int[] ratio, Optional<BigDecimal> width, Optional<String> group) {
        return Arrays.toString(ratio) + describe(width.or(fabric::width).orElse(null), group.orElse(null));
    }

    static String describe(@Nullable BigDecimal width, @Nullable String group) {
        return (width == null ? "" : ", width " + width.toPlainString()) + (group == null ? "" : ", group " + group);
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof Marker that
                && Arrays.equals(ratio, that.ratio)
                && length.compareTo(that.length) == 0
                && measured == that.measured
                && name.equals(that.name)
                && Objects.equals(width, that.width)
                && Objects.equals(group, that.group);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(ratio);
    }

    @Override
    public String toString() {
        return Arrays.toString(ratio) + describe(width, group) + ", " + (measured ? "measured " : "estimated ")
                + length;
    }
}
