package org.cutorder.api.internal;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.cutorder.api.CostItem;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Forecast;
import org.cutorder.api.Lay;
import org.cutorder.api.Notice;
import org.cutorder.api.Problem;
import org.cutorder.api.Violation;
import org.jspecify.annotations.Nullable;

/**
 * All that a planner or a file states of a plan. Nothing here checks it.
 *
 * @param firm the indices of lays that have been given out as firm, and so never wait for end bits
 * @param serial drawn at random, to tell the plan from the same lays of another solve
 * @param job the id that a file or a host has given to the plan's job; empty if the plan is only a part of a job
 */
public record Figures(
        Problem problem,
        List<Lay> lays,
        Set<Integer> locked,
        Set<Integer> firm,
        long overcut,
        long undercut,
        Map<CostItem, BigDecimal> costs,
        BigDecimal lowerBound,
        List<Violation> violations,
        List<Notice> notices,
        Optional<Forecast> expected,
        long serial,
        @Nullable String job) {
    /** A plan of some lays, with no figures yet. */
    public static Builder of(Problem problem, List<Lay> lays) {
        return new Builder(problem, lays);
    }

    /** The figures of a plan, to change some. */
    public static Builder of(CutPlan plan) {
        return of(plan, plan.lays());
    }

    /** The figures of a plan, for its lays in another order. */
    public static Builder of(CutPlan plan, List<Lay> lays) {
        Figures own = plan.figures();
        Builder builder = new Builder(own.problem, lays)
                .locked(own.locked)
                .firm(own.firm)
                .deviation(own.overcut, own.undercut)
                .lowerBound(own.lowerBound)
                .violations(own.violations)
                .notices(own.notices);
        builder.costs.putAll(own.costs);
        builder.expected = own.expected;
        builder.serial = own.serial;
        builder.job = own.job;
        return builder;
    }

    /** Collects them. */
    public static final class Builder {
        private final Problem problem;
        private final List<Lay> lays;
        private final Map<CostItem, BigDecimal> costs = new EnumMap<>(CostItem.class);
        private Set<Integer> locked = Set.of();
        private Set<Integer> firm = Set.of();
        private long overcut;
        private long undercut;
        private BigDecimal lowerBound = BigDecimal.ZERO;
        private List<Violation> violations = List.of();
        private List<Notice> notices = List.of();
        private Optional<Forecast> expected = Optional.empty();
        private long serial = ThreadLocalRandom.current().nextLong();
        private @Nullable String job;

        private Builder(Problem problem, List<Lay> lays) {
            this.problem = Objects.requireNonNull(problem, "problem");
            this.lays = List.copyOf(lays);
        }

        /** The indices of the locked lays. */
        public Builder locked(Set<Integer> indices) {
            locked = Set.copyOf(indices);
            return this;
        }

        /** The indices of the lays that stay firm. */
        public Builder firm(Set<Integer> indices) {
            firm = Set.copyOf(indices);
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
            costs.compute(item, (any, earlier) -> amount.signum() == 0 ? null : Values.plain(amount));
            return this;
        }

        /** The least that any valid plan with no more error can cost. */
        public Builder lowerBound(BigDecimal bound) {
            lowerBound = Values.plain(bound);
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

        /** See {@link Figures#job()}. */
        public Builder job(String id) {
            job = id;
            return this;
        }

        /** What it is likely to come to. */
        public Builder expected(Forecast forecast) {
            expected = Optional.of(forecast);
            return this;
        }

        /** Returns the plan. */
        public CutPlan build() {
            return new CutPlan(new Figures(
                    problem,
                    lays,
                    locked,
                    firm,
                    overcut,
                    undercut,
                    Collections.unmodifiableMap(new EnumMap<>(costs)),
                    lowerBound,
                    violations,
                    notices,
                    expected,
                    serial,
                    job));
        }
    }
}
