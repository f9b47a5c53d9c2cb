package org.cutorder.core.linear;

import java.util.Arrays;

/** A variable's coefficients in the rows of a linear program. */
public final class Column {
    int[] rows = new int[4];
    double[] values = new double[4];
    int size;

    /** Adds a coefficient. A row of −1 stands for one that the program does not have. */
    public Column with(int row, double value) {
        if (row >= 0 && value != 0) {
            if (size == rows.length) {
                rows = Arrays.copyOf(rows, 2 * size);
                values = Arrays.copyOf(values, 2 * size);
            }
            rows[size] = row;
            values[size++] = value;
        }
        return this;
    }

    double dot(double[] byRow) {
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += values[k] * byRow[rows[k]];
        }
        return sum;
    }

    void addTo(double[] byRow, double times) {
        for (int k = 0; k < size; k++) {
            byRow[rows[k]] += times * values[k];
        }
    }
}
