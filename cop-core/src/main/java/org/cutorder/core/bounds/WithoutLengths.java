package org.cutorder.core.bounds;

import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.Lay;
import org.cutorder.api.Problem;
import org.cutorder.api.Rule;

/**
 * Nothing is known of the markers that an estimator has not been asked about. So only what is proved of the problem
 * without any lengths holds.
 */
public final class WithoutLengths {
    private WithoutLengths() {}

    /** A problem in which every valid plan of this one is valid too, and no dearer. */
    public static Problem of(Problem problem) {
        Constraints rules = problem.constraints();
        Costs prices = rules.costs();
        Constraints.Builder free = Constraints.builder()
                .costs(Costs.builder()
                        .perLay(prices.perLay())
                        .perPly(prices.perPly())
                        .perOvercut(prices.perOvercut())
                        .build())
                .lockedLays(rules.lockedLays().stream()
                        .map(lay -> Lay.of(lay.ratio(), lay.plies()))
                        .toList());
        Stream.of(Rule.values())
                .filter(rule -> rule != Rule.MAX_MARKER_LENGTH)
                .forEach(rule -> rules.value(rule).ifPresent(value -> free.set(rule, value)));
        return Problem.of(problem.order(), free.build());
    }
}
