package org.cutorder.json.codec;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Roll;
import org.cutorder.api.internal.Faults;
import org.cutorder.json.input.BadInput;
import org.cutorder.room.LayId;
import org.cutorder.room.Minutes;
import org.cutorder.room.RollId;
import org.cutorder.room.Room;
import org.cutorder.room.Shift;
import org.cutorder.room.Slot;
import org.cutorder.room.Spent;
import org.cutorder.room.Table;
import org.cutorder.style.Event;
import org.cutorder.style.Job;
import org.cutorder.style.Style;

/** A room, both ways. */
public final class RoomJson {
    private static final int DAY_LETTERS = 3;

    private RoomJson() {}

    /** Whether a file is a room's plan, which holds its room. */
    public static boolean isPlan(JsonField root) {
        return root.node().has("room") && root.node().has("cost");
    }

    /** The room of a room's file, or of its plan's. */
    public static Room read(JsonField file) {
        JsonField root = isPlan(file) ? file.get("room") : file;
        for (String key : isPlan(file) ? file.keys() : List.<String>of()) {
            Faults.require(
                    RoomPlanJson.KEYS.contains(key),
                    file.pointer(key),
                    "key-misplaced",
                    "{key:q} is at the top of a saved plan; move it under \"room\"",
                    key);
        }
        return Schema.ROOM.read(root, () -> root.build(builder(root)::build));
    }

