package org.cutorder.style.solve;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.api.Marker;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.style.Style;
import org.cutorder.style.fabrics.Fabrics;

/**
 * The least that a fabric other than the lead can cost, whichever plan with at most some error the lead has.
 *
 * <p>It must cut the order less that error. So it pays for the fabric in those garments, for the plies that hold them
 * in the longest marker, and for the lays that hold those plies. The garments that go uncut are taken to be the
 * dearest.
 */
final class FollowerBound {
    /** Covers the rounding of doubles. */
    private static final double ROOM = 1 - 1e-9;

    private FollowerBound() {}

    static BigDecimal of(Style style, int fabric, long error) {
        Order order = Fabrics.inColorsOf(style, fabric, style.order());
        Constraints rules = style.fabrics().get(fabric).constraints();
        Problem problem = Problem.of(order, rules);
        double[] lengths = leastLengths(problem);
        double length = 0;
        double cost = 0;
        double dearest = 0;
        double cheapest = Double.POSITIVE_INFINITY;
        for (int c = 0; c < problem.colorCount(); c++) {
            double price = problem.fabricPrice(c).doubleValue();
            cheapest = Math.min(cheapest, price);
            for (int s = 0; s < lengths.length; s++) {
                length += order.quantity(c, s) * lengths[s];
                cost += order.quantity(c, s) * lengths[s] * price;
                dearest = Math.max(dearest, lengths[s] * price);
            }
        }
        double uncut = (double) Math.min(error, mostUndercut(style.leadProblem()));
        double garments = Math.max(0, order.total() - uncut);
        double plies = Math.max(
                garments / rules.maxGarments().orElse(Limits.MAX_MARKER_GARMENTS),
                (length - uncut * Arrays.stream(lengths).max().orElse(0))
                        / rules.maxMarkerLength().map(BigDecimal::doubleValue).orElse(Double.POSITIVE_INFINITY));
        // Locked lays need not keep to the limits.
        plies = rules.lockedLays().isEmpty() ? Math.ceil(plies * ROOM) : 0;
        double lays = Math.ceil(plies / rules.maxPlies().orElse(Limits.MAX_GARMENTS));
        Costs costs = rules.costs();
        double least = Math.max(0, cost - uncut * dearest)
                + plies
                        * (costs.perPly().doubleValue()
                                + cheapest * rules.fabric().endLoss().doubleValue())
                + lays * costs.perLay().doubleValue()
                + (lays > 0 && rules.markerLibrary().isEmpty()
                        ? costs.perMarker().doubleValue()
                        : 0);
        return BigDecimal.valueOf(least).setScale(6, RoundingMode.HALF_UP).setScale(2, RoundingMode.FLOOR);
    }

    static long mostUndercut(Problem lead) {
        long allowed = 0;
        for (int c = 0; c < lead.colorCount(); c++) {
            for (int s = 0; s < lead.sizeCount(); s++) {
                allowed += Math.min(lead.order().quantity(c, s), lead.allowedUndercut(c, s));
            }
        }
        return Math.min(allowed, lead.allowedError());
    }

    /** Lengths by size that no marker undercuts: not on the widest roll, in the shortest group, nor as measured. */
    private static double[] leastLengths(Problem problem) {
        Constraints rules = problem.constraints();
        Fabric fabric = rules.fabric();
        double[] lengths = fabric.sizeLengths().isEmpty() || rules.estimator().isPresent()
                ? new double[problem.sizeCount()]
                : fabric.sizeLengths().stream()
                        .mapToDouble(BigDecimal::doubleValue)
                        .toArray();
        double own = fabric.width().map(BigDecimal::doubleValue).orElse(1.0);
        double widest = Stream.concat(
                        fabric.rolls().stream().map(Roll::width),
                        rules.lockedLays().stream().map(Lay::width))
                .flatMap(Optional::stream)
                .mapToDouble(BigDecimal::doubleValue)
                .reduce(own, Math::max);
        double scale = fabric.groups().values().stream()
                        .mapToDouble(BigDecimal::doubleValue)
                        .reduce(1, Math::min)
                * own
                / widest;
        for (Marker marker : rules.markerLibrary()) {
            int[] ratio = marker.ratio();
            double estimate = IntStream.range(0, ratio.length)
                    .mapToDouble(s -> ratio[s] * lengths[s])
                    .reduce(0, Double::sum);
            scale = estimate > 0 ? Math.min(scale, marker.length().doubleValue() / estimate) : scale;
        }
        double least = scale;
        return Arrays.stream(lengths).map(length -> length * least).toArray();
    }
}
