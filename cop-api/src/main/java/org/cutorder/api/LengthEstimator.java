package org.cutorder.api;

/**
 * Estimates a marker's length from a CAD system or a model of your own, in place of the sum of its size lengths. The
 * marker is still to be nested.
 *
 * <p>cop looks for markers that fit the table by the {@linkplain Fabric#sizeLengths() size lengths}, and asks about
 * each of them. That may be thousands, from several threads. It remembers the answers, which must be the same each
 * time.
 *
 * <pre>{@code
 * LengthEstimator tighter = (ratio, rough) -> 0.97 * rough.length().doubleValue();
 * Constraints own = constraints.toBuilder().estimator(tighter).build();
 * }</pre>
 */
@FunctionalInterface
public interface LengthEstimator {
    /**
     * The length without end loss, in the fabric's unit.
     *
     * @param rough the marker with its width, its group, and the length that its size lengths give
     */
    double length(HouseRule.Counts ratio, Marker rough);

    /** What files, failures and the command line call it. */
    default String name() {
        return PluginNames.of(this);
    }
}
