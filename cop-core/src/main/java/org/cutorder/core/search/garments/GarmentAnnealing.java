package org.cutorder.core.search.garments;

import java.util.ArrayList;
import java.util.List;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Run;
import org.cutorder.core.search.MarkerMoves;
import org.cutorder.core.search.Search;
import org.cutorder.core.search.Trial;

/**
 * Anneals a plan of a given number of markers by the smallest steps there are: a ply more or less, or one garment
 * moved.
 *
 * <p>Such a step is judged in a few dozen operations, but changes a cell by a marker's whole height. So this suits
 * small batches, whose lays have a few plies of each colour. There, fractional plies say little, and the other searches
 * are weak.
 *
 * <p>A cell that stays over or short gets a price, which pushes the plan out of the hollow that it is stuck in. That
 * finds an exact plan about half again as often as heat alone does.
 */
public final class GarmentAnnealing implements Search {
    /** The largest mean cell, in units, that it suits. */
    private static final double SMALL_CELL = 12;
    /** The temperature, and the price of a unit, in garments of error. */
    private static final double HEAT = 0.25;

    private static final double UNIT = 1.6;
    /** The steps between two changes of the cells' prices. */
    private static final int STAGE = 500;
    /** The share of its price that a cell keeps at each change. */
    private static final double PRICE_KEPT = 0.9;
    /** How far a wrong cell's price then moves. Larger steps keep the plan from settling. */
    private static final double PRICE_STEP = 0.2;

    /** Whether the cells are small, and any marker may be made and spread in any colours. */
    public static boolean applies(Model model) {
        return !model.markers.libraryOnly
                && !model.lays.limitsColors()
                && (double) model.totalNeed <= SMALL_CELL * model.step * model.colors * model.sizes;
    }

    @Override
    public void run(Trial trial) {
        List<Run> runs = new ArrayList<>(trial.start.runs);
        if (runs.isEmpty()) {
            return;
        }
        MarkerMoves.resize(trial, runs, trial.goal.markers());
        GarmentGrid grid = new GarmentGrid(trial.model, runs);
        double best = Double.POSITIVE_INFINITY;
        while (trial.goesOn()) {
            best = stage(trial, grid, best);
            grid.reprice(PRICE_KEPT, PRICE_STEP);
            trial.spend(STAGE * (30L + 2L * trial.model.colors + trial.model.sizes));
        }
    }

    /** Takes a number of steps, offers each plan that is better than the best so far, and returns the new best. */
    private static double stage(Trial trial, GarmentGrid grid, double record) {
        double best = record;
        for (int i = 0; i < STAGE; i++) {
            int first = trial.random.nextInt(grid.outside);
            int second = Math.min(grid.outside, trial.random.nextInt(2 * grid.outside));
            double tolerance = HEAT * trial.model.step * trial.exponential();
            boolean moved = first != second
                    && switch (i % 4) {
                        case 0 -> movePly(trial, grid, first, second, tolerance);
                        case 1 -> movePly(trial, grid, second, first, tolerance);
                        default -> trade(trial, grid, first, second, tolerance);
                    };
            if (moved && (double) grid.error < best && grid.misfit() < best) {
                best = grid.misfit();
                trial.offer(grid.runs());
            }
        }
        return best;
    }

    private static boolean movePly(Trial trial, GarmentGrid grid, int from, int to, double tolerance) {
        int color = trial.random.nextInt(trial.model.colors);
        double price = UNIT * trial.model.step * (from == grid.outside ? 1 : to == grid.outside ? -1 : 0);
        if (!grid.mayMove(from, to, color) || grid.costOfMove(from, to, color) + price > tolerance) {
            return false;
        }
        grid.moveUnits(from, to, color, 1);
        return true;
    }

    /** Trades a garment of the first marker for one of the second. Either may be no garment at all. */
    private static boolean trade(Trial trial, GarmentGrid grid, int first, int second, double tolerance) {
        boolean alone = second == grid.outside;
        int slot = trial.random.nextInt(grid.slots[first].length);
        int other = trial.random.nextInt(alone ? grid.none + 1 : grid.slots[second].length);
        int given = grid.slots[first][slot];
        int taken = alone ? other : grid.slots[second][other];
        if (given == taken
                || grid.costOfPass(first, second, given) + grid.costOfPass(second, first, taken) > tolerance
                || !grid.mayReplace(first, given, taken)
                || !(alone || grid.mayReplace(second, taken, given))) {
            return false;
        }
        grid.replace(first, slot, taken);
        if (!alone) {
            grid.replace(second, other, given);
        }
        return true;
    }
}
