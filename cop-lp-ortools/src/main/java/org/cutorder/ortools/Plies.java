package org.cutorder.ortools;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cutorder.api.Constraints;
import org.cutorder.api.FabricLayerPlan;
import org.cutorder.api.Limits;
import org.cutorder.api.Problem;
import org.cutorder.api.SizeCombination;

/** The plies being chosen for some markers, in units of the ply multiple, with the limits that they must keep. */
final class Plies {
    /** A garment outside its allowance counts as this many more of error. */
    static final int OUTSIDE = 20;
    /**
     * Native solvers heed an interrupt late on models with more coefficients than this, so colours are then solved in
     * groups.
     */
    private static final int MOST_COEFFICIENTS = 6_000;

    final Problem problem;
    final int lays;
    final int sizes;
    final int colors;
    final int step;
    final int minUnits;
    final int maxUnits;
    final int maxColors;
    /** What a unit of each lay cuts of each size. */
    final int[][] cuts;
    /** By colour and lay. */
    final int[][] units;

    Plies(Problem problem, SizeCombination markers) {
        problem.checkShape(markers);
        this.problem = problem;
        Constraints rules = problem.constraints();
        lays = markers.layCount();
        sizes = problem.sizeCount();
        colors = problem.colorCount();
        step = rules.plyMultiple().orElse(1);
        minUnits = (rules.minPlies().orElse(1) + step - 1) / step;
        maxUnits = Math.min(Limits.MAX_GARMENTS, rules.maxPlies().orElse(Limits.MAX_GARMENTS)) / step;
        maxColors = rules.maxColorsPerLay().orElse(colors);
        cuts = markers.toArray();
        for (int[] cut : cuts) {
            Arrays.setAll(cut, s -> cut[s] * step);
        }
        units = new int[colors][lays];
    }

    /** The colours that are solved together: all of them, unless the model would be large. */
    List<int[]> colorGroups() {
        long perColor = 1
                + Arrays.stream(cuts)
                        .flatMapToInt(Arrays::stream)
                        .filter(cut -> cut > 0)
                        .count();
        int size = (int) Math.max(1, MOST_COEFFICIENTS / perColor);
        return IntStream.iterate(0, first -> first < colors, first -> first + size)
                .mapToObj(first ->
                        IntStream.range(first, Math.min(colors, first + size)).toArray())
                .toList();
    }

    int height(int lay) {
        int height = 0;
        for (int[] row : units) {
            height += row[lay];
        }
        return height;
    }

    int colorsIn(int lay) {
        int count = 0;
        for (int[] row : units) {
            count += row[lay] > 0 ? 1 : 0;
        }
        return count;
    }

    /** The most units that a colour may have in a lay, beside the others. */
    int room(int color, int lay) {
        boolean admitted = units[color][lay] > 0 || colorsIn(lay) < maxColors;
        return admitted ? maxUnits - height(lay) + units[color][lay] : 0;
    }

    /** Cut − need of each size of a colour. */
    int[] deviation(int color) {
        int[] deviation = new int[sizes];
        for (int s = 0; s < sizes; s++) {
            long cut = -problem.remaining(color, s);
            for (int b = 0; b < lays; b++) {
                cut += (long) units[color][b] * cuts[b][s];
            }
            deviation[s] = (int) Math.min(Integer.MAX_VALUE / 2, cut);
        }
        return deviation;
    }

    /** The error of a cell, with the surcharge for what is outside its allowance. */
    long charge(int color, int size, int deviation) {
        long allowed = deviation > 0 ? problem.allowedOvercut(color, size) : problem.allowedUndercut(color, size);
        long garments = Math.abs((long) deviation);
        return garments + OUTSIDE * Math.max(0, garments - allowed);
    }

    /** Rounds fractional units, the largest of each lay first, as far as the lay has room. */
    void round(int[] group, double[][] fractional) {
        for (int b = 0; b < lays; b++) {
            int lay = b;
            IntStream.range(0, group.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> -fractional[i][lay]))
                    .forEachOrdered(i -> units[group[i]][lay] =
                            (int) Math.max(0, Math.min(room(group[i], lay), Math.round(fractional[i][lay]))));
        }
    }

    void takeIfBetter(int[] group, double[][] whole) {
        int[][] before = Arrays.stream(group).mapToObj(c -> units[c]).toArray(int[][]::new);
        double scoreBefore = score();
        for (int i = 0; i < group.length; i++) {
            units[group[i]] = Arrays.stream(whole[i])
                    .mapToInt(value -> (int) Math.round(value))
                    .toArray();
        }
        boolean legal = IntStream.range(0, lays)
                .allMatch(b ->
                        height(b) == 0 || (height(b) >= minUnits && height(b) <= maxUnits && colorsIn(b) <= maxColors));
        if (!legal || score() > scoreBefore) {
            for (int i = 0; i < group.length; i++) {
                units[group[i]] = before[i];
            }
        }
    }

    /**
     * The price of a unit in garments of error: so low that all the units of any sensible plan cost less than one
     * garment.
     */
    double unitPrice() {
        return 1.0 / (1 + Math.min((double) lays * maxUnits, problem.order().total() + (double) lays * minUnits));
    }

    private double score() {
        double score = 0;
        for (int c = 0; c < colors; c++) {
            int[] deviation = deviation(c);
            for (int s = 0; s < sizes; s++) {
                score += (double) charge(c, s, deviation[s]);
            }
            score += unitPrice() * Arrays.stream(units[c]).sum();
        }
        return score;
    }

    /** The plan, without any lay that is still under the minimum. */
    FabricLayerPlan toPlan() {
        int[][] plies = new int[lays][colors];
        for (int b = 0; b < lays; b++) {
            boolean kept = height(b) >= minUnits;
            for (int c = 0; c < colors && kept; c++) {
                plies[b][c] = units[c][b] * step;
            }
        }
        return FabricLayerPlan.of(plies);
    }
}
