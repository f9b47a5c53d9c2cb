package org.cutorder.core.search.markers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cutorder.core.model.Ratio;
import org.cutorder.core.model.Run;
import org.cutorder.core.search.MarkerMoves;
import org.cutorder.core.search.Search;
import org.cutorder.core.search.Trial;

/**
 * Anneals the markers while their plies are fractions, and tries to round the plies of each set that it moves to.
 *
 * <p>A search that judges markers by their whole plies gets stuck at any set that happens to round well. Heating it
 * frees it, but then it accepts poor markers too. The score of a {@link FractionalPlan} has no such luck in it, so this
 * search stays among good markers and still keeps moving. It suits plans of a few dense markers in mixed colours.
 */
public final class FreeEnergyAnnealing implements Search {
    /** The temperature in units of plies, and the greatest weight of error as a share of it. */
    private static final double ROAMING_HEAT = 2.3;

    private static final double ROAMING_WEIGHT = 0.7;

    /** This share of trials starts so many times hotter, with a lighter weight, and cools in stages over a share of its work. */
    private static final double HOT_STARTS = 0.6;

    private static final double HOT = 3;

    private static final double HOT_WEIGHT = 0.2;

    private static final int STAGES = 8;

    private static final double WARM_UP = 0.3;

    /** The chance that a marker is replaced by a neighbour of another. */
    private static final double REDRAW = 0.03;

    @Override
    public void run(Trial trial) {
        List<Run> runs = startingRuns(trial);
        if (runs.isEmpty() || runs.size() > MarkerWindow.WIDEST) {
            trial.spend(Trial.SHORTEST_TRIAL);
            return;
        }
        MarkerMoves moves =
                new MarkerMoves(trial, IntStream.range(0, trial.model.sizes).toArray());
        double theta = ROAMING_HEAT * (trial.scale.unit() > 0 ? trial.scale.unit() : trial.goal.weight() / 8);
        double weight = Math.min(LatticePrices.weight(trial), ROAMING_WEIGHT * theta);
        FractionalPlan plan = new FractionalPlan(trial, runs);
        int firstStage = trial.chance(HOT_STARTS) ? 0 : STAGES;
        for (int stage = firstStage; stage <= STAGES; stage++) {
            double warmth = 1 - (double) stage / STAGES;
            double temperature = theta * StrictMath.pow(HOT, warmth);
            plan.judgeBy(temperature, weight * StrictMath.pow(Math.min(1, HOT_WEIGHT * theta / weight), warmth));
            double until = (double) trial.budget * (stage == STAGES ? 1 : WARM_UP * (stage + 1) / STAGES);
            while (trial.goesOn() && (double) trial.spent() < until) {
                int b = trial.random.nextInt(runs.size());
                Ratio ratio = moves.neighbour(plan.ratio(trial.chance(REDRAW) ? trial.random.nextInt(runs.size()) : b));
                if (plan.tryMarker(b, ratio, temperature * trial.random.nextExponential()) && stage >= STAGES - 1) {
                    plan.round();
                }
            }
        }
    }

    /** The start's runs, with the lowest dropped or a marker doubled until they take the goal's lays. */
    private static List<Run> startingRuns(Trial trial) {
        List<Run> runs = new ArrayList<>();
        for (Run run : trial.start.runs) {
            int copies = trial.model.prices.perMarker == 0
                            && trial.start.lays <= MarkerWindow.WIDEST
                            && trial.model.maxMarkers >= trial.start.lays
                    ? run.lays
                    : 1;
            runs.addAll(Collections.nCopies(
                    copies,
                    new Run(
                            trial.model,
                            run.ratio,
                            Arrays.stream(run.units)
                                    .map(units -> units / copies)
                                    .toArray())));
        }
        runs.sort(Comparator.comparingInt(run -> -run.total));
        while (!runs.isEmpty() && runs.stream().mapToInt(run -> run.lays).sum() > trial.goal.maxLays()) {
            runs.remove(runs.size() - 1);
        }
        if (trial.goal.prepaid() > 0 && !runs.isEmpty() && runs.size() < trial.model.maxMarkers) {
            runs.add(new Run(trial.model, trial.anyOf(runs).ratio, new int[trial.model.colors]));
        }
        return runs;
    }
}
