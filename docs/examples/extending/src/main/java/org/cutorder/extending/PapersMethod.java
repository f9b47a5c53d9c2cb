package org.cutorder.extending;

import org.cutorder.algorithms.Baselines;
import org.cutorder.api.Algorithm;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Order;
import org.cutorder.api.SolveOptions;
import org.cutorder.core.Dmoa;
import org.cutorder.core.Planner;
import org.cutorder.ortools.LpDecoupler;

/** The program of the manual's page dmoa.md. */
public final class PapersMethod {
    private PapersMethod() {}

    public static void main(String[] arguments) {
        Order order = Order.builder()
                .sizes("1", "2", "3", "4")
                .color("A", 140, 178, 110, 28)
                .color("B", 179, 247, 141, 27)
                .color("C", 323, 175, 173, 205)
                .color("D", 412, 168, 250, 219)
                .color("E", 179, 262, 154, 47)
                .build();
        Constraints rules = Constraints.builder()
                .maxLays(15)
                .maxPlies(100)
                .maxPerSize(4)
                .maxErrorRate(0.02)
                .costs(Costs.builder().perLay(500).perPly(10).build())
                .build();

        SolveOptions dmoa = SolveOptions.builder()
                .algorithm(new Dmoa())
                .decoupler(new LpDecoupler())
                .build();
        show("DMOA", Planner.solve(order, rules, dmoa).mostAccurate());

        Algorithm baseline = Baselines.paper().nsga2Lp(new LpDecoupler());
        SolveOptions nsga2 = SolveOptions.builder().algorithm(baseline).build();
        show("NSGA-II-LP", Planner.solve(order, rules, nsga2).mostAccurate());

        show("auto", Planner.solve(order, rules).mostAccurate());
    }

    static void show(String name, CutPlan plan) {
        System.out.println(name + ": error " + plan.error() + ", cost " + plan.cost());
    }
}
