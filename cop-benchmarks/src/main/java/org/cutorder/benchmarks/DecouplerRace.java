package org.cutorder.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Decoupler;
import org.cutorder.api.FabricLayerPlan;
import org.cutorder.api.Problem;
import org.cutorder.api.SizeCombination;
import org.cutorder.api.SolveOptions;
import org.cutorder.core.Dmoa;
import org.cutorder.core.Evaluator;
import org.cutorder.core.LatticeDecoupler;

/** Each decoupler, cold and on one thread, on the same markers drawn from a DMOA run on Order 4. */
final class DecouplerRace {
    private final int samples;

    DecouplerRace(boolean quick) {
        samples = quick ? 2 : 30;
    }

    /** Markers that DMOA asked to have decoupled, evenly spaced over its run. */
    static List<SizeCombination> sample(Problem problem, int count) {
        List<SizeCombination> seen = new ArrayList<>();
        Decoupler lattice = new LatticeDecoupler();
        Orders.solve(
                problem, SolveOptions.builder().algorithm(new Dmoa()).threads(1).decoupler((same, markers) -> {
                    seen.add(markers);
                    return lattice.decouple(same, markers);
                }));
        return IntStream.range(0, count)
                .mapToObj(i -> seen.get((int) ((i + 0.5) * seen.size() / count)))
                .toList();
    }

    String run(Path folder) throws IOException {
        Problem problem = Orders.paper(4);
        List<SizeCombination> drawn = sample(problem, samples);

        Markdown report = new Markdown()
                .table(
                        samples + " sets of markers from DMOA on Order 4",
                        "Decoupler",
                        "Mean ms|%.3f",
                        "Times faster than mip|%,.0f",
                        "Mean error|%.2f",
                        "Over mip's|%+.2f");
        double[] exact = {};
        for (Decoupler decoupler : Orders.decouplers(Duration.ofSeconds(samples > 2 ? 5 : 1))) {
            for (int round = 0; round < samples && exact.length > 0; round++) {
                drawn.forEach(markers -> decoupler.decouple(problem, markers));
            }
            double[] means = measure(problem, decoupler, drawn);
            exact = exact.length == 0 ? means : exact;
            report.row(decoupler.name(), means[0], exact[0] / means[0], means[1], means[1] - exact[1]);
        }
        return report.save(folder);
    }

    /** Mean milliseconds and mean error. */
    private static double[] measure(Problem problem, Decoupler decoupler, List<SizeCombination> drawn) {
        double[] means = new double[2];
        for (int i = 0; i < drawn.size(); i++) {
            long start = System.nanoTime();
            FabricLayerPlan plies = decoupler.decouple(problem, drawn.get(i));
            double millis = (double) (System.nanoTime() - start) / 1e6;
            CutPlan plan = Evaluator.evaluate(problem, drawn.get(i).lays(plies));

            means[0] += millis / drawn.size();
            means[1] += (double) plan.error() / drawn.size();
        }
        return means;
    }
}
