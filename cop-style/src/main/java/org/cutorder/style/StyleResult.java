package org.cutorder.style;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cutorder.api.Notice;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Remedy;
import org.cutorder.api.Status;
import org.cutorder.api.StopReason;
import org.cutorder.api.Violation;
import org.cutorder.api.internal.Faults;
import org.cutorder.style.solve.Verdict;
import org.jspecify.annotations.Nullable;

/** The trade-off between error and cost over all fabrics of a style, or the reason why it has no plan. */
public final class StyleResult {
    private final Style style;
    private final PlanningResult lead;
    private final List<StylePlan> plans;
    private final @Nullable String limitingFabric;
    private final String summary;
    private final int chosen;

    private StyleResult(
            Style style,
            PlanningResult lead,
            List<StylePlan> plans,
            @Nullable String limitingFabric,
            String summary,
            int chosen) {
        this.chosen = chosen;
        this.style = style;
        this.lead = lead;
        this.plans = List.copyOf(plans);
        this.limitingFabric = limitingFabric;
        this.summary = summary;
    }

    /** The planner's result as that of a style with one fabric. */
    public static StyleResult of(Style style, PlanningResult result) {
        return new StyleResult(
                style,
                result,
                result.plans().stream()
                        .map(plan -> StylePlan.of(style, List.of(plan)))
                        .toList(),
                null,
                result.summary(),
                0);
    }

    /** The same for a plain order. One that was taken out of a larger whole is refused. */
    public static StyleResult of(PlanningResult result) {
        result.plans().stream().limit(1).forEach(StylePlan::of);
        return of(Style.of(result.problem().order(), result.problem().constraints()), result);
    }

    /** A result of just one valid plan, such as a {@link Job}'s, to write it to a file. */
    public static StyleResult of(StylePlan plan) {
        return new StyleResult(
                plan.style(),
                PlanningResult.builder(plan.style().leadProblem(), Status.FEASIBLE, StopReason.COMPLETED)
                        .plans(List.of(Job.of(plan).plan().lead()))
                        .build(),
                List.of(plan),
                null,
                "Revision " + plan.revision() + ".",
                0);
    }

    /** For cop's own modules. Results come from the {@link StylePlanner} and {@link Replan}. */
    @SuppressWarnings("exports")
    public static StyleResult of(Style style, PlanningResult lead, List<StylePlan> plans, Verdict verdict) {
        return new StyleResult(style, lead, plans, verdict.limitingFabric(), verdict.summary(), 0);
    }

    /** The style that was planned. */
    public Style style() {
        return style;
    }

    /** The plans, by rising error and falling cost. If there is none, {@link #summary()} says why. */
    public List<StylePlan> plans() {
        return plans;
    }

    /**
     * The plan with least error.
     *
     * @throws org.cutorder.api.NoPlanException if there is no plan
     */
    public StylePlan mostAccurate() {
        return plan(0);
    }

    /**
     * The plan with least cost.
     *
     * @throws org.cutorder.api.NoPlanException if there is no plan
     */
    public StylePlan cheapest() {
        return plan(plans.size() - 1);
    }

    /** This result with the plan at an index from 0 as the one to follow. A saved result keeps the choice. */
    public StyleResult choose(int plan) {
        Faults.require(
                plan >= 0 && plan < plans.size(),
                "/chosenPlan",
                "plan-missing",
                "there is no plan {plan}; choose one from 1 to {last}",
                plan + 1L,
                plans.size());
        return new StyleResult(style, lead, plans, limitingFabric, summary, plan);
    }

    /**
     * The plan to follow: the most accurate, unless another was {@linkplain #choose chosen}.
     *
     * @throws org.cutorder.api.NoPlanException if there is no plan
     */
    public StylePlan chosen() {
        return plan(chosen);
    }

    /** This result with the host's own id for the job of its chosen plan. */
    public StyleResult withJob(String id) {
        List<StylePlan> named = new ArrayList<>(plans);
        named.set(chosen, chosen().withJob(id));
        return new StyleResult(style, lead, named, limitingFabric, summary, chosen);
    }

    /** The index from 0 of the plan to follow. */
    public int chosenIndex() {
        return chosen;
    }

    /** This result with further warnings before its own, such as those of the files that were read for it. */
    public StyleResult withWarnings(List<Notice> earlier) {
        return new StyleResult(style, lead.withWarnings(earlier), plans, limitingFabric, summary, chosen);
    }

    private StylePlan plan(int index) {
        if (plans.isEmpty()) {
            // Throws, with the reasons of the fabric at fault.
            lead.mostAccurate();
        }
        return plans.get(index);
    }

    /** The cheapest plan whose error is at most so many garments. */
    public Optional<StylePlan> cheapestWithin(long error) {
        return plans.stream().filter(plan -> plan.error() <= error).reduce((first, second) -> second);
    }

    /** Why the search ended. */
    public StopReason stopReason() {
        return lead.stopReason();
    }

    /** Where there is no plan: the rules that the {@link #limitingFabric()} cannot obey, with their numbers. */
    public List<Violation> conflicts() {
        return lead.conflicts();
    }

    /**
     * Where there is no plan: ways to loosen that fabric's rules, each of which is enough for a plan in all fabrics.
     */
    public List<Remedy> remedies() {
        return lead.remedies();
    }

    /** What a plug-in or listener threw, for the caller's log. Files keep only the warning. */
    public Optional<Throwable> failure() {
        return lead.failure();
    }

    /**
     * The warnings, conflicts and remedies as data. One that is about a fabric has its name as the value
     * {@code fabric}.
     */
    public List<Notice> notices() {
        return lead.notices();
    }

    /** What was found out about the whole style. */
    public Status status() {
        return lead.status();
    }

    /** What the caller should know, such as that a short lining limits the style. */
    public List<String> warnings() {
        return lead.warnings();
    }

    /** The fabric that has no plan, or none for the most accurate cut of the lead. */
    public Optional<String> limitingFabric() {
        return Optional.ofNullable(limitingFabric);
    }

    /** The outcome in a sentence or two, for a person to read. */
    public String summary() {
        return summary;
    }

    /** The same outcome with only the lead fabric's part of each plan. */
    public PlanningResult lead() {
        return plans.isEmpty()
                ? lead
                : lead.toBuilder()
                        .plans(plans.stream().map(StylePlan::lead).toList())
                        .build();
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof StyleResult that
                && List.of(style, lead, plans, limitingFabric(), summary, chosen)
                        .equals(List.of(
                                that.style, that.lead, that.plans, that.limitingFabric(), that.summary, that.chosen));
    }

    @Override
    public int hashCode() {
        return plans.hashCode();
    }

    @Override
    public String toString() {
        return summary;
    }
}
