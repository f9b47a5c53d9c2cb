package org.cutorder.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Notice;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.Status;
import org.cutorder.core.Evaluator;
import org.cutorder.core.search.portfolio.Portfolios;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StylePlanner;
import org.cutorder.style.StyleResult;

/** All features together: an order that is made from a plan must get a plan. */
class PlantedPlansTest {
    private static StylePlan evaluate(Style style, List<List<Lay>> lays) {
        return StylePlan.of(
                style,
                IntStream.range(0, lays.size())
                        .mapToObj(f -> Evaluator.evaluate(style.problem(f, lays.get(0)), lays.get(f)))
                        .toList());
    }

    @Property(tries = 30, seed = "1", shrinking = ShrinkingMode.OFF)
    void aProblemThatHasAPlanGetsOneWithSoundBoundsThatReadsBack(@ForAll long seed) {
        PlantedPlan planted = new PlantedPlan(seed);
        Style style = planted.style;
        StylePlan known = evaluate(style, planted.lays);
        assertThat(known.fabrics())
                .allSatisfy(plan -> assertThat(plan.violations()).isEmpty());

        StyleResult result = StylePlanner.solve(
                style,
                SolveOptions.builder()
                        .algorithm(new Portfolios(Portfolios.BRIEF_WORK, false))
                        .build());

        assertThat(result.notices()).extracting(Notice::code).isSubsetOf("fabric-limits-style");
        assertThat(result.plans())
                .as("%s%n%s", result.summary(), Texts.of(style))
                .isNotEmpty();
        for (StylePlan plan : result.plans()) {
            StylePlan again =
                    evaluate(style, plan.fabrics().stream().map(CutPlan::lays).toList());
            assertThat(again.isValid()).isTrue();
            assertThat(again.cost()).isEqualByComparingTo(plan.cost());
            if (plan.error() >= known.error()) {
                assertThat(plan.lowerBound()).isLessThanOrEqualTo(known.cost());
            }
        }
        if (result.status() == Status.OPTIMAL) {
            assertThat(result.cheapestWithin(known.error()).orElseThrow().cost())
                    .isLessThanOrEqualTo(known.cost());
        }
        String json = Texts.of(result);
        StyleResult read = Texts.result(json);
        assertThat(read.plans()).isEqualTo(result.plans());
        assertThat(Texts.of(read)).isEqualTo(json);
    }
}
