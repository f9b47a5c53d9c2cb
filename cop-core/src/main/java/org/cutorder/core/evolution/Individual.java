package org.cutorder.core.evolution;

import org.cutorder.core.archive.Scored;

/** A genome and the figures of the plan that it stands for. */
@SuppressWarnings("ArrayRecordComponent") // never compared, and never written to
public record Individual(double[] genes, double violation, long error, double cost) implements Scored {}
