package org.cutorder.core.search.pool;

import java.util.Arrays;
import org.cutorder.core.linear.Vectors;
import org.cutorder.core.rules.Ratio;

/**
 * Fits one colour's row with a growing subset of markers, by weighted least squares, and finds among many others those
 * that would complete the fit.
 *
 * <p>It serves a search that tries subsets depth first. Each marker adds one axis to an orthonormal basis of the subset
 * before it, so a subset costs little more than its last marker. {@code factor[depth]} has that marker's coordinates on
 * the axes, and {@code projection} those of the aim.
 *
 * <p>A few markers cut a colour exactly only by luck, and one more that is picked from a thousand has a thousand times
 * the chance. So it also keeps the part of each candidate that the subset does not span. {@code norms[depth]} has the
 * squared length of that part, and {@code pulls[depth]} its product with the aim. The loops run along the candidates,
 * so that the compiler can vectorise them.
 */
final class SubsetFit {
    /** What {@link #add} returns for a marker that the earlier ones span. */
    static final double DEPENDENT = -1;

    private static final double SPANNED = 1e-6;

    /** The squared distance of the aim from cutting nothing. */
    final double whole;
    /** The candidates that the last {@link #find} found. */
    final int[] found;
    /** By size: the root of its weight, the weighted aim, and each candidate's weighted count. */
    private final double[] scale;

    private final double[] aim;
    private final double[][] counts;
    private final double[][] basis;
    private final double[][] factor;
    private final double[] projection;
    private final double[][] norms;
    private final double[][] pulls;
    private final double[] along;

    /**
     * @param target by size, the cut to fit, in garments a unit
     * @param strictness by size, the weight of a squared miss
     */
    SubsetFit(Ratio[] candidates, double[] target, double[] strictness, int deepest) {
        scale = Arrays.stream(strictness).map(Math::sqrt).toArray();
        aim = new double[scale.length];
        counts = new double[scale.length][candidates.length];
        basis = new double[deepest][scale.length];
        factor = new double[deepest][deepest];
        projection = new double[deepest];
        norms = new double[deepest + 1][candidates.length];
        pulls = new double[deepest + 1][candidates.length];
        along = new double[candidates.length];
        found = new int[candidates.length];
        for (int s = 0; s < scale.length; s++) {
            aim[s] = scale[s] * target[s];
            for (int j = 0; j < candidates.length; j++) {
                counts[s][j] = scale[s] * candidates[j].counts[s];
                norms[0][j] += counts[s][j] * counts[s][j];
                pulls[0][j] += counts[s][j] * aim[s];
            }
        }
        whole = Vectors.dot(aim, aim);
    }

    /** Puts a marker at a depth of the subset, and returns what is left of the residual of those before it. */
    double add(int depth, Ratio ratio, double residual) {
        double[] axis = basis[depth];
        for (int s = 0; s < axis.length; s++) {
            axis[s] = scale[s] * ratio.counts[s];
        }
        for (int i = 0; i < depth; i++) {
            factor[depth][i] = Vectors.dot(axis, basis[i]);
            Vectors.addTo(axis, -factor[depth][i], basis[i]);
        }
        double square = Vectors.dot(axis, axis);
        if (square < SPANNED) {
            return DEPENDENT;
        }
        factor[depth][depth] = Math.sqrt(square);
        Vectors.addTo(axis, 1 / factor[depth][depth] - 1, axis);
        projection[depth] = Vectors.dot(axis, aim);
        return Math.max(0, residual - projection[depth] * projection[depth]);
    }

    /** Takes the marker at a depth out of every candidate, so that {@link #find} can go on from it. */
    void deepen(int depth) {
        Arrays.fill(along, 0);
        for (int s = 0; s < scale.length; s++) {
            Vectors.addTo(along, basis[depth][s], counts[s]);
        }
        double[] norm = norms[depth];
        double[] nextNorm = norms[depth + 1];
        for (int j = 0; j < along.length; j++) {
            nextNorm[j] = norm[j] - along[j] * along[j];
        }
        System.arraycopy(pulls[depth], 0, pulls[depth + 1], 0, along.length);
        Vectors.addTo(pulls[depth + 1], -projection[depth], along);
    }

    /**
     * Counts the candidates of which a whole number of units, {@code least} or more, would take the residual of the
     * first {@code depth} markers to within {@code radius}.
     */
    int find(int depth, double residual, double radius, int least) {
        double[] norm = norms[depth];
        double[] pull = pulls[depth];
        double gain = residual - radius;
        for (int j = 0; j < along.length; j++) {
            along[j] = pull[j] * Math.abs(pull[j]) - gain * norm[j];
        }
        int count = 0;
        for (int j = 0; j < along.length; j++) {
            if (along[j] > 0 && norm[j] > SPANNED) {
                double units = Math.max(least, Math.rint(pull[j] / norm[j]));
                if (units * (2 * pull[j] - units * norm[j]) > gain) {
                    found[count++] = j;
                }
            }
        }
        return count;
    }

    /** The best fractional units of the subset's {@code i}th marker, given whole units for those after it. */
    double centre(int depth, int i, int[] units) {
        double value = projection[i];
        for (int k = i + 1; k <= depth; k++) {
            value -= factor[k][i] * units[k];
        }
        return value / factor[i][i];
    }

    /** What the residual grows by if the {@code i}th marker is so many units off its centre. */
    double miss(int i, double off) {
        double distance = off * factor[i][i];
        return distance * distance;
    }
}
