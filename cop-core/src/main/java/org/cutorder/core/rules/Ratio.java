package org.cutorder.core.rules;

import java.util.Arrays;
import org.cutorder.api.Marker;
import org.cutorder.api.Problem;
import org.jspecify.annotations.Nullable;

/** A marker with the facts that the searches ask of it. Equal if the counts are. Never written to. */
public final class Ratio {
    /** Garments of each size. */
    public final int[] counts;
    /** The sizes whose count is not 0. */
    public final int[] support;

    public final int garments;

    /** Without the marker allowance, so that an estimate is the sum of its garments. */
    public final double length;

    /** The length at which a search prices it: see {@link PricedLengths}. */
    public final double priced;

    /** Whether it is in the library or in a locked lay, and so costs nothing to make. */
    public final boolean exists;
    /** Whether a locked lay uses it, so that it is counted already. */
    public final boolean locked;
    /** Whether it obeys the rules for a marker. */
    public final boolean legal;

    private final int hash;
    private volatile @Nullable Marker marker;

    public Ratio(
            int[] counts,
            int[] support,
            int garments,
            double length,
            double priced,
            boolean exists,
            boolean locked,
            boolean legal) {
        this.counts = counts;
        this.support = support;
        this.garments = garments;
        this.length = length;
        this.priced = priced;
        this.exists = exists;
        this.locked = locked;
        this.legal = legal;
        this.hash = Arrays.hashCode(counts);
    }

    public Ratio of(Marker exact) {
        marker = exact;
        return this;
    }

    public Marker marker(Problem problem) {
        Marker known = marker;
        if (known == null) {
            known = problem.marker(counts);
            marker = known;
        }
        return known;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Ratio that && hash == that.hash && Arrays.equals(counts, that.counts);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
