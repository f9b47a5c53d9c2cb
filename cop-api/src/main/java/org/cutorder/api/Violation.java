package org.cutorder.api;

/**
 * A rule that a plan breaks, or that no plan can obey.
 *
 * @param name the key of the rule at fault, or the name of a {@link HouseRule}
 * @param excess by how much in all, in the rule's own unit: garments, plies, lays or length
 * @param message the place and the numbers, for a person to read
 */
public record Violation(String name, double excess, String message) {
    /** The rule at fault. */
    public Rule rule() {
        return Rule.named(name);
    }

    @Override
    public String toString() {
        return message;
    }
}
