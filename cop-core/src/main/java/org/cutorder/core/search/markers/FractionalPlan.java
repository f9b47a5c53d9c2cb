package org.cutorder.core.search.markers;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.core.lattice.FreeEnergy;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Run;
import org.cutorder.core.rules.Counts;
import org.cutorder.core.rules.Ratio;
import org.cutorder.core.search.Trial;

/**
 * Markers whose plies may be fractions, so that a marker can be judged without the luck of rounding.
 *
 * <p>With whole plies, two equally good markers can differ by many garments of error, just because one happens to round
 * well. Here each colour has fractional plies, such as 37.4 and 12.8, and a {@link FreeEnergy} that is low if those
 * plies are cheap, accurate, and have many whole plies close by. {@link #tryMarkers} and {@link #tryAllotment} make a
 * change, let the fractions settle, and keep it if the sum over the colours has not risen too much.
 *
 * <p>{@code points[c]} holds colour c's units on each marker, and then how far its cut of each size is from the aim, in
 * garments a unit. Between calls those deviations agree with the units and with {@code counts}, {@code counts} agrees
 * with {@code ratios}, and {@code energies[c]} is the free energy of the point. At first a marker may take any number
 * of units. After {@link #confine} they stay within the limits of the {@link LayAllotment}, give or take the half unit
 * that rounding may add.
 */
final class FractionalPlan {
    private static final int NEWTON_STEPS = 4;
    /** A cell's aim is at most this share of the way to the middle of its allowance. */
    private static final double INSET = 0.75;
    /** A cell with so much room around its aim is judged as strictly as usual, and one with less more strictly. */
    private static final double USUAL_ROOM = 2;
    /** What each colour that is still to settle is hoped to gain, in temperatures. */
    private static final double HOPE = 0.7;
    /** A colour's limits never cut into its own units by more than this, so the others are crowded out gradually. */
    private static final double GIVE = 0.4;

    final Ratio[] ratios;
    final LayAllotment allotment;
    final double[][] points;

    private final Trial trial;
    private final Model model;
    private final int count;
    private final MarkerWindow window;
    private final LayAllotment keptAllotment;
    private final boolean[] affected;
    private final int sizes;
    private final int[][] counts;
    /** By colour and marker: the price of a unit, without the fabric that its garments would take in any marker. */
    private final double[][] prices;
    /** By colour and size: what a garment off the aim counts for. It is less where the aim has room on both sides. */
    private final double[][] strictness;

    private final double[] energies;
    private final FreeEnergy free;
    /**
     * Scratch space: the points before the change that is on trial, their energies after it, and one colour's limits.
     */
    private final double[][] kept;

    private final double[] trialEnergies;
    private final double[] floor;
    private final double[] room;
    private final int[] order;
    private double theta = 1;
    boolean confined;
    private long charged;

    /** The plan of these runs, whose cut aims so many garments a cell over the need where a cell may not be short. */
    FractionalPlan(Trial trial, MarkerWindow window, double margin) {
        this.window = window;
        List<Run> runs = window.inside;
        sizes = window.sizes.length;
        this.trial = trial;
        model = trial.model;
        count = runs.size();
        ratios = runs.stream().map(run -> run.ratio).toArray(Ratio[]::new);
        allotment = new LayAllotment(model, count);
        keptAllotment = new LayAllotment(model, count);
        affected = new boolean[model.colors];
        counts = new int[count][];
        prices = new double[model.colors][count];
        points = new double[model.colors][count + sizes];
        kept = new double[model.colors][count + sizes];
        energies = new double[model.colors];
        strictness = new double[model.colors][sizes];
        trialEnergies = new double[model.colors];
        floor = new double[count];
        room = new double[count];
        order = IntStream.range(0, model.colors).toArray();
        free = new FreeEnergy(count, sizes);
        for (int b = 0; b < count; b++) {
            setRatio(b, ratios[b]);
        }
        for (int c = 0; c < model.colors; c++) {
            for (int s = 0; s < sizes; s++) {
                points[c][count + s] = -aim(c, s, margin);
            }
            for (int b = 0; b < count; b++) {
                setUnits(c, b, runs.get(b).units[c]);
            }
        }
    }

