package org.cutorder.core.search.markers;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutorder.api.Limits;
import org.cutorder.core.lattice.ColorPlies;
import org.cutorder.core.lattice.FreeEnergy;
import org.cutorder.core.lattice.PlyLattice;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Ratio;
import org.cutorder.core.model.Run;
import org.cutorder.core.search.Trial;

/**
 * Markers whose plies may be fractions, so that a marker can be judged without the luck of rounding.
 *
 * <p>With whole plies, two equally good markers can differ by many garments of error, just because one happens to round
 * well. Here each colour has fractional plies, such as 37.4 and 12.8, and a {@link FreeEnergy} that is low if those plies
 * are cheap, accurate, and have many whole plies close by. {@link #tryMarker} swaps one marker, lets the fractions
 * settle, and keeps the swap if the sum over the colours has not risen too much. {@link #round} turns the present
 * fractions into a real plan and offers it to the trial; it changes neither the markers nor the fractions.
 *
 * <p>{@code points[c]} holds colour c's units on each marker, and then its cut − need of each size. Between calls those
 * deviations agree with the units and with {@code cuts}, {@code cuts} agrees with {@code ratios}, and {@code energies[c]}
 * is the free energy of the point. Each marker keeps its number of lays, so its units of all colours stay within
 * {@code capacity}, give or take the half unit that rounding may add.
 */
final class FractionalPlan {
    private static final int NEWTON_STEPS = 4;

    /** What each colour that is still to settle is hoped to gain, in temperatures. */
    private static final double SMOOTH_HOPE = 0.7;

    /** A rounding goes on while it is on course to end within this much of the record, in weights plus temperatures. */
    private static final double NEAR_RECORD = 3;

    private final Trial trial;
    private final Model model;
    private final int count;
    /** The temperature. */
    private double theta;

    private final double weight;
    private final Ratio[] ratios;
    /** What a unit of each marker cuts of each size. The lattice writes to it. */
    private final int[][] cuts;

    private final double[] capacity;
    private final double[] room;
    private final double[][] points;
    /** The points before the swap that is on trial. */
    private final double[][] kept;

    private final double[] energies;
    private final double[] trialEnergies;
    /** Each colour's prices and limits, and its whole plies while it is rounded. */
    private final ColorPlies[] colors;

    private final int[] order;
    private final FreeEnergy free;
    private final PlyLattice lattice;
    /** The work that the trial has been charged for. */
    private long charged;
    /** The least energy of a rounded plan so far, without its lays and markers. */
    private double record = Double.POSITIVE_INFINITY;

    FractionalPlan(Trial trial, List<Run> runs) {
        this.trial = trial;
        model = trial.model;
        count = runs.size();
        weight = LatticePrices.weight(trial);
        ratios = runs.stream().map(run -> run.ratio).toArray(Ratio[]::new);
        cuts = Arrays.stream(ratios)
                .map(ratio ->
                        Arrays.stream(ratio.counts).map(n -> n * model.step).toArray())
                .toArray(int[][]::new);
        capacity = runs.stream()
                .mapToDouble(run -> (double) Math.max(1, run.lays) * model.maxUnits)
                .toArray();
        room = new double[count];
        points = new double[model.colors][count + model.sizes];
        kept = new double[model.colors][count + model.sizes];
        energies = new double[model.colors];
        trialEnergies = new double[model.colors];
        order = IntStream.range(0, model.colors).toArray();
        colors = new ColorPlies[model.colors];
        free = new FreeEnergy(count, model.sizes);
        lattice = new PlyLattice(cuts, model.sizes, model.colors);
        for (int c = 0; c < model.colors; c++) {
            colors[c] = LatticePrices.color(
                    trial, c, ratios, IntStream.range(0, model.sizes).toArray());
            for (int s = 0; s < model.sizes; s++) {
                points[c][count + s] = -model.need[c][s];
            }
            for (int b = 0; b < count; b++) {
                points[c][b] = runs.get(b).units[c];
                for (int s = 0; s < model.sizes; s++) {
                    points[c][count + s] += points[c][b] * cuts[b][s];
                }
            }
        }
    }

    /** Sets the temperature and the weight of error that the markers are judged by. */
    void judgeBy(double temperature, double errorWeight) {
        theta = temperature;
        free.set(temperature, errorWeight);
        for (int round = 0; round < 3; round++) {
            refresh();
        }
    }

    Ratio ratio(int marker) {
        return ratios[marker];
    }

