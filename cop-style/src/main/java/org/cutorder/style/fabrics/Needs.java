package org.cutorder.style.fabrics;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.style.Style;

/** What a fabric has to cut once garments have been spoiled. */
public final class Needs {
    private static final int RATE_DECIMALS = 12;

    private Needs() {}

    /**
     * A fabric's problem if the lead cuts these lays, with its own spoiled garments on top of its order. Its allowances
     * stay those of the order. It need not follow the garments that the lead has spoiled and cuts twice.
     *
     * @param spoiled by fabric, colour and size
     */
    public static Problem of(Style style, int fabric, List<Lay> leadLays, List<int[][]> spoiled) {
        Problem problem = style.problem(fabric, leadLays);
        if (Stream.of(spoiled.get(0), spoiled.get(fabric))
                .flatMap(Arrays::stream)
                .flatMapToInt(Arrays::stream)
                .allMatch(garments -> garments == 0)) {
            return problem;
        }
        Order order = problem.order();
        int[][] needed = order.quantities();
        int[] places = Fabrics.colorPlaces(style, fabric);
        IntStream.range(0, places.length)
                .filter(c -> fabric > 0 && places[c] >= 0)
                .forEach(c -> add(needed[places[c]], spoiled.get(0)[c], -1));
        Problem good = Problem.of(Order.ofCut(order.colors(), order.sizes(), needed), problem.constraints());
        IntStream.range(0, needed.length).forEach(c -> add(needed[c], spoiled.get(fabric)[c], 1));
        Order raised = Order.ofCut(order.colors(), order.sizes(), needed);
        return Problem.of(
                raised,
                allowing(good, raised, good::allowedOvercut, good.allowedError())
                        .build());
    }

    private static void add(int[] row, int[] garments, long sign) {
        Arrays.setAll(row, s -> (int) Math.max(0, Math.min(Integer.MAX_VALUE, row[s] + sign * garments[s])));
    }

    /**
     * A problem's rules for another order, with this overcut in each cell, the same undercut, and this error, where it
     * limits those at all.
     */
    public static Constraints.Builder allowing(
            Problem problem, Order other, ToLongBiFunction<Integer, Integer> over, long error) {
        Constraints.Builder rules = problem.constraints().toBuilder();
        problem.constraints().overcut().ifPresent(any -> rules.overcut(cells(other, over)));
        problem.constraints()
                .undercutInForce()
                .ifPresent(any -> rules.undercut(cells(other, problem::allowedUndercut)));
        if (problem.allowedError() < Long.MAX_VALUE) {
            rules.maxErrorRate(BigDecimal.valueOf(error)
                    .divide(BigDecimal.valueOf(Math.max(1, other.total())), RATE_DECIMALS, RoundingMode.CEILING)
                    .min(BigDecimal.ONE));
        }
        return rules;
    }

    private static Allowance cells(Order order, ToLongBiFunction<Integer, Integer> garments) {
        return Allowance.ofCells(IntStream.range(0, order.colors().size())
                .mapToObj(c -> IntStream.range(0, order.sizes().size())
                        .map(s -> (int) garments.applyAsLong(c, s))
                        .toArray())
                .toArray(int[][]::new));
    }

    /**
     * The most that a garment of a size takes, in a marker of its own or else in the library's markers, with its end
     * loss.
     */
    public static double garmentLength(Constraints rules, int size) {
        Fabric fabric = rules.fabric();
        return fabric.endLoss().doubleValue()
                + (rules.libraryOnly() || fabric.sizeLengths().isEmpty()
                        ? rules.markerLibrary().stream()
                                .mapToDouble(marker -> marker.length().doubleValue()
                                        / Arrays.stream(marker.ratio()).sum())
                                .max()
                                .orElse(0)
                        : fabric.sizeLengths()
                                .get(size)
                                .add(fabric.markerAllowance())
                                .doubleValue());
    }
}
