package org.cutorder.api;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;

/**
 * What the planner gives an {@link Algorithm} for one solve. Thread-safe, except for {@link #random()}.
 *
 * <p>The planner implements this interface, and may add methods to it. Lays passed to it are the new ones: it puts the
 * problem's locked lays in front of them.
 */
public interface SearchContext extends StopSignal {
    /** The problem to solve. */
    Problem problem();

    /**
     * The solve's seeded random source. It draws alike on every JVM. Use it on the thread that called
     * {@link Algorithm#search}.
     */
    RandomGenerator random();

    /** The chosen decoupler, wrapped so that it sees the stop signal and its answers are checked. */
    Decoupler decoupler();

    /** Works out the figures of a plan without offering it. */
    CutPlan evaluate(List<Lay> lays);

    /**
     * Evaluates a plan, keeps it if it is among the best, and returns it. For repeatability, offer in a fixed order.
     */
    CutPlan offer(List<Lay> lays);

    /** The best valid plans so far, by rising error. */
    List<CutPlan> plans();

    /** Runs {@code task} for 0 to {@code count - 1} on the solve's threads, and returns when all are done. */
    void forEach(int count, IntConsumer task);

    /** Says how many iterations are done, and what share of the algorithm's own budget, from 0 to 1. */
    void reportProgress(long iterations, double fraction);
}
