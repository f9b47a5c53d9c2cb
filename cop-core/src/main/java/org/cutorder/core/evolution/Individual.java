package org.cutorder.core.evolution;

import org.cutorder.core.archive.Scored;

/** A genome and the figures of the plan that it stands for. The genes are never written to. */
public final class Individual implements Scored {
    public final double[] genes;

    private final double violation;
    private final long error;
    private final double cost;

    /** A genome with these figures. */
    public Individual(double[] genes, double violation, long error, double cost) {
        this.genes = genes;
        this.violation = violation;
        this.error = error;
        this.cost = cost;
    }

    @Override
    public double violation() {
        return violation;
    }

    @Override
    public long error() {
        return error;
    }

    @Override
    public double cost() {
        return cost;
    }
}
