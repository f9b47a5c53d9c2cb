package org.cutorder.style;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Notice;
import org.cutorder.api.Order;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.junit.jupiter.api.Test;

/** What a job gives the CAD room, the store, accounts and purchasing. */
class HandOffsTest {
    private static final Order ORDER = Styles.order(new int[][] {{20, 10}});
    private static final Fabric FABRIC =
            Fabric.builder().sizeLengths(1, 2).endLoss(0.1).rollLoss(0.2).build();
    private static final Constraints RULES = Constraints.builder()
            .maxPlies(10)
            .maxMarkerLength(3)
            .undercut(Allowance.none())
            .costs(Costs.builder().perLay(5).perLength(3).build())
            .fabric(FABRIC)
            .build();

    /** Each lay has ten plies of 2.1. */
    private static StylePlan job() {
        Fabric fabric = FABRIC.toBuilder()
                .rollLengthError(0)
                .markerLengthError(0)
                .rolls(List.of(
                        Roll.of("A", "Navy", 13),
                        Roll.of("B", "Navy", 40).withLocation("Bay 7"),
                        Roll.of("C", "Navy", 50),
                        Roll.of("D", "Navy", 30)))
                .build();
        List<Lay> lays = Styles.lays("20 x 10, 01 x 10");
        return Style.of(ORDER, RULES.toBuilder().fabric(fabric).build())
                .evaluate(List.of(List.of(
                        lays.get(0).withRolls(List.of(new RollUse("A", 6), new RollUse("B", 4))),
                        lays.get(1).withRolls(List.of(new RollUse("B", 10))))));
    }

    private static StylePlan after(Actuals.Builder actuals) {
        return Replan.of(job(), actuals.build()).solve(Styles.brief().build()).mostAccurate();
    }

    @Test
    void theMarkersToNestAreThoseOfOpenLaysThatAreNotNested() {
        assertThat(job().markersToNest())
                .extracting(
                        JobMarker::number,
                        JobMarker::lays,
                        own -> own.maxLength().orElseThrow().intValue())
                .containsExactly(tuple(1, List.of(1), 3), tuple(2, List.of(2), 3));
        StylePlan nested = after(Actuals.builder().nested(1, 1.99));
        assertThat(nested.markersToNest()).extracting(JobMarker::number).containsExactly(2);
        assertThat(nested.markers(0).get(0).estimatedLength()).isEqualByComparingTo("2");
        assertThat(after(Actuals.builder().spreadAsPlanned(2)).markersToNest())
                .extracting(JobMarker::number)
                .containsExactly(1);
    }

    @Test
    void aNestedLengthInAnotherUnitIsRefusedAndAnOddOneIsPointedOut() {
        assertThatThrownBy(() -> after(Actuals.builder().nested(1, 200))).hasMessageContaining("estimated at 2");
        assertThat(Replan.of(job(), Actuals.builder().nested(1, 1.2).build())
                        .solve(Styles.brief().build())
                        .notices())
                .extracting(Notice::code)
                .contains("length-far-from-estimate");
    }

    @Test
    void theShelfHasWhatIsLeftOfEachRollThatIsOfUse() {
        assertThat(job().shelf(0))
                .containsExactly(
                        Roll.of("B", "Navy", 10.4).withLocation("Bay 7"),
                        Roll.of("C", "Navy", 50),
                        Roll.of("D", "Navy", 30));
        assertThat(after(Actuals.builder()
                                .issued(1)
                                .issued(2)
                                .rejected("D", true)
                                .measured("B", 38))
                        .shelf(0))
                .containsExactly(Roll.of("B", "Navy", 8.6).withLocation("Bay 7"), Roll.of("C", "Navy", 50));
    }

