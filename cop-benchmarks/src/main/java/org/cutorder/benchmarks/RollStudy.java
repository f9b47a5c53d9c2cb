package org.cutorder.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.OpenedRoll;
import org.cutorder.api.Problem;
import org.cutorder.api.SolveOptions;
import org.cutorder.core.random.SeededRandom;

/** The time, memory and time to stop of planning from rolls, as the rolls grow. */
final class RollStudy {
    private static final int[] SHELVES = {600, 6_000, 19_500};
    private static final int COLORS = 8;
    private static final double ERROR = 0.01;

    private final boolean quick;
    private final Markdown report = new Markdown();

    RollStudy(boolean quick) {
        this.quick = quick;
    }

    String run(Path folder) throws IOException {
        growth(RawCsv.fresh(
                folder.resolve("runs.csv"),
                "kind",
                "rolls",
                "first_plan_ms",
                "seconds",
                "heap_mb",
                "late_ms",
                "ends",
                "gap",
                "seconds_with_errors",
                "heap_mb_with_errors",
                "expected_over_exact"));
        return report.save(folder);
    }

    private SolveOptions.Builder timed() {
        return SolveOptions.builder().timeLimit(Duration.ofMillis(200));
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
                "Gap to the lower bound",
                "With errors of 1%: time",
                "Heap, MB",
                "Expected cost");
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
                Gauges.Solved unsure =
                        Gauges.solve(RollOrders.withErrors(problem, ERROR), quick ? timed() : SolveOptions.builder());
                double dearer = unsure.plan().expected().orElseThrow().cost().doubleValue()
                                / plan.cost().doubleValue()
                        - 1;
                csv.add(
                        kind,
                        rolls,
                        first,
                        solved.seconds(),
                        solved.heap(),
                        late,
                        100 * ends(plan),
                        100 * plan.gap(),
                        unsure.seconds(),
                        unsure.heap(),
                        100 * dearer);
                report.row(
                        Markdown.format(
                                "%,d", problem.constraints().fabric().rolls().size()),
                        kind.difference(),
                        Markdown.format("%.0f", first),
                        Markdown.format("%.1f", solved.seconds()),
                        Markdown.format("%.0f", solved.heap()),
                        Markdown.format("%.0f", late),
                        percent(ends(plan)),
                        percent(plan.gap()),
                        Markdown.format("%.2f×", unsure.seconds() / solved.seconds()),
                        Markdown.format("%.0f", unsure.heap()),
                        Markdown.format("%+.2f%%", 100 * dearer));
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

    private static String percent(double share) {
        return Markdown.format("%.2f%%", 100 * share);
    }
}
