package org.cutorder.style.solve;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Allowance;
import org.cutorder.api.Fabric;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.api.Rule;
import org.cutorder.style.Style;
import org.cutorder.style.fabrics.Fabrics;

/**
 * Problems in which the lead fabric cuts less than was ordered, as far as its rules allow, for when another fabric is
 * too short for the whole order. The garments go from the colours that the short fabric is limited in.
 */
final class SmallerCut {
    private final Problem lead;

    /** By colour and size, the most that may go. */
    private final long[][] spare;

    /** The most garments that may go in all. */
    final long most;

    SmallerCut(Style style, int fabric, PlanningResult failure) {
        lead = style.leadProblem();
        int[] places = Fabrics.colorPlaces(style, fabric);
        List<Integer> scarce = scarceColors(failure.problem());
        spare = new long[lead.colorCount()][lead.sizeCount()];
        for (int c = 0; c < spare.length; c++) {
            for (int s = 0; s < lead.sizeCount() && scarce.contains(places[c]); s++) {
                spare[c][s] = Math.max(0, Math.min(lead.remaining(c, s), lead.allowedUndercut(c, s)));
            }
        }
        most = Math.min(
                lead.allowedError(),
                Arrays.stream(spare).flatMapToLong(Arrays::stream).sum());
    }

    /**
     * Whether a fabric's trouble is its stock or its rolls. Its closest plan may keep within those by cutting too
     * little.
     */
    static boolean lacksFabric(PlanningResult result) {
        Fabric fabric = result.problem().constraints().fabric();
        return Stream.concat(
                        result.conflicts().stream(),
                        result.closestPlans().stream().limit(1).flatMap(plan -> plan.violations().stream()))
                .anyMatch(violation -> violation.rule() == Rule.STOCK
                        || violation.rule() == Rule.ROLLS
                        || (violation.rule() == Rule.UNDERCUT
                                && (!fabric.stock().isEmpty() || fabric.listsRolls())));
    }

    /**
     * The colours whose fabric is short or nearly so, going by the size lengths; or else the one that has least to
     * spare.
     */
    private static List<Integer> scarceColors(Problem problem) {
        Fabric fabric = problem.constraints().fabric();
        double[] cover = new double[problem.colorCount()];
        for (int c = 0; c < cover.length; c++) {
            int color = c;
            String name = problem.order().colors().get(c);
            double rolls = fabric.rolls().stream()
                    .filter(roll -> roll.color().equals(name))
                    .mapToDouble(roll -> roll.length().doubleValue())
                    .reduce(Double::sum)
                    .orElse(Double.POSITIVE_INFINITY);
            double held = Math.min(
                    rolls, problem.stock(c).map(BigDecimal::doubleValue).orElse(rolls));
            cover[c] = held
                    / IntStream.range(0, problem.sizeCount())
                            .mapToDouble(s -> problem.order().quantity(color, s)
                                    * (fabric.sizeLengths().isEmpty()
                                            ? 1
                                            : fabric.sizeLengths().get(s).doubleValue()))
                            .reduce(1e-9, Double::sum);
        }
        double limit = Math.max(1.02, Arrays.stream(cover).min().orElse(0));
        return IntStream.range(0, cover.length)
                .filter(c -> cover[c] <= limit)
                .boxed()
                .toList();
    }

    /**
     * The problem of cutting exactly the order less so many garments, which are spread over the cells by their size.
     */
    Problem without(long garments) {
        int[][] quantities = lead.order().quantities();
        long room = Arrays.stream(spare).flatMapToLong(Arrays::stream).sum();
        long left = garments;
        for (int c = 0; c < spare.length; c++) {
            for (int s = 0; s < lead.sizeCount() && room > 0; s++) {
                long share = left * spare[c][s] / room;
                quantities[c][s] -= (int) share;
                left -= share;
                room -= spare[c][s];
            }
        }
        return Problem.of(
                Order.of(lead.order().colors(), lead.order().sizes(), quantities),
                lead.constraints().toBuilder()
                        .overcut(Allowance.none())
                        .undercut(Allowance.none())
                        .build());
    }
}
