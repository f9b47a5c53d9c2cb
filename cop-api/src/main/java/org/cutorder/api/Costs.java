package org.cutorder.api;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The prices that a plan's cost adds up, in any one currency. A price that is not set is 0.
 *
 * <pre>{@code
 * Costs costs = Costs.builder().perLay(50).perMarker(30).perLength(4).build();
 * }</pre>
 */
public final class Costs {
    private final BigDecimal perLay;
    private final BigDecimal perMarker;
    private final BigDecimal perPly;
    private final BigDecimal perLength;
    private final BigDecimal perOvercut;
    private final BigDecimal perRollChange;
    private final Map<String, BigDecimal> perLengthByColor;
    private final @Nullable CostModel model;

    private Costs(Builder builder) {
        perLay = builder.perLay;
        perMarker = builder.perMarker;
        perPly = builder.perPly;
        perLength = builder.perLength;
        perOvercut = builder.perOvercut;
        perRollChange = builder.perRollChange;
        perLengthByColor = Collections.unmodifiableMap(new TreeMap<>(builder.perLengthByColor));
        model = builder.model;
    }

    /** Starts with every price at 0. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that holds these values. */
    public Builder toBuilder() {
        Builder builder = new Builder()
                .perLay(perLay)
                .perMarker(perMarker)
                .perPly(perPly)
                .perLength(perLength)
                .perOvercut(perOvercut)
                .perRollChange(perRollChange);
        builder.perLengthByColor.putAll(perLengthByColor);
        builder.model = model;
        return builder;
    }

    /** The price of setting up and cutting a lay. */
    public BigDecimal perLay() {
        return perLay;
    }

    /** The price of making a marker that is not in the library. */
    public BigDecimal perMarker() {
        return perMarker;
    }

    /** The price of spreading a ply. */
    public BigDecimal perPly() {
        return perPly;
    }

    /** The price of a unit length of fabric: plies × (marker length + end loss). */
    public BigDecimal perLength() {
        return perLength;
    }

    /** The price of each garment cut over its ordered quantity. */
    public BigDecimal perOvercut() {
        return perOvercut;
    }

    /** The price of putting a roll on the spreader: once for each roll in each lay. */
    public BigDecimal perRollChange() {
        return perRollChange;
    }

    /** Fabric prices by colour name. A colour that is absent costs {@link #perLength()}. */
    public Map<String, BigDecimal> perLengthByColor() {
        return perLengthByColor;
    }

    /** The formula whose cost of each lay is added to the prices. */
    public Optional<CostModel> model() {
        return Optional.ofNullable(model);
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof Costs that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    private List<Object> fields() {
        return List.of(perLay, perMarker, perPly, perLength, perOvercut, perRollChange, perLengthByColor, model());
    }

    /** Collects the prices. */
    public static final class Builder {
        private BigDecimal perLay = BigDecimal.ZERO;
        private BigDecimal perMarker = BigDecimal.ZERO;
        private BigDecimal perPly = BigDecimal.ZERO;
        private BigDecimal perLength = BigDecimal.ZERO;
        private BigDecimal perOvercut = BigDecimal.ZERO;
        private BigDecimal perRollChange = BigDecimal.ZERO;
        private final Map<String, BigDecimal> perLengthByColor = new TreeMap<>();
        private @Nullable CostModel model;

        private Builder() {}

        /** The price of setting up and cutting a lay. */
        public Builder perLay(double price) {
            return perLay(field("perLay").amount(price));
        }

        /** The price of setting up and cutting a lay. */
        public Builder perLay(BigDecimal price) {
            perLay = field("perLay").amount(price);
            return this;
        }

        /** The price of making a marker that is not in the library. */
        public Builder perMarker(double price) {
            return perMarker(field("perMarker").amount(price));
        }

        /** The price of making a marker that is not in the library. */
        public Builder perMarker(BigDecimal price) {
            perMarker = field("perMarker").amount(price);
            return this;
        }

        /** The price of spreading a ply. */
        public Builder perPly(double price) {
            return perPly(field("perPly").amount(price));
        }

        /** The price of spreading a ply. */
        public Builder perPly(BigDecimal price) {
            perPly = field("perPly").amount(price);
            return this;
        }

        /** The price of a unit length of fabric: plies × (marker length + end loss). */
        public Builder perLength(double price) {
            return perLength(field("perLength").amount(price));
        }

        /** The price of a unit length of fabric: plies × (marker length + end loss). */
        public Builder perLength(BigDecimal price) {
            perLength = field("perLength").amount(price);
            return this;
        }

        /** The price of each garment cut over its ordered quantity. */
        public Builder perOvercut(double price) {
            return perOvercut(field("perOvercut").amount(price));
        }

        /** The price of each garment cut over its ordered quantity. */
        public Builder perOvercut(BigDecimal price) {
            perOvercut = field("perOvercut").amount(price);
            return this;
        }

        /** The price of putting a roll on the spreader: once for each roll in each lay. */
        public Builder perRollChange(double price) {
            return perRollChange(field("perRollChange").amount(price));
        }

        /** The price of putting a roll on the spreader: once for each roll in each lay. */
        public Builder perRollChange(BigDecimal price) {
            perRollChange = field("perRollChange").amount(price);
            return this;
        }

        /** The price of a unit length of one colour, in place of the general one. */
        public Builder perLength(String color, double price) {
            return perLength(color, ofColor(color).amount(price));
        }

        /** The price of a unit length of one colour, in place of the general one. */
        public Builder perLength(String color, BigDecimal price) {
            perLengthByColor.put(color, ofColor(color).amount(price));
            return this;
        }

        /** A formula whose cost of each lay is added to the prices. */
        public Builder model(CostModel costModel) {
            model = Objects.requireNonNull(costModel, "model");
            return this;
        }

        private static Field field(String key) {
            return Field.in(Field.COSTS, key);
        }

        private static Field ofColor(String color) {
            return new Field(
                    Field.COSTS + "/perLengthByColor" + Field.step(color), "perLengthByColor of {color}", color);
        }

        /** Returns the prices. */
        public Costs build() {
            return new Costs(this);
        }
    }
}
