package org.cutorder.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.cutorder.api.Problem;
import org.cutorder.api.RollUse;
import org.cutorder.api.SolveOptions;
import org.cutorder.style.Actuals;
import org.cutorder.style.Replan;
import org.cutorder.style.RollReport;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StylePlanner;

/** The time of a re-plan after the first lay of a large job, beside that of its first solve. */
record ReplanSpeed(boolean quick) {
    private static final int COLORS = 8;

    String run(Path folder) throws IOException {
        Markdown report = new Markdown()
                .table(
                        "Default solves and re-plans",
                        "Rolls differ in",
                        "Seed",
                        "Solve, s|%.1f",
                        "Re-plan, s|%.1f",
                        "Ratio|%.2f",
                        "Lays",
                        "Lays changed",
                        "Cost|%+.2f%%");
        int rolls = quick ? 8 : 600;
        for (int seed = quick ? 1 : 0; seed <= (quick ? 1 : 2); seed++) {
            for (RollOrders.Kind kind :
                    quick || seed == 0 ? List.of(RollOrders.Kind.ALIKE) : List.of(RollOrders.Kind.values())) {
                Problem problem = RollOrders.generated(kind, quick ? 1 : COLORS, rolls, seed);
                SolveOptions options = (quick
                                ? SolveOptions.builder().timeLimit(Duration.ofMillis(200))
                                : SolveOptions.builder())
                        .build();
                long start = System.nanoTime();
                StylePlan first = StylePlanner.solve(Style.of(problem.order(), problem.constraints()), options)
                        .mostAccurate();
                long solved = System.nanoTime();
                StylePlan second =
                        Replan.of(first, firstLay(first)).solve(options).mostAccurate();
                double solve = (solved - start) / 1e9;
                double replan = (System.nanoTime() - solved) / 1e9;
                double dearer = second.cost().doubleValue() / first.cost().doubleValue() - 1;
                // Seed 0 warms the JVM up.
                if (seed > 0) {
                    report.row(
                            kind.difference(),
                            seed,
                            solve,
                            replan,
                            replan / solve,
                            first.lays(0).size(),
                            second.changes().size() - 1,
                            dearer);
                }
            }
        }
        return report.save(folder);
    }

    /** Every third roll of the first lay runs out a ply early. */
    private static Actuals firstLay(StylePlan plan) {
        List<RollUse> uses = plan.lead().lays().get(0).rolls();
        return Actuals.builder()
                .confirmed(true)
                .spread(
                        1,
                        IntStream.range(0, uses.size())
                                .mapToObj(k -> k % 3 == 0
                                        ? RollReport.of(
                                                        uses.get(k).id(),
                                                        uses.get(k).plies() - 1)
                                                .withLeft(1.5)
                                        : RollReport.of(
                                                uses.get(k).id(), uses.get(k).plies()))
                                .toList())
                .build();
    }
}
