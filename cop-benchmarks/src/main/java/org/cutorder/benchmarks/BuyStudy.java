package org.cutorder.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.api.SolveOptions;
import org.cutorder.core.random.SeededRandom;
import org.cutorder.style.Purchase;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlanner;
import org.cutorder.style.StyleResult;

/**
 * How many jobs finish on a simulated {@link Floor} that has just the fabric of their {@link Purchase}, and how many
 * without its margin.
 */
record BuyStudy(boolean quick) {
    private static final int JOBS = 20;
    private static final double ROLL = 75;

    /** @param spread the standard deviation of the rolls that the mill sends, about their mean length */
    private record Case(int colors, int rolls, double error, int plyMultiple, double spread) {}

    private static final List<Case> CASES = List.of(
            new Case(1, 4, 0.01, 1, 15),
            new Case(1, 20, 0, 1, 15),
            new Case(1, 20, 0.01, 1, 0),
            new Case(1, 20, 0.01, 2, 15),
            new Case(1, 40, 0.02, 1, 25),
            new Case(4, 20, 0.01, 1, 15),
            new Case(3, 45, 0.005, 1, 25));

    String run(Path folder) throws IOException {
        Markdown report = new Markdown()
                .table(
                        "Jobs on the fabric that was bought",
                        "Colors",
                        "Rolls",
                        "Error|%.1f%%",
                        "Plies in",
                        "Rolls vary by, m|%.0f",
                        "Bought over net|%.1f%%",
                        "Of that, margin|%.1f%%",
                        "Finish",
                        "Without the margin");
        int jobs = quick ? 1 : JOBS;
        for (Case own : quick ? CASES.subList(0, 1) : CASES) {
            double[] sums = new double[4];
            for (int seed = 1; seed <= jobs; seed++) {
                double[] job = job(own, seed);

                Arrays.setAll(sums, k -> sums[k] + job[k]);
            }
            report.row(
                    own.colors,
                    own.rolls,
                    own.error,
                    own.plyMultiple == 1 ? "ones" : "pairs",
                    own.spread,
                    sums[0] / jobs,
                    sums[1] / jobs,
                    Markdown.format("%.0f of %d", sums[2], jobs),
                    Markdown.format("%.0f of %d", sums[3], jobs));
        }
        return report.save(folder);
    }

    /** The shares that are bought over the net length and as margin, and 1 for each of the two jobs that finishes. */
    private double[] job(Case own, int seed) {
        Problem generated = RollOrders.withErrors(
                RollOrders.generated(RollOrders.Kind.ALIKE, own.colors, own.rolls, seed), own.error);
        Constraints rules = generated.constraints().toBuilder()
                .plyMultiple(own.plyMultiple)
                .fabric(generated.constraints().fabric().toBuilder()
                        .withoutRolls()
                        .build())
                .build();
        SolveOptions options = SolveOptions.builder()
                .timeLimit(Duration.ofMillis(quick ? 100 : 200))
                .seed(seed)
                .build();
        List<Purchase.Color> needs = Purchase.of(
                        Style.of(generated.order(), rules), BigDecimal.valueOf(ROLL), Map.of(), options)
                .colors();
        ToDoubleFunction<Function<Purchase.Color, BigDecimal>> total = length ->
                needs.stream().map(length).mapToDouble(BigDecimal::doubleValue).sum();
        double net = total.applyAsDouble(Purchase.Color::net);
        IntUnaryOperator finished = margins -> {
            SeededRandom random = new SeededRandom(seed);
            List<Roll> shelf = needs.stream()
                    .flatMap(need -> delivered(
                            need.color(),
                            need.length().doubleValue()
                                    - (1 - margins) * need.margin().doubleValue(),
                            own.spread,
                            random))
                    .toList();
            return finishes(
                            Problem.of(
                                    generated.order(),
                                    rules.toBuilder()
                                            .fabric(rules.fabric().toBuilder()
                                                    .rolls(shelf)
                                                    .build())
                                            .build()),
                            1000L * CASES.indexOf(own) + seed,
                            options)
                    ? 1
                    : 0;
        };
        return new double[] {
            total.applyAsDouble(Purchase.Color::length) / net - 1,
            total.applyAsDouble(Purchase.Color::margin) / net,
            finished.applyAsInt(1),
            finished.applyAsInt(0)
        };
    }

    /** Rolls whose tickets add up to no more than a length: the last is cut to it. */
    private static Stream<Roll> delivered(String color, double length, double spread, SeededRandom random) {
        List<Roll> rolls = new ArrayList<>();
        for (long left = (long) (10 * length); left > 0; ) {
            long tenths = Math.min(left, Math.round(10 * Math.max(ROLL / 4, ROLL + spread * random.nextGaussian())));
            rolls.add(Roll.of(color + "-" + (rolls.size() + 1), color, tenths / 10.0));
            left -= tenths;
        }
        return rolls.stream();
    }

    private static boolean finishes(Problem problem, long seed, SolveOptions options) {
        StyleResult first = StylePlanner.solve(Style.of(problem.order(), problem.constraints()), options);
        return !first.plans().isEmpty()
                && FloorJob.follow(new Floor(problem, seed, 0), first.mostAccurate(), options, plan -> {})
                                .cut()
                                .undercut()
                        == 0;
    }
}
