package org.cutorder.api;

/**
 * A rule that a plan breaks, or that no plan can obey.
 *
 * @param rule the rule at fault
 * @param excess by how much in all, in the rule's own unit: garments, plies, lays or length
 * @param message the place and the numbers, for a person to read
 */
public record Violation(Rule rule, double excess, String message) {
    @Override
    public String toString() {
        return message;
    }
}
