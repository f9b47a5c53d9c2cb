package org.cutorder.core.linear;

import java.util.Comparator;
import java.util.PriorityQueue;
import org.cutorder.api.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * Solves a {@link LinearProgram} some of whose variables must be whole, a little at a time.
 *
 * <p>It splits the range of a fractional variable in two, and follows one half down until that is settled. Then it goes
 * on from the waiting half with the lowest bound, so the overall bound rises as it works. Variables of a lower rank are
 * split first; within a rank, the one whose splits have so far raised the bound most.
 *
 * <p>The program may leave rules out. So a whole solution is only a suggestion, and settles its part of the tree at the
 * program's cost for it, whatever the caller makes of it.
 */
public final class BranchAndBound {
    private static final double WHOLE = 1e-5;
    /** With more halves than this waiting, the tree is given up, to keep its memory small. */
    private static final int MOST_WAITING = 100_000;

    /** A half of its parent: the variable's range is cut to {@code low} to {@code high}, which moved it so far. */
    private record Node(
            @Nullable Node parent, int variable, double low, double high, double moved, double bound, long number) {}

    private final LinearProgram program;
    private final Simplex simplex;
    private final int[] ranks;
    private final double[] rootLow;
    private final double[] rootHigh;
    /** By direction (down, up) and variable: the sum of the bound's rises a unit, and their number. */
    private final double[][] rises;

    private final int[][] splits;
    private final PriorityQueue<Node> waiting =
            new PriorityQueue<>(Comparator.comparingDouble(Node::bound).thenComparingLong(node -> -node.number()));
    private @Nullable Node next;
    private long nodes;
    /** The least bound of the parts that are done with. */
    private double settled = Double.POSITIVE_INFINITY;

    /** A tree for a finished program. A variable's rank is 0 if it may be a fraction, and otherwise 1 or more. */
    public BranchAndBound(LinearProgram program, int[] ranks) {
        this.program = program;
        this.ranks = ranks;
        simplex = new Simplex(program);
        rootLow = program.low.clone();
        rootHigh = program.high.clone();
        rises = new double[2][program.variables];
        splits = new int[2][program.variables];
        next = new Node(null, -1, 0, 0, 0, Double.NEGATIVE_INFINITY, 0);
    }

    /** No whole solution costs less; infinite if there is none. */
    public double bound() {
        double open =
                waiting.isEmpty() ? Double.POSITIVE_INFINITY : waiting.element().bound();
        return Math.min(settled, next == null ? open : Math.min(open, next.bound()));
    }

    /** Whether there is nothing more to do. */
    public boolean isOver() {
        return (next == null && waiting.isEmpty()) || waiting.size() > MOST_WAITING;
    }

    /** The work so far. */
    public long work() {
        return simplex.work();
    }

    /** A variable's value in the last solution. */
    public double value(int variable) {
        return simplex.value(variable);
    }

    /**
     * Solves one part of the tree, and says whether its solution is whole. Parts that cost more than {@code cutoff} are
     * of no interest.
     */
    public boolean step(double cutoff, StopSignal stop) {
        Node node = next == null ? waiting.remove() : next;
        next = null;
        if (node.bound() > cutoff) {
            settled = Math.min(settled, node.bound());
            return false;
        }
        enter(node);
        Simplex.Outcome outcome = simplex.solve(stop);
        if (outcome == Simplex.Outcome.INFEASIBLE) {
            return false;
        }
        double bound = Math.max(node.bound(), simplex.bound());
        learn(node, bound);
        boolean promising = outcome == Simplex.Outcome.OPTIMAL && bound <= cutoff;
        int variable = promising ? choose() : -1;
        if (variable < 0) {
            settled = Math.min(settled, bound);
            return promising;
        }
        split(node, variable, bound);
        return false;
    }

    private void enter(Node node) {
        System.arraycopy(rootLow, 0, program.low, 0, program.variables);
        System.arraycopy(rootHigh, 0, program.high, 0, program.variables);
        for (Node at = node; at != null && at.variable() >= 0; at = at.parent()) {
            int j = at.variable();
            program.setRange(j, Math.max(program.low[j], at.low()), Math.min(program.high[j], at.high()));
        }
    }

    private void learn(Node node, double bound) {
        if (node.variable() >= 0) {
            int direction = node.moved() < 0 ? 0 : 1;
            rises[direction][node.variable()] += (bound - node.bound()) / Math.abs(node.moved());
            splits[direction][node.variable()]++;
        }
    }

    private int choose() {
        int best = -1;
        double most = 0;
        for (int j = 0; j < ranks.length; j++) {
            double fraction = ranks[j] == 0 ? 0 : simplex.value(j) - Math.floor(simplex.value(j));
            if (fraction > WHOLE && fraction < 1 - WHOLE) {
                double score = (rise(0, j) * fraction + 1e-6) * (rise(1, j) * (1 - fraction) + 1e-6);
                if (best < 0 || ranks[j] < ranks[best] || (ranks[j] == ranks[best] && score > most)) {
                    best = j;
                    most = score;
                }
            }
        }
        return best;
    }

    private double rise(int direction, int j) {
        return (rises[direction][j] + Math.abs(program.costs[j]) + 1e-3) / (splits[direction][j] + 1);
    }

    private void split(Node parent, int j, double bound) {
        double value = simplex.value(j);
        double floor = Math.floor(value);
        Node down = new Node(parent, j, program.low[j], floor, floor - value, bound, ++nodes);
        Node up = new Node(parent, j, floor + 1, program.high[j], floor + 1 - value, bound, ++nodes);
        boolean upFirst = value - floor > 0.4;
        next = upFirst ? up : down;
        waiting.add(upFirst ? down : up);
    }
}
