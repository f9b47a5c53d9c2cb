package org.cutorder.io.rolls;

import java.math.BigDecimal;
import org.cutorder.io.words.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The caller's choices for a list of rolls.
 *
 * @param fabric the one to read, of a list that has several
 * @param lengthUnit to convert lengths to
 * @param widthUnit to convert widths to
 * @param lengthPerWeight the length of a unit of weight, for a list that has only weights
 */
public record RollOptions(
        @Nullable String fabric,
        @Nullable Unit lengthUnit,
        @Nullable Unit widthUnit,
        @Nullable BigDecimal lengthPerWeight) {}
