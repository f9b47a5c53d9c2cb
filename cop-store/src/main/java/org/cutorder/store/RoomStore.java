package org.cutorder.store;

import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.sql.DataSource;
import org.cutorder.api.Notice;
import org.cutorder.api.Roll;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.internal.Faults;
import org.cutorder.json.codec.FabricJson;
import org.cutorder.json.codec.JsonTree;
import org.cutorder.room.Room;
import org.cutorder.room.RoomPlan;
import org.cutorder.room.RoomPlanner;
import org.cutorder.room.solve.CatchUp;
import org.cutorder.style.Actuals;
import org.cutorder.style.Event;
import org.cutorder.style.Job;

/**
 * A room in a database, which any number of threads and processes may share. Each change is one transaction, and is
 * safe once its method returns.
 *
 * <pre>{@code
 * RoomStore store = RoomStore.create(Databases.sqlite(Path.of("room.db")), room);
 * store.plan(monday, SolveOptions.defaults());
 * store.as("table 2").record(Actuals.builder().job("Chino").spreadAsPlanned(1).build());
 * store.plan(tuesday, SolveOptions.defaults());
 * }</pre>
 *
 * <p>Keep one for as long as the program runs: it remembers the room, and reads only what others have changed. It holds
 * no connection between calls. Bad input is refused with a {@link org.cutorder.api.BadInputException}, and a failure of
 * the database is a {@link StoreException}.
 */
public final class RoomStore {
    /** The search that takes in what came during another gets at most so long, and each further one half of that. */
    private static final Duration CATCHING_UP = Duration.ofSeconds(2);

    private final DataSource source;
    private final Object[] plugins;
    private final Optional<String> sender;
    private final AtomicReference<Snapshot> latest;

    /**
     * What a report has done.
     *
     * @param events by job, those that it has added; none if all of it had been entered before
     * @param warnings what its sender should know
     */
    public record Receipt(Map<String, List<Event>> events, List<Notice> warnings) {}

    private RoomStore(DataSource source, Object[] plugins, Optional<String> sender, AtomicReference<Snapshot> latest) {
        this.source = source;
        this.plugins = plugins;
        this.sender = sender;
        this.latest = latest;
    }

    private RoomStore(DataSource source, Object[] plugins) {
        this(source, plugins.clone(), Optional.empty(), new AtomicReference<>());
    }

    /**
     * Makes cop's tables in a database that has no room yet, and puts a room in them. The plug-ins are as for
     * {@link #open}.
     */
    public static RoomStore create(DataSource source, Room room, Object... plugins) {
        Migrations.prepare(source, Migrations.FORMAT);
        Snapshot empty =
                new Snapshot("", Room.builder(room.start()).floorOf(room).build(), Map.of());
        Sql.writing(source, sql -> {
            sql.run("INSERT INTO cop_room VALUES (1, ?, '', '')", Migrations.FORMAT);
            return new Change(sql, empty, Optional.empty()).save(room, Map.of());
        });
        return new RoomStore(source, plugins);
    }

    /**
     * Opens a database that has a room, and migrates it if an earlier release made it.
     *
     * @param plugins the host's cost models, house rules and estimators, of which a store holds only the names
     */
    public static RoomStore open(DataSource source, Object... plugins) {
        int format = Migrations.format(source)
                .orElseThrow(() -> Faults.refusal(
                        "", "store-missing", "there is no room in this store; check its name, or make the room first"));
        Migrations.refuseNewer(format);
        if (format < Migrations.FORMAT) {
            Migrations.migrate(source, Migrations.FORMAT);
        }
        return new RoomStore(source, plugins);
    }

    /** Puts what {@link #export} wrote into a database that has no room yet, and opens that. */
    public static RoomStore restore(DataSource source, InputStream export, Object... plugins) {
        Dump.read(export, source);
        return open(source, plugins);
    }

    /**
     * Writes all that it holds, with the jobs that have ended and each event's time and sender. The stream is left
     * open.
     */
    public void export(OutputStream out) {
        Dump.write(source, out);
    }

    /** The same store, which notes this sender with all that is done through it. */
    public RoomStore as(String name) {
        Faults.require(!name.isBlank(), "", "name-blank", "the sender has no name; give one, or none at all");
        return new RoomStore(source, plugins, Optional.of(name), latest);
    }

    /**
     * The room with its open jobs, their saved plan, and all that has been reported since. {@link RoomPlan#of} has its
     * figures.
     */
    public Room room() {
        return snapshot().room();
    }

    private Snapshot snapshot() {
        return remember(Sql.reading(source, sql -> read(sql)));
    }

    private Snapshot remember(Snapshot snapshot) {
        latest.set(snapshot);
        return snapshot;
    }

    private Snapshot read(Sql sql) {
        return Snapshot.read(sql, Optional.ofNullable(latest.get()), plugins);
    }

    /** A job that has been planned, whether it is open or has ended. */
    public Job job(String name) {
        return ended(name).orElseGet(() -> room().planned(name));
    }

    /** The job of a name, if it has been closed or cancelled. */
    public Optional<Job> ended(String name) {
        return Sql.reading(source, sql -> ended(sql, name));
    }

    private Optional<Job> ended(Sql sql, String name) {
        return sql.rows("SELECT job FROM cop_job WHERE job = ? AND state <> 'open'", name)
                        .isEmpty()
                ? Optional.empty()
                : Snapshot.job(sql, name, plugins).planned();
    }

