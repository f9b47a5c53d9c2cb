package org.cutorder.core.search;

import java.util.List;
import java.util.SplittableRandom;
import org.cutorder.api.StopSignal;
import org.cutorder.core.archive.EliteArchive;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Run;

/** One short run of one search: its start, goal, random source and work budget, and the plans that it finds. */
final class Trial {
    final Model model;

    final Scale scale;
    final Goal goal;
    final SplittableRandom random;
    final StopSignal stop;
    final EliteArchive<Draft> found;
    /** In units of about a nanosecond of one core. Counting work, not time, is what makes a solve repeatable. */
    final long budget;

    /** Where the search begins. An empty one is first replaced by a greedy plan. */
    Draft start;

    private long work;
    private long nextLook;
    private boolean stopped;

    Trial(Model model, Scale scale, Draft start, Goal goal, long seed, long budget, int capacity, StopSignal stop) {
        this.model = model;
        this.scale = scale;
        this.start = start;
        this.goal = goal;
        this.budget = budget;
        this.stop = stop;
        random = new SplittableRandom(seed);
        found = new EliteArchive<>(capacity, Draft.SIMPLEST);
    }

    void spend(long amount) {
        work += amount;
    }

    long spent() {
        return work;
    }

    /** Whether the solve has stopped. It looks only every so often. */
    boolean stopped() {
        if (work >= nextLook && !stopped) {
            nextLook = work + Tuning.WORK_BETWEEN_LOOKS;
            stopped = stop.shouldStop();
        }
        return stopped;
    }

    boolean goesOn() {
        return work < budget && !stopped();
    }

    /** Adds runs up, and keeps the draft if it is among the best. */
    Draft offer(List<Run> runs) {
        Draft draft = new Draft(model, runs);
        spend(150
                + (long) model.colors * (4L * model.sizes + 12L * runs.size())
                + (model.prices.model == null ? 0 : 60L * draft.lays));
        found.add(draft);
        return draft;
    }

    /** How much worse the next candidate may be: Metropolis's rule, drawn beforehand so that a search can give up early. */
    double tolerance(double temperature) {
        double cooling = 1 - (1 - Tuning.FINAL_HEAT) * Math.min(1, (double) work / (double) budget);
        return temperature * goal.heat() * cooling * random.nextExponential();
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    <T> T anyOf(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    /** Shuffles the first {@code count} entries. */
    void shuffle(int[] items, int count) {
        for (int i = count - 1; i > 0; i--) {
            int j = random.nextInt(i + 1);
            int item = items[i];
            items[i] = items[j];
            items[j] = item;
        }
    }
}
