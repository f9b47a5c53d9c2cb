package org.cutorder.core.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.core.rules.LayRules;
import org.cutorder.core.scope.Scope;

/**
 * The phase for a least height from which a few remainder lays are exempt.
 *
 * <p>The searches judge such plans rightly, but steer by a least height only if it holds for every lay. So this phase
 * gives them problems of that kind: first the one without any remainder lay, and then some in which the lowest lays of
 * a good plan are locked.
 */
final class RemainderLays {
    private static final double STRICT_SHARE = 0.15;
    private static final double LOCKED_SHARE = 0.08;
    private static final int LOCKED_SOLVES = 3;

    private final BiFunction<Task, Scope, PlanningResult> solver;

    RemainderLays(BiFunction<Task, Scope, PlanningResult> solver) {
        this.solver = solver;
    }

    void plan(Findings found, Scope scope) {
        LayRules rules = found.bench().model.lays;
        if (rules.remainders == 0 || scope.shouldStop()) {
            return;
        }
        Map<List<Lay>, List<Lay>> starts = new LinkedHashMap<>();
        found.best.closest().forEach(plan -> note(plan, rules, starts));
        solve(found, List.of(), Optional.empty(), scope.share(STRICT_SHARE))
                .closestPlans()
                .forEach(plan -> note(plan, rules, starts));
        starts.entrySet().stream()
                .limit(LOCKED_SOLVES)
                .takeWhile(any -> !scope.shouldStop())
                .forEach(start ->
                        solve(found, start.getKey(), Optional.of(start.getValue()), scope.share(LOCKED_SHARE)));
    }

    /** Keeps a plan's other lays under its lowest, as many as may be remainder lays. */
    private static void note(CutPlan plan, LayRules rules, Map<List<Lay>, List<Lay>> starts) {
        List<Lay> others = new ArrayList<>(Findings.newLays(plan));
        others.replaceAll(lay -> lay.withRolls(List.of()));
        List<Lay> low = others.stream()
                .filter(lay -> rules.missing(lay.totalPlies() / rules.step, 1) > 0)
                .sorted(Comparator.comparingInt(Lay::totalPlies))
                .limit(rules.remainders)
                .toList();
        low.forEach(others::remove);
        if (!low.isEmpty()) {
            starts.putIfAbsent(low, others);
        }
    }

    private PlanningResult solve(Findings found, List<Lay> low, Optional<List<Lay>> start, Scope share) {
        Constraints rules = found.problem.constraints();
        Constraints strict = rules.toBuilder()
                .maxRemainderLays(0)
                .lockedLays(
                        Stream.concat(rules.lockedLays().stream(), low.stream()).toList())
                .build();
        return solver.apply(
                found.task
                        .with(Problem.of(found.problem.order(), strict))
                        .from(start)
                        .watchedBy(plans -> plans.forEach(plan -> found.keep(plan.lays()))),
                share);
    }
}
