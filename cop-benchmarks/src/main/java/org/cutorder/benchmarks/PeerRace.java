package org.cutorder.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Problem;
import org.cutorder.api.SolveOptions;
import org.jfree.chart.JFreeChart;

/** {@code auto} and the CP-SAT model in turn on the paper's Orders 2 to 4. Both use the same cores. */
final class PeerRace {
    /** The picture needs one figure: cost plus this much a garment of error. */
    private static final double GARMENT = 100;

    private final Duration peerLimit;
    private final Duration autoLimit;

    private record Found(double seconds, Point point) {}

    PeerRace(boolean quick) {
        peerLimit = Duration.ofMillis(quick ? 1000 : 100_000);
        autoLimit = Duration.ofMillis(quick ? 100 : 1000);
    }

    String run(Path folder) throws IOException {
        RawCsv csv = RawCsv.fresh(folder.resolve("runs.csv"), "order", "solver", "seconds", "error", "cost");
        Markdown report = new Markdown()
                .table(
                        Markdown.format(
                                "CP-SAT for %d s, auto for %.1f s",
                                peerLimit.toSeconds(), autoLimit.toMillis() / 1000.0),
                        "Order",
                        "CP-SAT's most accurate",
                        "auto's cheapest with no more error",
                        "auto's most accurate");
        List<JFreeChart> charts = new ArrayList<>();
        for (int order = 2; order <= 4; order++) {
            Problem problem = Orders.paper(order);
            List<Point> front = Orders.solve(problem, SolveOptions.builder().timeLimit(autoLimit)).plans().stream()
                    .map(Point::of)
                    .toList();
            List<Found> ours = record(
                    csv,
                    order,
                    "auto",
                    sink -> Orders.solve(
                            problem,
                            SolveOptions.builder()
                                    .timeLimit(autoLimit.multipliedBy(10))
                                    .listener(progress -> progress.plans().stream()
                                            .min(Comparator.comparingDouble(plan -> figure(Point.of(plan))))
                                            .ifPresent(sink))));
            CpSatPlanner peer = new CpSatPlanner(problem);
            List<Found> theirs = record(csv, order, "CP-SAT", sink -> peer.solve(peerLimit, sink));
            Optional<Point> best =
                    Point.front(theirs.stream().map(Found::point)).stream().findFirst();
            long error = best.map(Point::error).orElse(Long.MAX_VALUE);
            report.row(
                    order,
                    best.map(Point::toString).orElse("none within 2%"),
                    front.stream()
                            .filter(point -> point.error() <= error)
                            .reduce((left, right) -> right)
                            .map(Point::toString)
                            .orElse("none"),
                    front.stream().findFirst().map(Point::toString).orElse("none"));
            Map<String, List<double[]>> lines = new LinkedHashMap<>();
            lines.put("auto", line(ours, autoLimit.multipliedBy(10)));
            lines.put("CP-SAT", line(theirs, peerLimit));
            charts.add(Charts.overTime("Order " + order, "Cost + 100 × error", lines));
        }
        Charts.save(folder.resolve("peer.png"), charts.toArray(JFreeChart[]::new));
        return report.save(folder);
    }

    private static List<Found> record(RawCsv csv, int order, String solver, Consumer<Consumer<CutPlan>> search) {
        List<Found> found = new CopyOnWriteArrayList<>();
        long start = System.nanoTime();
        search.accept(plan -> {
            Found next = new Found((double) (System.nanoTime() - start) / 1e9, Point.of(plan));
            if (plan.isValid()
                    && (found.isEmpty() || !found.get(found.size() - 1).point().equals(next.point()))) {
                found.add(next);
                csv.add(order, solver, next.seconds(), plan.error(), plan.cost());
            }
        });
        return found;
    }

    private static double figure(Point point) {
        return point.cost() + GARMENT * (double) point.error();
    }

    private static List<double[]> line(List<Found> found, Duration end) {
        List<double[]> line = new ArrayList<>();
        double best = Double.POSITIVE_INFINITY;
        for (Found next : found) {
            if (figure(next.point()) < best) {
                best = figure(next.point());
                line.add(new double[] {Math.max(0.01, next.seconds()), best});
            }
        }
        if (!line.isEmpty()) {
            line.add(new double[] {end.toMillis() / 1000.0, best});
        }
        return line;
    }
}
