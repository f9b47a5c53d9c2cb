package org.cutorder.core;

import org.cutorder.api.Algorithm;
import org.cutorder.api.SearchContext;
import org.cutorder.core.search.portfolio.PlannerContext;
import org.cutorder.core.search.portfolio.Portfolios;

/**
 * The default search. It builds a plan at once, solves tiny problems exactly, and then shares its time between the
 * local searches that suit the problem. It needs no tuning.
 *
 * <p>With a time limit it uses all of it, unless it proves its plans optimal. Without one it does a fixed amount of
 * work, so that one seed gives one result. A decoupler that the caller names is asked for the plies of the best markers
 * and their neighbours throughout the search.
 */
public final class Auto implements Algorithm {
    private static final double BRIEF_WORK = 1e8;

    private final double mostWork;

    /** The search. */
    public Auto() {
        this(Double.POSITIVE_INFINITY);
    }

    /**
     * The same search with a small fraction of the work, for a caller that solves many small problems. Without a time
     * limit it takes a tenth of a second or so.
     */
    public static Auto brief() {
        return new Auto(BRIEF_WORK);
    }

    Auto(double mostWork) {
        this.mostWork = mostWork;
    }

    /** Searches. The context must be the planner's own, not a wrapper of it. */
    @Override
    public void search(SearchContext context) {
        if (!(context instanceof PlannerContext own)) {
            throw new IllegalArgumentException("auto needs the planner's own context, not a "
                    + context.getClass().getName());
        }
        Portfolios.run(own, mostWork);
    }

    @Override
    public String name() {
        return "auto";
    }
}
