package org.cutorder.style;

import java.util.List;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.internal.Faults;
import org.cutorder.core.scope.Background;
import org.cutorder.style.log.JobNews;
import org.cutorder.style.replan.Replanning;

/**
 * Follows a job: takes what has happened on the floor, and plans the rest. Immutable.
 *
 * <pre>{@code
 * Actuals tuesday = Actuals.builder().spread(1, 74, 0).issued(2).build();
 * StyleResult revised = Replan.of(result.mostAccurate(), tuesday).solve();
 * revised.mostAccurate().changes().forEach(System.out::println);
 * }</pre>
 *
 * <p>The result has one plan, of the next {@linkplain StylePlan#revision() revision}, which holds all the job's facts
 * and is the one to follow next. Its error is no more than the followed plan's, or else the least that can be had.
 * Facts are never refused for breaking a rule: see {@link StylePlan#waived}.
 */
public final class Replan {
    private final List<Actuals> actuals;
    private final JobNews news;
    private final boolean cheapest;

    private Replan(List<Actuals> actuals, JobNews news, boolean cheapest) {
        this.actuals = actuals;
        this.news = news;
        this.cheapest = cheapest;
    }

    /**
     * The re-plan of one plan of a result, after these actuals in turn.
     *
     * @throws org.cutorder.api.BadInputException if any makes no sense, as with an unknown lay or roll, or a negative
     *     length
     */
    public static Replan of(StylePlan followed, Actuals... actuals) {
        Faults.require(
                followed.isValid(),
                "",
                "plan-invalid",
                "the plan breaks a rule, so it cannot be followed; see which with the evaluator");
        return new Replan(List.of(actuals), JobNews.of(followed, List.of(actuals)), false);
    }

    /** The same for a plan of {@link org.cutorder.core.Planner}. */
    public static Replan of(CutPlan followed, Actuals... actuals) {
        return of(StylePlan.alone(followed), actuals);
    }

    /**
     * This re-plan with later actuals too.
     *
     * @throws org.cutorder.api.BadInputException if they make no sense
     */
    public Replan with(Actuals later) {
        List<Actuals> all = Stream.concat(actuals.stream(), Stream.of(later)).toList();
        return new Replan(all, JobNews.of(news.followed(), all), cheapest);
    }

    /** This re-plan for the cheapest plan within the rules, whatever its error. */
    public Replan cheapest() {
        return new Replan(actuals, news, true);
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
        return Replanning.run(news, cheapest, options, () -> false, progress -> {});
    }

    /**
     * Starts planning on {@code executor} and returns at once. Even if it is cancelled, its result holds every fact.
     *
     * @throws java.util.concurrent.RejectedExecutionException if the executor refuses
     */
    public StyleJob solveAsync(SolveOptions options, Executor executor) {
        return new StyleJob(Background.start(
                options, executor, (own, dropped, observer) -> Replanning.run(news, cheapest, own, dropped, observer)));
    }
}
