package org.cutorder.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.OpenedRoll;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.api.SolveOptions;
import org.cutorder.core.Evaluator;
import org.cutorder.core.random.SeededRandom;

/** What planning from rolls saves, and its time, memory and time to stop as the rolls grow. */
final class RollStudy {
    private static final int[] SHELVES = {600, 6_000, 19_500};
    private static final int COLORS = 8;

    private final boolean quick;
    private final Markdown report = new Markdown();

    RollStudy(boolean quick) {
        this.quick = quick;
    }

    String run(Path folder) throws IOException {
        saving(RawCsv.fresh(folder.resolve("runs.csv"), "colors", "rolls", "method", "cost", "ends"));
        growth(RawCsv.fresh(
                folder.resolve("growth.csv"),
                "kind",
                "rolls",
                "first_plan_ms",
                "seconds",
                "heap_mb",
                "late_ms",
                "ends",
                "gap"));
        return report.save(folder);
    }

    private SolveOptions.Builder timed() {
        return SolveOptions.builder().timeLimit(Duration.ofMillis(quick ? 200 : 10_000));
    }

    private void saving(RawCsv csv) {
        report.table(
                "Roll ends, and the saving over the first roll with room",
                "Colors",
                "Rolls",
                "Ends, first roll with room",
                "Ends, allocated",
                "Ends, together",
                "Saving, allocated",
                "Saving, together");
        for (int[] shape : quick ? new int[][] {{1, 20}} : new int[][] {{1, 40}, {1, 150}, {3, 100}, {COLORS, 600}}) {
            Problem problem = RollOrders.generated(RollOrders.Kind.ALIKE, shape[0], shape[1], 1);
            Constraints rules = problem.constraints();
            Constraints blind = rules.toBuilder()
                    .fabric(rules.fabric().toBuilder().rolls(List.of()).build())
                    .build();
            CutPlan lays =
                    Orders.solve(Problem.of(problem.order(), blind), timed()).mostAccurate();
            CutPlan firstFit = Evaluator.evaluate(problem, firstRollWithRoom(problem, lays.lays()));
            CutPlan allocated = Orders.solve(
                            Problem.of(
                                    problem.order(),
                                    rules.toBuilder().lockedLays(lays.lays()).build()),
                            timed())
                    .mostAccurate();
            CutPlan together =
                    Orders.solve(problem, timed()).cheapestWithin(lays.error()).orElseThrow();
            Map.of("first", firstFit, "allocated", allocated, "together", together)
                    .forEach((method, plan) -> csv.add(shape[0], shape[1], method, plan.cost(), 100 * ends(plan)));
            report.row(
                    shape[0],
                    rules.fabric().rolls().size(),
                    percent(ends(firstFit)),
                    percent(ends(allocated)),
                    percent(ends(together)),
                    percent(saving(firstFit, allocated)),
                    percent(saving(firstFit, together)));
        }
    }

    /** What a cutting room does without a roll plan: each ply comes from the first roll that still has room for it. */
    private static List<Lay> firstRollWithRoom(Problem problem, List<Lay> lays) {
        Fabric fabric = problem.constraints().fabric();
        BigDecimal[] left = fabric.rolls().stream()
                .map(roll -> roll.length().subtract(fabric.rollLoss()))
                .toArray(BigDecimal[]::new);
        List<Lay> spread = new ArrayList<>();
        for (Lay lay : lays) {
            BigDecimal ply = problem.marker(lay).length().add(fabric.endLoss());
            int[] wanted = lay.plies();
            List<RollUse> uses = new ArrayList<>();
            for (int r = 0; r < left.length; r++) {
                Roll roll = fabric.rolls().get(r);
                int color = problem.order().colors().indexOf(roll.color());
                int plies = Math.min(
                        wanted[color], left[r].divideToIntegralValue(ply).intValue());
                if (plies > 0) {
                    uses.add(new RollUse(roll.id(), plies));
                    wanted[color] -= plies;
                    left[r] = left[r].subtract(ply.multiply(BigDecimal.valueOf(plies)));
                }
            }
            spread.add(lay.withRolls(uses));
        }
        return spread;
    }

    private void growth(RawCsv csv) throws IOException {
        report.table(
                "Default solves of " + COLORS + " colors in a heap of "
                        + (Runtime.getRuntime().maxMemory() >> 20) + " MB",
                "Rolls",
                "Differ in",
                "First plan in a new JVM, ms",
                "Whole solve, s",
                "Most live heap, MB",
                "Longest wait to stop, ms",
                "Ends",
                "Gap to the lower bound");
        SeededRandom random = new SeededRandom(1);
        for (int rolls : quick ? new int[] {100} : SHELVES) {
            for (RollOrders.Kind kind : quick ? List.of(RollOrders.Kind.ALIKE) : List.of(RollOrders.Kind.values())) {
                Problem problem = RollOrders.generated(kind, COLORS, rolls, 1);
                double first = FirstPlan.inNewJvm(quick ? 1 : 5, kind.name(), String.valueOf(rolls));
                Gauges.Solved solved = Gauges.solve(problem, quick ? timed() : SolveOptions.builder());
                double late = IntStream.range(0, quick ? 1 : 6)
                        .mapToDouble(i -> Latency.late(
                                problem,
                                SolveOptions.builder(),
                                Duration.ofMillis(random.nextInt(100, quick ? 101 : 1500)),
                                i % 2 == 0))
                        .max()
                        .orElseThrow();
                CutPlan plan = solved.plan();
                csv.add(kind, rolls, first, solved.seconds(), solved.heap(), late, 100 * ends(plan), 100 * plan.gap());
                report.row(
                        Markdown.format(
                                "%,d", problem.constraints().fabric().rolls().size()),
                        kind == RollOrders.Kind.ALIKE ? "length" : kind.name().toLowerCase(Locale.ROOT),
                        Markdown.format("%.0f", first),
                        Markdown.format("%.1f", solved.seconds()),
                        Markdown.format("%.0f", solved.heap()),
                        Markdown.format("%.0f", late),
                        percent(ends(plan)),
                        percent(plan.gap()));
            }
        }
    }

    /** The leftovers that do not go back to stock, as a share of the fabric in the plies. */
    static double ends(CutPlan plan) {
        List<OpenedRoll> opened = plan.openedRolls();
        return opened.stream()
                        .mapToDouble(
                                roll -> roll.left().subtract(roll.backToStock()).doubleValue())
                        .sum()
                / opened.stream()
                        .mapToDouble(roll -> roll.inPlies().doubleValue())
                        .sum();
    }

    private static double saving(CutPlan before, CutPlan after) {
        return 1 - after.cost().doubleValue() / before.cost().doubleValue();
    }

    private static String percent(double share) {
        return Markdown.format("%.2f%%", 100 * share);
    }
}
