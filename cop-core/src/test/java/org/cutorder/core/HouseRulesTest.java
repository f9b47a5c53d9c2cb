package org.cutorder.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutorder.api.Allowance;
import org.cutorder.api.ColorsApart;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.HouseRule;
import org.cutorder.api.MaxPiecesPerLay;
import org.cutorder.api.MaxPliesByColor;
import org.cutorder.api.MinPliesPerColor;
import org.cutorder.api.Notice;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.SizesApart;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.Status;
import org.cutorder.api.StopReason;
import org.cutorder.api.Violation;
import org.cutorder.core.rules.Counts;
import org.cutorder.core.search.portfolio.Portfolios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A factory's own rules and lengths. */
class HouseRulesTest {
    private static final SolveOptions BRIEFLY = SolveOptions.builder()
            .algorithm(new Portfolios(Portfolios.BRIEF_WORK, false))
            .build();

    /** Each of these is broken at random, and so has no shape that a proof could lean on. */
    private record OnMarkers(String name, long salt) implements HouseRule {
        @Override
        public double marker(Counts ratio) {
            return broken(salt, ratio);
        }
    }

    private record OnLays(String name, long salt) implements HouseRule {
        @Override
        public double lay(Counts ratio, Counts plies) {
            return broken(salt, List.of(ratio, plies));
        }
    }

    private record OnPlans(String name, long salt) implements HouseRule {
        @Override
        public double plan(List<NamedLay> lays) {
            return broken(salt, lays);
        }
    }

    private static double broken(long salt, Object subject) {
        return Math.max(0, new SplittableRandom(salt + subject.hashCode()).nextInt(6) - 3);
    }

    private static List<HouseRule> everyKind(Random random) {
        return List.of(
                new OnMarkers("markers", random.nextLong()),
                new OnLays("lays", random.nextLong()),
                new OnPlans("plans", random.nextLong()),
                new ColorsApart(List.of(List.of("C0", "C1"))),
                new SizesApart(List.of(List.of("S0", "S1"))),
                new MaxPliesByColor(Map.of("C0", 1 + random.nextInt(2))),
                new MinPliesPerColor(2),
                new MaxPiecesPerLay(3 + random.nextInt(4)));
    }

    @Property(tries = 200, seed = "1")
    void noProofOrBoundIsFalse(@ForAll long seed) {
        Random random = new Random(seed);
        int colors = 1 + random.nextInt(2);
        Order order = Samples.randomOrder(random, colors, colors == 1 ? 2 + random.nextInt(2) : 2, colors == 1 ? 8 : 4);
        Constraints.Builder builder = Samples.randomRules(random, order, 1);
        List<HouseRule> kinds = everyKind(random);
        Stream.of(random.nextInt(3), random.nextInt(kinds.size()))
                .distinct()
                .map(kinds::get)
                .forEach(builder::houseRule);
        Constraints rules = builder.build();

        List<CutPlan> truth = Exhaustive.front(order, rules);
        PlanningResult result = Planner.solve(
                order,
                rules,
                SolveOptions.builder().algorithm(new Portfolios(1e7, false)).build());

        if (result.status() == Status.OPTIMAL || result.status() == Status.IMPOSSIBLE) {
            assertThat(Samples.points(result.plans())).isEqualTo(Samples.points(truth));
        }
        for (CutPlan plan : result.plans()) {
            assertThat(Evaluator.evaluate(order, rules, plan.lays()).violations())
                    .isEmpty();
            assertThat(truth)
                    .filteredOn(best -> best.error() <= plan.error())
                    .isNotEmpty()
                    .allSatisfy(best -> assertThat(best.cost()).isGreaterThanOrEqualTo(plan.lowerBound()));
        }
    }

    @Test
    void aViolationNamesTheRuleAndItsLays() {
        Constraints rules = Samples.TABLE.toBuilder()
                .houseRule(new MaxPliesByColor(Map.of("c1", 20)))
                .build();
        CutPlan plan = Evaluator.evaluate(Samples.MODEST, rules, Samples.lays("121 x 60 0, 121 x 35 25"));

        assertThat(plan.violations())
                .filteredOn(broken -> broken.name().equals("maxPliesByColor"))
                .singleElement()
                .satisfies(broken -> {
                    assertThat(broken.excess()).isEqualTo(5);
                    assertThat(broken.message()).startsWith("lay 2,");
                });
    }

    @Test
    void aRuleThatLeavesNoPlanIsAmongTheConflictsAndTheRemedies() {
        Constraints rules = Constraints.builder()
                .maxLays(1)
                .maxPlies(4)
                .maxGarments(2)
                .houseRule(new ColorsApart(List.of(List.of("C0", "C1"))))
                .build();
        PlanningResult result = Planner.solve(Samples.order(new int[][] {{2, 2}, {1, 1}}), rules);

        assertThat(result.status()).isEqualTo(Status.IMPOSSIBLE);
        assertThat(result.conflicts()).extracting(Violation::name).contains("colorsApart");
        assertThat(result.remedies()).anyMatch(remedy -> remedy.toString().contains("drop colorsApart"));
    }

