package org.cutorder.cli;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Limits;
import org.cutorder.api.Notice;
import org.cutorder.io.ProblemFile;
import org.cutorder.io.ResultFormat;
import org.cutorder.style.Style;
import org.cutorder.style.StyleFabric;
import org.cutorder.style.StylePlanner;
import org.cutorder.style.StyleResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "solve",
        description = {
            "Plans an order or a style: the lays that cut it with least error and least cost. Ctrl-C ends the search and writes the best plans so far.",
            "",
            "For a table of 80 plies and 6 garments, with at most 3%% over:",
            "  cop solve order.csv --max-plies 80 --max-garments 6 --overcut 3%% -o plan.html",
            "With the rules that cop init starts, and from the rolls on the shelf:",
            "  cop solve order.csv --constraints rules.json --rolls shelf.csv -o plan.json",
            ""
        },
        sortOptions = false,
        abbreviateSynopsis = true)
final class SolveCommand implements Callable<Integer> {
    @Mixin
    InputFlags input = new InputFlags();

    @Mixin
    RuleFlags rules = new RuleFlags();

    @Mixin(name = "Search")
    SearchFlags.WithStart search = new SearchFlags.WithStart();

    @Mixin(name = "Output")
    OutputFlags output = new OutputFlags();

    @Option(
            names = "--job",
            paramLabel = "ID",
            description = "Your own id for the job that follows the chosen plan. No other job may have it.")
    @Nullable
    String job;

    private final Console console;

    SolveCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        output.check(
                console,
                Stream.concat(Stream.of(input.file, input.sheet.mapping, search.startFrom), rules.inputs())
                        .filter(Objects::nonNull)
                        .toList());
        if (job != null && (job.isBlank() || job.length() > Limits.MAX_NAME_LENGTH)) {
            throw Failures.usage("--job must have from 1 to " + Limits.MAX_NAME_LENGTH + " characters");
        }
        ProblemFile file = input.read(console);
        if (output.destination.file() != null) {
            ResultFormat.checkReplaceable(output.destination.file());
        }
        Style style = search.withStart(rules.apply(file, console), console);
        style.fabrics().forEach(fabric -> checkTable(fabric, file.mapping().isPresent(), console));
        return search.run(console, options -> named(StylePlanner.solve(style, options)), output);
    }

    private StyleResult named(StyleResult result) {
        return job == null || result.plans().isEmpty()
                ? result
                : result.choose(output.index(result)).withJob(job);
    }

    /**
     * A problem file may leave limits out on purpose; with a spreadsheet and no limit at all, the flags were forgotten.
     */
    static void checkTable(StyleFabric fabric, boolean spreadsheet, Console console) {
        Constraints limits = fabric.constraints();
        boolean anyHeight = limits.maxPlies().isEmpty();
        boolean anyMarker = limits.maxGarments().isEmpty()
                && limits.maxPerSize().isEmpty()
                && limits.maxMarkerLength().isEmpty()
                && !limits.libraryOnly();
        String height = "the plies in a lay (--max-plies)";
        String marker = "the marker (--max-garments, --max-per-size or --max-marker-length)";
        if (anyHeight && anyMarker && spreadsheet && fabric.name().isEmpty()) {
            throw Failures.refusal(
                    "table-unlimited",
                    "nothing limits " + height + " or " + marker
                            + ", so no table could hold the plan; add, say, --max-plies 80 --max-garments 6, or --constraints FILE");
        }
        if (anyHeight || anyMarker) {
            console.warn(Notice.of(
                    "table-unlimited",
                    "Nothing limits "
                            + (anyHeight && anyMarker ? height + " or " + marker : anyHeight ? height : marker)
                            + (fabric.name().isEmpty() ? "{fabric}" : " of the {fabric}")
                            + ", so check that the plan fits the table.",
                    fabric.name()));
        }
    }
}
