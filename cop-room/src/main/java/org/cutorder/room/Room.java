package org.cutorder.room;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.cutorder.api.Fabric;
import org.cutorder.api.Notice;
import org.cutorder.api.Roll;
import org.cutorder.api.internal.Faults;
import org.cutorder.api.internal.Values;
import org.cutorder.room.shelf.Shelves;
import org.cutorder.style.Actuals;
import org.cutorder.style.Job;
import org.cutorder.style.Style;
import org.cutorder.style.fabrics.Names;
import org.jspecify.annotations.Nullable;

/**
 * A cutting room: its shifts, tables and materials, its jobs, and the schedule that it follows. Immutable.
 *
 * <pre>{@code
 * Room room = Room.builder(LocalDateTime.parse("2027-01-04T06:00"))
 *         .shift(new Shift(EnumSet.range(MONDAY, FRIDAY), LocalTime.of(6, 0), LocalTime.of(14, 0)))
 *         .table(Table.of("T1", 9.5))
 *         .minutes(Minutes.of(20, 3, 0.17, 0.1, 4))
 *         .perLateDay(0.5)
 *         .stock("twill", rolls)
 *         .job(style.withName("J1"))
 *         .build();
 * Room monday = RoomPlanner.solve(room).room();
 * Room tuesday = RoomPlanner.solve(monday.record(report).from(now)).room();
 * }</pre>
 */
public final class Room {
    /** A copy of the builder's, which is never changed. */
    private final Builder values;

    private volatile @Nullable Shelves shelves;

    private Room(Builder values) {
        this.values = values;
    }

    /** Starts a room whose plan begins at this local time. */
    public static Builder builder(LocalDateTime start) {
        return new Builder().start(start);
    }

    /** A builder that holds these values. */
    public Builder toBuilder() {
        return values.copy(this);
    }

    /** Its name; may be empty. */
    public String name() {
        return values.name;
    }

    /** The time from which it is planned. */
    public LocalDateTime start() {
        return values.start;
    }

    /** Its shifts. */
    public List<Shift> shifts() {
        return List.copyOf(values.shifts);
    }

    /** The days on which no shift begins. */
    public SortedSet<LocalDate> holidays() {
        return Collections.unmodifiableSortedSet(values.holidays);
    }

    /** Its tables. */
    public List<Table> tables() {
        return List.copyOf(values.tables.values());
    }

    /** How long a lay takes. */
    public Minutes minutes() {
        return values.minutes;
    }

    /** The price of each garment of a delivery for each 24 hours that it is late. Dates need one. */
    public Optional<BigDecimal> perLateDay() {
        return Optional.ofNullable(values.perLateDay);
    }

    /** By material, its rolls as their tickets state them. {@link RoomPlan#shelf()} has what is left. */
    public Map<String, List<Roll>> materials() {
        return Collections.unmodifiableMap(values.materials);
    }

    /** By roll, what has gone of it that none of its jobs accounts for. */
    public Map<RollId, Spent> spent() {
        return Collections.unmodifiableMap(values.spent);
    }

    /** For cop's own modules: its rolls as the facts leave them. */
    @SuppressWarnings("exports")
    public Shelves shelves() {
        Shelves own = shelves;
        if (own == null) {
            own = new Shelves(this);
            shelves = own;
        }
        return own;
    }

    /** The unit of all its lengths, if it or any job has stated one. */
    public Optional<String> lengthUnit() {
        return Optional.ofNullable(values.lengthUnit);
    }

    /** The same for widths. */
    public Optional<String> widthUnit() {
        return Optional.ofNullable(values.widthUnit);
    }

    /** Its jobs, in the order in which they came. */
    public List<RoomJob> jobs() {
        return List.copyOf(values.jobs.values());
    }

    /** The job of a name. */
    public RoomJob job(String name) {
        return Optional.ofNullable(values.jobs.get(name))
                .orElseThrow(() -> Faults.refusal(
                        "/job",
                        "job-unknown",
                        "the room has no job {name:q}; name one of {jobs:qlist}",
                        name,
                        List.copyOf(values.jobs.keySet())));
    }

    /** The job of a name, which must have been planned. */
    public Job planned(String name) {
        return job(name)
                .planned()
                .orElseThrow(() -> Faults.refusal(
                        "/job", "job-not-planned", "the job {name:q} has no plan yet; plan the room first", name));
    }

