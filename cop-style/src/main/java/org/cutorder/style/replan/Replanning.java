package org.cutorder.style.replan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Lay;
import org.cutorder.api.Notice;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Status;
import org.cutorder.api.Violation;
import org.cutorder.api.internal.Figures;
import org.cutorder.core.rules.Breach;
import org.cutorder.core.rules.Rules;
import org.cutorder.core.scope.Scope;
import org.cutorder.core.solve.Driver;
import org.cutorder.core.solve.Task;
import org.cutorder.style.Job;
import org.cutorder.style.LayChange;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StyleResult;
import org.cutorder.style.log.FabricFacts;
import org.cutorder.style.log.Facts;
import org.cutorder.style.solve.StyleSolve;
import org.cutorder.style.solve.Verdict;

/** One re-plan of a job: the lead fabric first, and then each other for what the lead will cut. */
public final class Replanning {
    /** Without a time limit, a re-plan has the work of a solve up to so many rolls, and a smaller share for more. */
    private static final double FEW_ROLLS = 100;

    private static final double LEAST_EFFORT = 0.2;

    /** Where other fabrics follow. */
    private static final double LEAD_SHARE = 0.55;

    private final StylePlan followed;
    private final Style style;
    private final boolean cheapest;

    private Replanning(StylePlan followed, Style style, boolean cheapest) {
        this.followed = followed;
        this.cheapest = cheapest;
        this.style = style;
    }

    /** The solve of what is left of a job. */
    public static Driver<StyleResult> driver(Job job, boolean cheapest) {
        Replanning replan = new Replanning(job.plan(), job.plan().log().current(), cheapest);
        int rolls = replan.style.fabrics().stream()
                .mapToInt(fabric -> fabric.constraints().fabric().rolls().size())
                .sum();
        return new Driver<>(
                replan.style.leadProblem(),
                Math.max(LEAST_EFFORT, Math.min(1, FEW_ROLLS / rolls)),
                StyleSolve.front(List.of()),
                (task, scope) -> {
                    job.warnings().forEach(scope.audience::warn);
                    return replan.run(task, scope);
                });
    }

    /**
     * By fabric and number, the open lays with which a job goes on.
     *
     * @param view its style as it stands, but with the rolls and the tables that it may count on
     */
    public static List<Map<Integer, Lay>> openLays(StylePlan followed, Style view, Task task, Scope scope) {
        List<Choice> choices = new Replanning(followed, view, false).choose(task, scope, any -> {});
        List<Map<Integer, Lay>> all = new ArrayList<>();
        for (int f = 0; f < choices.size(); f++) {
            FabricFacts facts = followed.log().now().fabrics.get(f);
            Choice choice = choices.get(f);
            Map<Integer, Lay> open = new LinkedHashMap<>();
            int last = facts.lays.last();
            for (int b = facts.fixed().size(); b < choice.numbers().size(); b++) {
                int number = choice.numbers().get(b);
                open.put(number == 0 ? ++last : number, choice.plan().lays().get(b));
            }
            all.add(open);
        }
        return all;
    }

    /** Whether the events since a job's latest revision say only that all went as planned. */
    public static boolean isAsPlanned(StylePlan followed) {
        Facts facts = followed.log().now();
        Style style = facts.style();
        FabricFacts lead = facts.fabrics.get(0);
        List<Lay> leadLays = Stream.concat(lead.fixed().values().stream(), lead.lays.open().values().stream())
                .toList();
        return IntStream.range(0, facts.fabrics.size())
                .mapToObj(f -> Standing.of(followed, style, f, leadLays))
                .allMatch(standing -> new Impact(standing, new Rest(standing)).isNone());
    }

    /** The next revision with these open lays, by fabric and number. Its warnings say where it falls short. */
    public static StylePlan with(StylePlan followed, List<Map<Integer, Lay>> open, Consumer<Notice> warn) {
        Style style = followed.log().current();
        List<Choice> choices = new ArrayList<>();
        for (int f = 0; f < open.size(); f++) {
            Standing standing = Standing.of(
                    followed,
                    style,
                    f,
                    f == 0 ? List.of() : choices.get(0).plan().lays());
            choices.add(new Choice(
                    Rules.evaluate(
                            standing.problem(), standing.after(open.get(f).values())),
                    Stream.concat(standing.fixed().keySet().stream(), open.get(f).keySet().stream())
                            .toList(),
                    0));
        }
        StylePlan next = Revisions.next(followed, style, choices, false);
        new Shortfalls(followed, next, false).warnings().forEach(warn);
        return next;
    }

