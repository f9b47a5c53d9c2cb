package org.cutorder.room;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Constraints;
import org.cutorder.api.Fabric;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.api.internal.Faults;
import org.cutorder.api.internal.Shapes;
import org.cutorder.style.Job;
import org.cutorder.style.JobLay;
import org.cutorder.style.Style;
import org.cutorder.style.fabrics.Fabrics;
import org.cutorder.style.fabrics.Names;

/** Refuses a room whose parts do not go together. */
final class RoomChecks {
    private final Room room;
    private final Optional<Room> sound;
    private final Faults faults = new Faults();

    /** By material, the first job's fabric that is cut from it. */
    private final Map<String, Map.Entry<String, Fabric>> firstUsers = new HashMap<>();

    private RoomChecks(Room room, Optional<Room> sound) {
        this.room = room;
        this.sound = sound;
    }

    /** @param sound a room that has passed, whose jobs need not be held against the same rolls again */
    static void check(Room room, Optional<Room> sound) {
        RoomChecks checks = new RoomChecks(room, sound);
        Faults faults = checks.faults;
        faults.unless(
                !room.shifts().isEmpty(),
                "/shifts",
                "room-incomplete",
                "the room has no {what}; give it at least one",
                "shift");
        faults.unless(
                !room.tables().isEmpty(),
                "/tables",
                "room-incomplete",
                "the room has no {what}; give it at least one",
                "table");
        faults.unless(
                !room.minutes().equals(Minutes.of(0, 0, 0, 0, 0)),
                "/minutes",
                "room-incomplete",
                "the room has no {what}; say how long a lay takes",
                "minutes");
        List<RoomJob> jobs = room.jobs();
        for (int j = 0; j < jobs.size(); j++) {
            RoomJob job = jobs.get(j);
            String path = "/jobs/" + j;
            faults.attempt(
                    () -> checks.check(job),
                    fault -> fault.after("job {job:q}: ", job.name()).at(path + fault.path()));
        }
        room.pins().forEach((lay, table) -> faults.attempt(() -> checks.check(lay, table), fault -> fault.at("/pins")));
        faults.refuseAny();
    }

    private void check(RoomJob job) {
        Style style = job.current();
        Faults.require(
                room.perLateDay().isPresent()
                        || style.deliveries().stream().allMatch(own -> own.due().isEmpty()),
                "/deliveries",
                "room-incomplete",
                "its deliveries have dates, and the room has no {what}; say what a garment costs for each day that it is late",
                "perLateDay");
        for (int f = 0; f < style.fabrics().size(); f++) {
            int index = f;
            Fabric fabric = style.fabrics().get(f).constraints().fabric();
            checkUnit("length", fabric.lengthUnit(), room.lengthUnit());
            checkUnit("width", fabric.widthUnit(), room.widthUnit());
            job.planned().ifPresent(own -> checkIssued(own, index));
            fabric.material().ifPresent(material -> {
                try {
                    check(job, style, index, material);
                } catch (BadInputException misfit) {
                    throw new BadInputException(misfit.notices().stream()
                            .map(fault -> Fabrics.named(style, index, fault.at("/constraints/fabric/material")))
                            .toList());
                }
            });
        }
    }

