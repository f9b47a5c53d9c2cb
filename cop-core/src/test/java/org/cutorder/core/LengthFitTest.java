package org.cutorder.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Fabric;
import org.cutorder.api.Marker;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.junit.jupiter.api.Test;

class LengthFitTest {
    private static final double[] TRUE_LENGTHS = {1.0, 1.05, 1.15, 1.2};

    private static List<Marker> markers(int count, double noise) {
        Random random = new Random(1);
        return Stream.generate(() -> random.ints(4, 0, 4).boxed().toList())
                .filter(ratio -> ratio.stream().anyMatch(garments -> garments > 0))
                .distinct()
                .limit(count)
                .map(ratio -> Marker.measured(
                        ratio.stream().mapToInt(Integer::intValue).toArray(),
                        (0.12
                                        + IntStream.range(0, 4)
                                                .mapToDouble(s -> ratio.get(s) * TRUE_LENGTHS[s])
                                                .sum())
                                * (1 + noise * random.nextGaussian())))
                .collect(Collectors.toList());
    }

    private static LengthFit fit(List<Marker> library) {
        return LengthFit.of(Constraints.builder().markerLibrary(library).build());
    }

    private static double[] lengths(LengthFit fit) {
        return fit.sizeLengths().stream().mapToDouble(BigDecimal::doubleValue).toArray();
    }

    @Test
    void lengthsThatNothingFitsAreRefusedByTheirMarkers() {
        List<Marker> library = List.of(
                Marker.measured(new int[] {1, 1, 0}, 0.000001),
                Marker.measured(new int[] {0, 1, 2}, 1e9),
                Marker.measured(new int[] {2, 1, 1}, 4));

        assertThatThrownBy(() -> fit(library))
                .hasMessageContaining("longer in marker 2 of markerLibrary than in marker 1");
    }

    @Test
    void manyMarkersGiveTheTrueLengthsDespiteAWrongOne() {
        List<Marker> library = markers(60, 0);
        library.add(Marker.measured(new int[] {4, 0, 0, 0}, 8));

        LengthFit fit = fit(library);

        assertThat(lengths(fit)).containsExactly(TRUE_LENGTHS, within(0.01));
        assertThat(fit.markerAllowance().doubleValue()).isCloseTo(0.12, within(0.02));
        assertThat(fit.worstError().orElseThrow()).isCloseTo(0.485, within(0.01));
    }

    @Test
    void theStatedErrorIsThatOfEachMarkerInAFitWithoutIt() {
        List<Marker> library = markers(5, 0.03);
        Order order = Samples.order(new int[][] {{1, 1, 1, 1}});

        double mean = library.stream()
                .mapToDouble(left -> {
                    Fabric fabric = fit(library.stream()
                                    .filter(marker -> marker != left)
                                    .toList())
                            .applyTo(Fabric.builder().build());
                    Marker estimate = Problem.of(
                                    order, Constraints.builder().fabric(fabric).build())
                            .marker(left.ratio());
                    return Math.abs(
                            estimate.length().doubleValue() / left.length().doubleValue() - 1);
                })
                .average()
                .orElseThrow();

        assertThat(fit(library).meanError().orElseThrow())
                .isCloseTo(mean, within(0.0005))
                .isGreaterThan(0.005);
    }

    @Test
    void oneMarkerGivesRisingSizesThatAddUpToIt() {
        LengthFit fit = fit(List.of(Marker.measured(new int[] {0, 2, 2, 0}, 500)));

        assertThat(lengths(fit)).isSorted();
        assertThat(2 * (lengths(fit)[1] + lengths(fit)[2])
                        + fit.markerAllowance().doubleValue())
                .isCloseTo(500, within(0.5));
        assertThat(fit.meanError()).isEmpty();
        assertThat(fit.toString()).contains("its error is not known");
    }

    @Test
    void markersOfOtherWidthsAndGroupsAreScaledBack() {
        Constraints rules = Constraints.builder()
                .fabric(Fabric.builder().width(100).group("P", 1.1).build())
                .markerLibrary(List.of(
                        Marker.measured(new int[] {4}, 8),
                        Marker.measured(new int[] {8}, 8).withWidth(200),
                        Marker.measured(new int[] {1}, 2.2).withGroup("P")))
                .build();

        assertThat(lengths(LengthFit.of(rules))).containsExactly(new double[] {2}, within(0.02));
    }

    @Test
    void anEmptyOrRaggedLibraryIsRefused() {
        assertThatThrownBy(() -> fit(List.of())).hasMessageContaining("add markers with their measured lengths");
        assertThatThrownBy(() -> fit(List.of(Marker.measured(new int[] {1}, 1), Marker.measured(new int[] {1, 1}, 2))))
                .hasMessageContaining("marker 2 of markerLibrary has 2 ratio entries");
    }
}
