package org.cutorder.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RollsTest {
    private static final Order ORDER =
            Order.builder().sizes("S").color("Navy", 9).build();
    private static final Roll ROLL = Roll.of("R1", "Navy", 54.5);
    private static final Lay LAY = Lay.of(new int[] {1}, new int[] {9});

    private static Constraints.Builder with(Roll... rolls) {
        return Constraints.builder()
                .fabric(Fabric.builder()
                        .sizeLengths(1)
                        .group("P1", 1)
                        .rolls(List.of(rolls))
                        .build());
    }

    private static Constraints.Builder withoutLengths() {
        return Constraints.builder()
                .fabric(Fabric.builder().rolls(List.of(ROLL)).build());
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                fault(
                        () -> with(Roll.of("R1", "navy", 5)),
                        "roll \"R1\" has color \"navy\", which the order lacks; use one of [Navy]"),
                fault(
                        () -> with(ROLL.withGroup("P2")),
                        "roll \"R1\" has group \"P2\", which fabric.groups lacks; add it there"),
                fault(
                        () -> with(ROLL, Roll.of("R2", "Navy", 1), ROLL),
                        "rolls 1 and 3 both have the id \"R1\"; give each roll an id of its own"),
                fault(
                        () -> with(ROLL.withWidth(148)),
                        "roll \"R1\" has width 148, but fabric.width is not set; set it"),
                fault(
                        () -> with(ROLL).lockedLays(List.of(LAY.withWidth(148))),
                        "locked lay 1 has width 148, but fabric.width is not set"),
                fault(
                        () -> with(ROLL).lockedLays(List.of(LAY.withRolls(List.of(new RollUse("R7", 9))))),
                        "locked lay 1 is spread from roll \"R7\", which fabric.rolls lacks"),
                fault(RollsTest::withoutLengths, "fabric.rolls needs marker lengths; give fabric.sizeLengths"),
                fault(
                        () -> withoutLengths().lockedLays(List.of(LAY)),
                        "the marker length of locked lay 1; add its marker to markerLibrary"),
                fault(() -> with(Roll.of("R1", "Navy", 0)), "the length of roll \"R1\" is 0; it must be more than 0"),
                fault(
                        () -> Constraints.builder()
                                .fabric(Fabric.builder().group("P2", 2).build()),
                        "write 1.02 for patterns that are 2% longer"),
                fault(
                        () -> Constraints.builder()
                                .fabric(Fabric.builder().markerAllowance(0.1).build()),
                        "fabric.markerAllowance needs fabric.sizeLengths"),
                fault(
                        () -> with(
                                Collections.nCopies(Limits.MAX_ROLLS + 1, ROLL).toArray(Roll[]::new)),
                        "20,001 rolls are over the limit of 20,000"));
    }

    private static Arguments fault(Supplier<Constraints.Builder> rules, String message) {
        return Arguments.of(rules, message);
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("faults")
    void aFaultIsRefusedWithItsRemedy(Supplier<Constraints.Builder> rules, String message) {
        assertThatThrownBy(() -> Problem.of(ORDER, rules.get().build()))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
    }

    @Test
    void lockedLaysWithMeasuredMarkersNeedNoSizeLengths() {
        Constraints rules = withoutLengths()
                .lockedLays(List.of(LAY))
                .markerLibrary(List.of(Marker.measured(new int[] {1}, 5)))
                .build();

        assertThat(Problem.of(ORDER, rules).marker(LAY).length()).isEqualByComparingTo("5");
    }

    @Test
    void aLibraryMarkerWithoutAWidthHasTheFabrics() {
        Marker marker = Marker.measured(new int[] {1}, 5);
        Constraints.Builder rules =
                Constraints.builder().fabric(Fabric.builder().width(146).build());

        assertThat(Problem.of(ORDER, rules.markerLibrary(List.of(marker)).build())
                        .marker(LAY.withWidth(146.0)))
                .isEqualTo(marker.withWidth(146));
        assertThatThrownBy(() -> rules.markerLibrary(List.of(marker, marker.withWidth(146)))
                        .build())
                .hasMessageContaining("[1], width 146 twice");
    }

    @Test
    void aBuilderKeepsEveryValue() {
        Fabric fabric = Fabric.builder()
                .sizeLengths(1)
                .markerAllowance(0.1)
                .width(146)
                .group("P1", 1.02)
                .rolls(List.of(ROLL))
                .rollLoss(0.2)
                .maxRemnants(3)
                .minRemnant(4)
                .build();

        assertThat(fabric.toBuilder().build())
                .isEqualTo(fabric)
                .isNotEqualTo(
                        fabric.toBuilder().rolls(List.of(ROLL.withShade("A"))).build());
        assertThat(fabric.toBuilder().build().roll("R1")).contains(ROLL);
    }
}
