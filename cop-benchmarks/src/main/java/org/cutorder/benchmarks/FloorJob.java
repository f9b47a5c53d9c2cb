package org.cutorder.benchmarks;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.StopReason;
import org.cutorder.style.Actuals;
import org.cutorder.style.JobLay;
import org.cutorder.style.LayStatus;
import org.cutorder.style.Replan;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StyleResult;

/** Takes an order from its first plan to its last lay on a simulated {@link Floor}. */
final class FloorJob {
    private static final int LAYS_A_REPORT = 2;

    /** A job that takes more re-plans than so many for each lay, and a few, never settles. */
    private static final int REPLANS_A_LAY = 3;

    private static final int SPARE_REPLANS = 30;

    private FloorJob() {}

    /** Nests the firm lays' markers when one is needed, spreads two lays at a time, and plans again after each step. */
    static Floor.Outcome follow(Floor floor, StylePlan first, SolveOptions options, Consumer<StylePlan> watcher) {
        StylePlan plan = first;
        for (int replans = SPARE_REPLANS + REPLANS_A_LAY * first.lead().lays().size(); replans > 0; replans--) {
            watcher.accept(plan);
            List<JobLay> waiting = plan.lays(0).stream()
                    .filter(lay -> lay.status() != LayStatus.SPREAD)
                    .toList();
            if (waiting.isEmpty()) {
                return floor.outcome();
            }
            StyleResult next = Replan.of(plan, work(floor, waiting)).cheapest().solve(options);
            if (next.lead().stopReason() == StopReason.FAILED) {
                throw new IllegalStateException(String.join(" ", next.lead().warnings()));
            }
            plan = next.mostAccurate();
        }
        throw new IllegalStateException("the plan never settles");
    }

    private static Actuals work(Floor floor, List<JobLay> waiting) {
        Predicate<JobLay> ready =
                lay -> lay.number() == waiting.get(0).number() || lay.status() != LayStatus.PROVISIONAL;
        List<JobLay> next =
                waiting.stream().takeWhile(ready).limit(LAYS_A_REPORT).toList();
        Actuals.Builder actuals = Actuals.builder();
        if (next.stream().allMatch(lay -> floor.isNested(lay.lay()))) {
            next.forEach(lay -> actuals.spread(lay.number(), floor.spread(lay.lay())));
        } else {
            for (JobLay lay : waiting) {
                if (ready.test(lay) && !floor.isNested(lay.lay())) {
                    actuals.nested(floor.nest(lay.lay()));
                }
            }
        }
        return actuals.build();
    }
}
