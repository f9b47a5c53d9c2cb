package org.cutorder.core.model;

import org.cutorder.api.CostModel;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;

/** A caller's plug-in threw or gave a senseless answer. The message names it. */
public final class PluginFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The plug-in of this kind and name threw {@code cause}. */
    public PluginFailure(String kind, String name, Throwable cause) {
        super("The " + kind + " \"" + name + "\" failed: " + cause, cause);
    }

    /** The plug-in of this kind and name gave an answer with this fault. */
    public PluginFailure(String kind, String name, String fault) {
        super("The " + kind + " \"" + name + "\" " + fault + ".");
    }

    /** Asks a cost model, and checks its answer. */
    public static double checkedCost(CostModel model, Lay lay, Marker marker) {
        double cost;
        try {
            cost = model.cost(lay, marker);
        } catch (Throwable thrown) {
            throw new PluginFailure("cost model", model.name(), thrown);
        }
        if (!Double.isFinite(cost) || cost < 0) {
            throw new PluginFailure(
                    "cost model",
                    model.name(),
                    "gave " + cost + " for " + lay + "; a cost must be a finite number, 0 or more");
        }
        return cost;
    }
}
