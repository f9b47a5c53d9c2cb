package org.cutorder.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.api.SolveOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchmarksTest {
    @TempDir
    Path out;

    @ParameterizedTest
    @CsvSource({
        "peer, peer.png",
        "decouplers, report.md",
        "micro, runs.csv",
        "latency, report.md",
        "scale, report.md",
        "floor, report.md",
        "rolls, report.md",
        "buy, report.md",
        "outputs, report.md",
        "replan, report.md",
        "room, report.md",
        "store, report.md",
        "preview, report.md",
        "sheets, report.md",
        "soak, report.md"
    })
    void eachBenchmarkRunsInQuickMode(String name, String file) throws IOException {
        assertThat(Benchmarks.run(name, "--quick", "--out", out.toString())).isZero();
        assertThat(out.resolve(name + "-quick").resolve(file)).isNotEmptyFile();
        if (file.equals("report.md")) {
            assertThat(out.resolve(name + "-quick").resolve(file)).content().containsPattern("--- \\|\n\\| .*\\d");
        } else {
            assertThat(Files.readAllLines(out.resolve(name + "-quick/runs.csv")))
                    .hasSizeGreaterThan(1);
        }
    }

    @Test
    void theStudyTakesAnEntrantAndGoesOnAfterAnInterruption() throws IOException {
        AtomicInteger solves = new AtomicInteger();
        PaperStudy study = PaperStudy.quick()
                .enter(
                        "mine",
                        SolveOptions.builder()
                                .algorithm(context -> solves.incrementAndGet())
                                .build());
        assertThat(study.run(out)).contains("Table 2", "| mine |", "Table 5", "no parent from the archive");
        String whole = Files.readString(out.resolve("runs.csv"));
        Files.writeString(out.resolve("runs.csv"), whole.substring(0, whole.length() - 5));
        study.run(out);
        assertThat(solves).hasValue(4);
        assertThat(Files.readAllLines(out.resolve("runs.csv")))
                .hasSize((int) whole.lines().count());
        assertThat(IntStream.rangeClosed(3, 6))
                .allSatisfy(number ->
                        assertThat(out.resolve("figure-" + number + ".png")).isNotEmptyFile());
    }

    @Test
    void qualityIsMeasuredAgainstTheReferences() throws IOException {
        Path problems = Files.createDirectory(out.resolve("problems"));
        Files.writeString(problems.resolve("pair.json"), """
                {"order": {"colors": ["A"], "sizes": ["S", "M"], "quantities": [[10, 10]]}, "constraints": {"maxGarments": 2},
                 "references": [{"by": "best known", "error": 0, "cost": 800}, {"by": "published", "error": 0, "cost": 100},
                   {"by": "plan in use", "error": 0, "cost": 1200, "lays": [{"ratio": [1, 0], "plies": [10]}, {"ratio": [0, 1], "plies": [10]}]}]}
                """);
        assertThat(new Quality(Duration.ofSeconds(30), 2).run(problems, out))
                .contains("| pair | -25.00% | -25.00% | 2 | 2, 1.0 | 2, 1.0 |");
    }

    @Test
    void hypervolumeIsTheDominatedShareOfTheBox() {
        assertThat(Point.hypervolume(Point.parse("0:8 5:4 12:1"), new Point(10, 10)))
                .isCloseTo(0.4, within(1e-12));
    }

    @Test
    void theCpSatModelFindsTheOptimumOfASmallOrder() {
        Problem problem = Problem.of(
                Order.builder().sizes("S", "M").color("A", 7, 12).build(),
                Constraints.builder()
                        .maxLays(3)
                        .maxPlies(5)
                        .maxPerSize(2)
                        .maxErrorRate(0.02)
                        .build());
        List<CutPlan> found = new CopyOnWriteArrayList<>();
        new CpSatPlanner(problem).solve(Duration.ofSeconds(60), found::add);
        assertThat(Point.of(found.get(found.size() - 1)))
                .isEqualTo(
                        Point.of(Orders.solve(problem, SolveOptions.builder()).mostAccurate()));
    }

    @Test
    void aSearchCanBeLeftOut() throws IOException {
        String report = new LeaveOut(1, 1e7, List.of("HeightAnnealing"))
                .run(List.of(Path.of("../docs/examples/paper-order-4.json")), out);

        assertThat(report).contains("Points of gap that are lost");
        assertThat(Files.readAllLines(out.resolve("runs.csv"))).hasSizeGreaterThan(1);
    }
}
