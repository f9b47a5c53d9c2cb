package org.cutorder.core.linear;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cutorder.api.StopSignal;

/**
 * Solves a {@link LinearProgram} by the dual simplex method, again and again as its ranges change and variables join
 * it.
 *
 * <p>Every variable outside the basis stands at the end of its range that its reduced cost favours. That is always
 * possible, since ranges are finite, so any basis is a start and there is no first phase. Each step takes out of the
 * basis a variable that is outside its range (by steepest edge), and passes over as many cheap candidates as it can by
 * moving them to their other end. Costs are nudged a little, so that ties do not make it circle. Not thread-safe.
 */
public final class Simplex {
    /** How a solve ended. */
    public enum Outcome {
        OPTIMAL,
        /** Proved, by prices that were checked against the program itself. */
        INFEASIBLE,
        /** It stopped early. The bound still holds. */
        UNFINISHED
    }

    private static final double FEASIBLE = 1e-7;
    private static final double PIVOT = 1e-7;
    private static final double TIE = 1e-10;
    private static final double NUDGE = 1e-8;
    private static final int MOST_PIVOTS = 2000;

    private final LinearProgram program;
    private final int rows;
    private final BasisInverse inverse;
    /** The variable at each place of the basis. */
    private final int[] basis;

    private final double[] prices;
    private final double[] product;
    private final double[] sums;
    private boolean[] basic = {};
    private double[] values = {};
    private double[] reduced = {};
    /** Each variable's entry in the leaving row, signed so that a positive one helps by rising. */
    private double[] entries = {};

    private int[] candidates = {};
    private int pivots;
    private long work;

    /** A solver for a program that has all its rows. */
    public Simplex(LinearProgram program) {
        this.program = program;
        rows = program.rows;
        inverse = new BasisInverse(rows);
        basis = IntStream.range(0, rows).toArray();
        prices = new double[rows];
        product = new double[rows];
        sums = new double[rows];
    }

    /** Solves from the last basis. */
    public Outcome solve(StopSignal stop) {
        restart();
        Outcome outcome = Outcome.UNFINISHED;
        for (int steps = 1; steps < 200 + 20 * rows && (steps % 32 != 0 || !stop.shouldStop()); steps++) {
            int place = leaving();
            if (place < 0) {
                outcome = Outcome.OPTIMAL;
                break;
            }
            double excess = excess(basis[place]);
            int entering = entering(place, excess);
            if (entering >= 0) {
                pivot(place, entering, excess > 0);
            } else if (refutes(place, excess)) {
                return Outcome.INFEASIBLE;
            } else {
                pivots = MOST_PIVOTS;
                break;
            }
        }
        setPrices(false);
        return outcome;
    }

    /** A variable's value after a solve. */
    public double value(int variable) {
        return values[variable];
    }

    /** By how much the least cost rises with a row's sum. */
    public double price(int row) {
        return prices[row];
    }

    /** No solution costs less than this. After an optimal solve it is the least cost, but for a hair. */
    public double bound() {
        work += 12L * program.variables;
        return program.bound(prices, 1);
    }

    /** The work so far, in units of about a nanosecond. */
    public long work() {
        return work + inverse.work;
    }

    /** Works the values and reduced costs out afresh from the basis. */
    private void restart() {
        if (values.length < program.variables) {
            int room = program.costs.length;
            basic = new boolean[room];
            values = new double[room];
            reduced = new double[room];
            entries = new double[room];
            candidates = new int[room];
            Arrays.stream(basis).forEach(j -> basic[j] = true);
        }
        if (pivots >= MOST_PIVOTS) {
            forget();
        }
        setPrices(true);
        Arrays.fill(sums, 0);
        for (int j = 0; j < program.variables; j++) {
            if (!basic[j]) {
                reduced[j] = nudgedCost(j) - program.columns[j].dot(prices);
                boolean top = Math.abs(reduced[j]) < TIE ? values[j] >= program.high[j] : reduced[j] < 0;
                values[j] = top ? program.high[j] : program.low[j];
                program.columns[j].addTo(sums, values[j]);
            }
        }
        inverse.times(sums, product);
        for (int i = 0; i < rows; i++) {
            values[basis[i]] = -product[i];
        }
        work += 20L * program.variables;
    }

    private double nudgedCost(int variable) {
        double cost = program.costs[variable];
        return variable < rows
                ? 0
                : cost + NUDGE * (Math.abs(cost) + 0.1) * (1 + ((variable * 0x9E3779B9) >>> 22) / 1024.0);
    }

