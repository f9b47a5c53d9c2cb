package org.cutorder.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.UnaryOperator;
import org.cutorder.api.Constraints;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.Status;
import org.cutorder.api.StopReason;
import org.cutorder.core.search.portfolio.Portfolios;
import org.cutorder.style.Actuals;
import org.cutorder.style.Delivery;
import org.cutorder.style.Replan;
import org.cutorder.style.Style;
import org.cutorder.style.StyleFabric;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StyleResult;
import org.cutorder.style.solve.Verdict;

/** A lined jacket with two shell lays from rolls, for the tests of what goes out to the floor and comes back. */
final class SampleJob {
    private SampleJob() {}

    /** Its shell's markers are 4.6 and 2.2 long, and its lining's 3. */
    static StylePlan plan(UnaryOperator<Fabric.Builder> shell) {
        Order order =
                Order.builder().sizes("S", "M", "L").color("Navy", 20, 20, 20).build();
        Fabric fabric = shell.apply(Fabric.builder()
                        .sizeLengths(1, 1.2, 1.2)
                        .endLoss(0.04)
                        .width(148)
                        .rolls(List.of(
                                Roll.of("007", "Navy", 30).withShade("A").withLocation("Rack 4"),
                                Roll.of("R2", "Navy", 60.125),
                                Roll.of("R3", "Navy", 50).withShade("B"))))
                .build();
        Constraints rules = Constraints.builder().maxPlies(20).plyMultiple(2).build();
        Style style = Style.of(
                        order,
                        List.of(
                                StyleFabric.of(
                                        "shell",
                                        rules.toBuilder()
                                                .maxMarkerLength(5)
                                                .fabric(fabric)
                                                .build()),
                                StyleFabric.of(
                                        "lining",
                                        rules.toBuilder()
                                                .fabric(Fabric.builder()
                                                        .sizeLengths(0.5, 0.5, 0.5)
                                                        .build())
                                                .build())))
                .withDeliveries(List.of(new Delivery("PO-1", order)));
        return style.evaluate(List.of(
                List.of(
                        Lay.of(new int[] {1, 1, 2}, new int[] {10})
                                .withRolls(List.of(new RollUse("007", 6), new RollUse("R2", 4))),
                        Lay.of(new int[] {1, 1, 0}, new int[] {10}).withRolls(List.of(new RollUse("R2", 10)))),
                List.of(Lay.of(new int[] {2, 2, 2}, new int[] {10}))));
    }

    static StylePlan inMetres() {
        return plan(fabric -> fabric.lengthUnit("m"));
    }

    static StyleResult result(StylePlan plan) {
        return StyleResult.of(
                plan.style(),
                PlanningResult.builder(plan.lead().problem(), Status.FEASIBLE, StopReason.COMPLETED)
                        .plans(List.of(plan.lead()))
                        .build(),
                List.of(plan),
                new Verdict(null, "1 plan."));
    }

    /** The revision that takes in some actuals. */
    static StylePlan after(StylePlan plan, Actuals actuals) {
        return Replan.of(plan, actuals)
                .solve(SolveOptions.builder()
                        .algorithm(new Portfolios(Portfolios.BRIEF_WORK, false))
                        .build())
                .mostAccurate();
    }

    static String text(HandOff list, HandOff.Format format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        list.write(format, out);
        return out.toString(StandardCharsets.UTF_8);
    }
}
