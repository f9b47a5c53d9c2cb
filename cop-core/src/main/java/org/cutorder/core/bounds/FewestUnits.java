package org.cutorder.core.bounds;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.cutorder.api.StopSignal;
import org.cutorder.core.linear.Column;
import org.cutorder.core.linear.LinearProgram;
import org.cutorder.core.linear.Simplex;
import org.cutorder.core.model.Model;
import org.cutorder.core.rules.Ratio;

/**
 * The fewest units that cut one colour, if units may be fractions and any number of markers may be used.
 *
 * <p>This is Gilmore and Gomory's column generation. A linear program chooses among the markers known so far, and its
 * prices say what a garment of each size is worth in units. A {@link MarkerKnapsack} then looks for a marker that is
 * worth more than the one unit that it costs. If there is none, the program's answer holds for all markers.
 *
 * <p>Scaled so that no marker is worth more than 1, the prices are a proof at any stage: a cut that is worth 32.4 takes
 * at least 33 units.
 */
public final class FewestUnits {
    /** The cost in units of a garment outside its range, which keeps the program solvable. */
    private static final double OUTSIDE = 1000;

    private final Model model;
    private final LinearProgram program = new LinearProgram();
    private final Simplex simplex;
    private final Map<Ratio, Integer> variables = new LinkedHashMap<>();
    /** The most garments of each size that a marker can have without cutting over the range in one unit. */
    private final int[] most;

    private final double[] worth;
    private final double mostUnits;
    private long work;

    /** A program with no markers but those that exist, for cuts of at most so many garments. */
    public FewestUnits(Model model, long garments) {
        this.model = model;
        mostUnits = (double) garments + 1;
        most = new int[model.sizes];
        worth = new double[model.sizes];
        IntStream.range(0, model.sizes).forEach(s -> program.addRow(0, 0));
        for (int s = 0; s < model.sizes; s++) {
            program.add(OUTSIDE, 0, mostUnits, new Column().with(s, 1));
        }
        simplex = new Simplex(program);
        model.markers.existing.forEach(this::add);
    }

    private boolean add(Ratio ratio) {
        if (variables.containsKey(ratio) || !ratio.legal) {
            return false;
        }
        Column column = new Column();
        for (int s : ratio.support) {
            column.with(s, ratio.counts[s] * model.step);
        }
        variables.put(ratio, program.add(1, 0, fits(ratio) ? mostUnits : 0, column));
        return true;
    }

    private boolean fits(Ratio ratio) {
        for (int s : ratio.support) {
            if (ratio.counts[s] > most[s]) {
                return false;
            }
        }
        return true;
    }

    /**
     * Solves for a cut from {@code low} to {@code high} of each size, until it is done or {@link #work} reaches
     * {@code limit}.
     */
    public void solve(int[] low, int[] high, long limit, StopSignal stop) {
        for (int s = 0; s < model.sizes; s++) {
            most[s] = Math.min(model.markers.sizeCapacity[s], Math.max(0, high[s]) / model.step);
            program.setRowRange(
                    s,
                    Math.max(0, low[s]),
                    Math.max(0, Math.min(high[s], mostUnits * model.markers.capacity * model.step)));
        }
        variables.forEach((ratio, j) -> program.setRange(j, 0, fits(ratio) ? mostUnits : 0));
        boolean grown = true;
        while (grown) {
            simplex.solve(stop);
            double[] values = IntStream.range(0, model.sizes)
                    .mapToDouble(s -> simplex.price(s) * model.step)
                    .toArray();
            MarkerKnapsack knapsack =
                    new MarkerKnapsack(model.markers, values, model.markers.libraryOnly ? new int[model.sizes] : most);
            work += 500 + 40L * knapsack.nodes + 60L * model.sizes;
            double dearest = Math.max(1, knapsack.ceiling);
            for (Ratio ratio : model.markers.existing) {
                dearest = Math.max(dearest, fits(ratio) ? value(ratio.counts, values) : 0);
            }
            for (int s = 0; s < model.sizes; s++) {
                worth[s] = simplex.price(s) / dearest;
            }
            grown = value(knapsack.best, values) > 1 + 1e-6
                    && work() < limit
                    && !stop.shouldStop()
                    && add(model.markers.ratio(knapsack.best));
        }
    }

    private static double value(int[] counts, double[] values) {
        double value = 0;
        for (int s = 0; s < counts.length; s++) {
            value += counts[s] * values[s];
        }
        return value;
    }

    /**
     * What a garment of each size is worth. No marker whose one unit stays under the range's top is worth more than 1 a
     * unit.
     */
    public double[] worth() {
        return worth.clone();
    }

    /** The work so far, in units of about a nanosecond. */
    public long work() {
        return work + simplex.work();
    }
}
