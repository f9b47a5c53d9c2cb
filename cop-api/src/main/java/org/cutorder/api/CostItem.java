package org.cutorder.api;

/** A part of a plan's cost. Later releases may add parts. */
public enum CostItem {
    /** Lays × the price of a lay. */
    LAYS,
    /** Markers to make × the price of a marker. */
    MARKERS,
    /** Plies × the price of a ply. */
    PLIES,
    /** Each colour's fabric × its price. */
    FABRIC,
    /** Garments over the order × the price of one. */
    OVERCUT,
    /** What the {@link CostModel} charges for the lays. */
    MODEL,
    /** Each colour's waste from opened rolls × its price. */
    WASTE,
    /** Each roll in each lay × the price of a roll change. */
    ROLL_CHANGES
}