    /**
     * Saves what a function makes of the room as it is now, and returns that. Other writers wait meanwhile, so the
     * function should not search.
     *
     * <pre>{@code
     * store.update(room -> room.toBuilder().job(style).holiday(day).build());
     * }</pre>
     */
    public Room update(UnaryOperator<Room> change) {
        return write(Map.of(), (sql, now) -> change.apply(now.room())).room();
    }

    /** What can be read beforehand is, so that the lock is held briefly. */
    private Snapshot write(Map<String, String> ended, BiFunction<Sql, Snapshot, Room> change) {
        if (latest.get() == null) {
            snapshot();
        }
        return remember(Sql.writing(source, sql -> {
            sql.run("UPDATE cop_room SET id = id");
            Snapshot now = read(sql);
            Room after = change.apply(sql, now);
            return after.equals(now.room()) ? now : new Change(sql, now, sender).save(after, ended);
        }));
    }

    /**
     * Adds rolls to a material, and returns how many are new. One that it has, or has used up, is passed over if its
     * figures are the same.
     */
    public int stock(String material, List<Roll> rolls) {
        AtomicInteger added = new AtomicInteger();
        write(Map.of(), (sql, now) -> {
            List<Roll> fresh = rolls.stream()
                    .filter(roll ->
                            sql
                                    .rows(
                                            "SELECT ticket FROM cop_roll WHERE material = ? AND roll = ?",
                                            material,
                                            roll.id())
                                    .stream()
                                    .noneMatch(row -> FabricJson.roll(JsonTree.parse(row.text("ticket")))
                                            .equals(roll)))
                    .toList();
            added.set(fresh.size());
            return now.room().toBuilder().stock(material, fresh).build();
        });
        return added.get();
    }

    /**
     * Enters reports or edits, each of which names its job: all of them, or none if one is refused. It plans nothing.
     */
    public Receipt record(Actuals... reports) {
        List<Notice> warnings = new ArrayList<>();
        Map<String, List<Event>> added = new LinkedHashMap<>();
        write(Map.of(), (sql, now) -> {
            Room room = now.room();
            for (Actuals report : reports) {
                Optional<Job> over = ended(sql, report.job());
                if (over.isPresent()) {
                    List<String> lays = news(over.get(), over.get().record(report)).stream()
                            .map(event ->
                                    Change.lay(event).map(lay -> "lay " + lay).orElse(event.kind()))
                            .distinct()
                            .toList();
                    Faults.require(
                            lays.isEmpty(),
                            "/job",
                            "job-ended",
                            "the job {job:q} has ended, and this has news of its {lays:list}; take that out, and hand the rest in again",
                            report.job(),
                            lays);
                } else {
                    room = room.record(report, warnings::add);
                }
            }
            room.jobs().stream()
                    .flatMap(job -> job.planned().stream())
                    .forEach(job -> added.put(job.id(), news(now.room().planned(job.id()), job)));
            return room;
        });
        added.values().removeIf(List::isEmpty);
        return new Receipt(Collections.unmodifiableMap(added), List.copyOf(warnings));
    }

    private static List<Event> news(Job before, Job after) {
        return after.events().subList(before.events().size(), after.events().size());
    }

    /**
     * Takes a job whose lays are all spread out of the room. Its ends stay on the shelf, and its history in the store.
     */
    public void close(String job) {
        end(job, "closed", room -> room.close(job));
    }

    /** The same for a job that is given up. The rolls of its open lays are free again. */
    public void cancel(String job) {
        end(job, "cancelled", room -> room.cancel(job));
    }

    private void end(String job, String state, UnaryOperator<Room> ending) {
        write(Map.of(job, state), (sql, now) -> {
            Faults.require(ended(sql, job).isEmpty(), "/job", "job-ended", "the job {job:q} has ended already", job);
            return ending.apply(now.room());
        });
    }

    /**
     * Plans all that is open from a local time on, and saves the plan. Nothing is locked during the search. If anything
     * comes in meanwhile, the plan takes that in before it is saved, with a short further search if need be.
     */
    public RoomPlan plan(LocalDateTime now, SolveOptions options) {
        Snapshot base = snapshot();
        RoomPlan plan = RoomPlanner.solve(base.room().from(now), options);
        for (Duration limit = CATCHING_UP; ; limit = limit.dividedBy(2).plusNanos(1)) {
            Room before = base.room();
            List<RoomPlan> saved = new ArrayList<>();
            base = save(plan, base, saved::add);
            if (!saved.isEmpty()) {
                return saved.get(0);
            }
            Room merged = CatchUp.merged(before, plan.room(), base.room());
            // A job keeps the lays of its first plan, so that gets the whole time.
            boolean further = !plan.room()
                    .jobs()
                    .containsAll(merged.jobs().stream()
                            .filter(job -> job.planned().isEmpty())
                            .toList());
            Duration brief = Collections.min(List.of(limit, options.timeLimit().orElse(limit)));
            plan = RoomPlanner.solve(
                    merged,
                    further ? options : options.toBuilder().timeLimit(brief).build());
        }
    }

    /**
     * Saves a plan if it allows for all that has come, or can be made to without a search. Returns what the store then
     * holds.
     *
     * @param base what it was made from
     */
    private Snapshot save(RoomPlan plan, Snapshot base, Consumer<RoomPlan> saved) {
        snapshot();
        return write(Map.of(), (sql, present) -> {
            Optional<RoomPlan> current = present.stamp().equals(base.stamp())
                    ? Optional.of(plan)
                    : CatchUp.settled(plan, CatchUp.merged(base.room(), plan.room(), present.room()));
            current.ifPresent(saved);
            return current.map(RoomPlan::room).orElse(present.room());
        });
    }
}
