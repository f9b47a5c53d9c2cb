package org.cutorder.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cutorder.api.Notice;
import org.cutorder.io.JsonFiles;
import org.cutorder.io.ProblemFile;
import org.cutorder.io.RoomFiles;
import org.cutorder.io.RoomFormat;
import org.cutorder.room.LayId;
import org.cutorder.room.Room;
import org.cutorder.room.RoomPlan;
import org.cutorder.room.RoomPlanner;
import org.cutorder.style.Style;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "plan",
        description = {
            "Chooses markers, rolls, tables and times for all of a room's jobs. Keep the plan as JSON: it holds the room, and is the one to plan from next.",
            "",
            "Examples:",
            "  cop room plan room.json --time-limit 30s -o monday.json",
            "  cop room plan monday.json monday.xlsx --now 2027-01-05T06:00 -o tuesday.json",
            ""
        },
        sortOptions = false,
        abbreviateSynopsis = true)
final class RoomPlanCommand implements Callable<Integer> {
    private static final Pattern PIN = Pattern.compile("([^:]+)(?::(.+))?:(\\d{1,9})=(.*)");

    @Parameters(index = "0", paramLabel = "ROOM", description = "A room as JSON, or its last plan.")
    Path file = Path.of("");

    @Parameters(
            index = "1..*",
            arity = "0..*",
            paramLabel = "ACTUALS",
            description =
                    "What has happened since, the earliest first: the room's workbook, filled in, or JSON that names its job.")
    List<Path> actuals = new ArrayList<>();

    @Option(
            names = "--now",
            paramLabel = "TIME",
            converter = Values.Moment.class,
            description = "Plan from this local time, such as 2027-01-05T06:00, and not from the room's start.")
    @Nullable
    LocalDateTime now;

    @Option(names = "--add", paramLabel = "PROBLEM", description = "A further job, as JSON. It may be repeated.")
    List<Path> added = new ArrayList<>();

    @Option(
            names = "--what-if",
            paramLabel = "PROBLEM",
            description = "The same, and say when it would be ready and what it would make late.")
    @Nullable
    Path tried;

    @Option(
            names = "--pin",
            paramLabel = "JOB[:FABRIC]:LAY=TABLE",
            description = "Keep a lay on a table; with no table, let it go again. It may be repeated.")
    List<String> pins = new ArrayList<>();

    @Option(names = "--confirm", description = "The reports' figures are right, however unlikely.")
    boolean confirmed;

    @Mixin(name = "Output")
    RoomCommand.Output output = new RoomCommand.Output();

    @Mixin(name = "Search")
    SearchFlags search = new SearchFlags();

    private final Console console;

    RoomPlanCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        List<Notice> heard = new ArrayList<>();
        Room room = room(heard);
        // A new plan holds all that the old one did, so it may take its place.
        boolean whole = output.format() == RoomFormat.JSON;
        output.check(
                console,
                room,
                Stream.of(whole && !room.schedule().isEmpty() ? List.<Path>of() : List.of(file), actuals, added)
                        .flatMap(List::stream)
                        .toList());
        Optional<Style> trial = tried == null ? Optional.empty() : Optional.of(job(tried, heard));
        return search.run(
                console,
                options -> trial.map(job -> RoomPlanner.whatIf(room, job, options))
                        .map(answer -> answer.with().withWarnings(answer.answer()))
                        .orElseGet(() -> RoomPlanner.solve(room, options)),
                (RoomPlan solved) -> {
                    RoomPlan plan = solved.withWarnings(heard);
                    console.warn(plan.warnings().stream().map(Notice::message).toList());
                    int status = output.write(console, plan);
                    if (!whole || output.destination.file() != null) {
                        console.say(
                                whole
                                        ? plan.summary()
                                        : "This plan is not saved. To follow it, write it as JSON with --output.");
                    }
                    return status;
                });
    }

    private Room room(List<Notice> heard) throws IOException {
        Room room = Pipes.read(file, console, RoomFiles::read);
        for (Path report : actuals) {
            Room before = room;
            room = Pipes.read(
                    report,
                    console,
                    own -> RoomFiles.record(
                            before,
                            own,
                            confirmed,
                            warning -> heard.add(warning.after("{file}: ", Pipes.name(report)))));
        }
        Room.Builder changed = (now == null ? room : room.from(now)).toBuilder();
        for (Path problem : added) {
            changed.job(job(problem, heard));
        }
        for (String pin : pins) {
            Matcher parts = PIN.matcher(pin);
            if (!parts.matches()) {
                throw Failures.usage("--pin is '" + pin
                        + "'; write the job, the lay and the table, as in J1:3=T2, or in a style J1:lining:3=T2");
            }
            LayId lay = new LayId(
                    parts.group(1), Objects.requireNonNullElse(parts.group(2), ""), Integer.parseInt(parts.group(3)));
            changed = parts.group(4).isEmpty() ? changed.unpin(lay) : changed.pin(lay, parts.group(4));
        }
        return changed.build();
    }

    private Style job(Path problem, List<Notice> heard) throws IOException {
        ProblemFile read = Pipes.read(problem, console, JsonFiles::readProblem);
        heard.addAll(read.notices());
        return read.style();
    }
}
