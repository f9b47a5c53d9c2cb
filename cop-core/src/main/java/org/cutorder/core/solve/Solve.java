package org.cutorder.core.solve;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.cutorder.api.Algorithm;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Rule;
import org.cutorder.api.internal.PluginFailure;
import org.cutorder.core.model.Model;
import org.cutorder.core.rules.Breach;
import org.cutorder.core.rules.LockedLays;
import org.cutorder.core.scope.Scope;
import org.cutorder.core.search.lays.LayAnnealing;
import org.cutorder.core.search.portfolio.Portfolios;

/**
 * The solve of one problem within a scope, as a list of phases. A whole order is one such solve. So is each smaller
 * problem that a phase, a search or a style needs solved, with a share of the scope.
 */
public final class Solve {
    /** One step of a solve. It does nothing where it does not apply. */
    private interface Phase extends BiConsumer<Findings, Scope> {}

    private static final List<Phase> SEARCHES =
            List.of(Solve::search, Solve::mend, new RemainderLays(Solve::of)::plan, Solve::resume, Solve::reallocate);

    private static final List<Phase> PHASES = Stream.concat(
                    Stream.<Phase>of(Solve::start, Solve::refute, Solve::allowForErrors), SEARCHES.stream())
            .toList();

    /** With no plan after this share of the time, errors of length are no longer allowed for. */
    private static final double CAREFUL = 0.45;

    /** The first search's share where remainder lays have searches of their own. */
    private static final double BESIDE_REMAINDERS = 0.45;

    /** With no plan after this share of the time, a small problem is mended, which then has a share of its own. */
    private static final double STUCK = 0.15;

    /** Without rolls the searches know every rule, and mostly find a plan sooner than mending would. */
    private static final double STUCK_WITHOUT_ROLLS = 0.6;

    private static final double MENDING = 0.5;

    /** The least share of a search that goes on from a mended plan. */
    private static final double RESUMING = 0.25;

    private Solve() {}

    /** What was found out. It has no warnings, remedies or word of the search, which are the whole solve's to add. */
    public static PlanningResult of(Task task, Scope scope) {
        return of(task, scope, Solve::comeClose);
    }

    /** The same for a caller that has no use for the closest plan. */
    public static PlanningResult ofValidPlans(Task task, Scope scope) {
        return of(task, scope, (found, any) -> {});
    }

    private static PlanningResult of(Task task, Scope scope, Phase last) {
        Findings found = new Findings(task);
        scope.guard(() -> {
            run(PHASES, found, scope);
            last.accept(found, scope);
        });
        found.best.close(found.start);
        return Outcome.of(found, scope);
    }

    private static void run(List<Phase> phases, Findings found, Scope scope) {
        for (Phase phase : phases) {
            if (!found.complete && !found.searched) {
                phase.accept(found, scope);
            }
        }
    }

    /**
     * Searches with room for errors of length. That proves nothing of the plans that leave none. If it finds no plan,
     * the later phases look for one of those.
     */
    private static void allowForErrors(Findings found, Scope scope) {
        if (found.bench().model.errors.any()) {
            run(SEARCHES, found, scope.share(1, () -> !found.best.hasPlan() && scope.hasSearched(CAREFUL)));
            found.complete = false;
            found.searched = found.best.hasPlan();
            if (!found.searched) {
                found.takeAsExact();
            }
        }
    }

    /** Takes the plans that need no search: the caller's own, and the locked lays alone. */
    private static void start(Findings found, Scope scope) {
        Workbench bench = found.bench();
        found.task.start().ifPresent(lays -> {
            LockedLays locked = new LockedLays(found.problem, lays);
            found.startingLays = locked.others(lays);
            found.start = bench.evaluate(locked.withOthers(lays), true, scope);
            // A forecast takes it that rolls are chosen to suit the lays, as those of the start may no longer be.
            found.best.add(
                    bench.model.errors.ofRolls()
                            ? bench.evaluate(
                                    locked.withOthers(lays.stream()
                                            .map(lay -> lay.withRolls(List.of()))
                                            .toList()),
                                    true,
                                    scope)
                            : found.start);
        });
        if (bench.lockedOnly.isValid()) {
            found.best.add(bench.lockedOnly);
        }
    }

