package org.cutorder.core.linear;

import java.util.Arrays;

/** The inverse of a simplex basis as a dense matrix, which suits the few hundred rows that our programs have. */
final class BasisInverse {
    private static final double ZERO = 1e-12;

    final double[][] rows;
    /** The squared length of each row. */
    final double[] norms;
    /** Entries handled so far. */
    long work;

    BasisInverse(int size) {
        rows = new double[size][size];
        norms = new double[size];
        reset();
    }

    void reset() {
        for (int i = 0; i < rows.length; i++) {
            Arrays.fill(rows[i], 0);
            rows[i][i] = 1;
            norms[i] = 1;
        }
    }

    void times(Column column, double[] into) {
        for (int i = 0; i < rows.length; i++) {
            into[i] = column.dot(rows[i]);
        }
        work += 2L * rows.length * column.size;
    }

    void times(double[] vector, double[] into) {
        for (int i = 0; i < rows.length; i++) {
            into[i] = Vectors.dot(rows[i], vector);
        }
        work += (long) rows.length * rows.length / 2;
    }

    /** Puts a column into the basis at {@code pivot}, given its product with the inverse. */
    void replace(int pivot, double[] product) {
        double[] source = rows[pivot];
        double scale = 1 / product[pivot];
        for (int k = 0; k < source.length; k++) {
            source[k] *= scale;
        }
        norms[pivot] *= scale * scale;
        for (int i = 0; i < rows.length; i++) {
            if (i != pivot && Math.abs(product[i]) > ZERO) {
                Vectors.addTo(rows[i], -product[i], source);
                norms[i] = Vectors.dot(rows[i], rows[i]);
                work += source.length;
            }
        }
    }
}
