package org.cutorder.extending;

import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.core.Planner;

/** The program of the manual's page java-order.md. */
public final class PlanAnOrder {
    private PlanAnOrder() {}

    public static void main(String[] arguments) {
        Order order = Order.builder()
                .sizes("S", "M", "L", "XL")
                .color("Navy", 122, 261, 238, 97)
                .color("White", 84, 207, 190, 61)
                .color("Olive", 45, 118, 131, 52)
                .build();
        Constraints rules = Constraints.builder()
                .maxPlies(80)
                .maxGarments(6)
                .overcut(Allowance.ofPercent(3))
                .build();

        PlanningResult result = Planner.solve(order, rules);
        for (CutPlan plan : result.plans()) {
            System.out.println("error " + plan.error() + ", cost " + plan.cost() + ", lays "
                    + plan.lays().size());
        }

        for (Lay lay : result.cheapest().lays()) {
            System.out.println(lay.ratioBySize(order) + " on " + lay.pliesByColor(order));
        }

        Constraints priced = rules.toBuilder()
                .maxMarkerLength(7.5)
                .fabric(Fabric.builder()
                        .sizeLengths(1.1, 1.2, 1.3, 1.4)
                        .endLoss(0.04)
                        .build())
                .costs(Costs.builder().perLay(50).perMarker(30).perLength(4).build())
                .build();
        System.out.println(Planner.solve(order, priced).cheapest().costBreakdown());

        PlanningResult none = Planner.solve(order, rules.toBuilder().maxLays(3).build());
        System.out.println(none.status());
        none.conflicts().forEach(conflict -> System.out.println(conflict.message()));
        none.remedies().forEach(remedy -> System.out.println(remedy.message()));
    }
}
