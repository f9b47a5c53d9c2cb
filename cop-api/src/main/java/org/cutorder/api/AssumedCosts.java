package org.cutorder.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The prices of a problem that states none.
 *
 * <p>Where markers have lengths, the prices are measured in fabric, so they choose the same plans whether lengths are
 * in metres, yards or centimetres. Their proportions are those of a room that pays about 4.50 for a garment's fabric,
 * 15 for a lay and 10 for a marker.
 */
final class AssumedCosts {
    /** As in Dong et al. */
    private static final Costs WITHOUT_LENGTHS =
            Costs.builder().perLay(500).perPly(10).build();

    private static final BigDecimal GARMENTS_A_LAY = new BigDecimal("3");
    private static final BigDecimal GARMENTS_A_MARKER = new BigDecimal("2");
    private static final BigDecimal GARMENTS_A_PLY = new BigDecimal("0.01");

    /** Round figures read better in a report, and seldom move when a size is added. */
    private static final MathContext ROUND = new MathContext(2);

    private static final double SHORTEST = 1e-9;
    private static final double LONGEST = 1e9;

    private AssumedCosts() {}

    /** For a fabric's size lengths, or else for the markers that are the only ones allowed. */
    static Costs of(Fabric fabric, List<Marker> only) {
        DoubleStream garments = fabric.sizeLengths().isEmpty()
                ? only.stream()
                        .mapToDouble(marker -> marker.length().doubleValue()
                                / Math.max(1, IntStream.of(marker.ratio()).sum()))
                : fabric.sizeLengths().stream().mapToDouble(BigDecimal::doubleValue);
        OptionalDouble mean = garments.average();
        if (mean.isEmpty()) {
            return WITHOUT_LENGTHS;
        }
        BigDecimal garment = BigDecimal.valueOf(Math.max(SHORTEST, Math.min(LONGEST, mean.getAsDouble())))
                .round(ROUND);
        return Costs.builder()
                .perLength(1)
                .perLay(garment.multiply(GARMENTS_A_LAY))
                .perMarker(garment.multiply(GARMENTS_A_MARKER))
                .perPly(garment.multiply(GARMENTS_A_PLY))
                .build();
    }
}
