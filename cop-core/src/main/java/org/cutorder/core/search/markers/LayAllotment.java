package org.cutorder.core.search.markers;

import java.util.Arrays;
import org.cutorder.core.model.HouseLimits;
import org.cutorder.core.model.Model;
import org.cutorder.core.search.Trial;
import org.jspecify.annotations.Nullable;

/**
 * How a fixed number of lays is shared between markers, and the limits that this puts on their units.
 *
 * <p>Where a lay may hold only so many colours, a marker has that many <em>places</em> for each of its lays. A colour
 * can fill one lay's height for each place that it has. With unmixed lays, a place is a lay.
 */
final class LayAllotment {
    /** By marker. */
    final int[] lays;
    /** By colour and marker; only used if {@link #placed}. */
    final int[][] places;

    final boolean placed;

    /** By marker, if house rules judge lays. They follow the markers, and are no part of what is shared. */
    final @Nullable HouseLimits[] house;

    private final Model model;

    LayAllotment(Model model, int markers) {
        this.model = model;
        lays = new int[markers];
        house = new HouseLimits[markers];
        places = new int[model.colors][markers];
        placed = model.lays.limitsColors();
    }

    void copyFrom(LayAllotment other) {
        System.arraycopy(other.lays, 0, lays, 0, lays.length);
        for (int c = 0; c < places.length && placed; c++) {
            System.arraycopy(other.places[c], 0, places[c], 0, lays.length);
        }
    }

    /**
     * Gives each lay, and then each place, to whoever has most units without one. The units are by colour and marker.
     */
    void share(int total, double[][] units) {
        Arrays.stream(places).forEach(row -> Arrays.fill(row, 0));
        Arrays.fill(lays, 0);
        for (int given = 0; given < total; given++) {
            int neediest = given < lays.length ? given : 0;
            for (int b = 1; b < lays.length && given >= lays.length; b++) {
                neediest = want(b, units) > want(neediest, units) ? b : neediest;
            }
            lays[neediest]++;
            if (model.lays.isUnmixed()) {
                places[neediestColor(neediest, units)][neediest]++;
            }
        }
        for (int b = 0; b < lays.length && placed && !model.lays.isUnmixed(); b++) {
            for (int k = 0; k < model.lays.places * lays[b]; k++) {
                places[neediestColor(b, units)][b]++;
            }
        }
    }

    /** The units of a marker that its lays cannot hold. */
    private double want(int marker, double[][] units) {
        if (model.lays.isUnmixed()) {
            return unplaced(neediestColor(marker, units), marker, units);
        }
        double height = 0;
        int pieces = 0;
        for (double[] row : units) {
            height += row[marker];
            pieces += row[marker] > 0.9 ? (int) Math.ceil(row[marker] / model.lays.highest) : 0;
        }
        double overflow = height - (double) lays[marker] * top(marker);
        HouseLimits limits = house[marker];
        for (int c = 0; c < units.length && limits != null; c++) {
            overflow = Math.max(overflow, units[c][marker] - (double) lays[marker] * limits.most(c));
        }
        return Math.max(overflow, pieces > (long) lays[marker] * model.lays.places ? height / pieces / 4 : overflow);
    }

    private int neediestColor(int marker, double[][] units) {
        int best = 0;
        for (int c = 1; c < units.length; c++) {
            best = unplaced(c, marker, units) > unplaced(best, marker, units) ? c : best;
        }
        return best;
    }

    private double unplaced(int color, int marker, double[][] units) {
        return units[color][marker] - (double) places[color][marker] * model.lays.highest;
    }

    /** The most units of a colour on a marker, beside so many of other colours. */
    double most(int color, int marker, double others) {
        double own = placed ? (double) places[color][marker] * model.lays.highest : Double.POSITIVE_INFINITY;
        double left = (double) lays[marker] * top(marker) - others;
        HouseLimits limits = house[marker];
        own = limits == null ? own : Math.min(own, (double) lays[marker] * limits.most(color));
        return model.lays.isUnmixed() && placed ? own : own < left ? own : left;
    }

    /** The height of a marker's highest lay. */
    int top(int marker) {
        HouseLimits limits = house[marker];
        return limits == null ? model.lays.highest : limits.top;
    }

    /** The fewest. */
    double least(int color, int marker, double others) {
        if (!model.lays.hasMinimum() || (placed && places[color][marker] == 0)) {
            return 0;
        }
        double least = model.lays.isUnmixed() && placed
                ? (double) places[color][marker] * model.lays.lowest
                : (double) lays[marker] * model.lays.lowest - others;
        return least > 0 ? least : 0;
    }

    /** Makes a small random change, marks the colours whose own limits it moves, and says whether it found one. */
    boolean change(Trial trial, boolean[] affected) {
        int from = trial.random.nextInt(lays.length);
        int to = trial.random.nextInt(lays.length);
        Arrays.fill(affected, !placed);
        if (!placed) {
            return from != to && moveLay(from, to);
        }
        int color = holder(from, trial);
        int other = trial.chance(model.lays.isUnmixed() ? 0.8 : 0) ? color : trial.random.nextInt(model.colors);
        if (!model.lays.isUnmixed() && from != to && trial.chance(0.6)) {
            other = holder(to, trial);
            if (color != other) {
                movePlace(color, from, color, to, affected);
                movePlace(other, to, other, from, affected);
            }
            return color != other;
        }
        if (from == to || (!model.lays.isUnmixed() && trial.chance(0.7))) {
            if (color != other) {
                movePlace(color, from, other, from, affected);
            }
            return color != other;
        }
        if (!moveLay(from, to)) {
            return false;
        }
        movePlace(color, from, other, to, affected);
        for (int k = 1; k < model.lays.places; k++) {
            int next = holder(from, trial);
            movePlace(next, from, next, to, affected);
        }
        if (!model.lays.isUnmixed()) {
            Arrays.fill(affected, true);
        }
        return true;
    }

    private boolean moveLay(int from, int to) {
        if (lays[from] == 1) {
            return false;
        }
        lays[from]--;
        lays[to]++;
        return true;
    }

    private void movePlace(int color, int from, int otherColor, int to, boolean[] affected) {
        places[color][from]--;
        places[otherColor][to]++;
        affected[color] = true;
        affected[otherColor] = true;
    }

    /** A colour that has a place on the marker. */
    private int holder(int marker, Trial trial) {
        int color = trial.random.nextInt(model.colors);
        while (places[color][marker] == 0) {
            color = trial.random.nextInt(model.colors);
        }
        return color;
    }
}
