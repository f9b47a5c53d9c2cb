package org.cutorder.api;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The fabric: how much of it a marker takes, and how much there is. All lengths are in one unit of the caller's choice,
 * and all widths in one unit too.
 *
 * <p>Everything is optional. With {@link #rolls()}, the planner also chooses the rolls of each lay.
 */
public final class Fabric {
    private final List<BigDecimal> sizeLengths;
    private final BigDecimal endLoss;
    private final Map<String, BigDecimal> stock;
    private final BigDecimal markerAllowance;
    private final @Nullable BigDecimal width;
    private final Map<String, BigDecimal> groups;
    private final List<Roll> rolls;
    private final Map<String, Roll> rollsById;
    private final BigDecimal rollLoss;
    private final int maxRemnants;
    private final BigDecimal minRemnant;

    private Fabric(Builder builder) {
        sizeLengths = builder.sizeLengths;
        endLoss = builder.endLoss;
        stock = Collections.unmodifiableMap(new TreeMap<>(builder.stock));
        markerAllowance = builder.markerAllowance;
        width = builder.width;
        groups = Collections.unmodifiableMap(new TreeMap<>(builder.groups));
        rolls = builder.rolls;
        rollsById = builder.rollsById;
        rollLoss = builder.rollLoss;
        maxRemnants = builder.maxRemnants;
        minRemnant = builder.minRemnant;
    }

    /** Starts with no lengths, no end loss and no limit on stock. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that holds these values. */
    public Builder toBuilder() {
        Builder builder = new Builder()
                .sizeLengths(sizeLengths)
                .endLoss(endLoss)
                .markerAllowance(markerAllowance)
                .rollLoss(rollLoss)
                .maxRemnants(maxRemnants)
                .minRemnant(minRemnant);
        builder.stock.putAll(stock);
        builder.width = width;
        builder.groups.putAll(groups);
        builder.rolls = rolls;
        builder.rollsById = rollsById;
        return builder;
    }

    /** The marker length that a garment of each size takes; empty if not known. */
    public List<BigDecimal> sizeLengths() {
        return sizeLengths;
    }

    /** The length lost on each ply. */
    public BigDecimal endLoss() {
        return endLoss;
    }

    /** The length in stock by colour name. A colour that is absent has no limit. */
    public Map<String, BigDecimal> stock() {
        return stock;
    }

    /** The length that every estimated marker takes besides its garments. */
    public BigDecimal markerAllowance() {
        return markerAllowance;
    }

    /** The width that the size lengths are for, and that of a roll, lay or library marker that states none. */
    public Optional<BigDecimal> width() {
        return Optional.ofNullable(width);
    }

    /** The shrinkage groups by name, each with the factor by which its patterns are longer. */
    public Map<String, BigDecimal> groups() {
        return groups;
    }

    /** The rolls to cut from. A colour without rolls is not limited by them. */
    public List<Roll> rolls() {
        return rolls;
    }

    /** The roll with this id. */
    public Optional<Roll> roll(String id) {
        return Optional.ofNullable(rollsById.get(id));
    }

    /** The length held back from each roll that is opened. It is waste. */
    public BigDecimal rollLoss() {
        return rollLoss;
    }

    /** Of each colour's opened rolls, so many of the longest leftovers go back to stock. The others are waste. */
    public int maxRemnants() {
        return maxRemnants;
    }

    /** The shortest leftover that may go back to stock. */
    public BigDecimal minRemnant() {
        return minRemnant;
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof Fabric that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    private List<Object> fields() {
        return List.of(
                sizeLengths,
                endLoss,
                stock,
                markerAllowance,
                width(),
                groups,
                rolls,
                rollLoss,
                maxRemnants,
                minRemnant);
    }

    /** Collects the lengths and the rolls. */
    public static final class Builder {
        private List<BigDecimal> sizeLengths = List.of();
        private BigDecimal endLoss = BigDecimal.ZERO;
        private final Map<String, BigDecimal> stock = new TreeMap<>();
        private BigDecimal markerAllowance = BigDecimal.ZERO;
        private @Nullable BigDecimal width;
        private final Map<String, BigDecimal> groups = new TreeMap<>();
        private List<Roll> rolls = List.of();
        private Map<String, Roll> rollsById = Map.of();
        private BigDecimal rollLoss = BigDecimal.ZERO;
        private int maxRemnants = 1;
        private BigDecimal minRemnant = BigDecimal.ZERO;

        private Builder() {}

        /** The marker length that a garment of each size takes. */
        public Builder sizeLengths(double... lengths) {
            return sizeLengths(IntStream.range(0, lengths.length)
                    .mapToObj(s -> Require.amount(lengths[s], "sizeLengths entry " + (s + 1)))
                    .toList());
        }

        /** The marker length that a garment of each size takes. */
        public Builder sizeLengths(List<BigDecimal> lengths) {
            sizeLengths = IntStream.range(0, lengths.size())
                    .mapToObj(s -> Require.length(lengths.get(s), "sizeLengths entry " + (s + 1)))
                    .toList();
            return this;
        }

        /**
         * The marker length that a garment of each of an order's sizes takes, by the size's name in any letter case.
         */
        public Builder sizeLengths(Order order, Map<String, BigDecimal> lengths) {
            List<BigDecimal> inOrder = new ArrayList<>();
            for (String size : order.sizes()) {
                inOrder.add(lengths.entrySet().stream()
                        .filter(entry -> entry.getKey().strip().equalsIgnoreCase(size.strip()))
                        .min(Comparator.comparing(entry -> !entry.getKey().equals(size)))
                        .orElseThrow(() -> new IllegalArgumentException("sizeLengths has no length for the size \""
                                + size + "\"; give one for each of " + order.sizes()))
                        .getValue());
            }
            return sizeLengths(inOrder);
        }

        /** The length lost on each ply. */
        public Builder endLoss(double length) {
            return endLoss(Require.amount(length, "endLoss"));
        }

        /** The length lost on each ply. */
        public Builder endLoss(BigDecimal length) {
            endLoss = Require.amount(length, "endLoss");
            return this;
        }

        /**
         * The most that the plies of the whole plan, locked lays included, may take of one colour. It holds beside any
         * rolls.
         */
        public Builder stock(String color, double length) {
            return stock(color, Require.amount(length, "stock of " + color));
        }

        /**
         * The most that the plies of the whole plan, locked lays included, may take of one colour. It holds beside any
         * rolls.
         */
        public Builder stock(String color, BigDecimal length) {
            stock.put(color, Require.amount(length, "stock of " + color));
            return this;
        }

        /** The length that every estimated marker takes besides its garments. */
        public Builder markerAllowance(double length) {
            return markerAllowance(Require.amount(length, "markerAllowance"));
        }

        /** The length that every estimated marker takes besides its garments. */
        public Builder markerAllowance(BigDecimal length) {
            markerAllowance = Require.amount(length, "markerAllowance");
            return this;
        }

        /** The width that the size lengths are for, and that of a roll, lay or library marker that states none. */
        public Builder width(double usable) {
            return width(Require.amount(usable, "width"));
        }

        /** The width that the size lengths are for, and that of a roll, lay or library marker that states none. */
        public Builder width(BigDecimal usable) {
            width = Require.length(usable, "width");
            return this;
        }

        /** A shrinkage group, whose patterns are longer by this factor, such as 1.02. */
        public Builder group(String name, double factor) {
            return group(name, Require.amount(factor, "the factor of group \"" + name + "\""));
        }

        /** A shrinkage group, whose patterns are longer by this factor, such as 1.02. */
        public Builder group(String name, BigDecimal factor) {
            BigDecimal checked = Require.amount(factor, "the factor of group \"" + name + "\"");
            Require.that(
                    checked.doubleValue() > 0.5 && checked.doubleValue() < 2,
                    "the factor of group \"%s\" is %s; it must be between 0.5 and 2, so write 1.02 for patterns that are 2%% longer",
                    name,
                    checked.toPlainString());
            groups.put(Require.name(name, "a group's name"), checked);
            return this;
        }

        /** The rolls to cut from, in place of any given before. Each has an id of its own. */
        public Builder rolls(List<Roll> shelf) {
            Require.that(
                    shelf.size() <= Limits.MAX_ROLLS,
                    "%,d rolls are over the limit of %,d; list only those that this order may be cut from",
                    shelf.size(),
                    Limits.MAX_ROLLS);
            List<Roll> copy = List.copyOf(shelf);
            Map<String, Roll> byId = new HashMap<>();
            for (int i = 0; i < copy.size(); i++) {
                Roll earlier = byId.putIfAbsent(copy.get(i).id(), copy.get(i));
                if (earlier != null) {
                    throw Require.refusal(
                            "rolls %d and %d both have the id \"%s\"; give each roll an id of its own, or list it once",
                            copy.indexOf(earlier) + 1, i + 1, earlier.id());
                }
            }
            rolls = copy;
            rollsById = byId;
            return this;
        }

        /** The length held back from each roll that is opened. It is waste. */
        public Builder rollLoss(double length) {
            return rollLoss(Require.amount(length, "rollLoss"));
        }

        /** The length held back from each roll that is opened. It is waste. */
        public Builder rollLoss(BigDecimal length) {
            rollLoss = Require.amount(length, "rollLoss");
            return this;
        }

        /** Of each colour's opened rolls, so many of the longest leftovers go back to stock; 1 by default. */
        public Builder maxRemnants(int count) {
            maxRemnants = Require.atLeast(0, count, "maxRemnants");
            return this;
        }

        /** The shortest leftover that may go back to stock. */
        public Builder minRemnant(double length) {
            return minRemnant(Require.amount(length, "minRemnant"));
        }

        /** The shortest leftover that may go back to stock. */
        public Builder minRemnant(BigDecimal length) {
            minRemnant = Require.amount(length, "minRemnant");
            return this;
        }

        /** Returns the fabric. */
        public Fabric build() {
            return new Fabric(this);
        }
    }
}
