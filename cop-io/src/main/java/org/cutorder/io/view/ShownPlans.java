package org.cutorder.io.view;

import java.util.List;
import org.cutorder.api.CutPlan;
import org.cutorder.api.PlanningResult;

/** The plans that an output shows. */
public final class ShownPlans {
    private ShownPlans() {}

    /** The valid plans, or if there are none, the closest. */
    public static List<CutPlan> of(PlanningResult result) {
        return result.plans().isEmpty() ? result.closestPlans() : result.plans();
    }
}
