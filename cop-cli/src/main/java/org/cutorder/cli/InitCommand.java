package org.cutorder.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.cutorder.io.JsonFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "init",
        description = {
            "Writes starting rules and prices for an order's sizes. Replace its usual values with your own.",
            "",
            "Example:",
            "  cop init order.csv -o rules.json",
            "  cop solve order.csv --constraints rules.json",
            ""
        },
        sortOptions = false,
        abbreviateSynopsis = true)
final class InitCommand implements Callable<Integer> {
    @Mixin
    InputFlags input = new InputFlags();

    @Mixin
    Destination destination = new Destination();

    private final Console console;

    InitCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        destination.check(console, List.of(input.file), false);
        Path output = destination.file();
        if (output != null && Files.isRegularFile(output) && Files.size(output) > 0) {
            throw Failures.usage("--output is " + output
                    + ", which may hold your own rules already; name another file, or delete it");
        }
        byte[] rules = JsonFiles.startingRules(input.read(console)).getBytes(StandardCharsets.UTF_8);
        destination.write(console, file -> Files.write(file, rules), out -> out.write(rules));
        return Cop.PLANNED;
    }
}
