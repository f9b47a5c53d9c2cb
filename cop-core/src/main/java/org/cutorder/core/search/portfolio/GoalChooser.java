package org.cutorder.core.search.portfolio;

import org.cutorder.core.model.Draft;
import org.cutorder.core.model.Model;
import org.cutorder.core.random.SeededRandom;
import org.cutorder.core.search.CostScale;
import org.cutorder.core.search.Goal;
import org.cutorder.core.search.markers.MarkerWindow;

/** Draws what a trial aims at: a price for error, and so many lays and markers. */
final class GoalChooser {
    /** The shares of trials that try one lay fewer than their start has, and one more; and of the rest, any number. */
    private static final double FEWER_LAYS = 0.25;

    private static final double MORE_LAYS = 0.2;
    private static final double ANY_LAYS = 0.3;
    /** Without a plan, the share that try fewer lays than they may, where lays must be tall. */
    private static final double FEWER_IF_TALL = 0.5;
    /** A trial from the most accurate plan has at least this share of the greatest weight. */
    private static final double ACCURATE_WEIGHT = 0.125;
    /**
     * A trial from the cheapest plan may have so small a share of the usual least weight, where error is not limited.
     */
    private static final double CHEAP_WEIGHT = 0.01;
    /** The range of a trial's heat. */
    private static final double LEAST_HEAT = 0.6;

    private static final double MOST_HEAT = 1.5;
    private static final double MOST_HEAT_IF_BROKEN = 6;
    /**
     * The share of trials that may not break a rule to get somewhere better; that is, whose penalty is so many times
     * the greatest weight.
     */
    private static final double STRICT = 0.45;

    private static final double STRICT_PENALTY = 3;
    /** The share of shaped trials that leap. */
    private static final double LEAP = 0.12;

    /** Where colours must agree on markers, a plan with a few fewer has little in common with its start. */
    private static final double LEAP_IF_SHARING = 0.4;

    /** The part of the front that a trial works on. */
    enum Aim {
        ACCURATE,
        ANY,
        CHEAP
    }

    private final Model model;
    private final CostScale scale;
    private final SeededRandom random;

    GoalChooser(Model model, CostScale scale, SeededRandom random) {
        this.model = model;
        this.scale = scale;
        this.random = random;
    }

    /** For a first plan: as accurate as can be, in any number of lays. */
    Goal opening() {
        return new Goal(scale.highestWeight(), scale.highestWeight(), model.plan.newLays, 0, 1, 0);
    }

    /** For a search that finds its own number of lays and markers, below a limit. */
    Goal open(Draft start, Aim aim, long fewestLays) {
        boolean broken = start.violation() > 0;
        double draw = random.nextDouble();
        int lays = Math.min(start.lays, model.plan.newLays);
        if (draw < FEWER_LAYS && lays > Math.max(1, fewestLays) && !broken) {
            return priced(start, aim, lays - 1, 0, 0);
        }
        if (draw > 1 - MORE_LAYS && lays < model.plan.newLays) {
            return priced(start, aim, lays + 1, scale.lay(), 0);
        }
        return priced(start, aim, broken || random.chance(ANY_LAYS) ? model.plan.newLays : lays, 0, 0);
    }

    /**
     * For a search that is told how many lays and markers to use: mostly about as many as the start has, and now and
     * then a leap towards the fewest.
     *
     * @param grow whether the start is the most accurate plan and might be more so
     */
    Goal shaped(Draft start, Aim aim, long fewestLays, boolean grow) {
        if (start.violation() > 0) {
            return loosest(start, fewestLays);
        }
        double up = grow ? 0.35 : aim == Aim.ANY ? 0.15 : 0.07;
        int lays = start.lays + step(up, grow ? 0.2 : 0.35);
        int markers = start.runs.size() + step(up + 0.05, grow ? 0.1 : 0.4);
        if (random.chance(model.lays.holdsFewColors() ? LEAP_IF_SHARING : LEAP)
                && start.runs.size() <= MarkerWindow.WIDEST_WHOLE) {
            double share = random.nextDouble();
            lays = (int) (fewestLays + share * (double) (start.lays - fewestLays));
            markers = (int) Math.ceil(start.runs.size() * (0.5 + share / 2));
        } else if (start.runs.size() > MarkerWindow.WIDEST_WHOLE && random.chance(0.7)) {
            lays = start.lays;
        }
        lays = (int) Math.max(1, Math.min(model.plan.newLays, Math.max(fewestLays, lays)));
        markers = model.prices.perMarker == 0 && lays <= MarkerWindow.WIDEST && !model.markers.libraryOnly
                ? lays
                : markers;
        return priced(start, aim, lays, 0, Math.max(1, Math.min(markers, Math.min(lays, mostMarkers(start)))));
    }

    /** One marker fewer than the start has, and its lay. */
    Goal fewer(Draft start, Aim aim) {
        return priced(start, aim, start.lays - 1, 0, start.runs.size() - 1);
    }

    private int mostMarkers(Draft start) {
        return model.plan.newMarkers
                + (int) start.runs.stream().filter(run -> run.ratio.locked).count();
    }
    /** One more or fewer with these chances, and seldom two fewer. */
    private int step(double up, double down) {
        double draw = random.nextDouble();
        return draw < up ? 1 : draw > 1 - down / 6 ? -2 : draw > 1 - down ? -1 : 0;
    }

    private Goal priced(Draft start, Aim aim, int lays, double prepaid, int markers) {
        double top = scale.highestWeight();
        double weight = switch (aim) {
            case ACCURATE -> random.logUniform(Math.max(scale.lowestWeight(), top * ACCURATE_WEIGHT), top);
            case ANY -> random.logUniform(scale.lowestWeight(), top);
            case CHEAP ->
                random.logUniform(
                        scale.lowestWeight() * (model.cut.allowedError == Long.MAX_VALUE ? CHEAP_WEIGHT : 1),
                        scale.lowestWeight());
        };
        double penalty = markers > 0 || aim == Aim.CHEAP || random.chance(STRICT)
                ? STRICT_PENALTY * top
                : Math.max(weight, random.logUniform(Math.min(top, Math.max(scale.unit(), scale.lowestWeight())), top));
        return new Goal(
                weight,
                penalty,
                lays,
                prepaid,
                random.logUniform(LEAST_HEAT, start.violation() > 0 ? MOST_HEAT_IF_BROKEN : MOST_HEAT),
                markers);
    }

    /**
     * While no plan obeys the rules, cost does not matter: mostly all the lays and markers that the rules allow, within
     * reason.
     */
    private Goal loosest(Draft start, long fewestLays) {
        int most = mostMarkers(start);
        int ample = (int) Math.min(model.plan.newLays, Math.max(fewestLays * 5 / 4 + 2, start.lays + 1));
        int least = (int) Math.max(1, Math.min(fewestLays, ample));
        int lays = random.chance(model.lays.hasMinimum() ? FEWER_IF_TALL : 0.2)
                ? random.nextInt(least, Math.max(least, ample) + 1)
                : Math.max(1, ample);
        return priced(
                start,
                Aim.ANY,
                lays,
                0,
                Math.max(1, Math.min(Math.min(most, lays), start.runs.size() + random.nextInt(3))));
    }
}
