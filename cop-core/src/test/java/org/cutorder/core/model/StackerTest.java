package org.cutorder.core.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutorder.api.Constraints;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.junit.jupiter.api.Test;

class StackerTest {
    private static Model model(int colors, Constraints.Builder rules) {
        return new Model(Problem.of(
                Order.of(IntStream.range(0, colors).mapToObj(c -> "C" + c).toList(), List.of("S"), new int[colors][1]),
                rules.build()));
    }

    private static String stacks(int... units) {
        return Arrays.deepToString(
                Stacker.stack(model(units.length, Constraints.builder().maxPlies(100)), units, 1));
    }

    @Test
    void aTallRunIsLevel() {
        assertThat(stacks(205)).isEqualTo("[[69], [68], [68]]");
        assertThat(stacks(150, 10)).isEqualTo("[[70, 10], [80, 0]]");
    }

    @Test
    void colorsStayWholeWhereTheyCan() {
        assertThat(stacks(90, 60, 30)).isEqualTo("[[90, 0, 0], [0, 60, 30]]");
    }

    @Property(tries = 500, seed = "1")
    void everyPlyIsStackedWithinTheLimitsInTheLaysThatTheRunCounts(@ForAll long seed) {
        Random random = new Random(seed);
        int[] units = random.ints(1 + random.nextInt(6), 1, 1 << 2 + random.nextInt(7))
                .toArray();
        int maxColors = 1 + random.nextInt(6);
        Model model = model(
                units.length,
                Constraints.builder()
                        .maxPlies(40)
                        .minPlies(1 + random.nextInt(30))
                        .maxColorsPerLay(maxColors));
        Run run = new Run(model, model.markers.ratio(new int[] {1}), units);
        int[][] stacks = run.stacks(model);
        assertThat(IntStream.range(0, units.length)
                        .map(c -> Arrays.stream(stacks)
                                .mapToInt(stack -> stack[c])
                                .sum())
                        .toArray())
                .isEqualTo(units);
        assertThat(Arrays.asList(stacks))
                .hasSize(run.lays)
                .allMatch(stack -> Arrays.stream(stack).sum() <= 40
                        && Arrays.stream(stack).filter(count -> count > 0).count() <= maxColors);
        assertThat(Stacker.shortfall(model, stacks) > 0).isEqualTo(run.shortfall > 0);
    }
}
