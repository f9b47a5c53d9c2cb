package org.cutorder.core.bounds;

import java.math.BigDecimal;
import java.util.List;
import org.cutorder.api.CutPlan;

/** What is proved of a problem's trade-off between error and cost. */
public interface FrontBound {
    /** No valid plan with at most this error costs less. */
    BigDecimal leastCost(long error);

    /** Whether it is proved that no valid plan has so little error. */
    boolean unreachable(long error);

    /** The most error that a valid plan may have. */
    long allowedError();

    /** Whether no valid plan can have less error than the first of these, or be cheaper than one with no less error. */
    default boolean proves(List<CutPlan> front) {
        if (front.isEmpty() || !unreachable(front.get(0).error() - 1)) {
            return false;
        }
        for (int i = 0; i < front.size(); i++) {
            long upTo = i + 1 < front.size() ? front.get(i + 1).error() - 1 : allowedError();
            if (front.get(i).cost().compareTo(leastCost(upTo)) != 0) {
                return false;
            }
        }
        return true;
    }
}