    /** Where and when each lay was last planned. */
    public Map<LayId, Slot> schedule() {
        return Collections.unmodifiableMap(values.schedule);
    }

    /** The names of the tables that lays are pinned to. */
    public Map<LayId, String> pins() {
        return Collections.unmodifiableMap(values.pins);
    }

    /** This room at a later time, from which the next plan begins. */
    public Room from(LocalDateTime now) {
        Faults.require(
                !now.isBefore(start()) || schedule().isEmpty(),
                "/start",
                "time-reversed",
                "the room has been planned from {from}, and {to} is earlier; give that time or a later one",
                start(),
                now);
        return toBuilder().start(now).build();
    }

    /**
     * This room with a report or edits in the log of the job that they {@linkplain Actuals.Builder#job name}. They may
     * speak of any roll of that job's materials. It plans nothing.
     *
     * @throws org.cutorder.api.BadInputException as {@link Job#record} does
     */
    public Room record(Actuals actuals) {
        return record(actuals, warning -> {});
    }

    /** The same, and tells what the sender should know. */
    public Room record(Actuals actuals, Consumer<Notice> warnings) {
        return Reports.record(this, actuals, warnings);
    }

    /**
     * This room with a job that was planned outside it. Where a fabric names a material, its rolls go on that shelf.
     */
    public Room adopt(Job job) {
        return Stocktaking.adopt(this, job);
    }

    /** This room with so much left of a roll that has been counted. An unlikely count has to be {@code confirmed}. */
    public Room counted(RollId roll, BigDecimal left, boolean confirmed) {
        return Stocktaking.counted(this, roll, left, confirmed);
    }

    /**
     * This room without a job whose lays are all spread. Its ends stay on the shelf, and the rolls that it has used up
     * go.
     */
    public Room close(String job) {
        return Stocktaking.end(this, job(job), false);
    }

    /** The same for a job that is given up. The rolls of its open lays are free again. */
    public Room cancel(String job) {
        return Stocktaking.end(this, job(job), true);
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof Room that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return start().hashCode();
    }

    private List<Object> fields() {
        return List.of(
                name(),
                start(),
                shifts(),
                holidays(),
                tables(),
                minutes(),
                perLateDay(),
                lengthUnit(),
                widthUnit(),
                materials(),
                spent(),
                jobs().stream()
                        .map(job -> job.planned().<Object>map(own -> own).orElse(job.style()))
                        .toList(),
                schedule(),
                pins());
    }

    /** Collects a room. */
    public static final class Builder {
        private String name = "";
        private LocalDateTime start = LocalDateTime.MIN;
        private final List<Shift> shifts = new ArrayList<>();
        private final SortedSet<LocalDate> holidays = new TreeSet<>();
        private final Map<String, Table> tables = new LinkedHashMap<>();
        private Minutes minutes = Minutes.of(0, 0, 0, 0, 0);
        private @Nullable BigDecimal perLateDay;
        private @Nullable String lengthUnit;
        private @Nullable String widthUnit;
        private final Map<RollId, Spent> spent = new LinkedHashMap<>();
        private final Map<String, List<Roll>> materials = new LinkedHashMap<>();
        private final Map<String, RoomJob> jobs = new LinkedHashMap<>();
        private final Map<LayId, Slot> schedule = new LinkedHashMap<>();
        private final Map<LayId, String> pins = new LinkedHashMap<>();

        /** The room that it was made from, whose jobs suit its rolls. */
        private @Nullable Room checked;

        private Builder() {}

        private Builder copy(@Nullable Room sound) {
            Builder copy =
                    new Builder().name(name).start(start).minutes(minutes).schedule(schedule);
            copy.shifts.addAll(shifts);
            copy.holidays.addAll(holidays);
            copy.tables.putAll(tables);
            copy.perLateDay = perLateDay;
            copy.checked = sound;
            copy.spent.putAll(spent);
            copy.materials.putAll(materials);
            copy.jobs.putAll(jobs);
            copy.pins.putAll(pins);
            return copy.units(Optional.ofNullable(lengthUnit), Optional.ofNullable(widthUnit));
        }

        /** A name for its pages. */
        public Builder name(String title) {
            name = title;
            return this;
        }

        /** The time from which it is planned, even if that is earlier than before. */
        public Builder start(LocalDateTime time) {
            start = time.truncatedTo(ChronoUnit.MINUTES);
            return this;
        }

