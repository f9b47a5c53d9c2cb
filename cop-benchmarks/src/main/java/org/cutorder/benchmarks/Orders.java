package org.cutorder.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.algorithms.Baselines;
import org.cutorder.algorithms.RidgeDecoupler;
import org.cutorder.algorithms.RuleOfThumbDecoupler;
import org.cutorder.api.Algorithm;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.Decoupler;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.StopReason;
import org.cutorder.core.Auto;
import org.cutorder.core.Dmoa;
import org.cutorder.core.LatticeDecoupler;
import org.cutorder.core.Planner;
import org.cutorder.core.random.SeededRandom;
import org.cutorder.json.Json;
import org.cutorder.ortools.LpDecoupler;
import org.cutorder.ortools.MipDecoupler;

/** The problems that the benchmarks bring with them: the paper's, and generated ones. */
final class Orders {
    private Orders() {}

    /** One of the paper's four. Order 1 has the four colours that the paper's results belong to. */
    static Problem paper(int number) {
        try (InputStream in = Objects.requireNonNull(Orders.class.getResourceAsStream("order-" + number + ".json"))) {
            return Json.readProblem(in, warning -> {}).leadProblem();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An order of about so many garments, with a noisy bell curve over the sizes, under a usual factory's rules. */
    static Problem generated(int colors, int sizes, int garments, long seed) {
        SeededRandom random = new SeededRandom(seed);
        double[][] weights = new double[colors][sizes];
        for (double[] row : weights) {
            double share = StrictMath.exp(0.6 * random.nextGaussian());
            Arrays.setAll(
                    row,
                    s -> share
                            * random.nextDouble(0.8, 1.2)
                            * StrictMath.exp(-10 * StrictMath.pow((s + 0.5) / sizes - 0.5, 2)));
        }
        double scale = garments
                / Arrays.stream(weights).flatMapToDouble(Arrays::stream).sum();
        int[][] quantities = Arrays.stream(weights)
                .map(row -> Arrays.stream(row)
                        .mapToInt(weight -> (int) (scale * weight))
                        .toArray())
                .toArray(int[][]::new);
        return Problem.of(
                Order.of(names("C", colors), names("S", sizes), quantities),
                Constraints.builder()
                        .maxPlies(100)
                        .maxGarments(12)
                        .undercut(Allowance.none())
                        .overcut(Allowance.of(2, 3))
                        .costs(Costs.builder()
                                .perLay(500)
                                .perPly(10)
                                .perMarker(500)
                                .build())
                        .build());
    }

    private static List<String> names(String prefix, int count) {
        return IntStream.rangeClosed(1, count).mapToObj(i -> prefix + i).toList();
    }

    static PlanningResult solve(Problem problem, SolveOptions.Builder options) {
        PlanningResult result = Planner.solve(problem.order(), problem.constraints(), options.build());
        if (result.stopReason() == StopReason.FAILED) {
            throw new IllegalStateException(
                    String.join(" ", result.warnings()), result.failure().orElse(null));
        }
        return result;
    }

    /** Every algorithm by name, the LP baselines with the given decoupler. */
    static List<Algorithm> algorithms(Decoupler lp) {
        Baselines baselines = Baselines.paper();
        return List.of(
                new Auto(),
                new Dmoa(),
                baselines.nsga2(),
                baselines.nsga2Lp(lp),
                baselines.nsga2Tr(),
                baselines.mopsoLp(lp),
                baselines.saGa());
    }

    /** Every decoupler, the exact one first, with this much time a call. */
    static List<Decoupler> decouplers(Duration exactLimit) {
        return List.of(
                new MipDecoupler(exactLimit),
                new LatticeDecoupler(),
                new LpDecoupler(),
                new RidgeDecoupler(),
                new RuleOfThumbDecoupler());
    }

    /** The problem files of a folder, by name. */
    static List<Path> filesIn(Path problems) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.list(problems)) {
            files = all.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .toList();
        }
        if (files.isEmpty()) {
            throw new IllegalArgumentException(problems + " has no .json files; name a folder of problem files");
        }
        return files;
    }
}
