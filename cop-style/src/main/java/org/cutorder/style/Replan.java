package org.cutorder.style;

import java.util.concurrent.Executor;
import org.cutorder.api.CutPlan;
import org.cutorder.api.SolveOptions;
import org.cutorder.style.replan.Replanning;

/**
 * Plans the rest of a job. Immutable.
 *
 * <pre>{@code
 * Actuals tuesday = Actuals.builder().spread(1, 74, 0).issued(2).build();
 * StyleResult revised = Replan.of(result.mostAccurate(), tuesday).solve();
 * revised.mostAccurate().changes().forEach(System.out::println);
 * }</pre>
 *
 * <p>The result has one plan, of the next {@linkplain StylePlan#revision() revision}, which holds the job's whole log
 * and is the one to follow next. A firm lay keeps its marker, plies and rolls, unless it can no longer be spread or the
 * rules leave no other way. Facts are never refused for breaking a rule: see {@link StylePlan#waived}.
 */
public final class Replan {
    private final Job job;
    private final boolean cheapest;

    private Replan(Job job, boolean cheapest) {
        this.job = job;
        this.cheapest = cheapest;
    }

    /** The re-plan of a job, after all its events. */
    public static Replan of(Job job) {
        return new Replan(job, false);
    }

    /** The re-plan of one plan of a result, once these actuals are {@linkplain Job#record recorded} in turn. */
    public static Replan of(StylePlan followed, Actuals... actuals) {
        Job job = Job.of(followed);
        for (Actuals news : actuals) {
            job = job.record(news);
        }
        return of(job);
    }

    /** The same for a plan of {@link org.cutorder.core.Planner}. */
    public static Replan of(CutPlan followed, Actuals... actuals) {
        return of(StylePlan.of(followed), actuals);
    }

    /** This re-plan for the cheapest plan within the rules, whatever its error, even if that changes firm lays. */
    public Replan cheapest() {
        return new Replan(job, true);
    }

    /** Plans with the default options. */
    public StyleResult solve() {
        return solve(SolveOptions.defaults());
    }

    /**
     * Plans on the calling thread. The options mean what they do for the {@link StylePlanner}, but that a starting plan
     * is ignored.
     */
    public StyleResult solve(SolveOptions options) {
        return Replanning.driver(job, cheapest).solve(options);
    }

    /**
     * Starts planning on {@code executor} and returns at once. Even if it is cancelled, its result holds every fact.
     *
     * @throws java.util.concurrent.RejectedExecutionException if the executor refuses
     */
    public StyleJob solveAsync(SolveOptions options, Executor executor) {
        return new StyleJob(Replanning.driver(job, cheapest).start(options, executor));
    }
}
