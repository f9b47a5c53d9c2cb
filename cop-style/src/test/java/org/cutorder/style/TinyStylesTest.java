package org.cutorder.style;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.Status;
import org.cutorder.core.Evaluator;

/** On tiny random styles, what the planner claims is held against every plan of one or two lays in each fabric. */
class TinyStylesTest {
    private static Constraints rules(Random random) {
        return Constraints.builder()
                .maxLays(2)
                .maxPlies(2 + random.nextInt(2))
                .maxGarments(2 + random.nextInt(2))
                .maxErrorRate(random.nextInt(5) / 10.0)
                .fabric(Fabric.builder()
                        .sizeLengths(1, 1 + random.nextInt(4) / 10.0)
                        .endLoss(random.nextInt(2) / 10.0)
                        .build())
                .costs(Costs.builder()
                        .perLay(5 * random.nextInt(3))
                        .perMarker(7 * random.nextInt(2))
                        .perPly(random.nextInt(3))
                        .perLength(random.nextInt(3))
                        .build())
                .build();
    }

    private static List<CutPlan> validPlans(Problem problem) {
        List<Lay> lays = IntStream.range(3, 48)
                .mapToObj(i -> Lay.of(new int[] {i / 12, i / 3 % 4}, new int[] {1 + i % 3}))
                .filter(lay -> lay.markerGarments() <= 3)
                .toList();
        return Stream.concat(
                        Stream.of(List.<Lay>of()),
                        lays.stream()
                                .flatMap(first -> Stream.concat(
                                        Stream.of(List.of(first)),
                                        lays.subList(lays.indexOf(first), lays.size()).stream()
                                                .map(second -> List.of(first, second)))))
                .map(plan -> Evaluator.evaluate(problem, plan))
                .filter(CutPlan::isValid)
                .toList();
    }

    @Property(tries = 60, seed = "1")
    void noBoundOrVerdictIsWrong(@ForAll long seed) {
        Random random = new Random(seed);
        Style style =
                Styles.lined(Styles.order(new int[][] {random.ints(2, 1, 7).toArray()}), rules(random), rules(random));
        Map<Order, List<CutPlan>> linings = new HashMap<>();
        List<StylePlan> all = validPlans(style.leadProblem()).stream()
                .flatMap(lead -> {
                    Problem lining = style.problem(1, lead.lays());
                    return linings.computeIfAbsent(lining.order(), any -> validPlans(lining)).stream()
                            .min(Comparator.comparing(CutPlan::cost))
                            .map(plan -> StylePlan.of(style, List.of(lead, plan)))
                            .stream();
                })
                .toList();

        StyleResult result =
                StylePlanner.solve(style, SolveOptions.builder().threads(1).build());

        if (result.status() == Status.IMPOSSIBLE) {
            assertThat(all).isEmpty();
        }
        for (StylePlan plan : result.plans()) {
            assertThat(all)
                    .filteredOn(other -> other.error() <= plan.error())
                    .isNotEmpty()
                    .allSatisfy(other -> assertThat(other.cost()).isGreaterThanOrEqualTo(plan.lowerBound()));
        }
        all.stream()
                .filter(plan -> plan.error() == 0)
                .map(StylePlan::cost)
                .min(Comparator.naturalOrder())
                .ifPresent(least -> assertThat(result.mostAccurate().cost()).isEqualByComparingTo(least));
    }
}
