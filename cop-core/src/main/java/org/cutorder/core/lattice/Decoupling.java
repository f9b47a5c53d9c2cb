package org.cutorder.core.lattice;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cutorder.api.Decoupler;
import org.cutorder.api.DecouplingContext;
import org.cutorder.api.FabricLayerPlan;
import org.cutorder.api.Problem;
import org.cutorder.api.SizeCombination;
import org.cutorder.api.StopSignal;
import org.cutorder.core.model.Model;
import org.cutorder.core.rules.Counts;
import org.jspecify.annotations.Nullable;

/**
 * One run of the lattice decoupler: starts from earlier or fractional plies, then repairs colour after colour within
 * the room that the others leave, from several nearby starting points.
 */
public final class Decoupling {
    /** The decoupler of a solve that names none. */
    public static final Decoupler DEFAULT = new Decoupler() {
        @Override
        public FabricLayerPlan decouple(Problem problem, SizeCombination markers) {
            return decouple(problem, markers, DecouplingContext.none());
        }

        @Override
        public FabricLayerPlan decouple(Problem problem, SizeCombination markers, DecouplingContext context) {
            problem.checkShape(markers);
            return solve(new Model(problem), markers, context);
        }

        @Override
        public String name() {
            return "lattice";
        }
    };

    /** A garment of error outweighs this many plies, which makes the two objectives lexicographic in effect. */
    private static final double ERROR_WEIGHT = 1000;
    /** More lays than this are repaired in blocks, since the lattice's cost grows with the cube of its size. */
    private static final int BLOCK = 32;

    private static final int SWEEPS = 2;
    /** The shape of each attempt at a colour. The attempt of the usual shape finds its own centre. */
    private static final List<Ellipsoid.Shape> SHAPES = List.of(
            Ellipsoid.Shape.vertex(0.15),
            Ellipsoid.Shape.USUAL,
            Ellipsoid.Shape.vertex(0.4),
            Ellipsoid.Shape.interior(2));
    /** A colour with more error than this is short of markers, not of luck in rounding, so it gets fewer attempts. */
    private static final int HOPELESS = 25;
    /** A garment outside its allowance counts as this many more of error. */
    private static final int OUTSIDE = 10;

    private final Model model;
    private final int[][] cuts;
    private final StopSignal stop;
    /** By colour and lay. */
    private final int[][] units;

    private final boolean[] closed;
    /** The relaxation's units by colour and lay, if the start was cold. */
    private double @Nullable [][] relaxed;

    private Decoupling(Model model, SizeCombination markers, StopSignal stop) {
        this.model = model;
        this.stop = stop;
        cuts = markers.toArray();
        closed = new boolean[cuts.length];
        for (int b = 0; b < cuts.length; b++) {
            cuts[b] = Arrays.stream(cuts[b]).map(count -> count * model.step).toArray();
            closed[b] = model.lays.lowest > model.lays.highest
                    || Arrays.stream(cuts[b]).allMatch(count -> count == 0);
        }
        units = new int[model.colors][cuts.length];
    }

    /** The plies for these markers. They obey the rules for a lay even if the context stops the work early. */
    public static FabricLayerPlan solve(Model model, SizeCombination markers, DecouplingContext context) {
        Decoupling run = new Decoupling(model, markers, context);
        run.start(context.previous()
                .filter(plies -> plies.layCount() == markers.layCount())
                .orElse(null));
        for (int first = 0; first < markers.layCount() && !context.shouldStop(); first += BLOCK) {
            run.repair(first, Math.min(BLOCK, markers.layCount() - first));
        }
        int[][] plies = new int[markers.layCount()][model.colors];
        for (int b = 0; b < plies.length; b++) {
            for (int c = 0; c < model.colors && run.height(b) >= model.lays.lowest; c++) {
                plies[b][c] = run.units[c][b] * model.step;
            }
        }
        return FabricLayerPlan.of(plies);
    }

    private void start(@Nullable FabricLayerPlan previous) {
        relaxed = previous == null ? PlyRelaxation.solve(cuts, model.need, model.lays.highest, stop) : null;
        for (int b = 0; b < cuts.length; b++) {
            for (int c = 0; c < model.colors && !closed[b]; c++) {
                double wanted = relaxed != null
                        ? relaxed[c][b]
                        : Objects.requireNonNull(previous).plies(b, c) / (double) model.step;
                units[c][b] = (int) Math.min(model.lays.highest, Math.round(wanted));
            }
            while (colorsIn(b) > model.lays.places) {
                units[extreme(b, -1)][b] = 0;
            }
            for (int excess = height(b) - model.lays.highest; excess > 0; excess = height(b) - model.lays.highest) {
                int tallest = extreme(b, 1);
                units[tallest][b] = Math.max(0, units[tallest][b] - excess);
            }
        }
    }

