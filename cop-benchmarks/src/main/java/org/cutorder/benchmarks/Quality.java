package org.cutorder.benchmarks;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.cutorder.api.SolveOptions;
import org.cutorder.io.JsonFiles;
import org.cutorder.io.ProblemFile;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StylePlanner;
import org.cutorder.style.StyleResult;

/** Solves each problem file of a folder, and compares the plans with those under the file's {@code references}. */
final class Quality {
    private static final String BEST_KNOWN = "best known";
    private static final String IN_USE = "plan in use";
    /** The gap, in percent, where there is no plan with as little error as the reference. */
    private static final double MISSED = 25;

    private final Duration limit;
    private final int seeds;

    /** A reference plan. Its lays and markers are 0 if the file does not give them. */
    private record Reference(String by, Point point, int lays, long markers) {}

    Quality(Duration limit, int seeds) {
        if (seeds < 1) {
            throw new IllegalArgumentException("--seeds is " + seeds + "; it must be at least 1");
        }
        this.limit = limit;
        this.seeds = seeds;
    }

    String run(Path problems, Path folder) throws IOException {
        List<Path> files = Orders.filesIn(problems);
        RawCsv csv = RawCsv.fresh(
                folder.resolve("runs.csv"), "problem", "seed", "gap", "behind", "error", "cost", "lays", "markers");
        Markdown report = new Markdown()
                .table(
                        Markdown.format(
                                "%s: %d seeds, %.1f s each", problems.getFileName(), seeds, limit.toMillis() / 1000.0),
                        "Problem",
                        "Mean gap",
                        "Worst gap",
                        "Other references not matched",
                        "Lays: in use, ours",
                        "Markers: in use, ours");
        List<Double> gaps = new ArrayList<>();
        for (Path file : files) {
            measure(file, csv, report).ifPresent(gaps::add);
        }
        gaps.stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .ifPresent(gap -> report.line(Markdown.format("Mean gap to the best known: %+.2f%%.", gap)));
        return report.save(folder);
    }

    private OptionalDouble measure(Path file, RawCsv csv, Markdown report) throws IOException {
        ProblemFile read = JsonFiles.readProblem(file);
        List<Reference> references = references(file);
        Optional<Reference> inUse = references.stream()
                .filter(reference -> reference.by().equals(IN_USE))
                .findFirst();
        String name = String.valueOf(file.getFileName()).replace(".json", "");
        DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
        List<StylePlan> rivals = new ArrayList<>();
        long allBehind = 0;
        for (int seed = 1; seed <= seeds; seed++) {
            StyleResult result = StylePlanner.solve(
                    read.style(),
                    SolveOptions.builder().seed(seed).timeLimit(limit).build());
            if (result.failure().isPresent()) {
                throw new IllegalStateException(
                        result.summary(), result.failure().get());
            }
            OptionalDouble gap = references.stream()
                    .filter(reference -> reference.by().equals(BEST_KNOWN))
                    .mapToDouble(reference -> gap(result, reference.point()))
                    .average();
            long behind = references.stream()
                    .filter(reference -> !reference.by().equals(BEST_KNOWN) && gap(result, reference.point()) > 1e-7)
                    .count();
            gap.ifPresent(gaps);
            allBehind += behind;
            inUse.flatMap(reference -> result.cheapestWithin(reference.point().error()))
                    .ifPresent(rivals::add);
            Optional<StylePlan> first = result.plans().stream().findFirst();
            csv.add(
                    name,
                    seed,
                    gap.isPresent() ? gap.getAsDouble() : "",
                    behind,
                    figure(first, StylePlan::error),
                    figure(first, StylePlan::cost),
                    figure(first, Quality::lays),
                    figure(first, Quality::markers));
        }
        boolean known = gaps.getCount() > 0;
        report.row(
                name,
                known ? Markdown.format("%+.2f%%", gaps.getAverage()) : "",
                known ? Markdown.format("%+.2f%%", gaps.getMax()) : "",
                allBehind,
                inUse.map(reference -> reference.lays() + ", " + mean(rivals, Quality::lays))
                        .orElse(""),
                inUse.map(reference -> reference.markers() + ", " + mean(rivals, Quality::markers))
                        .orElse(""));
        return known ? OptionalDouble.of(gaps.getAverage()) : OptionalDouble.empty();
    }

    private static int lays(StylePlan plan) {
        return plan.fabrics().stream().mapToInt(fabric -> fabric.lays().size()).sum();
    }

    private static int markers(StylePlan plan) {
        return plan.fabrics().stream()
                .mapToInt(fabric -> fabric.markers().size())
                .sum();
    }

    private static Object figure(Optional<StylePlan> plan, Function<StylePlan, Object> figure) {
        return plan.map(figure).orElse("");
    }

    private static String mean(List<StylePlan> plans, ToIntFunction<StylePlan> figure) {
        return plans.isEmpty()
                ? "none"
                : Markdown.format(
                        "%.1f", plans.stream().mapToInt(figure).average().orElseThrow());
    }

    static double gap(StyleResult result, Point reference) {
        return result.cheapestWithin(reference.error())
                .map(plan -> 100 * (plan.cost().doubleValue() / reference.cost() - 1))
                .orElse(MISSED);
    }

    static List<Point> bestKnown(Path file) throws IOException {
        return references(file).stream()
                .filter(reference -> reference.by().equals(BEST_KNOWN))
                .map(Reference::point)
                .toList();
    }

    private static List<Reference> references(Path file) throws IOException {
        return new ObjectMapper()
                .readTree(file.toFile())
                .path("references")
                .valueStream()
                .map(json -> new Reference(
                        json.path("by").asText(),
                        new Point(json.path("error").asLong(), json.path("cost").asDouble()),
                        json.findValues("ratio").size(),
                        json.findValues("lays").stream()
                                .mapToLong(lays -> lays.findValues("ratio").stream()
                                        .distinct()
                                        .count())
                                .sum()))
                .toList();
    }
}
