package org.cutorder.core.solve;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.cutorder.api.Algorithm;
import org.cutorder.api.Cancellation;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Decoupler;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.api.ProgressListener;
import org.cutorder.api.Rule;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.Status;
import org.cutorder.api.StopReason;
import org.cutorder.api.Violation;
import org.cutorder.core.Auto;
import org.cutorder.core.Evaluator;
import org.cutorder.core.LatticeDecoupler;
import org.cutorder.core.bounds.Bounds;
import org.cutorder.core.bounds.Conflicts;
import org.cutorder.core.bounds.FrontBound;
import org.cutorder.core.model.Model;
import org.cutorder.core.plugins.PluginFailure;
import org.cutorder.core.rolls.Shelf;
import org.cutorder.core.rules.LockedLays;
import org.cutorder.core.scope.SolveLog;
import org.cutorder.core.scope.Stop;
import org.jspecify.annotations.Nullable;

/** One solve from start to finish: refute the rules if that is quick, run the algorithm, and state the outcome. */
public final class Solve {
    private static final double BRIEF_WORK = 3e7;

    /** The work of finding the closest plan where the rolls are proved to be too few. */
    private static final double CLOSEST_WORK = 2e8;

    private final Problem problem;
    private final SolveOptions options;
    private final Algorithm algorithm;
    /** Whether the solve's job was cancelled. One that is cancelled while queued does not search at all. */
    private final BooleanSupplier dropped;

    private final Stop stop;
    private final SolveLog log;
    private final BestPlans best;
    private @Nullable SolveContext context;
    private @Nullable RemainderSearch remainders;
    private @Nullable FrontBound proved;
    private @Nullable CutPlan start;
    private List<Violation> conflicts = List.of();

    public Solve(Problem problem, SolveOptions options, BooleanSupplier cancelled, ProgressListener observer) {
        this(problem, options, cancelled, observer, options.listener().orElse(null), SolveLog.ofNewSolve());
    }

    private Solve(
            Problem problem,
            SolveOptions options,
            BooleanSupplier cancelled,
            ProgressListener observer,
            @Nullable ProgressListener listener,
            SolveLog log) {
        this.log = log;
        this.problem = problem;
        this.options = options;
        dropped = cancelled;
        algorithm = options.algorithm().orElseGet(Auto::new);
        Cancellation cancellation = options.cancellation().orElseGet(Cancellation::new);
        stop = new Stop(options.timeLimit().orElse(null), () -> cancellation.isCancelled() || cancelled.getAsBoolean());
        best = new BestPlans(stop, log, observer, listener);
    }

    /** The valid plans of a short, repeatable search on this thread, of which nobody else hears. */
    public static List<CutPlan> briefly(Problem problem, BooleanSupplier cancelled) {
        return briefly(problem, SolveOptions.builder(), BRIEF_WORK, cancelled).plans();
    }

    /** The outcome of such a search with so much work. A failing plug-in is the caller's to report. */
    public static PlanningResult briefly(
            Problem problem, SolveOptions.Builder options, double work, BooleanSupplier cancelled) {
        Solve solve = new Solve(
                problem,
                options.algorithm(new Auto(work)).threads(1).build(),
                cancelled,
                progress -> {},
                null,
                SolveLog.SILENT);
        solve.search(solve.options.decoupler().orElseGet(LatticeDecoupler::new));
        return solve.outcome().build();
    }

    public PlanningResult run() {
        Decoupler decoupler =
                options.decoupler().or(algorithm::defaultDecoupler).orElseGet(LatticeDecoupler::new);
        log.started(problem, options, algorithm, decoupler);

        if (problem.constraints().costs().perLength().signum() > 0
                && !problem.constraints().libraryOnly()
                && problem.constraints().fabric().sizeLengths().isEmpty()) {
            best.warn(
                    "costs.perLength is set without fabric.sizeLengths, so new markers count as having no length.",
                    null);
        }
        try {
            PluginFailure.guardRun("algorithm", algorithm::name, () -> {
                search(decoupler);
                // That another algorithm found nothing says little of the rules, and its time should be its own.
                if (context != null && best.plans().isEmpty() && (algorithm instanceof Auto || !conflicts.isEmpty())) {
                    context.seekRemedies();
                }
            });
        } catch (PluginFailure failure) {
            best.warn(String.valueOf(failure.getMessage()), failure);
            stop.failed();
        }
        best.close(start);
        PlanningResult result = outcome()
                .startingPlan(start)
                .warnings(best.warnings())
                .failure(best.failure())
                .search(
                        algorithm.name(),
                        decoupler.name(),
                        options.seed(),
                        context != null ? context.iterations() : remainders != null ? remainders.iterations : 0)
                .build();
        log.ended(result, stop.elapsed());
        return result;
    }

