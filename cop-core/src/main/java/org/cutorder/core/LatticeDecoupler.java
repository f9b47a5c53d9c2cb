package org.cutorder.core;

import org.cutorder.api.Decoupler;
import org.cutorder.api.DecouplingContext;
import org.cutorder.api.FabricLayerPlan;
import org.cutorder.api.Problem;
import org.cutorder.api.SizeCombination;
import org.cutorder.core.lattice.Decoupling;

/**
 * The default decoupler: pure Java, and close to the exact integer model at a small fraction of its time.
 *
 * <p>It starts from the previous plies if the context has them, and otherwise from a small linear program. It then
 * rounds each colour on the reduced lattice of the markers. Its plies obey the rules for a lay, and keep to the cell
 * allowances where it finds a way; it does not look at fabric stock. Stateless and thread-safe.
 */
public final class LatticeDecoupler implements Decoupler {
    /** The decoupler. */
    public LatticeDecoupler() {}

    @Override
    public FabricLayerPlan decouple(Problem problem, SizeCombination markers) {
        return decouple(problem, markers, DecouplingContext.none());
    }

    @Override
    public FabricLayerPlan decouple(Problem problem, SizeCombination markers, DecouplingContext context) {
        return Decoupling.DEFAULT.decouple(problem, markers, context);
    }

    @Override
    public String name() {
        return Decoupling.DEFAULT.name();
    }
}
