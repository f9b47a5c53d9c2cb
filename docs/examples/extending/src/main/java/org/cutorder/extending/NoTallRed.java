package org.cutorder.extending;

import org.cutorder.api.HouseRule;

/** Red slips, so a lay that has any is at most 30 plies high. */
public final class NoTallRed implements HouseRule {
    @Override
    public String name() {
        return "noTallRed";
    }

    @Override
    public double lay(Counts ratio, Counts plies) {
        return plies.of("Red") > 0 ? Math.max(0, plies.total() - 30) : 0;
    }
}
