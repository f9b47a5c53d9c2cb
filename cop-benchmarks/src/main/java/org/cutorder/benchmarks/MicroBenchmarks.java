package org.cutorder.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.cutorder.algorithms.RidgeDecoupler;
import org.cutorder.algorithms.RuleOfThumbDecoupler;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Decoupler;
import org.cutorder.api.DecouplingContext;
import org.cutorder.api.FabricLayerPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Problem;
import org.cutorder.api.SizeCombination;
import org.cutorder.core.Evaluator;
import org.cutorder.core.LatticeDecoupler;
import org.cutorder.ortools.LpDecoupler;
import org.cutorder.ortools.MipDecoupler;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** JMH benchmarks of one decoupling and one evaluation, on markers from a DMOA run on Order 4. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class MicroBenchmarks {
    private static final int SAMPLES = 16;

    private final Problem problem = Orders.paper(4);
    private final List<SizeCombination> markers = DecouplerRace.sample(problem, SAMPLES);
    private final Decoupler lattice = new LatticeDecoupler();
    private final Decoupler lp = new LpDecoupler();
    private final Decoupler mip = new MipDecoupler();
    private final Decoupler ridge = new RidgeDecoupler();
    private final Decoupler ruleOfThumb = new RuleOfThumbDecoupler();
    private final List<FabricLayerPlan> plies =
            markers.stream().map(each -> lattice.decouple(problem, each)).toList();
    private final List<List<Lay>> lays = IntStream.range(0, SAMPLES)
            .mapToObj(i -> markers.get(i).lays(plies.get(i)))
            .toList();
    private int turn;

    static void run(boolean quick, Path folder) throws RunnerException {
        TimeValue time = TimeValue.milliseconds(quick ? 20 : 1000);
        new Runner(new OptionsBuilder()
                        .include(MicroBenchmarks.class.getName() + (quick ? ".(lattice|evaluator)$" : ""))
                        .forks(quick ? 0 : 1)
                        .shouldFailOnError(true)
                        .warmupIterations(quick ? 0 : 2)
                        .warmupTime(time)
                        .measurementIterations(quick ? 1 : 5)
                        .measurementTime(time)
                        .resultFormat(ResultFormatType.CSV)
                        .result(folder.resolve("runs.csv").toString())
                        .build())
                .run();
    }

    private int next() {
        turn = (turn + 1) % SAMPLES;
        return turn;
    }

    @Benchmark
    public FabricLayerPlan lattice() {
        return lattice.decouple(problem, markers.get(next()));
    }

    @Benchmark
    public FabricLayerPlan latticeFromPreviousPlies() {
        int sample = next();
        return lattice.decouple(
                problem, markers.get(sample), DecouplingContext.none().withPrevious(plies.get(sample)));
    }

    @Benchmark
    public FabricLayerPlan lp() {
        return lp.decouple(problem, markers.get(next()));
    }

    @Benchmark
    public FabricLayerPlan mip() {
        return mip.decouple(problem, markers.get(next()));
    }

    @Benchmark
    public FabricLayerPlan ridge() {
        return ridge.decouple(problem, markers.get(next()));
    }

    @Benchmark
    public FabricLayerPlan ruleOfThumb() {
        return ruleOfThumb.decouple(problem, markers.get(next()));
    }

    @Benchmark
    public CutPlan evaluator() {
        return Evaluator.evaluate(problem, lays.get(next()));
    }
}
