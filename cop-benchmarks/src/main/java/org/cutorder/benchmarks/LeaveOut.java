package org.cutorder.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.SolveOptions;
import org.cutorder.core.search.portfolio.Portfolios;
import org.cutorder.io.JsonFiles;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlanner;
import org.cutorder.style.StyleResult;

/**
 * What each of {@code auto}'s searches is worth: by how much the plans get dearer without it. Solves have a fixed work
 * and no time limit, so the figures are the same on every machine.
 */
final class LeaveOut {

    private final int seeds;
    private final double mostWork;

    /** The searches to leave out, with a plus between those that go together. If there are none, each in turn. */
    private final List<String> choices;

    /** By what was left out, how much each problem's gap grew. */
    private final Map<String, Map<String, Double>> losses = new TreeMap<>();

    LeaveOut(int seeds, double mostWork, List<String> choices) {
        this.seeds = seeds;
        this.mostWork = mostWork;
        this.choices = choices;
    }

    String run(List<Path> files, Path folder) throws IOException {
        RawCsv csv = RawCsv.fresh(folder.resolve("runs.csv"), "problem", "without", "seed", "gap");
        for (Path file : files) {
            measure(file, csv);
        }
        Markdown report = new Markdown()
                .table(
                        Markdown.format("Points of gap that are lost, over %d seeds", seeds),
                        "Without",
                        "Problems that it runs on",
                        "Mean",
                        "Most",
                        "On");
        losses.forEach((without, lost) -> {
            Map.Entry<String, Double> most = Collections.max(lost.entrySet(), Map.Entry.comparingByValue());
            report.row(
                    without,
                    lost.size(),
                    Markdown.format(
                            "%+.2f",
                            lost.values().stream()
                                    .mapToDouble(loss -> loss)
                                    .average()
                                    .orElseThrow()),
                    Markdown.format("%+.2f", most.getValue()),
                    most.getKey());
        });
        return report.save(folder);
    }

    private void measure(Path file, RawCsv csv) throws IOException {
        Style style = JsonFiles.readProblem(file).style();
        Set<String> suited = new ConcurrentSkipListSet<>();
        Map<String, List<StyleResult>> results = new TreeMap<>();
        results.put("", solves(style, search -> suited.add(search) || suited.contains(search)));
        for (String without : choices.isEmpty() ? suited : choices) {
            List<String> searches = List.of(without.split("\\+", -1));
            if (!Collections.disjoint(searches, suited)) {
                results.put(without, solves(style, search -> !searches.contains(search)));
            }
        }
        List<Point> references = Quality.bestKnown(file);
        List<Point> best = references.isEmpty()
                ? ends(results.values().stream().flatMap(List::stream).toList())
                : references;
        String name = String.valueOf(file.getFileName()).replace(".json", "");
        Map<String, Double> gaps = new HashMap<>();
        results.forEach((without, own) -> {
            for (int seed = 1; seed <= seeds; seed++) {
                StyleResult result = own.get(seed - 1);
                double gap = best.stream()
                        .mapToDouble(point -> Quality.gap(result, point))
                        .average()
                        .orElse(0);
                csv.add(name, without, seed, gap);
                gaps.merge(without, gap / seeds, Double::sum);
            }
            if (!without.isEmpty()) {
                losses.computeIfAbsent(without, any -> new TreeMap<>())
                        .put(name, gaps.getOrDefault(without, 0.0) - gaps.getOrDefault("", 0.0));
            }
        });
    }

    private List<StyleResult> solves(Style style, Predicate<String> uses) {
        return IntStream.rangeClosed(1, seeds)
                .parallel()
                .mapToObj(seed -> StylePlanner.solve(
                        style,
                        SolveOptions.builder()
                                .seed(seed)
                                .threads(1)
                                .algorithm(new Portfolios(mostWork, false, uses))
                                .build()))
                .toList();
    }

    /** The most accurate and the cheapest of all the plans found. */
    private static List<Point> ends(List<StyleResult> results) {
        List<Point> all = results.stream()
                .flatMap(result -> result.plans().stream())
                .map(plan -> new Point(plan.error(), plan.cost().doubleValue()))
                .toList();
        return Stream.of(
                        Comparator.comparingLong(Point::error).thenComparingDouble(Point::cost),
                        Comparator.comparingDouble(Point::cost).thenComparingLong(Point::error))
                .flatMap(order -> all.stream().min(order).stream())
                .toList();
    }
}
