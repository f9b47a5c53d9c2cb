package org.cutorder.api;

import org.cutorder.api.internal.DataRule;

/** The most that a lay's plies times its marker's garments may be. */
@SuppressWarnings("exports")
public record MaxPiecesPerLay(Integer value) implements DataRule {
    /** Checks the value. */
    public MaxPiecesPerLay {
        Field.of(Rule.MAX_PIECES_PER_LAY).atLeast(1, value);
    }

    @Override
    public Rule rule() {
        return Rule.MAX_PIECES_PER_LAY;
    }

    @Override
    public double lay(Counts ratio, Counts plies) {
        return Math.max(0, (double) plies.total() * ratio.total() - value);
    }
}
