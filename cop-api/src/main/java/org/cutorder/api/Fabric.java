package org.cutorder.api;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cutorder.api.internal.Faults;
import org.jspecify.annotations.Nullable;

/**
 * The fabric: how much of it a marker takes, and how much there is. All lengths are in one unit of the caller's choice,
 * and all widths in one unit too.
 *
 * <p>Everything is optional. With {@link #rolls()}, the planner also chooses the rolls of each lay.
 */
public final class Fabric {
    /** Both errors of length of a fabric that has rolls and states none. */
    private static final BigDecimal USUAL_ERROR = new BigDecimal("0.01");

    /** A copy of the builder's, which is never changed. */
    private final Builder values;

    private Fabric(Builder values) {
        this.values = values;
    }

    /** Starts with no lengths, no end loss and no limit on stock. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that holds these values. */
    public Builder toBuilder() {
        return values.copy();
    }

    /** The marker length that a garment of each size takes; empty if not known. */
    public List<BigDecimal> sizeLengths() {
        return values.sizeLengths;
    }

    /** The length lost on each ply. */
    public BigDecimal endLoss() {
        return values.endLoss;
    }

    /** The length in stock by colour name. {@link Problem#stock} gives the limit in force. */
    public Map<String, BigDecimal> stock() {
        return Collections.unmodifiableMap(values.stock);
    }

    /** The length that every estimated marker takes besides its garments. */
    public BigDecimal markerAllowance() {
        return values.markerAllowance;
    }

    /** The width that the size lengths are for, and that of a roll, lay or library marker that states none. */
    public Optional<BigDecimal> width() {
        return Optional.ofNullable(values.width);
    }

    /** The shrinkage groups by name, each with the factor by which its patterns are longer. */
    public Map<String, BigDecimal> groups() {
        return Collections.unmodifiableMap(values.groups);
    }

    /** The rolls to cut from. */
    public List<Roll> rolls() {
        return values.shelf.rolls();
    }

    /** Whether it has a list of rolls, even an empty one. A colour with neither rolls nor stock then has no fabric. */
    public boolean listsRolls() {
        return values.shelf.listed();
    }

    boolean hasRollsOf(String color) {
        return values.shelf.colors().contains(color);
    }

    /** The roll with this id. */
    public Optional<Roll> roll(String id) {
        return Optional.ofNullable(values.shelf.byId().get(id));
    }

    /** The length held back from each roll that is opened. It is waste. */
    public BigDecimal rollLoss() {
        return values.rollLoss;
    }

    /** Of each colour's opened rolls, so many of the longest leftovers go back to stock. The others are waste. */
    public int maxRemnants() {
        return values.maxRemnants;
    }

    /** The shortest leftover that may go back to stock. */
    public BigDecimal minRemnant() {
        return values.minRemnant;
    }

    /**
     * The standard deviation of a roll's usable length about its stated one, as a share: 0.01 is 1%. With it, rolls are
     * spread to their ends, and short lays are held back for the end bits. With rolls it is 1% unless it is stated.
     */
    public BigDecimal rollLengthError() {
        return inForce(values.rollLengthError);
    }

    /** The same for a marker's nested length about its estimate. With it, an estimate leaves room on the table. */
    public BigDecimal markerLengthError() {
        return inForce(values.markerLengthError);
    }

    private BigDecimal inForce(@Nullable BigDecimal error) {
        return Objects.requireNonNullElse(error, listsRolls() ? USUAL_ERROR : BigDecimal.ZERO);
    }

    /** The share by which rolls are longer than stated on average: −0.005 if they run 0.5% short. */
    public BigDecimal rollLengthBias() {
        return values.rollLengthBias;
    }

    /** The share by which nested markers are longer than their estimates on average. */
    public BigDecimal markerLengthBias() {
        return values.markerLengthBias;
    }

    /** The unit of all lengths, if stated. Sheets show it, and files in another are converted to it. */
    public Optional<String> lengthUnit() {
        return Optional.ofNullable(values.lengthUnit);
    }

    /** The same for widths. */
    public Optional<String> widthUnit() {
        return Optional.ofNullable(values.widthUnit);
    }

