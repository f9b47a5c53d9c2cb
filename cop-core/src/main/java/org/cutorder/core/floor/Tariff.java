package org.cutorder.core.floor;

import org.cutorder.core.rolls.ColorRolls;

/**
 * What one colour's rolls are charged.
 *
 * @param price of a tick of waste; a nominal one where fabric has none, so that waste is still avoided
 * @param change of mounting a roll
 * @param remedy of making up for plies that a shade could not give, or for a leftover, by planning again
 * @param usual the waste and the changes that a tick of a whole roll brings with it
 */
record Tariff(double price, double change, double remedy, double usual) {
    /** Where fabric has no price, a roll change is worth this share of the longest ply. */
    private static final double NOMINAL_CHANGE = 0.02;

    /** A roll usually wastes this share of the longest ply. */
    private static final double USUAL_WASTE = 0.08;

    static Tariff of(Scenarios scenarios, double longestPly) {
        ColorRolls rolls = scenarios.rolls;
        double price = rolls.price > 0 ? rolls.price : 1 / longestPly;
        double change = rolls.price > 0 ? rolls.perChange : NOMINAL_CHANGE;
        return new Tariff(
                price,
                change,
                (rolls.price > 0 ? scenarios.model.prices.perLay : 0) + change + price * longestPly / 2,
                (price * (rolls.loss + USUAL_WASTE * longestPly) + 2 * change) / scenarios.meanRoom);
    }
}
