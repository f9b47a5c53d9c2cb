package org.cutorder.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Figures 3 to 6 of the paper, and the front of Order 4 beside its published points. */
final class PaperFigures {
    private PaperFigures() {}

    static void draw(Runs runs, List<String> entrants, Path folder) throws IOException {
        List<String> generational =
                entrants.stream().filter(name -> !name.equals(PaperStudy.AUTO)).toList();
        Charts.save(
                folder.resolve("figure-3.png"),
                Charts.bars(
                        "Order 4: mean running time",
                        "Seconds",
                        by(entrants, name -> runs.mean(name, 4, Runs.Run::seconds))),
                Charts.bars(
                        "Order 4: mean iterations",
                        "Generations",
                        by(generational, name -> runs.mean(name, 4, Runs.Run::iterations))));
        for (int number : new int[] {3, 4}) {
            Charts.save(
                    folder.resolve("figure-" + (number + 1) + ".png"),
                    Charts.boxes(
                            "Order " + number + ": each run's least error",
                            "Error",
                            by(
                                    entrants,
                                    name -> runs.each(name, number, run ->
                                            (double) run.mostAccurate().error()))),
                    Charts.boxes(
                            "Order " + number + ": the cost of that plan",
                            "Cost",
                            by(
                                    entrants,
                                    name -> runs.each(
                                            name,
                                            number,
                                            run -> run.mostAccurate().cost()))));
        }
        long limit = Orders.paper(4).allowedError();
        Map<String, List<Point>> fronts = by(
                entrants,
                name -> runs.pooled(name, 4).stream()
                        .filter(point -> point.error() <= limit)
                        .toList());
        fronts.values().removeIf(List::isEmpty);
        Charts.save(
                folder.resolve("figure-6.png"),
                Charts.fronts("Order 4: the fronts of all seeds together, within the 2% limit", fronts));
        Map<String, List<Point>> headline = new LinkedHashMap<>();
        headline.put("cop: one run of auto", runs.of(PaperStudy.AUTO, 4).get(0).points());
        headline.put(
                "Published: the best of ten runs of DMOA",
                Point.front(Stream.concat(
                        Published.TABLE_2.get(3).stream(),
                        Published.TABLE_4.getOrDefault(PaperStudy.DMOA, List.of()).stream())));
        Charts.save(folder.resolve("order-4-front.png"), Charts.fronts("The paper's Order 4", headline));
    }

    private static <T> Map<String, T> by(List<String> names, Function<String, T> figure) {
        Map<String, T> figures = new LinkedHashMap<>();
        names.forEach(name -> figures.put(name, figure.apply(name)));
        return figures;
    }
}
