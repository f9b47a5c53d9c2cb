package org.cutorder.core.lattice;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Repairs each colour's plies for a set of markers, and follows trial changes to the markers cheaply: it fits an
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
    private final ReducedBasis[] kept;
    private final ReducedBasis[] tried;
    private final boolean[] inUse;
    /** The trial changes, as marker, size and delta in turn. */
    private int[] changes = new int[24];

    private int changed;
    private final Ellipsoid ellipsoid;
    private final NearPoints near;
    private long work;

    /** The lattices of so many colours, for markers that cut {@code cuts[marker][size]} a unit. It keeps the array. */
    public PlyLattice(int[][] cuts, int sizes, int colors) {
        markers = cuts.length;
        this.sizes = sizes;
        this.cuts = cuts;
        kept = Stream.generate(() -> new ReducedBasis(cuts, sizes))
                .limit(colors)
                .toArray(ReducedBasis[]::new);
        tried = Stream.generate(() -> new ReducedBasis(cuts, sizes))
                .limit(colors)
                .toArray(ReducedBasis[]::new);
        inUse = new boolean[colors];
        ellipsoid = new Ellipsoid(markers, sizes);
        near = new NearPoints(markers, sizes);
    }

    /** Changes what a unit of a marker cuts of a size, on trial. */
    public void change(int marker, int size, int delta) {
        cuts[marker][size] += delta;
        changes = changed == changes.length ? Arrays.copyOf(changes, 2 * changed) : changes;
        changes[changed++] = marker;
        changes[changed++] = size;
        changes[changed++] = delta;
    }

    /** Keeps the trial changes. */
    public void commit() {
        for (int c = 0; c < kept.length; c++) {
            if (inUse[c]) {
                kept[c].copyFrom(tried[c]);
            } else {
                follow(kept[c]);
            }
            inUse[c] = false;
        }
        changed = 0;
    }

    /** Undoes the trial changes. */
    public void rollBack() {
        for (int i = 0; i < changed; i += 3) {
            cuts[changes[i]][changes[i + 1]] -= changes[i + 2];
        }
        Arrays.fill(inUse, false);
        changed = 0;
    }

    private void follow(ReducedBasis basis) {
        for (int i = 0; i < changed; i += 3) {
            basis.shift(changes[i], changes[i + 1], changes[i + 2]);
        }
    }

    /** Reduces a colour's lattice for its present plies, so that repairs start from a good basis. */
    public void prepare(int index, ColorPlies color) {
        ellipsoid.start(color);
        ellipsoid.settle(color, Ellipsoid.Shape.USUAL);
        kept[index].reduce(ellipsoid.weights);
    }

    /**
     * Repairs a colour's plies, unless even fractional ones promise no energy under {@code limit}.
     *
     * @param stretch how many times farther than usual to look, 1 or more
     * @return whether it did; the units are then inside their limits
     */
    public boolean repair(int index, ColorPlies color, double limit, double stretch) {
        ellipsoid.start(color);
        double estimate;
        int scalings = 0;
        do {
            estimate = ellipsoid.step(color, cuts);
            work += 2L * markers + sizes * sizes / 8;
        } while (++scalings < MOST_SCALINGS && ellipsoid.strays(color));
        if (estimate > limit) {
            return false;
        }
        round(index, color, Ellipsoid.Shape.interior(stretch), REACH, STEPS);
        return true;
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
        ReducedBasis basis = tried[index];
        if (!inUse[index]) {
            basis.copyFrom(kept[index]);
            follow(basis);
            inUse[index] = true;
        }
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
