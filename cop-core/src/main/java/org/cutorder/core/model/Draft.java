package org.cutorder.core.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cutorder.api.Lay;
import org.cutorder.core.archive.Scored;

/**
 * A plan as the searches see it: one run a marker, with approximate figures, and without the locked lays. Immutable.
 */
public final class Draft implements Scored {
    /** Of two drafts with the same figures, a cutting room wants fewer lays, markers and colour changes. */
    public static final Comparator<Draft> SIMPLEST = Comparator.<Draft>comparingInt(draft -> draft.lays)
            .thenComparingInt(draft -> draft.runs.size())
            .thenComparingInt(draft -> draft.colorRuns);

    /** The violation of a lay or marker too many, or of an illegal marker: it outweighs any garments. */
    public static final double STRUCTURAL = 1e8;

    /** The violation of a unit missing from a lay, in garments. */
    public static final double LOW_LAY = 3;

    public final List<Run> runs;
    public final int lays;

    private final Model model;
    private final int colorRuns;
    private final long error;
    private final double cost;
    private final double violation;

    /** Adds runs up. Those with the same marker merge, and those that cut nothing go. */
    public Draft(Model model, List<Run> parts) {
        this.model = model;
        runs = merge(model, parts);
        int layCount = 0;
        int markers = 0;
        int spread = 0;
        double sum = 0;
        double broken = 0;
        for (Run run : runs) {
            layCount = Math.min(Model.UNLIMITED, layCount + run.lays);
            markers += run.ratio.locked ? 0 : 1;
            spread += run.colors;
            sum += run.cost;
            broken += LOW_LAY * run.shortfall + (run.ratio.legal ? 0 : STRUCTURAL);
        }
        long deviations = 0;
        long overcut = 0;
        long[] deviation = new long[model.sizes];
        for (int c = 0; c < model.colors; c++) {
            deviation(c, deviation);
            for (int s = 0; s < deviation.length; s++) {
                deviations += Math.abs(deviation[s]);
                overcut += Math.max(0, deviation[s]);
                broken += (double) model.outside(c, s, deviation[s]);
            }
            broken += model.stock[c] < Double.POSITIVE_INFINITY ? overStock(c) : 0;
        }
        lays = layCount;
        colorRuns = spread;
        error = deviations;
        cost = sum + model.prices.perOvercut * (double) overcut;
        violation = broken
                + (double) Math.max(0, deviations - model.allowedError)
                + STRUCTURAL * (Math.max(0, layCount - model.maxLays) + Math.max(0, markers - model.maxMarkers));
    }

    /** The draft of lays made elsewhere. Plies are rounded to the ply multiple. */
    public static Draft of(Model model, List<Lay> lays) {
        List<Run> runs = new ArrayList<>();
        for (Lay lay : lays) {
            int[] units = Arrays.stream(lay.plies())
                    .map(plies -> (plies + model.step / 2) / model.step)
                    .toArray();
            runs.add(new Run(model, model.markers.nearestLegal(lay.ratio()), units));
        }
        return new Draft(model, runs);
    }

    private static List<Run> merge(Model model, List<Run> parts) {
        List<Run> merged = new ArrayList<>(parts.size());
        int[] table = new int[Integer.highestOneBit(parts.size() + 1) << 2];
        int shift = Integer.numberOfLeadingZeros(table.length) + 1;
        for (Run run : parts) {
            if (run.total == 0 || run.ratio.garments == 0) {
                continue;
            }
            int slot = (run.ratio.hashCode() * 0x9E3779B9) >>> shift;
            while (table[slot] != 0 && !merged.get(table[slot] - 1).ratio.equals(run.ratio)) {
                slot = (slot + 1) & (table.length - 1);
            }
            if (table[slot] == 0) {
                merged.add(run);
                table[slot] = merged.size();
            } else {
                merged.set(table[slot] - 1, merged.get(table[slot] - 1).plus(model, run));
            }
        }
        return merged;
    }

    /**
     * This draft with the change that made {@code to} of {@code from}, if it still has the very runs that the change
     * took out.
     */
    public Optional<Draft> withEdit(Draft from, Draft to) {
        Set<Run> before = new HashSet<>(from.runs);
        Set<Run> removed = new HashSet<>(before);
        to.runs.forEach(removed::remove);
        List<Run> edited = new ArrayList<>(runs);
        edited.removeAll(removed);
        if (runs.size() - edited.size() < removed.size()) {
            return Optional.empty();
        }
        to.runs.stream().filter(run -> !before.contains(run)).forEach(edited::add);
        return Optional.of(new Draft(model, edited));
    }

    /** Writes cut − need of each size of one colour. */
    public void deviation(int color, long[] into) {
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

    private double overStock(int color) {
        double used = 0;
        for (Run run : runs) {
            used += run.units[color] * model.unitLength(run.ratio);
        }
        return used > model.stock[color] ? 1 + model.stockWeight * (used - model.stock[color]) : 0;
    }

    /** The lays in the order that a cutting room gets them: the marker that cuts most first, its lays together. */
    public List<Lay> toLays() {
        List<Run> sorted = new ArrayList<>(runs);
        sorted.sort(Comparator.<Run>comparingLong(run -> -(long) run.total * run.ratio.garments)
                .thenComparing((first, second) -> Arrays.compare(second.ratio.counts, first.ratio.counts)));
        List<Lay> result = new ArrayList<>();
        for (Run run : sorted) {
            int[][] stacks = run.stacks(model);
            Arrays.sort(stacks, (first, second) -> Arrays.compare(second, first));
            for (int[] stack : stacks) {
                result.add(model.lay(run.ratio, stack));
            }
        }
        return result;
    }

    @Override
    public double violation() {
        return violation;
    }

    @Override
    public long error() {
        return error;
    }

    @Override
    public double cost() {
        return cost;
    }

    /** The error of one colour. */
    public long error(int color) {
        long[] deviation = new long[model.sizes];
        deviation(color, deviation);
        return Arrays.stream(deviation).map(Math::abs).sum();
    }
}
