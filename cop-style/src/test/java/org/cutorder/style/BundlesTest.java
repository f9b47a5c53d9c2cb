package org.cutorder.style;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.core.Evaluator;
import org.junit.jupiter.api.Test;

class BundlesTest {
    private static final Constraints ANY = Constraints.builder().maxErrorRate(1).build();

    private static CutPlan plan(int[][] order, Constraints rules, List<Lay> lays) {
        return Evaluator.evaluate(Problem.of(Styles.order(order), rules), lays);
    }

    @Test
    void aStackIsSplitEvenly() {
        assertThat(Bundles.of(plan(new int[][] {{46}}, ANY, Styles.lays("1 x 46")), 20))
                .extracting(Bundle::number, Bundle::firstPly, Bundle::lastPly)
                .containsExactly(tuple(1, 1, 16), tuple(2, 17, 31), tuple(3, 32, 46));
    }

    @Test
    void rollsAreNeverMixedAndLieInTheOrderOfSpreading() {
        Constraints rules = ANY.toBuilder()
                .fabric(Fabric.builder()
                        .sizeLengths(1)
                        .rolls(List.of(
                                Roll.of("N1", "Navy", 9),
                                Roll.of("N2", "Navy", 9).withShade("B"),
                                Roll.of("O1", "Olive", 9)))
                        .build())
                .build();
        Lay lay = Styles.lays("1 x 12 4")
                .get(0)
                .withRolls(List.of(new RollUse("N2", 9), new RollUse("O1", 4), new RollUse("N1", 3)));
        assertThat(Bundles.of(plan(new int[][] {{12}, {4}}, rules, List.of(lay)), 20))
                .extracting(Bundle::roll, Bundle::shade, Bundle::color, Bundle::firstPly, Bundle::pieces)
                .containsExactly(
                        tuple("N2", "B", "Navy", 1, 9),
                        tuple("O1", "", "Olive", 10, 4),
                        tuple("N1", "", "Navy", 14, 3));
    }

    @Test
    void anotherPlanOrSizeHasOtherBarcodes() {
        CutPlan plan = plan(new int[][] {{46}}, ANY, Styles.lays("1 x 46"));
        assertThat(Stream.of(
                                Bundles.of(plan, 20),
                                Bundles.of(plan, 30),
                                Bundles.of(plan(new int[][] {{46}}, ANY, Styles.lays("2 x 23")), 20))
                        .flatMap(List::stream)
                        .map(Bundle::code))
                .doesNotHaveDuplicates();
    }

    private static StylePlan fromRolls(int plyMultiple) {
        Constraints rules = ANY.toBuilder()
                .plyMultiple(plyMultiple)
                .fabric(Fabric.builder()
                        .sizeLengths(1)
                        .rolls(List.of(
                                Roll.of("1", "Navy", 30).withShade("A"),
                                Roll.of("2", "Navy", 30).withShade("A"),
                                Roll.of("3", "Navy", 30).withShade("B")))
                        .build())
                .build();
        return StylePlan.of(plan(
                new int[][] {{46}},
                rules,
                List.of(Styles.lays("1 x 46")
                        .get(0)
                        .withRolls(List.of(new RollUse("1", 22), new RollUse("2", 8), new RollUse("3", 16))))));
    }

    @Test
    void splitByShadeABundleGoesOnIntoTheNextRoll() {
        assertThat(Bundles.tickets(fromRolls(1), Bundling.of(20).byShade()))
                .extracting(
                        ticket -> ticket.bundle().pieces(),
                        ticket -> ticket.bundle().roll(),
                        Ticket::rolls)
                .containsExactly(
                        tuple(15, "1", List.of("1")), tuple(15, "", List.of("1", "2")), tuple(16, "3", List.of("3")));
    }

    @Test
    void aPairOfPliesStaysInOneBundle() {
        assertThat(Bundles.of(fromRolls(2), 15)).extracting(Bundle::pieces).containsExactly(12, 10, 8, 8, 8);
        assertThat(Bundles.of(fromRolls(2), 1)).hasSize(23).allMatch(bundle -> bundle.pieces() == 2);
    }

    @Test
    void aPairThatTwoDeliveriesShareGoesToTheEarlierAndEveryPieceIsStillMatched() {
        Constraints pairs = ANY.toBuilder().plyMultiple(2).build();
        StylePlan plan = Styles.lined(Styles.order(new int[][] {{10}}), pairs, ANY)
                .withDeliveries(List.of(
                        new Delivery("A", Styles.order(new int[][] {{3}})),
                        new Delivery("B", Styles.order(new int[][] {{7}}))))
                .evaluate(List.of(Styles.lays("1 x 10"), Styles.lays("1 x 10")));

        assertThat(Bundles.tickets(plan, Bundling.of(20)))
                .extracting(
                        ticket -> ticket.bundle().delivery(),
                        ticket -> ticket.bundle().pieces(),
                        Ticket::extraPieces,
                        ticket -> ticket.bundle().matches())
                .containsExactly(
                        tuple("A", 4, 1, List.of()),
                        tuple("B", 6, 0, List.of()),
                        tuple("A", 3, 0, List.of(new Bundle.Match(1, 3))),
                        tuple("B", 7, 0, List.of(new Bundle.Match(1, 1), new Bundle.Match(2, 6))));
    }

