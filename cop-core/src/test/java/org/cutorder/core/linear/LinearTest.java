package org.cutorder.core.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Small random programs, against trying every whole point. */
class LinearTest {
    private static final int TOP = 3;

    private record Case(int[][] rows, int[][] ranges, int[] costs) {
        static Case of(long seed) {
            Random random = new Random(seed);
            int variables = 2 + random.nextInt(4);
            int count = 1 + random.nextInt(4);
            return new Case(
                    Stream.generate(() -> random.ints(variables, -2, 6).toArray())
                            .limit(count)
                            .toArray(int[][]::new),
                    random.ints(count, -2, 12)
                            .mapToObj(low -> new int[] {low, low + random.nextInt(6)})
                            .toArray(int[][]::new),
                    random.ints(variables, -5, 10).toArray());
        }

        LinearProgram program() {
            LinearProgram program = new LinearProgram();
            Arrays.stream(ranges).forEach(range -> program.addRow(range[0], range[1]));
            for (int j = 0; j < costs.length; j++) {
                Column column = new Column();
                for (int i = 0; i < rows.length; i++) {
                    column.with(i, rows[i][j]);
                }
                program.add(costs[j], 0, TOP, column);
            }
            return program;
        }

        boolean allows(double[] point) {
            return IntStream.range(0, rows.length)
                    .allMatch(i ->
                            dot(rows[i], point) > ranges[i][0] - 1e-6 && dot(rows[i], point) < ranges[i][1] + 1e-6);
        }

        double bestWhole() {
            return IntStream.range(0, 1 << 2 * costs.length)
                    .mapToObj(code -> IntStream.range(0, costs.length)
                            .mapToDouble(j -> code >> 2 * j & TOP)
                            .toArray())
                    .filter(this::allows)
                    .mapToDouble(point -> dot(costs, point))
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
        }
    }

    private static double dot(int[] row, double[] point) {
        return IntStream.range(0, row.length)
                .mapToDouble(j -> row[j] * point[j])
                .sum();
    }

    /** A point within the rows that costs no more than a bound on all such points is the best one. */
    @Property(tries = 500, seed = "1")
    void theSimplexMeetsItsOwnBoundOrThereIsNoPoint(@ForAll long seed) {
        Case given = Case.of(seed);
        Simplex simplex = new Simplex(given.program());
        if (simplex.solve(() -> false) == Simplex.Outcome.INFEASIBLE) {
            assertThat(given.bestWhole()).isInfinite();
            return;
        }
        double[] point = IntStream.range(0, given.costs().length)
                .mapToDouble(j -> simplex.value(given.rows().length + j))
                .toArray();
        assertThat(given.allows(point)).isTrue();
        assertThat(Arrays.stream(point)).allSatisfy(value -> assertThat(value).isBetween(-1e-6, TOP + 1e-6));
        assertThat(simplex.bound())
                .isCloseTo(dot(given.costs(), point), within(1e-5))
                .isLessThanOrEqualTo(given.bestWhole());
    }

    @Property(tries = 500, seed = "2")
    void theTreeFindsTheBestWholePointAndNeverClaimsMore(@ForAll long seed) {
        Case given = Case.of(seed);
        int rows = given.rows().length;
        double truth = given.bestWhole();
        BranchAndBound tree = new BranchAndBound(
                given.program(),
                IntStream.range(0, rows + given.costs().length)
                        .map(j -> j < rows ? 0 : 1 + j % 2)
                        .toArray());
        double best = Double.POSITIVE_INFINITY;
        while (!tree.isOver()) {
            if (tree.step(best - 0.99, () -> false)) {
                best = dot(
                        given.costs(),
                        IntStream.range(0, given.costs().length)
                                .mapToDouble(j -> Math.rint(tree.value(rows + j)))
                                .toArray());
            }
            assertThat(tree.bound()).isLessThanOrEqualTo(truth);
        }
        assertThat(best).isEqualTo(truth);
        assertThat(Math.ceil(tree.bound()) + 0.0).isEqualTo(truth + 0.0);
    }

    @Test
    void aVariableMayJoinBetweenSolves() {
        LinearProgram program = new LinearProgram();
        int row = program.addRow(6, 6);
        program.add(3, 0, 10, new Column().with(row, 1));
        Simplex simplex = new Simplex(program);
        simplex.solve(() -> false);
        assertThat(simplex.price(row)).isCloseTo(3, within(1e-9));
        int cheaper = program.add(4, 0, 2, new Column().with(row, 2));
        simplex.solve(() -> false);
        assertThat(simplex.value(cheaper)).isEqualTo(2);
        assertThat(simplex.bound()).isCloseTo(14, within(1e-6));
    }
}
