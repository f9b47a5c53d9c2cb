package org.cutorder.style;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.cutorder.api.Constraints;
import org.cutorder.api.Marker;
import org.cutorder.api.Order;
import org.cutorder.api.Roll;
import org.cutorder.api.internal.Faults;
import org.cutorder.style.ledger.Facts;
import org.cutorder.style.log.News;
import org.jspecify.annotations.Nullable;

/**
 * What has happened on the floor since a job's last revision. Immutable.
 *
 * <pre>{@code
 * Actuals tuesday = Actuals.builder()
 *         .nested(2, 4.78)
 *         .spread(1, List.of(RollReport.of("R1", 6).withLeft(1.4), RollReport.of("R2", 16)))
 *         .spoiled("Navy", "M", 3)
 *         .build();
 * }</pre>
 *
 * <p>Lays and markers go by their {@linkplain JobLay numbers}, which count from 1. Saying the same twice changes
 * nothing, and a second report of a lay, marker, roll or spoiled cell corrects the first. {@link Replan} checks the
 * values; the paths of its notices are those of an actuals file with the same entries.
 */
public final class Actuals {
    /** The kinds of entry, in the order in which they are entered. */
    enum Kind {
        NEW_ROLL("rolls"),
        MARKER("markers"),
        ISSUED("issued"),
        SPREAD("spread"),
        READING("rolls"),
        SPOILED("spoiled");

        final String key;

        Kind(String key) {
            this.key = key;
        }
    }

    /** One entry, for the fabric of a name or else the lead. */
    public record Entry(Kind kind, String fabric, String path, Consumer<News> enter) {}

    public final List<Entry> entries;
    public final Optional<Order> order;
    public final List<Delivery> deliveries;
    public final Optional<String> lengthUnit;

    private Actuals(Builder builder) {
        lengthUnit = Optional.ofNullable(builder.lengthUnit);
        entries = builder.entries.stream()
                .sorted(Comparator.comparing(Entry::kind))
                .toList();
        order = Optional.ofNullable(builder.order);
        deliveries = builder.deliveries;
    }

    /** Starts with no news. */
    public static Builder builder() {
        return new Builder();
    }

    /** Collects the news. */
    public static final class Builder {
        private final List<Entry> entries = new ArrayList<>();
        private final Map<String, Integer> counts = new HashMap<>();
        private String fabric = "";
        private @Nullable Order order;
        private @Nullable String lengthUnit;
        private List<Delivery> deliveries = List.of();

        private Builder() {}

        private Builder add(Kind kind, Consumer<News> enter) {
            entries.add(new Entry(
                    kind, fabric, "/" + kind.key + "/" + (counts.merge(kind.key, 1, Integer::sum) - 1), enter));
            return this;
        }

        /** The entries from here on are of this fabric of a style. An empty name stands for the lead, as at first. */
        public Builder fabric(String name) {
            fabric = Objects.requireNonNull(name, "fabric");
            return this;
        }

        /** One of the job's markers has been nested, and has this length without end loss. */
        public Builder nested(int marker, double length) {
            return nested(marker, Faults.finite(length, "length"));
        }

        /** One of the job's markers has been nested, and has this length without end loss. */
        public Builder nested(int marker, BigDecimal length) {
            return add(Kind.MARKER, news -> news.nested(marker, length));
        }

        /** Any marker has been nested. It joins the library. */
        public Builder nested(Marker marker) {
            return add(Kind.MARKER, news -> news.nested(marker));
        }

        /** The lay of this number, from 1, is on the table, and must stay as it is. */
        public Builder issued(int lay) {
            return add(Kind.ISSUED, news -> news.issued(lay));
        }

        /** The lay of this number, from 1, was spread just as its sheet says. */
        public Builder spreadAsPlanned(int lay) {
            return add(Kind.SPREAD, news -> news.spread(lay, Optional.empty(), Optional.empty()));
        }

        /** The lay of this number, from 1, was spread in these plies, one entry a colour of the job. */
        public Builder spread(int lay, int... plies) {
            List<Integer> copy = Arrays.stream(plies).boxed().toList();
            return add(Kind.SPREAD, news -> news.spread(lay, Optional.of(copy), Optional.empty()));
        }

        /**
         * The lay of this number, from 1, was spread from these rolls, in this order. Any colour without rolls was
         * spread as planned.
         */
        public Builder spread(int lay, List<RollReport> rolls) {
            List<RollReport> copy = List.copyOf(rolls);
            return add(Kind.SPREAD, news -> news.spread(lay, Optional.empty(), Optional.of(copy)));
        }

        /** The lay of this number, from 1, was spread in these plies, of which some colours came from these rolls. */
        public Builder spread(int lay, int[] plies, List<RollReport> rolls) {
            List<Integer> counted = Arrays.stream(plies).boxed().toList();
            List<RollReport> copy = List.copyOf(rolls);
            return add(Kind.SPREAD, news -> news.spread(lay, Optional.of(counted), Optional.of(copy)));
        }

        /** A further roll, or a correction of what was stated of one. */
        public Builder roll(Roll roll) {
            return add(Kind.NEW_ROLL, news -> news.roll(roll));
        }

        /** This usable length was measured on a roll, after all the lays that have been reported. */
        public Builder measured(String roll, double left) {
            return measured(roll, Faults.finite(left, "left"));
        }

        /** This usable length was measured on a roll, after all the lays that have been reported. */
        public Builder measured(String roll, BigDecimal left) {
            return add(Kind.READING, news -> news.read(roll, Optional.of(left), false));
        }

        /** Whether a roll gives nothing more. With {@code false} this takes back an earlier such entry. */
        public Builder rejected(String roll, boolean rejected) {
            return add(Kind.READING, news -> news.read(roll, Optional.empty(), rejected));
        }

        /** So many garments of one of the fabric's colours must be cut again, in all so far. */
        public Builder spoiled(String color, String size, int garments) {
            return spoiled(color, size, garments, 0);
        }

        /**
         * The same for the garments of one lay, or of none in particular if that is 0. Those of different lays add up.
         */
        public Builder spoiled(String color, String size, int garments, int lay) {
            return add(Kind.SPOILED, news -> news.spoiled(new Facts.Spoil(color, size, lay, garments)));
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
            order = whole;
            deliveries = List.copyOf(earliestFirst);
            return this;
        }

        /** From now on the job says that its lengths are in this unit, for each fabric that states none. */
        public Builder lengthUnit(String unit) {
            lengthUnit = unit;
            return this;
        }

        /** Returns the actuals. */
        public Actuals build() {
            return new Actuals(this);
        }
    }
}