    /** What is proved of the problem, once the solve has run. */
    @Nullable
    public FrontBound frontBound() {
        return context == null ? proved : context.frontBound();
    }

    private void searchWithRemainders() {
        start = options.startFrom()
                .map(lays -> Evaluator.evaluate(problem, new LockedLays(problem, lays).withOthers(lays)))
                .orElse(null);
        Optional.ofNullable(start).ifPresent(best::addStart);
        ProgressListener relay = progress -> {
            if (progress.improved()) {
                progress.plans().forEach(plan -> best.add(Evaluator.evaluate(problem, plan.lays())));
            }
            best.progress(0);
        };
        RemainderSearch search = new RemainderSearch(
                problem,
                options,
                stop,
                best,
                (other, own) -> new Solve(other, own, dropped, relay, null, SolveLog.SILENT));
        remainders = search;
        proved = search.run();
        conflicts = search.conflicts;
        // Whatever ended a part of the search has ended the whole.
        stop.shouldStop();
    }

    private void search(Decoupler decoupler) {
        if (RemainderSearch.isNeeded(problem)) {
            searchWithRemainders();
            return;
        }
        Model model = new Model(problem);
        CutPlan lockedOnly = Evaluator.evaluate(problem, problem.constraints().lockedLays());
        RollSolve rolls = Shelf.isNeeded(problem) ? new RollSolve(model, lockedOnly, options, stop, best) : null;
        Bounds bounds =
                rolls == null ? new Bounds(model, lockedOnly) : rolls.bounds().relaxed();
        SolveContext context = new SolveContext(model, bounds, rolls, options, decoupler, stop, best);
        this.context = context;
        conflicts = rolls == null ? Conflicts.find(model, bounds, lockedOnly) : rolls.conflicts();
        start = options.startFrom().map(context::startFrom).orElse(null);
        if (lockedOnly.isValid()) {
            best.add(lockedOnly);
        }
        if (lackRolls(conflicts)) {
            new Auto(CLOSEST_WORK).search(context);
        }
        if (!conflicts.isEmpty() || (model.totalNeed == 0 && !lackRolls(lockedOnly.violations()))) {
            context.declareComplete();
        } else if (dropped.getAsBoolean()) {
            stop.because(StopReason.CANCELLED);
        } else if (rolls == null || algorithm instanceof Auto) {
            algorithm.search(context);
        } else if (model.totalNeed == 0 || model.maxLays <= 0) {
            // Only rolls are left to choose, and no other algorithm knows of them.
            new Auto().search(context);
        } else {
            algorithm.search(context);
            rolls.polish();
        }
    }

    private static boolean lackRolls(List<Violation> violations) {
        return violations.stream().anyMatch(violation -> violation.rule() == Rule.ROLLS);
    }

    /** A bound needs no more decimals than the cost beside it. */
    private static BigDecimal rounded(BigDecimal bound, BigDecimal cost) {
        return bound.setScale(Math.max(2, cost.scale()), RoundingMode.FLOOR);
    }

    private PlanningResult.Builder outcome() {
        List<CutPlan> plans = best.plans();
        boolean complete = stop.reason() == StopReason.PROVED;
        FrontBound bounds = frontBound();
        if (plans.isEmpty() || bounds == null) {
            List<CutPlan> closest = best.closest();
            List<Violation> reasons = conflicts.isEmpty() && complete && !closest.isEmpty()
                    ? Conflicts.exhausted(closest.get(0))
                    : conflicts;
            return PlanningResult.builder(
                            problem, reasons.isEmpty() ? Status.NONE_FOUND : Status.IMPOSSIBLE, stop.reason())
                    .conflicts(reasons)
                    .remedies(
                            context != null ? context.remedies() : remainders != null ? remainders.remedies : List.of())
                    .closestPlans(closest);
        }
        boolean optimal = (complete && !best.wasThinned()) || bounds.proves(plans);
        List<CutPlan> bounded = plans.stream()
                .map(plan -> CuttingOrder.sorted(plan).toBuilder()
                        .lowerBound(
                                optimal
                                        ? plan.cost()
                                        : rounded(bounds.leastCost(plan.error()).min(plan.cost()), plan.cost()))
                        .build())
                .toList();
        return PlanningResult.builder(problem, optimal ? Status.OPTIMAL : Status.FEASIBLE, stop.reason())
                .plans(bounded);
    }
}
