package org.cutorder.core.search.portfolio;

import java.util.List;
import java.util.Optional;
import org.cutorder.api.Lay;
import org.cutorder.api.SearchContext;
import org.cutorder.core.bounds.Bounds;
import org.cutorder.core.model.Model;

/** What the planner's own context tells {@code auto} beyond the public interface. */
public interface PlannerContext extends SearchContext {
    /** The flattened problem. */
    Model model();

    /** The problem's lower bounds. */
    Bounds bounds();

    /** Replaces the bounds by tighter ones. */
    void tighten(Bounds tighter);

    /**
     * What else there is to know if the problem has rolls, or markers of several widths or groups. {@link #bounds} are
     * then those of its relaxation.
     */
    Optional<RollContext> rolls();

    /** The most threads that may work at once. */
    int threads();

    /** Whether the caller chose the decoupler, and so expects it to be used. */
    boolean decouplerNamed();

    /** The new lays of the caller's starting plan; none if there is no such plan. */
    List<Lay> startingLays();

    /**
     * Spends a moment on how the rules could be loosened, if most of the time limit has passed and that is still to do.
     */
    void seekRemediesIfLate();

    /** Ends the solve, since the plans offered are proved to be the whole front, or that there is none. */
    void declareComplete();
}
