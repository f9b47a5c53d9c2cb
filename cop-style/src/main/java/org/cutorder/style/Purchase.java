package org.cutorder.style;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import org.cutorder.api.Notice;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.internal.Faults;
import org.cutorder.style.accounts.Accounting;
import org.cutorder.style.buying.Buying;
import org.cutorder.style.fabrics.Fabrics;

/**
 * How much fabric to order for a style that has no rolls yet, so that 19 jobs of 20 finish.
 *
 * <pre>{@code
 * Purchase.of(style, 75).colors().forEach(need -> System.out.println(need.color() + ": " + need.length()));
 * }</pre>
 *
 * <p>It takes the job to be re-planned as it goes, and each colour to come in one shade and at the fabric's width.
 * Rejected rolls and spoiled garments are not counted.
 *
 * @param colors by fabric, and then in each fabric's order
 * @param warnings what the figures assume or leave out
 */
public record Purchase(Style style, List<Color> colors, List<Notice> warnings) {
    /** Copies the lists. */
    public Purchase {
        colors = List.copyOf(colors);
        warnings = List.copyOf(warnings);
    }

    /**
     * The lengths of one colour, which add up to the {@link #length} to order.
     *
     * @param fabric its fabric's name; empty for a plain order
     * @param net the garments at their size lengths
     * @param markerAllowance what the markers take beyond that, with any overcut
     * @param rollEnds the roll loss, and the ends that are expected
     * @param margin for the errors of length, and for ends that come out longer
     * @param rollLength the mean length of a roll
     */
    public record Color(
            String fabric,
            String color,
            long garments,
            BigDecimal net,
            BigDecimal markerAllowance,
            BigDecimal endLoss,
            BigDecimal rollEnds,
            BigDecimal margin,
            BigDecimal rollLength) {
        /** The length to order, by the rolls' tickets. */
        public BigDecimal length() {
            return net.add(markerAllowance).add(endLoss).add(rollEnds).add(margin);
        }

        /** The whole rolls that hold it. */
        public int rolls() {
            return length().divide(rollLength, 0, RoundingMode.CEILING).intValue();
        }

        /** The length to order for each garment. */
        public BigDecimal perGarment() {
            return Accounting.share(length(), garments);
        }
    }

    /**
     * Plans the style on rolls of about this length, with the default options.
     *
     * @throws org.cutorder.api.NoPlanException if the style has no plan on such rolls
     */
    public static Purchase of(Style style, double rollLength) {
        return of(style, Faults.finite(rollLength, "rollLength"), Map.of(), SolveOptions.defaults());
    }

    /**
     * The same, where the fabrics of some names come on rolls of other lengths.
     *
     * @throws org.cutorder.api.NoPlanException if the style has no plan on such rolls
     */
    public static Purchase of(
            Style style, BigDecimal rollLength, Map<String, BigDecimal> byFabric, SolveOptions options) {
        byFabric.keySet().forEach(name -> Fabrics.indexOf(style, name));
        return new Buying(
                        style,
                        style.fabrics().stream()
                                .map(fabric -> byFabric.getOrDefault(fabric.name(), rollLength))
                                .toList())
                .purchase(options);
    }
}
