package org.cutorder.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.api.internal.Values;
import org.jspecify.annotations.Nullable;

/**
 * The trade-off between error and cost that a solve found, or the reason why it has no plan.
 *
 * <pre>{@code
 * PlanningResult result = Planner.solve(order, constraints);
 * System.out.println(result.summary());
 * for (CutPlan plan : result.plans()) {
 *     System.out.println("error " + plan.error() + " for " + plan.cost());
 * }
 * }</pre>
 */
public final class PlanningResult {
    private final Builder values;

    private PlanningResult(Builder values) {
        this.values = values;
    }

    /** For planners and file readers, which state the outcome. */
    public static Builder builder(Problem problem, Status status, StopReason stopReason) {
        return new Builder(problem, status, stopReason);
    }

    /** The problem that was solved. */
    public Problem problem() {
        return values.problem;
    }

    /** What was found out. */
    public Status status() {
        return values.status;
    }

    /** Why the search ended. */
    public StopReason stopReason() {
        return values.stopReason;
    }

    /**
     * The plans, by rising error and falling cost. Each obeys every rule. If there is none, {@link #summary()} says
     * why.
     */
    public List<CutPlan> plans() {
        return values.plans;
    }

    /**
     * The plan with least error.
     *
     * @throws NoPlanException if there is no plan
     */
    public CutPlan mostAccurate() {
        return plan(0);
    }

    /**
     * The plan with least cost.
     *
     * @throws NoPlanException if there is no plan
     */
    public CutPlan cheapest() {
        return plan(plans().size() - 1);
    }

    private CutPlan plan(int index) {
        if (plans().isEmpty()) {
            throw new NoPlanException(summary(), values.failure);
        }
        return plans().get(index);
    }

    /** The cheapest plan whose error is at most so many garments. */
    public Optional<CutPlan> cheapestWithin(long error) {
        return plans().stream().filter(plan -> plan.error() <= error).reduce((first, second) -> second);
    }

    /** With {@link Status#NONE_FOUND}: the plans that came nearest, each with the rules that it breaks. */
    public List<CutPlan> closestPlans() {
        return values.closestPlans;
    }

    /** With {@link Status#IMPOSSIBLE}: the rules that cannot be obeyed, with their numbers. */
    public List<Violation> conflicts() {
        return values.conflicts;
    }

    /** Where there is no plan: ways to loosen the rules, each of which is enough for one. */
    public List<Remedy> remedies() {
        return values.remedies;
    }

    /** The figures of the plan given to {@link SolveOptions.Builder#startFrom}. */
    public Optional<CutPlan> startingPlan() {
        return Optional.ofNullable(values.startingPlan);
    }

    /**
     * The starting plan's cost less that of the cheapest plan with no more error. It can be negative or absent only if
     * the starting plan breaks a rule.
     */
    public Optional<BigDecimal> saving() {
        return startingPlan()
                .flatMap(start -> cheapestWithin(start.error())
                        .map(plan -> Values.plain(start.cost().subtract(plan.cost()))));
    }

    /** What the caller should know: a plug-in that failed, a starting plan that breaks a rule, and the like. */
    public List<String> warnings() {
        return values.warnings;
    }

    /**
     * The warnings, conflicts and remedies as data, and with {@link Status#NONE_FOUND} what the closest plan breaks. A
     * result from a file that was saved without them has none.
     */
    public List<Notice> notices() {
        return values.notices;
    }

    /** This result with further warnings before its own, such as those of the files that were read for it. */
    public PlanningResult withWarnings(List<Notice> earlier) {
        return values.copy()
                .warnings(Stream.concat(earlier.stream().map(Notice::message), warnings().stream())
                        .toList())
                .notices(Stream.concat(earlier.stream(), notices().stream()).toList())
                .build();
    }

    /** A builder that holds these values. */
    public Builder toBuilder() {
        return values.copy();
    }

    /** What a plug-in or listener threw, for the caller's log. Files keep only the warning. */
    public Optional<Throwable> failure() {
        return Optional.ofNullable(values.failure);
    }

    /** The algorithm's name. */
    public String algorithm() {
        return values.algorithm;
    }

    /**
     * The name of the decoupler that gave the plies; {@code none} if the algorithm asked none, as {@code auto} never
     * does.
     */
    public String decoupler() {
        return values.decoupler;
    }

    /** The seed. */
    public long seed() {
        return values.seed;
    }

    /** The iterations that the algorithm reported: generations, or for {@code auto} its short searches. */
    public long iterations() {
        return values.iterations;
    }

