package org.cutorder.core.rules;

import java.util.Optional;
import org.cutorder.api.Problem;
import org.cutorder.api.Rule;

/** The exact side of one rule. */
interface Check {
    Rule rule();

    /** Adds each place at which the plan breaks the rule. */
    void check(Tally plan, Breaches broken);

    /** How the rule can be loosened, if the problem has it. */
    default Optional<Dial> dial(Problem problem) {
        return Optional.empty();
    }
}
