package org.cutorder.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Decoupler;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.api.SolveOptions;
import org.cutorder.core.Planner;
import org.cutorder.io.ProblemFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "solve", description = "Plans an order.", sortOptions = false, abbreviateSynopsis = true)
final class SolveCommand implements Callable<Integer> {
    @Mixin
    InputFlags input = new InputFlags();

    @Mixin
    OutputFlags output = new OutputFlags();

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            converter = Values.Time.class,
            description = "Search this long, such as 10s. Without it a seed always gives the same plans.")
    @Nullable
    Duration timeLimit;

    @Option(names = "--seed", paramLabel = "N", description = "The random seed; 1 by default.")
    long seed = SolveOptions.defaults().seed();

    @Option(names = "--threads", paramLabel = "N", description = "Threads to use; one a processor by default.")
    int threads = SolveOptions.defaults().threads();

    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            description = "auto (default), dmoa, nsga2, nsga2-lp, nsga2-tr, mopso-lp or sa-ga.")
    String algorithm = "auto";

    @Option(
            names = "--decoupler",
            paramLabel = "NAME",
            description = "lattice, lp, mip, ridge or rule-of-thumb; by default the algorithm's own.")
    @Nullable
    String decoupler;

    @Option(
            names = "--start-from",
            paramLabel = "FILE",
            description = "Improve on the plan in this file; of a result, its first.")
    @Nullable
    Path startFrom;

    @Mixin
    RuleFlags rules = new RuleFlags();

    private final Console console;

    SolveCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        output.check(
                console,
                Stream.of(input.file, rules.constraints, rules.locked, startFrom)
                        .filter(Objects::nonNull)
                        .toList());
        ProblemFile file = input.read(console);
        Problem problem = rules.apply(file);
        checkTable(problem);
        SolveOptions.Builder options = SolveOptions.builder().seed(seed).threads(threads);
        Decoupler named = decoupler == null ? null : Plugins.decoupler(decoupler);
        Optional.ofNullable(named).ifPresent(options::decoupler);
        options.algorithm(Plugins.algorithm(algorithm, named));
        Optional.ofNullable(timeLimit).ifPresent(options::timeLimit);
        (startFrom == null ? file.startFrom() : Optional.of(RuleFlags.firstPlan(startFrom, problem)))
                .ifPresent(options::startFrom);
        ProgressBar bar = new ProgressBar(console.err());
        if (console.terminal()) {
            options.listener(bar);
        }
        PlanningResult result = Planner.solve(problem.order(), problem.constraints(), options.build());
        if (console.terminal()) {
            bar.clear();
        }
        console.warn(result.warnings());
        return output.write(console, result);
    }

    /** A problem file may leave limits out on purpose; with a spreadsheet and no limit at all, the flags were forgotten. */
    private void checkTable(Problem problem) throws IOException {
        Constraints limits = problem.constraints();
        boolean anyHeight = limits.maxPlies().isEmpty();
        boolean anyMarker = limits.maxGarments().isEmpty()
                && limits.maxPerSize().isEmpty()
                && limits.maxMarkerLength().isEmpty()
                && !limits.libraryOnly();
        String height = "the plies in a lay (--max-plies)";
        String marker = "the marker (--max-garments, --max-per-size or --max-marker-length)";
        if (anyHeight && anyMarker && !input.isJson()) {
            throw new IllegalArgumentException(
                    "nothing limits " + height + " or " + marker
                            + ", so no table could hold the plan; add, say, --max-plies 80 --max-garments 6, or --constraints FILE");
        }
        if (anyHeight || anyMarker) {
            console.warn(List.of("Nothing limits "
                    + (anyHeight && anyMarker ? height + " or " + marker : anyHeight ? height : marker)
                    + ", so check that the plan fits the table."));
        }
    }
}
