package org.cutorder.json.view;

import java.util.List;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StyleResult;

/** The plans that an output shows. */
public final class ShownPlans {
    private ShownPlans() {}

    /** The valid plans, or if there are none, the closest. */
    public static List<StylePlan> of(StyleResult result) {
        return result.plans().isEmpty()
                ? result.lead().closestPlans().stream()
                        .map(plan -> StylePlan.of(result.style(), List.of(plan)))
                        .toList()
                : result.plans();
    }
}