    private void setPrices(boolean nudged) {
        Arrays.fill(prices, 0);
        for (int i = 0; i < rows; i++) {
            double cost = nudged ? nudgedCost(basis[i]) : program.costs[basis[i]];
            if (cost != 0) {
                Vectors.addTo(prices, cost, inverse.rows[i]);
                work += rows / 3;
            }
        }
    }

    /**
     * Each pivot adds a little rounding to the inverse. Going back to the slacks takes about as long as inverting the
     * basis would.
     */
    private void forget() {
        inverse.reset();
        Arrays.setAll(basis, i -> i);
        Arrays.fill(basic, false);
        Arrays.fill(basic, 0, rows, true);
        pivots = 0;
    }

    /** How far a variable is above its range, or below it if negative. */
    private double excess(int j) {
        return values[j] > program.high[j]
                ? values[j] - program.high[j]
                : values[j] < program.low[j] ? values[j] - program.low[j] : 0;
    }

    private int leaving() {
        int best = -1;
        double most = 0;
        for (int i = 0; i < rows; i++) {
            double excess = excess(basis[i]);
            if (Math.abs(excess) > FEASIBLE && excess * excess > most * inverse.norms[i]) {
                most = excess * excess / inverse.norms[i];
                best = i;
            }
        }
        return best;
    }

    /**
     * The variable that takes the leaving one's place, or −1. Cheaper ones that cannot mend all of the excess change
     * ends.
     */
    private int entering(int place, double excess) {
        int count = listCandidates(inverse.rows[place], excess > 0 ? 1 : -1);
        double left = Math.abs(excess);
        for (int first = 0; first < count; first++) {
            int cheapest = cheapest(first, count);
            int j = candidates[cheapest];
            candidates[cheapest] = candidates[first];
            candidates[first] = j;
            left -= Math.abs(entries[j]) * (program.high[j] - program.low[j]);
            if (left <= FEASIBLE / 2) {
                for (int k = 0; k < first; k++) {
                    flip(candidates[k]);
                }
                return j;
            }
        }
        return -1;
    }

    private int listCandidates(double[] row, int sign) {
        int count = 0;
        for (int j = 0; j < program.variables; j++) {
            double entry = basic[j] || program.low[j] == program.high[j] ? 0 : sign * program.columns[j].dot(row);
            entries[j] = entry;
            if (values[j] == program.low[j] ? entry > PIVOT : entry < -PIVOT) {
                candidates[count++] = j;
            }
        }
        work += 8L * program.variables;
        return count;
    }

    /** The candidate of least ratio; of near ties, the one with the largest entry, which is the safest pivot. */
    private int cheapest(int first, int count) {
        int best = first;
        double least = Double.POSITIVE_INFINITY;
        for (int k = first; k < count; k++) {
            int j = candidates[k];
            double ratio = (Math.abs(reduced[j]) + TIE) / Math.abs(entries[j]);
            if (ratio < least) {
                least = ratio;
                best = k;
            }
        }
        work += 3L * (count - first);
        return best;
    }

    private void flip(int j) {
        double end = values[j] == program.low[j] ? program.high[j] : program.low[j];
        inverse.times(program.columns[j], product);
        follow(end - values[j]);
        values[j] = end;
    }

    /** Lets the basis follow a change in the variable whose product with the inverse is in {@code product}. */
    private void follow(double change) {
        for (int i = 0; i < rows; i++) {
            values[basis[i]] -= change * product[i];
        }
    }

    private void pivot(int place, int entering, boolean fromAbove) {
        int leaving = basis[place];
        double step = reduced[entering] / entries[entering];
        for (int j = 0; j < program.variables; j++) {
            reduced[j] -= step * entries[j];
        }
        reduced[leaving] = fromAbove ? -step : step;

        double end = fromAbove ? program.high[leaving] : program.low[leaving];
        inverse.times(program.columns[entering], product);
        double change = (values[leaving] - end) / product[place];
        follow(change);
        values[entering] += change;
        values[leaving] = end;
        inverse.replace(place, product);
        basis[place] = entering;
        basic[entering] = true;
        basic[leaving] = false;
        pivots++;
    }

    private boolean refutes(int place, double excess) {
        for (int i = 0; i < rows; i++) {
            sums[i] = Math.signum(excess) * inverse.rows[place][i];
        }
        work += 12L * program.variables;
        return program.bound(sums, 0) > 0;
    }
}
