package org.cutorder.io.rolls;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Optional;
import org.cutorder.json.input.Unit;
import org.cutorder.json.input.Units;
import org.jspecify.annotations.Nullable;

/**
 * The caller's choices for a list of rolls.
 *
 * @param fabric the one to read, of a list that has several
 * @param own the name of the job's fabric, which is the one to read if the list has it and no other is named
 * @param lengthUnit to convert lengths to
 * @param widthUnit to convert widths to
 * @param lengthPerWeight the length of a unit of weight, for a list that has only weights
 */
public record RollOptions(
        @Nullable String fabric,
        String own,
        @Nullable Unit lengthUnit,
        @Nullable Unit widthUnit,
        @Nullable BigDecimal lengthPerWeight) {
    /** The fabric to read, of a list that names these. */
    @Nullable
    String wanted(Collection<String> named) {
        return fabric == null && !own.isEmpty() && named.stream().anyMatch(own::equalsIgnoreCase) ? own : fabric;
    }

    /** The units to convert to. */
    public Units units() {
        return new Units(Optional.ofNullable(lengthUnit), Optional.ofNullable(widthUnit));
    }
}
