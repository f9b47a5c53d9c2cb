package org.cutorder.style.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Allowance;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Notice;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.api.Remedy;
import org.cutorder.api.Rule;
import org.cutorder.api.Status;
import org.cutorder.api.Violation;
import org.cutorder.api.internal.Figures;
import org.cutorder.core.Evaluator;
import org.cutorder.core.remedies.Fix;
import org.cutorder.core.scope.Scope;
import org.cutorder.core.solve.Advice;
import org.cutorder.core.solve.OrderSolve;
import org.cutorder.core.solve.Outcome;
import org.cutorder.style.Style;
import org.cutorder.style.StyleFabric;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StyleResult;
import org.cutorder.style.fabrics.Fabrics;

/** States the outcome of a style's solve: its plans with their bounds, or the fabric at fault. */
final class StyleOutcome {
    private final Style style;
    private final Scope scope;
    private final PlanningResult lead;
    private final List<Pairing> pairings;

    /** The outcome of the lead's solve, and of the pairings of its own front. */
    StyleOutcome(Style style, Scope scope, PlanningResult lead, List<Pairing> pairings) {
        this.style = style;
        this.scope = scope;
        this.lead = lead;
        this.pairings = pairings;
    }

    /** The result of a style with one fabric. */
    static StyleResult alone(Style style, PlanningResult result) {
        return StyleResult.of(
                style,
                result.toBuilder()
                        .plans(result.plans().stream()
                                .map(plan -> StylePlan.of(style, List.of(plan))
                                        .inDeliveryOrder()
                                        .lead())
                                .toList())
                        .notices(result.notices().stream()
                                .map(notice -> Fabrics.about(style, 0, notice))
                                .toList())
                        .build());
    }

    /** The result of a style with several. */
    StyleResult of(List<StylePlan> front) {
        scope.guard(this::advise);
        if (front.isEmpty()) {
            return failure();
        }
        boolean limited = !pairings.isEmpty()
                && faulty() > 0
                && front.get(0).error() > pairings.get(0).lead.error();
        if (limited) {
            scope.audience.warn(Fabrics.about(
                    style,
                    faulty(),
                    Notice.of(
                                    "fabric-limits-style",
                                    "The " + (SmallerCut.lacksFabric(fault()) ? "short " : "")
                                            + "{fabric} limits the style: without it the least error would be {errorWithout:,}, and not {error:,}. {reason}",
                                    name(faulty()),
                                    pairings.get(0).lead.error(),
                                    front.get(0).error(),
                                    fault().summary())
                            .with(
                                    "causes",
                                    fault().notices().stream()
                                            .map(Notice::values)
                                            .toList())));
        }
        List<StylePlan> bounded = front.stream().map(this::bounded).toList();
        boolean sound = lead.status() != Status.IMPOSSIBLE
                && bounded.stream()
                        .flatMap(plan -> plan.fabrics().stream())
                        .allMatch(part -> part.lowerBound().compareTo(part.cost()) <= 0);
        if (!sound) {
            Outcome.distrust(lead.problem(), scope);
        }
        List<StylePlan> plans = (sound
                        ? bounded
                        : front.stream()
                                .map(plan -> withBounds(plan, f -> BigDecimal.ZERO))
                                .toList())
                .stream().map(StylePlan::inDeliveryOrder).toList();
        boolean optimal = sound && isForced() && plans.stream().allMatch(StylePlan::isOptimal);
        PlanningResult result = scope.audience.end(
                builder(optimal ? Status.OPTIMAL : Status.FEASIBLE)
                        .plans(plans.stream().map(StylePlan::lead).toList()),
                List.of());
        return StyleResult.of(style, result, plans, new Verdict(limited ? name(faulty()) : null, result.summary()));
    }

    /** The other fabrics start from our own plans for other cuts, so what those break is no news to the caller. */
    private void advise() {
        Advice.on(lead).forEach(warning -> scope.audience.warn(Fabrics.named(style, 0, warning)));
        for (int f = 1; f < style.fabrics().size(); f++) {
            int fabric = f;
            pairings.stream()
                    .limit(1)
                    .flatMap(pairing -> pairing.result(fabric).stream())
                    .forEach(result -> Advice.onRules(result)
                            .forEach(warning -> scope.audience.warn(Fabrics.named(style, fabric, warning))));
            if (style.fabrics()
                    .get(f)
                    .constraints()
                    .undercut()
                    .filter(StyleOutcome::allowsAny)
                    .isPresent()) {
                scope.audience.warn(Fabrics.named(
                        style,
                        f,
                        Notice.of(
                                        "undercut-ignored",
                                        "undercut is ignored, since this fabric must cut all that the {lead} does; remove it, or set it on the {lead}.",
                                        name(0))
                                .at(Rule.UNDERCUT.path())));
            }
        }
    }

