package org.cutorder.core.search.portfolio;

/** Where {@code auto} starts. */
public final class Portfolios {
    private Portfolios() {}

    /**
     * Searches until the front is proved or the solve stops; without a time limit, for a fixed work of at most
     * {@code mostWork}. Without rolls, {@code cheapestOnly} aims every trial at the cheap end.
     */
    public static void run(PlannerContext context, double mostWork, boolean cheapestOnly) {
        context.rolls()
                .ifPresentOrElse(
                        rolls -> new RollPortfolio(context, rolls, mostWork).run(),
                        () -> new Portfolio(context, mostWork, cheapestOnly).run());
    }
}
