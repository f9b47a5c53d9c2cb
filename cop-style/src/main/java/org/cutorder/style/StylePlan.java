package org.cutorder.style;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cutorder.api.CutPlan;
import org.jspecify.annotations.Nullable;

/**
 * A plan for each of a style's fabrics, such that every garment that the lead fabric cuts is complete in the others.
 */
public final class StylePlan {
    /**
     * How one fabric's lays fill a delivery. Each cell's garments go to the deliveries in their order.
     *
     * @param lays the indices of those that cut for it; the last of them completes it
     * @param missing its garments that no lay cuts
     */
    public record Filling(Delivery delivery, List<Integer> lays, long missing) {}

    private final Style style;
    private final List<CutPlan> fabrics;

    private StylePlan(Style style, List<CutPlan> fabrics) {
        this.style = style;
        this.fabrics = List.copyOf(fabrics);
    }

    /**
     * Joins a plan for each fabric, with the figures that they state. For a plain order that is one plan of the
     * planner's.
     */
    public static StylePlan of(Style style, List<CutPlan> fabrics) {
        Faults.require(
                fabrics.size() == style.fabrics().size(),
                "",
                "not-one-a-fabric",
                "there are {count} plans for the fabrics {fabrics}; give one for each",
                fabrics.size(),
                style.fabrics());
        return new StylePlan(style, fabrics);
    }

    /** The style. */
    public Style style() {
        return style;
    }

    /** Each fabric's plan, in the style's order. */
    public List<CutPlan> fabrics() {
        return fabrics;
    }

    /** The first fabric's plan. */
    public CutPlan lead() {
        return fabrics.get(0);
    }

    /** The lead fabric's error. */
    public long error() {
        return lead().error();
    }

    /** The cost of all fabrics. */
    public BigDecimal cost() {
        return sum(CutPlan::cost);
    }

    /** No valid plan of the style with at most this error costs less. */
    public BigDecimal lowerBound() {
        return sum(CutPlan::lowerBound);
    }

    private BigDecimal sum(Function<CutPlan, BigDecimal> figure) {
        BigDecimal sum = fabrics.stream()
                .map(figure)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .stripTrailingZeros();
        return sum.scale() < 0 ? sum.setScale(0) : sum;
    }

    /** Whether every fabric's plan obeys its rules. */
    public boolean isValid() {
        return fabrics.stream().allMatch(CutPlan::isValid);
    }

    /** Whether it is proved that no valid plan with at most this error is cheaper. */
    public boolean isOptimal() {
        return fabrics.stream().allMatch(CutPlan::isOptimal);
    }

    /** Which lays of a fabric complete which delivery. */
    public List<Filling> deliveries(int fabric) {
        return new Owed(this, fabric).fillings();
    }

    /**
     * This plan with each fabric's lays ordered so that the earliest delivery is complete first. Locked lays stay in
     * front.
     */
    public StylePlan inDeliveryOrder() {
        return style.deliveries().size() < 2
                ? this
                : new StylePlan(
                        style,
                        IntStream.range(0, fabrics.size())
                                .mapToObj(f -> DeliveryOrder.sorted(fabrics.get(f), new Owed(this, f)))
                                .toList());
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof StylePlan that && fabrics.equals(that.fabrics) && style.equals(that.style);
    }

    @Override
    public int hashCode() {
        return fabrics.hashCode();
    }

    @Override
    public String toString() {
        return "error " + error() + ", cost " + cost().toPlainString();
    }
}
