package org.cutorder.core.search.markers;

import java.util.Arrays;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Run;
import org.cutorder.core.rules.Ratio;
import org.cutorder.core.search.MarkerMoves;
import org.cutorder.core.search.Search;
import org.cutorder.core.search.Trial;
import org.jspecify.annotations.Nullable;

/**
 * Anneals the markers while their plies are fractions, and tries to round the plies of each set that it moves to.
 *
 * <p>A search that judges markers by their whole plies gets stuck at any set that happens to round well. Heating it
 * frees it, but then it accepts poor markers too. The score of a {@link FractionalPlan} has no such luck in it, so this
 * search stays among good markers and still keeps moving. It suits plans of a few dense markers in mixed colours.
 *
 * <p>Of a whole plan it uses exactly the goal's markers, and at most its lays. Fixing those makes it good at tight
 * rules: it never has to find its way back within them.
 */
public final class FreeEnergyAnnealing implements Search {
    /** The temperature, in units of plies, and the most that a garment of error weighs, in temperatures. */
    private static final double HEAT = 2.8;

    private static final double WEIGHT = 0.7;

    /** A window has far more sizes than markers, so an exact cut that it once loses is not found again. */
    private static final double WEIGHT_IN_WINDOW = 3;
    /** The share of windows that get a marker without plies, to which some colours may move. */
    private static final double SPARE_MARKER = 0.7;
    /** With fewer markers than sizes, good sets lie far apart, and it takes more heat to get from one to the next. */
    private static final double HEAT_OF_FEW = 4.5;
    /**
     * Where cells have allowances, the best heat depends on how tight they are. So a trial draws up to this share more.
     */
    private static final double MORE_HEAT = 0.8;

    /**
     * The share of trials that only try to fit within the allowances: from a plan that breaks a rule, where error is
     * cheap, and where it is dear. Such a trial aims at the middle of each allowance, and gives a miss its full weight
     * whatever error costs, since an allowance is a rule and not a price.
     */
    private static final double FITTING_IF_BROKEN = 0.8;

    private static final double FITTING_IF_CHEAP = 0.6;
    private static final double FITTING_IF_DEAR = 0.2;
    /** The most garments by which a trial aims inside an allowance: one that only fits, and another on average. */
    private static final double FITTING_MARGIN = 12;

    private static final double USUAL_MARGIN = 3;
    /** Error is dear if it weighs more than this share of the greatest weight. */
    private static final double DEAR = 0.1;

    /**
     * The share of trials that start hot: usually, and from a plan that breaks a rule. They cool over a share of their
     * work.
     */
    private static final double HOT_STARTS = 0.35;

    private static final double HOT_STARTS_IF_BROKEN = 0.8;
    private static final double COOLING = 0.45;
    /** At a hot start the temperature is so many times the usual, and error weighs so little. */
    private static final double HOT = 2.4;

    private static final double HOT_WEIGHT = 0.27;
    /**
     * The temperature is at least this share of the energy of a mean cell's misfit, hot and cold, so that a poor fit
     * does not freeze.
     */
    private static final double FIT_HOT = 0.5;

    private static final double FIT_COLD = 0.2;
    /** The warmth, from 1 down to 0, below which markers are held to their lays, and below which plies are rounded. */
    private static final double CONFINED = 0.5;

    private static final double ROUNDED = 0.15;
    /**
     * Where colours have places in the lays, a marker cannot be replaced once it has them. So most hot starts give them
     * out only at this warmth.
     */
    private static final double PLACED = 0.3;

    private static final double PLACED_LATE = 0.75;

    /**
     * The chances of moving a colour's place in a lay, where those are limited, and of moving a lay to another marker.
     */
    private static final double MOVE_PLACE = 0.4;

    private static final double MOVE_LAY = 0.03;
    /** The chances that a change of markers is a shift, an exchange between two, or starts from a copy of another. */
    private static final double SHIFT = 0.07;

    private static final double EXCHANGE = 0.4;
    private static final double COPY = 0.03;

    /**
     * With {@link LikelyMarkers}: the share of trials that start from a set of them, and of changes that jump to one.
     */
    private static final double AFRESH = 0.4;

    private static final double JUMP = 0.3;
    /** A step takes a time of about the cube of the sizes, so a larger plan is worked on in windows. */
    private static final int MOST_MARKERS = 32;

    private static final int MOST_SIZES = 100;

    /** Steps between two changes of temperature. */
    private static final int STAGE = 100;

    @Override
    public void run(Trial trial) {
        MarkerWindow window = new MarkerWindow(trial);
        int count = Math.max(1, trial.goal.markers() - trial.start.runs.size() + window.inside.size());
        int lays = Math.max(
                count,
                trial.goal.maxLays()
                        - window.outside.stream().mapToInt(run -> run.lays).sum());
        if (window.inside.isEmpty() || count > MOST_MARKERS || window.sizes.length > MOST_SIZES) {
            return;
        }
        MarkerMoves.resize(trial, window.inside, count);
        if (!window.whole && trial.chance(SPARE_MARKER)) {
            window.inside.add(new Run(trial.model, trial.anyOf(window.inside).ratio, new int[trial.model.colors]));
            lays++;
        }
        anneal(trial, window, lays);
    }