    @Test
    void eachPartHasACodeOfItsOwnWhateverTheOtherPartsAre() {
        StylePlan plan = randomPlan(new Random(1));
        List<Bundle> bundles = Bundles.of(plan, 20);
        Bundling bundling = Bundling.of(20).withParts(List.of("front", "back")).withParts("lining", List.of("body"));
        List<Ticket> tickets = Bundles.tickets(plan, bundling);

        assertThat(tickets)
                .extracting(Ticket::bundle, Ticket::part)
                .containsExactlyElementsOf(bundles.stream()
                        .flatMap(bundle -> (bundle.fabric().equals("shell")
                                        ? Stream.of("front", "back")
                                        : Stream.of("body"))
                                .map(part -> tuple(bundle, part)))
                        .toList());
        assertThat(Stream.concat(
                        tickets.stream().map(Ticket::code), bundles.stream().map(Bundle::code)))
                .doesNotHaveDuplicates()
                .allMatch(code -> code.matches("[1-9]\\d{14}"));
        assertThat(Bundles.tickets(plan, Bundling.of(20).withParts(List.of("back")))
                        .get(0))
                .isEqualTo(tickets.get(1));
        assertThatThrownBy(() -> bundling.withParts(List.of("Cuff", "cuff"))).hasMessageContaining("two parts");
        assertThatThrownBy(() -> Bundles.tickets(plan, bundling.withParts("rib", List.of("cuff"))))
                .hasMessageContaining("\"rib\"");
    }

    @Test
    void aBrokenPlanOrSizeIsRefused() {
        assertThatThrownBy(() -> Bundles.of(plan(new int[][] {{46}}, Styles.SHELL, Styles.lays("1 x 4")), 20))
                .hasMessageContaining("breaks a rule");
        assertThatThrownBy(() -> Bundles.of(plan(new int[][] {{4}}, ANY, Styles.lays("1 x 4")), 0))
                .hasMessageContaining("bundle size is 0");
    }

    private static StylePlan randomPlan(Random random) {
        int[][] first = {random.ints(2, 1, 40).toArray(), random.ints(2, 0, 40).toArray()};
        int[][] second = {random.ints(2, 1, 40).toArray(), random.ints(2, 0, 40).toArray()};
        int[][] all = IntStream.range(0, 2)
                .mapToObj(c -> new int[] {first[c][0] + second[c][0], first[c][1] + second[c][1]})
                .toArray(int[][]::new);
        Constraints any = Constraints.builder().maxErrorRate(1).build();
        Style style = Style.of(
                        Styles.order(all),
                        List.of(
                                StyleFabric.of("shell", any),
                                StyleFabric.of("lining", any).withColor("Olive", "Navy")))
                .withDeliveries(
                        List.of(new Delivery("A", Styles.order(first)), new Delivery("B", Styles.order(second))));
        List<Lay> shell = List.of(
                Lay.of(new int[] {2, 0}, new int[] {all[0][0] / 2, (all[1][0] + 1) / 2}),
                Lay.of(new int[] {0, 1}, new int[] {all[0][1] + 1, all[1][1]}));
        Order need = style.problem(1, shell).order();
        return style.evaluate(List.of(
                shell,
                List.of(
                        Lay.of(new int[] {3, 0}, new int[] {(need.quantity(0, 0) + 2) / 3}),
                        Lay.of(new int[] {0, 1}, new int[] {need.quantity(0, 1)}))));
    }

    private static long pieces(List<Bundle> bundles, Predicate<Bundle> which) {
        return bundles.stream().filter(which).mapToLong(Bundle::pieces).sum();
    }

    @Property(tries = 200, seed = "1")
    void everyPieceIsInOneBundleOfItsDeliveryAndEveryShellHasItsLining(@ForAll long seed) {
        Random random = new Random(seed);
        StylePlan plan = randomPlan(random);
        int limit = 1 + random.nextInt(25);

        List<Bundle> bundles = Bundles.of(plan, limit);

        assertThat(bundles)
                .allMatch(bundle ->
                        bundle.pieces() >= 1 && bundle.pieces() <= limit && bundles.get(bundle.number() - 1) == bundle);
        assertThat(bundles.stream()
                        .flatMap(bundle -> IntStream.rangeClosed(bundle.firstPly(), bundle.lastPly())
                                .mapToObj(ply ->
                                        List.of(bundle.fabric(), bundle.lay(), bundle.size(), bundle.garment(), ply))))
                .doesNotHaveDuplicates()
                .hasSize(plan.fabrics().stream()
                        .flatMap(fabric -> fabric.lays().stream())
                        .mapToInt(lay -> lay.totalPlies() * lay.markerGarments())
                        .sum());
        List<Bundle> shell = bundles.stream()
                .filter(bundle -> bundle.fabric().equals("shell"))
                .toList();
        Order order = plan.style().order();
        for (int cell = 0; cell < 4; cell++) {
            long left = plan.lead().cut(cell / 2, cell % 2);
            for (Delivery delivery : plan.style().deliveries()) {
                long owed = Math.min(left, delivery.order().quantity(cell / 2, cell % 2));
                List<String> key =
                        List.of(order.colors().get(cell / 2), order.sizes().get(cell % 2), delivery.name());
                assertThat(pieces(
                                shell, bundle -> key.equals(List.of(bundle.color(), bundle.size(), bundle.delivery()))))
                        .isEqualTo(owed);
                left -= owed;
            }
        }
        int[] matched = new int[shell.size()];
        for (Bundle lining : bundles) {
            assertThat(lining.matches().stream().mapToInt(Bundle.Match::pieces).sum())
                    .isLessThanOrEqualTo(lining.pieces());
            for (Bundle.Match match : lining.matches()) {
                matched[match.bundle() - 1] += match.pieces();
                assertThat(shell.get(match.bundle() - 1))
                        .extracting(Bundle::size, Bundle::delivery)
                        .containsExactly(lining.size(), lining.delivery());
            }
        }
        assertThat(matched)
                .containsExactly(shell.stream().mapToInt(Bundle::pieces).toArray());
    }
}
