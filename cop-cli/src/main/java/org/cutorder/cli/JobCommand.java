package org.cutorder.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StyleResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that writes something of one plan of a saved result. */
abstract class JobCommand implements Callable<Integer> {
    @Parameters(paramLabel = "RESULT", description = "A result that cop solve or cop replan wrote as JSON.")
    Path file = Path.of("");

    @Option(names = "--plan", paramLabel = "N", description = "The plan, if not the one that was chosen.")
    @Nullable
    Integer plan;

    @Mixin
    Destination destination = new Destination();

    final Console console;

    JobCommand(Console console) {
        this.console = console;
    }

    /** Whether it writes a workbook. */
    abstract boolean isWorkbook();

    abstract void write(StylePlan chosen) throws IOException;

    @Override
    public Integer call() throws IOException {
        destination.check(console, List.of(file), isWorkbook());
        StyleResult result = SavedResult.read(file, console);
        if (result.plans().isEmpty()) {
            console.error(file + " has no plan. " + result.summary());
            return Cop.NO_PLAN;
        }
        write(SavedResult.plan(result, plan));
        return Cop.PLANNED;
    }
}
