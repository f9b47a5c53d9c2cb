package org.cutorder.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.cutorder.api.Notice;
import org.cutorder.io.ResultFormat;
import org.cutorder.io.RoomFiles;
import org.cutorder.io.RoomFormat;
import org.cutorder.room.Room;
import org.cutorder.room.RoomPlan;
import org.cutorder.store.RoomStore;
import org.cutorder.style.Job;
import org.cutorder.style.StyleResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands for a room. */
@Command(name = "room", description = "Plans many jobs on one shelf and a few tables, to their dates.")
final class RoomCommand {
    private static final String JOB = "The job's name.";

    private final Console console;

    private RoomCommand(Console console) {
        this.console = console;
    }

    static CommandLine of(Console console) {
        return new CommandLine(new RoomCommand(console))
                .addSubcommand(new RoomAddCommand(console))
                .addSubcommand(new RoomStockCommand(console))
                .addSubcommand(new RoomRecordCommand(console))
                .addSubcommand(new RoomPlanCommand(console));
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

        /** The room as it was read, which the plan may replace. */
        Optional<Room> read = Optional.empty();

        RoomFormat format() {
            return destination.format(format, RoomFormat.TABLE);
        }

        /** Refuses now what would fail, or do harm, after the search. */
        void check(Console console, Room room, List<Path> inputs) throws IOException {
            destination.check(console, inputs, format() == RoomFormat.XLSX);
            Path file = destination.file();
            if (file != null) {
                format().checkReplaceable(room, read, file);
            }
        }

        /** Returns the exit status. */
        int write(Console console, RoomPlan plan) throws IOException {
            console.warn(plan.warnings().stream()
                    .filter(own -> !console.warned().contains(own))
                    .map(Notice::message)
                    .toList());
            destination.write(console, file -> format().write(plan, read, file), out -> format().write(plan, out));
            return plan.room().jobs().stream().allMatch(job -> job.planned().isPresent()) ? Cop.PLANNED : Cop.NO_PLAN;
        }
    }

    @Command(
            name = "init",
            description = {
                "Makes a store from a room's file or its saved plan. A store that has a room is refused.",
                "",
                "Example:",
                "  cop room init room.db room.json --plan --time-limit 10s",
                ""
            },
            abbreviateSynopsis = true,
            sortOptions = false)
    int init(
            @Mixin StoreFlags store,
            @Parameters(index = "1", paramLabel = "ROOM", description = "The room, as JSON.") Path file,
            @Option(names = "--plan", description = "Plan it too, from its start.") boolean plan,
            @Mixin(name = "Output") Output output,
            @Mixin(name = "Search") SearchFlags search)
            throws IOException {
        DataSource fresh = store.fresh();
        Room room = Pipes.read(file, console, RoomFiles::read);
        output.check(console, room, List.of(file));
        RoomStore.create(fresh, room);
        console.say("Made " + store.place + ".");
        RoomStore made = store.open();
        return plan
                ? search.run(
                        console,
                        options -> made.plan(room.start(), options),
                        (RoomPlan saved) -> output.write(console, saved))
                : Cop.PLANNED;
    }

    @Command(
            name = "set",
            description =
                    "Gives a stored room the shifts, holidays, tables, minutes and price of lateness of a room's file. Its jobs and rolls stay.")
    void set(
            @Mixin StoreFlags store,
            @Parameters(index = "1", paramLabel = "ROOM", description = "The room, as JSON.") Path file)
            throws IOException {
        Room other = Pipes.read(file, console, RoomFiles::read);
        store.open().update(room -> room.toBuilder().floorOf(other).build());
        console.say("The room has its new tables and times. Plan again.");
    }

    @Command(
            name = "show",
            description = {
                "Writes the saved plan, with all that has been reported since.",
                "",
                "Example:",
                "  cop room show room.db -o monday.html",
                ""
            },
            abbreviateSynopsis = true,
            sortOptions = false)
    void show(@Mixin StoreFlags store, @Mixin(name = "Output") Output output) throws IOException {
        Room room = store.isStore() ? store.open().room() : Pipes.read(store.file(), console, RoomFiles::read);
        output.check(console, room, store.inputs());
        room.jobs().stream()
                .filter(job -> job.planned().isEmpty())
                .forEach(job -> console.warn(
                        Notice.of("job-not-planned", "Job {job} has no plan yet. Plan the room.", job.name())));
        output.write(console, RoomPlan.of(room).withWarnings(console.warned()));
    }

    @Command(
            name = "job",
            description =
                    "Writes a job, open or ended, as a result file, in JSON unless you say otherwise, for cop bundles, markers, account and report.",
            abbreviateSynopsis = true)
    void job(
            @Mixin StoreFlags store,
            @Parameters(index = "1", paramLabel = "NAME", description = JOB) String name,
            @Mixin OutputFlags output)
            throws IOException {
        output.check(console, store.inputs());
        output.format = output.destination.format(output.format, ResultFormat.JSON);
        Job job = store.open().job(name);
        if (!job.events().get(job.events().size() - 1).kind().equals("planned")) {
            console.warn(List.of("Its figures are those of revision "
                    + job.plan().revision() + ". To have its later reports in them, plan the room first."));
        }
        output.write(console, StyleResult.of(job.plan()));
    }

    @Command(
            name = "close",
            description =
                    "Ends a job whose lays are all spread. Its ends stay on the shelf, and its history in the store.")
    void close(@Mixin StoreFlags store, @Parameters(index = "1", paramLabel = "NAME", description = JOB) String name)
            throws IOException {
        store.open().close(name);
        console.say("Closed " + name + ".");
    }

    @Command(
            name = "cancel",
            description =
                    "Gives a job up for good. What it has spread stays spent, and the rolls of its other lays are free again.")
    void cancel(@Mixin StoreFlags store, @Parameters(index = "1", paramLabel = "NAME", description = JOB) String name)
            throws IOException {
        store.open().cancel(name);
        console.say("Cancelled " + name + ". Plan again.");
    }

    @Command(
            name = "export",
            description = "Writes all that a store holds to a new file, as a backup or for another database.")
    void export(
            @Mixin StoreFlags store,
            @Parameters(
                            index = "1",
                            paramLabel = "FILE",
                            description = "A file that is not there yet; - for standard output.")
                    Path file)
            throws IOException {
        RoomStore room = store.open();
        if (Pipes.isStandard(file)) {
            console.print(room::export);
            return;
        }
        if (Files.exists(file)) {
            throw Failures.usage(file + " is there already; name a new file");
        }
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
            room.export(out);
        }
        console.say("Wrote " + file + ".");
    }

    @Command(name = "import", description = "Makes a store from what cop room export wrote.")
    void restore(
            @Mixin StoreFlags store,
            @Parameters(index = "1", paramLabel = "FILE", description = "The export; - for standard input.") Path file)
            throws IOException {
        try (InputStream in = Pipes.open(file, console)) {
            RoomStore.restore(store.fresh(), in);
        }
        console.say("Made " + store.place + ".");
    }
}
