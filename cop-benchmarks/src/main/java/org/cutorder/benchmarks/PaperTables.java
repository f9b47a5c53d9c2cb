package org.cutorder.benchmarks;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.inference.OneWayAnova;

/** Our Tables 2, 4 and 5 beside the paper's, and the ablation. */
final class PaperTables {
    /** Hypervolume is measured up to the error limit and this cost, which is above every published plan's. */
    private static final double COST_CORNER = 15_000;

    private static final int TOP = 4;

    private final Runs runs;
    private final Markdown report = new Markdown();
    private final long allowedError = Orders.paper(4).allowedError();

    PaperTables(Runs runs) {
        this.runs = runs;
    }

    Markdown write(List<String> entrants, List<String> ablations) {
        table2();
        withoutEarlyStop();
        report.table(
                "Table 4: Order 4, the four most accurate plans of all seeds",
                "Algorithm",
                "Published",
                "Ours",
                "Mean least error",
                "Mean hypervolume",
                "Mean seconds");
        entrants.forEach(name -> report.row(
                name,
                listed(Published.TABLE_4.getOrDefault(name, List.of())),
                listed(runs.pooled(name, 4)),
                leastError(name),
                hypervolume(name),
                Markdown.format("%.1f", runs.mean(name, 4, Runs.Run::seconds))));
        report.line("Plans are (error, cost); * marks one over the 2% error limit.");
        report.line("Ranking by least error, then its cost, published: "
                + ranking(name -> Published.TABLE_4.getOrDefault(name, List.of())) + ".");
        report.line("Ranking by least error, then its cost, ours: " + ranking(name -> runs.pooled(name, 4)) + ".");
        table5();
        report.table(
                "Ablation: DMOA with the lattice decoupler on Order 4",
                "Variant",
                "Most accurate",
                "Mean least error",
                "Mean hypervolume",
                "Mean generations");
        Stream.concat(Stream.of(PaperStudy.LATTICE), ablations.stream())
                .forEach(name -> report.row(
                        name.equals(PaperStudy.LATTICE) ? "as published" : name,
                        runs.pooled(name, 4).get(0),
                        leastError(name),
                        hypervolume(name),
                        Markdown.format("%.0f", runs.mean(name, 4, Runs.Run::iterations))));
        return report;
    }

    private void table2() {
        report.table(
                "Table 2: the least cost of all seeds at each published error",
                "Order",
                "Error",
                "Published",
                "DMOA (lp)",
                PaperStudy.LATTICE,
                PaperStudy.AUTO);
        for (int order = 1; order <= Published.TABLE_2.size(); order++) {
            for (Point published : Published.TABLE_2.get(order - 1)) {
                report.row(
                        order,
                        published.error(),
                        Markdown.format("%,.0f", published.cost()),
                        against(PaperStudy.DMOA, order, published),
                        against(PaperStudy.LATTICE, order, published),
                        against(PaperStudy.AUTO, order, published));
            }
        }
    }

    private void withoutEarlyStop() {
        report.table(
                "Order 1 with all generations run",
                "Error",
                "Published",
                PaperStudy.UNSTOPPED.get(0),
                PaperStudy.UNSTOPPED.get(1));
        for (Point published : Published.TABLE_2.get(0)) {
            report.row(
                    published.error(),
                    Markdown.format("%,.0f", published.cost()),
                    against(PaperStudy.UNSTOPPED.get(0), 1, published),
                    against(PaperStudy.UNSTOPPED.get(1), 1, published));
        }
    }

    private String against(String entrant, int order, Point published) {
        List<Point> front = runs.pooled(entrant, order);
        OptionalDouble cost = Point.cheapestWithin(front, published.error());
        if (cost.isEmpty()) {
            return "**missed**: least error " + front.get(0).error();
        }
        double miss = 100 * (cost.getAsDouble() / published.cost() - 1);
        return Markdown.format("%,.0f", cost.getAsDouble())
                + (miss > 0 ? Markdown.format(" (**missed** by %.1f%%)", miss) : "");
    }

    private void table5() {
        report.table(
                "Table 5: one-way ANOVA over the paper's six algorithms",
                "Order",
                "Published F, p",
                "Ours, of each run's least error",
                "Ours, of that plan's cost");
        for (int order = 3; order <= 4; order++) {
            report.row(
                    order,
                    Published.TABLE_5.get(order - 3),
                    anova(order, run -> (double) run.mostAccurate().error()),
                    anova(order, run -> run.mostAccurate().cost()));
        }
    }

    private String anova(int order, ToDoubleFunction<Runs.Run> figure) {
        List<double[]> groups = PaperStudy.PAPER_SIX.stream()
                .map(name -> runs.each(name, order, figure))
                .toList();
        OneWayAnova anova = new OneWayAnova();
        double p = anova.anovaPValue(groups);
        return Markdown.format(
                "%.3f, %s", anova.anovaFValue(groups), p < 1e-15 ? "< 1e-15" : Markdown.format("%.1e", p));
    }

    private static String ranking(Function<String, List<Point>> front) {
        return PaperStudy.PAPER_SIX.stream()
                .sorted(Comparator.comparing(
                        name -> front.apply(name).get(0),
                        Comparator.comparingLong(Point::error).thenComparingDouble(Point::cost)))
                .collect(Collectors.joining(", "));
    }

    private String listed(List<Point> front) {
        return front.stream()
                .limit(TOP)
                .map(point -> point + (point.error() > allowedError ? "*" : ""))
                .collect(Collectors.joining(" "));
    }

    private String leastError(String entrant) {
        return Markdown.format(
                "%.1f", runs.mean(entrant, 4, run -> (double) run.mostAccurate().error()));
    }

    private String hypervolume(String entrant) {
        return Markdown.format(
                "%.3f",
                runs.mean(
                        entrant,
                        4,
                        run -> run.valid()
                                ? Point.hypervolume(run.points(), new Point(allowedError, COST_CORNER))
                                : 0));
    }
}