    @Test
    void theAccountAddsUpToTheTicketsOfTheOpenedRolls() {
        Account account = after(Actuals.builder()
                        .issued(2)
                        .spread(
                                1,
                                List.of(
                                        RollReport.of("A", 5).withLeft(1.5),
                                        RollReport.of("D", 1).asRejected(),
                                        RollReport.of("B", 4).withLeft(31.9)))
                        .measured("C", 48.8))
                .account(0);
        Account.Color navy = account.colors().get(0);

        assertThat(Stream.of(
                                navy.opened(),
                                navy.inMarkers(),
                                navy.endLoss(),
                                navy.lacking(),
                                navy.rejected(),
                                navy.forLaterLays(),
                                navy.backToStock(),
                                navy.waste())
                        .map(BigDecimal::doubleValue))
                .containsExactly(83.0, 20.0, 1.0, 0.3, 27.7, 31.9, 0.0, 2.1);
        // The first plan took 42 for its plies and wasted 0.6, on garments whose sizes take 40.
        assertThat(navy.plannedPerGarment()).isEqualByComparingTo("1.065");
        assertThat(navy.perGarment()).isEqualByComparingTo("1.17");
        // Twenty garments, at 3 for each unit of length.
        assertThat(navy.plannedCost()).isEqualByComparingTo("63.9");
        assertThat(navy.cost()).isEqualByComparingTo("70.2");
        assertThat(account.shortRolls().get(0).claim()).isEqualByComparingTo("83.1");
        assertThat(account.shortRolls())
                .extracting(
                        own -> own.roll().id(),
                        own -> own.missing().doubleValue(),
                        Account.ShortRoll::rejected,
                        Account.ShortRoll::opened)
                .containsExactly(
                        tuple("D", 27.7, true, true), tuple("C", 1.0, false, false), tuple("A", 0.8, false, true));
        assertThat(job().account(0).colors().get(0).opened()).isZero();
    }

    @Test
    void theAccountHoldsTheGoodGarmentsOfTheSpreadLaysAgainstTheOrder() {
        String second = ORDER.sizes().get(1);
        StylePlan plan = after(Actuals.builder()
                .spread(1, List.of(RollReport.of("A", 6), RollReport.of("B", 5)))
                .spreadAsPlanned(2)
                .spoiled("Navy", second, 3));

        assertThat(plan.account(0).cuts())
                .extracting(Account.Cut::ordered, Account.Cut::cut, Account.Cut::over, Account.Cut::missing)
                .containsExactly(tuple(20L, 22L, 2L, 0L), tuple(10L, 10L, 0L, 3L));
    }

    @Test
    void theAccountHasNoMoneyWherePricesAreOnlyAssumed() {
        Constraints unpriced = Constraints.builder().maxPlies(10).fabric(FABRIC).build();
        StylePlan plan = Style.of(ORDER, unpriced).evaluate(List.of(Styles.lays("20 x 10, 01 x 10")));
        Account.Color navy = Replan.of(
                        plan, Actuals.builder().spreadAsPlanned(1).build())
                .solve(Styles.brief().build())
                .chosen()
                .account(0)
                .colors()
                .get(0);

        assertThat(navy.inPlies()).isEqualByComparingTo("21");
        assertThat(navy.cost()).isZero();
    }

    private static Purchase buy(Style style, double rollLength) {
        return Purchase.of(
                style, BigDecimal.valueOf(rollLength), Map.of(), Styles.brief().build());
    }

    private static Constraints withError(double error) {
        return RULES.toBuilder()
                .fabric(FABRIC.toBuilder().rollLengthError(error).build())
                .build();
    }

    @Test
    void aPurchaseCoversTheOrderAndGrowsWithTheError() {
        Order order = Styles.order(new int[][] {{100, 50}});
        Purchase exact = buy(Style.of(order, withError(0)), 50);
        Purchase.Color need = buy(Style.of(order, withError(0.02)), 50).colors().get(0);

        assertThat(need.net()).isEqualByComparingTo("200");
        // One colour needs 1.64 standard deviations, and at least half of the variance is common to its rolls.
        assertThat(need.margin().doubleValue()).isBetween(1.64 * 0.02 * 200 / Math.sqrt(2), 10.0);
        assertThat(need.length()).isGreaterThan(exact.colors().get(0).length());
        assertThat(need.rolls()).isEqualTo(5);
        assertThat(buy(Style.of(order, RULES), 50).colors().get(0).margin())
                .isGreaterThan(exact.colors().get(0).margin());
    }

    @Test
    void aLiningIsBoughtInItsOwnColorsAndWhatCannotBeBoughtIsRefused() {
        Style style = Style.of(
                Styles.order(new int[][] {{20, 10}, {10, 10}}),
                List.of(
                        StyleFabric.of("shell", RULES),
                        StyleFabric.of("lining", RULES).withColor("Olive", "Navy")));

        assertThat(buy(style, 30).colors())
                .extracting(Purchase.Color::fabric, Purchase.Color::color, Purchase.Color::garments)
                .containsExactly(
                        tuple("shell", "Navy", 30L), tuple("shell", "Olive", 20L), tuple("lining", "Navy", 50L));
        assertThatThrownBy(() -> buy(style, 2)).hasMessageContaining("the roll length is 2");
        assertThatThrownBy(() -> buy(Styles.JACKET, 30)).hasMessageContaining("sizeLengths");
    }
}
