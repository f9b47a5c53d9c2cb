package org.cutorder.api;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A ratio of sizes and its length, which is measured (from the CAD system) or estimated from the size lengths. */
public final class Marker {
    private final int[] ratio;
    private final BigDecimal length;
    private final boolean measured;

    Marker(int[] ratio, BigDecimal length, boolean measured) {
        this.ratio = Require.counts(ratio, "ratio");
        this.length = Require.plain(length);
        this.measured = measured;
    }

    /** A marker for the library: it exists already, and has this length without end loss. */
    public static Marker measured(int[] ratio, double length) {
        return measured(ratio, Require.amount(length, "the marker's length"));
    }

    /** A marker for the library: it exists already, and has this length without end loss. */
    public static Marker measured(int[] ratio, BigDecimal length) {
        Marker marker = new Marker(ratio, Require.length(length, "the marker's length"), true);
        int garments = Require.sum(marker.ratio, Limits.MAX_MARKER_GARMENTS, "garments in a marker");
        Require.that(garments > 0, "marker %s has no garments; give it at least one", Arrays.toString(ratio));
        return marker;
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

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof Marker that
                && Arrays.equals(ratio, that.ratio)
                && length.compareTo(that.length) == 0
                && measured == that.measured;
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(ratio);
    }

    @Override
    public String toString() {
        return Arrays.toString(ratio) + ", " + (measured ? "measured " : "estimated ") + length;
    }
}
