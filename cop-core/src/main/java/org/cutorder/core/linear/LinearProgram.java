package org.cutorder.core.linear;

import java.util.Arrays;

/**
 * Minimises cost · x, where each variable and each row's sum lies in a finite range.
 *
 * <p>Each row has a slack variable, so that the rows read A·x + slack = 0. The slacks are variables 0 to rows − 1, so
 * all rows must be added before any other variable.
 *
 * <p>Since every range is finite, <em>any</em> prices on the rows give a lower bound: each variable goes to whichever
 * end of its range its reduced cost favours. So {@link #bound} is right even if rounding has led the solver astray.
 */
public final class LinearProgram {
    /** Covers the rounding of a sum, as a share of the size of its terms. */
    private static final double ROUNDING = 1e-12;

    int rows;
    int variables;
    Column[] columns = new Column[16];
    double[] costs = new double[16];
    double[] low = new double[16];
    double[] high = new double[16];

    /** Adds a row whose sum lies in this range, and returns its index. */
    public int addRow(double least, double most) {
        if (variables > rows) {
            throw new IllegalStateException("rows come before variables");
        }
        return add(0, -most, -least, new Column().with(rows++, 1));
    }

    /** Adds a variable and returns its index. This may be done between solves. */
    public int add(double cost, double least, double most, Column column) {
        if (variables == costs.length) {
            columns = Arrays.copyOf(columns, 2 * variables);
            costs = Arrays.copyOf(costs, 2 * variables);
            low = Arrays.copyOf(low, 2 * variables);
            high = Arrays.copyOf(high, 2 * variables);
        }
        columns[variables] = column;
        costs[variables] = cost;
        setRange(variables, least, most);
        return variables++;
    }

    /** Changes a variable's range. */
    public void setRange(int variable, double least, double most) {
        low[variable] = least;
        high[variable] = most;
    }

    /**
     * No solution costs less than this, whatever the prices. With a {@code weight} of 0, a positive bound shows that
     * there is none.
     */
    double bound(double[] prices, double weight) {
        double bound = 0;
        double size = 0;
        for (int j = 0; j < variables; j++) {
            Column column = columns[j];
            double reduced = weight * costs[j];
            double terms = Math.abs(reduced);
            for (int k = 0; k < column.size; k++) {
                double term = column.values[k] * prices[column.rows[k]];
                reduced -= term;
                terms += Math.abs(term);
            }
            bound += reduced * (reduced > 0 ? low[j] : high[j]);
            size += terms * Math.max(Math.abs(low[j]), Math.abs(high[j]));
        }
        return bound - ROUNDING * size;
    }
}
