package org.cutorder.api;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The cutting room's rules and prices. A rule that is not set does not limit, except that no cell is cut short unless
 * {@code undercut} or {@code maxErrorRate} allows it.
 *
 * <pre>{@code
 * Constraints constraints = Constraints.builder()
 *         .maxPlies(100).maxGarments(6)
 *         .overcut(Allowance.ofPercent(3)).undercut(Allowance.none())
 *         .build();
 * }</pre>
 */
public final class Constraints {
    private final Map<Rule, Integer> counts;
    private final @Nullable BigDecimal maxMarkerLength;
    private final @Nullable BigDecimal maxErrorRate;
    private final @Nullable Allowance overcut;
    private final @Nullable Allowance undercut;
    private final Fabric fabric;
    private final @Nullable Costs statedCosts;
    private final Costs costs;
    private final List<Lay> lockedLays;
    private final List<Marker> markerLibrary;
    private final boolean libraryOnly;
    private final int maxRemainderLays;

    private Constraints(Builder builder) {
        counts = new EnumMap<>(builder.counts);
        maxMarkerLength = builder.maxMarkerLength;
        maxErrorRate = builder.maxErrorRate;
        overcut = builder.overcut;
        undercut = builder.undercut;
        fabric = builder.fabric;
        statedCosts = builder.costs;
        lockedLays = builder.lockedLays;
        markerLibrary = builder.markerLibrary;
        libraryOnly = builder.libraryOnly;
        maxRemainderLays = builder.maxRemainderLays;
        costs = statedCosts != null ? statedCosts : AssumedCosts.of(fabric, libraryOnly ? markerLibrary : List.of());
    }

    /** Starts with no rules and no prices. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that holds these values. */
    public Builder toBuilder() {
        Builder builder = new Builder()
                .fabric(fabric)
                .lockedLays(lockedLays)
                .markerLibrary(markerLibrary)
                .libraryOnly(libraryOnly)
                .maxRemainderLays(maxRemainderLays);
        builder.counts.putAll(counts);
        builder.maxMarkerLength = maxMarkerLength;
        builder.maxErrorRate = maxErrorRate;
        builder.overcut = overcut;
        builder.undercut = undercut;
        builder.costs = statedCosts;
        return builder;
    }

    /** The most lays in the plan. */
    public OptionalInt maxLays() {
        return count(Rule.MAX_LAYS);
    }

    /** The most distinct markers in the plan. */
    public OptionalInt maxMarkers() {
        return count(Rule.MAX_MARKERS);
    }

    /** The fewest plies in a lay, all colours together. */
    public OptionalInt minPlies() {
        return count(Rule.MIN_PLIES);
    }

    /** How many new lays may be lower than {@link #minPlies()}. */
    public int maxRemainderLays() {
        return maxRemainderLays;
    }

    /** The most plies in a lay, all colours together. */
    public OptionalInt maxPlies() {
        return count(Rule.MAX_PLIES);
    }

    /** What each colour's plies in a lay are a multiple of: 2 for tubular or face-to-face. */
    public OptionalInt plyMultiple() {
        return count(Rule.PLY_MULTIPLE);
    }

    /** The most colours in a lay; 1 forbids mixing. */
    public OptionalInt maxColorsPerLay() {
        return count(Rule.MAX_COLORS_PER_LAY);
    }

    /** The most shades of each colour in a lay that is spread from rolls. */
    public OptionalInt maxShadesPerLay() {
        return count(Rule.MAX_SHADES_PER_LAY);
    }

    /** The most garments of one size in a marker. */
    public OptionalInt maxPerSize() {
        return count(Rule.MAX_PER_SIZE);
    }

    /** The fewest garments in a marker. */
    public OptionalInt minGarments() {
        return count(Rule.MIN_GARMENTS);
    }

    /** The most garments in a marker. */
    public OptionalInt maxGarments() {
        return count(Rule.MAX_GARMENTS);
    }

    /** The most different sizes in a marker. */
    public OptionalInt maxSizesPerMarker() {
        return count(Rule.MAX_SIZES_PER_MARKER);
    }

    /** The greatest length of a marker, without end loss. */
    public Optional<BigDecimal> maxMarkerLength() {
        return Optional.ofNullable(maxMarkerLength);
    }