    @Test
    void aRuleThatFailsEndsTheSolveAndIsNamed() {
        HouseRule unsure = new HouseRule() {
            @Override
            public String name() {
                return "unsure";
            }

            @Override
            public double lay(Counts ratio, Counts plies) {
                return Double.NaN;
            }
        };
        PlanningResult result = Planner.solve(
                Samples.MODEST, Samples.TABLE.toBuilder().houseRule(unsure).build());

        assertThat(result.stopReason()).isEqualTo(StopReason.FAILED);
        assertThat(result.plans()).isEmpty();
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("house rule \"unsure\""));
    }

    @Test
    void aNameThatTheOrderLacksIsPointedOut() {
        Constraints rules = Samples.TABLE.toBuilder()
                .houseRule(new MaxPliesByColor(Map.of("CO", 20)))
                .build();

        assertThat(Planner.solve(Samples.MODEST, rules, BRIEFLY).notices())
                .extracting(Notice::code)
                .contains("rule-names-unknown");
    }

    @Test
    void listsAndColorsAddUpAndAnEmptyRuleClearsThem() {
        Constraints rules = Constraints.builder()
                .houseRule(new ColorsApart(List.of(List.of("A", "B"))))
                .houseRule(new MaxPliesByColor(Map.of("A", 5, "B", 6)))
                .houseRule(new SizesApart(List.of(List.of("S", "L"))))
                .houseRule(new ColorsApart(List.of(List.of("A", "C"))))
                .houseRule(new MaxPliesByColor(Map.of("b", 7)))
                .houseRule(new SizesApart(List.of()))
                .build();

        assertThat(rules.houseRules())
                .containsExactlyInAnyOrder(
                        new ColorsApart(List.of(List.of("A", "B"), List.of("A", "C"))),
                        new MaxPliesByColor(Map.of("A", 5, "B", 7)),
                        new SizesApart(List.of()));
        assertThatThrownBy(() -> Samples.TABLE.toBuilder()
                        .houseRule(new MinPliesPerColor(70))
                        .build())
                .hasMessageContaining("minPliesPerColor is 70, above maxPlies of 60");
    }

    @Test
    void aMarkerThatFitsOnlyByTheEstimatorIsFound() {
        Constraints rules = Constraints.builder()
                .maxPlies(30)
                .maxMarkerLength(7.1)
                .fabric(Fabric.builder().sizeLengths(1.1, 1.2, 1.3).build())
                .estimator((ratio, rough) -> 0.97 * rough.length().doubleValue())
                .build();

        assertThat(Planner.solve(Samples.order(new int[][] {{60, 60, 60}}), rules, BRIEFLY)
                        .mostAccurate()
                        .lays())
                .hasSize(1);
    }

    @Test
    void aRuleThatForbidsASizeIsNamedAsTheRemedy() {
        HouseRule none = new HouseRule() {
            @Override
            public String name() {
                return "noS2";
            }

            @Override
            public double marker(Counts ratio) {
                return ratio.of("S2");
            }
        };

        assertThat(Planner.solve(
                                Samples.MODEST,
                                Samples.TABLE.toBuilder().houseRule(none).build(),
                                BRIEFLY)
                        .remedies())
                .first()
                .asString()
                .contains("drop noS2");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.7, 1.3})
    void anEstimatorsLengthsAreWhatFitsTheTableAndAreStillEstimates(double factor) {
        Constraints rules = Samples.TABLE.toBuilder()
                .maxMarkerLength(5)
                .fabric(Fabric.builder().sizeLengths(1, 1, 1).build())
                .estimator((ratio, rough) -> Math.round(10 * factor * ratio.total()) / 10.0)
                .build();
        CutPlan plan = Planner.solve(Samples.MODEST, rules, BRIEFLY).cheapest();

        assertThat(plan.markers()).allSatisfy(marker -> {
            assertThat(marker.isMeasured()).isFalse();
            assertThat(marker.length().doubleValue())
                    .isLessThanOrEqualTo(5)
                    .isEqualTo(Math.round(
                                    10 * factor * IntStream.of(marker.ratio()).sum())
                            / 10.0);
        });
        assertThat(plan.lowerBound()).isLessThanOrEqualTo(plan.cost());
    }

    /** Lays that are planned mixed and then split cost a fifth more. */
    @Test
    void colorsThatStayApartCostNoMoreThanOrdersOfTheirOwn() {
        int[][] rows = {{55, 140, 181, 122, 43}, {20, 48, 66, 41, 17}, {31, 77, 102, 68, 25}};
        Constraints rules = Constraints.builder()
                .maxPlies(60)
                .maxGarments(6)
                .overcut(Allowance.ofPercent(4))
                .build();
        SolveOptions options =
                SolveOptions.builder().algorithm(new Portfolios(5e8, false)).build();
        BigDecimal alone = Stream.of(new int[][] {rows[0], rows[1]}, new int[][] {rows[2]})
                .map(own -> Planner.solve(Samples.order(own), rules, options)
                        .mostAccurate()
                        .cost())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        HouseRule apart = new ColorsApart(List.of(List.of("C2", "C0"), List.of("C2", "C1")));

        CutPlan plan = Planner.solve(
                        Samples.order(rows), rules.toBuilder().houseRule(apart).build(), options)
                .mostAccurate();

        assertThat(plan.error()).isZero();
        assertThat(plan.cost().doubleValue()).isLessThan(1.05 * alone.doubleValue());
    }
}