    /** The builder of a room that cop has written, to which more may be added. */
    public static Room.Builder builder(JsonField root) {
        Room.Builder room = Room.builder(root.get("start").time());
        Members members = new Members(root);
        members.take("name", JsonField::label, room::name);
        members.take("perLateDay", JsonField::decimal, room::perLateDay);
        room.units(
                root.find("lengthUnit").map(JsonField::text),
                root.find("widthUnit").map(JsonField::text));
        members.check(() -> root.listOf(
                "spent",
                json -> room.spent(
                        new RollId(json.get("material").label(), json.get("id").label()), spent(json))));
        members.take("minutes", RoomJson::minutes, room::minutes);
        members.check(() -> root.listOf("shifts", json -> json.build(() -> room.shift(shift(json)))));
        members.check(() -> root.listOf(
                "holidays", json -> room.holiday(json.parsed(LocalDate::parse, "a date, such as \"2027-05-01\""))));
        Set<String> tables = new HashSet<>();
        members.check(() -> root.listOf("tables", json -> {
            json.get("name").expect(tables.add(json.get("name").label()), "the name of no other table");
            return json.build(() -> room.table(table(json)));
        }));
        root.find("materials")
                .ifPresent(all -> all.keys()
                        .forEach(name -> members.check(() ->
                                all.get(name).build(() -> room.stock(name, rolls(all.get(name)))))));
        members.check(() -> root.listOf("jobs", json -> job(json, root, room)));
        members.check(() -> root.listOf(
                "pins", json -> room.pin(lay(json), json.get("table").label())));
        members.check(() -> room.schedule(root
                .listOf(
                        "schedule",
                        json -> Map.entry(
                                lay(json),
                                new Slot(
                                        json.get("table").label(),
                                        json.get("start").time(),
                                        json.get("end").time())))
                .stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, Map.Entry::getValue, (first, second) -> second, LinkedHashMap::new))));
        Set<String> jobs = new HashSet<>(root.listOf(
                "jobs", json -> json.find("name").map(JsonField::label).orElse("")));
        root.find("logs")
                .ifPresent(logs -> logs.keys()
                        .forEach(name -> members.check(() -> logs.get(name)
                                .expect(jobs.contains(name), "the log of one of the jobs; put that job back"))));
        members.refuseAny();
        return room;
    }

    private static List<Roll> rolls(JsonField material) {
        return material
                .listOf(
                        "rolls",
                        roll -> roll.is("rejected") ? Optional.<Roll>empty() : Optional.of(FabricJson.roll(roll)))
                .stream()
                .flatMap(Optional::stream)
                .toList();
    }

    public static Spent spent(JsonField json) {
        return new Spent(json.get("length").decimal(), json.find("since").map(JsonField::decimal), json.is("measured"));
    }

    public static ObjectNode write(RollId roll, Spent spent) {
        ObjectNode json = JsonText.object()
                .put("material", roll.material())
                .put("id", roll.roll())
                .put("length", spent.length());
        spent.since().ifPresent(length -> json.put("since", length));
        EventJson.putFlag(json, "measured", spent.measured());
        return json;
    }

    /** A job's faults have the paths of a problem's file, which are made those of the room's. */
    private static Room.Builder job(JsonField json, JsonField root, Room.Builder room) {
        JsonField alone = new JsonField(json.node(), "", "", json.plugins());
        Style style;
        try {
            style = ProblemJson.style(alone);
        } catch (BadInputException refusal) {
            throw BadInput.of(refusal)
                    .map(fault -> fault.after("{job}: ", json.path()).at(json.pointer() + fault.path()));
        }
        Optional<List<Event>> events =
                root.find("logs").flatMap(logs -> logs.find(style.name())).map(log -> log.list(EventJson::read));
        String title = root.find("titles")
                .flatMap(all -> all.find(style.name()))
                .map(JsonField::text)
                .orElse(style.name());
        return json.build(() -> events.map(
                        own -> room.job(style).job(Job.replay(style.name(), style.withName(title), own)))
                .orElseGet(() -> room.job(style)));
    }

    private static String day(DayOfWeek day) {
        return day.name().substring(0, DAY_LETTERS);
    }

    private static Shift shift(JsonField json) {
        return new Shift(
                Set.copyOf(json.listOf("days", day -> day.oneOf(DayOfWeek.values(), RoomJson::day))),
                timeOfDay(json.get("from")),
                timeOfDay(json.get("to")));
    }

    private static LocalTime timeOfDay(JsonField json) {
        return json.parsed(
                text -> LocalTime.parse(text, DateTimeFormatter.ofPattern("H:mm", Locale.ROOT)),
                "a time of day, such as \"06:00\"");
    }

    private static Table table(JsonField json) {
        return new Table(
                json.get("name").label(),
                json.get("maxMarkerLength").decimal(),
                json.listOf(
                        "down",
                        down -> down.build(() -> new Table.Down(
                                down.get("from").time(), down.get("to").time()))));
    }

    private static Minutes minutes(JsonField json) {
        Function<String, BigDecimal> each =
                key -> json.find(key).map(JsonField::decimal).orElse(BigDecimal.ZERO);
        return json.build(() -> new Minutes(
                each.apply("perLay"),
                each.apply("perRollChange"),
                each.apply("perPly"),
                each.apply("perLength"),
                each.apply("perGarment")));
    }

    private static LayId lay(JsonField json) {
        return new LayId(
                json.get("job").label(),
                json.find("fabric").map(JsonField::label).orElse(""),
                json.get("lay").integer());
    }

    /** All but its rolls, its jobs and its schedule. */
    public static ObjectNode settings(Room room) {
        ObjectNode json = JsonText.object()
                .put("formatVersion", ProblemJson.FORMAT_VERSION)
                .put("name", room.name())
                .put("start", room.start().toString());
        json.set(
                "shifts",
                JsonText.array(
                        room.shifts(),
                        shift -> JsonText.object()
                                .<ObjectNode>set(
                                        "days",
                                        JsonText.texts(shift.days().stream()
                                                .map(RoomJson::day)
                                                .toList()))
                                .put("from", shift.from().toString())
                                .put("to", shift.to().toString())));
        json.set(
                "holidays",
                JsonText.texts(room.holidays().stream().map(LocalDate::toString).toList()));
        json.set(
                "tables",
                JsonText.array(
                        room.tables(),
                        table -> JsonText.object()
                                .put("name", table.name())
                                .put("maxMarkerLength", table.maxMarkerLength())
                                .set(
                                        "down",
                                        JsonText.array(
                                                table.down(),
                                                down -> JsonText.object()
                                                        .put("from", down.from().toString())
                                                        .put("to", down.to().toString())))));
        Minutes minutes = room.minutes();
        json.putObject("minutes")
                .put("perLay", minutes.perLay())
                .put("perRollChange", minutes.perRollChange())
                .put("perPly", minutes.perPly())
                .put("perLength", minutes.perLength())
                .put("perGarment", minutes.perGarment());
        room.lengthUnit().ifPresent(unit -> json.put("lengthUnit", unit));
        room.widthUnit().ifPresent(unit -> json.put("widthUnit", unit));
        room.perLateDay().ifPresent(price -> json.put("perLateDay", price));
        json.set(
                "pins",
                JsonText.array(
                        List.copyOf(room.pins().entrySet()),
                        pin -> write(pin.getKey()).put("table", pin.getValue())));
        ObjectNode materials = json.putObject("materials");
        room.materials().keySet().forEach(name -> materials.putObject(name).putArray("rolls"));
        return json;
    }

    public static ObjectNode write(Room room) {
        ObjectNode json = settings(room);
        ObjectNode materials = json.putObject("materials");
        room.materials()
                .forEach((name, rolls) ->
                        materials.putObject(name).set("rolls", JsonText.array(rolls, FabricJson::write)));
        EventJson.putList(
                json,
                "spent",
                JsonText.array(List.copyOf(room.spent().entrySet()), own -> write(own.getKey(), own.getValue())));
        json.set("jobs", JsonText.streamed(room.jobs(), job -> StyleJson.addTo(JsonText.object(), job.style())));
        json.set(
                "schedule",
                JsonText.streamed(
                        List.copyOf(room.schedule().entrySet()),
                        slot -> withSlot(write(slot.getKey()), slot.getValue())));
        room.jobs().stream()
                .flatMap(job -> job.planned().stream())
                .filter(job -> !job.style().name().equals(job.id()))
                .forEach(job -> json.withObjectProperty("titles")
                        .put(job.id(), job.style().name()));
        ObjectNode logs = json.putObject("logs");
        room.jobs()
                .forEach(job -> job.planned()
                        .ifPresent(own -> logs.set(job.name(), JsonText.streamed(own.events(), EventJson::write))));
        return json;
    }

    static ObjectNode write(LayId lay) {
        ObjectNode json = JsonText.object().put("job", lay.job());
        return (lay.fabric().isEmpty() ? json : json.put("fabric", lay.fabric())).put("lay", lay.lay());
    }

    static ObjectNode withSlot(ObjectNode json, Slot slot) {
        return json.put("table", slot.table())
                .put("start", slot.start().toString())
                .put("end", slot.end().toString());
    }
}
