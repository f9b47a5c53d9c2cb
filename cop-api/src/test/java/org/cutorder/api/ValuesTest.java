package org.cutorder.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ValuesTest {
    private static final Order ORDER =
            Order.builder().sizes("S", "M").color("Navy", 199, 50).build();

    private static Arguments refusal(String message, Runnable build) {
        return Arguments.of(message, build);
    }

    static Stream<Arguments> orderRefusals() {
        return Stream.of(
                refusal(
                        "color \"Navy\", size \"M\" is -3",
                        () -> Order.builder()
                                .sizes("S", "M")
                                .color("Navy", 1, -3)
                                .build()),
                refusal(
                        "\"Navy\" has 1 quantities for 2 sizes",
                        () -> Order.builder().sizes("S", "M").color("Navy", 1).build()),
                refusal(
                        "size \"S\" is named twice",
                        () -> Order.builder()
                                .sizes("S", "S")
                                .color("Navy", 1, 1)
                                .build()),
                refusal(
                        "color \"Red\" is named twice",
                        () -> Order.builder()
                                .sizes("S")
                                .color("Red", 1)
                                .color("Red", 2)
                                .build()),
                refusal("no colors", () -> Order.builder().sizes("S").build()),
                refusal(
                        "size 2 has no name",
                        () -> Order.builder().sizes("S", " ").color("Red", 1, 1).build()),
                refusal(
                        "limit of 10,000,000",
                        () -> Order.builder()
                                .sizes("S", "M")
                                .color("Red", Integer.MAX_VALUE, Integer.MAX_VALUE)
                                .build()),
                refusal(
                        "201 sizes in an order are over the limit of 200",
                        () -> Order.of(
                                List.of("Red"),
                                IntStream.range(0, 201).mapToObj(i -> "S" + i).toList(),
                                new int[1][201])));
    }

    static Stream<Arguments> otherRefusals() {
        Constraints.Builder none = Constraints.builder();
        return Stream.of(
                refusal("maxPlies is 0", () -> none.maxPlies(0)),
                refusal(
                        "minPlies is 20, above maxPlies of 10",
                        () -> Constraints.builder().minPlies(20).maxPlies(10).build()),
                refusal(
                        "minGarments is 7, above maxGarments of 6",
                        () -> Constraints.builder()
                                .minGarments(7)
                                .maxGarments(6)
                                .build()),
                refusal(
                        "maxMarkerLength needs fabric.sizeLengths",
                        () -> Constraints.builder().maxMarkerLength(8).build()),
                refusal("maxErrorRate is NaN", () -> none.maxErrorRate(Double.NaN)),
                refusal("write 0.02 for 2%", () -> none.maxErrorRate(2)),
                refusal("perPly is -1", () -> Costs.builder().perPly(-1)),
                refusal(
                        "sizeLengths entry 2 is Infinity",
                        () -> Fabric.builder().sizeLengths(1, Double.POSITIVE_INFINITY)),
                refusal(
                        "markerLibrary is empty",
                        () -> Constraints.builder().libraryOnly(true).build()),
                refusal("plies has -1 at entry 1", () -> Lay.of(new int[] {1}, new int[] {-1})),
                refusal("row 2 has 1 entries", () -> SizeCombination.of(new int[] {1, 2}, new int[] {1})),
                refusal(
                        "3 entries for 2 sizes",
                        () -> Problem.of(
                                ORDER,
                                Constraints.builder()
                                        .fabric(Fabric.builder()
                                                .sizeLengths(1, 1, 1)
                                                .build())
                                        .build())),
                refusal(
                        "names color \"Nvy\"",
                        () -> Problem.of(
                                ORDER,
                                Constraints.builder()
                                        .fabric(Fabric.builder()
                                                .sizeLengths(1, 1)
                                                .stock("Nvy", 5)
                                                .build())
                                        .build())),
                refusal(
                        "overcut.cells has 1 rows of 1",
                        () -> Problem.of(
                                ORDER,
                                Constraints.builder()
                                        .overcut(Allowance.ofCells(new int[1][1]))
                                        .build())),
                refusal("threads is 0", () -> SolveOptions.builder().threads(0)),
                refusal("timeLimit is PT0S", () -> SolveOptions.builder().timeLimit(Duration.ZERO)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"orderRefusals", "otherRefusals"})
    void invalidValuesAreRefusedByName(String message, Runnable build) {
        assertThatThrownBy(build::run)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anAllowanceIsTheLargerOfPiecesAndTheShareRoundedDown() {
        Problem problem = Problem.of(
                ORDER, Constraints.builder().overcut(Allowance.of(2, 3)).build());
        assertThat(problem.allowedOvercut(0, 0)).isEqualTo(5);
        assertThat(problem.allowedOvercut(0, 1)).isEqualTo(2);
        assertThat(problem.allowedUndercut(0, 0)).isZero();
    }

    @Test
    void nothingIsShortUnlessAnUndercutOrAnErrorRateIsStated() {
        Problem bare = Problem.of(ORDER, Constraints.builder().build());
        Problem rated =
                Problem.of(ORDER, Constraints.builder().maxErrorRate(0.1).build());
        Problem allowed = Problem.of(
                ORDER, Constraints.builder().undercut(Allowance.ofPieces(2)).build());
        assertThat(List.of(bare, rated, allowed))
                .extracting(problem -> problem.allowedUndercut(0, 0))
                .containsExactly(0L, Long.MAX_VALUE, 2L);
        assertThat(List.of(bare, rated, allowed))
                .extracting(Problem::allowedError)
                .containsExactly(Long.MAX_VALUE, 24L, Long.MAX_VALUE);
        assertThatThrownBy(() -> Constraints.builder().undercut(Allowance.ofPercent(200)))
                .hasMessageContaining("more than the whole order");
    }

    @Test
    void assumedPricesFollowTheLengthsInAnyUnitAndAStatedOneClearsThem() {
        Function<Double, Constraints> rules = length -> Constraints.builder()
                .fabric(Fabric.builder().sizeLengths(length, length).build())
                .build();
        assertThat(Constraints.builder().build().costs())
                .isEqualTo(Costs.builder().perLay(500).perPly(10).build());
        assertThat(rules.apply(1.2).costs())
                .isEqualTo(Costs.builder()
                        .perLength(1)
                        .perLay(3.6)
                        .perMarker(2.4)
                        .perPly(0.012)
                        .build());
        assertThat(rules.apply(120.0).costs())
                .isEqualTo(Costs.builder()
                        .perLength(1)
                        .perLay(360)
                        .perMarker(240)
                        .perPly(1.2)
                        .build());
        assertThat(rules.apply(1.2).toBuilder().build().statedCosts()).isEmpty();
        assertThat(rules.apply(1.2).toBuilder()
                        .costs(Costs.builder().perLength(3).build())
                        .build()
                        .costs()
                        .perLay())
                .isZero();
    }

    @Test
    void aUnitCannotBeRelabelled() {
        Fabric.Builder metric = Fabric.builder().lengthUnit("m").widthUnit("cm").lengthUnit("m");
        assertThatThrownBy(() -> metric.lengthUnit("yd")).hasMessageContaining("is m already");
        assertThatThrownBy(() -> metric.widthUnit("in")).hasMessageContaining("is cm already");
    }

    @Test
    void valuesDoNotShareTheirArrays() {
        int[][] quantities = {{1, 2}};
        Order order = Order.of(List.of("Navy"), List.of("S", "M"), quantities);
        quantities[0][0] = 9;
        order.quantities()[0][1] = 9;
        assertThat(order.quantities()[0]).containsExactly(1, 2);
    }

    @Test
    void aCopyThroughTheBuilderIsEqual() {
        Constraints rules = Constraints.builder()
                .maxLays(3)
                .maxMarkerLength(4.50)
                .maxErrorRate(0.1)
                .overcut(Allowance.ofPercent(3))
                .undercut(Allowance.none())
                .fabric(Fabric.builder()
                        .sizeLengths(1, 2)
                        .endLoss(0.1)
                        .stock("Navy", 90)
                        .build())
                .costs(Costs.builder().perLength("Navy", 3).perOvercut(2).build())
                .lockedLays(List.of(Lay.of(new int[] {1, 1}, new int[] {5})))
                .markerLibrary(List.of(Marker.measured(new int[] {1, 1}, 2.8)))
                .libraryOnly(true)
                .build();
        assertThat(rules.toBuilder()
                        .fabric(rules.fabric().toBuilder().build())
                        .costs(rules.costs().toBuilder().build())
                        .build())
                .isEqualTo(rules)
                .isNotEqualTo(rules.toBuilder().maxLays(4).build());
    }
}
