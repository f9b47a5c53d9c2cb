package org.cutorder.core.lattice;

import java.util.Arrays;
import org.cutorder.api.StopSignal;

/**
 * The decoupling model with fractional plies, by the primal simplex method on a dense tableau.
 *
 * <p>For each cell, Σ units·cut + short − extra = need; for each lay, Σ units + spare = room. It minimises short +
 * extra, with a small price on units. Cutting nothing is feasible, so there is no first phase. Any basis is a usable
 * start for the lattice, so stopping early does no harm.
 */
final class PlyRelaxation {
    private static final double UNIT_PRICE = 1e-3;
    private static final double ZERO = 1e-9;
    private static final int MOST_ENTRIES = 400_000;

    private final double[][] tableau;
    private final double[] costs;
    private final int[] basic;
    private final int columns;

    private PlyRelaxation(int[][] cuts, int[][] need, double[] room) {
        int lays = cuts.length;
        int sizes = need[0].length;
        int cells = need.length * sizes;
        int plies = need.length * lays;
        columns = plies + 2 * cells + lays;
        tableau = new double[cells + lays][columns + 1];
        costs = new double[columns + 1];
        basic = new int[cells + lays];
        Arrays.fill(costs, 0, plies, UNIT_PRICE);
        for (int cell = 0; cell < cells; cell++) {
            int c = cell / sizes;
            double[] row = tableau[cell];
            for (int b = 0; b < lays; b++) {
                row[c * lays + b] = cuts[b][cell % sizes];
                costs[c * lays + b] -= cuts[b][cell % sizes];
            }
            basic[cell] = plies + cell;
            row[plies + cell] = 1;
            row[plies + cells + cell] = -1;
            costs[plies + cells + cell] = 2;
            row[columns] = Math.max(0, need[c][cell % sizes]);
        }
        for (int b = 0; b < lays; b++) {
            double[] row = tableau[cells + b];
            for (int c = 0; c < need.length; c++) {
                row[c * lays + b] = 1;
            }
            basic[cells + b] = plies + 2 * cells + b;
            row[basic[cells + b]] = 1;
            row[columns] = Math.max(0, room[b]);
        }
    }

    /**
     * Fractional units by colour and lay. Colours are solved together as far as the tableau stays small, each group
     * with the room that the earlier ones left; if it is too large even for one colour, the answer is all zeros.
     */
    static double[][] solve(int[][] cuts, int[][] need, int maxUnits, StopSignal stop) {
        int lays = cuts.length;
        int sizes = need[0].length;
        double[][] units = new double[need.length][lays];
        int group = need.length;
        while (group > 0
                && ((long) group * sizes + lays) * ((long) group * (lays + 2L * sizes) + lays) > MOST_ENTRIES) {
            group--;
        }
        double[] room = new double[lays];
        Arrays.fill(room, maxUnits);
        for (int first = 0; group > 0 && first < need.length && !stop.shouldStop(); first += group) {
            int[][] part = Arrays.copyOfRange(need, first, Math.min(need.length, first + group));
            PlyRelaxation simplex = new PlyRelaxation(cuts, part, room);
            simplex.optimize(stop);
            for (int row = 0; row < simplex.basic.length; row++) {
                int column = simplex.basic[row];
                if (column < part.length * lays) {
                    double value = Math.max(0, simplex.tableau[row][simplex.columns]);
                    units[first + column / lays][column % lays] = value;
                    room[column % lays] -= value;
                }
            }
        }
        return units;
    }

    private void optimize(StopSignal stop) {
        for (int pivots = 0; pivots < 8 * tableau.length && !stop.shouldStop(); pivots++) {
            int entering = 0;
            for (int j = 1; j < columns; j++) {
                entering = costs[j] < costs[entering] ? j : entering;
            }
            int leaving = costs[entering] < -ZERO ? leavingRow(entering) : -1;
            if (leaving < 0) {
                return;
            }
            pivot(leaving, entering);
        }
    }

    private int leavingRow(int entering) {
        int leaving = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < tableau.length; i++) {
            double entry = tableau[i][entering];
            if (entry > ZERO && tableau[i][columns] / entry < least) {
                least = tableau[i][columns] / entry;
                leaving = i;
            }
        }
        return leaving;
    }

    private void pivot(int leaving, int entering) {
        double[] source = tableau[leaving];
        double scale = 1 / source[entering];
        for (int j = 0; j < source.length; j++) {
            source[j] *= scale;
        }
        for (int i = 0; i <= tableau.length; i++) {
            double[] row = i == tableau.length ? costs : tableau[i];
            double factor = row[entering];
            if (i != leaving && Math.abs(factor) > ZERO) {
                for (int j = 0; j < row.length; j++) {
                    row[j] -= factor * source[j];
                }
            }
        }
        basic[leaving] = entering;
    }
}
