package org.cutorder.core.search.heights;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutorder.api.Constraints;
import org.cutorder.api.Fabric;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.Model;
import org.cutorder.core.search.Trials;
import org.junit.jupiter.api.Test;

/** The solver, and through it the beam and the splits. */
class RatioSolverTest {
    private static RatioSolver solver(Model model) {
        return new RatioSolver(Trials.trial(model, new Draft(model, List.of()), 1));
    }

    private static long error(int[] need, int[] heights, int[]... ratios) {
        return IntStream.range(0, need.length)
                .map(s -> Math.abs(need[s]
                        - IntStream.range(0, ratios.length)
                                .map(b -> heights[b] * ratios[b][s])
                                .sum()))
                .sum();
    }

    @Property(tries = 150, seed = "1")
    void findsTheRatiosThatBruteForceFindsWhereTheMarkersHaveRoom(@ForAll long seed) {
        Random random = new Random(seed);
        int[] need = random.ints(3, 1, 40).toArray();
        int[] heights = {6 + random.nextInt(9), 1 + random.nextInt(6)};
        Model model = Trials.model(
                new int[][] {need}, Constraints.builder().maxErrorRate(1).maxPerSize(2 + random.nextInt(2)));

        List<int[]> markers = IntStream.range(0, 64)
                .mapToObj(code -> new int[] {code % 4, code / 4 % 4, code / 16})
                .filter(counts -> Arrays.stream(counts).sum() == 0 || model.markers.ratio(counts).legal)
                .toList();
        long least = markers.stream()
                .flatMapToLong(first -> markers.stream().mapToLong(second -> error(need, heights, first, second)))
                .min()
                .orElseThrow();

        int[][] ratios = solver(model).solve(0, need, heights, 2, Double.POSITIVE_INFINITY);

        assertThat(error(need, heights, ratios)).isEqualTo(least);
        assertThat(markers).contains(ratios);
    }

    @Property(tries = 150, seed = "4")
    void findsExactRatiosThatFillTheMarkers(@ForAll long seed) {
        Random random = new Random(seed);
        int[] heights = {20 + random.nextInt(20), 8 + random.nextInt(12), 1 + random.nextInt(7)};
        int[] need = new int[4];
        Arrays.stream(heights).forEach(height -> random.ints(4, 0, 4).forEach(size -> need[size] += height));
        Model model = Trials.model(new int[][] {need}, Constraints.builder().maxGarments(4));

        int[][] ratios = solver(model).solve(0, need, heights, 3, 0);

        assertThat(error(need, heights, ratios)).isZero();
        assertThat(Arrays.stream(ratios))
                .allMatch(counts -> Arrays.stream(counts).sum() <= 4);
    }

    @Test
    void keepsToTheLengthAndTheSizesOfAMarker() {
        int[] need = {20, 10, 10};
        Constraints.Builder rules = Constraints.builder()
                .maxErrorRate(1)
                .maxGarments(4)
                .fabric(Fabric.builder().sizeLengths(1, 1, 2).build());
        int[] heights = {10};
        assertThat(solver(Trials.model(new int[][] {need}, rules)).solve(0, need, heights, 1, 0)[0])
                .containsExactly(2, 1, 1);
        assertThat(solver(Trials.model(new int[][] {need}, rules.maxMarkerLength(3)))
                        .solve(0, need, heights, 1, 1e9)[0])
                .containsExactly(2, 1, 0);
        assertThat(solver(Trials.model(new int[][] {need}, rules.maxSizesPerMarker(1)))
                        .solve(0, need, heights, 1, 1e9)[0])
                .containsExactly(2, 0, 0);
    }

    @Test
    void givesUpWhereNoRatiosAreWithinTheLimit() {
        int[] need = {25, 18};
        Model model = Trials.model(
                new int[][] {need}, Constraints.builder().maxErrorRate(1).maxGarments(3));
        double garment = Trials.ACCURATE.weight();
        assertThat(solver(model).solve(0, need, new int[] {10, 4}, 2, garment / 2))
                .isNull();
        assertThat(solver(model).solve(0, need, new int[] {10, 4}, 2, garment))
                .isDeepEqualTo(new int[][] {{2, 1}, {1, 2}});
    }

    @Property(tries = 50, seed = "2")
    void splitsAreListedBestFirstWithTheirCut(@ForAll long seed) {
        Random random = new Random(seed);
        int need = 1 + random.nextInt(120);
        int[] heights = {15 + random.nextInt(9), 7 + random.nextInt(6), 1 + random.nextInt(6)};
        Model model = Trials.model(
                new int[][] {{need}}, Constraints.builder().maxErrorRate(1).maxGarments(4));
        SizeSplits splits = new SizeSplits(solver(model), model, 0);

        splits.list(0, need, heights, 3, Double.POSITIVE_INFINITY, 0);

        for (int k = 0; k < splits.count; k++) {
            long packed = splits.packed[k];
            assertThat(splits.cut[k])
                    .isEqualTo(IntStream.range(0, 3)
                            .map(b -> SizeSplits.lane(packed, b) * heights[b])
                            .sum());
        }
        assertThat(Math.abs(splits.cut[0] - need))
                .isEqualTo(IntStream.range(0, 125)
                        .map(code -> Math.abs(
                                code % 5 * heights[0] + code / 5 % 5 * heights[1] + code / 25 * heights[2] - need))
                        .min()
                        .orElseThrow());
        assertThat(Arrays.copyOf(splits.energy, splits.count - 1)).isSorted();
    }
}
