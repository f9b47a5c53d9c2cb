package org.cutorder.style.solve;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.api.Status;
import org.cutorder.api.internal.Figures;
import org.cutorder.core.rules.Rules;
import org.cutorder.core.scope.Scope;
import org.cutorder.core.solve.Solve;
import org.cutorder.core.solve.Task;
import org.cutorder.style.Delivery;
import org.cutorder.style.Style;
import org.cutorder.style.StyleFabric;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StyleResult;
import org.cutorder.style.fabrics.Fabrics;

/**
 * Plans a style whose deliveries have dates: first a few lays for each early delivery, and then the rest around them.
 */
public final class EarlyLays {
    /**
     * The shares of the scope: of all early deliveries, and of the rest. What is left is for a plain solve, if that has
     * no plan.
     */
    private static final double EARLY = 0.25;

    private static final double REST = 0.65;
    private static final double PRICE_SHARE = 0.2;

    /** Of more early deliveries, only the first get lays of their own. */
    private static final int MOST_STAGES = 4;

    private EarlyLays() {}

    /** The indices of the deliveries that are due before all later ones. */
    private static List<Integer> stages(List<Delivery> deliveries) {
        return IntStream.range(0, deliveries.size() - 1)
                .filter(d -> deliveries
                        .get(d)
                        .due()
                        .filter(due -> deliveries.stream()
                                .skip(d + 1L)
                                .allMatch(
                                        later -> later.due().map(due::isBefore).orElse(true)))
                        .isPresent())
                .limit(MOST_STAGES)
                .boxed()
                .toList();
    }

    /** The result, unless no delivery is early, the caller has a plan to improve, or no plan is found this way. */
    static Optional<StyleResult> solve(Style style, Task task, Scope scope) {
        List<Integer> stages = stages(style.deliveries());
        if (stages.isEmpty() || task.start().isPresent()) {
            return Optional.empty();
        }
        List<StyleFabric> fabrics = new ArrayList<>(style.fabrics());
        for (int f = 0; f < fabrics.size(); f++) {
            Problem whole = Fabrics.problem(style, f, style.order());
            List<Lay> locked = new ArrayList<>(whole.constraints().lockedLays());
            for (int stage : stages) {
                Task own = task.with(problem(style, f, whole, stage, locked, PRICE_SHARE))
                        .forTheCheapest();
                Solve.ofValidPlans(own, scope.share(EARLY / stages.size() / fabrics.size()))
                        .cheapestWithin(Long.MAX_VALUE)
                        .ifPresent(plan -> locked.addAll(plan.lays().stream()
                                .skip(locked.size())
                                .map(lay -> lay.withRolls(List.of()))
                                .toList()));
            }
            fabrics.set(
                    f,
                    fabrics.get(f)
                            .withConstraints(fabrics.get(f).constraints().toBuilder()
                                    .lockedLays(locked)
                                    .build()));
        }
        Style staged = style.withFabrics(fabrics);
        StyleResult rest = StyleSolve.run(staged, task.with(staged.leadProblem()), scope.share(REST));
        List<StylePlan> plans = rest.plans().stream()
                .map(plan -> unlocked(style, plan))
                .filter(StylePlan::isValid)
                .toList();
        if (plans.isEmpty()) {
            return Optional.empty();
        }
        // What was proved holds only beside the early lays.
        PlanningResult lead = scope.audience.end(
                PlanningResult.builder(style.leadProblem(), Status.FEASIBLE, scope.stopReason(false))
                        .plans(plans.stream().map(StylePlan::lead).toList()),
                List.of());
        return Optional.of(StyleResult.of(style, lead, plans, new Verdict(null, lead.summary())));
    }

    private static StylePlan unlocked(Style style, StylePlan plan) {
        return StylePlan.of(
                style,
                IntStream.range(0, style.fabrics().size())
                        .mapToObj(f -> {
                            CutPlan own = plan.fabrics().get(f);
                            Figures.Builder figures = Figures.of(
                                    Rules.evaluate(style.problem(f, plan.lead().lays()), own.lays()));
                            own.expected().ifPresent(figures::expected);
                            return figures.build();
                        })
                        .toList());
    }

    /**
     * The problem of the deliveries up to one, which may cut ahead as far as the whole order goes. What it cuts over
     * serves the later ones and only takes time, so its fabric has just a share of its price.
     */
    public static Problem problem(
            Style style, int fabric, Problem whole, int stage, List<Lay> locked, double priceShare) {
        Order order = whole.order();
        int[][] owed = new int[order.colors().size()][order.sizes().size()];
        int[][] ahead = order.quantities();
        for (Delivery delivery : style.deliveries().subList(0, stage + 1)) {
            Order own = Fabrics.inColorsOf(style, fabric, delivery.order());
            for (int c = 0; c < owed.length; c++) {
                for (int s = 0; s < owed[c].length; s++) {
                    int garments = Math.min(ahead[c][s], own.quantity(c, s));
                    owed[c][s] += garments;
                    ahead[c][s] -= garments;
                }
            }
        }
        Constraints rules = whole.constraints();
        Costs costs = rules.costs();
        BigDecimal share = BigDecimal.valueOf(priceShare).setScale(2, RoundingMode.UP);
        BigDecimal lost = rules.fabric()
                .markerAllowance()
                .add(rules.fabric().endLoss())
                .multiply(costs.perLength())
                .multiply(BigDecimal.ONE.subtract(share));
        Costs.Builder cheap = costs.toBuilder()
                .perOvercut(0)
                .perLength(rounded(costs.perLength().multiply(share)))
                .perPly(rounded(costs.perPly().add(lost)));
        costs.perLengthByColor().forEach((color, price) -> cheap.perLength(color, rounded(price.multiply(share))));
        Constraints.Builder first = rules.toBuilder()
                .lockedLays(locked)
                .costs(cheap.build())
                .overcut(Allowance.ofCells(ahead))
                .undercut(Allowance.none());
        rules.maxErrorRate().ifPresent(any -> first.maxErrorRate(1));
        return Problem.of(Order.ofCut(order.colors(), order.sizes(), owed), first.build());
    }

    private static BigDecimal rounded(BigDecimal price) {
        return price.setScale(6, RoundingMode.HALF_UP);
    }
}
