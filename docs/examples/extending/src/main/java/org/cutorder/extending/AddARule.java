package org.cutorder.extending;

import org.cutorder.api.Constraints;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.cutorder.core.Planner;

/** The program of the manual's page extending.md. */
public final class AddARule {
    private AddARule() {}

    public static void main(String[] arguments) {
        Order order = Order.builder()
                .sizes("S", "M")
                .color("Navy", 40, 80)
                .color("Red", 20, 40)
                .build();
        Constraints rules = Constraints.builder()
                .maxPlies(100)
                .maxGarments(3)
                .houseRule(new NoTallRed())
                .build();
        for (Lay lay : Planner.solve(order, rules).mostAccurate().lays()) {
            System.out.println(lay.ratioBySize(order) + " on " + lay.pliesByColor(order));
        }
    }
}
