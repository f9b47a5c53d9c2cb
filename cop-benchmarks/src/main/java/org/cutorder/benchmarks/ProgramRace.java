package org.cutorder.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Problem;
import org.cutorder.api.SolveOptions;
import org.cutorder.io.JsonFiles;
import org.cutorder.io.ProblemFile;

/**
 * How long {@link AllMarkersProgram} takes to match the most accurate plan of {@code auto}, beside how long
 * {@code auto} took to find it.
 */
final class ProgramRace {
    private final Duration autoLimit;
    private final Duration peerLimit;

    ProgramRace(Duration autoLimit) {
        this.autoLimit = autoLimit;
        peerLimit = autoLimit.multipliedBy(5);
    }

    String run(Path problems, Path folder) throws IOException {
        RawCsv csv = RawCsv.fresh(
                folder.resolve("runs.csv"), "problem", "error", "cost", "auto_seconds", "peer_seconds", "matched");
        Markdown report = new Markdown()
                .table(
                        Markdown.format(
                                "%s: auto for %.1f s, SCIP for %.1f s",
                                problems.getFileName(), autoLimit.toMillis() / 1000.0, peerLimit.toMillis() / 1000.0),
                        "Problem",
                        "auto's plan",
                        "Found after, s",
                        "SCIP's time over auto's");
        for (Path file : Orders.filesIn(problems)) {
            ProblemFile read = JsonFiles.readProblem(file);
            race(
                    String.valueOf(file.getFileName()).replace(".json", ""),
                    Problem.of(read.order(), read.constraints()),
                    csv,
                    report);
        }
        return report.save(folder);
    }

    private void race(String name, Problem problem, RawCsv csv, Markdown report) {
        Map<Point, Duration> firstSeen = new ConcurrentHashMap<>();
        Optional<CutPlan> found = Orders.solve(
                        problem,
                        SolveOptions.builder()
                                .timeLimit(autoLimit)
                                .listener(progress -> progress.plans().stream()
                                        .limit(1)
                                        .forEach(plan -> firstSeen.putIfAbsent(Point.of(plan), progress.elapsed()))))
                .plans()
                .stream()
                .findFirst();
        if (found.isEmpty()) {
            report.row(name, "none", "", "");
            return;
        }
        CutPlan plan = found.get();
        double ours = (double) firstSeen.getOrDefault(Point.of(plan), autoLimit).toNanos() / 1e9;
        Optional<AllMarkersProgram> built = AllMarkersProgram.of(problem, plan.error());
        String ratio = "too many markers";
        if (built.isPresent()) {
            try (AllMarkersProgram peer = built.get()) {
                long start = System.nanoTime();
                boolean matched = peer.reaches(plan.cost(), peerLimit);
                double theirs = (double) (System.nanoTime() - start) / 1e9;
                csv.add(name, plan.error(), plan.cost(), ours, theirs, matched);
                ratio = Markdown.format(matched ? "%.1f" : "over %.0f", theirs / ours);
            }
        }
        report.row(name, Point.of(plan), Markdown.format("%.3f", ours), ratio);
    }
}
