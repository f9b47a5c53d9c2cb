package org.cutorder.core.lattice;

import java.util.stream.Stream;

/**
 * Rounds each colour's plies for a set of markers, and follows changes to the markers cheaply: it fits an
 * {@link Ellipsoid}, reduces the colour's lattice to that shape, and visits the points near its centre. Not
 * thread-safe.
 */
public final class PlyLattice {
    private static final int MOST_SCALINGS = 3;
    /** How far past the nearest point to look, in squared widths, and in how many steps at most. */
    private static final double REACH = 4;

    private static final int STEPS = 40;
    private static final double THOROUGH_REACH = 10;
    private static final int THOROUGH_STEPS = 500;
    private static final int FAR_STEPS = 150;
    private static final double FAR_STRETCH = 3;

    private final int markers;
    private final int sizes;
    private final int[][] cuts;

    /** By colour. */
    private final ReducedBasis[] bases;

    private final Ellipsoid ellipsoid;
    private final NearPoints near;
    private long work;

    /** The lattices of so many colours, for markers that cut {@code cuts[marker][size]} a unit. It keeps the array. */
    public PlyLattice(int[][] cuts, int sizes, int colors) {
        markers = cuts.length;
        this.sizes = sizes;
        this.cuts = cuts;
        bases = Stream.generate(() -> new ReducedBasis(cuts, sizes))
                .limit(colors)
                .toArray(ReducedBasis[]::new);
        ellipsoid = new Ellipsoid(markers, sizes);
        near = new NearPoints(markers, sizes);
    }

    /** Changes what a unit of a marker cuts. */
    public void change(int marker, int[] cut) {
        for (int s = 0; s < sizes; s++) {
            for (int c = 0; c < bases.length && cut[s] != cuts[marker][s]; c++) {
                bases[c].shift(marker, s, cut[s] - cuts[marker][s]);
            }
        }
        cuts[marker] = cut;
    }

    /** Finds fractional plies that mend a colour's cut, and rounds those. */
    void repair(int index, ColorPlies color) {
        ellipsoid.start(color);
        int scalings = 0;
        do {
            ellipsoid.step(color, cuts);
        } while (++scalings < MOST_SCALINGS && ellipsoid.strays(color));
        round(index, color, Ellipsoid.Shape.USUAL, REACH, STEPS);
    }

    /**
     * Rounds fractional plies: units on each marker, then the deviation of each size. With fewer markers than sizes the
     * best point lies at a corner of the allowances, far from the centre, so it looks farther.
     */
    public void roundNear(int index, ColorPlies color, double[] centre) {
        System.arraycopy(centre, 0, ellipsoid.centre, 0, centre.length);
        if (markers < sizes) {
            round(index, color, Ellipsoid.Shape.interior(FAR_STRETCH), THOROUGH_REACH, FAR_STEPS);
        } else {
            round(index, color, Ellipsoid.Shape.USUAL, REACH, STEPS);
        }
    }

    /** Looks thoroughly for better plies around a centre: units on each marker, then the deviation of each size. */
    void roundAround(int index, ColorPlies color, double[] centre, Ellipsoid.Shape shape) {
        System.arraycopy(centre, 0, ellipsoid.centre, 0, centre.length);
        round(index, color, shape, THOROUGH_REACH, THOROUGH_STEPS);
    }

    private void round(int index, ColorPlies color, Ellipsoid.Shape shape, double reach, int steps) {
        ReducedBasis basis = bases[index];
        ellipsoid.settle(color, shape);
        basis.work = 0;
        basis.reduce(ellipsoid.weights);
        near.search(basis, ellipsoid.weights, ellipsoid.centre, color, reach, steps);
        work += basis.work + Descent.run(color, cuts) / 2;
    }

    /** Vector entries handled so far, roughly: a measure of work that does not depend on the clock. */
    public long work() {
        return (work + near.work) * (markers + sizes + 8);
    }
}
