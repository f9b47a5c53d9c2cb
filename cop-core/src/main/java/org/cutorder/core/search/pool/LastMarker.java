package org.cutorder.core.search.pool;

import java.util.Arrays;
import org.cutorder.core.rules.Ratio;

/**
 * Finds, among many markers at once, those that would complete a subset's fit of one colour.
 *
 * <p>A few markers cut a colour exactly only by luck, and one more that is picked from a thousand has a thousand times
 * the chance. As a subset grows, this keeps the part of each candidate that the subset does not span.
 * {@code norms[depth]} has the squared length of that part, and {@code pulls[depth]} its product with the aim. The
 * loops run along the candidates, so that the compiler can vectorise them.
 */
final class LastMarker {
    private static final double SPANNED = 1e-6;

    /** The candidates that the last {@link #find} found. */
    final int[] found;

    /** By size: the root of its weight, the weighted aim, and each candidate's weighted count. */
    private final double[] scale;

    private final double[] aim;
    private final double[][] counts;

    /** By depth: an orthonormal basis of the subset. */
    private final double[][] basis;

    private final double[][] norms;
    private final double[][] pulls;
    private final double[] along;

    LastMarker(Ratio[] candidates, double[] target, double[] strictness, int deepest) {
        scale = Arrays.stream(strictness).map(Math::sqrt).toArray();
        aim = new double[scale.length];
        counts = new double[scale.length][candidates.length];
        basis = new double[deepest][scale.length];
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
    }

    /** Puts a marker at a depth of the subset. Those before it must not span it. */
    void add(int depth, Ratio ratio) {
        double[] axis = basis[depth];
        Arrays.setAll(axis, s -> scale[s] * ratio.counts[s]);
        for (int i = 0; i < depth; i++) {
            addTo(axis, -dot(axis, basis[i]), basis[i]);
        }
        double length = Math.sqrt(dot(axis, axis));
        Arrays.fill(along, 0);
        for (int s = 0; s < axis.length; s++) {
            axis[s] /= length;
            addTo(along, axis[s], counts[s]);
        }
        double pull = dot(axis, aim);
        double[] norm = norms[depth];
        double[] nextNorm = norms[depth + 1];
        for (int j = 0; j < along.length; j++) {
            nextNorm[j] = norm[j] - along[j] * along[j];
        }
        System.arraycopy(pulls[depth], 0, pulls[depth + 1], 0, along.length);
        addTo(pulls[depth + 1], -pull, along);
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

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int k = 0; k < first.length; k++) {
            sum += first[k] * second[k];
        }
        return sum;
    }

    private static void addTo(double[] sum, double times, double[] part) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] += times * part[k];
        }
    }
}
