package org.cutorder.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cutorder.api.Constraints;
import org.cutorder.core.LengthFit;
import org.cutorder.io.JsonFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "fit",
        description = "Fits the size lengths and the marker allowance to the measured markers of a markerLibrary.",
        abbreviateSynopsis = true)
final class FitCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "FILE", description = "A problem, or its constraints alone, as JSON.")
    Path file = Path.of("");

    private final Console console;

    FitCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Constraints library = Pipes.read(file, console, JsonFiles::readMarkerLibrary);
        LengthFit fit = LengthFit.of(library);
        console.print(JsonFiles.toJson(fit.applyTo(library.fabric())));
        console.say(fit.toString());
        return Cop.PLANNED;
    }
}
