package org.cutorder.core.bounds;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.Marker;
import org.cutorder.core.model.Model;

/** Costs are sums of whole multiples of a few prices, so a bound can be rounded up to their greatest common divisor. */
final class CostGrain {
    /** Covers the rounding of a bound that was worked out in doubles. */
    private static final double ROUNDING = 1e-10;

    private CostGrain() {}

    /** The divisor; 0 if nothing has a price. */
    static BigDecimal of(Model model) {
        Constraints rules = model.problem.constraints();
        Costs costs = rules.costs();
        BigDecimal length = divisor(Stream.of(
                        rules.fabric().sizeLengths().stream(),
                        rules.markerLibrary().stream().map(Marker::length),
                        Stream.of(rules.fabric().endLoss(), rules.fabric().markerAllowance()))
                .flatMap(Function.identity()));
        BigDecimal price = divisor(IntStream.range(0, model.colors).mapToObj(model.problem::fabricPrice));
        BigDecimal unit =
                divisor(Stream.of(costs.perPly(), length.multiply(price))).multiply(BigDecimal.valueOf(model.step));
        return divisor(Stream.of(costs.perLay(), costs.perMarker(), costs.perOvercut(), unit));
    }

    private static BigDecimal divisor(Stream<BigDecimal> amounts) {
        return amounts.reduce(BigDecimal.ZERO, (first, second) -> {
            int scale = Math.max(first.scale(), second.scale());
            return new BigDecimal(
                    first.setScale(scale)
                            .unscaledValue()
                            .gcd(second.setScale(scale).unscaledValue()),
                    scale);
        });
    }

    static BigDecimal roundUp(double bound, BigDecimal grain) {
        return grain.signum() == 0
                ? BigDecimal.ZERO
                : new BigDecimal(bound * (1 - ROUNDING))
                        .divide(grain, 0, RoundingMode.CEILING)
                        .multiply(grain);
    }
}
