package org.cutorder.core.search.markers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutorder.api.Limits;
import org.cutorder.core.lattice.ColorPlies;
import org.cutorder.core.lattice.PlyLattice;
import org.cutorder.core.model.HouseLimits;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Run;
import org.cutorder.core.rules.Ratio;
import org.cutorder.core.search.Trial;
import org.jspecify.annotations.Nullable;

/**
 * The markers of a {@link MarkerWindow} with their plies, under a trial change that is then kept or undone.
 *
 * <p>One step of {@link MarkerAnnealing} is a change ({@link #setRatio}, {@link #lower}, {@link #raise} or
 * {@link #shake}), then {@link #repair}, then {@link #commit} or {@link #rollBack}.
 *
 * <pre>
 * need (40, 60)    marker (1, 1) × 40, marker (0, 1) × 20    exact, 60 plies
 * setRatio         marker (1, 1) × 40, marker (0, 2) × 20    20 over
 * repair           marker (1, 1) × 40, marker (0, 2) × 10    exact, 50 plies
 * </pre>
 *
 * <p>Colours are repaired one at a time, each in the room that the others leave, and the repair gives up once the
 * colours still to come could not make up for the loss so far. Meanwhile each marker keeps its number of lays, which
 * bounds its plies from above and below. Only {@code lower} and {@code raise} change that number.
 *
 * <p>The kept state is {@code runs}, {@code keptPoints} and {@code energies}. The trial state is {@code ratios},
 * {@code colors} and {@code layChange}; {@code heights} and {@code colorsIn} are sums over {@code colors}. After a
 * commit or a roll-back the two states agree, and no colour is {@code touched}.
 */
final class WindowPlies {
    /** What each colour that is still to be repaired is hoped to gain, in garments. */
    private static final double HOPE = 0.3;

    /** The most units by which a colour may crowd the others out of a lay. */
    private static final int GIVE = 3;

    private final Trial trial;
    private final Model model;
    private final MarkerWindow window;
    private final PlyLattice lattice;
    private final int count;
    private final double weight;

    private final Run[] runs;
    /** The runs that the last repair made, which a commit keeps. */
    private final Run[] nextRuns;

    private final Ratio[] ratios;
    /** By marker: −1, 0 or 1 lays. */
    private final int[] layChange;

    private final int[] heights;
    private final int[] colorsIn;
    private final ColorPlies[] colors;
    private final int[][] keptPoints;
    private final double[] energies;
    /** The colours that the trial change affects. */
    private final boolean[] touched;

    private final int[] order;
    /** The energy of each touched colour after its repair. */
    private final double[] repaired;
    /** The colour that a shake is for, and a change of lays if lays are unmixed. */
    private int focus;

    private boolean shaken;
    /** The lattice's work that the trial has been charged for. */
    private long latticeWork;

    WindowPlies(Trial trial, MarkerWindow window) {
        this.trial = trial;
        this.window = window;
        model = trial.model;
        runs = window.inside.toArray(Run[]::new);
        nextRuns = runs.clone();
        count = runs.length;
        ratios = window.inside.stream().map(run -> run.ratio).toArray(Ratio[]::new);
        weight = LatticePrices.weight(trial);
        int[][] cuts = Arrays.stream(ratios)
                .map(ratio -> window.counts(ratio, model.step))
                .toArray(int[][]::new);
        lattice = new PlyLattice(cuts, window.sizes.length, model.colors);
        layChange = new int[count];
        heights = new int[count];
        colorsIn = new int[count];
        repaired = new double[model.colors];
        colors = IntStream.range(0, model.colors).mapToObj(this::load).toArray(ColorPlies[]::new);
        keptPoints = Arrays.stream(colors).map(color -> color.point.clone()).toArray(int[][]::new);
        energies = Arrays.stream(colors).mapToDouble(color -> color.energy()).toArray();
        touched = new boolean[model.colors];
        order = new int[model.colors];
        reset();
        for (int c = 0; c < colors.length && !trial.stop.shouldStop(); c++) {
            bound(c, 0);
            lattice.prepare(c, colors[c]);
        }
    }