    /** Moves to another marker if the free energy rises by no more than {@code tolerance}, and says whether it did. */
    boolean tryMarker(int marker, Ratio ratio, double tolerance) {
        Ratio before = ratios[marker];
        for (int s = 0; s < model.sizes; s++) {
            if (ratio.counts[s] != before.counts[s]) {
                lattice.change(marker, s, (ratio.counts[s] - before.counts[s]) * model.step);
            }
        }
        sortByUnitsOn(marker);
        double slack = tolerance;
        int done = 0;
        for (; done < order.length && slack > Double.NEGATIVE_INFINITY; done++) {
            int c = order[done];
            System.arraycopy(points[c], 0, kept[c], 0, kept[c].length);
            for (int s = 0; s < model.sizes; s++) {
                points[c][count + s] += points[c][marker] * (ratio.counts[s] - before.counts[s]) * model.step;
            }
            LatticePrices.price(model, colors[c], c, marker, ratio);
            double limit = energies[c] + slack + SMOOTH_HOPE * theta * Math.min(4, order.length - 1 - done);
            trialEnergies[c] = free.settle(points[c], kept[c], cuts, colors[c].price, roomFor(c), limit, NEWTON_STEPS);
            slack = trialEnergies[c] <= limit ? slack + energies[c] - trialEnergies[c] : Double.NEGATIVE_INFINITY;
        }
        charge();
        if (slack >= 0) {
            lattice.commit();
            ratios[marker] = ratio;
            System.arraycopy(trialEnergies, 0, energies, 0, energies.length);
            refresh();
            return true;
        }
        lattice.rollBack();
        for (int i = 0; i < done; i++) {
            System.arraycopy(kept[order[i]], 0, points[order[i]], 0, kept[order[i]].length);
            LatticePrices.price(model, colors[order[i]], order[i], marker, before);
        }
        if (trial.chance(0.02)) {
            refresh();
        }
        return false;
    }

    /** Lets every colour settle further, in the room that the others now leave. */
    private void refresh() {
        for (int c = 0; c < points.length; c++) {
            energies[c] = free.settle(
                    points[c], points[c], cuts, colors[c].price, roomFor(c), Double.POSITIVE_INFINITY, NEWTON_STEPS);
        }
    }

    private double[] roomFor(int color) {
        for (int b = 0; b < count; b++) {
            double left = capacity[b];
            for (int c = 0; c < points.length; c++) {
                left -= c == color ? 0 : points[c][b];
            }
            room[b] = left > points[color][b] - 0.4 ? left : points[color][b] - 0.4;
        }
        return room;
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

    /** Rounds colour after colour and offers the plan, unless on the way it falls too far behind the record's pace. */
    void round() {
        double allowed = record + NEAR_RECORD * (weight + theta);
        for (int c = 0; c < points.length; c++) {
            allowed -= plyCost(c);
        }
        trial.shuffle(order, order.length);
        int[][] units = new int[count][model.colors];
        double excess = 0;
        double total = 0;
        for (int i = 0; i < order.length; i++) {
            ColorPlies color = roundColor(i, units);
            total += color.energy();
            excess += color.energy() - plyCost(order[i]);
            double left = order.length - 1.0 - i;
            if (excess
                    > allowed * (i + 1) / order.length + (weight + theta) * Math.sqrt(left * (i + 1) / order.length)) {
                lattice.commit();
                return;
            }
        }
        lattice.commit();
        record = Math.min(record, total);
        trial.offer(IntStream.range(0, count)
                .mapToObj(b -> new Run(model, ratios[b], units[b]))
                .toList());
    }

    private ColorPlies roundColor(int turn, int[][] units) {
        int c = order[turn];
        ColorPlies color = colors[c];
        for (int s = 0; s < model.sizes; s++) {
            color.point[count + s] = -model.need[c][s];
        }
        for (int b = 0; b < count; b++) {
            double left = capacity[b];
            for (int i = 0; i < order.length; i++) {
                left -= i < turn ? units[b][order[i]] : i > turn ? Math.max(0, points[order[i]][b] - 2) : 0;
            }
            color.high[b] = (int) Math.max(0, Math.min(Limits.MAX_GARMENTS, left));
            color.point[b] = 0;
            color.set(b, (int) Math.max(0, Math.min(color.high[b], points[c][b] + 0.5)), cuts[b]);
        }
        lattice.roundNear(c, color, points[c]);
        for (int b = 0; b < count; b++) {
            units[b][c] = color.point[b];
        }
        return color;
    }

    private double plyCost(int color) {
        double cost = 0;
        for (int b = 0; b < count; b++) {
            cost += colors[color].price[b] * points[color][b];
        }
        return cost;
    }

    private void charge() {
        long work = lattice.work() + free.steps * (100 + (long) count * model.sizes * (model.sizes + 6) / 2);
        trial.spend(100 + work - charged);
        charged = work;
    }
}