    private void check(RoomJob job, Style style, int index, String material) {
        Constraints rules = style.fabrics().get(index).constraints();
        Fabric fabric = rules.fabric();
        List<Roll> rolls = room.materials().get(material);
        if (rolls == null) {
            throw Faults.refusal(
                    "",
                    "material-unknown",
                    "the room has no material {name:q}; use one of {choices:qlist}, or add it, if need be with no rolls",
                    material,
                    List.copyOf(room.materials().keySet()));
        }
        Faults.require(
                job.planned().isPresent() || !fabric.listsRolls(),
                "",
                "material-and-rolls",
                "it has the material {name:q} and rolls of its own; put the rolls on the room's shelf",
                material);
        job.planned().ifPresent(own -> checkKept(own, index, rolls));
        Map.Entry<String, Fabric> first = firstUsers.computeIfAbsent(material, any -> Map.entry(job.name(), fabric));
        Faults.require(
                fabric.width().equals(first.getValue().width()),
                "",
                "material-differs",
                "its width is not that of job {other:q}, which is cut from {name:q} too; state the same for both",
                first.getKey(),
                material);
        if (sound.filter(other -> rolls.equals(other.materials().get(material))
                        && other.jobs().contains(job))
                .isPresent()) {
            return;
        }
        List<String> colors = Fabrics.colors(style, index);
        List<Roll> kinds = List.copyOf(rolls.stream()
                .flatMap(roll ->
                        Names.among(colors, roll.color())
                                .map(color -> Shapes.like(roll, color, roll.length()))
                                .stream())
                .collect(Collectors.toMap(
                        roll -> List.of(roll.width(), roll.group()), roll -> roll, (one, other) -> one))
                .values());
        Problem.of(
                Fabrics.inColorsOf(style, index, style.order()),
                rules.toBuilder()
                        .lockedLays(List.of())
                        .fabric(fabric.toBuilder().rolls(kinds).build())
                        .build());
    }

    private static void checkKept(Job job, int fabric, List<Roll> rolls) {
        Set<String> ids = rolls.stream().map(Roll::id).collect(Collectors.toSet());
        List<String> gone = job.plan().log().now().fabrics.get(fabric).rolls.stated.keySet().stream()
                .filter(id -> !ids.contains(id))
                .toList();
        Faults.require(
                gone.isEmpty(),
                "",
                "roll-removed",
                "it counts on the rolls {ids:qlist}, which the material no longer has; put them back, and report them to the job as rejected",
                gone);
    }

    private static void checkUnit(String kind, Optional<String> own, Optional<String> usual) {
        Faults.require(
                own.isEmpty() || usual.isEmpty() || own.equals(usual),
                "",
                "room-unit-differs",
                "its " + kind
                        + "s are in {unit}, and those of the room in {other}; give its figures in the room's unit",
                own.orElse(""),
                usual.orElse(""));
    }

    private void checkIssued(Job job, int fabric) {
        for (int lay : job.plan().log().now().fabrics.get(fabric).issued) {
            LayId id = new LayId(job.id(), job.style().fabrics().get(fabric).name(), lay);
            Optional.ofNullable(room.schedule().get(id))
                    .ifPresent(slot -> Faults.require(
                            room.tables().stream()
                                    .anyMatch(table -> table.name().equals(slot.table())),
                            "",
                            "table-unknown",
                            "{lay} is on the table {name:q}, which the room no longer has; put that back, or withdraw the lay first",
                            id,
                            slot.table()));
        }
    }

    private void check(LayId id, String name) {
        Table table = room.tables().stream()
                .filter(own -> own.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Faults.refusal(
                        "",
                        "table-unknown",
                        "{lay} is pinned to {name:q}; use one of the tables {choices:qlist}",
                        id,
                        name,
                        room.tables().stream().map(Table::name).toList()));
        JobLay lay = room.job(id.job()).planned().stream()
                .flatMap(job -> job.plan().lays(Fabrics.indexOf(job.style(), id.fabric())).stream())
                .filter(own -> own.number() == id.lay() && room.schedule().containsKey(id))
                .findFirst()
                .orElseThrow(() -> Faults.refusal(
                        "",
                        "lay-unknown",
                        "{lay} is not in the room's plan; pin one that is, and in a style name its fabric",
                        id));
        Faults.require(
                lay.marker().length().compareTo(table.maxMarkerLength()) <= 0,
                "",
                "table-too-short",
                "{lay} has a marker of {length}, and {name} takes {limit}; pin it to a longer table",
                id,
                lay.marker().length(),
                name,
                table.maxMarkerLength());
    }
}
