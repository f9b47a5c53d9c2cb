package org.cutorder.style.fabrics;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.style.ledger.Facts;

/** What a fabric has to cut once garments have been spoiled. */
public final class Needs {
    private static final int RATE_DECIMALS = 12;

    private Needs() {}

    /**
     * A fabric's problem with its own spoiled garments on top of its order. Its allowances stay those of the order.
     *
     * @param ofLead for a fabric that follows, the garments that the lead has spoiled and cuts twice
     * @param colorFor the fabric's colour for one of the lead's
     */
    public static Problem of(
            Problem problem,
            List<Facts.Spoil> own,
            List<Facts.Spoil> ofLead,
            Function<String, Optional<String>> colorFor) {
        if (own.isEmpty() && ofLead.isEmpty()) {
            return problem;
        }
        Order order = problem.order();
        int[][] needed = order.quantities();
        ofLead.forEach(spoil -> colorFor.apply(spoil.color())
                .ifPresent(color -> add(needed, order, color, spoil.size(), -spoil.garments())));
        Problem good = Problem.of(Order.ofCut(order.colors(), order.sizes(), needed), problem.constraints());
        own.forEach(spoil -> add(needed, order, spoil.color(), spoil.size(), spoil.garments()));
        Order raised = Order.ofCut(order.colors(), order.sizes(), needed);
        return Problem.of(
                raised,
                allowing(good, raised, good::allowedOvercut, good.allowedError())
                        .build());
    }

    private static void add(int[][] cells, Order order, String color, String size, int garments) {
        int c = order.colors().indexOf(color);
        int s = order.sizes().indexOf(size);
        if (c >= 0 && s >= 0) {
            cells[c][s] = (int) Math.max(0, Math.min(Integer.MAX_VALUE, (long) cells[c][s] + garments));
        }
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
}
