package org.cutorder.api;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lengths of fabric, all in one unit of the caller's choice. */
public final class Fabric {
    private final List<BigDecimal> sizeLengths;
    private final BigDecimal endLoss;
    private final Map<String, BigDecimal> stock;

    private Fabric(Builder builder) {
        sizeLengths = builder.sizeLengths;
        endLoss = builder.endLoss;
        stock = Collections.unmodifiableMap(new TreeMap<>(builder.stock));
    }

    /** Starts with no lengths, no end loss and no limit on stock. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that holds these values. */
    public Builder toBuilder() {
        Builder builder = new Builder().sizeLengths(sizeLengths).endLoss(endLoss);
        builder.stock.putAll(stock);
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
        return List.of(sizeLengths, endLoss, stock);
    }

    /** Collects the lengths. */
    public static final class Builder {
        private List<BigDecimal> sizeLengths = List.of();
        private BigDecimal endLoss = BigDecimal.ZERO;
        private final Map<String, BigDecimal> stock = new TreeMap<>();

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

        /** The length lost on each ply. */
        public Builder endLoss(double length) {
            return endLoss(Require.amount(length, "endLoss"));
        }

        /** The length lost on each ply. */
        public Builder endLoss(BigDecimal length) {
            endLoss = Require.amount(length, "endLoss");
            return this;
        }

        /** The most that the whole plan, locked lays included, may use of one colour. */
        public Builder stock(String color, double length) {
            return stock(color, Require.amount(length, "stock of " + color));
        }

        /** The most that the whole plan, locked lays included, may use of one colour. */
        public Builder stock(String color, BigDecimal length) {
            stock.put(color, Require.amount(length, "stock of " + color));
            return this;
        }

        /** Returns the lengths. */
        public Fabric build() {
            return new Fabric(this);
        }
    }
}