    /** The next revision if no lay changes but by the events since the last, with the rules that it breaks. */
    public static StylePlan preview(StylePlan followed) {
        Style style = followed.log().current();
        List<Choice> choices = new ArrayList<>();
        for (int f = 0; f < style.fabrics().size(); f++) {
            Standing standing = Standing.of(
                    followed,
                    style,
                    f,
                    f == 0 ? List.of() : choices.get(0).plan().lays());
            choices.add(new Attempts(standing, Choice.ANY_ERROR, f == 0, true).withAnyRolls());
        }
        StylePlan next = Revisions.next(followed, style, choices, false);
        return StylePlan.of(
                next.style(),
                IntStream.range(0, choices.size())
                        .mapToObj(f -> {
                            List<Violation> known = followed.waived(f);
                            List<Breach> broken = Revisions.breaches(next, f).stream()
                                    .filter(breach -> !known.contains(breach.violation()))
                                    .map(breach -> style.isPlain()
                                            ? breach
                                            : breach.after(
                                                    style.fabrics().get(f).name() + ": ", "preview"))
                                    .toList();
                            return Figures.of(next.fabrics().get(f))
                                    .violations(broken.stream()
                                            .map(Breach::violation)
                                            .toList())
                                    .notices(broken.stream()
                                            .flatMap(breach -> breach.notices().stream())
                                            .toList())
                                    .build();
                        })
                        .toList(),
                next.log());
    }

    private StyleResult run(Task task, Scope scope) {
        List<StylePlan> plans = new ArrayList<>();
        scope.guard(
                () -> plans.add(Revisions.next(followed, style, choose(task, scope, scope.audience::warn), cheapest)));
        for (StylePlan plan : plans) {
            scope.audience.show(StyleSolve.front(List.of(plan)));
            new Shortfalls(followed, plan, cheapest).warnings().forEach(scope.audience::warn);
        }
        PlanningResult lead = scope.audience.end(
                PlanningResult.builder(
                                task.problem(),
                                plans.isEmpty() ? Status.NONE_FOUND : Status.FEASIBLE,
                                scope.stopReason(false))
                        .plans(plans.stream().map(StylePlan::lead).toList()),
                List.of());
        return StyleResult.of(
                plans.isEmpty() ? style : plans.get(0).style(),
                lead,
                plans,
                new Verdict(null, plans.isEmpty() ? lead.summary() : summary(plans.get(0))));
    }

    /**
     * A change to the lead's cut may cost more in the other fabrics than it saves, so each way of the lead is tried
     * with them.
     */
    private List<Choice> choose(Task task, Scope scope, Consumer<Notice> advise) {
        int followers = style.fabrics().size() - 1;
        long aim = cheapest ? Choice.ANY_ERROR : followed.error();
        boolean afresh = cheapest && !followed.log().now().cheapest;
        FabricReplan.Ways lead = new FabricReplan(Standing.of(followed, style, 0, List.of()), task, aim, true, cheapest)
                .run(scope.share(followers == 0 ? 1 : LEAD_SHARE), afresh);
        List<Choice> leads =
                lead.firm().cutsLike(lead.free()) ? List.of(lead.free()) : List.of(lead.firm(), lead.free());
        List<Choice> firm = new ArrayList<>(List.of(lead.firm()));
        List<List<Choice>> wholes = new ArrayList<>();
        for (Choice own : leads) {
            List<Choice> whole = new ArrayList<>(List.of(own));
            for (int f = 1; f <= followers; f++) {
                FabricReplan.Ways ways = new FabricReplan(
                                Standing.of(followed, style, f, own.plan().lays()),
                                task,
                                Choice.ANY_ERROR,
                                false,
                                cheapest)
                        .run(scope.share((1 - LEAD_SHARE) / followers / leads.size()), afresh);
                whole.add(ways.free());
                if (wholes.isEmpty()) {
                    firm.add(ways.firm());
                }
            }
            wholes.add(whole);
        }
        List<Choice> free = Collections.min(
                wholes, Choice.bestFirst(Math.max(aim, lead.firm().plan().error()), true));
        if (cheapest || Choice.nearestRulesFirst(true).compare(free, firm) < 0) {
            return free;
        }
        double saving = Choice.cost(firm) - Choice.cost(free);
        if (saving > Attempts.WORTH_CHANGING * Choice.cost(firm)) {
            advise.accept(Notice.of(
                    "firm-lays-cost-more",
                    "Changing firm lays would save {saving:2}, or {percent:2}% of the cost. To take that, ask for the cheapest re-plan.",
                    saving,
                    100 * saving / Choice.cost(firm)));
        }
        return firm;
    }

    private String summary(StylePlan plan) {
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
        boolean edited =
                followed.log().now().fabrics.stream().anyMatch(facts -> facts.ruled || !facts.lays.edited.isEmpty());
        return "Revision " + plan.revision() + ": " + (counts.isEmpty() ? "no lay has changed" : counts) + "."
                + (edited
                        ? Notice.of("", " The cost is now {after:2}. It was {before:2}.", plan.cost(), followed.cost())
                        : "");
    }
}
