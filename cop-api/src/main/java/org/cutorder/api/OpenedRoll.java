package org.cutorder.api;

import java.math.BigDecimal;

/**
 * What a plan does with a roll that it opens. In a valid plan, the length in plies, the waste and what goes back to
 * stock add up to the roll.
 *
 * @param roll the roll
 * @param inPlies the length of its plies in all lays, end loss included
 * @param left what remains after those and {@link Fabric#rollLoss()}; negative if the plan takes more than there is
 * @param waste the roll loss, and what is left unless that goes back to stock
 * @param backToStock what is left, if it is kept as a remnant; otherwise 0
 */
public record OpenedRoll(Roll roll, BigDecimal inPlies, BigDecimal left, BigDecimal waste, BigDecimal backToStock) {}