    /** The greatest error, as a fraction of the garments ordered. */
    public Optional<BigDecimal> maxErrorRate() {
        return Optional.ofNullable(maxErrorRate);
    }

    /** How far each cell may be over its quantity. */
    public Optional<Allowance> overcut() {
        return Optional.ofNullable(overcut);
    }

    /** How far each cell may be under its quantity. */
    public Optional<Allowance> undercut() {
        return Optional.ofNullable(undercut);
    }

    /** The same, or no garment at all if neither it nor {@link #maxErrorRate()} is set. */
    public Optional<Allowance> undercutInForce() {
        return undercut == null && maxErrorRate == null ? Optional.of(Allowance.none()) : undercut();
    }

    /** Lengths, stock and rolls. */
    public Fabric fabric() {
        return fabric;
    }

    /**
     * The prices in force. If none are stated and markers have lengths, fabric is the main cost: a unit of length costs
     * 1, a lay as much as the fabric of 3 garments, a new marker of 2, and a ply of a hundredth. Without lengths, a lay
     * costs 500 and a ply 10.
     */
    public Costs costs() {
        return costs;
    }

    /** The prices that were given, if any. */
    public Optional<Costs> statedCosts() {
        return Optional.ofNullable(statedCosts);
    }

    /** The lays that every plan holds as given. */
    public List<Lay> lockedLays() {
        return lockedLays;
    }

    /** The markers that exist already. */
    public List<Marker> markerLibrary() {
        return markerLibrary;
    }

    /** Whether new lays use only markers of the library. */
    public boolean libraryOnly() {
        return libraryOnly;
    }

