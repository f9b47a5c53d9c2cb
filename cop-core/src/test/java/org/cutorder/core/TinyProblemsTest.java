package org.cutorder.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.Status;
import org.cutorder.core.bounds.Bounds;
import org.cutorder.core.model.Model;
import org.cutorder.core.search.Trials;
import org.cutorder.core.search.exact.ExactSearch;
import org.cutorder.core.search.exact.HeightEnumeration;
import org.cutorder.core.search.exact.MarkerProgram;
import org.cutorder.core.search.exact.MarkerSetEnumeration;
import org.cutorder.core.search.rebuild.SizeBySizePlan;

/** On tiny random problems, the planner's answer is that of exhaustive enumeration. */
class TinyProblemsTest {
    private static void agreesWithEnumeration(long seed, BiConsumer<Random, Change> change) {
        Random random = new Random(seed);
        int colors = 1 + random.nextInt(2);
        Order order = Samples.randomOrder(random, colors, colors == 1 ? 2 + random.nextInt(2) : 2, colors == 1 ? 8 : 4);
        Constraints.Builder builder = Samples.randomRules(random, order, 1);
        change.accept(random, new Change(order, builder, builder.build()));
        Constraints rules = builder.build();
        List<CutPlan> truth = Exhaustive.front(order, rules);

        PlanningResult result = Planner.solve(order, rules);

        assertThat(Samples.points(result.plans())).isEqualTo(Samples.points(truth));
        assertThat(result.status()).isEqualTo(truth.isEmpty() ? Status.IMPOSSIBLE : Status.OPTIMAL);
        assertThat(result.plans())
                .allSatisfy(plan -> assertThat(
                                plan.lays().subList(0, rules.lockedLays().size()))
                        .isEqualTo(rules.lockedLays()));
        Problem problem = result.problem();
        Model model = new Model(problem);
        Bounds bounds = new Bounds(model, Evaluator.evaluate(problem, rules.lockedLays()));
        bounds.relax(() -> false);
        if (model.totalNeed > 0
                && model.plan.newLays >= 0
                && model.plan.newMarkers >= 0
                && model.markers.capacity > 0) {
            noProofIsWrong(model, bounds, truth);
        }
        for (int i = 0; i < truth.size(); i++) {
            assertThat(bounds.unreachable(truth.get(i).error())).isFalse();
            assertThat(bounds.leastCost(truth.get(i).error()))
                    .isLessThanOrEqualTo(truth.get(i).cost());
            List<CutPlan> lacking = new ArrayList<>(truth);
            lacking.remove(i);
            assertThat(bounds.proves(lacking))
                    .as("a front without its plan %d is not proved", i)
                    .isFalse();
        }
    }

    /**
     * At each error of the front and just under it, every exact search is asked about plans of any cost, and of a
     * little over the true one.
     */
    private static void noProofIsWrong(Model model, Bounds bounds, List<CutPlan> truth) {
        for (long error : LongStream.concat(
                        LongStream.of(model.cut.allowedError),
                        truth.stream().mapToLong(CutPlan::error).flatMap(each -> LongStream.of(each - 1, each)))
                .filter(each -> each >= 0)
                .toArray()) {
            Optional<BigDecimal> least = truth.stream()
                    .filter(plan -> plan.error() <= error)
                    .map(CutPlan::cost)
                    .min(Comparator.naturalOrder());
            for (double cutoff : new double[] {
                Double.POSITIVE_INFINITY, least.map(BigDecimal::doubleValue).orElse(0.0) + 9
            }) {
                List<ExactSearch> searches = new ArrayList<>(List.of(new MarkerProgram(
                        model, model.markers.all(1000).orElseThrow(), error, Double.isFinite(cutoff))));
                if (HeightEnumeration.applies(model)) {
                    searches.add(new HeightEnumeration(model, bounds, error));
                }
                if (MarkerSetEnumeration.applies(model)) {
                    searches.add(MarkerSetEnumeration.of(model, error).orElseThrow());
                }
                for (ExactSearch search : searches) {
                    search.advance(Trials.trial(model, SizeBySizePlan.plan(model), 1), cutoff);
                    Bounds proved = new Bounds(
                            model,
                            Evaluator.evaluate(
                                    model.problem, model.problem.constraints().lockedLays()));
                    proved.relax(() -> false);
                    proved.prove(error, search.bound());
                    least.ifPresent(cost -> {
                        assertThat(proved.unreachable(error)).as("%s", search).isFalse();
                        assertThat(proved.leastCost(error)).as("%s", search).isLessThanOrEqualTo(cost);
                    });
                }
            }
        }
    }

