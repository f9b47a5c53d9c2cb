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
record RollStudy(boolean quick) {
    private static final int[] SHELVES = {600, 6_000, 19_500};
    private static final int COLORS = 8;
    private static final double ERROR = 0.01;

    String run(Path folder) throws IOException {
        Markdown report = new Markdown()
                .table(
                        "Default solves of " + COLORS + " colors in a heap of "
                                + (Runtime.getRuntime().maxMemory() >> 20) + " MB",
                        "Rolls|%,d",
                        "Differ in",
                        "First plan in a new JVM, ms|%.0f",
                        "Whole solve, s|%.1f",
                        "Most live heap, MB|%.0f",
                        "Longest wait to stop, ms|%.0f",
                        "Ends|%.2f%%",
                        "Gap to the lower bound|%.2f%%",
                        "With errors of 1%: time|%.2f×",
                        "Heap, MB|%.0f",
                        "Expected cost|%+.2f%%");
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

                report.row(
                        problem.constraints().fabric().rolls().size(),
                        kind.difference(),
                        first,
                        solved.seconds(),
                        solved.heap(),
                        late,
                        ends(plan),
                        plan.gap(),
                        unsure.seconds() / solved.seconds(),
                        unsure.heap(),
                        dearer);
            }
        }
        return report.save(folder);
    }

    private SolveOptions.Builder timed() {
        return SolveOptions.builder().timeLimit(Duration.ofMillis(200));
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
}
