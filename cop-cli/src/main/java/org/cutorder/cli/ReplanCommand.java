package org.cutorder.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.cutorder.api.BadInputException;
import org.cutorder.io.OrderReader;
import org.cutorder.io.ResultFormat;
import org.cutorder.io.RollReader;
import org.cutorder.style.Actuals;
import org.cutorder.style.Job;
import org.cutorder.style.Replan;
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
            arity = "0..*",
            paramLabel = "ACTUALS",
            description =
                    "What has happened since, the earliest first: the marker list or the workbook, filled in or edited, a CAD system's marker reports, the buyer's revised sheet, or JSON.")
    List<Path> actuals = new ArrayList<>();

    @Option(
            names = "--cheapest",
            description = "The cheapest plan within the rules, even if that changes firm lays or has more error.")
    boolean cheapest;

    @Mixin
    ActualsFlags news = new ActualsFlags();

    @Mixin(name = "Further rolls")
    RollSources rolls = new RollSources();

    @Mixin(name = "Reading a revised order")
    SheetFlags sheet = new SheetFlags();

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
                Stream.of(Stream.of(whole ? null : file, sheet.mapping), actuals.stream(), rolls.inputs())
                        .<@Nullable Path>flatMap(files -> files)
                        .filter(Objects::nonNull)
                        .toList());
        StyleResult result = SavedResult.read(file, console);
        if (result.plans().isEmpty()) {
            console.error(file + " has no plan to follow. " + result.summary());
            return Cop.NO_PLAN;
        }
        Replan replan = Replan.of(record(Job.of(SavedResult.plan(result, output.plan))));
        output.plan = 1;
        int status = search.run(console, (cheapest ? replan.cheapest() : replan)::solve, output);
        if (!whole) {
            console.say("This revision is not saved. To follow it, write it as JSON with --output.");
        }
        return status;
    }

    /**
     * A lay sheet may name a new roll, so rolls go first. But they wait for the order if they are of its new colours.
     */
    private Job record(Job saved) throws IOException {
        String unit = rolls.list.lengthUnit;
        Job job = unit == null
                ? saved
                : saved.record(Actuals.builder()
                        .lengthUnit(RollReader.unitSymbol(unit))
                        .build());
        boolean waiting = false;
        try {
            job = news.stock(job, rolls, console);
        } catch (BadInputException refusal) {
            waiting = refusal.notices().get(0).code().equals("roll-colors-unknown");
            if (!waiting) {
                throw refusal;
            }
        }
        OrderReader orders = sheet.reader(console);
        for (Path own : actuals) {
            job = news.record(job, own, orders, console);
        }
        return waiting ? news.stock(job, rolls, console) : job;
    }
}
