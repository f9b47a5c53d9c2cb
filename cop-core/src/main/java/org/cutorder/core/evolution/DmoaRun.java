package org.cutorder.core.evolution;

import org.cutorder.api.Algorithm;
import org.cutorder.api.SearchContext;

/** DMOA with some parameters. */
public record DmoaRun(Schedule schedule, DmoaOperators breeding) implements Algorithm {
    public static final DmoaRun PAPER = new DmoaRun(Schedule.PAPER, DmoaOperators.PAPER);

    @Override
    public void search(SearchContext context) {
        Evolution.run(context, schedule, new MarkerEncoding(context), breeding.mating(schedule.generations()));
    }

    @Override
    public String name() {
        return "dmoa";
    }
}