    private record Change(Order order, Constraints.Builder rules, Constraints before) {
        int[] ratio(Random random) {
            int[] ratio = random.ints(order.sizes().size(), 0, 2).toArray();
            ratio[random.nextInt(ratio.length)]++;
            return ratio;
        }
    }

    @Property(tries = 200, seed = "1")
    void withRandomRules(@ForAll long seed) {
        agreesWithEnumeration(seed, (random, change) -> {});
    }

    @Property(tries = 60, seed = "2")
    void withLockedLays(@ForAll long seed) {
        agreesWithEnumeration(
                seed,
                (random, change) -> change.rules()
                        .maxLays(3)
                        .lockedLays(List.of(Lay.of(
                                change.ratio(random),
                                random.ints(change.order().colors().size(), 1, 3)
                                        .toArray()))));
    }

    @Property(tries = 100, seed = "7")
    void whereErrorIsNoObject(@ForAll long seed) {
        agreesWithEnumeration(
                seed,
                (random, change) -> change.rules()
                        .undercut(Allowance.none())
                        .maxErrorRate(1)
                        .maxMarkerLength(2.5));
    }

    @Property(tries = 60, seed = "3")
    void withStockAndPricesByColor(@ForAll long seed) {
        agreesWithEnumeration(
                seed,
                (random, change) -> change.rules()
                        .fabric(change.before().fabric().toBuilder()
                                .stock("C0", random.nextInt(160) / 10.0)
                                .build())
                        .costs(change.before().costs().toBuilder()
                                .perLength("C0", 4)
                                .build()));
    }

    @Property(tries = 60, seed = "4")
    void withAMarkerLibrary(@ForAll long seed) {
        agreesWithEnumeration(
                seed,
                (random, change) -> change.rules()
                        .libraryOnly(random.nextBoolean())
                        .markerLibrary(Stream.generate(() -> change.ratio(random))
                                .limit(4)
                                .collect(Collectors.toMap(
                                        Arrays::toString,
                                        ratio -> Marker.measured(
                                                ratio, Arrays.stream(ratio).sum() * random.nextInt(8, 16) / 10.0),
                                        (a, b) -> a))
                                .values()
                                .stream()
                                .toList()));
    }

    @Property(tries = 75, seed = "8")
    void withAMarkerAllowance(@ForAll long seed) {
        agreesWithEnumeration(
                seed,
                (random, change) -> change.rules()
                        .fabric(change.before().fabric().toBuilder()
                                .markerAllowance(random.nextInt(1, 12) / 10.0)
                                .stock("C0", random.nextInt(60, 300) / 10.0)
                                .build())
                        .markerLibrary(
                                random.nextBoolean()
                                        ? List.of()
                                        : List.of(
                                                Marker.measured(change.ratio(random), random.nextInt(5, 30) / 10.0))));
    }

    @Property(tries = 60, seed = "5")
    void withACostModel(@ForAll long seed) {
        agreesWithEnumeration(
                seed,
                (random, change) -> change.rules()
                        .costs(change.before().costs().toBuilder()
                                .model((lay, marker) ->
                                        lay.totalPlies() * lay.totalPlies() + (lay.markerGarments() % 2 == 1 ? 6 : 0))
                                .build()));
    }

    @Property(tries = 30, seed = "6")
    void fromAnyStartingPlan(@ForAll long seed) {
        Random random = new Random(seed);
        Order order = Samples.randomOrder(random, 1, 2, 8);
        Constraints rules = Samples.randomRules(random, order, 1).build();
        List<Lay> start = List.of(Lay.of(random.ints(2, 1, 3).toArray(), new int[] {1 + random.nextInt(4)}));
        PlanningResult result = Planner.solve(
                order, rules, SolveOptions.builder().startFrom(start).build());
        assertThat(Samples.points(result.plans())).isEqualTo(Samples.points(Exhaustive.front(order, rules)));
        assertThat(result.warnings().isEmpty())
                .isEqualTo(result.startingPlan().orElseThrow().isValid());
    }
}
