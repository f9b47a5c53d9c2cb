package org.cutorder.style.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.StopReason;
import org.cutorder.core.Evaluator;
import org.cutorder.core.model.Model;
import org.cutorder.core.scope.Audience;
import org.cutorder.core.scope.Scope;
import org.cutorder.core.search.lays.LayAnnealing;
import org.cutorder.core.solve.Driver;
import org.cutorder.core.solve.OrderSolve;
import org.cutorder.core.solve.Solve;
import org.cutorder.core.solve.Task;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StyleProgress;
import org.cutorder.style.StyleResult;
import org.cutorder.style.fabrics.Fabrics;
import org.jspecify.annotations.Nullable;

/**
 * One solve of a style, whose phases hand shares of its scope to solves of single fabrics.
 *
 * <p>The lead fabric is planned first, with about half of the scope. Each plan of its front cuts other quantities, so
 * each needs its own plans in the other fabrics. Those are searched in full for the two ends of the front, and offered
 * to the rest. What is left goes to short searches for each plan in turn.
 */
public final class StyleSolve {
    /** Without a time limit, a style of several fabrics gets so many times the work of a plain order. */
    private static final double EFFORT = 2;

    /** The shares of the lead, of the other fabrics at one end of the front, and of a short search. */
    private static final double LEAD_SHARE = 0.55;

    private static final double END_SHARE = 0.12;
    private static final double SHORT_SHARE = 0.02;

    /**
     * Where a small style has no plan at once: the shares of a quick round of all phases, and of a search of all
     * fabrics together.
     */
    private static final double QUICK_SHARE = 0.2;

    private static final double JOINT_SHARE = 0.45;

    private static final int SMALLER_CUTS = 5;

    /** Fewer of a long front are kept, since each costs solves of its own. */
    private static final int MOST_PAIRINGS = 40;

    /**
     * An end of the front is due for a short search as if it had had only this share of its own, since people take
     * those plans.
     */
    private static final double END_TURNS = 0.4;

    private final Style style;
    private final Task task;
    private final Pairings pairings;

    /** The last solve of the lead, and the pairings of its front. */
    private @Nullable PlanningResult lead;

    private List<Pairing> own = List.of();

    private StyleSolve(Style style, Task task, Scope scope) {
        this.style = style;
        this.task = task;
        pairings = new Pairings(style, plans -> scope.audience.show(front(plans)));
    }

    /** The solve of a style. */
    public static Driver<StyleResult> driver(Style style) {
        return new Driver<>(
                style.leadProblem(), style.fabrics().size() == 1 ? 1 : EFFORT, front(List.of()), (given, scope) -> {
                    Task task = given.from(given.start().or(style.fabrics().get(0)::startFrom));
                    return EarlyLays.solve(style, task, scope).orElseGet(() -> run(style, task, scope));
                });
    }

    static StyleResult run(Style style, Task task, Scope scope) {
        if (style.fabrics().size() == 1) {
            return StyleOutcome.alone(
                    style,
                    OrderSolve.run(
                            task,
                            scope,
                            plans -> front(plans.stream()
                                    .map(plan -> StylePlan.of(style, List.of(plan)))
                                    .toList())));
        }
        StyleSolve solve = new StyleSolve(style, task, scope);
        scope.guard(() -> solve.start(scope));
        scope.guard(() -> solve.findAny(scope));
        scope.guard(() -> solve.plan(scope.share(1, () -> solve.pairings.front().isEmpty() && scope.isLate())));
        return new StyleOutcome(style, scope, Objects.requireNonNull(solve.lead), solve.own).of(solve.pairings.front());
    }

    public static Audience.Front front(List<StylePlan> plans) {
        return (improved, fraction, elapsed) -> new StyleProgress(plans, improved, fraction, elapsed);
    }

    private IntStream followers() {
        return IntStream.range(1, style.fabrics().size());
    }

    /**
     * So that there is a whole plan to report, or to return, from the start: the caller's, and what the algorithm has
     * at once.
     */
    private void start(Scope scope) {
        lead = Solve.of(task, scope.brief(0, scope.seed));
        Stream.concat(
                        lead.startingPlan().filter(CutPlan::isValid).stream(),
                        lead.plans().stream().limit(1))
                .flatMap(plan -> pairings.of(plan).stream())
                .forEach(pairing -> followers().forEach(f -> {
                    PlanningResult first = Solve.of(
                            task.with(pairing.problem(f))
                                    .from(style.fabrics().get(f).startFrom()),
                            scope.brief(0, scope.seed));
                    first.startingPlan().ifPresent(plan -> pairings.offer(f, List.of(plan)));
                    pairings.offer(f, first.plans());
                }));
    }

    /**
     * Under tight rules, the lead's own plans may all cut what another fabric cannot follow. A small style is then
     * searched as one.
     */
    private void findAny(Scope scope) {
        if (!pairings.front().isEmpty()) {
            return;
        }
        List<LayAnnealing.Part> parts = IntStream.range(0, style.fabrics().size())
                .mapToObj(f -> new LayAnnealing.Part(
                        new Model(Fabrics.problem(style, f, style.order())),
                        Arrays.stream(Fabrics.colorPlaces(style, f)).boxed().toList()))
                .toList();
        if (parts.stream().allMatch(part -> LayAnnealing.applies(part.model()))) {
            plan(scope.share(QUICK_SHARE));
            if (pairings.front().isEmpty()
                    && scope.ranAuto()
                    && !new StyleOutcome(style, scope, Objects.requireNonNull(lead), own).isImpossible()) {
                new LayAnnealing(parts, own.stream().map(Pairing::closest).toList(), pairings::offer)
                        .run(scope.share(JOINT_SHARE));
            }
        }
    }

