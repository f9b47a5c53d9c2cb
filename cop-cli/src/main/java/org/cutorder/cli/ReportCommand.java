package org.cutorder.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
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
        output.check(console, List.of(file));
        return output.write(console, SavedResult.read(file, console));
    }
}
