package org.cutorder.ortools;

import org.cutorder.api.Decoupler;
import org.cutorder.api.DecouplingContext;
import org.cutorder.api.FabricLayerPlan;
import org.cutorder.api.Problem;
import org.cutorder.api.SizeCombination;
import org.cutorder.api.StopSignal;

/**
 * The paper's model with fractional plies, solved by GLOP and then repaired to whole plies. Stateless and thread-safe.
 * Its plies obey the rules for a lay; it does not look at fabric stock.
 *
 * <pre>{@code
 * SolveOptions paper = SolveOptions.builder().algorithm(new Dmoa()).decoupler(new LpDecoupler()).build();
 * PlanningResult result = Planner.solve(order, constraints, paper);
 * }</pre>
 */
public final class LpDecoupler implements Decoupler {
    /**
     * Loads OR-Tools if that is still to do, which takes about a second.
     *
     * @throws IllegalStateException if the native library cannot be loaded; the message says what to do
     */
    public LpDecoupler() {
        NativeLibrary.require();
    }

    @Override
    public FabricLayerPlan decouple(Problem problem, SizeCombination markers) {
        return decouple(problem, markers, DecouplingContext.none());
    }

    @Override
    public FabricLayerPlan decouple(Problem problem, SizeCombination markers, DecouplingContext context) {
        Plies plies = new Plies(problem, markers);
        relaxAndRepair(plies, context);
        return plies.toPlan();
    }

    static void relaxAndRepair(Plies plies, StopSignal stop) {
        for (int[] group : plies.colorGroups()) {
            if (!stop.shouldStop()) {
                PlyModel.relaxed(plies, group, stop).ifPresent(units -> plies.round(group, units));
            }
        }
        new IntegerRepair(plies, stop).run();
    }

    @Override
    public String name() {
        return "lp";
    }
}
