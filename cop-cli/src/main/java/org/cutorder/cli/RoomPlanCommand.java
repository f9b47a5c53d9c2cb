package org.cutorder.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cutorder.api.Notice;
import org.cutorder.api.SolveOptions;
import org.cutorder.io.JsonFiles;
import org.cutorder.io.ProblemFile;
import org.cutorder.io.RoomFiles;
import org.cutorder.io.RoomFormat;
import org.cutorder.room.LayId;
import org.cutorder.room.Room;
import org.cutorder.room.RoomPlan;
import org.cutorder.room.RoomPlanner;
import org.cutorder.store.RoomStore;
import org.cutorder.style.Style;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "plan",
        description = {
            "Chooses markers, rolls, tables and times for all that is open. A store saves the plan. From a room's JSON, keep the plan as JSON: it is the one to plan from next.",
            "",
            "Examples:",
            "  cop room plan room.db --time-limit 30s -o monday.xlsx",
            "  cop room plan monday.json monday.xlsx --now 2027-01-05T06:00 -o tuesday.json",
            ""
        },
        sortOptions = false,
        abbreviateSynopsis = true)
final class RoomPlanCommand implements Callable<Integer> {
    private static final int FAR_DAYS = 90;
    private static final Pattern PIN = Pattern.compile("([^:]+)(?::(.+))?:(\\d{1,9})=(.*)");

    @Mixin
    StoreFlags store = new StoreFlags();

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
            description =
                    "Plan from this local time, such as 2027-01-05T06:00. By default a store is planned from now, and a file from its start.")
    @Nullable
    LocalDateTime now;

    @Option(names = "--add", paramLabel = "PROBLEM", description = "A further job, as JSON. It may be repeated.")
    List<Path> added = new ArrayList<>();

    @Option(
            names = "--what-if",
            paramLabel = "PROBLEM",
            description =
                    "Say when a further job would be ready, and what it would make late. A store does not keep it.")
    @Nullable
    Path tried;

    @Option(
            names = "--pin",
            paramLabel = "JOB[:FABRIC]:LAY=TABLE",
            description = "Keep a lay on a table; with no table, let it go again. It may be repeated.")
    List<String> pins = new ArrayList<>();

    @Option(names = "--confirm", description = "The reports' figures and the time are right, however unlikely.")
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
        List<Style> jobs = new ArrayList<>();
        for (Path problem : added) {
            jobs.add(job(problem));
        }
        return store.isStore() ? planStore(store.open(), jobs) : planFile(jobs);
    }

    private int planStore(RoomStore kept, List<Style> jobs) throws IOException {
        if (!actuals.isEmpty()) {
            RoomRecordCommand.enter(kept, RoomRecordCommand.read(kept, actuals, confirmed, console), console);
        }
        output.check(console, kept.room(), inputs(store.inputs()));
        Room room = kept.update(own -> changed(own, jobs));
        LocalDateTime present = Collections.max(List.of(room.start(), LocalDateTime.now(ZoneId.systemDefault())));
        LocalDateTime from = now != null ? now : present;
        if (!confirmed && from.isAfter(present.plusDays(FAR_DAYS))) {
            throw Failures.usage("--now is " + from + ", which is far ahead; correct it, or add --confirm");
        }
        return plan(
                room.from(from),
                options -> kept.plan(from, options),
                tried == null
                        ? "The plan is saved."
                        : "This plan is not saved. To take the job, add it with cop room add.");
    }

    private int planFile(List<Style> jobs) throws IOException {
        Room read = Pipes.read(store.file(), console, RoomFiles::read);
        Room told = read;
        for (Path report : actuals) {
            Room before = told;
            told = Pipes.read(
                    report,
                    console,
                    own -> RoomFiles.record(before, own, confirmed, warning -> console.warn(report, List.of(warning))));
            if (told.equals(before)) {
                console.warn(
                        report,
                        List.of(Notice.of(
                                "nothing-filled-in",
                                "Nothing new is filled in, so this file changes nothing. Check that it was saved.")));
            }
        }
        Room room = changed(told, jobs).from(Objects.requireNonNullElse(now, read.start()));
        // A new plan holds all that the old one did, so it may take its place.
        boolean whole = output.format() == RoomFormat.JSON;
        output.read = Optional.of(read);
        output.check(console, room, inputs(whole && !room.schedule().isEmpty() ? List.of() : store.inputs()));
        return plan(
                room,
                options -> RoomPlanner.solve(room, options),
                whole ? "" : "This plan is not saved. To follow it, write it as JSON with --output.");
    }

    private List<Path> inputs(List<Path> own) {
        return Stream.of(own, actuals, added).flatMap(List::stream).toList();
    }

    private int plan(Room room, Function<SolveOptions, RoomPlan> planner, String fate) throws IOException {
        Optional<Style> trial = tried == null ? Optional.empty() : Optional.of(job(tried));
        return search.run(
                console,
                options -> trial.map(job -> RoomPlanner.whatIf(room, job, options))
                        .map(answer -> answer.with().withWarnings(answer.answer()))
                        .orElseGet(() -> planner.apply(options)),
                (RoomPlan plan) -> {
                    int status = output.write(console, plan.withWarnings(console.warned()));
                    console.say(((output.destination.file() == null ? "" : plan.summary() + " ") + fate).strip());
                    return status;
                });
    }

    private Room changed(Room room, List<Style> jobs) {
        Room.Builder changed = room.toBuilder();
        if (now != null && confirmed && now.isBefore(room.start())) {
            changed.start(now);
        }
        jobs.forEach(changed::job);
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

    private Style job(Path problem) throws IOException {
        ProblemFile read = Pipes.read(problem, console, JsonFiles::readProblem);
        console.warn(problem, read.notices());
        return read.style();
    }
}
