package org.cutorder.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.cutorder.api.BadInputException;
import org.cutorder.io.ActualsFile;
import org.cutorder.io.ActualsReader;
import org.cutorder.io.ResultFormat;
import org.cutorder.style.Replan;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StyleResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "replan",
        description = {
            "Takes in what has happened on the floor, and plans the rest of a job with as little change as it can. Keep the new result as JSON: it is the one to follow next.",
            "",
            "Example:",
            "  cop replan monday.json markers.xlsx lay-sheets.xlsx -o tuesday.json",
            ""
        },
        sortOptions = false,
        abbreviateSynopsis = true)
final class ReplanCommand implements Callable<Integer> {
    @Parameters(
            index = "0",
            paramLabel = "RESULT",
            description = "A result that cop solve or cop replan wrote as JSON.")
    Path file = Path.of("");

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "ACTUALS",
            description =
                    "What has happened since, the earliest first: the filled-in marker list or workbook, a CAD system's marker reports, or JSON.")
    List<Path> actuals = new ArrayList<>();

    @Option(
            names = "--cheapest",
            description = "The cheapest plan within the rules, even if its error is more than the followed plan's.")
    boolean cheapest;

    @Option(
            names = "--length-unit",
            paramLabel = "UNIT",
            description = "What the job's lengths are in, where it does not say: m, yd or the like.")
    @Nullable
    String lengthUnit;

    @Mixin(name = "Output")
    OutputFlags output = new OutputFlags();

    @Mixin(name = "Search")
    SearchFlags search = new SearchFlags();

    private final Console console;

    ReplanCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        // A new result holds all that the old one did of its job, so it may take its place.
        boolean whole = output.format() == ResultFormat.JSON;
        output.check(
                console,
                Stream.concat(whole ? Stream.empty() : Stream.of(file), actuals.stream())
                        .toList());
        StyleResult result = SavedResult.read(file, console);
        if (result.plans().isEmpty()) {
            console.error(file + " has no plan to follow. " + result.summary());
            return Cop.NO_PLAN;
        }
        StylePlan followed = SavedResult.plan(result, output.plan);
        Replan replan = Replan.of(followed);
        ActualsReader reader = lengthUnit == null
                ? ActualsReader.of(followed)
                : ActualsReader.of(followed).lengthUnit(lengthUnit);
        for (Path news : actuals) {
            ActualsFile read = Pipes.read(news, console, reader::read);
            console.warn(news, read.notices());
            try {
                replan = replan.with(read.actuals());
            } catch (BadInputException refusal) {
                throw Failures.changed(refusal, fault -> fault.after("{file}: ", Pipes.name(news)));
            }
        }
        output.plan = 1;
        int status = search.run(console, (cheapest ? replan.cheapest() : replan)::solve, output);
        if (!whole) {
            console.say("This revision is not saved. To follow it, write it as JSON with --output.");
        }
        return status;
    }
}
