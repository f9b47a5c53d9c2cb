package org.cutorder.style.solve;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.api.Status;
import org.cutorder.core.Evaluator;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlan;
import org.jspecify.annotations.Nullable;

/**
 * One plan of the lead fabric, with the cheapest plan known for each other fabric that covers what it cuts. The lead's
 * plans cut nearly the same, so a plan found for one is offered to all.
 */
final class Pairing {

    final CutPlan lead;

    /** By fabric; the lead's place is unused. */
    private final List<Problem> problems;

    private final @Nullable CutPlan[] cheapest;
    private final @Nullable PlanningResult[] results;
    private final int[] solves;
    private final Style style;

    Pairing(Style style, CutPlan lead) {
        this.style = style;
        this.lead = lead;
        problems = IntStream.range(0, style.fabrics().size())
                .mapToObj(f -> style.problem(f, lead.lays()))
                .toList();
        cheapest = new CutPlan[problems.size()];
        results = new PlanningResult[problems.size()];
        solves = new int[problems.size()];
        cheapest[0] = lead;
    }

    Problem problem(int fabric) {
        return problems.get(fabric);
    }

    Optional<CutPlan> plan(int fabric) {
        return Optional.ofNullable(cheapest[fabric]);
    }

    /** The last outcome of solving a fabric for this very cut. */
    Optional<PlanningResult> result(int fabric) {
        return Optional.ofNullable(results[fabric]);
    }

    int solves(int fabric) {
        return solves[fabric];
    }

    /** Whether more search cannot change a fabric's plan. */
    boolean isSettled(int fabric) {
        return result(fabric)
                .filter(result -> result.status() == Status.OPTIMAL || result.status() == Status.IMPOSSIBLE)
                .isPresent();
    }

    void solved(int fabric, PlanningResult result) {
        results[fabric] = result;
        solves[fabric]++;
    }

    /** Takes a fabric's plan for any cut, if it covers this one and is cheaper. */
    void offer(int fabric, CutPlan other) {
        CutPlan plan = Evaluator.evaluate(problems.get(fabric), other.lays());
        if (plan.isValid()
                && plan(fabric)
                        .filter(known -> known.cost().compareTo(plan.cost()) <= 0)
                        .isEmpty()) {
            cheapest[fabric] = plan;
        }
    }

    /** The lays of each fabric's plan, or else of the one that came closest. */
    List<List<Lay>> closest() {
        return IntStream.range(0, cheapest.length)
                .mapToObj(f -> plan(f).or(() -> result(f)
                                .flatMap(
                                        result -> result.closestPlans().stream().findFirst()))
                        .map(CutPlan::lays)
                        .orElse(problem(f).constraints().lockedLays()))
                .toList();
    }

    /** The first fabric that has no plan yet. */
    OptionalInt lacking() {
        return IntStream.range(0, cheapest.length)
                .filter(f -> cheapest[f] == null)
                .findFirst();
    }

    Optional<StylePlan> whole() {
        return lacking().isPresent()
                ? Optional.empty()
                : Optional.of(StylePlan.of(
                        style,
                        IntStream.range(0, cheapest.length)
                                .mapToObj(f -> plan(f).orElseThrow())
                                .toList()));
    }
}
