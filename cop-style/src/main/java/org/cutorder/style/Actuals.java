package org.cutorder.style;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.cutorder.api.Constraints;
import org.cutorder.api.Marker;
import org.cutorder.api.Notice;
import org.cutorder.api.Order;
import org.cutorder.api.Roll;
import org.cutorder.api.internal.Faults;
import org.cutorder.api.internal.Values;
import org.cutorder.style.log.Entry;
import org.cutorder.style.log.Line;
import org.cutorder.style.log.RuleChange;
import org.jspecify.annotations.Nullable;

/**
 * What has happened to a job: on the floor, at the buyer's or at the planner's desk. Immutable.
 *
 * <pre>{@code
 * Actuals tuesday = Actuals.builder()
 *         .revision(1)
 *         .nested(2, 4.78)
 *         .spread(1, List.of(RollReport.of("R1", 6).withLeft(1.4), RollReport.of("R2", 16)))
 *         .spoiled("Navy", "M", 3)
 *         .build();
 * }</pre>
 *
 * <p>Lays and markers go by their {@linkplain JobLay numbers}, which count from 1. Saying the same twice changes
 * nothing, and another report of a lay, marker, roll or spoiled cell corrects the first. {@link Job#record} checks the
 * values; the paths of its notices are those of an actuals file with the same entries.
 */
public final class Actuals {
    final String job;
    final List<Line> lines;

    private Actuals(String job, List<Line> lines) {
        this.job = job;
        this.lines = lines.stream()
                .sorted(Comparator.comparing(
                        line -> Entry.IN_TURN.indexOf(line.event().entry().getClass())))
                .toList();
    }

    /** Starts with no news. */
    public static Builder builder() {
        return new Builder();
    }

    /** The id of the job that they are for; empty if they do not say. */
    public String job() {
        return job;
    }

    /** The same actuals, for a job of this id if they name none. */
    public Actuals forJob(String id) {
        return job.isEmpty() ? new Actuals(id, lines) : this;
    }

    /** The same actuals, whose faults and warnings begin with the name of the file or the form that they came from. */
    public Actuals from(String source) {
        return new Actuals(job, lines.stream().map(line -> line.after(source)).toList());
    }

    /** Its entries, as a job's log would have them. */
    public List<Event> events() {
        return lines.stream().map(Line::event).toList();
    }

    /** Collects the news. */
    public static final class Builder {
        private final List<Line> lines = new ArrayList<>();
        private final Map<String, Integer> counts = new HashMap<>();
        private String job = "";
        private String fabric = "";
        private int revision;
        private boolean confirmed;
        private @Nullable UnaryOperator<Notice> place;

        private Builder() {}

        /** The id of the job that they are for. Any other job refuses them. */
        public Builder job(String id) {
            job = Objects.requireNonNull(id, "job");
            return this;
        }

        /** The entries from here on are of this fabric of a style. An empty name stands for the lead, as at first. */
        public Builder fabric(String name) {
            fabric = Objects.requireNonNull(name, "fabric");
            return this;
        }

        /**
         * The sender of the entries from here on was looking at this revision, and so cannot issue or edit a lay that
         * has changed since.
         */
        public Builder revision(int number) {
            revision = number;
            return this;
        }

        /** Whether the figures of the entries from here on are right, however unlikely. */
        public Builder confirmed(boolean sure) {
            confirmed = sure;
            return this;
        }

        /**
         * The faults of the entries from here on go through this function, to name a cell of a form. Their paths start
         * at the entry.
         */
        public Builder placedBy(UnaryOperator<Notice> function) {
            place = function;
            return this;
        }

        /** For cop's own modules: adds an entry to the list that has this key in a file. */
        @SuppressWarnings("exports")
        public Builder add(String key, Entry entry) {
            int index = counts.merge(key, 1, Integer::sum) - 1;
            UnaryOperator<Notice> inFile = fault -> key.isEmpty()
                    ? fault
                    : fault.after("{field}: ", key + "[" + index + "]").at("/" + key + "/" + index + fault.path());
            lines.add(
                    Line.of(new Event(entry, fabric, revision), confirmed, Objects.requireNonNullElse(place, inFile)));
            return this;
        }

        /** One of the job's markers has been nested, and has this length without end loss. */
        public Builder nested(int marker, double length) {
            return nested(marker, Faults.finite(length, "length"));
        }

