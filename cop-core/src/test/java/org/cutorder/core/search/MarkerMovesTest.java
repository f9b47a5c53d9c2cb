package org.cutorder.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutorder.api.Constraints;
import org.cutorder.core.model.Model;
import org.cutorder.core.rules.Ratio;
import org.junit.jupiter.api.Test;

class MarkerMovesTest {
    @Test
    void reachesEveryLegalMarkerOfItsSizesAndNoOther() {
        Model model = Trials.model(
                new int[][] {{9, 9, 9}},
                Constraints.builder().minGarments(2).maxGarments(3).maxPerSize(2));
        MarkerMoves moves = new MarkerMoves(Trials.trial(model, Trials.draft(model, "110 x 9"), 1), new int[] {0, 1});
        assertThat(Stream.iterate(model.markers.ratio(new int[] {1, 1, 0}), moves::neighbour)
                        .limit(200)
                        .map(ratio -> Arrays.toString(ratio.counts))
                        .distinct())
                .containsExactlyInAnyOrder("[1, 1, 0]", "[2, 0, 0]", "[0, 2, 0]", "[2, 1, 0]", "[1, 2, 0]");
    }

    @Test
    void shiftsByTheDifferenceOfTwoMarkersIfThatIsLegal() {
        Model model = Trials.model(new int[][] {{9, 9}}, Constraints.builder().maxPerSize(2));
        MarkerMoves moves = new MarkerMoves(Trials.trial(model, Trials.draft(model, "11 x 9"), 1), new int[] {0, 1});
        Ratio both = model.markers.ratio(new int[] {1, 1});
        Ratio pair = model.markers.ratio(new int[] {2, 0});
        assertThat(Stream.generate(() -> Arrays.toString(moves.shifted(both, List.of(both, pair)).counts))
                        .limit(30))
                .contains("[0, 2]", "[2, 0]");
        assertThat(Stream.generate(() -> moves.shifted(pair, List.of(both, pair)))
                        .limit(30))
                .contains(both)
                .isSubsetOf(both, pair);
    }

    @Property(tries = 50, seed = "1")
    void anExchangeGivesTwoOtherLegalMarkers(@ForAll long seed) {
        Model model = Trials.model(
                new int[][] {{9, 9, 9, 9}}, Constraints.builder().maxGarments(4).maxSizesPerMarker(3));
        MarkerMoves moves =
                new MarkerMoves(Trials.trial(model, Trials.draft(model, "1100 x 9"), seed), new int[] {0, 1, 2, 3});
        Ratio first = model.markers.ratio(new int[] {2, 2, 0, 0});
        assertThat(moves.exchange(first, model.markers.ratio(new int[] {0, 0, 2, 1})))
                .hasSize(2)
                .doesNotContain(first)
                .allMatch(ratio -> ratio.legal)
                .satisfies(
                        pair -> assertThat(pair[0].garments + pair[1].garments).isEqualTo(7));
    }
}