    /** In a room, the material on the shelf whose rolls it is cut from. */
    public Optional<String> material() {
        return Optional.ofNullable(values.material);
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
                sizeLengths(),
                endLoss(),
                stock(),
                markerAllowance(),
                width(),
                groups(),
                rolls(),
                listsRolls(),
                rollLoss(),
                maxRemnants(),
                minRemnant(),
                rollLengthError(),
                markerLengthError(),
                rollLengthBias(),
                markerLengthBias(),
                lengthUnit(),
                widthUnit(),
                material());
    }

    /** Collects the lengths and the rolls. */
    public static final class Builder {
        private static final BigDecimal MOST_ERROR = new BigDecimal("0.2");

        private List<BigDecimal> sizeLengths = List.of();
        private BigDecimal endLoss = BigDecimal.ZERO;
        private final Map<String, BigDecimal> stock = new TreeMap<>();
        private BigDecimal markerAllowance = BigDecimal.ZERO;
        private @Nullable BigDecimal width;
        private final Map<String, BigDecimal> groups = new TreeMap<>();
        private RollList shelf = RollList.NONE;
        private BigDecimal rollLoss = BigDecimal.ZERO;
        private int maxRemnants = 1;
        private BigDecimal minRemnant = BigDecimal.ZERO;
        private @Nullable BigDecimal rollLengthError;
        private @Nullable BigDecimal markerLengthError;
        private BigDecimal rollLengthBias = BigDecimal.ZERO;
        private BigDecimal markerLengthBias = BigDecimal.ZERO;
        private @Nullable String lengthUnit;
        private @Nullable String widthUnit;
        private @Nullable String material;

        private Builder() {}

        private Builder copy() {
            Builder copy = new Builder();
            copy.sizeLengths = sizeLengths;
            copy.endLoss = endLoss;
            copy.stock.putAll(stock);
            copy.markerAllowance = markerAllowance;
            copy.width = width;
            copy.groups.putAll(groups);
            copy.shelf = shelf;
            copy.rollLoss = rollLoss;
            copy.maxRemnants = maxRemnants;
            copy.minRemnant = minRemnant;
            copy.rollLengthError = rollLengthError;
            copy.markerLengthError = markerLengthError;
            copy.rollLengthBias = rollLengthBias;
            copy.markerLengthBias = markerLengthBias;
            copy.lengthUnit = lengthUnit;
            copy.widthUnit = widthUnit;
            copy.material = material;
            return copy;
        }

        /** The marker length that a garment of each size takes. */
        public Builder sizeLengths(double... lengths) {
            return sizeLengths(IntStream.range(0, lengths.length)
                    .mapToObj(s -> Field.sizeLength(s).amount(lengths[s]))
                    .toList());
        }

        /** The marker length that a garment of each size takes. */
        public Builder sizeLengths(List<BigDecimal> lengths) {
            Faults faults = new Faults();
            List<BigDecimal> checked = new ArrayList<>();
            IntStream.range(0, lengths.size())
                    .forEach(s ->
                            faults.attempt(() -> checked.add(Field.sizeLength(s).length(lengths.get(s)))));
            faults.refuseAny();
            sizeLengths = List.copyOf(checked);
            return this;
        }

        /**
         * The marker length that a garment of each of an order's sizes takes, by the size's name in any letter case.
         */
        public Builder sizeLengths(Order order, Map<String, BigDecimal> lengths) {
            List<BigDecimal> inOrder = new ArrayList<>();
            Faults faults = new Faults();
            for (String size : order.sizes()) {
                lengths.entrySet().stream()
                        .filter(entry -> entry.getKey().strip().equalsIgnoreCase(size.strip()))
                        .min(Comparator.comparing(entry -> !entry.getKey().equals(size)))
                        .ifPresentOrElse(
                                entry -> inOrder.add(entry.getValue()),
                                () -> faults.add(field("sizeLengths")
                                        .fault(
                                                "size-length-missing",
                                                "has no length for the size \"{size}\"; give one for each of {sizes}",
                                                size,
                                                order.sizes())));
            }
            faults.refuseAny();
            return sizeLengths(inOrder);
        }

        /** The length lost on each ply. */
        public Builder endLoss(double length) {
            return endLoss(field("endLoss").amount(length));
        }

        /** The length lost on each ply. */
        public Builder endLoss(BigDecimal length) {
            endLoss = field("endLoss").amount(length);
            return this;
        }

        /**
         * The most that the plies of the whole plan, locked lays included, may take of one colour. It holds beside any
         * rolls.
         */
        public Builder stock(String color, double length) {
            return stock(color, Field.stockOf(color).amount(length));
        }

        /**
         * The most that the plies of the whole plan, locked lays included, may take of one colour. It holds beside any
         * rolls.
         */
        public Builder stock(String color, BigDecimal length) {
            stock.put(color, Field.stockOf(color).amount(length));
            return this;
        }

        /** The length that every estimated marker takes besides its garments. */
        public Builder markerAllowance(double length) {
            return markerAllowance(field("markerAllowance").amount(length));
        }

        /** The length that every estimated marker takes besides its garments. */
        public Builder markerAllowance(BigDecimal length) {
            markerAllowance = field("markerAllowance").amount(length);
            return this;
        }

        /** The width that the size lengths are for, and that of a roll, lay or library marker that states none. */
        public Builder width(double usable) {
            return width(field("width").amount(usable));
        }

        /** The width that the size lengths are for, and that of a roll, lay or library marker that states none. */
        public Builder width(BigDecimal usable) {
            width = field("width").length(usable);
            return this;
        }

        /** A shrinkage group, whose patterns are longer by this factor, such as 1.02. */
        public Builder group(String name, double factor) {
            return group(name, Field.factorOf(name).amount(factor));
        }

        /** A shrinkage group, whose patterns are longer by this factor, such as 1.02. */
        public Builder group(String name, BigDecimal factor) {
            BigDecimal checked = Field.factorOf(name).amount(factor);
            Field.factorOf(name)
                    .require(
                            checked.doubleValue() > 0.5 && checked.doubleValue() < 2,
                            "group-factor-out-of-range",
                            "is {value}; it must be between 0.5 and 2, so write 1.02 for patterns that are 2% longer",
                            checked);
            groups.put(new Field(Field.FABRIC + "/groups", "a group's name").name(name), checked);
            return this;
        }

        /** All the rolls that there are, in place of any given before. Each has an id of its own. */
        public Builder rolls(List<Roll> rolls) {
            shelf = RollList.of(rolls);
            return this;
        }

        /** Drops the list of rolls, so that only the stock limits the fabric. */
        public Builder withoutRolls() {
            shelf = RollList.NONE;
            return this;
        }

        /** The length held back from each roll that is opened. It is waste. */
        public Builder rollLoss(double length) {
            return rollLoss(field("rollLoss").amount(length));
        }

        /** The length held back from each roll that is opened. It is waste. */
        public Builder rollLoss(BigDecimal length) {
            rollLoss = field("rollLoss").amount(length);
            return this;
        }

        /** Of each colour's opened rolls, so many of the longest leftovers go back to stock; 1 by default. */
        public Builder maxRemnants(int count) {
            maxRemnants = field("maxRemnants").atLeast(0, count);
            return this;
        }

        /** The shortest leftover that may go back to stock. */
        public Builder minRemnant(double length) {
            return minRemnant(field("minRemnant").amount(length));
        }

        /** The shortest leftover that may go back to stock. */
        public Builder minRemnant(BigDecimal length) {
            minRemnant = field("minRemnant").amount(length);
            return this;
        }

        /** See {@link Fabric#rollLengthError()}; from 0, which says exact, to 0.2. */
        public Builder rollLengthError(double share) {
            return rollLengthError(field("rollLengthError").finite(share));
        }

        /** See {@link Fabric#rollLengthError()}; from 0, which says exact, to 0.2. */
        public Builder rollLengthError(BigDecimal share) {
            rollLengthError = field("rollLengthError").share(share, BigDecimal.ZERO, MOST_ERROR);
            return this;
        }

        /** See {@link Fabric#markerLengthError()}; from 0, which says exact, to 0.2. */
        public Builder markerLengthError(double share) {
            return markerLengthError(field("markerLengthError").finite(share));
        }

        /** See {@link Fabric#markerLengthError()}; from 0, which says exact, to 0.2. */
        public Builder markerLengthError(BigDecimal share) {
            markerLengthError = field("markerLengthError").share(share, BigDecimal.ZERO, MOST_ERROR);
            return this;
        }

        /** See {@link Fabric#rollLengthBias()}; from −0.2 to 0.2, and 0 by default. */
        public Builder rollLengthBias(double share) {
            return rollLengthBias(field("rollLengthBias").finite(share));
        }

        /** See {@link Fabric#rollLengthBias()}; from −0.2 to 0.2, and 0 by default. */
        public Builder rollLengthBias(BigDecimal share) {
            rollLengthBias = field("rollLengthBias").share(share, MOST_ERROR.negate(), MOST_ERROR);
            return this;
        }

        /** See {@link Fabric#markerLengthBias()}; from −0.2 to 0.2, and 0 by default. */
        public Builder markerLengthBias(double share) {
            return markerLengthBias(field("markerLengthBias").finite(share));
        }

        /** See {@link Fabric#markerLengthBias()}; from −0.2 to 0.2, and 0 by default. */
        public Builder markerLengthBias(BigDecimal share) {
            markerLengthBias = field("markerLengthBias").share(share, MOST_ERROR.negate(), MOST_ERROR);
            return this;
        }

        /** The unit of all lengths: m, cm, mm, yd, ft or in. Once stated, it cannot be changed. */
        public Builder lengthUnit(String unit) {
            lengthUnit = field("lengthUnit").unit(unit, lengthUnit, "length-unit-differs");
            return this;
        }

        /** The unit of all widths: m, cm, mm, yd, ft or in. Once stated, it cannot be changed. */
        public Builder widthUnit(String unit) {
            widthUnit = field("widthUnit").unit(unit, widthUnit, "width-unit-differs");
            return this;
        }

        /** See {@link Fabric#material()}. */
        public Builder material(String name) {
            material = field("material").name(name);
            return this;
        }

        private static Field field(String key) {
            return Field.in(Field.FABRIC, key);
        }

        /** Returns the fabric. */
        public Fabric build() {
            return new Fabric(copy());
        }
    }
}
