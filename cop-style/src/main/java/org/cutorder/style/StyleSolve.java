package org.cutorder.style;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.Status;
import org.cutorder.core.Auto;
import org.cutorder.core.Evaluator;

/**
 * One solve of a style.
 *
 * <p>The lead fabric is planned first, with about half of the time. Each plan of its front cuts other quantities, so
 * each needs its own plans in the other fabrics. Those are searched in full for the two ends of the front, and trimmed
 * to fit the rest. What time is left goes to short searches for each plan in turn.
 */
final class StyleSolve {
    private static final double LEAD_SHARE = 0.55;
    private static final double END_SHARE = 0.12;
    private static final double SHORT_SHARE = 0.02;
    private static final int SHORT_SOLVES = 12;
    private static final int SMALLER_CUTS = 5;

    /** Fewer of a long front are kept, since each costs solves of its own. */
    private static final int MOST_PAIRINGS = 40;

    private final Style style;
    private final Optional<List<Lay>> start;
    private final Budget budget;
    private final int followers;
    private final List<Pairing> pairings = new ArrayList<>();

    /** Of each fabric, the plans worth offering to a new pairing. */
    private final List<List<CutPlan>> known;

    StyleSolve(Style style, SolveOptions options, BooleanSupplier dropped, Consumer<StyleProgress> observer) {
        this.style = style;
        start = options.startFrom().or(style.fabrics().get(0)::startFrom);
        budget = new Budget(options, dropped, observer);
        followers = style.fabrics().size() - 1;
        known = Stream.<List<CutPlan>>generate(ArrayList::new)
                .limit(followers + 1L)
                .toList();
    }

    StyleResult run() {
        if (followers == 0) {
            PlanningResult alone = budget.solve(
                    style.leadProblem(),
                    start,
                    1,
                    auto -> auto,
                    progress -> budget.found(progress.plans().stream()
                            .map(plan -> StylePlan.of(style, List.of(plan)))
                            .toList()));
            return new StyleOutcome(style, budget, alone).alone();
        }
        addFirstPlans();
        PlanningResult lead = budget.solve(style.leadProblem(), start, LEAD_SHARE, auto -> auto, progress -> {});
        List<CutPlan> front = lead.plans();
        List<Pairing> own = IntStream.range(0, Math.min(MOST_PAIRINGS, front.size()))
                .mapToObj(i -> pair(
                        front.get(front.size() <= MOST_PAIRINGS ? i : i * (front.size() - 1) / (MOST_PAIRINGS - 1))))
                .toList();
        budget.found(front());
        if (!own.isEmpty()) {
            Stream.of(own.get(0), own.get(own.size() - 1))
                    .distinct()
                    .forEach(
                            end -> complete(end, own.size() == 1 ? 2 * END_SHARE : END_SHARE, !end.equals(own.get(0))));
            cutLessIfShort(own.get(0));
            refine(own);
        }
        return new StyleOutcome(style, budget, lead).of(front(), own);
    }

    /** So that there is a whole plan to report, or to return, from the start. */
    private void addFirstPlans() {
        start.map(lays -> Evaluator.evaluate(style.leadProblem(), lays))
                .filter(CutPlan::isValid)
                .map(this::pair)
                .ifPresent(pairing -> {
                    for (int f = 1; f <= followers; f++) {
                        int fabric = f;
                        style.fabrics()
                                .get(f)
                                .startFrom()
                                .ifPresent(lays ->
                                        offer(fabric, List.of(Evaluator.evaluate(pairing.problem(fabric), lays))));
                    }
                });
        if (budget.isAuto()) {
            budget.firstPlan(style.leadProblem()).plans().stream()
                    .limit(1)
                    .map(this::pair)
                    .forEach(pairing -> IntStream.rangeClosed(1, followers)
                            .forEach(f -> offer(
                                    f, budget.firstPlan(pairing.problem(f)).plans())));
        }
    }

    private Pairing pair(CutPlan lead) {
        Pairing pairing = new Pairing(style, lead);
        pairings.add(pairing);
        IntStream.rangeClosed(1, followers).forEach(f -> known.get(f).forEach(plan -> pairing.offer(f, plan)));
        return pairing;
    }

    private void complete(Pairing pairing, double share, boolean brief) {
        // A dearer fabric has more to gain from the time.
        double[] weights = IntStream.rangeClosed(0, followers)
                .mapToDouble(f -> f == 0
                        ? 0
                        : 1
                                + Math.sqrt(pairing.plan(f)
                                        .orElse(pairing.lead)
                                        .cost()
                                        .doubleValue()))
                .toArray();
        double all = Arrays.stream(weights).reduce(0, Double::sum);
        IntStream.rangeClosed(1, followers).forEach(f -> solve(pairing, f, share * weights[f] / all, brief));
    }

