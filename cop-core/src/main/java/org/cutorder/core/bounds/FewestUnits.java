package org.cutorder.core.bounds;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.cutorder.api.StopSignal;
import org.cutorder.core.linear.Column;
import org.cutorder.core.linear.LinearProgram;
import org.cutorder.core.linear.Simplex;
import org.cutorder.core.linear.Vectors;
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
final class FewestUnits {
    /** The cost in units of a garment outside its range, which keeps the program solvable. */
    private static final double OUTSIDE = 1000;

    private final Model model;
    private final LinearProgram program = new LinearProgram();
    private final Simplex simplex;

    /** The most garments of each size that a marker can have without cutting over the range in one unit. */
    private final int[] most;

    /**
     * What a garment of each size is worth. No marker whose one unit stays under the range's top is worth more than 1 a
     * unit.
     */
    final double[] worth;

    private final Set<Ratio> known = new HashSet<>();
    private final double mostUnits;
    private long work;

    /**
     * Solves for a cut from {@code low} to {@code high} of each size, until it is done or its work reaches
     * {@code limit}.
     */
    FewestUnits(Model model, int[] low, int[] high, long limit, StopSignal stop) {
        this.model = model;
        mostUnits = (double) model.totalNeed + 1;
        most = new int[model.sizes];
        worth = new double[model.sizes];
        for (int s = 0; s < model.sizes; s++) {
            most[s] = Math.min(model.markers.sizeCapacity[s], Math.max(0, high[s]) / model.step);
            program.addRow(
                    Math.max(0, low[s]),
                    Math.max(0, Math.min(high[s], mostUnits * model.markers.capacity * model.step)));
        }
        for (int s = 0; s < model.sizes; s++) {
            program.add(OUTSIDE, 0, mostUnits, new Column().with(s, 1));
        }
        simplex = new Simplex(program);
        model.markers.existing.forEach(this::add);
        boolean grown = true;
        while (grown) {
            grown = grow(stop) && work() < limit && !stop.shouldStop();
        }
    }

    /** Prices the sizes, and says whether a marker has joined that is worth more than it costs. */
    private boolean grow(StopSignal stop) {
        simplex.solve(stop);
        double[] values = IntStream.range(0, model.sizes)
                .mapToDouble(s -> simplex.price(s) * model.step)
                .toArray();
        MarkerKnapsack knapsack =
                new MarkerKnapsack(model.markers, values, model.markers.libraryOnly ? new int[model.sizes] : most);
        work += 500 + 40L * knapsack.nodes + 60L * model.sizes;
        double dearest = model.markers.existing.stream()
                .filter(this::fits)
                .mapToDouble(ratio -> value(ratio.counts, values))
                .reduce(Math.max(1, knapsack.ceiling), Math::max);
        Arrays.setAll(worth, s -> simplex.price(s) / dearest);
        return value(knapsack.best, values) > 1 + 1e-6 && add(model.markers.ratio(knapsack.best));
    }

    private static double value(int[] counts, double[] values) {
        return Vectors.dot(Arrays.stream(counts).asDoubleStream().toArray(), values);
    }

    private boolean add(Ratio ratio) {
        boolean joins = ratio.legal && fits(ratio) && known.add(ratio);
        if (joins) {
            Column column = new Column();
            Arrays.stream(ratio.support).forEach(s -> column.with(s, ratio.counts[s] * model.step));
            program.add(1, 0, mostUnits, column);
        }
        return joins;
    }

    /** The work so far, in units of about a nanosecond. */
    long work() {
        return work + simplex.work();
    }

    private boolean fits(Ratio ratio) {
        return Arrays.stream(ratio.support).allMatch(s -> ratio.counts[s] <= most[s]);
    }
}
