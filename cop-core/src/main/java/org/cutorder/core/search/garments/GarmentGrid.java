package org.cutorder.core.search.garments;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Run;

/**
 * A plan as two tables of whole numbers, garments by marker and size and units by marker and colour, whose error is
 * kept up to date.
 *
 * <p>Most steps are turned down, so each is judged before it is made. A step is between two markers, or of one marker
 * alone if the other is {@link #outside}: a marker that has no units, and so gives and takes garments for nothing. Each
 * marker has a slot for each garment that it might hold, and an empty slot holds the size {@link #none}.
 */
final class GarmentGrid {
    final int outside;
    final int none;

    /** By marker, the size in each of its slots. */
    final int[][] slots;

    /** The sum over the cells of |deviation|. */
    long error;

    private final Model model;
    private final int[][] counts;
    private final int[][] units;
    private final int[] height;

    /** The lays that each marker may fill. */
    private final int[] lays;

    /** By size and colour, cut − need. */
    private final int[][] deviation;

    /** By size and colour, the price of cutting one more. It is above 0 where a cell has lately been over. */
    private final double[][] price;

    GarmentGrid(Model model, List<Run> runs) {
        this.model = model;
        outside = runs.size();
        none = model.sizes;
        int width = runs.stream()
                .mapToInt(run -> run.ratio.garments)
                .reduce(Math.min(model.markers.capacity, 2 * model.sizes), Math::max);
        slots = new int[outside][width];
        counts = new int[outside + 1][none + 1];
        units = new int[outside + 1][model.colors];
        height = new int[outside + 1];
        lays = runs.stream().mapToInt(run -> Math.max(1, run.lays)).toArray();
        deviation = new int[none][model.colors];
        price = new double[none][model.colors];
        for (int s = 0; s < none; s++) {
            for (int c = 0; c < model.colors; c++) {
                shift(s, c, -model.need[c][s]);
            }
        }
        for (int b = 0; b < outside; b++) {
            int[] ratio = runs.get(b).ratio.counts;
            System.arraycopy(ratio, 0, counts[b], 0, none);
            Arrays.fill(slots[b], none);
            int[] garments = IntStream.range(0, none)
                    .flatMap(s -> IntStream.range(0, ratio[s]).map(any -> s))
                    .toArray();
            System.arraycopy(garments, 0, slots[b], 0, garments.length);
            for (int c = 0; c < model.colors; c++) {
                moveUnits(outside, b, c, runs.get(b).units[c]);
            }
        }
    }

    private void shift(int size, int color, int by) {
        error += Math.abs(deviation[size][color] + by) - Math.abs(deviation[size][color]);
        deviation[size][color] += by;
    }

    /** Keeps a share of each cell's price, and raises it by a step if the cell is over, or lowers it if short. */
    void reprice(double kept, double step) {
        for (int s = 0; s < none; s++) {
            for (int c = 0; c < model.colors; c++) {
                price[s][c] = kept * price[s][c] + step * Integer.signum(deviation[s][c]);
            }
        }
    }

    /** What cutting so many more of a cell adds to the error, and what they cost at its price. */
    private double costOfShift(int size, int color, int by) {
        return Math.abs(deviation[size][color] + by) - Math.abs(deviation[size][color]) + price[size][color] * by;
    }

    /** Whether a unit may move, which keeps both markers' heights within their lays, or brings them nearer. */
    boolean mayMove(int from, int to, int color) {
        return (from == outside || (units[from][color] > 0 && height[from] > model.lays.lowest(lays[from])))
                && (to == outside || height[to] < model.lays.highest(lays[to]));
    }

    /** What it would cost if a unit of a colour moved. */
    double costOfMove(int from, int to, int color) {
        double growth = 0;
        for (int s = 0; s < none; s++) {
            growth += costOfShift(s, color, model.step * (counts[to][s] - counts[from][s]));
        }
        return growth;
    }

    void moveUnits(int from, int to, int color, int count) {
        for (int s = 0; s < none; s++) {
            shift(s, color, count * model.step * (counts[to][s] - counts[from][s]));
        }
        addUnits(from, color, -count);
        addUnits(to, color, count);
    }

    private void addUnits(int marker, int color, int count) {
        if (marker != outside) {
            units[marker][color] += count;
            height[marker] += count;
        }
    }

    /** What it would cost if a garment of a size went from one marker to another. */
    double costOfPass(int from, int to, int size) {
        double growth = 0;
        for (int c = 0; size != none && c < model.colors; c++) {
            growth += costOfShift(size, c, model.step * (units[to][c] - units[from][c]));
        }
        return growth;
    }

    /** Whether a marker obeys its rules with one size in the place of another. */
    boolean mayReplace(int marker, int given, int taken) {
        int[] next = new int[none];
        for (int s = 0; s < none; s++) {
            next[s] = counts[marker][s] + (s == taken ? 1 : 0) - (s == given ? 1 : 0);
        }
        return model.markers.ratio(next).legal;
    }

    void replace(int marker, int slot, int taken) {
        add(marker, slots[marker][slot], -1);
        add(marker, taken, 1);
        slots[marker][slot] = taken;
    }

    private void add(int marker, int size, int count) {
        counts[marker][size] += count;
        for (int c = 0; size != none && c < model.colors; c++) {
            shift(size, c, count * model.step * units[marker][c]);
        }
    }

    List<Run> runs() {
        return IntStream.range(0, outside)
                .mapToObj(b -> new Run(model, model.markers.ratio(Arrays.copyOf(counts[b], none)), units[b].clone()))
                .toList();
    }

    /** The error, and again what of it is outside the allowances. Fewer units break a tie. */
    double misfit() {
        double misfit = (double) error + 1e-3 * Arrays.stream(height).sum();
        for (int s = 0; s < none && error > 0; s++) {
            for (int c = 0; c < model.colors; c++) {
                misfit += (double) model.cut.outside(c, s, deviation[s][c]);
            }
        }
        return misfit;
    }
}
