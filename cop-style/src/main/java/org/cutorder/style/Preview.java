package org.cutorder.style;

import java.util.List;
import org.cutorder.api.Violation;

/**
 * What a job comes to with the events since its latest revision, if nothing else changes. Lays that lack rolls get the
 * first that suit them, so a re-plan may cost less.
 *
 * @param before the latest revision
 * @param after the same with those events in it. If it is valid, it can be followed as the next revision
 */
public record Preview(StylePlan before, StylePlan after) {
    /** The rules that it would break, in all fabrics. */
    public List<Violation> violations() {
        return after.fabrics().stream()
                .flatMap(plan -> plan.violations().stream())
                .toList();
    }
}