    private void solve(Pairing pairing, int fabric, double share, boolean brief) {
        if (budget.stopReason().isPresent()) {
            // Whatever the algorithm, a solve that is cut short should end with a whole plan.
            if (pairing.plan(fabric).isEmpty()) {
                PlanningResult first = budget.firstPlan(pairing.problem(fabric));
                pairing.solved(fabric, first);
                offer(fabric, first.plans());
            }
            return;
        }
        Optional<List<Lay>> from =
                pairing.plan(fabric).map(CutPlan::lays).or(style.fabrics().get(fabric)::startFrom);
        PlanningResult result = budget.solve(
                pairing.problem(fabric),
                from,
                share,
                auto -> (brief ? auto.brief() : auto).cheapestOnly(),
                progress -> {});
        pairing.solved(fabric, result);
        offer(fabric, result.plans());
        if (budget.stopReason().isPresent() && result.plans().isEmpty() && result.status() != Status.IMPOSSIBLE) {
            offer(fabric, budget.firstPlan(pairing.problem(fabric)).plans());
        }
    }

    /** The cheapest plan is the one wanted, but those that cut a little less or more may suit another cut better. */
    private void offer(int fabric, List<CutPlan> front) {
        for (CutPlan plan : front.subList(Math.max(0, front.size() - 2), front.size())) {
            if (known.get(fabric).stream().noneMatch(other -> other.lays().equals(plan.lays()))) {
                known.get(fabric).add(plan);
                pairings.forEach(pairing -> pairing.offer(fabric, plan));
            }
        }
        budget.found(front());
    }

    /** Halves its way to the fewest garments that the lead must leave uncut for a short fabric to be enough. */
    private void cutLessIfShort(Pairing accurate) {
        int fabric = accurate.lacking().orElse(0);
        Optional<PlanningResult> failure = accurate.result(fabric).filter(SmallerCut::lacksFabric);
        if (failure.isEmpty()) {
            return;
        }
        SmallerCut cut = new SmallerCut(style, fabric, failure.get());
        long tooFew = 0;
        long enough = cut.most + 1;
        for (int step = 0;
                step < SMALLER_CUTS
                        && enough - tooFew > 1
                        && budget.stopReason().isEmpty();
                step++) {
            long garments = step == 0 ? cut.most : (tooFew + enough) / 2;
            Optional<Pairing> smaller = budget
                    .solve(cut.without(garments), Optional.empty(), SHORT_SHARE, Auto::brief, progress -> {})
                    .plans()
                    .stream()
                    .map(plan -> Evaluator.evaluate(style.leadProblem(), plan.lays()))
                    .filter(CutPlan::isValid)
                    .findFirst()
                    .map(this::pair);
            smaller.ifPresent(pairing -> complete(pairing, SHORT_SHARE, true));
            if (smaller.flatMap(Pairing::whole).isPresent()) {
                enough = garments;
            } else {
                tooFew = garments;
            }
        }
    }

    private void polish(Pairing pairing, int fabric) {
        pairing.polish(fabric, () -> budget.stopReason().isPresent());
    }

    private void refine(List<Pairing> own) {
        own.forEach(pairing -> IntStream.rangeClosed(1, followers).forEach(f -> polish(pairing, f)));
        budget.found(front());
        for (int turn = 0;
                budget.stopReason().isEmpty() && (budget.isTimed() || (budget.isAuto() && turn < SHORT_SOLVES));
                turn++) {
            // The ends count for more, since they are the plans that people take.
            ToDoubleFunction<int[]> tried = task ->
                    (own.get(task[0]).solves(task[1]) + 1.0) * (task[0] == 0 || task[0] == own.size() - 1 ? 0.4 : 1)
                            + 1e-3 * ((task[0] * 0.618) % 1);
            Optional<int[]> next = IntStream.range(0, own.size() * followers)
                    .mapToObj(i -> new int[] {i / followers, 1 + i % followers})
                    .filter(task -> !own.get(task[0]).isSettled(task[1]))
                    .min(Comparator.comparingDouble(tried));
            if (next.isEmpty()) {
                return;
            }
            solve(own.get(next.get()[0]), next.get()[1], SHORT_SHARE, true);
            polish(own.get(next.get()[0]), next.get()[1]);
        }
    }

    /** The whole plans that no other beats in both error and cost. */
    private List<StylePlan> front() {
        List<StylePlan> front = new ArrayList<>();
        pairings.stream()
                .flatMap(pairing -> pairing.whole().stream())
                .sorted(Comparator.comparingLong(StylePlan::error).thenComparing(StylePlan::cost))
                .forEach(plan -> {
                    if (front.isEmpty()
                            || plan.cost().compareTo(front.get(front.size() - 1).cost()) < 0) {
                        front.add(plan);
                    }
                });
        return front;
    }
}
