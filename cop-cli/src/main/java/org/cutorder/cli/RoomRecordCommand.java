package org.cutorder.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.cutorder.io.RoomFiles;
import org.cutorder.store.RoomStore;
import org.cutorder.style.Actuals;
import org.cutorder.style.Event;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "record",
        description = {
            "Enters reports in a stored room: all of them, or none if one is refused. It plans nothing.",
            "",
            "Examples:",
            "  cop room record room.db monday.xlsx --sender \"Table 2\"",
            "  cop room record room.db revised-order.xlsx --job Chino",
            ""
        },
        sortOptions = false,
        abbreviateSynopsis = true)
final class RoomRecordCommand implements Callable<Integer> {
    @Mixin
    StoreFlags store = new StoreFlags();

    @Parameters(
            index = "1..*",
            arity = "0..*",
            paramLabel = "ACTUALS",
            description = "The earliest first: the room's workbook, filled in, or JSON that names its job.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--job",
            paramLabel = "NAME",
            description =
                    "The job that the files are for, if they do not name it. They may then be anything that cop replan takes.")
    @Nullable
    String job;

    @Mixin
    DueFlags dues = new DueFlags();

    @Mixin
    ActualsFlags news = new ActualsFlags();

    @Mixin(name = "Reading a revised order")
    SheetFlags sheet = new SheetFlags();

    private final Console console;

    RoomRecordCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        if (dues.dues.isEmpty() ? files.isEmpty() : job == null || !files.isEmpty()) {
            throw Failures.usage("name the files to enter, or else give --job with --due");
        }
        RoomStore room = store.open();
        List<Actuals> reports = new ArrayList<>();
        if (job == null) {
            reports.addAll(read(room, files, news.confirmed, console));
        } else if (files.isEmpty()) {
            String name = job;
            room.update(own -> dues.applyTo(own, own.job(name)));
            console.say(job + " has its new dates.");
            return Cop.PLANNED;
        } else {
            for (Path file : files) {
                reports.add(news.read(RoomFiles.reader(room.room(), job), file, sheet.reader(console), console)
                        .forJob(job));
            }
        }
        enter(room, reports, console);
        return Cop.PLANNED;
    }

    static List<Actuals> read(RoomStore room, List<Path> files, boolean confirmed, Console console) throws IOException {
        List<Actuals> reports = new ArrayList<>();
        for (Path file : files) {
            Pipes.read(
                            file,
                            console,
                            own -> RoomFiles.reports(
                                    room.room(),
                                    room::ended,
                                    own,
                                    confirmed,
                                    warning -> console.warn(file, List.of(warning))))
                    .forEach(report -> reports.add(report.from(Pipes.name(file))));
        }
        return reports;
    }

    static void enter(RoomStore room, List<Actuals> reports, Console console) {
        RoomStore.Receipt receipt = room.record(reports.toArray(Actuals[]::new));
        receipt.warnings().forEach(console::warn);
        console.say(
                receipt.events().isEmpty()
                        ? "Nothing in this is new."
                                + (receipt.warnings().isEmpty()
                                        ? " If something should be, check that the file was saved."
                                        : "")
                        : "Recorded " + summary(receipt) + ".");
    }

    /** As in "Chino: 2 spread, 1 spoiled". */
    private static String summary(RoomStore.Receipt receipt) {
        return receipt.events().entrySet().stream()
                .map(job -> job.getKey() + ": "
                        + job.getValue().stream()
                                .collect(Collectors.groupingBy(Event::kind, LinkedHashMap::new, Collectors.counting()))
                                .entrySet()
                                .stream()
                                .map(kind ->
                                        kind.getValue() + " " + kind.getKey().replace("listed", "spoilage list"))
                                .collect(Collectors.joining(", ")))
                .collect(Collectors.joining("; "));
    }
}