    private static boolean allowsAny(Allowance allowance) {
        return allowance.pieces() > 0
                || allowance.percent().signum() > 0
                || allowance.cells().stream()
                        .flatMap(Arrays::stream)
                        .flatMapToInt(Arrays::stream)
                        .anyMatch(count -> count > 0);
    }

    private String name(int fabric) {
        return style.fabrics().get(fabric).name();
    }

    /** The fabric that has no plan for the lead's most accurate cut; otherwise the lead. */
    private int faulty() {
        return pairings.isEmpty() ? 0 : pairings.get(0).lacking().orElse(0);
    }

    private PlanningResult fault() {
        return faulty() == 0 ? lead : pairings.get(0).result(faulty()).orElse(lead);
    }

    /** That a fabric cannot follow one cut proves nothing of the style, unless there is no other cut. */
    boolean isImpossible() {
        return fault().status() == Status.IMPOSSIBLE && (faulty() == 0 || isForced());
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

    private PlanningResult.Builder builder(Status status) {
        return PlanningResult.builder(
                lead.problem(), status, scope.stopReason(status == Status.OPTIMAL || status == Status.IMPOSSIBLE));
    }

    private StyleResult failure() {
        int fabric = faulty();
        PlanningResult fault = fault();
        String name = name(fabric);
        List<Fix> fixes = OrderSolve.remedies(fault, scope, fix -> completes(fabric, fix.witness()));
        List<Notice> remedies = fixes.stream()
                .map(fix -> Fabrics.about(style, fabric, fix.notice().and(" for the {fabric}", name)))
                .toList();
        PlanningResult result = scope.audience.end(
                builder(isImpossible() ? Status.IMPOSSIBLE : Status.NONE_FOUND)
                        .conflicts(fault.conflicts().stream()
                                .map(conflict -> new Violation(
                                        conflict.name(), conflict.excess(), name + ": " + conflict.message()))
                                .toList())
                        .remedies(IntStream.range(0, fixes.size())
                                .mapToObj(i -> new Remedy(
                                        fixes.get(i).remedy().limits(),
                                        remedies.get(i).message()))
                                .toList()),
                Stream.concat(
                                fault.notices().stream().map(notice -> Fabrics.named(style, fabric, notice)),
                                remedies.stream())
                        .toList());
        String subject = fabric == 0
                ? "The " + name + " has no plan. "
                : "The " + name + " has no plan for what the " + name(0) + " cuts. ";
        String reason = fault.plans().isEmpty()
                ? fault.toBuilder()
                        .remedies(fixes.stream().map(Fix::remedy).toList())
                        .warnings(result.warnings())
                        .build()
                        .summary()
                : result.summary();
        return StyleResult.of(style, result, List.of(), new Verdict(name, subject + reason));
    }

    /** Whether the whole style has a plan when one fabric has the rules of this plan. */
    private boolean completes(int fabric, CutPlan witness) {
        List<StyleFabric> fabrics = new ArrayList<>(style.fabrics());
        fabrics.set(
                fabric, fabrics.get(fabric).withConstraints(witness.problem().constraints()));
        Style loosened = style.withFabrics(fabrics);
        return new Pairings(loosened, plans -> {})
                .of(fabric == 0 ? witness : pairings.get(0).lead)
                .filter(pairing -> IntStream.range(1, fabrics.size())
                        .allMatch(f -> f == fabric
                                ? Evaluator.evaluate(pairing.problem(f), witness.lays())
                                        .isValid()
                                : (fabric > 0 && pairings.get(0).plan(f).isPresent())
                                        || !OrderSolve.probe(pairing.problem(f), scope)
                                                .isEmpty()))
                .isPresent();
    }

    /** Each fabric's bound holds for every plan of the style with no more error, so that they add up to the style's. */
    private StylePlan bounded(StylePlan plan) {
        return withBounds(plan, f -> f == 0 ? leadBound(plan.error()) : followerBound(f, plan.error()));
    }

    private StylePlan withBounds(StylePlan plan, IntFunction<BigDecimal> bound) {
        return StylePlan.of(
                style,
                IntStream.range(0, plan.fabrics().size())
                        .mapToObj(f -> Figures.of(plan.fabrics().get(f))
                                .lowerBound(bound.apply(f))
                                .build())
                        .toList());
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

    private BigDecimal followerBound(int fabric, long error) {
        return pairings.stream()
                .filter(pairing -> error == 0 && pairing.lead.error() == 0)
                .flatMap(pairing -> pairing.result(fabric).stream())
                .filter(result -> result.status() == Status.OPTIMAL)
                .map(result -> result.cheapest().cost())
                .findFirst()
                .orElseGet(() -> FollowerBound.of(style, fabric, error));
    }
}
