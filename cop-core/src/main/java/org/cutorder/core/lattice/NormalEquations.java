package org.cutorder.core.lattice;

/**
 * The system (diagonal + Σ variance·cut·cutᵀ)·y = deviation, whose solution says how to share a change out among
 * markers.
 */
final class NormalEquations {
    private final int sizes;
    private final double[][] matrix;
    /** The right-hand side, and after {@link #solve} the solution. */
    final double[] dual;

    NormalEquations(int sizes) {
        this.sizes = sizes;
        matrix = new double[sizes][sizes];
        dual = new double[sizes];
    }

    /** Starts a size's row again. */
    void reset(int size, double diagonal, double deviation) {
        double[] row = matrix[size];
        for (int t = 0; t < size; t++) {
            row[t] = 0;
        }
        row[size] = diagonal;
        dual[size] = deviation;
    }

    /** Adds a marker whose units have this variance, and are first moved by {@code change}. */
    void add(int[] cut, double variance, double change) {
        for (int s = 0; s < sizes; s++) {
            if (cut[s] != 0) {
                dual[s] += change * cut[s];
                double factor = variance * cut[s];
                double[] row = matrix[s];
                for (int t = 0; t <= s; t++) {
                    row[t] += factor * cut[t];
                }
            }
        }
    }

    /** Solves by Cholesky's method, with the inverse pivots on the diagonal, and returns 1 ÷ √determinant. */
    double solve() {
        double inverse = 1;
        for (int s = 0; s < sizes; s++) {
            double[] row = matrix[s];
            double pivot = row[s];
            double right = dual[s];
            for (int t = 0; t < s; t++) {
                double[] other = matrix[t];
                double entry = row[t];
                for (int k = 0; k < t; k++) {
                    entry -= row[k] * other[k];
                }
                row[t] = entry * other[t];
                pivot -= row[t] * row[t];
                right -= row[t] * dual[t];
            }
            row[s] = 1 / Math.sqrt(pivot > 1e-9 ? pivot : 1e-9);
            dual[s] = right * row[s];
            inverse *= row[s];
        }
        for (int s = sizes - 1; s >= 0; s--) {
            double[] row = matrix[s];
            dual[s] *= row[s];
            for (int t = 0; t < s; t++) {
                dual[t] -= row[t] * dual[s];
            }
        }
        return inverse;
    }

    /** The solution's product with a marker's cut. */
    double pull(int[] cut) {
        double pull = 0;
        for (int s = 0; s < sizes; s++) {
            pull += cut[s] * dual[s];
        }
        return pull;
    }
}
