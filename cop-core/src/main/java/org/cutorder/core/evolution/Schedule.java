package org.cutorder.core.evolution;

/** How large and how long an evolution is. */
public record Schedule(int populationSize, int generations, int stallGenerations, int archiveCapacity) {
    /** Section 3 of Dong et al. The capacity is our choice. */
    public static final Schedule PAPER = new Schedule(100, 200, 20, 100);

    /** Checks the values. */
    public Schedule {
        Parameters.between(2, populationSize, 100_000, "populationSize");
        Parameters.between(1, generations, Integer.MAX_VALUE, "generations");
        Parameters.between(1, stallGenerations, Integer.MAX_VALUE, "stallGenerations");
        Parameters.between(1, archiveCapacity, 100_000, "archiveCapacity");
    }
}
