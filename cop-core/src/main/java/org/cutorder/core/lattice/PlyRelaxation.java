package org.cutorder.core.lattice;

import java.util.Arrays;
import org.cutorder.api.Limits;
import org.cutorder.api.StopSignal;
import org.cutorder.core.linear.Column;
import org.cutorder.core.linear.LinearProgram;
import org.cutorder.core.linear.Simplex;

/**
 * The decoupling model with fractional plies.
 *
 * <p>For each cell, Σ units·cut + short − extra = need; for each lay, Σ units ≤ room. It minimises short + extra, with
 * a small price on units. Any answer is a usable start for the lattice, so stopping early does no harm.
 */
final class PlyRelaxation {
    private static final double UNIT_PRICE = 1e-3;

    /** The inverse of a basis is dense, so a program has at most so many rows. */
    private static final int MOST_ROWS = 400;

    private PlyRelaxation() {}

    /**
     * Fractional units by colour and lay. Colours are solved together as far as the program stays small, each group
     * with the room that the earlier ones left; if it is too large even for one colour, the answer is all zeros.
     */
    static double[][] solve(int[][] cuts, int[][] need, int maxUnits, StopSignal stop) {
        double[][] units = new double[need.length][cuts.length];
        double[] room = new double[cuts.length];
        Arrays.fill(room, maxUnits);
        int group = (MOST_ROWS - cuts.length) / need[0].length;
        for (int first = 0; group > 0 && first < need.length && !stop.shouldStop(); first += group) {
            int end = Math.min(need.length, first + group);
            solve(cuts, Arrays.copyOfRange(need, first, end), room, Arrays.copyOfRange(units, first, end), stop);
        }
        return units;
    }

    private static void solve(int[][] cuts, int[][] need, double[] room, double[][] units, StopSignal stop) {
        LinearProgram program = new LinearProgram();
        int sizes = need[0].length;
        int[] cells = Arrays.stream(need)
                .flatMapToInt(Arrays::stream)
                .map(count -> Math.max(0, count))
                .toArray();
        Arrays.stream(cells).forEach(count -> program.addRow(count, count));
        Arrays.stream(room).forEach(left -> program.addRow(0, left));
        int first = cells.length + room.length;
        for (int c = 0; c < need.length; c++) {
            for (int b = 0; b < cuts.length; b++) {
                Column column = new Column().with(cells.length + b, 1);
                for (int s = 0; s < sizes; s++) {
                    column.with(c * sizes + s, cuts[b][s]);
                }
                program.add(UNIT_PRICE, 0, room[b], column);
            }
        }
        for (int cell = 0; cell < cells.length; cell++) {
            program.add(1, 0, cells[cell], new Column().with(cell, 1));
            program.add(1, 0, Limits.MAX_GARMENTS, new Column().with(cell, -1));
        }
        Simplex simplex = new Simplex(program);
        simplex.solve(stop);
        for (int c = 0; c < need.length; c++) {
            for (int b = 0; b < cuts.length; b++) {
                units[c][b] = Math.max(0, Math.min(room[b], simplex.value(first + c * cuts.length + b)));
                room[b] -= units[c][b];
            }
        }
    }
}
