package org.cutorder.style;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.cutorder.api.Algorithm;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.api.Notice;
import org.cutorder.api.Order;
import org.cutorder.api.Remedy;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.api.Rule;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.Status;
import org.cutorder.api.StopReason;
import org.cutorder.api.Violation;
import org.junit.jupiter.api.Test;

/** Features that are each simple, and that meet in one problem. */
class FeaturesTogetherTest {
    private static final Order SMALL = Styles.order(new int[][] {{20, 30}});

    private static Constraints.Builder exact() {
        return Constraints.builder().maxGarments(4).undercut(Allowance.none()).overcut(Allowance.none());
    }

    private static StyleResult solve(Style style) {
        return StylePlanner.solve(style, Styles.brief().build());
    }

    @Test
    void aShortLiningIsToldOnlyWhatWorks() {
        Fabric.Builder fabric = Fabric.builder().sizeLengths(1, 1).stock("Navy", 48);
        Constraints lining =
                Constraints.builder().maxGarments(4).fabric(fabric.build()).build();

        StyleResult result = solve(Styles.lined(SMALL, exact().build(), lining));

        assertThat(result.status()).isEqualTo(Status.IMPOSSIBLE);
        assertThat(result.conflicts()).extracting(Violation::rule).containsExactly(Rule.STOCK);
        assertThat(result.remedies())
                .extracting(Remedy::limits)
                .containsExactly(Map.of(Rule.STOCK, BigDecimal.valueOf(2)));
        Constraints restocked =
                lining.toBuilder().fabric(fabric.stock("Navy", 50).build()).build();
        assertThat(solve(Styles.lined(SMALL, exact().build(), restocked)).plans())
                .isNotEmpty();
    }

    @Test
    void aLiningsOwnUndercutIsIgnoredWithANotice() {
        StyleResult result = solve(Styles.lined(
                SMALL, exact().build(), exact().undercut(Allowance.ofPieces(3)).build()));

        assertThat(result.notices()).singleElement().satisfies(notice -> {
            assertThat(notice.code()).isEqualTo("undercut-ignored");
            assertThat(notice.path()).isEqualTo("/fabrics/1/constraints/undercut");
        });
    }

    @Test
    void aLiningsLockedLayStaysAsItIs() {
        List<Lay> locked = Styles.lays("11 x 25");
        Constraints lining =
                Constraints.builder().maxGarments(4).lockedLays(locked).build();

        assertThat(solve(Styles.lined(SMALL, exact().build(), lining)).plans())
                .isNotEmpty()
                .allSatisfy(plan -> assertThat(plan.fabrics().get(1).lays()).startsWith(locked.get(0)));
    }

    @Test
    void aLockedLayOfOddPliesGetsRollsUnderAPlyMultiple() {
        Constraints rules = exact().plyMultiple(2)
                .lockedLays(Styles.lays("22 x 3"))
                .fabric(Fabric.builder()
                        .sizeLengths(1, 1)
                        .rolls(List.of(Roll.of("R1", "Navy", 80)))
                        .build())
                .build();

        CutPlan plan = solve(Style.of(SMALL, rules)).lead().mostAccurate();

        assertThat(plan.error()).isZero();
        assertThat(plan.lays().get(0).rolls()).containsExactly(new RollUse("R1", 3));
    }

    @Test
    void aStyleOfTheMostGarmentsMayOvercut() {
        Order most = Styles.order(new int[][] {{Limits.MAX_GARMENTS - 1, 1}});
        Constraints shell = Constraints.builder()
                .maxGarments(4)
                .plyMultiple(2)
                .undercut(Allowance.none())
                .build();

        StyleResult result = solve(
                Styles.lined(most, shell, Constraints.builder().maxGarments(4).build()));

        assertThat(result.failure()).isEmpty();
        assertThat(result.plans().get(0).error()).isEqualTo(2);
    }

    @Test
    void aPlugInThatFailsInAStyleWarnsOnce() {
        IllegalStateException failure = new IllegalStateException("no licence");
        Algorithm failing = context -> {
            throw failure;
        };

        StyleResult result = StylePlanner.solve(
                Styles.JACKET, SolveOptions.builder().algorithm(failing).build());

        assertThat(result.stopReason()).isEqualTo(StopReason.FAILED);
        assertThat(result.failure().orElseThrow()).hasCause(failure);
        assertThat(result.warnings()).hasSize(1);
        assertThat(result.notices()).extracting(Notice::code).containsOnlyOnce("plugin-failed");
    }

    @Test
    void aCostModelThatChargesForARollIsPointedOut() {
        Constraints rules = exact().fabric(Fabric.builder()
                        .sizeLengths(1, 1)
                        .rolls(List.of(Roll.of("Dear", "Navy", 80)))
                        .build())
                .costs(Costs.builder()
                        .model((lay, marker) -> 1000.0 * lay.rolls().size())
                        .build())
                .build();

        assertThat(solve(Style.of(SMALL, rules)).notices())
                .extracting(Notice::code)
                .containsExactly("cost-model-sees-rolls");
    }
}