    /** In garments a unit, since a cut is a multiple of the step. */
    private double aim(int c, int i, double margin) {
        int s = window.sizes[i];
        int outside = (model.need[c][s] - window.need[c][i]) / model.step;
        int lowest = Counts.ceilDiv(model.cut.leastCut(c, s, model.cut.allowedError), model.step);
        int highest = model.cut.mostCut(c, s, model.cut.allowedError) / model.step;
        double inset = Math.min(margin, (highest - lowest) / 2.0 * INSET);
        strictness[c][i] = (1 + Math.min(margin, USUAL_ROOM)) / (1 + inset);
        return Math.max(lowest + inset, Math.min(highest - inset, (double)
                        Math.round((double) model.need[c][s] / model.step)))
                - outside;
    }

    private void setUnits(int c, int marker, double units) {
        for (int s = 0; s < sizes; s++) {
            points[c][count + s] += (units - points[c][marker]) * counts[marker][s];
        }
        points[c][marker] = units;
    }

    private void setRatio(int marker, Ratio ratio) {
        ratios[marker] = ratio;
        allotment.house[marker] = model.houseLimits(ratio);
        counts[marker] = sizes == ratio.counts.length ? ratio.counts : window.counts(ratio, 1);
        double plain = 0;
        for (int s : ratio.support) {
            plain += ratio.counts[s] * model.markers.sizeLength[s];
        }
        for (int c = 0; c < model.colors; c++) {
            prices[c][marker] = model.unitCost(ratio, c) - model.prices.perLength[c] * model.step * plain;
        }
    }

    /** Sets the temperature and the weight of error that the markers are judged by. */
    void judgeBy(double temperature, double errorWeight) {
        theta = temperature;
        free.set(temperature, errorWeight);
        refresh();
        refresh();
    }

    /** The mean error of a cell, in garments a unit. */
    double misfit() {
        double sum = Stream.of(points)
                .flatMapToDouble(point -> Arrays.stream(point, count, point.length))
                .reduce(0, (all, off) -> all + Math.abs(off));
        return sum / (points.length * sizes);
    }

    double height(int marker) {
        double height = 0;
        for (double[] point : points) {
            height += point[marker];
        }
        return height;
    }

    /** Shares so many lays out between the markers as their units ask, and holds them to those. */
    void confine(int total) {
        allotment.share(total, points);
        confined = true;
        Arrays.fill(affected, true);
        for (int b = 0; b < count; b++) {
            squeeze(b);
        }
        refresh();
        refresh();
    }

    /** Scales the units on a marker until they are within their limits, and marks the colours that this moves. */
    private void squeeze(int marker) {
        for (int c = 0; c < points.length && allotment.placed; c++) {
            double most = (double) allotment.places[c][marker] * model.lays.highest;
            double least = model.lays.isUnmixed() ? allotment.least(c, marker, 0) : 0;
            double units = points[c][marker];
            if (units > most + GIVE || units < least - GIVE || (most == 0 && units != 0)) {
                setUnits(c, marker, most == 0 ? 0 : units > most ? most - 1 : least);
            }
        }
        double height = height(marker) + model.colors * GIVE;
        double lays = allotment.lays[marker];
        double wanted = Math.min(
                lays * allotment.top(marker) + model.colors * GIVE, Math.max(height, lays * model.lays.lowest));
        for (int c = 0; c < points.length && wanted != height && (!model.lays.isUnmixed() || !allotment.placed); c++) {
            if (window.open[c] && (!allotment.placed || allotment.places[c][marker] > 0)) {
                setUnits(c, marker, Math.max(-GIVE, (points[c][marker] + GIVE) * wanted / height - GIVE));
                affected[c] = true;
            }
        }
    }

