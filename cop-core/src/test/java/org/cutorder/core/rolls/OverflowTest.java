package org.cutorder.core.rolls;

import static org.assertj.core.api.Assertions.assertThat;

import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Problem;
import org.cutorder.core.Evaluator;
import org.cutorder.core.RollSamples;
import org.cutorder.core.Samples;
import org.cutorder.core.model.Model;
import org.cutorder.core.random.SeededRandom;
import org.junit.jupiter.api.Test;

class OverflowTest {
    /** Shade A has 45 in all, which looks enough for 5 plies of 8, but its rolls give only 3. */
    @Test
    void pliesThatTheirShadeCannotGiveMoveToAnother() {
        Problem problem = Problem.of(
                Samples.order(new int[][] {{5}}),
                Constraints.builder()
                        .maxShadesPerLay(1)
                        .fabric(Fabric.builder()
                                .sizeLengths(8)
                                .rollLengthError(0)
                                .markerLengthError(0)
                                .rolls(RollSamples.rolls("R1 C0 15 A, R2 C0 15 A, R3 C0 15 A, R4 C0 90 B"))
                                .build())
                        .build());
        Shelf shelf = new Shelf(new Model(problem));
        PatternAllocator allocator = new PatternAllocator(shelf, new SeededRandom(1), () -> false);
        RollPlan placed = RollPlan.of(shelf, Placement.of(shelf, Samples.lays("1 x 5"), 0), allocator, 0);
        assertThat(placed.lacksRolls(0)).isTrue();

        CutPlan plan = Evaluator.evaluate(
                problem, Overflow.rehomed(placed, allocator, () -> false).toLays());
        assertThat(plan.violations()).isEmpty();
        assertThat(plan.lays()).extracting(Lay::totalPlies).containsExactlyInAnyOrder(3, 2);
    }
}
