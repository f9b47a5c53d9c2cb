package org.cutorder.core.rules;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.CostItem;
import org.cutorder.api.Costs;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Problem;
import org.cutorder.api.internal.Figures;
import org.cutorder.api.internal.PluginFailure;

/** All the rules, as their owners state them: the one gate that every plan goes through. */
public final class Rules {
    static final List<Check> ALL = Stream.of(
                    PlanRules.CHECKS,
                    LayRules.CHECKS,
                    MarkerChecks.ALL,
                    CutRules.CHECKS,
                    StockRule.CHECKS,
                    RollRules.CHECKS)
            .flatMap(List::stream)
            .sorted(Comparator.comparing(Check::rule))
            .toList();

    private Rules() {}

    private static Stream<Check> of(Problem problem) {
        return Stream.concat(ALL.stream(), HouseRules.checks(problem.constraints()));
    }

    /** The exact figures of a whole plan, locked lays included. Lays of the wrong shape are refused. */
    public static CutPlan evaluate(Problem problem, List<Lay> lays) {
        List<Lay> copy = List.copyOf(lays);
        problem.checkShape(copy);
        Tally tally = new Tally(problem, copy);
        Breaches broken = new Breaches();
        of(problem).forEach(check -> check.check(tally, broken));
        Figures.Builder plan =
                Figures.of(problem, copy).locked(tally.locked.found).deviation(tally.overcut, tally.undercut);
        broken.addTo(plan);
        price(tally, plan);
        return plan.build();
    }

    /** All that a plan breaks if only facts are excused. Its notices call each lay by the number of its index. */
    public static List<Breach> strictly(Problem problem, List<Lay> lays, IntUnaryOperator numbers) {
        Tally tally = new Tally(problem, lays, true, numbers);
        Breaches broken = new Breaches();
        of(problem).forEach(check -> check.check(tally, broken));
        return broken.of(tally);
    }

    /** The dials of the rules that a problem has. */
    public static List<Dial> dials(Problem problem) {
        return of(problem).flatMap(check -> check.dial(problem).stream()).toList();
    }

    private static void price(Tally tally, Figures.Builder plan) {
        Problem problem = tally.problem;
        Costs costs = tally.rules.costs();
        Stream<BigDecimal> charges = costs.model().stream()
                .flatMap(model -> IntStream.range(0, tally.lays.size())
                        .mapToObj(b -> BigDecimal.valueOf(
                                PluginFailure.checkedCost(model, tally.lays.get(b), tally.markers.get(b)))));
        Stream<BigDecimal> waste = tally.opened.stream()
                .map(opened -> opened.waste()
                        .multiply(problem.fabricPrice(
                                problem.order().colors().indexOf(opened.roll().color()))));
        long newMarkers = tally.markers.stream()
                .filter(marker -> !marker.isMeasured())
                .distinct()
                .count();
        plan.cost(CostItem.LAYS, times(costs.perLay(), tally.lays.size()))
                .cost(CostItem.MARKERS, times(costs.perMarker(), newMarkers))
                .cost(
                        CostItem.PLIES,
                        times(
                                costs.perPly(),
                                tally.lays.stream().mapToLong(Lay::totalPlies).sum()))
                .cost(
                        CostItem.FABRIC,
                        sum(IntStream.range(0, tally.fabric.length)
                                .mapToObj(c -> tally.fabric[c].multiply(problem.fabricPrice(c)))))
                .cost(CostItem.OVERCUT, times(costs.perOvercut(), tally.overcut))
                .cost(CostItem.MODEL, sum(charges))
                .cost(CostItem.WASTE, sum(waste))
                .cost(
                        CostItem.ROLL_CHANGES,
                        times(
                                costs.perRollChange(),
                                tally.lays.stream()
                                        .mapToLong(lay -> lay.rolls().size())
                                        .sum()));
    }

    private static BigDecimal times(BigDecimal price, long count) {
        return price.multiply(BigDecimal.valueOf(count));
    }

    private static BigDecimal sum(Stream<BigDecimal> amounts) {
        return amounts.reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
