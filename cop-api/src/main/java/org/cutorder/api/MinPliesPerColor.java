package org.cutorder.api;

import org.cutorder.api.internal.DataRule;

/** The fewest plies of each colour that a lay has at all. */
@SuppressWarnings("exports")
public record MinPliesPerColor(Integer value) implements DataRule {
    /** Checks the value. */
    public MinPliesPerColor {
        Field.of(Rule.MIN_PLIES_PER_COLOR).atLeast(1, value);
    }

    @Override
    public Rule rule() {
        return Rule.MIN_PLIES_PER_COLOR;
    }

    @Override
    public double lay(Counts ratio, Counts plies) {
        // A very low colour is nearer to being gone than to being high enough.
        return plies.names().stream()
                .mapToInt(plies::of)
                .map(own -> Math.min(own, Math.max(0, value - own)))
                .sum();
    }
}
