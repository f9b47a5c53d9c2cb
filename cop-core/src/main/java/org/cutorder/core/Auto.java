package org.cutorder.core;

import org.cutorder.api.Algorithm;
import org.cutorder.api.SearchContext;
import org.cutorder.core.search.portfolio.Portfolios;

/**
 * The default search. It builds a plan at once, solves tiny problems exactly, and then shares its time between the
 * local searches that suit the problem. It needs no tuning.
 *
 * <p>With a time limit it uses all of it, unless it proves its plans optimal. Without one it does a fixed amount of
 * work, so that one seed gives one result. It asks no decoupler.
 */
public final class Auto implements Algorithm {

    /** The search. */
    public Auto() {
        // Its search has no settings.
    }

    /** Searches. The context must be the planner's own, not a wrapper of it. */
    @Override
    public void search(SearchContext context) {
        Portfolios.USUAL.search(context);
    }

    @Override
    public String name() {
        return Portfolios.USUAL.name();
    }
}