    /** The colour in a lay with the most units (sign 1) or the fewest (sign −1). */
    private int extreme(int lay, int sign) {
        int best = -1;
        for (int c = 0; c < model.colors; c++) {
            if (units[c][lay] > 0 && (best < 0 || sign * units[c][lay] > sign * units[best][lay])) {
                best = c;
            }
        }
        return best;
    }

    private void repair(int first, int count) {
        PlyLattice lattice = new PlyLattice(Arrays.copyOfRange(cuts, first, first + count), model.sizes, 1);
        int sweeps = model.lays.hasMinimum() ? SWEEPS + 2 : SWEEPS;
        for (int sweep = 0; sweep < sweeps; sweep++) {
            for (int c = 0; c < model.colors && !stop.shouldStop(); c++) {
                ColorPlies color = load(c, first, count, sweep > 0);
                improve(lattice, color, sweep == 0 && relaxed != null ? fractional(color, relaxed[c], first) : null);
                System.arraycopy(color.point, 0, units[c], first, count);
            }

            for (int b = first; b < first + count && model.lays.hasMinimum(); b++) {
                closed[b] |= 2 * height(b) < model.lays.lowest;
            }
        }
    }

    private ColorPlies load(int c, int first, int count, boolean keepMinimum) {
        ColorPlies color =
                new ColorPlies(count, model.sizes, ERROR_WEIGHT, model.cut.hasAllowances ? OUTSIDE * ERROR_WEIGHT : 0);
        for (int s = 0; s < model.sizes; s++) {
            int deviation = -model.need[c][s];
            for (int b = 0; b < cuts.length; b++) {
                deviation += units[c][b] * cuts[b][s];
            }
            color.point[count + s] = deviation;
            color.low[count + s] = -model.cut.under(c, s);
            color.high[count + s] = model.cut.over(c, s);
        }
        for (int i = 0; i < count; i++) {
            int b = first + i;
            int others = height(b) - units[c][b];
            boolean open = !closed[b] && (units[c][b] > 0 || colorsIn(b) < model.lays.places);
            color.point[i] = units[c][b];
            color.high[i] = open ? model.lays.highest - others : 0;
            color.low[i] = open && keepMinimum && model.lays.hasMinimum() && units[c][b] > 0
                    ? Math.max(0, model.lays.lowest - others)
                    : 0;
            color.price[i] = 1;
        }
        return color;
    }

    /**
     * Tries each shape until the colour is exact. In the first sweep of a cold start the shapes are centred on the
     * fractional plies; otherwise on the best plies so far.
     */
    private void improve(PlyLattice lattice, ColorPlies color, double @Nullable [] fractional) {
        int[] best = color.point.clone();
        double least = color.isInside() ? color.energy() : Double.POSITIVE_INFINITY;
        for (int attempt = 0; attempt < SHAPES.size() && (attempt == 0 || least >= ERROR_WEIGHT); attempt++) {
            if (attempt > 0 && least > HOPELESS * ERROR_WEIGHT) {
                return;
            }
            Ellipsoid.Shape shape = SHAPES.get(attempt);
            if (shape.equals(Ellipsoid.Shape.USUAL)) {
                lattice.repair(0, color);
            } else {
                lattice.roundAround(0, color, fractional != null ? fractional : centre(color), shape);
            }
            if (color.energy() < least) {
                least = color.energy();
                System.arraycopy(color.point, 0, best, 0, best.length);
            }
            System.arraycopy(best, 0, color.point, 0, best.length);
        }
    }

    /** The plies as they are, and the part of their deviations that rounding does not explain. */
    private static double[] centre(ColorPlies color) {
        double[] centre = new double[color.point.length];
        for (int k = 0; k < centre.length; k++) {
            centre[k] = color.point[k] - (k < color.markers ? 0 : Math.max(-2, Math.min(2, color.point[k])));
        }
        return centre;
    }

    /** The relaxation's plies of a colour on a block of lays, and the deviations that they would leave. */
    private double[] fractional(ColorPlies color, double[] relaxedUnits, int first) {
        double[] point = Arrays.stream(color.point).asDoubleStream().toArray();
        for (int i = 0; i < color.markers; i++) {
            for (int s = 0; s < model.sizes; s++) {
                point[color.markers + s] += (relaxedUnits[first + i] - point[i]) * cuts[first + i][s];
            }
            point[i] = relaxedUnits[first + i];
        }
        return point;
    }

    private int height(int lay) {
        return (int) Math.min(Stream.of(units).mapToLong(row -> row[lay]).sum(), Counts.UNLIMITED);
    }

    private long colorsIn(int lay) {
        return Stream.of(units).filter(row -> row[lay] > 0).count();
    }
}
