package org.cutorder.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.cutorder.api.Decoupler;
import org.cutorder.api.SolveOptions;
import org.cutorder.style.Style;
import org.cutorder.style.StyleFabric;
import org.cutorder.style.StyleResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to search. */
class SearchFlags {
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
    @Nullable
    String algorithm;

    @Option(
            names = "--decoupler",
            paramLabel = "NAME",
            description =
                    "lattice, lp, mip, ridge or rule-of-thumb; by default the algorithm's own. Given alone, dmoa plans with it.")
    @Nullable
    String decoupler;

    SolveOptions.Builder options() {
        SolveOptions.Builder options = SolveOptions.builder().seed(seed).threads(threads);
        Decoupler named = decoupler == null ? null : Plugins.decoupler(decoupler);
        Optional.ofNullable(named).ifPresent(options::decoupler);
        Optional.ofNullable(algorithm).ifPresent(name -> options.algorithm(Plugins.algorithm(name, named)));
        Optional.ofNullable(timeLimit).ifPresent(options::timeLimit);
        return options;
    }

    /**
     * Runs a search under these flags, with its progress and warnings, and writes its result even if Ctrl-C ends it.
     * Returns the exit status.
     */
    int run(Console console, Function<SolveOptions, StyleResult> search, OutputFlags output) throws IOException {
        return run(console, search, (StyleResult result) -> {
            console.warn(result.notices().stream()
                    .filter(notice -> result.warnings().contains(notice.message()))
                    .map(notice -> Failures.withFlag(notice).message())
                    .toList());
            return output.write(console, result.withWarnings(console.warned()));
        });
    }

    /** Writes a result, and returns the exit status. */
    @FunctionalInterface
    interface Ending<R> {
        int write(R result) throws IOException;
    }

    /** The same for any kind of result. */
    <R> int run(Console console, Function<SolveOptions, R> search, Ending<R> ending) throws IOException {
        SolveOptions.Builder options = options();
        ProgressBar bar = new ProgressBar(console.err());
        if (console.terminal()) {
            options.listener(bar);
        }
        try (Interruption interruption = new Interruption()) {
            R result =
                    search.apply(options.cancellation(interruption.cancellation).build());
            if (console.terminal()) {
                bar.clear();
            }
            return ending.write(result);
        }
    }

    /** The same, and a plan to start from. */
    static final class WithStart extends SearchFlags {
        @Option(
                names = "--start-from",
                paramLabel = "FILE",
                description = "Improve on the plan in this file; of a result, the chosen one.")
        @Nullable
        Path startFrom;

        Style withStart(Style style, Console console) throws IOException {
            return startFrom == null ? style : RuleFlags.withLays(style, startFrom, console, StyleFabric::withStart);
        }
    }
}
