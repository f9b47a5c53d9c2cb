package org.cutorder.core.solve;

import java.util.Arrays;
import org.cutorder.api.Decoupler;
import org.cutorder.api.DecouplingContext;
import org.cutorder.api.FabricLayerPlan;
import org.cutorder.api.Limits;
import org.cutorder.api.Problem;
import org.cutorder.api.SizeCombination;
import org.cutorder.api.StopSignal;
import org.cutorder.api.internal.PluginFailure;

/**
 * Hands the solve's stop signal to a decoupler, and turns an exception or a misshapen answer into a failure that names
 * it.
 */
public final class CheckedDecoupler implements Decoupler {
    private final Decoupler decoupler;
    private final DecouplingContext cold;
    private final Runnable onUse;

    public CheckedDecoupler(Decoupler decoupler, StopSignal stop, Runnable onUse) {
        this.decoupler = decoupler;
        this.onUse = onUse;
        this.cold = DecouplingContext.of(stop);
    }

    @Override
    public FabricLayerPlan decouple(Problem problem, SizeCombination markers) {
        return decouple(problem, markers, cold);
    }

    @Override
    public FabricLayerPlan decouple(Problem problem, SizeCombination markers, DecouplingContext context) {
        problem.checkShape(markers);
        onUse.run();
        DecouplingContext told = context.previous().map(cold::withPrevious).orElse(cold);
        FabricLayerPlan plies =
                PluginFailure.guard("decoupler", this::name, () -> decoupler.decouple(problem, markers, told));
        if (plies == null) {
            throw PluginFailure.ofAnswer("decoupler", name(), "returned null; it must return a FabricLayerPlan");
        }
        int[][] rows = plies.toArray();
        if (rows.length != markers.layCount() || (rows.length > 0 && rows[0].length != problem.colorCount())) {
            throw PluginFailure.ofAnswer(
                    "decoupler",
                    name(),
                    "returned {rows} rows of {entries} plies; it must return {markers} rows (one a marker) of {colors} (one a color)",
                    rows.length,
                    rows.length == 0 ? 0 : rows[0].length,
                    markers.layCount(),
                    problem.colorCount());
        }
        for (int[] row : rows) {
            if (Arrays.stream(row).asLongStream().sum() > Limits.MAX_GARMENTS) {
                throw PluginFailure.ofAnswer(
                        "decoupler",
                        name(),
                        "returned plies {plies}, over the limit of {limit:,} in a lay",
                        row,
                        Limits.MAX_GARMENTS);
            }
        }
        return plies;
    }

    @Override
    public String name() {
        return decoupler.name();
    }
}