    private void plan(Scope scope) {
        PlanningResult result = Solve.of(task, scope.share(LEAD_SHARE));
        lead = result.plans().isEmpty() && !own.isEmpty() ? lead : result;
        List<CutPlan> front = result.plans();
        if (!front.isEmpty()) {
            own = IntStream.range(0, Math.min(MOST_PAIRINGS, front.size()))
                    .mapToObj(i ->
                            front.get(front.size() <= MOST_PAIRINGS ? i : i * (front.size() - 1) / (MOST_PAIRINGS - 1)))
                    .flatMap(plan -> pairings.of(plan).stream())
                    .toList();
        }
        if (!own.isEmpty()) {
            Stream.of(own.get(0), own.get(own.size() - 1))
                    .distinct()
                    .forEach(end -> complete(end, scope, own.size() == 1 ? 2 * END_SHARE : END_SHARE));
            cutLessIfShort(own.get(0), scope);
        }
        refine(scope);
    }

    /** Solves each other fabric for a pairing. A dearer one has more to gain from the time. */
    private void complete(Pairing pairing, Scope scope, double share) {
        double[] weights = followers()
                .mapToDouble(f -> 1
                        + Math.sqrt(pairing.plan(f).orElse(pairing.lead).cost().doubleValue()))
                .toArray();
        double all = Arrays.stream(weights).reduce(0, Double::sum);
        followers().forEach(f -> solve(pairing, f, scope.share(share * weights[f - 1] / all)));
    }

    private void solve(Pairing pairing, int fabric, Scope share) {
        if (pairing.isSettled(fabric)
                || (share.shouldStop() && pairing.plan(fabric).isPresent())) {
            return;
        }
        Optional<List<Lay>> from =
                pairing.plan(fabric).map(CutPlan::lays).or(style.fabrics().get(fabric)::startFrom);
        PlanningResult result =
                Solve.of(task.with(pairing.problem(fabric)).from(from).forTheCheapest(), share);
        pairing.solved(fabric, result);
        pairings.offer(fabric, result.plans());
        if (pairing.plan(fabric).isEmpty() && share.stopReason(false) != StopReason.COMPLETED) {
            // Whatever the algorithm, a solve that is cut short should end with a whole plan.
            pairings.offer(
                    fabric,
                    Solve.of(Task.probe(pairing.problem(fabric)), share.brief(0, share.seed))
                            .plans());
        }
    }

    /** Halves its way to the fewest garments that the lead must leave uncut for a short fabric to be enough. */
    private void cutLessIfShort(Pairing accurate, Scope scope) {
        int fabric = accurate.lacking().orElse(0);
        Optional<PlanningResult> failure = accurate.result(fabric).filter(SmallerCut::lacksFabric);
        if (failure.isEmpty()) {
            return;
        }
        SmallerCut cut = new SmallerCut(style, fabric, failure.get());
        long tooFew = 0;
        long enough = cut.most + 1;
        for (int step = 0; step < SMALLER_CUTS && enough - tooFew > 1 && !scope.shouldStop(); step++) {
            long garments = step == 0 ? cut.most : (tooFew + enough) / 2;
            Optional<Pairing> smaller =
                    Solve.of(task.with(cut.without(garments)), scope.share(SHORT_SHARE)).plans().stream()
                            .map(plan -> Evaluator.evaluate(style.leadProblem(), plan.lays()))
                            .filter(CutPlan::isValid)
                            .findFirst()
                            .flatMap(pairings::of);
            smaller.ifPresent(pairing -> complete(pairing, scope, SHORT_SHARE));
            if (smaller.flatMap(Pairing::whole).isPresent()) {
                enough = garments;
            } else {
                tooFew = garments;
            }
        }
    }

    /** One fabric of one pairing, and its place in the order of turns. */
    private record Turn(Pairing pairing, int fabric, double weight, double tieBreak) {
        double due() {
            return (pairing.solves(fabric) + 1) * weight + tieBreak;
        }
    }

    /** Gives short searches to the fabrics of the lead's front, and of any other plan that is on the style's. */
    private void refine(Scope scope) {
        List<CutPlan> best = pairings.front().stream().map(StylePlan::lead).toList();
        List<Pairing> open = Stream.concat(
                        own.stream(), pairings.whole().filter(pairing -> best.contains(pairing.lead)))
                .distinct()
                .toList();
        List<Turn> turns = new ArrayList<>();
        for (int i = 0; i < open.size(); i++) {
            Pairing pairing = open.get(i);
            double weight = i == 0 || i == own.size() - 1 ? END_TURNS : 1;
            // Multiples of the golden ratio spread the first turns evenly over the front.
            double tieBreak = 1e-3 * ((i * 0.618) % 1);
            followers().forEach(f -> turns.add(new Turn(pairing, f, weight, tieBreak)));
        }

        while (!turns.isEmpty() && scope.hasMore() && (scope.isTimed() || scope.ranAuto())) {
            Turn next = Collections.min(turns, Comparator.comparingDouble(Turn::due));
            solve(
                    next.pairing(),
                    next.fabric(),
                    scope.share(next.pairing().isSettled(next.fabric()) ? 0 : SHORT_SHARE));

            turns.removeIf(turn -> turn.pairing().isSettled(turn.fabric()));
        }
    }
}
