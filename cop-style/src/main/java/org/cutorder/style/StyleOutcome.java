package org.cutorder.style;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.api.Remedy;
import org.cutorder.api.Status;
import org.cutorder.api.StopReason;
import org.cutorder.api.Violation;

/** States the outcome of a style's solve: its plans with their bounds, or the fabric at fault. */
final class StyleOutcome {
    private final Style style;
    private final Budget budget;
    private final PlanningResult lead;

    StyleOutcome(Style style, Budget budget, PlanningResult lead) {
        this.style = style;
        this.budget = budget;
        this.lead = lead;
        lead.warnings().forEach(warning -> budget.warn(named(0, warning)));
    }

    private String named(int fabric, String text) {
        return style.fabrics().size() == 1 ? text : style.fabrics().get(fabric).name() + ": " + text;
    }

    private PlanningResult.Builder builder(Status status, StopReason reason, List<StylePlan> plans) {
        return budget.describe(PlanningResult.builder(lead.problem(), status, reason), lead)
                .plans(plans.stream().map(StylePlan::lead).toList());
    }

    /** The result of a style with one fabric. */
    StyleResult alone() {
        List<StylePlan> plans = lead.plans().stream()
                .map(plan -> StylePlan.of(style, List.of(plan)).inDeliveryOrder())
                .toList();
        return StyleResult.of(
                style,
                builder(lead.status(), lead.stopReason(), plans)
                        .closestPlans(lead.closestPlans())
                        .conflicts(lead.conflicts())
                        .remedies(lead.remedies())
                        .startingPlan(lead.startingPlan().orElse(null))
                        .build());
    }

    /**
     * The result of a style with several.
     *
     * @param pairings those of the lead's own front
     */
    StyleResult of(List<StylePlan> front, List<Pairing> pairings) {
        Optional<Pairing> stuck = pairings.stream()
                .limit(1)
                .filter(pairing -> pairing.lacking().isPresent()
                        && (front.isEmpty() || front.get(0).error() > pairing.lead.error()))
                .findFirst();
        int fabric = stuck.map(pairing -> pairing.lacking().orElseThrow()).orElse(0);
        PlanningResult fault = stuck.flatMap(pairing -> pairing.result(fabric)).orElse(lead);
        String name = style.fabrics().get(fabric).name();
        if (front.isEmpty()) {
            return failure(fabric, fault);
        }
        if (stuck.isPresent()) {
            budget.warn(String.format(
                    Locale.ROOT,
                    "The %s%s limits the style: without it the least error would be %,d, and not %,d. %s",
                    SmallerCut.lacksFabric(fault) ? "short " : "",
                    name,
                    stuck.get().lead.error(),
                    front.get(0).error(),
                    fault.summary()));
        }
        pairings.stream()
                .limit(1)
                .forEach(pairing -> IntStream.range(1, style.fabrics().size())
                        .forEach(f -> pairing.result(f).stream()
                                .flatMap(result -> result.warnings().stream())
                                .filter(warning -> !warning.startsWith("The starting plan"))
                                .forEach(warning -> budget.warn(named(f, warning)))));
        List<StylePlan> plans = front.stream()
                .map(plan -> bounded(plan, pairings).inDeliveryOrder())
                .toList();
        boolean optimal = isForced() && plans.stream().allMatch(StylePlan::isOptimal);
        PlanningResult result = builder(
                        optimal ? Status.OPTIMAL : Status.FEASIBLE,
                        budget.stopReason().orElse(optimal ? StopReason.PROVED : StopReason.COMPLETED),
                        plans)
                .build();
        return StyleResult.of(style, result, plans, stuck.isPresent() ? name : null, result.summary());
    }

    /** Whether the rules leave the lead nothing to cut but the order itself. */
    private boolean isForced() {
        Problem problem = lead.problem();
        return problem.allowedError() == 0
                || IntStream.range(0, problem.colorCount())
                        .allMatch(c -> IntStream.range(0, problem.sizeCount())
                                .allMatch(
                                        s -> problem.allowedOvercut(c, s) == 0 && problem.allowedUndercut(c, s) == 0));
    }

    /** That a fabric cannot follow one cut proves nothing of the style, unless there is no other cut. */
    private StyleResult failure(int fabric, PlanningResult fault) {
        boolean proved = fault.status() == Status.IMPOSSIBLE && (fabric == 0 || isForced());
        String name = style.fabrics().get(fabric).name();
        PlanningResult result = builder(
                        proved ? Status.IMPOSSIBLE : Status.NONE_FOUND,
                        budget.stopReason().orElse(proved ? StopReason.PROVED : StopReason.COMPLETED),
                        List.of())
                .conflicts(fault.conflicts().stream()
                        .map(conflict ->
                                new Violation(conflict.rule(), conflict.excess(), named(fabric, conflict.message())))
                        .toList())
                .remedies(fault.remedies().stream()
                        .map(remedy -> new Remedy(remedy.limits(), "for the " + name + ", " + remedy.message()))
                        .toList())
                .build();
        String subject = fabric == 0
                ? "The " + name + " has no plan. "
                : "The " + name + " has no plan for what the "
                        + style.fabrics().get(0).name() + " cuts. ";
        return StyleResult.of(style, result, List.of(), name, subject + fault.summary());
    }

    /** Each fabric's bound holds for every plan of the style with no more error, so that they add up to the style's. */
    private StylePlan bounded(StylePlan plan, List<Pairing> pairings) {
        List<CutPlan> parts = new ArrayList<>();
        for (int f = 0; f < style.fabrics().size(); f++) {
            CutPlan part = plan.fabrics().get(f);
            parts.add(part.toBuilder()
                    .lowerBound((f == 0 ? leadBound(plan.error()) : followerBound(f, plan.error(), pairings))
                            .min(part.cost()))
                    .build());
        }
        return StylePlan.of(style, parts);
    }

    private BigDecimal leadBound(long error) {
        if (lead.status() == Status.OPTIMAL) {
            return lead.cheapestWithin(error).map(CutPlan::cost).orElse(BigDecimal.ZERO);
        }
        return lead.plans().stream()
                .filter(own -> own.error() >= error)
                .map(CutPlan::lowerBound)
                .findFirst()
                .orElse(BigDecimal.ZERO);
    }

    private BigDecimal followerBound(int fabric, long error, List<Pairing> pairings) {
        return pairings.stream()
                .filter(pairing -> error == 0 && pairing.lead.error() == 0)
                .flatMap(pairing -> pairing.result(fabric).stream())
                .filter(result -> result.status() == Status.OPTIMAL)
                .map(result -> result.cheapest().cost())
                .findFirst()
                .orElseGet(() -> FollowerBound.of(style, fabric, error));
    }
}