    /** Ends the solve if it is quickly proved that no plan obeys the rules, or that there is nothing to do. */
    private static void refute(Findings found, Scope scope) {
        Workbench bench = found.bench();
        found.conflicts = bench.conflicts();

        found.complete =
                !found.conflicts.isEmpty() || (bench.model.totalNeed == 0 && !lackRolls(Breach.of(bench.lockedOnly)));
    }

    /** Where there are too few rolls, the closest plan says which to get. */
    private static void comeClose(Findings found, Scope scope) {
        if (lackRolls(found.conflicts)) {
            Portfolios.USUAL.search(
                    new SolveContext(found, scope.brief(scope.budget(Portfolios.BRIEF_WORK), scope.seed), Solve::of));
        }
    }

    private static boolean lackRolls(List<Breach> breaches) {
        return breaches.stream().anyMatch(breach -> breach.violation().rule() == Rule.ROLLS);
    }

    private static void search(Findings found, Scope scope) {
        Model model = found.bench().model;
        boolean mendable = isMendable(model);
        double patience = found.bench().rolls == null ? STUCK_WITHOUT_ROLLS : STUCK;
        runAlgorithm(
                found,
                scope.share(
                        model.lays.remainders > 0 ? BESIDE_REMAINDERS : 1,
                        () -> mendable && !found.best.hasPlan() && scope.hasSearched(patience)));
    }

    /** Mending knows nothing of rolls that go to their ends. */
    private static boolean isMendable(Model model) {
        return !model.errors.ofRolls() && LayAnnealing.applies(model);
    }

    private static void runAlgorithm(Findings found, Scope share) {
        Algorithm algorithm = found.task.algorithm();
        if (!share.isDropped()) {
            PluginFailure.guardRun(
                    "algorithm", algorithm::name, () -> algorithm.search(new SolveContext(found, share, Solve::of)));
        }
    }

    /** Where {@code auto} has no plan for a small problem, looks for one lay by lay and roll by roll. */
    private static void mend(Findings found, Scope scope) {
        Model model = found.bench().model;
        if (!found.best.hasPlan() && scope.ranAuto() && !scope.shouldStop() && isMendable(model)) {
            List<List<List<Lay>>> starts = found.best.closest().stream()
                    .map(plan -> List.of(plan.lays()))
                    .toList();
            new LayAnnealing(
                            List.of(new LayAnnealing.Part(model, List.of())),
                            starts,
                            lays -> found.keep(lays.get(0)).isValid())
                    .run(scope.share(MENDING));
            found.mended = found.best.hasPlan();
        }
    }

    /** Gives {@code auto} what the other phases have left, and the best that they have found. */
    private static void resume(Findings found, Scope scope) {
        if (scope.ranAuto() && !scope.shouldStop() && (scope.hasMore() || found.mended)) {
            List<CutPlan> plans = found.best.closest();
            found.startingLays = plans.isEmpty()
                    ? List.of()
                    : Findings.newLays(plans.get(found.task.cheapestOnly() ? plans.size() - 1 : 0));
            runAlgorithm(found, scope.share(Math.max(RESUMING, 1 - scope.used())));
        }
    }

    /** Other algorithms know nothing of rolls, so the rolls of their best plans are now chosen at more length. */
    private static void reallocate(Findings found, Scope scope) {
        Workbench bench = found.bench();
        if (bench.rolls != null && !scope.ranAuto() && !scope.isDropped()) {
            if (bench.model.totalNeed == 0 || bench.model.plan.newLays <= 0) {
                found.best.add(bench.evaluate(bench.lockedOnly.lays(), true, scope));
            }
            bench.rolls.polish(scope);
        }
    }
}
