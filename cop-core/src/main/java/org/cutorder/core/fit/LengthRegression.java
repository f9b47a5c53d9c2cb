package org.cutorder.core.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fits a length for each size, and a constant, to markers of known length.
 *
 * <p>A library seldom has more markers than sizes, so plain least squares would say anything. The fit is therefore
 * drawn towards what is usual: a small constant, and sizes that grow by even steps. Markers that disagree with the rest
 * lose weight, round by round, as under Student's distribution.
 *
 * <p>The unknowns are the constant, the mean garment, the step from size to size, and each size's departure from that
 * line. All are in mean garments.
 */
public final class LengthRegression {
    /** What is usual, and by how much it varies. */
    private static final double CONSTANT = 0.3;

    private static final double CONSTANT_SPREAD = 1;
    private static final double STEP = 0.06;
    private static final double STEP_SPREAD = 0.04;
    private static final double SIZE_SPREAD = 0.02;

    /** With more steps than this from the first size to the last, each is smaller. */
    private static final double USUAL_STEPS = 8;

    /** How far a marker's length is from any formula, as a share of it, and the degrees of freedom of that noise. */
    private static final double NOISE = 0.015;

    private static final double FREEDOM = 8;

    /** No size is shorter than this share of the mean garment. */
    private static final double SHORTEST = 0.1;

    private static final int ROUNDS = 8;
    private static final int SHARED = 3;

    /**
     * A measured marker.
     *
     * @param garments of each size, times the scale of its width and group
     */
    public record Sample(List<Double> garments, double length) {}

    /** By size. */
    public final double[] sizeLengths;

    public final double constant;

    private final List<Sample> samples;
    private final int sizes;
    private final double garment;
    private final double middle;

    /** The fit to one or more markers. */
    public LengthRegression(List<Sample> samples) {
        this.samples = samples;
        sizes = samples.get(0).garments.size();
        double count = 0;
        double places = 0;
        double length = 0;
        for (Sample sample : samples) {
            for (int s = 0; s < sizes; s++) {
                count += sample.garments.get(s);
                places += s * sample.garments.get(s);
            }
            length += sample.length;
        }
        garment = length / count;
        middle = places / count;
        double[] free = solve(false);
        double[] unknowns = free[0] < 0 ? solve(true) : free;
        constant = garment * Math.max(0, unknowns[0]);
        sizeLengths = IntStream.range(0, sizes)
                .mapToDouble(s ->
                        garment * Math.max(SHORTEST, unknowns[1] + unknowns[2] * (s - middle) + unknowns[SHARED + s]))
                .toArray();
    }

    /** The length that the fit gives a marker. */
    public double estimate(Sample sample) {
        return IntStream.range(0, sizes)
                .mapToDouble(s -> sizeLengths[s] * sample.garments.get(s))
                .reduce(constant, Double::sum);
    }

    private double[] solve(boolean withoutConstant) {
        int count = SHARED + sizes;
        double finer = Math.min(1, USUAL_STEPS / Math.max(1, sizes - 1));
        double[] usual = new double[count];
        double[] spread = new double[count];
        Arrays.fill(spread, SIZE_SPREAD);
        usual[0] = withoutConstant ? 0 : CONSTANT;
        spread[0] = withoutConstant ? 1e-6 : CONSTANT_SPREAD;
        usual[1] = 1;
        spread[1] = 1;
        usual[2] = STEP * finer;
        spread[2] = STEP_SPREAD * finer;
        List<double[]> rows = samples.stream().map(this::row).toList();
        double[] unknowns = usual;
        for (int round = 0; round < ROUNDS; round++) {
            double[][] equations = new double[count][count + 1];
            for (int i = 0; i < count; i++) {
                equations[i][i] = 1 / (spread[i] * spread[i]);
                equations[i][count] = usual[i] * equations[i][i];
            }
            for (double[] row : rows) {
                double miss = round == 0 ? 1 : miss(row, unknowns) / NOISE;
                add(equations, row, (FREEDOM + 1) / (FREEDOM + miss * miss) / (NOISE * NOISE));
            }
            unknowns = eliminate(equations);
        }
        return unknowns;
    }

    /**
     * What each unknown adds to a marker, as a share of its measured length. They should add up to 1, the last entry.
     */
    private double[] row(Sample sample) {
        double[] row = new double[SHARED + sizes + 1];
        double share = garment / sample.length;
        row[0] = share;
        for (int s = 0; s < sizes; s++) {
            row[SHARED + s] = share * sample.garments.get(s);
            row[1] += row[SHARED + s];
            row[2] += row[SHARED + s] * (s - middle);
        }
        row[row.length - 1] = 1;
        return row;
    }

    private static double miss(double[] row, double[] unknowns) {
        return IntStream.range(0, unknowns.length)
                .mapToDouble(i -> row[i] * unknowns[i])
                .reduce(-1, Double::sum);
    }

    private static void add(double[][] equations, double[] row, double weight) {
        for (int i = 0; i < equations.length; i++) {
            for (int k = 0; k < row.length && row[i] != 0; k++) {
                equations[i][k] += weight * row[i] * row[k];
            }
        }
    }

    /** Gauss and Jordan's method. The equations are positive definite, so it needs no pivoting. */
    private static double[] eliminate(double[][] equations) {
        int count = equations.length;
        for (int i = 0; i < count; i++) {
            for (int other = 0; other < count; other++) {
                double factor = other == i ? 0 : equations[other][i] / equations[i][i];
                for (int k = i; k <= count && factor != 0; k++) {
                    equations[other][k] -= factor * equations[i][k];
                }
            }
        }
        return IntStream.range(0, count)
                .mapToDouble(i -> equations[i][count] / equations[i][i])
                .toArray();
    }
}
