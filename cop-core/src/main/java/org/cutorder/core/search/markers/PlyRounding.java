package org.cutorder.core.search.markers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutorder.api.Limits;
import org.cutorder.core.lattice.ColorPlies;
import org.cutorder.core.lattice.PlyLattice;
import org.cutorder.core.linear.Vectors;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.HouseLimits;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Run;
import org.cutorder.core.rules.Ratio;
import org.cutorder.core.search.Trial;

/**
 * Turns a {@link FractionalPlan} into whole plies, one colour after another. It keeps its lattices from one call to the
 * next.
 */
final class PlyRounding {
    /** A rounding goes on while it is on course to end within this much of the record, in weights plus temperatures. */
    private static final double NEAR_RECORD = 3;

    private final Trial trial;
    private final Model model;
    private final FractionalPlan plan;
    private final int count;
    private final MarkerWindow window;
    private final double spread;
    /** The markers that the lattice is for, and what a unit of each cuts. The lattice keeps the cuts up to date. */
    private final Ratio[] ratios;

    private final int[][] cuts;
    private final PlyLattice lattice;
    private final ColorPlies[] colors;
    private final int[] order;
    private final double[] centre;
    private long charged;
    /** The least energy of a rounded plan so far, without its lays and markers. */
    private double record = Double.POSITIVE_INFINITY;

    PlyRounding(Trial trial, MarkerWindow window, FractionalPlan plan, double temperature) {
        this.window = window;
        this.trial = trial;
        this.plan = plan;
        model = trial.model;
        ratios = plan.ratios.clone();
        count = ratios.length;
        spread = weight(trial) + temperature;
        cuts = Arrays.stream(ratios)
                .map(ratio -> window.counts(ratio, model.step))
                .toArray(int[][]::new);
        lattice = new PlyLattice(cuts, window.sizes.length, model.colors);
        order = IntStream.range(0, model.colors).toArray();
        colors = Arrays.stream(order)
                .mapToObj(c -> color(trial, c, ratios, window.sizes))
                .toArray(ColorPlies[]::new);
        centre = new double[count + window.sizes.length];
    }

    /**
     * What the lattice takes a garment of error to weigh. Overcut is half of error plus half of the whole cut, less a
     * constant.
     */
    static double weight(Trial trial) {
        return trial.garmentWeight() + trial.model.prices.perOvercut / 2;
    }

    /** Sets what a unit of a marker costs a colour, and takes of its stock. */
    private static void price(Model model, ColorPlies color, int c, int marker, Ratio ratio) {
        color.price[marker] = model.unitCost(ratio, c) + model.prices.perOvercut / 2 * model.step * ratio.garments;
        color.fabric[marker] = model.unitLength(ratio) * model.stock.weight;
    }

    /** A colour with its prices on these markers and its allowances for these sizes, and no plies yet. */
    static ColorPlies color(Trial trial, int c, Ratio[] ratios, int[] sizes) {
        Model model = trial.model;
        ColorPlies color = new ColorPlies(
                ratios.length,
                sizes.length,
                weight(trial),
                model.cut.hasAllowances || model.stock.limits(c) ? trial.goal.penalty() : 0);
        for (int i = 0; i < sizes.length; i++) {
            color.low[ratios.length + i] = -model.cut.under(c, sizes[i]);
            color.high[ratios.length + i] = model.cut.over(c, sizes[i]);
        }
        color.stock = model.stock.left(c) * model.stock.weight;
        for (int b = 0; b < ratios.length; b++) {
            price(model, color, c, b, ratios[b]);
        }
        return color;
    }

    /** Rounds the plan as it is now and offers it, unless on the way it falls too far behind the record's pace. */
    void round() {
        followMarkers();
        double allowed = record + NEAR_RECORD * spread;
        for (int c = 0; c < colors.length; c++) {
            allowed -= Vectors.dot(colors[c].price, plan.points[c]);
        }
        trial.shuffle(order, order.length);
        int[][] units = new int[count][model.colors];
        double excess = 0;
        double total = 0;
        boolean onCourse = true;
        for (int i = 0; i < order.length && onCourse; i++) {
            double energy = roundColor(i, units).energy();
            total += energy;
            excess += energy - Vectors.dot(colors[order[i]].price, plan.points[order[i]]);
            double left = order.length - 1.0 - i;
            onCourse = excess <= allowed * (i + 1) / order.length + spread * Math.sqrt(left * (i + 1) / order.length);
        }

        trial.spend(lattice.work() - charged);
        charged = lattice.work();
        if (onCourse) {
            List<Run> runs = new ArrayList<>(window.outside);
            for (int b = 0; b < count; b++) {
                runs.add(new Run(model, ratios[b], units[b]));
            }
            Draft draft = trial.offer(runs);
            record = draft.lays <= trial.goal.maxLays() ? Math.min(record, total) : record;
        }
    }

    private void followMarkers() {
        for (int b = 0; b < count; b++) {
            if (!plan.ratios[b].equals(ratios[b])) {
                ratios[b] = plan.ratios[b];
                lattice.change(b, window.counts(ratios[b], model.step));
                for (int c = 0; c < colors.length; c++) {
                    price(model, colors[c], c, b, ratios[b]);
                }
            }
        }
    }

    /** A colour has the room that the rounded colours leave, and what the fractional ones can give up. */
    private ColorPlies roundColor(int turn, int[][] units) {
        int c = order[turn];
        ColorPlies color = colors[c];
        for (int s = 0; s < window.sizes.length; s++) {
            color.point[count + s] = -window.need[c][s];
            centre[count + s] = -window.need[c][s];
        }
        for (int b = 0; b < count; b++) {
            double taken = 0;
            double hoped = 0;
            for (int i = 0; i < order.length; i++) {
                taken += i < turn ? units[b][order[i]] : i > turn ? Math.max(0, plan.points[order[i]][b] - 2) : 0;
                hoped += i < turn ? units[b][order[i]] : i > turn ? plan.points[order[i]][b] + 2 : 0;
            }
            color.high[b] = !window.open[c]
                    ? 0
                    : (int) Math.max(0, Math.min(Limits.MAX_GARMENTS, plan.allotment.most(c, b, taken)));
            color.low[b] = (int) Math.min(color.high[b], plan.allotment.least(c, b, hoped));
            color.point[b] = 0;
            centre[b] = plan.points[c][b];
            HouseLimits house = plan.allotment.house[b];
            if (house != null) {
                int marker = b;
                long most = house.most(c, plan.allotment.lays[b], other -> units[marker][other]);
                color.noneOrBetween(b, house.least(c), most, centre[b], trial.random);
            }
            color.set(b, (int) Math.max(color.low[b], Math.min(color.high[b], centre[b] + 0.5)), cuts[b]);
            for (int s = 0; s < window.sizes.length; s++) {
                centre[count + s] += centre[b] * cuts[b][s];
            }
        }
        lattice.roundNear(c, color, centre);
        for (int b = 0; b < count; b++) {
            units[b][c] = color.point[b];
        }
        return color;
    }
}
