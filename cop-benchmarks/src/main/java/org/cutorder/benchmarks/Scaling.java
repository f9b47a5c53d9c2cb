package org.cutorder.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Problem;
import org.cutorder.api.SolveOptions;

/** The time to a first plan, the time of a default solve and its memory, as generated orders grow. */
record Scaling(boolean quick) {
    private static final int[][] SHAPES = {
        {30, 50, 200_000},
        {30, 50, 2_000_000},
        {1, 3, 500},
        {6, 8, 10_000},
        {6, 8, 100_000},
        {20, 24, 100_000},
        {200, 200, 4_000_000}
    };

    private static final int REPEATS = 9;

    String run(Path folder) throws IOException {
        Markdown report = new Markdown()
                .table(
                        "Default solves in a heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB",
                        "Colors × sizes",
                        "Garments|%,d",
                        "First plan, ms|%.1f",
                        "Whole solve, s|%.1f",
                        "Most live heap, MB|%.0f",
                        "Lays|%,d",
                        "Gap to the lower bound|%.0f%%");
        for (int garments : quick ? new int[] {2_000} : new int[] {200_000, 2_000_000}) {
            report.row(
                    "30 × 50, in a new JVM",
                    garments,
                    FirstPlan.inNewJvm(quick ? 1 : REPEATS, FirstPlan.WIDE, String.valueOf(garments)),
                    "",
                    "",
                    "",
                    "");
        }
        for (int[] shape : quick ? new int[][] {SHAPES[2]} : SHAPES) {
            Problem problem = Orders.generated(shape[0], shape[1], shape[2], 1);
            double first = FirstPlan.here(REPEATS, problem);
            Gauges.Solved solved = Gauges.solve(problem, SolveOptions.builder());
            CutPlan plan = solved.plan();

            report.row(
                    shape[0] + " × " + shape[1],
                    shape[2],
                    first,
                    solved.seconds(),
                    solved.heap(),
                    plan.lays().size(),
                    plan.gap());
        }
        return report.save(folder);
    }
}
