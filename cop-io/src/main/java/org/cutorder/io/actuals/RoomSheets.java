package org.cutorder.io.actuals;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.api.Notice;
import org.cutorder.io.sheet.Grid;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.Faults;
import org.cutorder.room.Room;
import org.cutorder.room.RoomJob;
import org.cutorder.style.Actuals;
import org.cutorder.style.Job;
import org.cutorder.style.StyleFabric;
import org.cutorder.style.log.FabricFacts;

/** Reads what is filled in on the lay sheets of a room's workbook, or in the workbook of one of its jobs. */
public final class RoomSheets {
    private RoomSheets() {}

    /**
     * A report for each job that has sheets.
     *
     * @param ended by name, the jobs that have left the room, of which an older workbook still has sheets
     */
    public static List<Actuals> read(
            Room room,
            Function<String, Optional<Job>> ended,
            List<Grid> grids,
            boolean confirmed,
            Consumer<Notice> warn) {
        Map<String, List<Grid>> byJob = grids.stream()
                .collect(Collectors.groupingBy(
                        grid -> FilledSheet.jobOf(grid).orElse(""), LinkedHashMap::new, Collectors.toList()));
        List<Grid> others = Objects.requireNonNullElse(byJob.remove(""), List.of());
        if (byJob.isEmpty()) {
            throw BadInput.of(
                    "actuals-not-found",
                    "this has no lay sheet; give the room's workbook once it is filled in, or actuals as JSON. For any other file, name its job");
        }
        List<String> names = room.jobs().stream().map(RoomJob::name).toList();
        return Faults.each(List.copyOf(byJob.entrySet()), sheets -> {
            Optional<String> open = JobReading.spelt(sheets.getKey(), names);
            String name = open.orElse(sheets.getKey());
            Job job =
                    (open.isPresent() ? Optional.<Job>empty() : ended.apply(name)).orElseGet(() -> room.planned(name));
            JobReading reading = new JobReading(withShelf(room, job).plan(), Optional.empty(), 0, confirmed);
            ActualsFiles.readWorkbook(
                    reading,
                    Stream.concat(sheets.getValue().stream(), byJob.size() == 1 ? others.stream() : Stream.empty())
                            .toList());
            reading.warnings().forEach(warning -> warn.accept(warning.after("Job {job}: ", name)));
            return reading.actuals.job(name).build();
        });
    }

    /** A spreader may have taken any roll of the shelf, so the job that sheets are read for knows them all. */
    public static Job withShelf(Room room, Job job) {
        Actuals.Builder rolls = Actuals.builder().confirmed(true);
        for (int f = 0; f < job.style().fabrics().size(); f++) {
            StyleFabric fabric = job.style().fabrics().get(f);
            FabricFacts facts = job.plan().log().now().fabrics.get(f);
            fabric.constraints().fabric().material().map(room.materials()::get).orElse(List.of()).stream()
                    .filter(roll -> !facts.rolls.stated.containsKey(roll.id())
                            && JobReading.spelt(roll.color(), facts.order.colors())
                                    .isPresent())
                    .forEach(rolls.fabric(fabric.name())::roll);
        }
        return job.edit(rolls.build());
    }
}
