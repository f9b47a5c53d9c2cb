package org.cutorder.core.archive;

/** A point in the space of error and cost, which may break rules. */
public interface Scored {
    /** How far the rules are broken; 0 if they are not. */
    double violation();

    /** The error, in garments. */
    long error();

    /** The cost. */
    double cost();

    /** Deb's constrained dominance: less violation wins, and at equal violation Pareto dominance decides. */
    default boolean dominates(Scored other) {
        if (violation() != other.violation()) {
            return violation() < other.violation();
        }
        return error() <= other.error() && cost() <= other.cost() && (error() < other.error() || cost() < other.cost());
    }
}
