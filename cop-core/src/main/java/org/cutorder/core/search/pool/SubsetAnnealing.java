package org.cutorder.core.search.pool;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Run;
import org.cutorder.core.rules.Ratio;
import org.cutorder.core.search.MarkerMoves;
import org.cutorder.core.search.Search;
import org.cutorder.core.search.Trial;

/**
 * Anneals a given number of markers for lays of one or two colours, and after each change lets every colour pick its
 * lays afresh from all of them.
 *
 * <p>The other searches change which markers a colour uses one lay at a time, and seldom get several colours to agree
 * on few markers. Here that choice is made in full, by a {@link ColorChoice}. That prices a place in a lay as if it
 * could always be had, so a {@link PoolSearch} then fits the colours together.
 */
public final class SubsetAnnealing implements Search {
    private static final int MOST_MARKERS = 18;
    private static final int MOST_SIZES = 10;
    /**
     * The temperature, and the price of a garment outside its allowance, at the start and the end, as shares of a lay.
     */
    private static final double HOT = 0.55;

    private static final double COLD = 0.25;
    private static final double LENIENT = 0.05;
    private static final double STRICT = 0.8;
    /** What the colours that are still to choose are hoped to gain, as a share of a lay. */
    private static final double HOPE = 0.3;
    /**
     * At first the temperature is at least this share of what a colour's broken rules cost, so that a poor fit does not
     * freeze.
     */
    private static final double FIT = 0.7;
    /** The chance that two markers exchange garments, and the steps between two changes of the penalty. */
    private static final double EXCHANGE = 0.3;

    private static final int STAGE = 40;
    /** In a trial that is after an exact plan, error weighs so many times more, or it would be traded for lays. */
    private static final double BOOST = 5;

    /** The work of the pool search, as a share of the trial's. */
    private static final double FITTING = 0.3;

    /** Whether lays hold one or two colours and have a price, and the order has several colours and few sizes. */
    public static boolean applies(Model model) {
        return model.lays.holdsFewColors() && model.sizes <= MOST_SIZES && model.prices.perLay > 0;
    }

    @Override
    public void run(Trial trial) {
        Model model = trial.model;
        List<Run> runs = new ArrayList<>(trial.start.runs);
        if (runs.isEmpty()) {
            trial.spend(trial.budget);
            return;
        }
        MarkerMoves.resize(trial, runs, Math.min(MOST_MARKERS, trial.goal.markers()));
        Ratio[] ratios = runs.stream().map(run -> run.ratio).toArray(Ratio[]::new);
        MarkerMoves moves =
                new MarkerMoves(trial, IntStream.range(0, model.sizes).toArray());
        double lay = ColorChoice.placePrice(model);

        double weight = Math.min(trial.goal.garment(model) * (trial.wantsExact() ? BOOST : 1), 1.2 * lay);
        double inset = weight > 0.05 * lay ? 0 : trial.random.nextDouble(0.4, 1);
        ColorChoice[] colors = IntStream.range(0, model.colors)
                .mapToObj(c -> new ColorChoice(model, c, ratios, weight, inset))
                .toArray(ColorChoice[]::new);
        ColorChoice.Choice[] choices = new ColorChoice.Choice[model.colors];
        while (trial.goesOn()) {
            double done = (double) trial.spent() / (double) trial.budget;
            for (int c = 0; c < colors.length; c++) {
                colors[c].penalty = lay * LENIENT * StrictMath.pow(STRICT / LENIENT, done);
                choices[c] = Objects.requireNonNullElse(
                        colors[c].solve(-1, Double.POSITIVE_INFINITY),
                        new ColorChoice.Choice(new int[ratios.length], 0));
            }
            Draft draft = offer(trial, ratios, choices);
            double misfit =
                    (weight + colors[0].penalty) * Math.min((double) draft.error(), draft.violation()) / colors.length;
            double temperature = Math.max(lay * (HOT + (COLD - HOT) * done), FIT * (1 - done) * misfit);
            for (int i = 0; i < STAGE && trial.goesOn(); i++) {
                if (step(trial, moves, ratios, colors, choices, temperature * trial.exponential())) {
                    offer(trial, ratios, choices);
                }
                for (ColorChoice color : colors) {
                    trial.spend(color.work);
                    color.work = 0;
                }
            }
        }
        trial.handOn(new PoolSearch(), FITTING);
    }

    private static Draft offer(Trial trial, Ratio[] ratios, ColorChoice.Choice[] choices) {
        List<Run> runs = new ArrayList<>();
        for (int b = 0; b < ratios.length; b++) {
            int[] units = new int[choices.length];
            for (int c = 0; c < units.length; c++) {
                units[c] = choices[c].units[b];
            }
            runs.add(new Run(trial.model, ratios[b], units));
        }
        return trial.offer(runs);
    }

    private static boolean step(
            Trial trial,
            MarkerMoves moves,
            Ratio[] ratios,
            ColorChoice[] colors,
            ColorChoice.Choice[] choices,
            double tolerance) {
        int first = trial.random.nextInt(ratios.length);
        int partner = trial.random.nextInt(ratios.length);
        Ratio[] pair =
                partner != first && trial.chance(EXCHANGE) ? moves.exchange(ratios[first], ratios[partner]) : null;
        int second = pair == null ? first : partner;
        Ratio old = ratios[first];
        Ratio otherOld = ratios[second];
        ratios[second] = pair == null ? moves.neighbour(trial.chance(0.1) ? ratios[partner] : old) : pair[1];
        ratios[first] = pair == null ? ratios[second] : pair[0];
        follow(colors, first, second);
        ColorChoice.Choice[] next = choices.clone();
        double hope = HOPE * ColorChoice.placePrice(trial.model);
        double slack = tolerance;
        for (int c = 0; c < colors.length && slack > -hope; c++) {
            if (choices[c].units[first] + choices[c].units[second] > 0) {
                ColorChoice.Choice choice = colors[c].solve(-1, choices[c].energy + slack + hope);
                slack = choice == null ? Double.NEGATIVE_INFINITY : slack + choices[c].energy - choice.energy;
                next[c] = choice == null ? choices[c] : choice;
            }
        }
        for (int c = 0; c < colors.length && slack > -hope; c++) {
            ColorChoice.Choice choice = choices[c].units[first] + choices[c].units[second] == 0
                    ? colors[c].solve(first, choices[c].energy)
                    : null;
            if (choice != null) {
                slack += choices[c].energy - choice.energy;
                next[c] = choice;
            }
        }
        if (slack >= 0) {
            System.arraycopy(next, 0, choices, 0, next.length);
            return true;
        }
        ratios[first] = old;
        ratios[second] = otherOld;
        follow(colors, first, second);
        return false;
    }

    private static void follow(ColorChoice[] colors, int first, int second) {
        for (ColorChoice color : colors) {
            color.follow(first);
            if (second != first) {
                color.follow(second);
            }
        }
    }
}
