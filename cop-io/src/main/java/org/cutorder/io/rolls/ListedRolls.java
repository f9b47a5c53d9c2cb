package org.cutorder.io.rolls;

import java.util.List;
import org.cutorder.api.Roll;
import org.cutorder.json.input.Units;

/** The rolls of a list, and the units that their figures are now in. */
public record ListedRolls(List<Roll> rolls, Units units) {}
