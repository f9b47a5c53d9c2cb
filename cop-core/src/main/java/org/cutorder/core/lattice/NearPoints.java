package org.cutorder.core.lattice;

/**
 * Visits the lattice points near a centre, and keeps the one of least energy.
 *
 * <p>This is Schnorr and Euchner's enumeration: it fixes one Gram-Schmidt coordinate at a time, nearest value first, so
 * its first point is Babai's. After that it goes on to every point that is not much farther, up to a number of steps.
 */
final class NearPoints {
    /** Steps so far. */
    long work;

    private final int markers;
    /** The point and the centre's coordinates, with the levels above each index fixed. */
    private final int[][] points;

    private final double[][] coordinates;
    private final double[] offset;
    private final int[] best;
    private double radius;
    private double reach;
    private double least;
    private int stepsLeft;

    NearPoints(int markers, int sizes) {
        this.markers = markers;
        points = new int[markers + 1][markers + sizes];
        coordinates = new double[markers + 1][markers];
        offset = new double[markers + sizes];
        best = new int[markers + sizes];
    }

    /**
     * Moves a colour to the best point within {@code reach} of the nearest one's squared distance, if that is better
     * than where it is.
     */
    void search(ReducedBasis basis, double[] weights, double[] centre, ColorPlies color, double reach, int steps) {
        for (int k = 0; k < offset.length; k++) {
            offset[k] = weights[k] * (centre[k] - color.point[k]);
        }
        double[] top = coordinates[markers];
        basis.project(offset, markers, top);
        for (int i = 0; i < markers; i++) {
            top[i] /= basis.norms[i];
        }
        System.arraycopy(color.point, 0, points[markers], 0, best.length);
        System.arraycopy(color.point, 0, best, 0, best.length);
        least = color.strictEnergy(best, Double.POSITIVE_INFINITY);
        radius = Double.POSITIVE_INFINITY;
        this.reach = reach;
        stepsLeft = steps + markers;
        visit(basis, color, markers - 1, 0);
        work += steps + markers - stepsLeft;
        System.arraycopy(best, 0, color.point, 0, best.length);
    }

    private void visit(ReducedBasis basis, ColorPlies color, int level, double distance) {
        double[] above = coordinates[level + 1];
        double wanted = above[level];
        double value = Math.rint(wanted);
        double stride = wanted >= value ? 1 : -1;
        int[] vector = basis.vectors[level];
        int[] from = points[level + 1];
        int[] point = points[level];
        while (stepsLeft > 0) {
            double reached = distance + (wanted - value) * (wanted - value) * basis.norms[level];
            if (!(reached <= radius)) {
                return;
            }
            stepsLeft--;
            int times = (int) value;
            for (int k = 0; k < point.length; k++) {
                point[k] = from[k] + times * vector[k];
            }
            if (level == 0) {
                radius = reached + reach < radius ? reached + reach : radius;
                double energy = color.strictEnergy(point, least);
                if (energy < least) {
                    least = energy;
                    System.arraycopy(point, 0, best, 0, best.length);
                }
            } else {
                double[] mu = basis.mu[level];
                double[] below = coordinates[level];
                for (int j = 0; j < level; j++) {
                    below[j] = above[j] - value * mu[j];
                }
                visit(basis, color, level - 1, reached);
            }
            value += stride;
            stride = stride > 0 ? -stride - 1 : -stride + 1;
        }
    }
}