        /** One of the job's markers has been nested, and has this length without end loss. */
        public Builder nested(int marker, BigDecimal length) {
            return add("markers", new Entry.Nested(marker, Values.plain(length)));
        }

        /** Any marker has been nested. It joins the library. */
        public Builder nested(Marker marker) {
            return add("markers", new Entry.Filed(marker));
        }

        /** The lay of this number, from 1, is on the table, and must stay as it is. */
        public Builder issued(int lay) {
            return add("issued", new Entry.Issued(lay, false));
        }

        /** The lay of this number is not on the table after all. */
        public Builder withdrawn(int lay) {
            return add("issued", new Entry.Issued(lay, true));
        }

        /** The lay of this number, from 1, was spread just as its sheet says. */
        public Builder spreadAsPlanned(int lay) {
            return add("spread", new Entry.Spread(lay, Optional.empty(), Optional.empty()));
        }

        /** The lay of this number, from 1, was spread in these plies, one entry a colour of the job. */
        public Builder spread(int lay, int... plies) {
            return add("spread", new Entry.Spread(lay, Optional.of(Values.list(plies)), Optional.empty()));
        }

        /**
         * The lay of this number, from 1, was spread from these rolls, in this order. Any colour without rolls was
         * spread as planned.
         */
        public Builder spread(int lay, List<RollReport> rolls) {
            return add("spread", new Entry.Spread(lay, Optional.empty(), Optional.of(List.copyOf(rolls))));
        }

        /** The lay of this number, from 1, was spread in these plies, of which some colours came from these rolls. */
        public Builder spread(int lay, int[] plies, List<RollReport> rolls) {
            return add(
                    "spread", new Entry.Spread(lay, Optional.of(Values.list(plies)), Optional.of(List.copyOf(rolls))));
        }

        /** A further roll; or, if it is confirmed, a correction of what was stated of one. */
        public Builder roll(Roll roll) {
            return add("rolls", new Entry.Stocked(roll));
        }

        /** This usable length was measured on a roll, after all the lays that have been reported. */
        public Builder measured(String roll, double left) {
            return measured(roll, Faults.finite(left, "left"));
        }

        /** This usable length was measured on a roll, after all the lays that have been reported. */
        public Builder measured(String roll, BigDecimal left) {
            return add("rolls", new Entry.Measured(roll, Values.plain(left)));
        }

        /** Whether a roll gives nothing more. With {@code false} this takes back an earlier such entry. */
        public Builder rejected(String roll, boolean rejected) {
            return add("rolls", new Entry.Rejected(roll, rejected));
        }

        /**
         * So many garments of one of the fabric's colours must be cut again, in all so far, with those that were
         * reported by lay.
         */
        public Builder spoiled(String color, String size, int garments) {
            return spoiled(color, size, garments, 0);
        }

        /** The same for the garments of one lay. Those of different lays add up. */
        public Builder spoiled(String color, String size, int garments, int lay) {
            return add("spoiled", new Entry.Spoiled(color, size, garments, lay));
        }

        /** A change to the plan. */
        public Builder edit(Edit edit) {
            return add("edits", new Entry.Edited(edit));
        }

        /** The fabric's rules and prices as they now stand. It keeps its own rolls, library and locked lays. */
        public Builder rules(Constraints rules) {
            return add("", new Entry.Ruled(RuleChange.to(rules)));
        }

        /** A size has another name from now on. Its tickets keep their codes. */
        public Builder renamed(String size, String name) {
            return add("sizeNames", new Entry.Renamed(size, name));
        }

        /**
         * The whole order as it now stands. The job keeps its colours and sizes in their places, and puts new ones
         * after them.
         */
        public Builder order(Order whole) {
            return order(whole, List.of());
        }

        /** The same, with its deliveries. */
        public Builder order(Order whole, List<Delivery> earliestFirst) {
            Style.of(whole, Constraints.builder().build()).withDeliveries(earliestFirst);
            return add("", new Entry.Ordered(whole, List.copyOf(earliestFirst)));
        }

        /** From now on the job says that its lengths are in this unit, for each fabric that states none. */
        public Builder lengthUnit(String unit) {
            return add("", new Entry.Unit(unit));
        }

        /** Returns the actuals. */
        public Actuals build() {
            return new Actuals(job, lines);
        }
    }
}