    /** The outcome in a sentence or two, for a person to read. */
    public String summary() {
        String count = plans().size() + (plans().size() == 1 ? " plan" : " plans");
        return switch (status()) {
            case OPTIMAL -> count + ", proved optimal.";
            case FEASIBLE -> count + " found.";
            case IMPOSSIBLE -> "No plan can obey the rules: " + sentences(conflicts()) + advice();
            case NONE_FOUND ->
                "No plan that obeys the rules was found by " + algorithm()
                        + (decoupler().equals("none") ? "" : " (decoupler: " + decoupler() + ")")
                        + (stopReason() == StopReason.TIME_LIMIT ? " within the time limit" : "")
                        + ", though one may exist. More time or another seed may find it."
                        + (closestPlans().isEmpty()
                                ? ""
                                : " In the closest, "
                                        + sentences(closestPlans().get(0).violations()))
                        + advice() + (stopReason() == StopReason.FAILED ? " " + String.join(" ", warnings()) : "");
        };
    }

    private String advice() {
        return remedies().isEmpty()
                ? ""
                : remedies().stream()
                        .map(Remedy::message)
                        .collect(Collectors.joining(
                                "; or ", " There is a plan if you ", ". A smaller change may do too."));
    }

    private static String sentences(List<Violation> violations) {
        return violations.stream().map(Violation::message).collect(Collectors.joining(". Also, ", "", "."));
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof PlanningResult that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return plans().hashCode();
    }

    private List<Object> fields() {
        return List.of(
                problem(),
                status(),
                stopReason(),
                plans(),
                closestPlans(),
                conflicts(),
                remedies(),
                startingPlan(),
                warnings(),
                notices(),
                algorithm(),
                decoupler(),
                seed(),
                iterations());
    }

    @Override
    public String toString() {
        return summary();
    }

    /** Collects the parts of a result. */
    public static final class Builder {
        private final Problem problem;
        private final Status status;
        private final StopReason stopReason;
        private List<CutPlan> plans = List.of();
        private List<CutPlan> closestPlans = List.of();
        private List<Violation> conflicts = List.of();
        private List<Remedy> remedies = List.of();
        private @Nullable CutPlan startingPlan;
        private List<String> warnings = List.of();
        private List<Notice> notices = List.of();
        private @Nullable Throwable failure;
        private String algorithm = "";
        private String decoupler = "";
        private long seed;
        private long iterations;

        private Builder(Problem problem, Status status, StopReason stopReason) {
            this.problem = problem;
            this.status = status;
            this.stopReason = stopReason;
        }

        /** The valid plans, by rising error. */
        public Builder plans(List<CutPlan> value) {
            plans = List.copyOf(value);
            return this;
        }

        /** The plans that came nearest to the rules. */
        public Builder closestPlans(List<CutPlan> value) {
            closestPlans = List.copyOf(value);
            return this;
        }

        /** The rules that cannot be obeyed. */
        public Builder conflicts(List<Violation> value) {
            conflicts = List.copyOf(value);
            return this;
        }

        /** The ways to loosen the rules. */
        public Builder remedies(List<Remedy> value) {
            remedies = List.copyOf(value);
            return this;
        }

        /** The plan that the solve started from. */
        @SuppressWarnings("exports")
        public Builder startingPlan(@Nullable CutPlan value) {
            startingPlan = value;
            return this;
        }

        /** What the caller should know. */
        public Builder warnings(List<String> value) {
            warnings = List.copyOf(value);
            return this;
        }

        /** The warnings, conflicts and remedies as data. */
        public Builder notices(List<Notice> value) {
            notices = List.copyOf(value);
            return this;
        }

        /** What a plug-in threw. */
        @SuppressWarnings("exports")
        public Builder failure(@Nullable Throwable value) {
            failure = value;
            return this;
        }

        /** How the search ran. */
        public Builder search(String algorithmName, String decouplerName, long seedUsed, long iterationsDone) {
            algorithm = algorithmName;
            decoupler = decouplerName;
            seed = seedUsed;
            iterations = iterationsDone;
            return this;
        }

        /** Returns the result. */
        public PlanningResult build() {
            boolean planned = status == Status.OPTIMAL || status == Status.FEASIBLE;
            new Field("/status", "status {status}", status)
                    .require(
                            planned != plans.isEmpty(), "status-wrong", "does not go with {plans} plans", plans.size());
            return new PlanningResult(copy());
        }

        private Builder copy() {
            return new Builder(problem, status, stopReason)
                    .plans(plans)
                    .closestPlans(closestPlans)
                    .conflicts(conflicts)
                    .remedies(remedies)
                    .startingPlan(startingPlan)
                    .warnings(warnings)
                    .notices(notices)
                    .failure(failure)
                    .search(algorithm, decoupler, seed, iterations);
        }
    }
}
