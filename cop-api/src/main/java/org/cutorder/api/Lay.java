package org.cutorder.api;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One spread on the cutting table: a marker's ratio of sizes, over so many plies of each colour. */
public final class Lay {
    private final int[] ratio;
    private final int[] plies;
    private final int garments;
    private final int height;

    private Lay(int[] ratio, int[] plies) {
        this.ratio = Require.counts(ratio, "ratio");
        this.plies = Require.counts(plies, "plies");
        this.garments = Require.sum(this.ratio, Limits.MAX_MARKER_GARMENTS, "garments in a marker");
        this.height = Require.sum(this.plies, Limits.MAX_GARMENTS, "plies in a lay");
    }

    /** A lay with one {@code ratio} entry a size and one {@code plies} entry a colour. */
    public static Lay of(int[] ratio, int[] plies) {
        return new Lay(ratio, plies);
    }

    /** A copy of the marker's garments of each size. */
    public int[] ratio() {
        return ratio.clone();
    }

    /** Garments of one size in the marker. */
    public int ratio(int size) {
        return ratio[size];
    }

    /** A copy of the plies of each colour. */
    public int[] plies() {
        return plies.clone();
    }

    /** Plies of one colour. */
    public int plies(int color) {
        return plies[color];
    }

    /** Garments in the marker. */
    public int markerGarments() {
        return garments;
    }

    /** Plies of all colours together. */
    public int totalPlies() {
        return height;
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof Lay that && Arrays.equals(ratio, that.ratio) && Arrays.equals(plies, that.plies);
    }

    @Override
    public int hashCode() {
        return 1_000_003 * Arrays.hashCode(ratio) + Arrays.hashCode(plies);
    }

    @Override
    public String toString() {
        return "ratio " + Arrays.toString(ratio) + " x plies " + Arrays.toString(plies);
    }
}
