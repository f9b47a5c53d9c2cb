package org.cutorder.core.search;

import java.util.List;
import org.cutorder.api.StopSignal;
import org.cutorder.core.archive.EliteArchive;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Run;
import org.cutorder.core.random.SeededRandom;

/** One short run of one search: its start, goal, random source and work budget, and the plans that it finds. */
public final class Trial {
    /** The work between two looks at the stop signal. */
    private static final long WORK_BETWEEN_LOOKS = 200_000;

    public static final long SHORTEST_TRIAL = 500_000;

    private static final double FINAL_HEAT = 0.4;

    /** The share of the greatest weight above which a trial is after an exact plan. */
    private static final double EXACT_WEIGHT = 0.2;

    public final Model model;

    public final CostScale scale;
    public final Goal goal;
    public final SeededRandom random;
    public final StopSignal stop;
    public final EliteArchive<Draft> found;
    /** In units of about a nanosecond of one core. Counting work, not time, is what makes a solve repeatable. */
    public final long budget;

    /** Where the search begins. An empty one is first replaced by a greedy plan. */
    public Draft start;

    private long work;
    private long nextLook;
    private boolean stopped;

    public Trial(
            Model model,
            CostScale scale,
            Draft start,
            Goal goal,
            long seed,
            long budget,
            int capacity,
            StopSignal stop) {
        this.model = model;
        this.scale = scale;
        this.start = start;
        this.goal = goal;
        this.budget = budget;
        this.stop = stop;
        random = new SeededRandom(seed);
        found = new EliteArchive<>(capacity, Draft.SIMPLEST);
    }

    /** Whether error weighs so much that the search should aim at none. */
    public boolean wantsExact() {
        return goal.weight() > EXACT_WEIGHT * scale.highestWeight();
    }

    /**
     * What a search should take one garment of error to weigh: the goal's price and the garment's fabric. Without the
     * fabric, a search for the cheapest plan would be too cold to move, and would round its plies carelessly.
     */
    public double garmentWeight() {
        return goal.garment(model) + scale.fabric();
    }

    public void spend(long amount) {
        work += amount;
    }

    public long spent() {
        return work;
    }

    /** Whether the solve has stopped. It looks only every so often. */
    public boolean stopped() {
        if (work >= nextLook && !stopped) {
            nextLook = work + WORK_BETWEEN_LOOKS;
            stopped = stop.shouldStop();
        }
        return stopped;
    }

    public boolean goesOn() {
        return work < budget && !stopped();
    }

    /** Adds runs up, and keeps the draft if it is among the best. */
    public Draft offer(List<Run> runs) {
        Draft draft = new Draft(model, runs);
        spend(150
                + (long) model.colors * (4L * model.sizes + 12L * runs.size())
                + (model.prices.model == null ? 0 : 60L * draft.lays)
                + (model.house.judgeLays() || model.house.judgePlans() ? 600L * draft.lays : 0));
        found.add(draft);
        return draft;
    }

    /**
     * How much worse the next candidate may be: Metropolis's rule, drawn beforehand so that a search can give up early.
     */
    public double tolerance(double temperature) {
        double cooling = 1 - (1 - FINAL_HEAT) * Math.min(1, (double) work / (double) budget);
        return temperature * goal.heat() * cooling * exponential();
    }

    public boolean chance(double probability) {
        return random.chance(probability);
    }

    public <T> T anyOf(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    /** Shuffles the first {@code count} entries. */
    public void shuffle(int[] items, int count) {
        for (int i = count - 1; i > 0; i--) {
            int j = random.nextInt(i + 1);
            int item = items[i];
            items[i] = items[j];
            items[j] = item;
        }
    }

    /** A draw from the exponential distribution of mean 1. */
    public double exponential() {
        return random.quickExponential();
    }

    /**
     * A colour for a search that works on one: of two drawn at random, mostly the one that the start cuts less
     * accurately.
     */
    public int colorToMend() {
        int one = random.nextInt(model.colors);
        int other = random.nextInt(model.colors);
        return chance(0.7) && start.error(other) > start.error(one) ? other : one;
    }
}
