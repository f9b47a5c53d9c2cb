package org.cutorder.style.replan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.ProgressListener;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.Status;
import org.cutorder.core.scope.Scope;
import org.cutorder.core.solve.Task;
import org.cutorder.style.LayChange;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StyleResult;
import org.cutorder.style.log.JobNews;
import org.cutorder.style.solve.StyleSolve;
import org.cutorder.style.solve.Verdict;

/** One re-plan of a job, in one scope: the lead fabric first, and then each other for what the lead will cut. */
public final class Replanning {
    /** Without a time limit, a re-plan has the work of a solve up to so many rolls, and a smaller share for more. */
    private static final double FEW_ROLLS = 100;

    private static final double LEAST_EFFORT = 0.2;

    /** Where other fabrics follow. */
    private static final double LEAD_SHARE = 0.55;

    private Replanning() {}

    public static StyleResult run(
            JobNews news, boolean cheapest, SolveOptions options, BooleanSupplier dropped, ProgressListener observer) {
        Style style = news.style();
        int rolls = style.fabrics().stream()
                .mapToInt(fabric -> fabric.constraints().fabric().rolls().size())
                .sum();
        Scope scope = new Scope(options, Math.max(LEAST_EFFORT, Math.min(1, FEW_ROLLS / rolls)), dropped, observer);
        Task task = Task.of(style.leadProblem(), options);
        scope.audience.start(task.problem(), options, task.algorithm(), task.decoupler(), StyleSolve.front(List.of()));
        news.warnings().forEach(scope.audience::warn);
        List<StylePlan> plans = new ArrayList<>();
        scope.guard(() -> plans.add(Revision.of(news, choose(news, cheapest, task, scope), cheapest)));
        for (StylePlan plan : plans) {
            scope.audience.show(StyleSolve.front(List.of(plan)));
            new Shortfalls(news, plan, cheapest).warnings().forEach(scope.audience::warn);
        }
        PlanningResult lead = scope.audience.end(
                PlanningResult.builder(
                                task.problem(),
                                plans.isEmpty() ? Status.NONE_FOUND : Status.FEASIBLE,
                                scope.stopReason(false))
                        .plans(plans.stream().map(StylePlan::lead).toList()),
                List.of(),
                task.algorithm().name(),
                task.decoupler().name(),
                scope.seed);
        return StyleResult.of(
                style, lead, plans, new Verdict(null, plans.isEmpty() ? lead.summary() : summary(plans.get(0))));
    }

    /**
     * A change to the lead's cut may cost more in the other fabrics than it saves, so topping up is tried with them
     * too.
     */
    private static List<Choice> choose(JobNews news, boolean cheapest, Task task, Scope scope) {
        int followers = news.fabrics().size() - 1;
        long aim = cheapest ? Choice.ANY_ERROR : news.followed().error();
        List<Choice> leads = new FabricReplan(news.standing(0, List.of()), task, aim, true)
                .run(
                        scope.share(followers == 0 ? 1 : LEAD_SHARE),
                        cheapest && !news.followed().ledger(0).cheapest());
        List<List<Choice>> wholes = new ArrayList<>();
        for (Choice lead : leads) {
            List<Choice> whole = new ArrayList<>(List.of(lead));
            for (int f = 1; f <= followers; f++) {
                whole.add(new FabricReplan(news.standing(f, lead.plan().lays()), task, Choice.ANY_ERROR, false)
                        .run(scope.share((1 - LEAD_SHARE) / followers / leads.size()), false)
                        .get(0));
            }
            wholes.add(whole);
        }
        return Collections.min(wholes, Choice.bestFirst(aim, true));
    }

    private static String summary(StylePlan plan) {
        List<LayChange> changes = plan.changes();
        long added =
                changes.stream().filter(change -> change.before().isEmpty()).count();
        long dropped =
                changes.stream().filter(change -> change.after().isEmpty()).count();
        String counts = Stream.of(
                        Map.entry("added", added),
                        Map.entry("changed", changes.size() - added - dropped),
                        Map.entry("dropped", dropped))
                .filter(count -> count.getValue() > 0)
                .map(count -> count.getValue() + (count.getValue() == 1 ? " lay " : " lays ") + count.getKey())
                .collect(Collectors.joining(", "));
        return "Revision " + plan.revision() + ": " + (counts.isEmpty() ? "no lay has changed" : counts) + ".";
    }
}