        /** Adds a shift. */
        public Builder shift(Shift shift) {
            shifts.add(shift);
            return this;
        }

        /**
         * Takes the name, the shifts, the holidays, the tables, the minutes and the price of lateness of another room.
         */
        public Builder floorOf(Room other) {
            shifts.clear();
            shifts.addAll(other.shifts());
            holidays.clear();
            holidays.addAll(other.holidays());
            tables.clear();
            tables.putAll(other.values.tables);
            perLateDay = other.values.perLateDay;
            return name(other.name()).minutes(other.minutes());
        }

        /** The units of lengths and widths, by their symbols. Those that the room has already stand. */
        public Builder units(Optional<String> length, Optional<String> width) {
            lengthUnit = lengthUnit == null ? length.orElse(null) : lengthUnit;
            widthUnit = widthUnit == null ? width.orElse(null) : widthUnit;
            return this;
        }

        /** See {@link Room#spent()}. */
        public Builder spent(RollId roll, Spent gone) {
            spent.put(roll, gone);
            return this;
        }

        void remove(RollId id) {
            spent.remove(id);
            materials.computeIfPresent(
                    id.material(),
                    (any, rolls) -> rolls.stream()
                            .filter(roll -> !roll.id().equals(id.roll()))
                            .toList());
        }

        void remove(String job) {
            jobs.remove(job);
            schedule.keySet().removeIf(lay -> lay.job().equals(job));
            pins.keySet().removeIf(lay -> lay.job().equals(job));
        }

        /** Adds a day on which no shift begins. */
        public Builder holiday(LocalDate day) {
            holidays.add(day);
            return this;
        }

        /** Adds a table, or replaces the one of its name. */
        public Builder table(Table table) {
            tables.put(table.name(), table);
            return this;
        }

        /** How long a lay takes. */
        public Builder minutes(Minutes times) {
            minutes = times;
            return this;
        }

        /** See {@link Room#perLateDay()}. */
        public Builder perLateDay(double price) {
            return perLateDay(Faults.finite(price, "perLateDay"));
        }

        /** See {@link Room#perLateDay()}. */
        public Builder perLateDay(BigDecimal price) {
            Faults.require(
                    price.signum() >= 0,
                    "/perLateDay",
                    "value-negative",
                    "perLateDay is {value}; it must not be negative",
                    price);
            perLateDay = Values.plain(price);
            return this;
        }

        /**
         * Adds rolls to a material, which may be new. A roll that it has already, with the same figures, is passed
         * over.
         */
        public Builder stock(String material, List<Roll> rolls) {
            materials.put(material, Stocktaking.joined(materials, material, rolls));
            return this;
        }

        /**
         * Adds a job to plan. Its style has a name of its own, and each fabric may name its {@link Fabric#material()}.
         */
        public Builder job(Style style) {
            Faults.require(
                    !style.name().isBlank(), "/name", "name-blank", "a job has no name; give each job of a room one");
            Names.checked(style.name(), "job");
            Faults.require(
                    Names.among(jobs.keySet(), style.name()).isEmpty(),
                    "/name",
                    "name-repeated",
                    "two jobs are called {name:q}; rename one",
                    style.name());
            return put(new RoomJob(style, Optional.empty()));
        }

        private Builder put(RoomJob job) {
            jobs.put(job.name(), job);
            job.style().fabrics().stream()
                    .map(own -> own.constraints().fabric())
                    .forEach(own -> units(own.lengthUnit(), own.widthUnit()));
            return this;
        }

        /** Adds a job that has its plan, or replaces the one whose name is its id. */
        public Builder job(Job job) {
            return put(RoomJob.of(job));
        }

        /** Where and when lays were last planned, in place of any schedule before. */
        public Builder schedule(Map<LayId, Slot> slots) {
            schedule.clear();
            schedule.putAll(slots);
            return this;
        }

        /** Keeps a lay on a table in every later plan. */
        public Builder pin(LayId lay, String table) {
            pins.put(lay, table);
            return this;
        }

        /** Lets a lay go to any table again. */
        public Builder unpin(LayId lay) {
            pins.remove(lay);
            return this;
        }

        /**
         * Returns the room.
         *
         * @throws org.cutorder.api.BadInputException if its parts do not go together
         */
        public Room build() {
            Room room = new Room(copy(null));
            RoomChecks.check(room, Optional.ofNullable(checked));
            return room;
        }
    }
}
