package org.cutorder.style;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.cutorder.api.Constraints;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.cutorder.api.Problem;
import org.junit.jupiter.api.Test;

class TrimmingTest {
    private static Optional<List<Lay>> fit(Constraints rules, int[] demand, String lays) {
        return Trimming.fit(Problem.of(Styles.order(new int[][] {demand}), rules), Styles.lays(lays));
    }

    @Test
    void aGarmentMovesToALowerLayWhenTheDemandFalls() {
        assertThat(fit(Styles.LINING, new int[] {126, 101}, "21 x 40, 11 x 37, 12 x 12"))
                .contains(Styles.lays("11 x 40, 21 x 37, 12 x 12"));
    }

    @Test
    void aShortfallIsCoveredOnlyInAMarkerThatHasRoom() {
        assertThat(fit(Styles.LINING.toBuilder().maxGarments(4).build(), new int[] {41, 70}, "12 x 20, 13 x 10"))
                .contains(Styles.lays("22 x 20, 13 x 10"));
    }

    @Test
    void libraryMarkersAreLeftAlone() {
        Constraints rules = Styles.LINING.toBuilder()
                .markerLibrary(List.of(Marker.measured(new int[] {2, 1}, 3)))
                .libraryOnly(true)
                .build();
        assertThat(fit(rules, new int[] {40, 40}, "21 x 40")).isEmpty();
    }
}
