package org.cutorder.core.search.rolls;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cutorder.api.Lay;
import org.cutorder.api.StopSignal;
import org.cutorder.core.archive.EliteArchive;
import org.cutorder.core.floor.FloorAllocator;
import org.cutorder.core.model.DraftFigures;
import org.cutorder.core.model.Model;
import org.cutorder.core.random.SeededRandom;
import org.cutorder.core.rolls.Allocator;
import org.cutorder.core.rolls.Overflow;
import org.cutorder.core.rolls.Placement;
import org.cutorder.core.rolls.RollPlan;
import org.cutorder.core.rolls.Shelf;
import org.cutorder.core.rolls.Spread;
import org.jspecify.annotations.Nullable;

/**
 * Anneals a plan's spreads, and allocates rolls afresh after each change, so that a marker is judged by the rolls that
 * it really fills. One object serves one trial, on one thread.
 */
public final class SpreadAnnealing {
    /** The allocator's sweeps after a change, and for a new plan. */
    private static final int SWEEPS = 7;

    private static final int FIRST_SWEEPS = 20;

    /** The temperature, as a share of what a lay and a garment cost. */
    private static final double HEAT = 0.25;

    /** The temperature while the plan breaks a rule, in garments of error. */
    private static final double BROKEN_HEAT = 0.5;

    /** The share of steps that only allocate a colour again. */
    private static final double AGAIN = 0.02;

    /** The share of steps that go to a colour at fault. */
    private static final double FOCUS = 0.7;

    /**
     * The shares of changes that alter the cut: where the plan is as accurate as wanted, and where it is not or breaks
     * a rule.
     */
    private static final double SELDOM_RECUT = 0.03;

    private static final double OFTEN_RECUT = 0.35;

    /** A garment of error beyond the goal costs so many lays, and a garment of violation so many garments of error. */
    private static final double ERROR_PRICE = 20;

    private static final double VIOLATION_PRICE = 10;

    private static final int MOST_FOUND = 32;

    /** The best plans that were met, by error. */
    public final EliteArchive<RollPlan> found = new EliteArchive<>(MOST_FOUND);

    private final Shelf shelf;
    private final SeededRandom random;
    private final StopSignal stop;
    private final Allocator allocator;
    private final SpreadMoves moves;
    private long work;
    private long goal;
    private double errorPrice;

    public SpreadAnnealing(Shelf shelf, long seed, StopSignal stop) {
        this.shelf = shelf;
        this.stop = stop;
        random = new SeededRandom(seed);
        allocator = FloorAllocator.orExact(shelf, random, stop);
        moves = new SpreadMoves(shelf, random);
    }

    /** The work so far, in units of about a nanosecond. */
    public long spent() {
        return work + allocator.work();
    }

    /**
     * The plan of the shelf's given lays and of these free ones, with first rolls.
     *
     * @param cautious whether to leave room for roll ends, and not count on short markers to use them up
     */
    public RollPlan start(List<Lay> free, boolean cautious) {
        List<Spread> placed = Placement.of(shelf, free, cautious ? Placement.CAUTIOUS : 0);
        RollPlan plan = Overflow.rehomed(RollPlan.of(shelf, placed, allocator, FIRST_SWEEPS), allocator, stop);
        found.add(plan);
        return plan;
    }

    /** The best plan within an error that so much more work finds. With a {@code heat} of 0 it only descends. */
    public RollPlan improve(RollPlan start, long mostError, long budget, double heat) {
        Model model = shelf.model;
        double lay = model.prices.perLay + model.prices.perMarker + model.prices.perRollChange;
        double locked = start.spreads.stream()
                .filter(spread -> spread.locked)
                .mapToDouble(spread -> spread.run.cost)
                .reduce(0, Double::sum);
        double garment =
                (start.cost() + locked) / Math.max(1, model.problem.order().total());
        double step = Math.max(1e-9, Math.min(lay, 10 * garment) + garment);
        goal = mostError;
        errorPrice = ERROR_PRICE * (lay + garment + 1e-9);
        long from = spent();
        RollPlan current = start;
        RollPlan best = start;
        while (spent() - from < budget && !stop.shouldStop()) {
            double left = 1 - (double) (spent() - from) / (double) budget;
            double temperature = current.violation() > 0 ? BROKEN_HEAT * errorPrice : HEAT * heat * step;
            double limit = energy(current) + temperature * (0.2 + 0.8 * left) * random.quickExponential();
            RollPlan next = neighbour(current, limit);
            if (next != null) {
                found.add(next);
                best = energy(next) < energy(best) ? next : best;
                current = energy(next) <= limit ? next : current;
            }
        }
        return best;
    }

    private @Nullable RollPlan neighbour(RollPlan current, double limit) {
        Model model = shelf.model;
        work += 2500 + 40L * current.spreads.size();
        int color = colorToChange(current);
        if (random.chance(AGAIN)) {
            return current.reallocated(color, allocator, SWEEPS << random.nextInt(3));
        }
        boolean recut = model.plan.newLays > 0
                && !shelf.offer
                && random.chance(current.violation() > 0 || current.error() != goal ? OFTEN_RECUT : SELDOM_RECUT);
        List<Spread> spreads = new ArrayList<>(current.spreads);
        if (!(recut ? moves.recut(spreads, color) : moves.change(spreads, color))) {
            return null;
        }
        List<Spread> next = RollPlan.merged(model, spreads);
        DraftFigures figures = Spread.figures(model, next);
        work += 3000 + (long) next.size() * (300 + model.colors * (15 + model.sizes));
        double ceiling = limit - energy(figures.cost(), figures.error(), figures.violation());
        return ceiling < 0 ? null : current.changed(next, allocator, SWEEPS, ceiling);
    }

    /**
     * Mostly a colour that lacks rolls or is cut too roughly, if there is one; and otherwise each as often as it has
     * spreads.
     */
    private int colorToChange(RollPlan plan) {
        int colors = shelf.model.colors;
        int first = random.nextInt(colors);
        boolean restless = (plan.violation() > 0 || plan.error() > goal) && random.chance(FOCUS);
        for (int i = 0; i < colors && restless; i++) {
            int color = (first + i) % colors;
            if (plan.violation() > 0 ? plan.lacksRolls(color) : plan.error(color) > 0) {
                return color;
            }
        }
        int[] units = plan.spreads.isEmpty() || restless
                ? new int[colors]
                : plan.spreads.get(random.nextInt(plan.spreads.size())).units;
        return IntStream.range(first, first + colors)
                .map(c -> c % colors)
                .filter(c -> units[c] > 0)
                .findFirst()
                .orElse(first);
    }

    private double energy(RollPlan plan) {
        return energy(plan.cost(), plan.error(), plan.violation());
    }

    private double energy(double cost, long error, double violation) {
        return cost + errorPrice * ((double) Math.max(0, error - goal) + VIOLATION_PRICE * violation);
    }
}
