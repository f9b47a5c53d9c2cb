package org.cutorder.core.search.portfolio;

import org.cutorder.core.search.Search;

/** A search with its record. */
final class Arm {
    /** How much of the record of success is kept from one trial to the next. */
    private static final double MEMORY = 0.95;

    /** What a search's goals must tell it. */
    enum Goals {
        /** Only a limit on the lays. */
        OPEN,

        /** The same, and mostly from the most accurate plan. */
        OPEN_AND_ACCURATE,
        /** How many lays and markers to use. */
        SHAPED,

        /** The same, and mostly a marker fewer than the start has. */
        FEWER
    }

    final Search search;
    final double share;

    /** Its trials are so many times as long as the usual. */
    final int length;

    final Goals goals;

    /** The recent share of its trials that bettered the front. */
    double success = 0.5;

    Arm(Search search, double share, int length, Goals goals) {
        this.search = search;
        this.share = share;
        this.length = length;
        this.goals = goals;
    }

    void record(boolean bettered) {
        success = MEMORY * success + (bettered ? 1 - MEMORY : 0);
    }
}
