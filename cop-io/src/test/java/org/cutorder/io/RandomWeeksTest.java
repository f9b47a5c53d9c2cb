package org.cutorder.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.Violation;
import org.cutorder.core.Evaluator;
import org.cutorder.core.search.portfolio.Portfolios;
import org.cutorder.style.Actuals;
import org.cutorder.style.Bundle;
import org.cutorder.style.Bundles;
import org.cutorder.style.JobLay;
import org.cutorder.style.LayChange;
import org.cutorder.style.LayStatus;
import org.cutorder.style.Replan;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StyleResult;

/** Plays weeks of events against jobs with every kind of rule, and saves and reloads the job each day. */
class RandomWeeksTest {
    private static final SolveOptions BRIEF = SolveOptions.builder()
            .algorithm(new Portfolios(Portfolios.BRIEF_WORK, false))
            .build();
    private static final int DAYS = 5;
    private static final int BUNDLE = 4;

    /** All that the job has shown so far. */
    private static final class Seen {
        final Map<List<Object>, Object> identities = new HashMap<>();
        final Map<String, Bundle> codes = new HashMap<>();
        final Map<List<Integer>, List<Bundle>> tickets = new HashMap<>();
        final Set<List<Integer>> dropped = new HashSet<>();

        void isAlways(Object value, Object... key) {
            assertThat(identities.computeIfAbsent(List.of(key), any -> value))
                    .as("%s", List.of(key))
                    .isEqualTo(value);
        }
    }

    @Property(tries = 16, seed = "1", shrinking = ShrinkingMode.OFF)
    void aJobKeepsItsFactsNumbersAndTicketsAndPlansTheRestWithinTheRules(@ForAll long seed) {
        PlantedPlan planted = new PlantedPlan(seed);
        Random random = new Random(seed);
        RandomFloor floor = new RandomFloor(random);
        Style style = random.nextBoolean()
                ? planted.style
                : planted.style.withDeliveries(floor.deliveries(planted.style.order()));
        StylePlan plan = style.evaluate(planted.lays);
        Seen seen = new Seen();
        checkIdentity(plan, floor, seen);
        for (int day = 1; day <= DAYS; day++) {
            Actuals news = floor.day(plan);
            StyleResult result = reloaded(Replan.of(plan, news).solve(BRIEF));
            StylePlan next = result.plans().get(0);
            assertThat(result.plans()).hasSize(1);
            assertThat(next.revision()).isEqualTo(plan.revision() + 1);
            assertThat(next.error() > plan.error())
                    .isEqualTo(result.notices().stream()
                            .anyMatch(notice -> notice.code().equals("error-grown")));
            IntStream.range(0, next.fabrics().size()).forEach(f -> checkFacts(next, f, floor));
            IntStream.range(0, next.fabrics().size()).forEach(f -> checkOpenLays(next, f, floor));
            checkChanges(plan, next, seen);
            checkIdentity(next, floor, seen);
            plan = reloaded(Replan.of(next, news).solve(BRIEF)).plans().get(0);
            assertThat(plan.changes()).as("after the same news again").isEmpty();
            assertThat(plan.cost()).isEqualTo(next.cost());
            assertThat(Bundles.of(plan, BUNDLE)).isEqualTo(Bundles.of(next, BUNDLE));
        }
    }

    private static StyleResult reloaded(StyleResult result) {
        String json = Texts.of(result);
        StyleResult read = Texts.result(json);
        assertThat(read).isEqualTo(result);
        assertThat(Texts.of(read)).isEqualTo(json);
        return read;
    }

    private static void checkFacts(StylePlan plan, int fabric, RandomFloor floor) {
        Map<Integer, JobLay> lays = plan.lays(fabric).stream().collect(Collectors.toMap(JobLay::number, lay -> lay));
        floor.spread.forEach((key, fact) -> {
            JobLay lay = lays.get(key.get(1));
            if (key.get(0) == fabric) {
                assertThat(
                                lay == null
                                        ? List.of(0, List.of())
                                        : List.of(
                                                lay.lay().totalPlies(),
                                                lay.lay().rolls()))
                        .isEqualTo(fact);
            }
        });
        for (JobLay lay : lays.values()) {
            Lay issued = floor.issued.get(List.of(fabric, lay.number()));
            assertThat(lay.status() == LayStatus.SPREAD)
                    .isEqualTo(floor.spread.containsKey(List.of(fabric, lay.number())));
            assertThat(issued == null
                            || (lay.status() == LayStatus.ISSUED
                                    && describe(issued).equals(describe(lay.lay()))))
                    .isTrue();
        }
        assertThat(floor.issued.keySet())
                .filteredOn(key -> key.get(0) == fabric)
                .allMatch(key -> lays.containsKey(key.get(1)));
    }

