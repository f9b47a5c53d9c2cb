package org.cutorder.style;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cutorder.style.Styles.LINING;
import static org.cutorder.style.Styles.ORDER;
import static org.cutorder.style.Styles.SHELL;

import java.util.List;
import org.cutorder.api.Fabric;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.api.Rule;
import org.cutorder.api.Violation;
import org.junit.jupiter.api.Test;

class StyleTest {
    private static final StyleFabric LEAD = StyleFabric.of("shell", SHELL);
    private static final StyleFabric OTHER = StyleFabric.of("lining", LINING);

    private static void assertRefused(Runnable making, String... words) {
        assertThatThrownBy(making::run)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void aFabricOwesWhatTheLeadCutsAddedUpByItsOwnColors() {
        Style style =
                Style.of(ORDER, List.of(LEAD, OTHER.withColor("Navy", "White").withColor("Olive", "Black")));
        Problem lining = style.problem(1, Styles.lays("120 x 10 3 1"));
        assertThat(lining.order()).isEqualTo(Order.of(List.of("White", "Black"), ORDER.sizes(), new int[][] {
            {11, 22, 0}, {3, 6, 0}
        }));
        assertThat(lining.allowedUndercut(0, 1)).isZero();
    }

    @Test
    void aLiningThatIsOneGarmentShortBreaksARule() {
        Style style = Styles.lined(Styles.order(new int[][] {{60, 120}}), SHELL, LINING);
        assertThat(style.evaluate(List.of(Styles.lays("12 x 60"), Styles.lays("12 x 60")))
                        .isValid())
                .isTrue();
        assertThat(style.evaluate(List.of(Styles.lays("12 x 60"), Styles.lays("10 x 60, 01 x 119")))
                        .fabrics()
                        .get(1)
                        .violations())
                .extracting(Violation::rule)
                .containsExactly(Rule.UNDERCUT);
    }

    @Test
    void twoSpellingsOfAFabricsColorAreRefused() {
        StyleFabric black = OTHER.withColor("Navy", "Black");
        for (String slip : List.of("BLACK", "Black.", " Black ", "Ｂｌａｃｋ")) {
            assertRefused(
                    () -> Style.of(ORDER, List.of(LEAD, black.withColor("Olive", slip))), "lining", "\"Black\"", slip);
        }
        assertRefused(() -> Style.of(ORDER, List.of(LEAD, OTHER.withColor("Navy", "white"))), "\"white\"", "\"White\"");
    }

    @Test
    void colorsThatTheOrderItselfTellsApartStayApart() {
        Order order = Order.of(List.of("Navy", "Navy."), ORDER.sizes(), new int[][] {{1, 2, 3}, {4, 5, 6}});
        Problem lining = Style.of(order, List.of(LEAD, OTHER)).problem(1, Styles.lays("111 x 1 4"));
        assertThat(lining.order().colors()).containsExactly("Navy", "Navy.");
    }

    @Test
    void fabricsThatDoNotFitAreRefusedByName() {
        assertRefused(() -> Style.of(ORDER, List.of()), "0 fabrics");
        assertRefused(() -> Style.of(ORDER, List.of(LEAD, StyleFabric.of("Shell", LINING))), "\"Shell\"", "rename");
        assertRefused(() -> Style.of(ORDER, List.of(LEAD.withColor("Navy", "Black"))), "first fabric");
        assertRefused(() -> Style.of(ORDER, List.of(LEAD, OTHER.withColor("Nvy", "Black"))), "lining", "Nvy", "Navy");
        assertRefused(
                () -> Style.of(
                        ORDER,
                        List.of(
                                LEAD,
                                OTHER.withoutColor("Navy").withoutColor("Olive").withoutColor("White"))),
                "no color needs");
        assertRefused(
                () -> Styles.jacket(
                        SHELL,
                        LINING.toBuilder()
                                .fabric(Fabric.builder()
                                        .sizeLengths(1, 1, 1)
                                        .stock("Navy", 9)
                                        .build())
                                .build()),
                "fabric \"lining\"",
                "Navy",
                "Black");
    }

    @Test
    void deliveriesMustAddUpToTheOrder() {
        Delivery all = new Delivery("PO-1", ORDER);
        assertRefused(
                () -> Styles.JACKET.withDeliveries(List.of(all, new Delivery("PO-2", ORDER))), "242 of Navy S", "121");
        assertRefused(() -> Styles.JACKET.withDeliveries(List.of(all, all)), "two deliveries", "PO-1");
        assertRefused(
                () -> Styles.JACKET.withDeliveries(List.of(new Delivery("PO-1", Styles.order(new int[][] {{1}})))),
                "other colors or sizes");
    }
}
