package org.cutorder.core.search;

/** A local search. It keeps no state between trials. */
@FunctionalInterface
public interface Search {
    /** Improves on the trial's start until its work is spent, offering it every plan on the way. */
    void run(Trial trial);
}
