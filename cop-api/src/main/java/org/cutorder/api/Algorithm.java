package org.cutorder.api;

import java.util.Optional;

/**
 * A search for plans. It offers what it finds to the context, which checks each plan and keeps the best.
 *
 * <p>One instance may serve several solves at once, so keep the state of a run in local variables.
 *
 * <pre>{@code
 * Algorithm oneOfEach = context -> {
 *     SizeCombination markers = SizeCombination.of(new int[][] {{1, 0}, {0, 1}});
 *     context.offer(markers.lays(context.decoupler().decouple(context.problem(), markers)));
 * };
 * Planner.solve(order, constraints, SolveOptions.builder().algorithm(oneOfEach).build());
 * }</pre>
 */
@FunctionalInterface
public interface Algorithm {
    /** Searches until its own work is done or {@link SearchContext#shouldStop()}. */
    void search(SearchContext context);

    /** The decoupler to use when the caller names none. If empty, it is the lattice decoupler. */
    default Optional<Decoupler> defaultDecoupler() {
        return Optional.empty();
    }

    /** The name that results and failures give. */
    default String name() {
        return PluginNames.of(this);
    }
}