    private static void anneal(Trial trial, MarkerWindow window, int lays) {
        MarkerMoves moves = new MarkerMoves(trial, window.sizes);
        LikelyMarkers likely = window.outside.isEmpty() && LikelyMarkers.applies(trial.model, window.inside.size())
                ? new LikelyMarkers(trial)
                : null;
        boolean afresh = likely != null && trial.chance(AFRESH) && likely.replace(window.inside);
        double theta = temperature(trial, window);
        boolean fitting = isFitting(trial);
        double mostWeight = (window.whole ? WEIGHT : WEIGHT_IN_WINDOW) * theta;
        double coldWeight =
                fitting ? WEIGHT * theta : Math.min(PlyRounding.weight(trial) * trial.model.step, mostWeight);
        FractionalPlan plan = new FractionalPlan(trial, window, fitting ? FITTING_MARGIN : margin(trial));
        PlyRounding rounding = new PlyRounding(trial, window, plan, theta);
        boolean hot = trial.chance(
                afresh || trial.start.violation() > 0 ? HOT_STARTS_IF_BROKEN : window.whole ? HOT_STARTS : 0);
        boolean shared = lays > plan.ratios.length;
        double confined = plan.allotment.placed ? (trial.chance(PLACED_LATE) ? PLACED : 1) : shared ? CONFINED : 1;
        double allotments = plan.allotment.placed ? MOVE_PLACE : shared ? MOVE_LAY : 0;
        plan.judgeBy(theta, coldWeight);
        while (trial.goesOn()) {
            double warmth = hot ? Math.max(0, 1 - (double) trial.spent() / (COOLING * (double) trial.budget)) : 0;
            if (!plan.confined && warmth <= confined) {
                plan.confine(lays);
            }
            double weight = coldWeight * StrictMath.pow(Math.min(1, HOT_WEIGHT * theta / coldWeight), warmth);
            double temperature = Math.max(
                    theta * StrictMath.pow(HOT, warmth),
                    weight * plan.misfit() * FIT_COLD * StrictMath.pow(FIT_HOT / FIT_COLD, warmth));
            plan.judgeBy(temperature, weight);
            for (int i = 0; i < STAGE && trial.goesOn(); i++) {
                double tolerance = temperature * trial.exponential();
                boolean moved = (plan.confined && trial.chance(allotments))
                        ? plan.tryAllotment(tolerance)
                        : tryMove(trial, plan, moves, likely, tolerance);
                if (moved && warmth < ROUNDED) {
                    rounding.round();
                }
            }
        }
        if (plan.confined) {
            rounding.round();
        }
    }

    private static boolean tryMove(
            Trial trial, FractionalPlan plan, MarkerMoves moves, @Nullable LikelyMarkers likely, double tolerance) {
        int b = trial.random.nextInt(plan.ratios.length);
        Ratio[] ratios = plan.ratios;
        int other = trial.random.nextInt(ratios.length);
        double draw = trial.random.nextDouble();
        Ratio far = likely != null && trial.chance(JUMP)
                ? likely.anyOr(ratios[b])
                : draw < SHIFT ? moves.shifted(ratios[b], Arrays.asList(ratios)) : ratios[b];
        if (!far.equals(ratios[b])) {
            return plan.tryMarkers(b, far, b, far, tolerance);
        }
        Ratio[] pair = draw > 1 - EXCHANGE && other != b ? moves.exchange(ratios[b], ratios[other]) : null;
        if (pair != null) {
            return plan.tryMarkers(b, pair[0], other, pair[1], tolerance);
        }
        Ratio ratio = moves.neighbour(ratios[trial.chance(COPY) ? other : b]);
        return plan.tryMarkers(b, ratio, b, ratio, tolerance);
    }

    private static double temperature(Trial trial, MarkerWindow window) {
        double unit = trial.scale.unit() > 0 ? trial.scale.unit() : trial.goal.weight() / 8;
        double heat = window.inside.size() < window.sizes.length ? HEAT_OF_FEW : HEAT;
        return heat * unit * (trial.model.cut.hasAllowances ? 1 + MORE_HEAT * trial.random.nextDouble() : 1);
    }

    private static boolean isFitting(Trial trial) {
        double share = isErrorDear(trial) ? FITTING_IF_DEAR : FITTING_IF_CHEAP;
        return trial.model.cut.hasAllowances && trial.chance(trial.start.violation() > 0 ? FITTING_IF_BROKEN : share);
    }

    private static boolean isErrorDear(Trial trial) {
        return trial.goal.weight() > DEAR * trial.scale.highestWeight();
    }

    /**
     * How far inside its allowance a cell's cut is aimed. Aiming inside makes a valid plan likelier, and aiming at the
     * need an accurate one.
     */
    private static double margin(Trial trial) {
        Model model = trial.model;
        double cellError = (double) trial.start.error() / (model.colors * model.sizes * model.step);
        double usual = isErrorDear(trial) ? (trial.chance(0.6) ? 0.15 : 0.15 + cellError) : 1 + cellError;
        return (trial.start.violation() > 0 ? USUAL_MARGIN : Math.min(usual, USUAL_MARGIN)) * trial.exponential();
    }
}
