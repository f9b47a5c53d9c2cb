package org.cutorder.core.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cutorder.api.CostItem;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Problem;
import org.cutorder.api.Rule;
import org.cutorder.core.bounds.Bounds;
import org.cutorder.core.bounds.Conflicts;
import org.cutorder.core.bounds.RollBounds;
import org.cutorder.core.bounds.RollConflicts;
import org.cutorder.core.floor.FloorAllocator;
import org.cutorder.core.model.Model;
import org.cutorder.core.rolls.Shelf;
import org.cutorder.core.rolls.WithoutRolls;
import org.cutorder.core.rules.Breach;
import org.cutorder.core.rules.RollRules;
import org.cutorder.core.rules.Rules;
import org.cutorder.core.scope.Scope;
import org.cutorder.core.search.portfolio.PlannerContext.RollContext;
import org.cutorder.core.search.rolls.SpreadAnnealing;

/**
 * The rolls' part in one solve: it gives rolls to the lays that an algorithm offers, and serves the search of
 * {@code auto}. Thread-safe.
 */
final class RollSolve {
    /**
     * The work of allocating an offered plan that may be among the best, and of allocating the best again once the
     * algorithm has ended.
     */
    private static final long OFFER_WORK = 4_000_000;

    private static final long FINAL_WORK = 400_000_000;

    /** A shelf of fewer rolls than this gets only its share of the final work. */
    private static final int FULL_SHELF = 100;

    /** An offered plan keeps its lays, so its rolls are annealed at this share of the usual heat. */
    private static final double HEAT = 0.3;

    private final Problem problem;

    private final BestPlans best;
    private final Shelf shelf;
    private final Shelf exactShelf;

    private final Model relaxed;
    private final CutPlan lockedOnly;
    private final CutPlan relaxedLocked;
    final RollBounds bounds;
    final RollContext context;

    RollSolve(Model model, Model exact, CutPlan lockedOnly, BestPlans best) {
        this.lockedOnly = lockedOnly;
        this.best = best;
        problem = model.problem;
        shelf = new Shelf(model);
        exactShelf = model.errors.any() ? new Shelf(exact) : shelf;
        WithoutRolls plain = new WithoutRolls(problem);
        relaxed = new Model(plain.relaxed());
        relaxedLocked =
                Rules.evaluate(relaxed.problem, relaxed.problem.constraints().lockedLays());
        bounds = new RollBounds(exactShelf, plain, new Bounds(relaxed, relaxedLocked), lockedOnly);
        context = new RollContext(shelf, plain, bounds);
    }

    /**
     * The rules that no plan can obey, as far as that is quickly proved: those that the locked lays break, then any
     * without rolls, then the rolls.
     */
    List<Breach> conflicts() {
        List<Breach> found = new ArrayList<>(Conflicts.ofLocked(lockedOnly));
        if (found.isEmpty()) {
            RollRules.brokenByStatedRolls(problem)
                    .forEach(broken -> found.add(broken.after("among the locked lays, ", "locked")));
        }
        if (found.isEmpty()) {
            found.addAll(Conflicts.find(relaxed, bounds.relaxed(), relaxedLocked));
        }
        return found.isEmpty() ? RollConflicts.find(exactShelf, bounds) : found;
    }

    /** A whole plan, in which each ply that has no roll gets the first with room. */
    CutPlan evaluate(List<Lay> lays, Scope scope) {
        problem.checkShape(lays);
        return Rules.evaluate(problem, FloorAllocator.atOnce(shelf.giving(lays), scope.seed, scope));
    }

    /** The same, but with more care for the rolls if the plan might then be among the best. */
    CutPlan allocate(List<Lay> lays, Scope scope) {
        CutPlan quick = evaluate(lays, scope);
        BigDecimal least = quick.cost().subtract(quick.costBreakdown().getOrDefault(CostItem.WASTE, BigDecimal.ZERO));
        List<CutPlan> rivals = best.plans();
        boolean mendable = rivals.isEmpty()
                || quick.violations().stream()
                        .allMatch(broken -> broken.rule() == Rule.ROLLS || broken.rule() == Rule.MAX_MARKERS);
        boolean beaten = rivals.stream()
                .anyMatch(
                        rival -> rival.error() <= quick.error() && rival.cost().compareTo(least) < 0);
        if (!mendable || beaten || scope.shouldStop()) {
            return quick;
        }
        CutPlan careful = annealed(lays, OFFER_WORK, scope);
        return quick.isValid() && (!careful.isValid() || quick.cost().compareTo(careful.cost()) < 0) ? quick : careful;
    }

    private CutPlan annealed(List<Lay> lays, long work, Scope scope) {
        SpreadAnnealing annealing = new SpreadAnnealing(shelf.giving(lays), scope.seed, scope);
        return Rules.evaluate(
                problem,
                annealing
                        .improve(annealing.start(List.of(), true), Long.MAX_VALUE, work, HEAT)
                        .toLays());
    }

    /** Allocates the best plans again at more length, or the closest if none is valid. */
    void polish(Scope scope) {
        List<CutPlan> plans = best.plans().isEmpty() ? best.closest() : best.plans();
        List<Lay> locked = problem.constraints().lockedLays();
        long work = FINAL_WORK
                / Math.max(1, plans.size())
                * Math.min(FULL_SHELF, problem.constraints().fabric().rolls().size())
                / FULL_SHELF;
        for (int i = 0; i < plans.size() && !scope.shouldStop(); i++) {
            Stream<Lay> added = plans.get(i).lays().stream().skip(locked.size()).map(lay -> lay.withRolls(List.of()));
            best.add(annealed(Stream.concat(locked.stream(), added).toList(), work, scope));
        }
    }
}
