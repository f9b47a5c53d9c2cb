package org.cutorder.api;

import java.time.Duration;
import java.util.List;

/** A view of a running solve. The planner implements this interface, and may add methods to it. */
public interface Progress {
    /** The best valid plans so far, by rising error. They carry no lower bounds yet. */
    List<CutPlan> plans();

    /** Whether the plans differ from those of the last report. */
    boolean improved();

    /** The share of the time limit or work budget that is used, from 0 to 1. */
    double fraction();

    /** The time since the solve began. */
    Duration elapsed();
}
