package org.cutorder.core;

import org.cutorder.api.Algorithm;
import org.cutorder.api.SearchContext;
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

    private final Portfolios search;

    /** The search. */
    public Auto() {
        this(Portfolios.USUAL);
    }

    private Auto(Portfolios search) {
        this.search = search;
    }

    /**
     * This search with a small fraction of its usual work, for a caller that solves many problems. A time limit
     * overrides it.
     *
     * @deprecated it is for cop's own solves of smaller problems. Give a time limit instead.
     */
    @Deprecated
    public Auto brief() {
        return new Auto(new Portfolios(Portfolios.BRIEF_WORK, search.cheapestOnly()));
    }

    /** This search with all its effort on the cheapest plan, for a caller that will take no other. */
    public Auto cheapestOnly() {
        return new Auto(new Portfolios(search.mostWork(), true));
    }

    /** Searches. The context must be the planner's own, not a wrapper of it. */
    @Override
    public void search(SearchContext context) {
        search.search(context);
    }

    @Override
    public String name() {
        return search.name();
    }
}
