package org.cutorder.core;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.cutorder.api.Algorithm;
import org.cutorder.api.Cancellation;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Decoupler;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.api.ProgressListener;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.Status;
import org.cutorder.api.StopReason;
import org.cutorder.api.Violation;
import org.cutorder.core.bounds.Bounds;
import org.cutorder.core.bounds.Conflicts;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.PluginFailure;
import org.jspecify.annotations.Nullable;

/** One solve from start to finish: refute the rules if that is quick, run the algorithm, and state the outcome. */
final class Solve {
    private static final double BRIEF_WORK = 3e7;

    private final Problem problem;
    private final SolveOptions options;
    private final Algorithm algorithm;
    /** Whether the solve's job was cancelled. One that is cancelled while queued does not search at all. */
    private final BooleanSupplier dropped;

    private final Stop stop;
    private final SolveLog log;
    private final BestPlans best;
    private @Nullable SolveContext context;
    private @Nullable CutPlan start;
    private List<Violation> conflicts = List.of();

    Solve(Problem problem, SolveOptions options, BooleanSupplier cancelled, ProgressListener observer) {
        this(problem, options, cancelled, observer, SolveLog.ofNewSolve());
    }

    private Solve(
            Problem problem, SolveOptions options, BooleanSupplier cancelled, ProgressListener observer, SolveLog log) {
        this.log = log;
        this.problem = problem;
        this.options = options;
        dropped = cancelled;
        algorithm = options.algorithm().orElseGet(Auto::new);
        Cancellation cancellation = options.cancellation().orElseGet(Cancellation::new);
        stop = new Stop(options.timeLimit().orElse(null), () -> cancellation.isCancelled() || cancelled.getAsBoolean());
        best = new BestPlans(stop, log, observer, options.listener().orElse(null));
    }

    /** The valid plans of a short, repeatable search on this thread, of which nobody else hears. */
    static List<CutPlan> briefly(Problem problem, BooleanSupplier cancelled) {
        SolveOptions options = SolveOptions.builder()
                .algorithm(new Auto(BRIEF_WORK))
                .threads(1)
                .build();
        Solve solve = new Solve(problem, options, cancelled, progress -> {}, SolveLog.SILENT);
        solve.search(new LatticeDecoupler());
        return solve.best.plans();
    }

    PlanningResult run() {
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
                if (context != null && best.plans().isEmpty()) {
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
                .search(algorithm.name(), decoupler.name(), options.seed(), context == null ? 0 : context.iterations())
                .build();
        log.ended(result, stop.elapsed());
        return result;
    }

    private void search(Decoupler decoupler) {
        Model model = new Model(problem);
        CutPlan lockedOnly = Evaluator.evaluate(problem, problem.constraints().lockedLays());
        Bounds bounds = new Bounds(model, lockedOnly);
        SolveContext context = new SolveContext(model, bounds, options, decoupler, stop, best);
        this.context = context;
        conflicts = Conflicts.find(model, bounds, lockedOnly);
        start = options.startFrom().map(context::startFrom).orElse(null);
        if (lockedOnly.isValid()) {
            best.add(lockedOnly);
        }
        if (!conflicts.isEmpty() || context.model().totalNeed == 0) {
            context.declareComplete();
        } else if (dropped.getAsBoolean()) {
            stop.because(StopReason.CANCELLED);
        } else {
            algorithm.search(context);
        }
    }

    /** A bound needs no more decimals than the cost beside it. */
    private static BigDecimal rounded(BigDecimal bound, BigDecimal cost) {
        return bound.setScale(Math.max(2, cost.scale()), RoundingMode.FLOOR);
    }

    private PlanningResult.Builder outcome() {
        List<CutPlan> plans = best.plans();
        boolean complete = stop.reason() == StopReason.PROVED;
        if (plans.isEmpty() || context == null) {
            List<CutPlan> closest = best.closest();
            List<Violation> reasons = conflicts.isEmpty() && complete && !closest.isEmpty()
                    ? Conflicts.exhausted(closest.get(0))
                    : conflicts;
            return PlanningResult.builder(
                            problem, reasons.isEmpty() ? Status.NONE_FOUND : Status.IMPOSSIBLE, stop.reason())
                    .conflicts(reasons)
                    .remedies(context == null ? List.of() : context.remedies())
                    .closestPlans(closest);
        }
        Bounds bounds = context.bounds();
        boolean optimal = (complete && !best.wasThinned()) || bounds.proves(plans);
        List<CutPlan> bounded = plans.stream()
                .map(plan -> plan.toBuilder()
                        .lowerBound(optimal ? plan.cost() : rounded(bounds.leastCost(plan.error()), plan.cost()))
                        .build())
                .toList();
        return PlanningResult.builder(problem, optimal ? Status.OPTIMAL : Status.FEASIBLE, stop.reason())
                .plans(bounded);
    }
}
