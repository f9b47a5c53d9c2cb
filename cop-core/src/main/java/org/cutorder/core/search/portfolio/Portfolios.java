package org.cutorder.core.search.portfolio;

import java.util.function.Predicate;
import org.cutorder.api.Algorithm;
import org.cutorder.api.SearchContext;

/**
 * The {@code auto} search. It goes on until the front is proved or its scope stops it.
 *
 * @param mostWork without a time limit, it does a fixed work of at most so much
 * @param cheapestOnly whether every trial aims at the cheap end of the front
 * @param uses by the name of its class, whether a search that suits the problem takes part
 */
public record Portfolios(double mostWork, boolean cheapestOnly, Predicate<String> uses) implements Algorithm {
    public static final Portfolios USUAL = new Portfolios(Double.POSITIVE_INFINITY, false);

    /**
     * The work of a brief search. The planner's own side searches do no more, so that they never outlast the caller's.
     */
    public static final double BRIEF_WORK = 1e8;

    /** With every search. */
    public Portfolios(double mostWork, boolean cheapestOnly) {
        this(mostWork, cheapestOnly, any -> true);
    }

    @Override
    public void search(SearchContext context) {
        if (!(context instanceof PlannerContext own)) {
            throw new IllegalArgumentException("auto needs the planner's own context, not a "
                    + context.getClass().getName());
        }
        own.scope().spend(1);
        double work = own.scope().isTimed() ? USUAL.mostWork : mostWork;
        boolean cheapest = cheapestOnly || own.cheapestOnly();
        own.rolls()
                .ifPresentOrElse(
                        rolls -> new RollPortfolio(own, rolls, work, cheapest, new Portfolios(work, cheapest, uses))
                                .run(),
                        () -> new Portfolio(own, work, cheapest, uses).run());
    }

    @Override
    public String name() {
        return "auto";
    }
}
