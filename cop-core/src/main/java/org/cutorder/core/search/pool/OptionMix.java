package org.cutorder.core.search.pool;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Run;
import org.cutorder.core.random.QuickLog;
import org.cutorder.core.rules.Counts;
import org.cutorder.core.rules.Ratio;
import org.cutorder.core.search.Trial;

/**
 * One option for each colour, and what the lays and markers that they share cost.
 *
 * <p>A step takes a few colours out, and lets each choose again beside the others. For each marker of the pool,
 * {@code totals} has its units, {@code places} how many places in lays its colours take, {@code lays} the lays that
 * these need, and {@code energies} their cost. {@code sum} is that of the markers' and the chosen options' energies.
 */
final class OptionMix {
    /**
     * The chance that one more colour is taken out, and the noise in a colour's choice as a share of the temperature.
     */
    private static final double MORE = 0.5;

    private static final double NOISE = 0.5;

    private final Model model;
    private final Ratio[] ratios;
    private final ColorOption[] chosen;
    private final int[] totals;
    private final int[] places;
    private final int[] lays;
    private final double[] energies;
    private final double penalty;

    private int allLays;
    private int markers;
    private double sum;

    /** The penalty is for each lay or marker too many, and for a marker whose lays are too low. */
    OptionMix(Model model, Ratio[] ratios, ColorOption[] first, double penalty) {
        this.model = model;
        this.ratios = ratios;
        this.penalty = penalty;
        chosen = first;
        totals = new int[ratios.length];
        places = new int[ratios.length];
        lays = new int[ratios.length];
        energies = new double[ratios.length];
        for (ColorOption option : first) {
            load(option, 1);
        }
    }

    ColorOption chosen(int color) {
        return chosen[color];
    }

    /** The markers in use, in a random order that puts first those that many colours share. */
    IntStream pool(Trial trial) {
        return Arrays.stream(chosen)
                .flatMapToInt(option -> Arrays.stream(option.markers()))
                .distinct()
                .mapToObj(m -> Map.entry(m, trial.exponential() / places[m]))
                .sorted(Map.Entry.comparingByValue())
                .mapToInt(Map.Entry::getKey);
    }

    /** About what an option would cost beside the others, whatever room their lays have. */
    double promise(ColorOption option) {
        double energy = option.energy();
        for (int i = 0; i < option.markers().length; i++) {
            int m = option.markers()[i];
            energy += model.prices.perLay * model.lays.fewestFor(option.units()[i]) / model.lays.places
                    + (totals[m] == 0 && !ratios[m].exists ? model.prices.perMarker : 0);
        }
        return energy;
    }

    double energy() {
        return sum + excess(allLays, markers);
    }

    private double excess(int layCount, int markerCount) {
        return penalty
                * (Math.max(0, layCount - model.plan.newLays) + Math.max(0, markerCount - model.plan.newMarkers));
    }

    void step(Trial trial, List<List<ColorOption>> options, double temperature) {
        double before = energy();
        ColorOption[] old = chosen.clone();
        int[] order = IntStream.range(0, chosen.length).toArray();
        trial.shuffle(order, order.length);
        int count = 1;
        while (count < order.length && trial.chance(MORE)) {
            count++;
        }
        for (int i = 0; i < count; i++) {
            load(chosen[order[i]], -1);
        }
        for (int i = 0; i < count; i++) {
            choose(trial, order[i], options.get(order[i]), NOISE * temperature);
        }
        if (energy() > before + temperature * trial.exponential()) {
            for (int i = 0; i < count; i++) {
                int c = order[i];
                load(chosen[c], -1);
                chosen[c] = old[c];
                load(old[c], 1);
            }
        }
    }

    private void choose(Trial trial, int color, List<ColorOption> options, double temperature) {
        double least = Double.POSITIVE_INFINITY;
        long work = 100;
        for (ColorOption option : options) {
            double energy = option.energy();
            int layCount = allLays;
            int markerCount = markers;
            for (int i = 0; i < option.markers().length; i++) {
                int m = option.markers()[i];
                int total = totals[m] + option.units()[i];
                int count = lays(total, places[m] + model.lays.fewestFor(option.units()[i]));
                energy += energy(m, total, count) - energies[m];
                layCount += count - lays[m];
                markerCount += totals[m] == 0 && !ratios[m].locked ? 1 : 0;
            }
            energy += excess(layCount, markerCount);
            work += 10 + 15L * option.markers().length;
            if (energy < least + 6 * temperature) {
                energy += temperature * QuickLog.of(trial.exponential() + 1e-9);
                if (energy < least) {
                    least = energy;
                    chosen[color] = option;
                }
            }
        }
        trial.spend(work);
        load(chosen[color], 1);
    }

    private int lays(int total, int placeCount) {
        return Math.max(model.lays.fewestFor(total), Counts.ceilDiv(placeCount, model.lays.places));
    }

    private double energy(int m, int total, int count) {
        int missing = count * model.lays.lowest - total;
        return count * model.prices.perLay
                + (total == 0 || ratios[m].exists ? 0 : model.prices.perMarker)
                + (missing > 0 ? penalty * (0.5 + 0.5 * missing / model.lays.lowest) : 0);
    }

    private void load(ColorOption option, int sign) {
        sum += sign * option.energy();
        for (int i = 0; i < option.markers().length; i++) {
            int m = option.markers()[i];
            markers -= totals[m] > 0 && !ratios[m].locked ? 1 : 0;
            allLays -= lays[m];
            sum -= energies[m];
            totals[m] += sign * option.units()[i];
            places[m] += sign * model.lays.fewestFor(option.units()[i]);
            lays[m] = lays(totals[m], places[m]);
            energies[m] = energy(m, totals[m], lays[m]);
            markers += totals[m] > 0 && !ratios[m].locked ? 1 : 0;
            allLays += lays[m];
            sum += energies[m];
        }
    }

    List<Run> runs() {
        Map<Integer, int[]> units = new TreeMap<>();
        for (int c = 0; c < chosen.length; c++) {
            for (int i = 0; i < chosen[c].markers().length; i++) {
                units.computeIfAbsent(chosen[c].markers()[i], any -> new int[model.colors])[c] =
                        chosen[c].units()[i];
            }
        }
        return units.entrySet().stream()
                .map(marker -> new Run(model, ratios[marker.getKey()], marker.getValue()))
                .toList();
    }
}
