package org.cutorder.core.search.portfolio;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutorder.core.model.Draft;

/**
 * The most accurate plan so far for each number of lays and markers, even if it breaks a rule or is off the front.
 *
 * <p>A plan with one marker fewer than the best is seldom found in one trial. Kept here, each trial's progress towards
 * it is where a later one begins.
 */
final class NearMisses {
    /** A garment outside its allowance counts as this many of error. */
    private static final double OUTSIDE = 5;

    private static final int MOST = 64;

    /** The one that was used longest ago comes first. */
    private final Map<List<Integer>, Draft> best = new LinkedHashMap<>(MOST, 0.75f, true);

    void add(Draft draft) {
        best.merge(List.of(draft.lays, draft.runs.size()), draft, (old, next) -> miss(next) <= miss(old) ? next : old);
        if (best.size() > MOST) {
            best.remove(best.keySet().iterator().next());
        }
    }

    Optional<Draft> find(int lays, int markers) {
        return Optional.ofNullable(best.get(List.of(lays, markers)));
    }

    private static double miss(Draft draft) {
        return (double) draft.error() + OUTSIDE * draft.violation();
    }
}
