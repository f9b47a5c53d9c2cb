package org.cutorder.style.replan;

import java.util.List;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Limits;
import org.cutorder.api.Problem;
import org.cutorder.core.rules.HouseRules;

/**
 * How far the rules for a whole plan give way, where the facts have left no plan that obeys them. The rules for a lay
 * and a marker never do.
 *
 * @param more further lays, and further markers
 * @param unpinned whether pinned lays may go
 */
record Leeway(int more, boolean overcut, boolean undercut, boolean unpinned) {
    static final Leeway NONE = new Leeway(0, false, false, false);

    /** Less than none: the plan has no more lays than it has now. */
    static final Leeway NO_NEW_LAY = new Leeway(-1, false, false, false);

    private static final int ANY = Limits.MAX_LAYS;

    /**
     * The steps to try in turn, each with its alternatives. Completing the order comes before the limits on lays and
     * markers.
     */
    static List<List<Leeway>> steps(Problem problem) {
        Constraints rules = problem.constraints();
        boolean limited =
                rules.maxLays().isPresent() || rules.maxMarkers().isPresent() || new HouseRules(problem).judgePlans();
        return Stream.of(
                        List.of(new Leeway(1, false, false, false)),
                        List.of(new Leeway(ANY, false, false, false)),
                        List.of(
                                new Leeway(ANY, true, false, false),
                                new Leeway(ANY, false, true, false),
                                new Leeway(ANY, true, true, false),
                                new Leeway(0, true, true, false)),
                        List.of(new Leeway(ANY, true, true, true)))
                .map(step -> step.stream()
                        .filter(way -> limited || (way.more == ANY && way.allowsError()))
                        .toList())
                .toList();
    }

    boolean allowsError() {
        return overcut || undercut;
    }

    /** Whether the house rules for a whole plan give way. */
    boolean dropsPlanRules() {
        return more == ANY;
    }
}
