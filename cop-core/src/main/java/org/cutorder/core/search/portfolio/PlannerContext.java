package org.cutorder.core.search.portfolio;

import java.util.List;
import java.util.Optional;
import org.cutorder.api.Algorithm;
import org.cutorder.api.Lay;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.api.SearchContext;
import org.cutorder.core.bounds.Bounds;
import org.cutorder.core.bounds.RollBounds;
import org.cutorder.core.model.Model;
import org.cutorder.core.rolls.Shelf;
import org.cutorder.core.rolls.WithoutRolls;
import org.cutorder.core.scope.Scope;

/** What the planner's own context tells {@code auto} beyond the public interface. */
public interface PlannerContext extends SearchContext {
    /** The flattened problem. */
    Model model();

    /** The problem's lower bounds. */
    Bounds bounds();

    /**
     * What else there is to know if the problem has rolls, or markers of several widths or groups. {@link #bounds} are
     * then those of its relaxation.
     */
    Optional<RollContext> rolls();

    /** The time, work and threads that this search may use. */
    Scope scope();

    /** Whether only the cheapest plan will be taken. */
    boolean cheapestOnly();

    /** The new lays of a plan to begin from; none if there is no such plan. */
    List<Lay> startingLays();

    /** Evaluates a whole plan, with its locked lays and its rolls, and keeps it if it is among the best. */
    void keep(List<Lay> lays);

    /** Solves another problem in a share of the scope, with the caller's decoupler. */
    PlanningResult solve(Problem other, Algorithm algorithm, Scope share);

    /** Ends the solve, since the plans offered are proved to be the whole front, or that there is none. */
    void declareComplete();

    /** What there is to know of the rolls. Thread-safe. */
    record RollContext(Shelf shelf, WithoutRolls plain, RollBounds bounds) {}
}
