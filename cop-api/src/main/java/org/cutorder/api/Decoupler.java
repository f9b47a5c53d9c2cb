package org.cutorder.api;

/**
 * Chooses the plies for given markers: least error first, then fewest plies.
 *
 * <p>It aims at {@link Problem#remaining}, and may be a lambda. It is called from several threads at once, so it must
 * be thread-safe; for a repeatable solve it must also give the same answer to the same question. Its answer is checked:
 * plies that break a rule yield no plan, and an exception or a wrong shape ends the solve with the plans so far.
 *
 * <pre>{@code
 * Decoupler lattice = new LatticeDecoupler();
 * Decoupler watched = (problem, markers) -> {
 *     System.out.println("Plies for " + markers);
 *     return lattice.decouple(problem, markers);
 * };
 * Planner.solve(order, constraints, SolveOptions.builder().decoupler(watched).build());
 * }</pre>
 */
@FunctionalInterface
public interface Decoupler {
    /** Returns one row of plies a marker, with one entry a colour. */
    FabricLayerPlan decouple(Problem problem, SizeCombination markers);

    /** The form that the planner calls. Override it to heed the deadline or start from earlier plies. */
    default FabricLayerPlan decouple(Problem problem, SizeCombination markers, DecouplingContext context) {
        return decouple(problem, markers);
    }

    /** The name that results and failures give. */
    default String name() {
        return PluginNames.of(this);
    }
}
