package org.cutorder.style.log;

import java.util.List;
import org.cutorder.api.Constraints;
import org.cutorder.api.Order;
import org.cutorder.api.Roll;

/** A change to a fabric's rules and prices. Two that say the same are {@code equals}. */
public interface RuleChange {
    /** The rules after it, for a fabric with these colours and sizes. */
    Constraints applyTo(Constraints rules, Order order);

    /** The change to just these rules. */
    static RuleChange to(Constraints rules) {
        return new Whole(withRolls(rules, List.of()).lockedLays(List.of()).build());
    }

    private static Constraints.Builder withRolls(Constraints rules, List<Roll> rolls) {
        return rules.toBuilder()
                .fabric(
                        rolls.isEmpty() && !rules.fabric().listsRolls()
                                ? rules.fabric()
                                : rules.fabric().toBuilder().rolls(rolls).build());
    }

    /** Replaces all but the rolls and the library. */
    record Whole(Constraints rules) implements RuleChange {
        @Override
        public Constraints applyTo(Constraints before, Order order) {
            return withRolls(rules, before.fabric().rolls())
                    .markerLibrary(before.markerLibrary())
                    .build();
        }
    }
}
