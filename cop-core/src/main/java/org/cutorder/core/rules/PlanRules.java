package org.cutorder.core.rules;

import java.util.HashSet;
import java.util.List;
import org.cutorder.api.Constraints;
import org.cutorder.api.Limits;
import org.cutorder.api.Problem;
import org.cutorder.api.Rule;

/** The rules for a plan's list of lays: it holds the locked ones, and has only so many lays and markers. */
public final class PlanRules {
    static final List<Check> CHECKS = List.of(
            new Limit(Rule.MAX_LAYS, Limits.MAX_LAYS, "too-many-lays", "lays", Limit.ofPlan(plan -> plan.lays.size())),
            new Limit(
                    Rule.MAX_MARKERS,
                    Limits.MAX_LAYS,
                    "too-many-markers",
                    "markers",
                    Limit.ofPlan(plan -> new HashSet<>(plan.markers).size())),
            LockedLays.CHECK);

    /** New lays allowed; negative if the locked ones are too many already. */
    public final int newLays;

    /** Markers allowed besides those of the locked lays. */
    public final int newMarkers;

    /** Whether the caller has limited the lays. */
    public final boolean limitsLays;

    public PlanRules(Problem problem) {
        Constraints rules = problem.constraints();
        limitsLays = rules.maxLays().isPresent();
        newLays = Math.min(rules.maxLays().orElse(Counts.UNLIMITED), Limits.MAX_LAYS)
                - rules.lockedLays().size();
        newMarkers = rules.maxMarkers().orElse(Counts.UNLIMITED)
                - (int) rules.lockedLays().stream()
                        .map(problem::marker)
                        .distinct()
                        .count();
    }

    /** How many of so many new lays and new markers are too many. */
    public long excess(long lays, long markers) {
        return Math.max(0, lays - newLays) + Math.max(0, markers - newMarkers);
    }
}
