package org.cutorder.core.search.exact;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cutorder.core.linear.BranchAndBound;
import org.cutorder.core.linear.Column;
import org.cutorder.core.linear.LinearProgram;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Run;
import org.cutorder.core.search.Search;
import org.cutorder.core.search.Trial;

/**
 * Gives one colour after another its best plies on a plan's own markers, by branch and bound.
 *
 * <p>Where there are fewer markers than sizes, the best plies lie at a corner of the allowances. The lattice looks
 * around a centre, and misses them by a few garments.
 */
public final class ColorProgram implements Search {
    /** With more markers the tree is too large to finish. */
    private static final int MOST_MARKERS = 10;

    /** The share of trials in which a marker may get further lays. */
    private static final double GROW = 0.3;

    /** Whether the order has several colours, and the rules leave a plan so few markers that it can seldom be exact. */
    public static boolean applies(Model model) {
        return model.colors > 1 && Math.min(model.plan.newMarkers, model.plan.newLays) < model.sizes;
    }

    @Override
    public void run(Trial trial) {
        Draft current = trial.start;
        int colors = trial.model.colors;
        boolean grow = current.lays < trial.model.plan.newLays && trial.chance(GROW);
        int first = trial.random.nextInt(colors);
        trial.spend(Trial.SHORTEST_TRIAL / 10);
        for (int i = 0; i < colors && current.runs.size() <= Math.min(MOST_MARKERS, trial.model.sizes); i++) {
            int color = (first + i) % colors;
            if (current.error(color) > 0) {
                current = improve(
                        trial, current, color, grow, trial.spent() + (trial.budget - trial.spent()) / (colors - i));
            }
        }
    }

    private static Draft improve(Trial trial, Draft start, int color, boolean grow, long end) {
        Model model = trial.model;
        double weight = trial.goal.garment(model);
        LinearProgram program = new LinearProgram();
        Arrays.stream(model.need[color]).forEach(need -> program.addRow(Math.max(0, need), Math.max(0, need)));
        double present = 0;
        for (Run run : start.runs) {
            addUnits(model, program, run, color, grow);
            present += run.units[color] * model.unitCost(run.ratio, color);
        }
        long[] deviation = start.deviation(color);
        for (int s = 0; s < model.sizes; s++) {
            long need = Math.max(0, model.need[color][s]);
            long reach = 2 * start.error(color);
            double over = weight + model.prices.perOvercut;
            program.add(
                    over, 0, (double) Math.max(0, model.cut.mostCut(color, s, reach) - need), new Column().with(s, -1));
            program.add(
                    weight,
                    0,
                    (double) Math.max(0, need - model.cut.leastCut(color, s, reach)),
                    new Column().with(s, 1));
            present += (deviation[s] > 0 ? over : weight) * (double) Math.abs(deviation[s]);
        }
        int[] ranks = new int[3 * model.sizes + start.runs.size()];
        Arrays.fill(ranks, model.sizes, model.sizes + start.runs.size(), 1);
        BranchAndBound tree = new BranchAndBound(program, ranks);
        double cutoff = start.violation() > 0 ? Double.POSITIVE_INFINITY : present;
        Draft best = start;
        while (!tree.isOver() && trial.spent() < end && !trial.stopped()) {
            long before = tree.work();
            if (tree.step(cutoff, trial.stop)) {
                Draft next = trial.offer(IntStream.range(0, start.runs.size())
                        .mapToObj(m ->
                                start.runs.get(m).with(model, color, (int) Math.round(tree.value(model.sizes + m))))
                        .toList());
                if (trial.goal.energy(next) < trial.goal.energy(best)) {
                    cutoff -= trial.goal.energy(best) - trial.goal.energy(next);
                    best = next;
                }
            }
            trial.spend(500 + tree.work() - before);
        }
        return best;
    }

    /** A colour has the room that the others leave in a marker's lays. */
    private static void addUnits(Model model, LinearProgram program, Run run, int color, boolean grow) {
        Column column = new Column();
        for (int s : run.ratio.support) {
            column.with(s, run.ratio.counts[s] * model.step);
        }
        int own = run.units[color];
        int others = model.lays.isUnmixed() ? 0 : run.total - own;
        int lays = model.lays.isUnmixed() ? model.lays.fewestFor(own) : run.lays;
        boolean full = own == 0 && run.colors >= (long) lays * model.lays.places();
        long most = (full ? 0 : model.lays.highest(lays) - others) + (grow ? model.lays.highest() : 0);
        long least = model.lays.hasMinimum() ? Math.min(own, Math.max(0, model.lays.lowest(lays) - others)) : 0;
        program.add(model.unitCost(run.ratio, color), (double) least, (double) Math.max(own, most), column);
    }
}
