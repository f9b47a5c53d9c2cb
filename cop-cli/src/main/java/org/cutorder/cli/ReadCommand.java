package org.cutorder.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.cutorder.io.JsonFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "read",
        description = "Shows how an order's file is understood, as JSON.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class ReadCommand implements Callable<Integer> {
    @Mixin
    InputFlags input = new InputFlags();

    @Option(names = "--show-mapping", description = "Print how the sheet is read, to correct and pass as --mapping.")
    boolean showMapping;

    private final Console console;

    ReadCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        if (showMapping) {
            SheetAdvice.showMapping(console, () -> input.read(console).mapping());
        } else {
            console.print(JsonFiles.orderToJson(input.readAny(console).style()));
        }
        return Cop.PLANNED;
    }
}