    private ColorPlies load(int c) {
        ColorPlies color = LatticePrices.color(trial, c, ratios, window.sizes);

        color.stock -= model.stock.weight
                * window.outside.stream()
                        .mapToDouble(run -> run.units[c] * model.unitLength(run.ratio))
                        .reduce(0, Double::sum);
        for (int i = 0; i < window.sizes.length; i++) {
            color.point[count + i] = -window.need[c][i];
        }
        for (int b = 0; b < count; b++) {
            color.set(b, runs[b].units[c], window.counts(ratios[b], model.step));
        }
        return color;
    }

    int markers() {
        return count;
    }

    Ratio ratio(int marker) {
        return ratios[marker];
    }

    boolean isIdle(int marker) {
        return runs[marker].total == 0;
    }

    void setRatio(int marker, Ratio ratio) {
        for (int i = 0; i < window.sizes.length; i++) {
            int delta = (ratio.counts[window.sizes[i]] - ratios[marker].counts[window.sizes[i]]) * model.step;
            if (delta != 0) {
                lattice.change(marker, i, delta);
                for (int c = 0; c < colors.length; c++) {
                    colors[c].point[count + i] += delta * colors[c].point[marker];
                    touched[c] |= colors[c].point[marker] > 0;
                }
            }
        }
        ratios[marker] = ratio;
        for (int c = 0; c < colors.length; c++) {
            LatticePrices.price(model, colors[c], c, marker, ratio);
        }
    }

    /** Takes a lay from a marker, and returns what that saves. */
    double lower(int marker) {
        layChange[marker] = -1;
        for (int tries = 0; tries < 4 * model.colors && runs[marker].units[focus] == 0; tries++) {
            focus = trial.random.nextInt(model.colors);
        }
        return model.prices.perLay + (runs[marker].lays == 1 && !ratios[marker].exists ? model.prices.perMarker : 0);
    }

    /** Lets a marker have one more lay, and returns what that saves: a negative amount. */
    double raise(int marker) {
        layChange[marker] = 1;
        for (int c = 0; c < colors.length; c++) {
            touched[c] |= !model.lays.isUnmixed() || c == focus;
        }
        return -model.prices.perLay - (isIdle(marker) && !ratios[marker].exists ? model.prices.perMarker : 0);
    }

    /** Looks for one colour's plies somewhere else. */
    void shake() {
        touched[focus] = true;
        shaken = true;
    }

    /**
     * Repairs the plies and returns the plan's runs, or null as soon as it is unlikely to be within {@code tolerance}.
     */
    @Nullable
    List<Run> repair(double tolerance) {
        int waiting = 0;
        for (int c = 0; c < colors.length; c++) {
            if (touched[c]) {
                order[waiting++] = c;
            }
        }
        trial.shuffle(order, waiting);
        double slack = tolerance;
        int give = trial.chance(0.5) ? trial.random.nextInt(GIVE + 1) : 0;
        for (int i = 0; i < waiting && slack > Double.NEGATIVE_INFINITY; i++) {
            slack = repair(order[i], slack, HOPE * weight * Math.min(6, colors.length - 1 - i), give);
        }
        int first = trial.random.nextInt(colors.length);
        for (int i = 0; i < colors.length && slack > Double.NEGATIVE_INFINITY; i++) {
            int c = (first + i) % colors.length;
            bound(c, 0);
            if (!colors[c].isInside()) {
                slack += touched[c] ? repaired[c] - energies[c] : 0;
                touched[c] = true;
                slack = repair(c, slack, HOPE * weight, 0);
            }
        }
        trial.spend(100 + 3L * count * colors.length + lattice.work() - latticeWork);
        latticeWork = lattice.work();
        return slack == Double.NEGATIVE_INFINITY ? null : plan();
    }

