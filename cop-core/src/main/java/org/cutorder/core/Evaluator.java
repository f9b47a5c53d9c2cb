package org.cutorder.core;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutorder.api.Constraints;
import org.cutorder.api.CostItem;
import org.cutorder.api.Costs;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.api.Rule;
import org.cutorder.core.plugins.PluginFailure;
import org.cutorder.core.rules.LayRules;
import org.cutorder.core.rules.LockedLays;
import org.cutorder.core.rules.RollRules;
import org.cutorder.core.rules.Violations;

/**
 * Works out a plan's error, cost and broken rules in exact decimal arithmetic. Every plan that leaves the planner has
 * been through it; use it too for plans made elsewhere.
 *
 * <pre>{@code
 * CutPlan plan = Evaluator.evaluate(order, constraints, List.of(Lay.of(new int[] {1, 2, 1}, new int[] {60})));
 * plan.violations().forEach(System.out::println);
 * }</pre>
 */
public final class Evaluator {
    private final Problem problem;
    private final Constraints rules;
    private final List<Lay> lays;
    private final Violations broken = new Violations();
    private final Set<Marker> markers = new HashSet<>();
    private final LockedLays locked;

    /** The lowest new lays, as many as may be under the minimum. */
    private final Set<Integer> remainders;

    private final BigDecimal[] fabric;
    private BigDecimal modelCost = BigDecimal.ZERO;
    private long plies;
    private long overcut;
    private long undercut;

    private Evaluator(Problem problem, List<Lay> lays) {
        this.problem = problem;
        this.rules = problem.constraints();
        this.lays = lays;
        locked = new LockedLays(problem, lays);
        remainders = rules.maxRemainderLays() == 0
                ? Set.of()
                : IntStream.range(0, lays.size())
                        .filter(b -> !locked.found.contains(b))
                        .boxed()
                        .sorted(Comparator.comparingInt(b -> lays.get(b).totalPlies()))
                        .limit(rules.maxRemainderLays())
                        .collect(Collectors.toSet());
        fabric = new BigDecimal[problem.colorCount()];
        Arrays.fill(fabric, BigDecimal.ZERO);
    }

    /** The figures of a whole plan, locked lays included. Lays of the wrong shape are refused. */
    public static CutPlan evaluate(Order order, Constraints constraints, List<Lay> lays) {
        return evaluate(Problem.of(order, constraints), lays);
    }

    /** The figures of a whole plan, locked lays included. Lays of the wrong shape are refused. */
    public static CutPlan evaluate(Problem problem, List<Lay> lays) {
        List<Lay> copy = List.copyOf(lays);
        problem.checkShape(copy);
        return new Evaluator(problem, copy).evaluate();
    }

    private CutPlan evaluate() {
        locked.reportMissing(broken);
        for (int b = 0; b < lays.size(); b++) {
            addLay(b);
        }
        for (int c = 0; c < problem.colorCount(); c++) {
            addColor(c);
        }
        checkTotals();
        Costs costs = rules.costs();
        BigDecimal fabricCost = BigDecimal.ZERO;
        for (int c = 0; c < fabric.length; c++) {
            fabricCost = fabricCost.add(fabric[c].multiply(problem.fabricPrice(c)));
        }
        CutPlan.Builder plan = CutPlan.builder(problem, lays);
        RollRules.check(problem, lays, broken, plan);
        return plan.locked(locked.found)
                .deviation(overcut, undercut)
                .cost(CostItem.LAYS, times(costs.perLay(), lays.size()))
                .cost(
                        CostItem.MARKERS,
                        times(
                                costs.perMarker(),
                                markers.stream()
                                        .filter(marker -> !marker.isMeasured())
                                        .count()))
                .cost(CostItem.PLIES, times(costs.perPly(), plies))
                .cost(CostItem.FABRIC, fabricCost)
                .cost(CostItem.OVERCUT, times(costs.perOvercut(), overcut))
                .cost(CostItem.MODEL, modelCost)
                .violations(broken.list())
                .build();
    }

    private void addLay(int index) {
        Lay lay = lays.get(index);
        Marker marker = problem.marker(lay);
        markers.add(marker);
        plies += lay.totalPlies();
        BigDecimal plyLength = marker.length().add(rules.fabric().endLoss());
        for (int c = 0; c < fabric.length && plyLength.signum() > 0; c++) {
            if (lay.plies(c) > 0) {
                fabric[c] = fabric[c].add(times(plyLength, lay.plies(c)));
            }
        }
        rules.costs()
                .model()
                .ifPresent(model ->
                        modelCost = modelCost.add(BigDecimal.valueOf(PluginFailure.checkedCost(model, lay, marker))));
        if (!locked.found.contains(index)) {
            LayRules.check(problem, index, lay, marker, remainders.contains(index), broken);
        }
    }

    private void addColor(int color) {
        long[] cut = new long[problem.sizeCount()];
        for (Lay lay : lays) {
            long count = lay.plies(color);
            for (int s = 0; s < cut.length && count > 0; s++) {
                cut[s] += count * lay.ratio(s);
            }
        }
        Order order = problem.order();
        String name = order.colors().get(color);
        for (int s = 0; s < cut.length; s++) {
            int size = s;
            long extra = cut[s] - order.quantity(color, s);
            overcut += Math.max(extra, 0);
            undercut += Math.max(-extra, 0);
            Rule rule = extra > 0 ? Rule.OVERCUT : Rule.UNDERCUT;
            long allowed = extra > 0 ? problem.allowedOvercut(color, s) : problem.allowedUndercut(color, s);
            if (Math.abs(extra) > allowed) {
                broken.add(
                        rule,
                        (double) (Math.abs(extra) - allowed),
                        () -> Violations.format(
                                "%s %s has %,d cut for %,d ordered; %s allows %,d",
                                name,
                                order.sizes().get(size),
                                cut[size],
                                order.quantity(color, size),
                                rule.key(),
                                allowed));
            }
        }
        BigDecimal stock = rules.fabric().stock().get(name);
        if (stock != null && fabric[color].compareTo(stock) > 0) {
            broken.add(
                    Rule.STOCK,
                    fabric[color].subtract(stock).doubleValue(),
                    () -> Violations.format(
                            "%s needs %s of fabric; its stock is %s",
                            name, fabric[color].stripTrailingZeros().toPlainString(), stock.toPlainString()));
        }
    }

    private void checkTotals() {
        broken.atMost(Rule.MAX_LAYS, rules.maxLays(), lays.size(), 0, "lays");
        broken.atMost(Rule.MAX_MARKERS, rules.maxMarkers(), markers.size(), 0, "markers");
        long error = overcut + undercut;
        long allowed = problem.allowedError();
        if (error > allowed) {
            broken.add(
                    Rule.MAX_ERROR_RATE,
                    (double) (error - allowed),
                    () -> Violations.format(
                            "the error is %,d garments; maxErrorRate allows %,d of the %,d ordered",
                            error, allowed, problem.order().total()));
        }
    }

    private static BigDecimal times(BigDecimal price, long count) {
        return price.multiply(BigDecimal.valueOf(count));
    }
}
