package org.cutorder.core.rolls;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.core.Evaluator;
import org.cutorder.core.RollSamples;
import org.cutorder.core.Samples;
import org.cutorder.core.model.Model;
import org.cutorder.core.random.SeededRandom;
import org.junit.jupiter.api.Test;

class PatternAllocatorTest {
    /** Rolls that are each made of whole plies of 8.3 and 3.1, among others, and the lays of just those plies. */
    private static Problem planted(long seed) {
        Random random = new Random(seed);
        List<Roll> rolls = new ArrayList<>();
        int[] plies = new int[2];
        for (int r = 0; r < 40; r++) {
            int many = random.nextInt(2, 12);
            int few = random.nextInt(3);
            boolean used = r % 5 > 0;
            rolls.add(Roll.of("R" + r, "C0", (83 * many + 31 * few + (used ? 0 : 17)) / 10.0));
            plies[0] += used ? many : 0;
            plies[1] += used ? few : 0;
        }
        return Problem.of(
                Samples.order(new int[][] {plies}),
                Constraints.builder()
                        .fabric(Fabric.builder()
                                .sizeLengths(8.3, 3.1)
                                .rollLengthError(0)
                                .markerLengthError(0)
                                .rolls(rolls)
                                .build())
                        .costs(Costs.builder().perLength(1).build())
                        .lockedLays(Samples.lays("10 x " + plies[0] + ", 01 x " + plies[1]))
                        .build());
    }

    private static CutPlan allocated(Problem problem, int sweeps) {
        Shelf shelf = new Shelf(new Model(problem));
        PatternAllocator allocator = new PatternAllocator(shelf, new SeededRandom(1), () -> false);
        return Evaluator.evaluate(
                problem,
                RollPlan.of(shelf, Placement.of(shelf, List.of(), 0), allocator, sweeps)
                        .toLays());
    }

    @Property(tries = 20, seed = "1")
    void sweepsRemoveMostOfTheWasteOfFirstFit(@ForAll long seed) {
        CutPlan firstFit = allocated(planted(seed), 0);
        CutPlan swept = allocated(planted(seed), 30);

        assertThat(firstFit.violations()).isEmpty();
        assertThat(swept.violations()).isEmpty();
        assertThat(RollSamples.ends(swept)).isLessThan(RollSamples.ends(firstFit) / 5);
    }

    @Test
    void oneLongRollServesManyLaysOfManyPlies() {
        List<Lay> lays = IntStream.rangeClosed(1, 9)
                .mapToObj(count -> Lay.of(new int[] {count}, new int[] {1000}))
                .toList();
        Constraints rules = Constraints.builder()
                .fabric(Fabric.builder()
                        .sizeLengths(0.01)
                        .rollLengthError(0)
                        .markerLengthError(0)
                        .rolls(RollSamples.rolls("R1 C0 450"))
                        .build())
                .lockedLays(lays)
                .build();

        CutPlan plan = allocated(Problem.of(Samples.order(new int[][] {{45_000}}), rules), 5);

        assertThat(plan.violations()).isEmpty();
        assertThat(plan.openedRolls().get(0).left()).isZero();
    }

    @Test
    void rollsAreDealtToTheLaysOfOneMarkerWithoutSplittingAny() {
        Constraints rules = Constraints.builder()
                .fabric(Fabric.builder()
                        .sizeLengths(1)
                        .rollLengthError(0)
                        .markerLengthError(0)
                        .rolls(RollSamples.rolls("R1 C0 7, R2 C0 6, R3 C0 4, R4 C0 3"))
                        .build())
                .lockedLays(Samples.lays("1 x 10, 1 x 10"))
                .build();

        assertThat(allocated(Problem.of(Samples.order(new int[][] {{20}}), rules), 0)
                        .lays())
                .containsExactly(RollSamples.spread("1 x 10", "R1:7 R4:3"), RollSamples.spread("1 x 10", "R2:6 R3:4"));
    }
}
