package org.cutorder.api;

/**
 * A factory's own formula for the cost of one lay, added to whatever prices are set in {@link Costs}.
 *
 * <p>It is called very often and from several threads, so it must be quick, thread-safe, and give the same answer for
 * the same lay.
 *
 * <pre>{@code
 * CostModel tallLays = (lay, marker) -> 2.0 * Math.max(0, lay.totalPlies() - 60);
 * Costs costs = Costs.builder().perLay(50).model(tallLays).build();
 * }</pre>
 */
@FunctionalInterface
public interface CostModel {
    /** The cost of {@code lay}, which is cut with {@code marker}: a finite number, 0 or more. */
    double cost(Lay lay, Marker marker);

    /** The name that a failure is reported under. */
    default String name() {
        return PluginNames.of(this);
    }
}
