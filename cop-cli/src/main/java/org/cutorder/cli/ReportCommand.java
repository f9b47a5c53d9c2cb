package org.cutorder.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.cutorder.io.ResultFormat;
import org.cutorder.style.StyleResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Writes a saved result in another form, without planning again.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class ReportCommand implements Callable<Integer> {
    @Parameters(paramLabel = "RESULT", description = "A result that cop solve or cop replan wrote as JSON.")
    Path file = Path.of("");

    @Mixin(name = "Output")
    OutputFlags output = new OutputFlags();

    private final Console console;

    ReportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        // Written over itself, a result keeps another choice of plan.
        output.check(console, output.format() == ResultFormat.JSON ? List.of() : List.of(file));
        StyleResult result = SavedResult.read(file, console);
        if (!result.plans().isEmpty()) {
            SavedResult.plan(result, output.plan);
        }
        return output.write(console, result);
    }
}
