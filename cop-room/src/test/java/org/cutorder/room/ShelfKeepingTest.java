package org.cutorder.room;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cutorder.api.Notice;
import org.cutorder.api.Order;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.style.Actuals;
import org.cutorder.style.Delivery;
import org.cutorder.style.LayStatus;
import org.cutorder.style.RollReport;
import org.cutorder.style.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The shelf stays true when jobs end, rolls are counted, reports come out of turn, and tables fail. */
class ShelfKeepingTest {
    private static final RollId SHARED = new RollId("twill", "Shared");
    private static final Room FIRST = Rooms.solve(Rooms.floor()
                    .stock("twill", Rooms.rolls(16))
                    .job(Rooms.job("A", 5))
                    .job(Rooms.job("B", 30))
                    .build())
            .room();

    private static double left(Room room, String roll) {
        return RoomPlan.of(room).shelf().stream()
                .filter(own -> own.roll().id().equals(roll))
                .mapToDouble(own -> own.left().doubleValue())
                .findFirst()
                .orElse(0);
    }

    private static List<RoomPlan.Entry> navyLays(String job) {
        return RoomPlan.of(FIRST).lays().stream()
                .filter(own -> own.id().job().equals(job) && own.lay().lay().plies(0) > 0)
                .toList();
    }

    /** A and B each take two plies of one roll, either of them ends, and the other takes two more. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15})
    void aSharedRollKeepsItsLengthWhicheverJobEndsAndWhicheverLaysMeasureIt(int choices) {
        Room room = FIRST.toBuilder()
                .stock("twill", List.of(Roll.of(SHARED.roll(), "Navy", 60)))
                .build();
        String stays = choices < 8 ? "A" : "B";
        List<RoomPlan.Entry> turns =
                new ArrayList<>(Stream.of(navyLays("A").get(0), navyLays("B").get(0))
                        .sorted(Comparator.comparing(own -> own.slot().start()))
                        .toList());
        turns.add(navyLays(stays).get(1));
        double left = 59.8;
        for (int k = 0; k < 3; k++) {
            if (k == 2) {
                room = room.cancel(stays.equals("A") ? "B" : "A");
                assertThat(left(room, SHARED.roll())).isEqualTo(left);
            }
            RoomPlan.Entry lay = turns.get(k);
            left = Math.round(1000 * (left - 2 * (lay.lay().marker().length().doubleValue() + 0.04))) / 1000.0;
            RollReport roll = RollReport.of(SHARED.roll(), 2);
            room = room.record(Actuals.builder()
                    .job(lay.id().job())
                    .confirmed(true)
                    .spread(lay.id().lay(), List.of((choices >> k & 1) == 1 ? roll.withLeft(left) : roll))
                    .build());
        }
        assertThat(left(room, SHARED.roll())).isEqualTo(left);
        assertThat(left(room.cancel(stays).toBuilder().job(Rooms.job("C", 50)).build(), SHARED.roll()))
                .isEqualTo(left);
    }

    @Test
    void aRollThatIsCountedShortIsPlannedAround() {
        String roll = navyLays("A").get(0).lay().lay().rolls().get(0).id();
        RollId id = new RollId("twill", roll);
        assertThatThrownBy(() -> FIRST.counted(id, BigDecimal.valueOf(882), false))
                .hasMessageContaining("its ticket says");
        assertThatThrownBy(() -> FIRST.counted(id, BigDecimal.ONE, false))
                .hasMessageContaining("record any of that which is spread first");
        RoomPlan plan = Rooms.solve(FIRST.counted(id, BigDecimal.ONE, true));
        assertThat(left(plan.room(), roll)).isOne();
        assertThat(plan.shelf()).allMatch(own -> own.free().signum() >= 0);
        assertThat(plan.deliveries()).allMatch(own -> own.ready().isPresent());
    }

    @Test
    void aLayWhoseFabricHasGoneIsTakenToBeOnItsTableAndIsNotCutAgain() {
        Map<LayId, Slot> slots = FIRST.schedule();
        RoomPlan.Stock stock = RoomPlan.of(FIRST).shelf().stream()
                .filter(own -> isSharedByTwoJobs(own)
                        && own.bookings().stream()
                                .allMatch(booking -> booking.length().doubleValue() > 6))
                .findFirst()
                .orElseThrow();
        List<LayId> lays = stock.bookings().stream()
                .map(Booking::lay)
                .sorted(Comparator.comparing(lay -> slots.get(lay).start()))
                .toList();
        List<RollReport> rolls = RoomPlan.of(FIRST).lays().stream()
                .filter(own -> own.id().equals(lays.get(1)))
                .flatMap(own -> own.lay().lay().rolls().stream())
                .map(use -> use.id().equals(stock.roll().id())
                        ? RollReport.of(use.id(), use.plies())
                                .withLeft(stock.free().doubleValue())
                        : RollReport.of(use.id(), use.plies()))
                .toList();
        List<Notice> warnings = new ArrayList<>();
        RoomPlan plan = Rooms.solve(FIRST.record(
                Actuals.builder()
                        .job(lays.get(1).job())
                        .spread(lays.get(1).lay(), rolls)
                        .build(),
                warnings::add));

        assertThat(warnings).extracting(Notice::code).containsExactly("lay-seems-spread");
        assertThat(plan.lays())
                .hasSize(slots.size())
                .filteredOn(own -> own.lay().status() == LayStatus.ISSUED)
                .extracting(RoomPlan.Entry::id)
                .containsExactly(lays.get(0));
        assertThat(plan.shelf())
                .anyMatch(own -> own.roll().equals(stock.roll()) && own.free().compareTo(stock.free()) == 0);
    }

    @Test
    void firmLaysDoNotWaitPastTheirDatesForATableThatIsDown() {
        assertThat(RoomPlan.of(FIRST).lays())
                .anyMatch(own -> own.lay().marker().length().doubleValue() > 4.5);
        Room room = FIRST.toBuilder()
                .table(Table.of("Long", 8).withDown(Rooms.MONDAY, Rooms.MONDAY.plusDays(14)))
                .build();
        assertThat(RoomPlan.of(room).warnings()).extracting(Notice::code).contains("plan-outdated");
        RoomPlan plan = Rooms.solve(room);
        assertThat(plan.lays()).allMatch(own -> own.slot().table().equals("Short"));
        assertThat(plan.warnings()).extracting(Notice::code).doesNotContain("plan-outdated");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01})
    void aSmallJobIsCutFromAnEndAndOpensNoRoll(double error) {
        Style cap = Style.of(
                        Order.builder()
                                .sizes("S", "M", "L")
                                .color("Navy", 1, 2, 1)
                                .build(),
                        Rooms.rules("twill", error).build())
                .withName("Cap");
        Room room = Rooms.floor()
                .stock("twill", List.of(Roll.of("Whole", "Navy", 90), Roll.of("End", "Navy", 90)))
                .job(cap)
                .build()
                .counted(new RollId("twill", "End"), new BigDecimal("7.4"), false);
        assertThat(Rooms.solve(room).lays())
                .flatExtracting(own -> own.lay().lay().rolls())
                .extracting(RollUse::id)
                .containsOnly("End");
    }

    @Test
    void aJobThatOwesGarmentsIsNotClosedAndARevisedOrderKeepsItsOneDate() {
        Order order =
                Order.builder().sizes("S", "M", "L").color("Navy", 10, 20, 10).build();
        Style style = Style.of(order, Rooms.rules("twill", 0).build())
                .withName("A")
                .withDeliveries(List.of(new Delivery("A", order).withDue(Rooms.MONDAY.plusDays(1))));
        RoomPlan plan = Rooms.solve(
                Rooms.floor().stock("twill", Rooms.rolls(3)).job(style).build());
        Actuals.Builder all = Actuals.builder().job("A");
        plan.lays().forEach(own -> all.spreadAsPlanned(own.id().lay()));
        Room done = plan.room().record(all.build());
        assertThat(done.close("A").jobs()).isEmpty();

        Room more = done.record(Actuals.builder()
                .job("A")
                .order(Order.builder()
                        .sizes("S", "M", "L")
                        .color("Navy", 10, 30, 10)
                        .build())
                .build());
        assertThat(more.job("A").current().deliveries())
                .singleElement()
                .matches(own -> own.order().total() == 50 && own.due().isPresent());
        assertThatThrownBy(() -> more.close("A")).hasMessageContaining("do not cut all that it owes");
    }

    @Test
    void aShortRollIsClaimedByTheJobThatFoundItAndNotByTheNext() {
        RoomPlan.Stock stock = RoomPlan.of(FIRST).shelf().stream()
                .filter(ShelfKeepingTest::isSharedByTwoJobs)
                .findFirst()
                .orElseThrow();
        List<Booking> inTurn = stock.bookings().stream()
                .sorted(Comparator.comparing(
                        own -> FIRST.schedule().get(own.lay()).start()))
                .toList();
        Room room = FIRST;
        BigDecimal left = stock.left().add(BigDecimal.ONE);
        for (Booking booking : inTurn) {
            left = left.subtract(booking.length());
            room = room.record(Actuals.builder()
                    .job(booking.lay().job())
                    .confirmed(true)
                    .spread(
                            booking.lay().lay(),
                            List.of(RollReport.of(booking.roll(), booking.plies())
                                    .withLeft(left.doubleValue())))
                    .build());
        }
        Room told = room;
        assertThat(inTurn.stream()
                        .map(own -> told.planned(own.lay().job())
                                .plan()
                                .log()
                                .rolls(0)
                                .get(own.roll()))
                        .map(own -> own.found().subtract(own.stated.length()).doubleValue()))
                .containsExactly(1.0, 0.0);
    }

    private static boolean isSharedByTwoJobs(RoomPlan.Stock stock) {
        return stock.bookings().size() == 2
                && stock.bookings().stream()
                                .map(booking -> booking.lay().job())
                                .distinct()
                                .count()
                        == 2;
    }
}
