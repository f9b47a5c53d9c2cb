package org.cutorder.core.solve;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Notice;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.api.Status;
import org.cutorder.api.StopReason;
import org.cutorder.api.internal.Figures;
import org.cutorder.core.bounds.Conflicts;
import org.cutorder.core.bounds.FrontBound;
import org.cutorder.core.rules.Breach;
import org.cutorder.core.scope.Scope;

/** States what the solve of one problem has found: its plans with their bounds, or why it has none. */
public final class Outcome {
    private Outcome() {}

    static PlanningResult of(Findings found, Scope scope) {
        List<CutPlan> plans = found.best.plans();
        StopReason reason = scope.stopReason(found.complete);
        return (plans.isEmpty() ? withoutPlan(found, reason) : withPlans(found, plans, reason, scope))
                .startingPlan(found.start)
                .search(found.task.algorithm().name(), found.task.decoupler().name(), scope.seed, 0)
                .build();
    }

    private static PlanningResult.Builder withoutPlan(Findings found, StopReason reason) {
        List<CutPlan> closest = found.best.closest();
        List<Breach> conflicts = found.conflicts.isEmpty() && reason == StopReason.PROVED && !closest.isEmpty()
                ? Conflicts.exhausted(closest.get(0))
                : found.conflicts;
        Stream<Notice> notices = conflicts.isEmpty()
                ? closest.stream()
                        .limit(1)
                        .flatMap(plan -> plan.notices().stream())
                        .map(notice -> notice.with("closest", true))
                : conflicts.stream().flatMap(conflict -> conflict.notices().stream());
        return PlanningResult.builder(
                        found.problem, conflicts.isEmpty() ? Status.NONE_FOUND : Status.IMPOSSIBLE, reason)
                .conflicts(conflicts.stream().map(Breach::violation).toList())
                .notices(notices.toList())
                .closestPlans(closest);
    }

    private static PlanningResult.Builder withPlans(
            Findings found, List<CutPlan> plans, StopReason reason, Scope scope) {
        FrontBound bound = found.bench().proved();
        boolean sound = found.conflicts.isEmpty()
                && plans.stream()
                        .allMatch(plan -> !bound.unreachable(plan.error())
                                && bound.leastCost(plan.error()).compareTo(plan.cost()) <= 0);
        if (!sound) {
            distrust(found.problem, scope);
        }
        boolean optimal = sound && ((reason == StopReason.PROVED && !found.best.wasThinned()) || bound.proves(plans));
        List<CutPlan> bounded = plans.stream()
                .map(plan -> Figures.of(CuttingOrder.sorted(plan))
                        .lowerBound(
                                optimal
                                        ? plan.cost()
                                        : sound ? rounded(bound.leastCost(plan.error()), plan.cost()) : BigDecimal.ZERO)
                        .build())
                .toList();
        return PlanningResult.builder(
                        found.problem,
                        optimal ? Status.OPTIMAL : Status.FEASIBLE,
                        !sound && reason == StopReason.PROVED ? StopReason.COMPLETED : reason)
                .plans(bounded);
    }

    /** A bound that a valid plan undercuts is a fault of ours. It fails any test, and otherwise proves nothing. */
    public static void distrust(Problem problem, Scope scope) {
        scope.audience.warn(
                Notice.of(
                        "bound-unsound",
                        "A lower bound was above a valid plan's cost, so none is given. The plans are valid; please report this problem."));
        if (Outcome.class.desiredAssertionStatus()) {
            throw new Error("an unsound bound for " + problem.order());
        }
    }

    /** A bound needs no more decimals than the cost beside it. */
    private static BigDecimal rounded(BigDecimal bound, BigDecimal cost) {
        return bound.setScale(Math.max(2, cost.scale()), RoundingMode.FLOOR);
    }
}
