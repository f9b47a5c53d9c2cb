package org.cutorder.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.api.SolveOptions;

/** The runs of the paper's study, kept in a CSV file. */
final class Runs {
    /** One solve. If it found no valid plan, its points are its closest plans. */
    record Run(
            String entrant, int order, int seed, double seconds, long iterations, boolean valid, List<Point> points) {
        Point mostAccurate() {
            return points.get(0);
        }
    }

    private final RawCsv csv;
    private final int seeds;
    private final List<Run> runs = new ArrayList<>();

    Runs(Path file, int seeds) throws IOException {
        this.seeds = seeds;
        csv = RawCsv.continued(file, "entrant", "order", "seed", "seconds", "iterations", "valid", "points");
        csv.rows()
                .forEach(row -> runs.add(new Run(
                        row.get(0),
                        Integer.parseInt(row.get(1)),
                        Integer.parseInt(row.get(2)),
                        Double.parseDouble(row.get(3)),
                        Long.parseLong(row.get(4)),
                        Boolean.parseBoolean(row.get(5)),
                        Point.parse(row.get(6)))));
    }

    void complete(String entrant, int order, SolveOptions options) {
        Problem problem = Orders.paper(order);
        for (int seed = of(entrant, order).size() + 1; seed <= seeds; seed++) {
            long start = System.nanoTime();
            PlanningResult result = Orders.solve(problem, options.toBuilder().seed(seed));
            double seconds = (double) (System.nanoTime() - start) / 1e9;
            boolean valid = !result.plans().isEmpty();
            List<Point> found = (valid ? result.plans() : result.closestPlans())
                    .stream().map(Point::of).toList();
            List<Point> points =
                    found.isEmpty() ? List.of(new Point(problem.order().total(), 0)) : found;
            runs.add(new Run(entrant, order, seed, seconds, result.iterations(), valid, points));
            csv.add(
                    entrant,
                    order,
                    seed,
                    seconds,
                    result.iterations(),
                    valid,
                    points.stream()
                            .map(point -> Markdown.format("%d:%.0f", point.error(), point.cost()))
                            .collect(Collectors.joining(" ")));
        }
    }

    List<Run> of(String entrant, int order) {
        return runs.stream()
                .filter(run -> run.entrant().equals(entrant) && run.order() == order)
                .toList();
    }

    double[] each(String entrant, int order, ToDoubleFunction<Run> figure) {
        return of(entrant, order).stream().mapToDouble(figure).toArray();
    }

    double mean(String entrant, int order, ToDoubleFunction<Run> figure) {
        return Arrays.stream(each(entrant, order, figure)).average().orElseThrow();
    }

    /** The front of all seeds together, as the paper reports it. */
    List<Point> pooled(String entrant, int order) {
        return Point.front(of(entrant, order).stream().flatMap(run -> run.points().stream()));
    }
}
