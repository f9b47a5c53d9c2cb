package org.cutorder.api;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.cutorder.api.internal.DataRule;
import org.cutorder.api.internal.KeptEstimates;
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
    private final Map<Rule, Object> values;
    private final List<HouseRule> hostRules;
    private final @Nullable Estimates estimates;
    private final Fabric fabric;
    private final @Nullable Costs statedCosts;
    private final Costs costs;
    private final List<Lay> lockedLays;
    private final List<Marker> markerLibrary;
    private final boolean libraryOnly;

    private Constraints(Builder builder) {
        values = new EnumMap<>(builder.values);
        hostRules = List.copyOf(builder.hostRules);
        estimates = builder.estimates;
        fabric = builder.fabric;
        statedCosts = builder.costs;
        lockedLays = builder.lockedLays;
        markerLibrary = builder.markerLibrary;
        libraryOnly = builder.libraryOnly;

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
                .libraryOnly(libraryOnly);
        builder.values.putAll(values);
        builder.hostRules.addAll(hostRules);
        builder.estimates = estimates;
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
        return count(Rule.MAX_REMAINDER_LAYS).orElse(0);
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
        return value(Rule.MAX_MARKER_LENGTH).map(BigDecimal.class::cast);
    }

    /** The greatest error, as a fraction of the garments ordered. */
    public Optional<BigDecimal> maxErrorRate() {
        return value(Rule.MAX_ERROR_RATE).map(BigDecimal.class::cast);
    }

    /** How far each cell may be over its quantity. */
    public Optional<Allowance> overcut() {
        return value(Rule.OVERCUT).map(Allowance.class::cast);
    }

    /** How far each cell may be under its quantity. */
    public Optional<Allowance> undercut() {
        return value(Rule.UNDERCUT).map(Allowance.class::cast);
    }

    /** The same, or no garment at all if neither it nor {@link #maxErrorRate()} is set. */
    public Optional<Allowance> undercutInForce() {
        return undercut().isEmpty() && maxErrorRate().isEmpty() ? Optional.of(Allowance.none()) : undercut();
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

    /** The house rules: those that are data, such as {@link ColorsApart}, and then the host's own. */
    public List<HouseRule> houseRules() {
        return Stream.concat(
                        values.values().stream()
                                .filter(HouseRule.class::isInstance)
                                .map(HouseRule.class::cast),
                        hostRules.stream())
                .toList();
    }

    /** What estimates the markers' lengths in place of the size lengths, if anything does. */
    public Optional<LengthEstimator> estimator() {
        return estimates().map(Estimates::estimator);
    }

    Optional<Estimates> estimates() {
        return Optional.ofNullable(estimates);
    }

    /** The value of any rule that is set, of the rule's {@link Rule.Kind}. */
    public Optional<Object> value(Rule rule) {
        return Optional.ofNullable(values.get(rule)).map(held -> held instanceof DataRule data ? data.value() : held);
    }

    private OptionalInt count(Rule rule) {
        return values.get(rule) instanceof Integer count ? OptionalInt.of(count) : OptionalInt.empty();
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
                values,
                hostRules,
                estimator().map(KeptEstimates::own),
                fabric,
                statedCosts(),
                lockedLays,
                markerLibrary,
                libraryOnly);
    }

    /** Collects the rules. */
    public static final class Builder {
        private final Map<Rule, Object> values = new EnumMap<>(Rule.class);
        private final List<HouseRule> hostRules = new ArrayList<>();
        private @Nullable Estimates estimates;
        private Fabric fabric = Fabric.builder().build();
        private @Nullable Costs costs;
        private List<Lay> lockedLays = List.of();
        private List<Marker> markerLibrary = List.of();
        private boolean libraryOnly;

        private Builder() {}

        /** The most lays in the plan. */
        public Builder maxLays(int count) {
            return set(Rule.MAX_LAYS, count);
        }

        /** The most distinct markers in the plan. */
        public Builder maxMarkers(int count) {
            return set(Rule.MAX_MARKERS, count);
        }

        /** The fewest plies in a lay, all colours together. */
        public Builder minPlies(int count) {
            return set(Rule.MIN_PLIES, count);
        }

        /** How many new lays may be lower than {@code minPlies}, to cut what the others leave; none by default. */
        public Builder maxRemainderLays(int count) {
            return set(Rule.MAX_REMAINDER_LAYS, count);
        }

        /** The most plies in a lay, all colours together. */
        public Builder maxPlies(int count) {
            return set(Rule.MAX_PLIES, count);
        }

        /** What each colour's plies in a lay are a multiple of: 2 for tubular or face-to-face. */
        public Builder plyMultiple(int count) {
            return set(Rule.PLY_MULTIPLE, count);
        }

        /** The most colours in a lay; 1 forbids mixing. */
        public Builder maxColorsPerLay(int count) {
            return set(Rule.MAX_COLORS_PER_LAY, count);
        }

        /** The most shades of each colour in a lay that is spread from rolls; 1 keeps them apart. */
        public Builder maxShadesPerLay(int count) {
            return set(Rule.MAX_SHADES_PER_LAY, count);
        }

        /** The most garments of one size in a marker. */
        public Builder maxPerSize(int count) {
            return set(Rule.MAX_PER_SIZE, count);
        }

        /** The fewest garments in a marker. */
        public Builder minGarments(int count) {
            return set(Rule.MIN_GARMENTS, count);
        }

        /** The most garments in a marker. */
        public Builder maxGarments(int count) {
            return set(Rule.MAX_GARMENTS, count);
        }

        /** The most different sizes in a marker. */
        public Builder maxSizesPerMarker(int count) {
            return set(Rule.MAX_SIZES_PER_MARKER, count);
        }

        /** The greatest length of a marker, without end loss. It needs {@link Fabric#sizeLengths()}. */
        public Builder maxMarkerLength(double length) {
            return maxMarkerLength(Field.of(Rule.MAX_MARKER_LENGTH).amount(length));
        }

        /** The greatest length of a marker, without end loss. It needs {@link Fabric#sizeLengths()}. */
        public Builder maxMarkerLength(BigDecimal length) {
            return set(Rule.MAX_MARKER_LENGTH, length);
        }

        /** The greatest error ÷ garments ordered. Unless {@link #undercut} says otherwise, all of it may be short. */
        public Builder maxErrorRate(double fraction) {
            return maxErrorRate(Field.of(Rule.MAX_ERROR_RATE).amount(fraction));
        }

        /** The greatest error ÷ garments ordered. Unless {@link #undercut} says otherwise, all of it may be short. */
        public Builder maxErrorRate(BigDecimal fraction) {
            return set(Rule.MAX_ERROR_RATE, fraction);
        }

        /** How far each cell may be over its quantity. */
        public Builder overcut(Allowance allowance) {
            return set(Rule.OVERCUT, allowance);
        }

        /** How far each cell may be under its quantity. */
        public Builder undercut(Allowance allowance) {
            return set(Rule.UNDERCUT, allowance);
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

        /** Adds a house rule. Lists and colours add to those of an earlier rule of the class; a number replaces it. */
        public Builder houseRule(HouseRule rule) {
            if (rule instanceof DataRule data) {
                return set(data.rule(), data.value());
            }
            Field field = new Field(Rule.HOUSE_RULES.path(), "the name of a house rule");
            String name = field.name(rule.name());
            field.require(
                    Rule.named(name) == Rule.HOUSE_RULES
                            && hostRules.stream()
                                    .noneMatch(other -> other.name().equals(name)),
                    "name-repeated",
                    "is {name:q}, which another rule has; rename it",
                    name);
            hostRules.add(rule);
            return this;
        }

        /** Drops the house rule of this name. */
        public Builder withoutHouseRule(String name) {
            values.values()
                    .removeIf(held ->
                            held instanceof HouseRule rule && rule.name().equals(name));
            hostRules.removeIf(rule -> rule.name().equals(name));
            return this;
        }

        /** What estimates the markers' lengths. It needs {@link Fabric#sizeLengths()} too. */
        public Builder estimator(LengthEstimator estimator) {
            estimates = new Estimates(estimator);
            return this;
        }

        /** Sets any rule to a value of its {@link Rule.Kind}. */
        public Builder set(Rule rule, Object value) {
            values.merge(
                    rule,
                    rule.holder.apply(Field.of(rule).checked(rule, value)),
                    (earlier, later) -> later instanceof DataRule data ? data.after((DataRule) earlier) : later);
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
