package org.cutorder.core.search.pool;

import org.cutorder.core.rules.Ratio;

/**
 * Fits one colour's row with a growing subset of some markers, by weighted least squares.
 *
 * <p>It serves searches that try subsets depth first. Each marker adds one row to the Cholesky factor of the subset
 * before it, so a subset costs little more than its last marker. {@code chosen[0..depth]} is the subset so far, and
 * {@code factor} and {@code projection} have a row and an entry for each of its markers. The factor's diagonal is kept
 * inverted.
 */
final class SubsetFit {
    /** What {@link #add} returns for a marker that the earlier ones span. */
    static final double DEPENDENT = -1;

    /** The squared distance of the aim from cutting nothing. */
    final double whole;

    final int[] chosen;
    private final Ratio[] ratios;
    private final double[] aim;
    private final double[] strictness;
    private final double[][] products;
    private final double[] pulls;
    private final double[][] factor;
    private final double[] projection;

    /**
     * It keeps the array of markers; call {@link #follow} when one changes.
     *
     * @param aim by size, the cut to fit, in garments a unit
     * @param strictness by size, the weight of a squared miss
     */
    SubsetFit(Ratio[] ratios, double[] aim, double[] strictness, int deepest) {
        this.ratios = ratios;
        this.aim = aim;
        this.strictness = strictness;
        double square = 0;
        for (int s = 0; s < aim.length; s++) {
            square += strictness[s] * aim[s] * aim[s];
        }
        whole = square;
        chosen = new int[deepest];
        factor = new double[deepest][deepest];
        projection = new double[deepest];
        products = new double[ratios.length][ratios.length];
        pulls = new double[ratios.length];
        for (int m = 0; m < ratios.length; m++) {
            follow(m);
        }
    }

    void follow(int marker) {
        int[] counts = ratios[marker].counts;
        pulls[marker] = 0;
        for (int s : ratios[marker].support) {
            pulls[marker] += strictness[s] * counts[s] * aim[s];
        }
        for (int b = 0; b < ratios.length; b++) {
            double product = 0;
            for (int s : ratios[marker].support) {
                product += strictness[s] * counts[s] * ratios[b].counts[s];
            }
            products[marker][b] = product;
            products[b][marker] = product;
        }
    }

    /** Puts a marker at a depth of the subset, and returns what is left of the residual of those before it. */
    double add(int depth, int marker, double residual) {
        double[] row = factor[depth];
        double pivot = products[marker][marker];
        double pull = pulls[marker];
        for (int i = 0; i < depth; i++) {
            double entry = products[marker][chosen[i]];
            for (int k = 0; k < i; k++) {
                entry -= row[k] * factor[i][k];
            }
            row[i] = entry * factor[i][i];
            pivot -= row[i] * row[i];
            pull -= row[i] * projection[i];
        }
        if (pivot < 1e-7) {
            return DEPENDENT;
        }
        chosen[depth] = marker;
        row[depth] = 1 / Math.sqrt(pivot);
        projection[depth] = pull * row[depth];
        return Math.max(0, residual - projection[depth] * projection[depth]);
    }

    /** The best fractional units of the subset's {@code i}th marker, given whole units for those after it. */
    double centre(int depth, int i, int[] units) {
        double value = projection[i];
        for (int k = i + 1; k <= depth; k++) {
            value -= factor[k][i] * units[k];
        }
        return value * factor[i][i];
    }

    /** What the residual grows by if the {@code i}th marker is so many units off its centre. */
    double miss(int i, double off) {
        double distance = off / factor[i][i];
        return distance * distance;
    }

    /** The garments of a size that the subset cuts in so many units, at one ply a unit. */
    long cut(int depth, int[] units, int size) {
        long cut = 0;
        for (int i = 0; i <= depth; i++) {
            cut += (long) units[i] * ratios[chosen[i]].counts[size];
        }
        return cut;
    }
}
