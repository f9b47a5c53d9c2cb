package org.cutorder.api.internal;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutorder.api.CostItem;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Forecast;
import org.cutorder.api.JobState;
import org.cutorder.api.Lay;
import org.cutorder.api.Notice;
import org.cutorder.api.Problem;
import org.cutorder.api.Violation;
import org.jspecify.annotations.Nullable;

/** All that a planner or a file states of a plan. Nothing here checks it. */
public record Figures(
        Problem problem,
        List<Lay> lays,
        Set<Integer> locked,
        long overcut,
        long undercut,
        Map<CostItem, BigDecimal> costs,
        BigDecimal lowerBound,
        List<Violation> violations,
        List<Notice> notices,
        @Nullable JobState jobState,
        @Nullable Forecast expected) {
    /** A plan of some lays, with no figures yet. */
    public static Builder of(Problem problem, List<Lay> lays) {
        return new Builder(problem, lays);
    }

    /** The figures of a plan, to change some. */
    public static Builder of(CutPlan plan) {
        Builder builder = new Builder(plan.problem(), plan.lays())
                .locked(IntStream.range(0, plan.lays().size())
                        .filter(plan::isLocked)
                        .boxed()
                        .collect(Collectors.toSet()))
                .deviation(plan.overcut(), plan.undercut())
                .lowerBound(plan.lowerBound())
                .violations(plan.violations())
                .notices(plan.notices());
        builder.costs.putAll(plan.costBreakdown());
        plan.jobState().ifPresent(builder::jobState);
        plan.expected().ifPresent(builder::expected);
        return builder;
    }

    /** Collects them. */
    public static final class Builder {
        private final Problem problem;
        private final List<Lay> lays;
        private final Map<CostItem, BigDecimal> costs = new EnumMap<>(CostItem.class);
        private Set<Integer> locked = Set.of();
        private long overcut;
        private long undercut;
        private BigDecimal lowerBound = BigDecimal.ZERO;
        private List<Violation> violations = List.of();
        private List<Notice> notices = List.of();
        private @Nullable JobState jobState;
        private @Nullable Forecast expected;

        private Builder(Problem problem, List<Lay> lays) {
            this.problem = Objects.requireNonNull(problem, "problem");
            this.lays = List.copyOf(lays);
        }

        /** The indices of the locked lays. */
        public Builder locked(Set<Integer> indices) {
            locked = Set.copyOf(indices);
            return this;
        }

        /** Garments over and under the order. */
        public Builder deviation(long over, long under) {
            overcut = over;
            undercut = under;
            return this;
        }

        /** One part of the cost. */
        public Builder cost(CostItem item, BigDecimal amount) {
            if (amount.signum() == 0) {
                costs.remove(item);
            } else {
                costs.put(item, amount);
            }
            return this;
        }

        /** The least that any valid plan with no more error can cost. */
        public Builder lowerBound(BigDecimal bound) {
            lowerBound = bound;
            return this;
        }

        /** The rules that the plan breaks. */
        public Builder violations(List<Violation> broken) {
            violations = List.copyOf(broken);
            return this;
        }

        /** The places where it breaks them. */
        public Builder notices(List<Notice> places) {
            notices = List.copyOf(places);
            return this;
        }

        /** What it remembers of its job. */
        public Builder jobState(JobState state) {
            jobState = state;
            return this;
        }

        /** What it is likely to come to. */
        public Builder expected(Forecast forecast) {
            expected = forecast;
            return this;
        }

        /** Returns the plan. */
        public CutPlan build() {
            return new CutPlan(new Figures(
                    problem,
                    lays,
                    locked,
                    overcut,
                    undercut,
                    Map.copyOf(costs),
                    lowerBound,
                    violations,
                    notices,
                    jobState,
                    expected));
        }
    }
}
