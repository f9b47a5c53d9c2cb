package org.cutorder.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.cutorder.io.BundleFormat;
import org.cutorder.io.TextReport;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StyleResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "bundles",
        description = "Turns a saved plan into numbered bundles, and tickets for them.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class BundlesCommand implements Callable<Integer> {
    @Parameters(paramLabel = "RESULT", description = "A result that cop solve or cop replan wrote as JSON.")
    Path file = Path.of("");

    @Option(names = "--plan", paramLabel = "N", description = "The plan: 1, the most accurate, by default.")
    int plan = 1;

    @Option(names = "--bundle-size", paramLabel = "N", description = "Most pieces in a bundle; 20 by default.")
    int size = 20;

    @Option(
            names = "--name",
            paramLabel = "TEXT",
            description = "The style's name for the tickets, if not the result's own.")
    @Nullable
    String name;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "json, csv, html or xlsx. By default that of the output file's name, or json.")
    @Nullable
    BundleFormat format;

    @Option(
            names = {"--output", "-o"},
            paramLabel = "FILE",
            description = "Write here, not to standard output.")
    @Nullable
    Path output;

    private final Console console;

    BundlesCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Destination destination = new Destination(output);
        BundleFormat form = destination.format(format, BundleFormat.values());
        destination.check(console, List.of(file), form == BundleFormat.XLSX);
        StyleResult result = SavedResult.read(file);
        if (result.plans().isEmpty()) {
            console.error(file + " has no plan to bundle. " + result.summary());
            return Cop.NO_PLAN;
        }

        StylePlan chosen = StylePlan.of(
                name == null ? result.style() : result.style().withName(name),
                SavedResult.plan(result, plan).fabrics());
        TextReport.uncut(chosen.lead()).ifPresent(note -> console.warn(List.of(note)));
        if (output == null) {
            console.print(form.toBytes(chosen, size));
        } else {
            form.write(chosen, size, output);
            console.say("Wrote " + output + ".");
        }
        return Cop.PLANNED;
    }
}
