package org.cutorder.core.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LatticeTest {
    private static int[][] cuts(Random random, int markers, int sizes) {
        return Stream.generate(() -> random.ints(sizes, 0, 5).toArray())
                .limit(markers)
                .toArray(int[][]::new);
    }

    /** A colour without plies, whose need is what the hidden units cut. */
    private static ColorPlies color(int[][] cuts, int[] hidden) {
        ColorPlies color = new ColorPlies(cuts.length, cuts[0].length, 100, 0);
        for (int b = 0; b < cuts.length; b++) {
            color.set(b, -hidden[b], cuts[b]);
            color.point[b] = 0;
            color.high[b] = 100;
            color.price[b] = 1;
        }
        return color;
    }

    @Property(tries = 100, seed = "1")
    void reductionKeepsTheLatticeAndMeetsLovaszsCondition(@ForAll long seed) {
        Random random = new Random(seed);
        int[][] cuts = cuts(random, 7, 4);
        double[] weights = random.doubles(11, 0.01, 10).toArray();
        ReducedBasis basis = new ReducedBasis(cuts, 4);
        ReducedBasis change = new ReducedBasis(cuts(random, 7, 0), 0);
        basis.reduce(weights);
        for (int i = 0; i < 7; i++) {
            int[] vector = basis.vectors[i];
            for (int s = 0; s < 4; s++) {
                int size = s;
                assertThat(vector[7 + s])
                        .isEqualTo(IntStream.range(0, 7)
                                .map(b -> vector[b] * cuts[b][size])
                                .sum());
            }
            System.arraycopy(vector, 0, change.vectors[i], 0, 7);
            if (i > 0) {
                assertThat(basis.norms[i])
                        .isGreaterThan((0.749 - basis.mu[i][i - 1] * basis.mu[i][i - 1]) * basis.norms[i - 1]);
            }
        }
        change.reduce(new double[] {1, 1, 1, 1, 1, 1, 1});
        assertThat(Arrays.stream(change.norms).reduce(1, (a, b) -> a * b))
                .as("the change of basis has determinant ±1")
                .isCloseTo(1, within(1e-3));
    }

    @Property(tries = 100, seed = "2")
    void theNearPointsIncludeALatticePointAtTheCentre(@ForAll long seed) {
        Random random = new Random(seed);
        int[][] cuts = cuts(random, 6, 5);
        int[] hidden = random.ints(6, 0, 60).toArray();
        ColorPlies color = color(cuts, hidden);
        double[] weights = random.doubles(11, 0.1, 10).toArray();
        ReducedBasis basis = new ReducedBasis(cuts, 5);
        basis.reduce(weights);
        new NearPoints(6, 5)
                .search(
                        basis,
                        weights,
                        IntStream.range(0, 11)
                                .mapToDouble(k -> k < 6 ? hidden[k] : 0)
                                .toArray(),
                        color,
                        0,
                        0);
        assertThat(Arrays.copyOf(color.point, 6)).containsExactly(hidden);
    }

    @Test
    void theDescentEndsInsideTheLimitsWhereNoSingleStepPays() {
        int[][] cuts = {{2, 0}, {0, 3}};
        ColorPlies color = color(cuts, new int[] {37, 150});
        color.set(0, -5, cuts[0]);
        Descent.run(color, cuts);
        assertThat(color.point).containsExactly(37, 100, 0, -150);
    }

    @Test
    void theNormalEquationsAreSolvedWithTheirDeterminant() {
        NormalEquations equations = new NormalEquations(2);
        equations.reset(0, 1, 3);
        equations.reset(1, 2, 4);
        equations.add(new int[] {1, 2}, 1, 1);
        // [2 2; 2 6]·y = (4, 6), and the determinant is 8
        assertThat(equations.solve()).isCloseTo(1 / Math.sqrt(8), within(1e-12));
        assertThat(equations.dual).containsExactly(new double[] {1.5, 0.5}, within(1e-12));
    }

    @Test
    void theRelaxationSharesALayBetweenColors() {
        // The double marker is cheaper a garment, but has room for only 10 of the 14 units that the two colours would
        // like
        double[][] units = PlyRelaxation.solve(new int[][] {{2}, {1}}, new int[][] {{15}, {13}}, 10, () -> false);
        assertThat(units[0][0] + units[1][0]).isCloseTo(10, within(1e-9));
        assertThat(new double[] {2 * units[0][0] + units[0][1], 2 * units[1][0] + units[1][1]})
                .containsExactly(new double[] {15, 13}, within(1e-9));
    }

    @Test
    void freeEnergyFindsThePliesAndPrefersMarkersThatNeedFewer() {
        double[] energies = new double[2];
        for (int garments = 1; garments <= 2; garments++) {
            FreeEnergy free = new FreeEnergy(1, 1);
            free.set(10, 50);
            double[] point = {0, -80};
            for (int round = 0; round < 10; round++) {
                energies[garments - 1] = free.settle(
                        point,
                        point,
                        new int[][] {{garments}},
                        new double[] {10},
                        new double[] {1},
                        new double[] {0},
                        new double[] {200},
                        Double.POSITIVE_INFINITY,
                        4);
            }
            assertThat(point[0]).isCloseTo(80.0 / garments, within(0.3));
        }
        assertThat(energies[0] - energies[1]).isCloseTo(400, within(15.0));
    }
}
