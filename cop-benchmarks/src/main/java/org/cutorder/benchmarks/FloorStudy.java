package org.cutorder.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Forecast;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.api.SolveOptions;
import org.cutorder.core.Planner;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StylePlanner;

/** What following cop saves on a simulated {@link Floor}, and how near its forecasts come. */
record FloorStudy(boolean quick) {
    private static final double[] ERRORS = {0, 0.005, 0.01, 0.02};
    private static final int JOBS = 6;

    private record Case(RollOrders.Kind kind, int colors, int rolls, double error) {}

    String run(Path folder) throws IOException {
        Markdown report = new Markdown()
                .table(
                        "Jobs on a simulated floor",
                        "Rolls differ in",
                        "Colors",
                        "Rolls",
                        "Error|%.1f%%",
                        "Ends, first fit|%.2f%%",
                        "Ends, cop|%.2f%%",
                        "Saving|%.2f%%",
                        "Forecast less real cost|%+.2f%%",
                        "Unfinished rolls a lay|%.1f");
        for (Case own : cases()) {
            List<double[]> jobs = new ArrayList<>();
            for (int seed = 1; seed <= (quick ? 1 : JOBS); seed++) {
                jobs.add(job(own, seed));
            }
            IntToDoubleFunction mean =
                    k -> jobs.stream().mapToDouble(job -> job[k]).average().orElseThrow();
            report.row(
                    own.kind.difference(),
                    own.colors,
                    own.rolls,
                    own.error,
                    mean.applyAsDouble(3),
                    mean.applyAsDouble(4),
                    1 - mean.applyAsDouble(1) / mean.applyAsDouble(0),
                    mean.applyAsDouble(2) / mean.applyAsDouble(1) - 1,
                    mean.applyAsDouble(5));
        }
        return report.save(folder);
    }

    private List<Case> cases() {
        if (quick) {
            return List.of(new Case(RollOrders.Kind.ALIKE, 1, 12, 0.01));
        }
        return Stream.of(
                        Arrays.stream(ERRORS).mapToObj(error -> new Case(RollOrders.Kind.ALIKE, 1, 60, error)),
                        Stream.of(new Case(RollOrders.Kind.ALIKE, 3, 100, 0.01)),
                        Arrays.stream(RollOrders.Kind.values()).skip(1).map(kind -> new Case(kind, 1, 60, 0.01)))
                .flatMap(Function.identity())
                .toList();
    }

    /** The costs of first fit, of cop and of its forecast, the ends of the two, and cop's unfinished rolls. */
    private double[] job(Case own, int seed) {
        Problem problem = RollOrders.withErrors(RollOrders.generated(own.kind, own.colors, own.rolls, seed), own.error);
        SolveOptions options = SolveOptions.builder()
                .timeLimit(Duration.ofMillis(quick ? 100 : 1000))
                .seed(seed)
                .build();
        List<StylePlan> plans = StylePlanner.solve(Style.of(problem.order(), problem.constraints()), options)
                .plans();
        StylePlan first = plans.get(plans.size() - 1);
        Floor.Outcome followed = FloorJob.follow(new Floor(problem, seed, 0), first, options, plan -> {});
        if (!followed.cut().isValid()) {
            throw new IllegalStateException(
                    "what was cut breaks a rule: " + followed.cut().violations());
        }
        Floor.Outcome firstFit = own.kind == RollOrders.Kind.ALIKE ? firstFit(problem, seed, options) : null;
        return new double[] {
            firstFit == null ? Double.NaN : firstFit.cost(),
            followed.cost(),
            first.expected().map(Forecast::cost).orElse(first.cost()).doubleValue(),
            firstFit == null ? Double.NaN : firstFit.ends(),
            followed.ends(),
            followed.unfinished()
        };
    }

    /**
     * What a cutting room does without a roll plan: each ply of good lays comes from the first roll that has room for
     * it.
     */
    private static Floor.Outcome firstFit(Problem problem, int seed, SolveOptions options) {
        Constraints rules = problem.constraints();
        Constraints blind = rules.toBuilder()
                .fabric(rules.fabric().toBuilder().withoutRolls().build())
                .build();
        List<CutPlan> plans = Planner.solve(problem.order(), blind, options).plans();
        List<String> shelf = rules.fabric().rolls().stream().map(Roll::id).toList();
        Floor floor = new Floor(problem, seed, 0);
        plans.get(plans.size() - 1).lays().forEach(lay -> floor.spread(lay.withSpareRolls(shelf)));
        return floor.outcome();
    }
}