    /** Without the sizes and colours that the order has gained. */
    private static String describe(Lay lay) {
        return lay.toString().replaceAll("(, 0)+]", "]").replaceAll(", width \\d+", "");
    }

    private static void checkOpenLays(StylePlan plan, int fabric, RandomFloor floor) {
        CutPlan own = plan.fabrics().get(fabric);
        List<JobLay> lays = plan.lays(fabric);
        CutPlan judged = Evaluator.evaluate(own.problem(), own.lays());
        assertThat(judged.cost()).isEqualTo(own.cost());
        assertThat(judged.notices())
                .filteredOn(notice ->
                        notice.values().containsKey("lay") && !notice.code().equals("locked-lay-missing"))
                .allMatch(notice -> lays.get(((BigDecimal) notice.values().get("lay")).intValue() - 1)
                        .locked());
        assertThat(plan.waived(fabric))
                .extracting(Violation::rule)
                .containsAll(judged.violations().stream().map(Violation::rule).toList());
        Map<String, BigDecimal> taken = new HashMap<>();
        BigDecimal endLoss = own.problem().constraints().fabric().endLoss();
        lays.stream()
                .filter(lay -> lay.status() == LayStatus.FIRM)
                .forEach(lay -> lay.lay()
                        .rolls()
                        .forEach(use -> taken.merge(
                                use.id(),
                                lay.marker().length().add(endLoss).multiply(BigDecimal.valueOf(use.plies())),
                                BigDecimal::add)));
        taken.forEach((id, length) ->
                assertThat(length).isLessThanOrEqualTo(floor.left.getOrDefault(List.of(fabric, id), length)));
        assertThat(own.openedRolls())
                .filteredOn(opened -> taken.containsKey(opened.roll().id()))
                .allMatch(opened -> opened.left().signum() >= 0);
    }

    private static void checkChanges(StylePlan before, StylePlan after, Seen seen) {
        for (int f = 0; f < after.fabrics().size(); f++) {
            Map<Integer, String> was =
                    before.lays(f).stream().collect(Collectors.toMap(JobLay::number, lay -> describe(lay.lay())));
            Map<Integer, String> now =
                    after.lays(f).stream().collect(Collectors.toMap(JobLay::number, lay -> describe(lay.lay())));
            String name = after.style().fabrics().get(f).name();
            assertThat(after.changes())
                    .filteredOn(change -> change.fabric().equals(name))
                    .extracting(LayChange::lay)
                    .containsExactlyElementsOf(Stream.concat(was.keySet().stream(), now.keySet().stream())
                            .distinct()
                            .sorted()
                            .filter(lay -> !Objects.equals(was.get(lay), now.get(lay)))
                            .toList());
            int fabric = f;
            was.keySet().stream()
                    .filter(lay -> !now.containsKey(lay))
                    .forEach(lay -> seen.dropped.add(List.of(fabric, lay)));
        }
    }

    private static void checkIdentity(StylePlan plan, RandomFloor floor, Seen seen) {
        List<Bundle> bundles = Bundles.of(plan, BUNDLE);
        seen.isAlways(plan.job(), "job");
        assertThat(bundles).extracting(Bundle::number).doesNotHaveDuplicates();
        bundles.forEach(bundle -> assertThat(seen.codes.computeIfAbsent(bundle.code(), any -> bundle))
                .isEqualTo(bundle));
        assertThat(bundles).allMatch(bundle -> bundle.code().matches("[1-9]\\d{14}"));
        for (int f = 0; f < plan.fabrics().size(); f++) {
            String fabric = plan.style().fabrics().get(f).name();
            for (JobLay lay : plan.lays(f)) {
                List<Integer> key = List.of(f, lay.number());
                List<Object> marker = List.of(
                        Arrays.toString(lay.marker().ratio()).replaceAll("(, 0)+]", "]"),
                        lay.marker().width(),
                        lay.marker().group());
                assertThat(seen.dropped).doesNotContain(key);
                seen.isAlways(lay.markerNumber(), "lay", key);
                seen.isAlways(List.of(marker, lay.markerName()), "marker", f, lay.markerNumber());
                seen.isAlways(lay.markerNumber(), "number", f, marker);
                List<Bundle> own = bundles.stream()
                        .filter(bundle -> bundle.fabric().equals(fabric) && bundle.lay() == lay.number())
                        .toList();
                assertThat(own.stream().mapToInt(Bundle::pieces).sum())
                        .isEqualTo(lay.lay().totalPlies() * lay.lay().markerGarments());
                List<Bundle> printed = seen.tickets.put(key, own);
                assertThat(lay.newTickets()).isEqualTo(plan.revision() > 1 && !own.equals(printed));
                boolean settled = floor.issued.containsKey(key)
                        || (floor.spread.containsKey(key) && !floor.corrected.contains(key));
                assertThat(settled && lay.newTickets()).isFalse();
            }
        }
    }
}