    private OptionalInt count(Rule rule) {
        Integer count = counts.get(rule);
        return count == null ? OptionalInt.empty() : OptionalInt.of(count);
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof Constraints that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    private List<Object> fields() {
        return List.of(
                counts,
                maxMarkerLength(),
                maxErrorRate(),
                overcut(),
                undercut(),
                fabric,
                statedCosts(),
                lockedLays,
                markerLibrary,
                libraryOnly,
                maxRemainderLays);
    }

    /** Collects the rules. */
    public static final class Builder {
        private final Map<Rule, Integer> counts = new EnumMap<>(Rule.class);
        private @Nullable BigDecimal maxMarkerLength;
        private @Nullable BigDecimal maxErrorRate;
        private @Nullable Allowance overcut;
        private @Nullable Allowance undercut;
        private Fabric fabric = Fabric.builder().build();
        private @Nullable Costs costs;
        private List<Lay> lockedLays = List.of();
        private List<Marker> markerLibrary = List.of();
        private boolean libraryOnly;
        private int maxRemainderLays;

        private Builder() {}

        /** The most lays in the plan. */
        public Builder maxLays(int count) {
            return count(Rule.MAX_LAYS, count);
        }

        /** The most distinct markers in the plan. */
        public Builder maxMarkers(int count) {
            return count(Rule.MAX_MARKERS, count);
        }

        /** The fewest plies in a lay, all colours together. */
        public Builder minPlies(int count) {
            return count(Rule.MIN_PLIES, count);
        }

        /** How many new lays may be lower than {@code minPlies}, to cut what the others leave; none by default. */
        public Builder maxRemainderLays(int count) {
            maxRemainderLays = field("maxRemainderLays").atLeast(0, count);
            return this;
        }

        /** The most plies in a lay, all colours together. */
        public Builder maxPlies(int count) {
            return count(Rule.MAX_PLIES, count);
        }

        /** What each colour's plies in a lay are a multiple of: 2 for tubular or face-to-face. */
        public Builder plyMultiple(int count) {
            return count(Rule.PLY_MULTIPLE, count);
        }

        /** The most colours in a lay; 1 forbids mixing. */
        public Builder maxColorsPerLay(int count) {
            return count(Rule.MAX_COLORS_PER_LAY, count);
        }

        /** The most shades of each colour in a lay that is spread from rolls; 1 keeps them apart. */
        public Builder maxShadesPerLay(int count) {
            return count(Rule.MAX_SHADES_PER_LAY, count);
        }

        /** The most garments of one size in a marker. */
        public Builder maxPerSize(int count) {
            return count(Rule.MAX_PER_SIZE, count);
        }

        /** The fewest garments in a marker. */
        public Builder minGarments(int count) {
            return count(Rule.MIN_GARMENTS, count);
        }

        /** The most garments in a marker. */
        public Builder maxGarments(int count) {
            return count(Rule.MAX_GARMENTS, count);
        }

        /** The most different sizes in a marker. */
        public Builder maxSizesPerMarker(int count) {
            return count(Rule.MAX_SIZES_PER_MARKER, count);
        }

        /** The greatest length of a marker, without end loss. It needs {@link Fabric#sizeLengths()}. */
        public Builder maxMarkerLength(double length) {
            return maxMarkerLength(field("maxMarkerLength").amount(length));
        }

        /** The greatest length of a marker, without end loss. It needs {@link Fabric#sizeLengths()}. */
        public Builder maxMarkerLength(BigDecimal length) {
            maxMarkerLength = field("maxMarkerLength").length(length);
            return this;
        }

        /** The greatest error ÷ garments ordered. Unless {@link #undercut} says otherwise, all of it may be short. */
        public Builder maxErrorRate(double fraction) {
            return maxErrorRate(field("maxErrorRate").amount(fraction));
        }

        /** The greatest error ÷ garments ordered. Unless {@link #undercut} says otherwise, all of it may be short. */
        public Builder maxErrorRate(BigDecimal fraction) {
            BigDecimal rate = field("maxErrorRate").amount(fraction);
            field("maxErrorRate")
                    .require(
                            rate.compareTo(BigDecimal.ONE) <= 0,
                            "rate-over-one",
                            "is {value}; it is a fraction from 0 to 1, so write 0.02 for 2%",
                            rate);
            maxErrorRate = rate;
            return this;
        }

        /** How far each cell may be over its quantity. */
        public Builder overcut(Allowance allowance) {
            overcut = Objects.requireNonNull(allowance, "overcut");
            return this;
        }

        /** How far each cell may be under its quantity. */
        public Builder undercut(Allowance allowance) {
            field("undercut")
                    .require(
                            allowance.percent().doubleValue() <= 100,
                            "undercut-over-all",
                            "is {percent}%, which is more than the whole order; write 2 for 2%",
                            allowance.percent());
            undercut = allowance;
            return this;
        }

        /** Lengths, stock and rolls. */
        public Builder fabric(Fabric lengths) {
            fabric = Objects.requireNonNull(lengths, "fabric");
            return this;
        }

        /** The prices. Those that they leave out are 0. */
        public Builder costs(Costs prices) {
            costs = Objects.requireNonNull(prices, "costs");
            return this;
        }

        /**
         * Lays that are cut already or fixed by the planner. Every plan starts with them, as given. They count towards
         * its cut, cost, fabric, lays and markers, but the rules for a single lay or marker do not apply to them. One
         * that states its rolls keeps them, and the planner gives rolls to the others.
         */
        public Builder lockedLays(List<Lay> lays) {
            new Field(Rule.LOCKED_LAYS.path(), "locked lays").withinLimit(lays.size(), Limits.MAX_LAYS);
            lockedLays = List.copyOf(lays);
            return this;
        }

        /** Markers that exist already. Their measured lengths replace the estimate, and they cost nothing to make. */
        public Builder markerLibrary(List<Marker> markers) {
            new Field(Field.RULES + "/markerLibrary", "markers in a library")
                    .withinLimit(markers.size(), Limits.MAX_LAYS);
            markerLibrary = List.copyOf(markers);
            return this;
        }

        /** Whether new lays use only markers of the library. */
        public Builder libraryOnly(boolean only) {
            libraryOnly = only;
            return this;
        }

        private static Field field(String key) {
            return Field.in(Field.RULES, key);
        }

        private Builder count(Rule rule, int count) {
            counts.put(rule, field(rule.key()).atLeast(1, count));
            return this;
        }

        /** Checks the rules against each other and returns them. */
        public Constraints build() {
            Constraints constraints = new Constraints(this);
            Consistency.check(constraints);
            return constraints;
        }
    }
}