    /** Repairs one colour and returns the slack that is left, or −∞ if even {@code hope} would not make up for it. */
    private double repair(int c, double slack, double hope, int give) {
        ColorPlies color = colors[c];
        bound(c, give);
        tally(color, -1);

        double limit = energies[c] + slack + hope;
        if (!lattice.repair(c, color, limit, shaken ? 1 + 3 * trial.random.nextDouble() : 1)) {
            return Double.NEGATIVE_INFINITY;
        }
        tally(color, 1);
        repaired[c] = color.energy();
        return repaired[c] > limit ? Double.NEGATIVE_INFINITY : slack + energies[c] - repaired[c];
    }

    private void tally(ColorPlies color, int sign) {
        for (int b = 0; b < count; b++) {
            heights[b] += sign * color.point[b];
            colorsIn[b] += color.point[b] > 0 ? sign : 0;
        }
    }

    /**
     * Sets a colour's limits to the room that the others leave, plus up to {@code give} units that they must then
     * yield.
     */
    private void bound(int c, int give) {
        ColorPlies color = colors[c];
        for (int b = 0; b < count; b++) {
            int others = heights[b] - color.point[b];
            int lays = runs[b].lays + layChange[b];
            if (model.lays.isUnmixed()) {
                others = 0;
                lays = model.lays.fewestFor(runs[b].units[c]) + (c == focus ? layChange[b] : 0);
            } else if (color.point[b] == 0 && colorsIn[b] >= (long) lays * model.lays.places()) {
                lays = 0;
            }
            HouseLimits house = model.houseLimits(ratios[b]);
            long room = (house == null ? model.lays.highest(lays) : (long) lays * house.top)
                    - others
                    + (lays > 0 ? Math.min(give, others) : 0);
            color.high[b] = (int) Math.max(0, Math.min(Limits.MAX_GARMENTS, room));
            color.low[b] = !model.lays.hasMinimum()
                    ? 0
                    : (int) Math.max(0, Math.min(color.high[b], model.lays.lowest(lays) - others));
            if (house != null) {
                int marker = b;
                long most = house.most(c, lays, other -> colors[other].point[marker]);
                color.noneOrBetween(b, house.least(c), most, color.point[b], trial.random);
            }
        }
    }

    private List<Run> plan() {
        List<Run> all = new ArrayList<>(window.outside.size() + count);
        all.addAll(window.outside);
        for (int b = 0; b < count; b++) {
            int[] units = new int[colors.length];
            for (int c = 0; c < units.length; c++) {
                units[c] = colors[c].point[b];
            }
            boolean same = ratios[b].equals(runs[b].ratio) && Arrays.equals(units, runs[b].units);
            nextRuns[b] = same ? runs[b] : new Run(model, ratios[b], units);
            all.add(nextRuns[b]);
        }
        return all;
    }

    void commit() {
        lattice.commit();
        System.arraycopy(nextRuns, 0, runs, 0, count);
        for (int c = 0; c < colors.length; c++) {
            System.arraycopy(colors[c].point, 0, keptPoints[c], 0, keptPoints[c].length);
            energies[c] = colors[c].energy();
        }
        reset();
    }

    void rollBack() {
        lattice.rollBack();
        for (int c = 0; c < colors.length; c++) {
            if (touched[c]) {
                System.arraycopy(keptPoints[c], 0, colors[c].point, 0, keptPoints[c].length);
            }
        }
        for (int b = 0; b < count; b++) {
            for (int c = 0; c < colors.length && !ratios[b].equals(runs[b].ratio); c++) {
                LatticePrices.price(model, colors[c], c, b, runs[b].ratio);
            }
            ratios[b] = runs[b].ratio;
        }
        reset();
    }

    private void reset() {
        for (int b = 0; b < count; b++) {
            heights[b] = runs[b].total;
            colorsIn[b] = runs[b].colors;
            layChange[b] = 0;
        }
        Arrays.fill(touched, false);
        shaken = false;
        focus = trial.random.nextInt(model.colors);
    }
}
