package org.cutorder.core.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cutorder.api.Limits;
import org.cutorder.core.archive.Scored;
import org.cutorder.core.rules.Counts;

/** The approximate error, cost and violation of some runs, without the locked lays. Immutable. */
public class DraftFigures implements Scored {
    /** The violation of a lay or marker too many, or of an illegal marker: it outweighs any garments. */
    public static final double STRUCTURAL = 1e8;

    /** The violation of a unit missing from a lay, in garments. */
    public static final double LOW_LAY = 3;

    public final List<Run> runs;
    public final int lays;

    final Model model;
    private final long error;
    private final double cost;
    private final double violation;

    /**
     * Adds runs up.
     *
     * @param repeats those of the runs whose marker an earlier one has made already
     */
    public DraftFigures(Model model, List<Run> runs, List<Run> repeats) {
        this.model = model;
        this.runs = runs;
        int layCount = 0;
        int markers = 0;
        long shortfall = 0;
        double sum = 0;
        double broken = 0;
        for (Run run : runs) {
            layCount = Math.min(Counts.UNLIMITED, layCount + run.lays);
            markers += run.ratio.locked ? 0 : 1;
            shortfall += run.shortfall;
            sum += run.cost;
            broken += (run.ratio.legal ? 0 : STRUCTURAL) + LOW_LAY * run.houseExcess;
        }
        if (model.house.judgePlans() && layCount <= Limits.MAX_LAYS) {
            double excess = model.house.withLocked(runs.stream()
                    .flatMap(run -> Stream.of(run.stacks(model)).map(stack -> model.lay(run.ratio, stack))));
            broken += excess > 0 ? LOW_LAY * (1 + excess) : 0;
        }
        for (Run run : repeats) {
            markers -= run.ratio.locked ? 0 : 1;
            sum -= run.ratio.exists ? 0 : model.prices.perMarker;
        }
        long deviations = 0;
        long overcut = 0;
        long[] deviation = new long[model.sizes];
        for (int c = 0; c < model.colors; c++) {
            deviation(c, deviation);
            for (int s = 0; s < deviation.length; s++) {
                deviations += Math.abs(deviation[s]);
                overcut += Math.max(0, deviation[s]);
                broken += (double) model.cut.outside(c, s, deviation[s]);
            }
            broken += model.stock.limits(c) ? model.stock.beyond(c, fabric(c)) : 0;
        }
        lays = layCount;
        error = deviations;
        cost = sum + model.prices.perOvercut * (double) overcut;
        violation = broken
                + LOW_LAY * (shortfall > 0 && model.lays.remainders > 0 ? besideRemainders() : (double) shortfall)
                + (double) model.cut.beyond(deviations)
                + STRUCTURAL * (double) model.plan.excess(layCount, markers);
    }

    /** The units that are still missing when the lowest lays count as remainder lays. */
    private double besideRemainders() {
        double[] missing = runs.stream()
                .flatMapToDouble(run -> DoubleStream.generate(() -> (double) run.shortfall / run.lowLays)
                        .limit(run.lowLays))
                .sorted()
                .toArray();
        return Arrays.stream(missing)
                .limit(Math.max(0, missing.length - model.lays.remainders))
                .reduce(0, Double::sum);
    }

    /** Cut − need of each size of one colour. */
    public final long[] deviation(int color) {
        long[] deviation = new long[model.sizes];
        deviation(color, deviation);
        return deviation;
    }

    private void deviation(int color, long[] into) {
        int[] need = model.need[color];
        for (int s = 0; s < into.length; s++) {
            into[s] = -need[s];
        }
        for (int i = 0; i < runs.size(); i++) {
            Run run = runs.get(i);
            long plies = (long) run.units[color] * model.step;
            if (plies > 0) {
                for (int s : run.ratio.support) {
                    into[s] += plies * run.ratio.counts[s];
                }
            }
        }
    }

    private double fabric(int color) {
        return runs.stream()
                .mapToDouble(run -> run.units[color] * model.unitLength(run.ratio))
                .reduce(0, Double::sum);
    }

    @Override
    public final double violation() {
        return violation;
    }

    @Override
    public final long error() {
        return error;
    }

    /** The error of one colour. */
    public final long error(int color) {
        return Arrays.stream(deviation(color)).map(Math::abs).sum();
    }

    @Override
    public final double cost() {
        return cost;
    }
}
