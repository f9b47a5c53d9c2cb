package org.cutorder.core.solve;

import java.util.List;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Problem;
import org.cutorder.core.bounds.Bounds;
import org.cutorder.core.bounds.Conflicts;
import org.cutorder.core.bounds.FrontBound;
import org.cutorder.core.bounds.WithoutLengths;
import org.cutorder.core.model.Model;
import org.cutorder.core.rolls.Shelf;
import org.cutorder.core.rules.Breach;
import org.cutorder.core.rules.LengthErrors;
import org.cutorder.core.rules.Rules;
import org.cutorder.core.scope.Scope;
import org.jspecify.annotations.Nullable;

/** A problem as the searches take it: its model, its bounds, and any rolls. Thread-safe. */
final class Workbench {
    final Model model;
    final CutPlan lockedOnly;
    final @Nullable RollSolve rolls;

    /** With rolls, those of the relaxation without them. */
    final Bounds bounds;

    /** The model that takes all lengths as exact. Only what is proved of it holds for every valid plan. */
    private final Model exact;

    /** With an estimator, the bench of the problem {@link WithoutLengths}, which alone proves anything. */
    private final @Nullable Workbench lengthless;

    Workbench(Problem problem, LengthErrors errors, BestPlans best) {
        model = new Model(problem, errors);
        exact = errors.any() ? new Model(problem, LengthErrors.NONE) : model;
        lockedOnly = Rules.evaluate(problem, problem.constraints().lockedLays());
        rolls = Shelf.isNeeded(problem) ? new RollSolve(model, exact, lockedOnly, best) : null;
        bounds = rolls == null ? new Bounds(model, lockedOnly) : rolls.bounds.relaxed();
        lengthless = problem.constraints().estimator().isEmpty()
                ? null
                : new Workbench(WithoutLengths.of(problem), LengthErrors.NONE, best);
    }

    List<Breach> conflicts() {
        if (lengthless != null) {
            return lengthless.conflicts();
        }
        return rolls == null ? Conflicts.find(exact, exactBounds(), lockedOnly) : rolls.conflicts();
    }

    /** What is proved of the problem itself. */
    FrontBound proved() {
        if (lengthless != null) {
            return lengthless.proved();
        }
        return rolls == null ? exactBounds() : rolls.bounds;
    }

    private Bounds exactBounds() {
        return model.errors.any() ? new Bounds(exact, lockedOnly) : bounds;
    }

    /**
     * The figures of a whole plan, whose plies get rolls: with care if it may be kept, and otherwise the first with
     * room.
     */
    CutPlan evaluate(List<Lay> lays, boolean careful, Scope scope) {
        return rolls == null
                ? Rules.evaluate(model.problem, lays)
                : careful ? rolls.allocate(lays, scope) : rolls.evaluate(lays, scope);
    }
}
