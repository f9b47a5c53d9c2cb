package org.cutorder.core.search.rebuild;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.Run;
import org.cutorder.core.search.Search;
import org.cutorder.core.search.Trial;

/**
 * Anneals over whole plans: takes a few markers out, or one colour's share of them, and cuts what is then missing
 * greedily.
 */
public final class RuinAndRecreate implements Search {
    /** The temperature, as a share of the cost of a lay and its marker. */
    private static final double REBUILD_HEAT = 0.15;

    private static final int MOST_RUINED = 5;

    @Override
    public void run(Trial trial) {
        GreedyCompletion completion = new GreedyCompletion(trial);
        Draft current = trial.start;
        double energy = trial.goal.energy(current);
        double temperature = REBUILD_HEAT * trial.scale.lay() + trial.scale.unit();
        do {
            Draft next = trial.offer(completion.complete(ruin(trial, current)));
            double nextEnergy = trial.goal.energy(next);
            if (nextEnergy <= energy + trial.tolerance(temperature)) {
                current = next;
                energy = nextEnergy;
            }
        } while (trial.goesOn());
    }

    private static List<Run> ruin(Trial trial, Draft draft) {
        List<Run> runs = new ArrayList<>(draft.runs);
        int color = trial.model.colors > 1 && trial.chance(0.5) ? trial.random.nextInt(trial.model.colors) : -1;
        int[] order = IntStream.range(0, runs.size()).toArray();
        trial.shuffle(order, order.length);
        int left = 1 + trial.random.nextInt(MOST_RUINED);
        for (int i = 0; i < order.length && left > 0; i++) {
            Run run = runs.get(order[i]);
            if (color < 0 || run.units[color] > 0) {
                runs.set(
                        order[i],
                        color < 0
                                ? new Run(trial.model, run.ratio, new int[run.units.length])
                                : run.with(trial.model, color, 0));
                left--;
            }
        }
        runs.removeIf(run -> run.total == 0);
        return runs;
    }
}
