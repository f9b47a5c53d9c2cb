package org.cutorder.core.solve;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.HouseRule;
import org.cutorder.api.Notice;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.api.Progress;
import org.cutorder.api.Status;
import org.cutorder.api.StopReason;
import org.cutorder.core.remedies.Fix;
import org.cutorder.core.remedies.Remedies;
import org.cutorder.core.rules.Breach;
import org.cutorder.core.scope.Audience;
import org.cutorder.core.scope.Scope;

/** A whole solve of an order in one fabric: its plans, or else the ways to loosen its rules. */
public final class OrderSolve {
    /** The work of a search under loosened rules. */
    private static final double PROBE_WORK = 3e7;

    private record Report(List<CutPlan> plans, boolean improved, double fraction, Duration elapsed)
            implements Progress {}

    private OrderSolve() {}

    /** Plans as a listener hears of them. */
    public static Audience.Front front(List<CutPlan> plans) {
        return (improved, fraction, elapsed) -> new Report(plans, improved, fraction, elapsed);
    }

    /** Solves, and shows each better front to the scope's audience as {@code shown} makes it. */
    public static PlanningResult run(Task order, Scope scope, Function<List<CutPlan>, Audience.Front> shown) {
        AtomicBoolean planned = new AtomicBoolean();
        Task task = order.watchedBy(plans -> {
            planned.set(true);
            scope.audience.show(shown.apply(plans));
        });
        PlanningResult first = Solve.of(task, scope.share(1, () -> !planned.get() && scope.isLate()));
        List<Fix> fixes = remedies(first, scope, any -> true);
        boolean again = first.status() == Status.NONE_FOUND && scope.ranAuto() && scope.hasMore();
        PlanningResult result = again
                ? Optional.of(Solve.of(task, scope.share(1)))
                        .filter(second -> second.status() != Status.NONE_FOUND)
                        .orElse(first)
                : first;
        scope.guard(() -> Advice.on(result).forEach(scope.audience::warn));
        List<Fix> remedies = result.plans().isEmpty() ? fixes : List.of();
        List<Breach> blamed = blamed(result, remedies);
        return scope.audience.end(
                PlanningResult.builder(
                                result.problem(),
                                result.status(),
                                scope.stopReason(result.stopReason() == StopReason.PROVED))
                        .plans(result.plans())
                        .closestPlans(result.closestPlans())
                        .conflicts(Stream.concat(
                                        result.conflicts().stream(),
                                        blamed.stream().map(Breach::violation))
                                .toList())
                        .remedies(remedies.stream().map(Fix::remedy).toList())
                        .startingPlan(result.startingPlan().orElse(null)),
                Stream.of(
                                result.notices().stream(),
                                blamed.stream().flatMap(conflict -> conflict.notices().stream()),
                                remedies.stream().map(Fix::notice))
                        .flatMap(own -> own)
                        .toList());
    }

    /**
     * A proof does not say which house rule it rests on. But one without which there is a plan is part of the conflict.
     */
    private static List<Breach> blamed(PlanningResult result, List<Fix> fixes) {
        return result.problem().constraints().houseRules().stream()
                .map(HouseRule::name)
                .filter(name -> result.status() == Status.IMPOSSIBLE
                        && result.conflicts().stream()
                                .noneMatch(conflict -> conflict.name().equals(name)))
                .filter(name -> fixes.stream()
                        .anyMatch(fix -> fix.witness().problem().constraints().houseRules().stream()
                                .noneMatch(kept -> kept.name().equals(name))))
                .map(name -> Breach.of(
                        name,
                        1,
                        Notice.of("house-rule-in-conflict", "no plan keeps {rule} and the other rules too", name)))
                .toList();
    }

    /**
     * The remedies of a result without a plan, of those that pass a further test. That another algorithm than
     * {@code auto} found nothing says little of the rules, and its time should be its own, so it gets no searches for
     * them.
     */
    public static List<Fix> remedies(PlanningResult result, Scope scope, Predicate<Fix> works) {
        boolean searching = scope.ranAuto() || result.status() == Status.IMPOSSIBLE;
        List<Fix> fixes = new ArrayList<>();
        if (result.plans().isEmpty()) {
            scope.guard(() -> fixes.addAll(
                    new Remedies(result.problem(), works, loosened -> searching ? probe(loosened, scope) : List.of())
                            .find(result.closestPlans())));
        }
        return fixes;
    }

    /** The valid plans that {@code auto} finds in a moment; none once the solve has to stop. */
    public static List<CutPlan> probe(Problem problem, Scope scope) {
        return scope.shouldStop()
                ? List.of()
                : Solve.of(Task.probe(problem), scope.brief(PROBE_WORK, 1)).plans();
    }
}
