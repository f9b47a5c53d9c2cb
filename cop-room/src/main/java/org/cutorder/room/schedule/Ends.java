package org.cutorder.room.schedule;

import java.util.Arrays;

/**
 * Estimates what the roll ends will cost, for lays that were drafted without rolls. Not thread-safe.
 *
 * <p>A roll is used up by mixing plies of different lengths. If all markers of a pile just fill the table, up to half a
 * ply of each roll is lost. That falls quickly once the lengths of a roll's plies can add up to differ by a ply. The
 * constants are fitted to the piles of planned rooms.
 */
final class Ends {
    private static final double ALIKE = 0.5;
    private static final double FALL = 8;
    private static final double VARIED = 0.08;
    private static final double SLOW_FALL = 3;

    /** By pile: its plies, the sum of their lengths and of their squares, its price and its mean roll. */
    private final double[] plies;

    private final double[] lengths;
    private final double[] squares;
    private final double[] prices;
    private final double[] rolls;

    Ends(int piles) {
        plies = new double[piles];
        lengths = new double[piles];
        squares = new double[piles];
        prices = new double[piles];
        rolls = new double[piles];
    }

    void clear() {
        Arrays.fill(plies, 0);
        Arrays.fill(lengths, 0);
        Arrays.fill(squares, 0);
    }

    void add(Work work) {
        Bench bench = work.bench;
        for (int c = 0; c < work.plies.length && work.rolls.length == 0; c++) {
            int pile = bench.exactPiles[c];
            if (pile >= 0) {
                plies[pile] += work.plies[c];
                lengths[pile] += work.plies[c] * work.ratio.length;
                squares[pile] += work.plies[c] * work.ratio.length * work.ratio.length;
                prices[pile] = bench.model.prices.perLength[c];
                rolls[pile] = bench.meanRoll;
            }
        }
    }

    double cost() {
        double cost = 0;
        for (int p = 0; p < plies.length; p++) {
            if (lengths[p] > rolls[p]) {
                double mean = lengths[p] / plies[p];
                double variety = Math.sqrt(Math.max(0, squares[p] / plies[p] - mean * mean)) * rolls[p] / (mean * mean);
                double end = mean * (ALIKE * StrictMath.exp(-FALL * variety) + VARIED / (1 + SLOW_FALL * variety));
                cost += prices[p] * end * (lengths[p] / rolls[p] - 1);
            }
        }
        return cost;
    }
}
