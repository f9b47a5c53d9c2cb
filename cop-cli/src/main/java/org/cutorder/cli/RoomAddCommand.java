package org.cutorder.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.cutorder.api.Fabric;
import org.cutorder.api.Notice;
import org.cutorder.io.RoomFiles;
import org.cutorder.room.Room;
import org.cutorder.room.RoomPlan;
import org.cutorder.store.RoomStore;
import org.cutorder.style.Job;
import org.cutorder.style.Style;
import org.cutorder.style.StyleFabric;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "add",
        description = {
            "Adds a job to a stored room, from what cop solve takes, or from the result of a job that was planned on its own. It plans nothing.",
            "",
            "Example:",
            "  cop room add room.db order.xlsx --job Chino --constraints rules.json --material twill --due 2027-01-08T14:00",
            ""
        },
        sortOptions = false,
        abbreviateSynopsis = true)
final class RoomAddCommand implements Callable<Integer> {
    @Mixin
    StoreFlags store = new StoreFlags();

    @Mixin
    InputFlags input = new InputFlags();

    @Option(names = "--job", paramLabel = "NAME", description = "The job's name, if the file has none or another.")
    @Nullable
    String name;

    @Option(
            names = "--material",
            paramLabel = "[FABRIC=]NAME",
            description = "The material that it is cut from; in a style, that of each fabric.")
    List<String> materials = new ArrayList<>();

    @Mixin
    DueFlags dues = new DueFlags();

    @Mixin
    RuleFlags rules = new RuleFlags();

    @Spec
    @Nullable
    CommandSpec command;

    private final Console console;

    RoomAddCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        RoomStore kept = store.open();
        if (Files.isRegularFile(input.file) && input.isJson(null) && RoomFiles.isResult(input.file)) {
            Job job = planned(Job.of(SavedResult.read(input.file, console).chosen()));
            if (kept.ended(job.id()).isPresent()) {
                throw Failures.refusal("job-ended", "the job {job:q} has been in this room, and has ended", job.id());
            }
            kept.update(room -> room.adopt(job));
            console.say("Added " + job.id() + " at its revision " + job.plan().revision()
                    + ". Plan the room to give its lays their tables.");
        } else {
            Style style = unplanned(kept.room());
            warnOfGaps(style, kept.update(room -> room.toBuilder().job(style).build()));
            console.say("Added " + style.name() + ", of " + style.order().total()
                    + " garments. Plan the room to give it its lays.");
        }
        return Cop.PLANNED;
    }

    private Style unplanned(Room room) throws IOException {
        Style read = rules.apply(input.read(console), console);
        Style style = name == null ? read : read.withName(name.strip());
        if (style.name().isBlank()) {
            throw Failures.usage(Pipes.name(input.file) + " does not name its job; add --job NAME");
        }
        Style named = withMaterials(style.withDeliveries(dues.applyTo(style)));
        return named.withFabrics(named.fabrics().stream()
                .map(own -> with(
                        own,
                        fabric -> own.constraints()
                                .fabric()
                                .lengthUnit()
                                .or(room::lengthUnit)
                                .ifPresent(fabric::lengthUnit)))
                .toList());
    }

    private static StyleFabric with(StyleFabric own, Consumer<Fabric.Builder> change) {
        Fabric.Builder fabric = own.constraints().fabric().toBuilder();
        change.accept(fabric);
        return own.withConstraints(
                own.constraints().toBuilder().fabric(fabric.build()).build());
    }

    /** A job keeps the lays of its first plan, so what was forgotten or mistyped should show before that. */
    private void warnOfGaps(Style style, Room room) {
        List<String> gaps = new ArrayList<>();
        for (StyleFabric own : style.fabrics()) {
            String called = own.name().isEmpty() ? "It" : "Its " + own.name();
            if (own.constraints().maxPlies().isEmpty()) {
                gaps.add(called + " has no limit on the plies in a lay (--max-plies).");
            }
            if (own.constraints().fabric().material().isEmpty()
                    && !own.constraints().fabric().listsRolls()) {
                gaps.add(called + " names no material, so it takes nothing from the shelf (--material).");
            }
        }
        Optional<LocalDateTime> first =
                style.deliveries().stream().flatMap(own -> own.due().stream()).min(Comparator.naturalOrder());
        if (first.isEmpty() || first.get().isBefore(room.start())) {
            gaps.add(first.map(time -> "It is due at " + time + ", which is past")
                            .orElse("It has no date, so other jobs go first")
                    + " (--due).");
        }
        RoomPlan.of(room).warnings().stream()
                .filter(own -> own.code().equals("material-short"))
                .map(Notice::message)
                .forEach(gaps::add);
        console.warn(gaps);
    }

    /** Its sheets and tickets carry its id, and its rules are in its log. */
    private Job planned(Job job) {
        List<String> others = Objects.requireNonNull(command).commandLine().getParseResult().matchedOptions().stream()
                .map(OptionSpec::longestName)
                .filter(flag ->
                        !List.of("--material", "--due", "--sender", "--verbose").contains(flag))
                .toList();
        if (!others.isEmpty()) {
            throw Failures.usage(input.file + " is a job that has its plan, and keeps its id and its rules; drop "
                    + String.join(" and ", others));
        }
        return dues.applyTo(Job.replay(job.id(), withMaterials(job.style()), job.events()));
    }

    private Style withMaterials(Style style) {
        List<StyleFabric> fabrics = new ArrayList<>(style.fabrics());
        for (String given : materials) {
            String[] parts = given.split("=", 2);
            int index = parts.length == 1
                    ? 0
                    : fabrics.stream().map(StyleFabric::name).toList().indexOf(parts[0]);
            if (index < 0 || (parts.length == 1 && materials.size() > 1 && fabrics.size() == 1)) {
                throw Failures.usage("--material is " + given + "; "
                        + (style.isPlain()
                                ? "this job has one fabric, so give just one name"
                                : "name one of the fabrics " + fabrics));
            }
            fabrics.set(index, with(fabrics.get(index), fabric -> fabric.material(parts[parts.length - 1])));
        }
        return style.withFabrics(fabrics);
    }
}
