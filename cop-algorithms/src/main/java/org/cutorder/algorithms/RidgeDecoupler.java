package org.cutorder.algorithms;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.cutorder.api.Decoupler;
import org.cutorder.api.DecouplingContext;
import org.cutorder.api.FabricLayerPlan;
import org.cutorder.api.Problem;
import org.cutorder.api.SizeCombination;
import org.cutorder.core.evolution.Parameters;

/**
 * Chooses plies by ridge (Tikhonov) regression, as in NSGA-II-TR: for each colour, the l that minimises |Pᵀl − o|² +
 * weight·|l|². Lays that get negative plies are left out and the rest are fitted again; then the plies are rounded and
 * fitted to the rules for a lay. Stateless and thread-safe.
 */
public final class RidgeDecoupler implements Decoupler {
    private final double weight;

    /** A decoupler with weight 0.01; the paper gives none. */
    public RidgeDecoupler() {
        this(0.01);
    }

    /** A decoupler with this weight on the squared plies. */
    public RidgeDecoupler(double weight) {
        Parameters.between(1e-6, weight, 1e6, "the ridge weight");
        this.weight = weight;
    }

    @Override
    public FabricLayerPlan decouple(Problem problem, SizeCombination markers) {
        return decouple(problem, markers, DecouplingContext.none());
    }

    @Override
    public FabricLayerPlan decouple(Problem problem, SizeCombination markers, DecouplingContext context) {
        problem.checkShape(markers);
        int[][] ratios = markers.toArray();
        double[][] wanted = new double[ratios.length][problem.colorCount()];
        for (int c = 0; c < problem.colorCount(); c++) {
            int color = c;
            RealVector need = new ArrayRealVector(IntStream.range(0, problem.sizeCount())
                    .mapToDouble(s -> Math.max(0, problem.remaining(color, s)))
                    .toArray());
            int[] used = IntStream.range(0, ratios.length).toArray();
            int before = -1;
            while (used.length != before && !context.shouldStop()) {
                before = used.length;
                RealVector dual = dual(ratios, used, need);
                for (int b : used) {
                    wanted[b][c] = IntStream.range(0, ratios[b].length)
                            .mapToDouble(s -> ratios[b][s] * dual.getEntry(s))
                            .reduce(0, Double::sum);
                }
                used = Arrays.stream(used).filter(b -> wanted[b][color] >= 0).toArray();
            }
        }
        return FabricLayerPlan.of(
                Arrays.stream(wanted).map(lay -> LayFitting.fit(problem, lay)).toArray(int[][]::new));
    }

    /**
     * (PᵀP + weight·I)⁻¹·o, which P turns into the plies. This form's matrix has a row a size, however many lays there
     * are.
     */
    private RealVector dual(int[][] ratios, int[] used, RealVector need) {
        int sizes = need.getDimension();
        double[][] gram = new double[sizes][sizes];
        for (int b : used) {
            for (int s = 0; s < sizes; s++) {
                for (int t = 0; t < sizes && ratios[b][s] > 0; t++) {
                    gram[s][t] += (double) ratios[b][s] * ratios[b][t];
                }
            }
        }
        for (int s = 0; s < sizes; s++) {
            gram[s][s] += weight;
        }
        return new CholeskyDecomposition(new Array2DRowRealMatrix(gram, false))
                .getSolver()
                .solve(need);
    }

    @Override
    public String name() {
        return "ridge";
    }
}
