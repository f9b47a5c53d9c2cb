package org.cutorder.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.Fabric;
import org.cutorder.api.Marker;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Rule;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.Status;
import org.cutorder.api.StopReason;
import org.cutorder.core.search.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the planner proves of orders that are too large to enumerate plan by plan. */
class ProofsTest {
    private static final Order README =
            Samples.order(new int[][] {{122, 261, 238, 97}, {84, 207, 190, 61}, {45, 118, 131, 52}});

    @Test
    void oneMarkerTooFewIsProvedImpossibleAndEachRemedyWorks() {
        Constraints rules = Constraints.builder()
                .maxPlies(80)
                .maxGarments(6)
                .maxMarkers(1)
                .maxErrorRate(0.02)
                .build();
        PlanningResult result = Planner.solve(README, rules);
        assertThat(result.status()).isEqualTo(Status.IMPOSSIBLE);
        assertThat(result.summary()).contains("raise maxMarkers to 3").doesNotContain("may exist");
        Map<Rule, BigDecimal> settings = new EnumMap<>(Rule.class);
        result.remedies().forEach(remedy -> settings.putAll(remedy.limits()));
        assertThat(Planner.solve(
                                README,
                                rules.toBuilder()
                                        .maxMarkers(
                                                settings.get(Rule.MAX_MARKERS).intValue())
                                        .build())
                        .plans())
                .isNotEmpty();
        assertThat(Planner.solve(
                                README,
                                rules.toBuilder()
                                        .maxErrorRate(settings.get(Rule.MAX_ERROR_RATE))
                                        .build())
                        .plans())
                .isNotEmpty();
    }

    @Test
    void noPairOfMarkersWillDoEither() {
        assertThat(Planner.solve(
                                README,
                                Constraints.builder()
                                        .maxPlies(80)
                                        .maxGarments(6)
                                        .maxMarkers(2)
                                        .maxErrorRate(0.02)
                                        .build())
                        .status())
                .isEqualTo(Status.IMPOSSIBLE);
    }

    @Test
    void markersAreNotListedWhereTheyAreLegion() {
        assertThat(Trials.model(new int[1][200], Constraints.builder().maxGarments(12))
                        .markers
                        .all(Integer.MAX_VALUE))
                .isEmpty();
    }

    @Test
    void tooLittleStockIsMendedByWhatIsLacking() {
        PlanningResult result = Planner.solve(
                Samples.order(new int[][] {{40, 60}}),
                Constraints.builder()
                        .maxGarments(5)
                        .undercut(Allowance.none())
                        .fabric(Fabric.builder()
                                .sizeLengths(1, 1)
                                .stock("C0", 70)
                                .build())
                        .build());
        assertThat(result.remedies())
                .anySatisfy(remedy -> assertThat(remedy.message()).isEqualTo("get 30 more of C0"));
    }

    @Test
    void aResultWithPlansHasNoRemedies() {
        assertThat(Planner.solve(Samples.order(new int[][] {{40, 60}}), Samples.TABLE)
                        .remedies())
                .isEmpty();
    }

    @Test
    void aOneColorOrderIsProvedByItsHeights() {
        PlanningResult result = Planner.solve(
                Samples.order(new int[][] {{97, 211, 263, 158, 61}}),
                Constraints.builder()
                        .maxPlies(100)
                        .maxGarments(6)
                        .maxErrorRate(0)
                        .build());
        assertThat(result.stopReason()).isEqualTo(StopReason.PROVED);
        assertThat(result.mostAccurate().gap()).isZero();
    }

    /** Three of the markers cut it: 2101 x 30 12, 0131 x 17 40 and 1220 x 25 9. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void aChoiceAmongLibraryMarkersIsProvedOnEverySeed(long seed) {
        List<Marker> library =
                Samples.lays("2101 x 1, 0131 x 1, 1220 x 1, 1111 x 1, 2200 x 1, 0032 x 1, 1031 x 1, 0410 x 1").stream()
                        .map(lay -> Marker.measured(lay.ratio(), 5))
                        .toList();
        PlanningResult result = Planner.solve(
                Samples.order(new int[][] {{85, 97, 101, 47}, {33, 70, 138, 52}}),
                Constraints.builder()
                        .maxPlies(60)
                        .maxGarments(5)
                        .maxErrorRate(0.005)
                        .costs(Costs.builder().perLay(500).perPly(10).build())
                        .markerLibrary(library)
                        .libraryOnly(true)
                        .build(),
                SolveOptions.builder().seed(seed).build());
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(Samples.points(result.plans())).startsWith("0:2830");
    }
}
