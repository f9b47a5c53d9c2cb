package org.cutorder.api;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * How to search. The defaults need no tuning: the {@code auto} search, seed 1, every processor, a fixed work budget.
 *
 * <pre>{@code
 * SolveOptions options = SolveOptions.builder().timeLimit(Duration.ofSeconds(5)).threads(2).build();
 * PlanningResult result = Planner.solve(order, constraints, options);
 * }</pre>
 */
public final class SolveOptions {
    private static final int MOST_THREADS = 1024;

    private final Builder values;

    private SolveOptions(Builder values) {
        this.values = values;
    }

    /** The default options. */
    public static SolveOptions defaults() {
        return builder().build();
    }

    /** Starts from the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that holds these values. */
    public Builder toBuilder() {
        return values.copy();
    }

    /** The algorithm, if one is named. */
    public Optional<Algorithm> algorithm() {
        return Optional.ofNullable(values.algorithm);
    }

    /** The decoupler, if one is named. */
    public Optional<Decoupler> decoupler() {
        return Optional.ofNullable(values.decoupler);
    }

    /** The seed of the random source. */
    public long seed() {
        return values.seed;
    }

    /** The time limit, if any. */
    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(values.timeLimit);
    }

    /** The most threads that work at once, the calling thread among them. */
    public int threads() {
        return values.threads;
    }

    /** Where the other threads come from, if not started by the solve itself. */
    public Optional<Executor> executor() {
        return Optional.ofNullable(values.executor);
    }

    /** The listener, if any. */
    public Optional<ProgressListener> listener() {
        return Optional.ofNullable(values.listener);
    }

    /** The switch that cancels the solve, if any. */
    public Optional<Cancellation> cancellation() {
        return Optional.ofNullable(values.cancellation);
    }

    /** The plan to start from, if any. */
    public Optional<List<Lay>> startFrom() {
        return Optional.ofNullable(values.startFrom);
    }

    /** Collects the options. */
    public static final class Builder {
        private @Nullable Algorithm algorithm;
        private @Nullable Decoupler decoupler;
        private long seed = 1;
        private @Nullable Duration timeLimit;
        private int threads = Runtime.getRuntime().availableProcessors();
        private @Nullable Executor executor;
        private @Nullable ProgressListener listener;
        private @Nullable Cancellation cancellation;
        private @Nullable List<Lay> startFrom;

        private Builder() {}

        /** The search to run in place of {@code auto}. */
        public Builder algorithm(Algorithm value) {
            algorithm = Objects.requireNonNull(value, "algorithm");
            return this;
        }

        /**
         * The decoupler to use in place of the algorithm's own. Unless an algorithm is named too, DMOA then plans with
         * it.
         */
        public Builder decoupler(Decoupler value) {
            decoupler = Objects.requireNonNull(value, "decoupler");
            return this;
        }

        /** The seed. Without a time limit, one seed gives one result on any number of threads. */
        public Builder seed(long value) {
            seed = value;
            return this;
        }

        /** How long to search. {@code auto} uses all of it, unless it proves its plans optimal. */
        public Builder timeLimit(Duration value) {
            new Field("", "timeLimit")
                    .require(
                            !value.isNegative() && !value.isZero(),
                            "time-limit-not-positive",
                            "is {value}; it must be more than 0",
                            value);
            timeLimit = value;
            return this;
        }

        /** The most threads that work at once, the calling thread among them. */
        public Builder threads(int value) {
            Field field = new Field("", "threads");
            field.withinLimit(value, MOST_THREADS);
            threads = field.atLeast(1, value);
            return this;
        }

        /** Borrows the other threads from this executor. If it is busy or refuses, the calling thread does the work. */
        public Builder executor(Executor value) {
            executor = Objects.requireNonNull(value, "executor");
            return this;
        }

        /** Who hears of progress. */
        public Builder listener(ProgressListener value) {
            listener = Objects.requireNonNull(value, "listener");
            return this;
        }

        /** A switch that ends the solve early. */
        public Builder cancellation(Cancellation value) {
            cancellation = Objects.requireNonNull(value, "cancellation");
            return this;
        }

        /**
         * An existing plan to improve. If it obeys the rules, the result has a plan with no more error and no more
         * cost. Locked lays that it lacks are added to it.
         */
        public Builder startFrom(List<Lay> lays) {
            startFrom = List.copyOf(lays);
            return this;
        }

        /** Returns the options. */
        public SolveOptions build() {
            return new SolveOptions(copy());
        }

        private Builder copy() {
            Builder copy = new Builder();
            copy.algorithm = algorithm;
            copy.decoupler = decoupler;
            copy.seed = seed;
            copy.timeLimit = timeLimit;
            copy.threads = threads;
            copy.executor = executor;
            copy.listener = listener;
            copy.cancellation = cancellation;
            copy.startFrom = startFrom;
            return copy;
        }
    }
}
