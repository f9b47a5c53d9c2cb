package org.cutorder.core.search.exact;

import org.cutorder.core.search.Trial;

/**
 * A complete search for the cheapest plan within one error. It keeps its place between trials, of which it gets one at
 * a time.
 *
 * <p>Costs here are those of new lays: they leave out the locked lays with their overcut, and any cost model.
 */
public interface ExactSearch {
    /**
     * Goes on until the trial's work is spent, and offers it what it finds. Plans that cost more than {@code cutoff}
     * are of no interest.
     */
    void advance(Trial trial, double cutoff);

    /** No valid plan within the error costs less; infinite if there is none. */
    double bound();

    /** Whether more work could not raise the bound. */
    boolean isOver();
}
