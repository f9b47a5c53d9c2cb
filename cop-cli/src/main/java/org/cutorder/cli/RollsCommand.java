package org.cutorder.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.cutorder.api.Fabric;
import org.cutorder.io.RollReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "rolls",
        description = "Shows how a list of rolls is understood, as JSON.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class RollsCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A list of rolls as CSV, TSV, Excel or JSON; - for standard input.")
    Path file = Path.of("");

    @Mixin
    RollListFlags list = new RollListFlags();

    @Option(names = "--show-mapping", description = "Print how the sheet is read, to correct and pass as --mapping.")
    boolean showMapping;

    private final Console console;

    private RollsCommand(Console console) {
        this.console = console;
    }

    /**
     * The command. With no order's sheet to confuse them with, --roll-sheet and its like are also --sheet and so on.
     */
    static CommandSpec of(Console console) {
        CommandSpec command = CommandSpec.forAnnotatedObject(new RollsCommand(console));
        for (OptionSpec option : List.copyOf(command.options())) {
            String name = option.longestName();
            if (name.startsWith("--roll-")) {
                command.remove(option);
                command.addOption(option.toBuilder()
                        .names(name.replace("roll-", ""), name)
                        .build());
            }
        }
        return command;
    }

    @Override
    public Integer call() throws IOException {
        RollReader reader = RollReader.create()
                .keepUnits()
                .forFabric("", list.inUnits(Fabric.builder().build()));
        if (showMapping) {
            SheetAdvice.showMapping(
                    console, () -> list.read(file, reader, console).mapping());
        } else {
            console.print(list.read(file, reader, console).toJson());
        }
        return Cop.PLANNED;
    }
}
