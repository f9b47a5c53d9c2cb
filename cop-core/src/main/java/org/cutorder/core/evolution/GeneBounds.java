package org.cutorder.core.evolution;

import java.util.Locale;
import java.util.random.RandomGenerator;

/** The range of each gene. The arrays are never written to. */
public final class GeneBounds {
    /** Populations of longer genomes outgrow a usual heap, and would not converge if they fitted. */
    private static final int MOST_GENES = 50_000;

    public final double[] low;
    public final double[] high;

    /** So many genes, each with the range from 0 to 0. */
    public GeneBounds(long genes) {
        if (genes > MOST_GENES) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "this problem needs %,d genes, over the limit of %,d; lower maxLays or use the auto algorithm",
                    genes,
                    MOST_GENES));
        }
        low = new double[(int) genes];
        high = new double[(int) genes];
    }

    /** The nearest value in a gene's range. */
    public double clamp(int gene, double value) {
        return Math.max(low[gene], Math.min(high[gene], value));
    }

    /** A genome drawn uniformly. */
    public double[] sample(RandomGenerator random) {
        double[] genes = new double[low.length];
        for (int i = 0; i < genes.length; i++) {
            genes[i] = low[i] + random.nextDouble() * (high[i] - low[i]);
        }
        return genes;
    }
}
