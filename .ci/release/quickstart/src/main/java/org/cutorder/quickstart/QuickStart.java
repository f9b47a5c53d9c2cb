package org.cutorder.quickstart;

import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.core.Planner;

/** The README's example. */
public final class QuickStart {
    private QuickStart() {}

    public static void main(String[] arguments) {
        Order order = Order.builder()
                .sizes("S", "M", "L")
                .color("Navy", 120, 260, 140)
                .build();
        Constraints constraints =
                Constraints.builder().maxPlies(100).maxGarments(6).build();
        PlanningResult result = Planner.solve(order, constraints);
        CutPlan plan = result.mostAccurate();
        System.out.println(plan);
    }
}
