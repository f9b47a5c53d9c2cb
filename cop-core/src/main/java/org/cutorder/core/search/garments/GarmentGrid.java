package org.cutorder.core.search.garments;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Run;
import org.cutorder.core.rules.MarkerRules;

/**
 * A plan as two tables of whole numbers, garments by marker and size and units by marker and colour, whose error is
 * kept up to date.
 *
 * <p>A step is a few calls that add and remove garments or units, and the opposite calls undo it. {@code deviation}
 * always agrees with the tables, and so do each marker's {@code garments}, {@code used}, {@code length} and
 * {@code height}. A marker may break its rules in the middle of a step: see {@link #isLegal}.
 */
final class GarmentGrid {
    final int[][] counts;
    final int[][] units;
    final int[] garments;
    final int[] height;
    /** Each marker's garments as a list of sizes, so that one can be drawn at random. */
    final int[][] slots;
    /** The sum over the cells of |deviation|. */
    long error;
    /** The lays that each marker may fill. */
    private final int[] lays;

    private final Model model;
    private final int[] used;
    private final double[] length;
    /** Cut − need at {@code size * colors + color}. */
    private final int[] deviation;

    private final int colors;

    GarmentGrid(Model model, List<Run> runs) {
        this.model = model;
        colors = model.colors;
        int count = runs.size();
        counts = new int[count][model.sizes];
        units = new int[count][colors];
        garments = new int[count];
        height = new int[count];
        used = new int[count];
        length = new double[count];
        slots = new int[count]
                [runs.stream().mapToInt(run -> run.ratio.garments).reduce(model.markers.capacity, Math::max) + 2];
        deviation = new int[colors * model.sizes];
        lays = runs.stream().mapToInt(run -> Math.max(1, run.lays)).toArray();
        for (int cell = 0; cell < deviation.length; cell++) {

            shift(cell, -model.need[cell % colors][cell / colors]);
        }
        for (int b = 0; b < count; b++) {
            for (int s : runs.get(b).ratio.support) {
                for (int n = 0; n < runs.get(b).ratio.counts[s]; n++) {
                    addGarment(b, s);
                }
            }
            for (int c = 0; c < colors; c++) {
                addUnits(b, c, runs.get(b).units[c]);
            }
        }
    }

    private void shift(int cell, int by) {
        int before = deviation[cell];
        int after = before + by;
        deviation[cell] = after;
        error += Math.abs(after) - Math.abs(before);
    }

    void addGarment(int marker, int size) {
        slots[marker][garments[marker]++] = size;
        used[marker] += counts[marker][size]++ == 0 ? 1 : 0;
        length[marker] += model.markers.sizeLength[size];
        for (int c = 0; c < colors; c++) {
            shift(size * colors + c, units[marker][c] * model.step);
        }
    }

    /** Takes out the garment in this slot, and returns its size. */
    int removeGarment(int marker, int slot) {
        int size = slots[marker][slot];
        slots[marker][slot] = slots[marker][--garments[marker]];
        counts[marker][size]--;
        used[marker] -= counts[marker][size] == 0 ? 1 : 0;
        length[marker] -= model.markers.sizeLength[size];
        for (int c = 0; c < colors; c++) {
            shift(size * colors + c, -units[marker][c] * model.step);
        }
        return size;
    }

    void addUnits(int marker, int color, int change) {
        units[marker][color] += change;
        height[marker] += change;
        for (int i = 0; i < garments[marker] && change != 0; i++) {
            shift(slots[marker][i] * colors + color, change * model.step);
        }
    }

    boolean isLegal(int marker, int size) {
        MarkerRules rules = model.markers;
        return garments[marker] >= rules.minGarments
                && garments[marker] <= rules.maxGarments
                && used[marker] <= rules.maxSizes
                && length[marker] <= rules.maxLength
                && (size < 0 || counts[marker][size] <= rules.maxPerSize);
    }

    List<Run> runs() {
        return IntStream.range(0, counts.length)
                .mapToObj(b -> new Run(model, model.markers.ratio(counts[b].clone()), units[b].clone()))
                .toList();
    }

    int markers() {
        return counts.length;
    }
    /** Whether a change in a marker's units keeps its height within its lays, or brings it nearer. */
    boolean allows(int marker, int color, int change) {
        return change == 0
                || (change > 0
                        ? height[marker] < model.lays.highest(lays[marker])
                        : units[marker][color] > 0 && height[marker] > model.lays.lowest(lays[marker]));
    }
    /** The error, and again what of it is outside the allowances. Fewer units break a tie. */
    double misfit() {
        double misfit = (double) error + 1e-3 * Arrays.stream(height).sum();
        for (int cell = 0; cell < deviation.length && error > 0; cell++) {
            misfit += (double) model.cut.outside(cell % colors, cell / colors, deviation[cell]);
        }
        return misfit;
    }
}
