package org.cutorder.room.shelf;

import java.math.BigDecimal;
import org.cutorder.api.Roll;
import org.cutorder.room.RollId;
import org.jspecify.annotations.Nullable;

/**
 * A roll of the room, as the reports of all jobs leave it.
 *
 * @param index its place among all the room's
 * @param roll as its ticket states it
 * @param left what plies can still take, so without the roll loss
 * @param end whether a job that has ended left it
 */
public record Piece(int index, Pile pile, Roll roll, BigDecimal left, boolean opened, boolean measured, boolean end) {
    public String material() {
        return pile.material();
    }

    /** What the room knows it by. */
    public RollId id() {
        return new RollId(material(), roll.id());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Piece that && index == that.index;
    }

    @Override
    public int hashCode() {
        return index;
    }
}
