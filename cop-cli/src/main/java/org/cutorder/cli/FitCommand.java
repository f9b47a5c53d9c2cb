package org.cutorder.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cutorder.api.Fabric;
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
        LengthFit fit = LengthFit.of(Pipes.read(file, console, JsonFiles::readMarkerLibrary));
        console.print(JsonFiles.toJson(fit.applyTo(Fabric.builder().build())));
        console.say(fit.toString());
        return Cop.PLANNED;
    }
}
