package org.cutorder.core.solve;

import java.util.List;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Problem;
import org.cutorder.core.bounds.Bounds;
import org.cutorder.core.bounds.Conflicts;
import org.cutorder.core.bounds.FrontBound;
import org.cutorder.core.model.Model;
import org.cutorder.core.rolls.Shelf;
import org.cutorder.core.rules.Breach;
import org.cutorder.core.rules.Rules;
import org.cutorder.core.scope.Scope;
import org.jspecify.annotations.Nullable;

/** A problem as the searches take it: its model, its bounds, and any rolls. Thread-safe. */
final class Workbench {
    final Model model;
    final CutPlan lockedOnly;
    final @Nullable RollSolve rolls;

    /** With rolls, those of the relaxation without them. */
    volatile Bounds bounds;

    Workbench(Problem problem, BestPlans best) {
        model = new Model(problem);
        lockedOnly = Rules.evaluate(problem, problem.constraints().lockedLays());
        rolls = Shelf.isNeeded(problem) ? new RollSolve(model, lockedOnly, best) : null;
        bounds = rolls == null ? new Bounds(model, lockedOnly) : rolls.bounds().relaxed();
    }

    List<Breach> conflicts() {
        return rolls == null ? Conflicts.find(model, bounds, lockedOnly) : rolls.conflicts();
    }

    /** What is proved of the problem itself. */
    FrontBound proved() {
        return rolls == null ? bounds : rolls.bounds();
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
