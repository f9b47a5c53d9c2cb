package org.cutorder.core.lattice;

import java.util.Arrays;

/**
 * Where a colour's good plies should lie: a centre, and a width for each entry.
 *
 * <p>A marker with many plies can change by many, and one with few by few, so the widths grow with the distance from
 * the limits. The centre is found by affine scaling: the fractional plies that mend the cut with the least change, as
 * measured by those widths, leaning towards cheaper plies.
 */
final class Ellipsoid {
    /**
     * How the region that is searched lies around its centre.
     *
     * @param stretch multiplies the width of a marker's units at a limit
     * @param growth multiplies how that width grows with the distance from the limit
     * @param inset how far the centre keeps from a limit, in units
     * @param cutWeight multiplies what a change in the cut counts for
     */
    record Shape(double stretch, double growth, double inset, double cutWeight) {
        static final Shape USUAL = interior(1);

        /** For plies that may move both ways, so many times as far as usual. */
        static Shape interior(double stretch) {
            return new Shape(stretch, stretch, 2, 1);
        }

        /**
         * For a vertex of the linear program. It hugs the limits, and since the plies are tight, the cut counts for
         * less.
         */
        static Shape vertex(double stretch) {
            return new Shape(stretch, 2, 0, 0.25);
        }
    }

    /** The width of the units of a marker at a limit, and how it grows with the distance from the limit. */
    private static final double UNIT_WIDTH = 2.5;

    private static final double UNIT_GROWTH = 0.25;
    private static final double PINNED_WIDTH = 0.1;
    /** The width of a cell without error, and how it grows with the error. */
    private static final double CUT_WIDTH = 0.35;

    private static final double CUT_GROWTH = 0.3;

    /** How far the centre leans towards cheaper plies, in squared widths. */
    private static final double LEAN = 0.2;

    final double[] centre;
    /** 1 ÷ width², by entry. */
    final double[] weights;

    private final int markers;
    private final int sizes;
    private final double[] variance;
    private final NormalEquations equations;

    Ellipsoid(int markers, int sizes) {
        this.markers = markers;
        this.sizes = sizes;
        centre = new double[markers + sizes];
        weights = new double[markers + sizes];
        variance = new double[markers];
        equations = new NormalEquations(sizes);
    }

    /** Centres on the colour's units as they are, and on a cut without error. */
    void start(ColorPlies color) {
        for (int b = 0; b < markers; b++) {
            centre[b] = color.point[b];
        }
        Arrays.fill(centre, markers, centre.length, 0);
    }

    /** Takes one step of affine scaling. */
    void step(ColorPlies color, int[][] cuts) {
        double dearest = 1e-9 * color.weight;
        for (double price : color.price) {
            dearest = price > dearest ? price : dearest;
        }
        double lean = LEAN / (dearest > color.weight / 8 ? dearest : color.weight / 8);
        for (int s = 0; s < sizes; s++) {
            equations.reset(s, cutVariance(s), color.point[markers + s]);
        }
        for (int b = 0; b < markers; b++) {
            double room = room(color, b);
            double width = room < 0 || color.low[b] == color.high[b] ? PINNED_WIDTH : UNIT_WIDTH + UNIT_GROWTH * room;
            variance[b] = width * width;
            centre[b] = inside(color, b, 0) - lean * variance[b] * color.price[b];
            equations.add(cuts[b], variance[b], centre[b] - color.point[b]);
        }
        equations.solve();

        for (int b = 0; b < markers; b++) {
            centre[b] -= variance[b] * equations.pull(cuts[b]);
        }
        for (int s = 0; s < sizes; s++) {
            centre[markers + s] = cutVariance(s) * equations.dual[s];
        }
    }

    /** Whether the centre is well outside the limits of some marker. */
    boolean strays(ColorPlies color) {
        for (int b = 0; b < markers; b++) {
            if (room(color, b) < -0.7) {
                return true;
            }
        }
        return false;
    }

    /** Moves the centre inside the limits, and sets the weights to suit it. */
    void settle(ColorPlies color, Shape shape) {
        double inset = shape.inset();
        double growth = UNIT_GROWTH * shape.growth();
        for (int b = 0; b < markers; b++) {
            double span = color.high[b] - color.low[b];
            centre[b] = inside(color, b, inset < span / 2 ? inset : span / 2);
            double width = shape.stretch() * UNIT_WIDTH + growth * room(color, b);
            width = width < PINNED_WIDTH + span / 2 ? width : PINNED_WIDTH + span / 2;
            weights[b] = 1 / (width * width);
        }
        for (int s = 0; s < sizes; s++) {
            weights[markers + s] = shape.cutWeight() / cutVariance(s);
        }
    }

    private double cutVariance(int size) {
        double width = CUT_WIDTH + CUT_GROWTH * Math.abs(centre[markers + size]);
        return width * width;
    }

    private double room(ColorPlies color, int marker) {
        double below = centre[marker] - color.low[marker];
        double above = color.high[marker] - centre[marker];
        return below < above ? below : above;
    }

    private double inside(ColorPlies color, int marker, double inset) {
        double low = color.low[marker] + inset;
        double high = color.high[marker] - inset;
        return centre[marker] > low ? (centre[marker] < high ? centre[marker] : high) : low;
    }
}
