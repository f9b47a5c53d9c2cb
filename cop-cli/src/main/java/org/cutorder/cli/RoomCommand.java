package org.cutorder.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.cutorder.api.Notice;
import org.cutorder.io.RoomFiles;
import org.cutorder.io.RoomFormat;
import org.cutorder.room.Room;
import org.cutorder.room.RoomPlan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands for a room. */
@Command(name = "room", description = "Plans many jobs on one shelf and a few tables, to their dates.")
final class RoomCommand {
    private RoomCommand() {}

    static CommandLine of(Console console) {
        return new CommandLine(new RoomCommand())
                .addSubcommand(new RoomPlanCommand(console))
                .addSubcommand(new Show(console));
    }

    /** Where a room's plan goes, and in what form. */
    static final class Output {
        @Option(
                names = "--format",
                paramLabel = "FORMAT",
                description = "table, json, html or xlsx. By default that of the output file's name, or table.")
        @Nullable
        RoomFormat format;

        @Mixin
        Destination destination = new Destination();

        RoomFormat format() {
            return destination.format(format, RoomFormat.TABLE);
        }

        /** Refuses now what would fail, or do harm, after the search. */
        void check(Console console, Room room, List<Path> inputs) throws IOException {
            destination.check(console, inputs, format() == RoomFormat.XLSX);
            Path file = destination.file();
            if (file != null) {
                format().checkReplaceable(room, file);
            }
        }

        /** Returns the exit status. */
        int write(Console console, RoomPlan plan) throws IOException {
            destination.write(console, file -> format().write(plan, file), out -> format().write(plan, out));
            return plan.room().jobs().stream().allMatch(job -> job.planned().isPresent()) ? Cop.PLANNED : Cop.NO_PLAN;
        }
    }

    @Command(
            name = "show",
            description = {
                "Writes a room's saved plan in another form, with no search.",
                "",
                "Example:",
                "  cop room show monday.json -o monday.html",
                ""
            },
            sortOptions = false,
            abbreviateSynopsis = true)
    static final class Show implements Callable<Integer> {
        @Parameters(paramLabel = "PLAN", description = "What cop room plan wrote as JSON.")
        Path file = Path.of("");

        @Mixin(name = "Output")
        Output output = new Output();

        private final Console console;

        Show(Console console) {
            this.console = console;
        }

        @Override
        public Integer call() throws IOException {
            Room room = Pipes.read(file, console, RoomFiles::read);
            output.check(console, room, List.of(file));
            RoomPlan plan = RoomPlan.of(room);
            console.warn(plan.warnings().stream().map(Notice::message).toList());
            return output.write(console, plan);
        }
    }
}