    /**
     * Moves a lay or a colour's place in one, if the free energy rises by no more than {@code tolerance}, and says
     * whether it did.
     */
    boolean tryAllotment(double tolerance) {
        keptAllotment.copyFrom(allotment);
        trial.spend(100L + 4L * count * points.length);
        if (!allotment.change(trial, affected)) {
            return false;
        }
        for (int c = 0; c < points.length; c++) {
            System.arraycopy(points[c], 0, kept[c], 0, kept[c].length);
        }
        for (int b = 0; b < count; b++) {
            squeeze(b);
        }
        double slack = tolerance;
        for (int c = 0; c < points.length; c++) {
            trialEnergies[c] =
                    affected[c] ? settle(c, points[c], Double.POSITIVE_INFINITY, 2 * NEWTON_STEPS) : energies[c];
            slack += energies[c] - trialEnergies[c];
        }
        charge();
        if (slack >= 0) {
            System.arraycopy(trialEnergies, 0, energies, 0, energies.length);
            return true;
        }
        allotment.copyFrom(keptAllotment);
        for (int c = 0; c < points.length; c++) {
            System.arraycopy(kept[c], 0, points[c], 0, kept[c].length);
        }
        return false;
    }

    /**
     * Moves to two other markers (or one, if it is named twice) if the free energy rises by no more than
     * {@code tolerance}, and says whether it did.
     */
    boolean tryMarkers(int marker, Ratio ratio, int other, Ratio otherRatio, double tolerance) {
        Ratio otherBefore = ratios[other];
        int[] otherOld = counts[other];
        Ratio before = ratios[marker];
        int[] old = counts[marker];
        if (other != marker) {
            setRatio(other, otherRatio);
        }
        setRatio(marker, ratio);
        sortByUnitsOn(marker);
        double slack = tolerance;
        int done = 0;
        for (; done < order.length && slack > Double.NEGATIVE_INFINITY; done++) {
            int c = order[done];
            System.arraycopy(points[c], 0, kept[c], 0, kept[c].length);
            for (int s = 0; s < sizes; s++) {
                points[c][count + s] += points[c][marker] * (counts[marker][s] - old[s]);
            }
            for (int s = 0; s < sizes && other != marker; s++) {
                points[c][count + s] += points[c][other] * (counts[other][s] - otherOld[s]);
            }
            if (confined && allotment.placed && allotment.places[c][marker] + allotment.places[c][other] == 0) {
                continue;
            }
            double limit = energies[c] + slack + HOPE * theta * Math.min(4, order.length - 1 - done);
            trialEnergies[c] = settle(c, kept[c], limit, NEWTON_STEPS);
            slack = trialEnergies[c] <= limit ? slack + energies[c] - trialEnergies[c] : Double.NEGATIVE_INFINITY;
        }
        charge();
        if (slack >= 0) {
            refresh();
            return true;
        }
        setRatio(marker, before);
        if (other != marker) {
            setRatio(other, otherBefore);
        }
        for (int i = 0; i < done; i++) {
            System.arraycopy(kept[order[i]], 0, points[order[i]], 0, kept[order[i]].length);
        }
        if (trial.chance(0.02)) {
            refresh();
        }
        return false;
    }

    /** Lets every colour settle further, in the room that the others now leave. */
    private void refresh() {
        for (int c = 0; c < points.length; c++) {
            energies[c] = settle(c, points[c], Double.POSITIVE_INFINITY, NEWTON_STEPS);
        }
        charge();
    }

    private double settle(int c, double[] before, double limit, int steps) {
        for (int b = 0; b < count; b++) {
            double own = points[c][b];
            double others = height(b) - own;
            double most = confined ? allotment.most(c, b, others) : (double) model.totalNeed;
            double least = confined ? allotment.least(c, b, others) : 0;
            room[b] = most > own - GIVE ? most : own - GIVE;
            floor[b] = least < own + GIVE ? least : own + GIVE;
            room[b] = room[b] > floor[b] ? room[b] : floor[b];
            if (!window.open[c] || (confined && allotment.placed && allotment.places[c][b] == 0)) {
                room[b] = FreeEnergy.SHUT;
            }
        }
        return free.settle(points[c], before, counts, prices[c], strictness[c], floor, room, limit, steps);
    }

    private void sortByUnitsOn(int marker) {
        for (int i = 1; i < order.length; i++) {
            int color = order[i];
            int at = i;
            for (; at > 0 && points[order[at - 1]][marker] < points[color][marker]; at--) {
                order[at] = order[at - 1];
            }
            order[at] = color;
        }
    }

    private void charge() {
        trial.spend(100 + (free.steps - charged) * (100 + (long) count * sizes * (sizes + 6) / 2));
        charged = free.steps;
    }
}
