package org.cutorder.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Order;
import org.cutorder.core.Evaluator;
import org.cutorder.style.Actuals;
import org.cutorder.style.Replan;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StyleResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Results of format 1 were made under other defaults. These two cut no XXL, and cut White without rolls or stock. */
class MigrationTest {
    private static final Path FORMAT_1 = Path.of("src/test/resources/formats/1");

    @ParameterizedTest
    @ValueSource(strings = {"old-defaults-result.json", "old-defaults-job.json"})
    void aResultIsStillTheValidPlanThatItWasAndItsJobGoesOn(String name) throws IOException {
        StylePlan plan = JsonFiles.readStyleResult(FORMAT_1.resolve(name)).chosen();
        CutPlan again = Evaluator.evaluate(plan.lead().problem(), plan.lead().lays());
        assertThat(again.undercut()).isEqualTo(2);
        assertThat(again.violations()).isEmpty();
        assertThat(again.cost()).isEqualByComparingTo(plan.cost());

        StyleResult next =
                Replan.of(plan, Actuals.builder().spreadAsPlanned(2).build()).solve();
        assertThat(next.warnings()).isEmpty();
        assertThat(next.chosen().changes()).isEmpty();
        assertThat(next.chosen().job()).isEqualTo(plan.job());
        assertThat(next.chosen().holds(plan)).isTrue();
        assertThat(Texts.result(Texts.of(next)).plans()).isEqualTo(next.plans());
    }

    @Test
    void aProblemGetsTodaysDefaults() {
        Constraints rules = Texts.problem("""
    {"formatVersion": 1, "order": {"colors": ["A"], "sizes": ["S"], "quantities": [[9]]},
     "constraints": {"fabric": {"sizeLengths": [1], "rolls": [{"id": "1", "color": "A", "length": 20}]}}}""").constraints();
        assertThat(rules.undercutInForce()).contains(Allowance.none());
        assertThat(rules.fabric().rollLengthError()).isEqualByComparingTo("0.01");
    }

    @Test
    void anErrorOfZeroIsKeptUntilThereAreRolls() {
        Order order = Order.builder().sizes("S").color("A", 9).build();
        Constraints exact = Constraints.builder()
                .fabric(Fabric.builder().rollLengthError(0).build())
                .build();
        Fabric read = Texts.problem(Texts.of(Style.of(order, exact))).constraints().fabric().toBuilder()
                .rolls(List.of())
                .build();
        assertThat(read.rollLengthError()).isZero();
        assertThat(read.markerLengthError()).isEqualByComparingTo("0.01");
    }
}
