package org.cutorder.core.lattice;

/**
 * An LLL-reduced basis of the ways to change one colour's plies.
 *
 * <p>Changing the plies of n markers by u changes the cut by d = u·P. The vectors (u | d) form a lattice, measured here
 * with a weight for each entry. Its short vectors change the cut little or not at all, and spare the entries that weigh
 * most. When a marker or the weights change slightly the old basis is nearly reduced, so reducing it again is quick.
 */
final class ReducedBasis {
    private static final double LOVASZ = 0.75;
    /**
     * Reducing against earlier vectors than the last only keeps the entries small, so it can wait until this is passed.
     */
    private static final double LOOSE = 1.5;

    final int markers;
    /** A row a vector: u, then d. */
    final int[][] vectors;
    /** Gram-Schmidt coefficients, below the diagonal. */
    final double[][] mu;
    /** Squared lengths of the Gram-Schmidt vectors. */
    final double[] norms;

    /** Row operations so far. */
    long work;

    private final double[] products;
    private final double[] weighted;

    /** The unit basis for markers with these cuts a unit, not yet reduced. */
    ReducedBasis(int[][] cuts, int sizes) {
        markers = cuts.length;
        vectors = new int[markers][markers + sizes];
        mu = new double[markers][markers];
        norms = new double[markers];
        products = new double[markers];
        weighted = new double[markers + sizes];
        for (int b = 0; b < markers; b++) {
            vectors[b][b] = 1;
            System.arraycopy(cuts[b], 0, vectors[b], markers, sizes);
        }
    }

    /** Follows a change in one marker's cut of one size. */
    void shift(int marker, int size, int delta) {
        for (int[] vector : vectors) {
            vector[markers + size] += vector[marker] * delta;
        }
    }

    /**
     * Reduces the basis under these weights of the squared entries. The steps are counted, since rounding could make it
     * cycle.
     */
    void reduce(double[] weights) {
        int known = 0;
        int k = 0;
        for (int steps = 60 * markers * markers; k < markers && steps > 0; steps--) {
            if (k == known) {
                orthogonalize(known++, weights);
            }
            if (k == 0) {
                k++;
                continue;
            }
            sizeReduce(k, k - 1, 0.501);
            double m = mu[k][k - 1];
            if (norms[k] < (LOVASZ - m * m) * norms[k - 1]) {
                swap(k, known);
                k = Math.max(1, k - 1);
            } else {
                for (int j = k - 2; j >= 0; j--) {
                    sizeReduce(k, j, LOOSE);
                }
                k++;
            }
        }
        while (known < markers) {
            orthogonalize(known++, weights);
        }
    }

    private void orthogonalize(int i, double[] weights) {
        int[] vector = vectors[i];
        for (int k = 0; k < weighted.length; k++) {
            weighted[k] = weights[k] * vector[k];
        }
        double[] row = mu[i];
        double norm = dot(weighted, vector);
        project(weighted, i, products);
        for (int j = 0; j < i; j++) {
            row[j] = products[j] / norms[j];
            norm -= row[j] * products[j];
        }
        norms[i] = norm > 1e-12 ? norm : 1e-12;
    }

    /** The products of a weighted vector with the first {@code count} Gram-Schmidt vectors. */
    void project(double[] weightedVector, int count, double[] into) {
        for (int j = 0; j < count; j++) {
            double product = dot(weightedVector, vectors[j]);
            double[] other = mu[j];
            for (int k = 0; k < j; k++) {
                product -= other[k] * into[k];
            }
            into[j] = product;
        }
        work += count + 1;
    }

    private static double dot(double[] first, int[] second) {
        double even = 0;
        double odd = 0;
        int k = first.length - 1;
        for (; k > 0; k -= 2) {
            even += first[k] * second[k];
            odd += first[k - 1] * second[k - 1];
        }
        return even + odd + (k == 0 ? first[0] * second[0] : 0);
    }

    private void sizeReduce(int k, int j, double threshold) {
        double[] row = mu[k];
        if (Math.abs(row[j]) <= threshold) {
            return;
        }
        double rounded = Math.rint(row[j]);
        int times = (int) rounded;
        int[] target = vectors[k];
        int[] source = vectors[j];
        for (int i = 0; i < target.length; i++) {
            target[i] -= times * source[i];
        }
        double[] other = mu[j];
        for (int i = 0; i < j; i++) {
            row[i] -= rounded * other[i];
        }
        row[j] -= rounded;
        work++;
    }

    private void swap(int k, int known) {
        int[] vector = vectors[k];
        vectors[k] = vectors[k - 1];
        vectors[k - 1] = vector;
        double[] row = mu[k];
        double m = row[k - 1];
        mu[k] = mu[k - 1];
        mu[k - 1] = row;
        double norm = norms[k] + m * m * norms[k - 1];
        double share = norms[k - 1] / norm;
        double swapped = m * share;
        mu[k][k - 1] = swapped;
        norms[k] *= share;
        norms[k - 1] = norm;
        for (int i = k + 1; i < known; i++) {
            double[] later = mu[i];
            double old = later[k];
            later[k] = later[k - 1] - m * old;
            later[k - 1] = old + swapped * later[k];
        }
        work++;
    }
}
