package org.cutorder.extending;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.EnumSet;
import java.util.List;
import javax.sql.DataSource;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.Fabric;
import org.cutorder.api.Order;
import org.cutorder.api.Roll;
import org.cutorder.api.SolveOptions;
import org.cutorder.room.Minutes;
import org.cutorder.room.Room;
import org.cutorder.room.RoomPlan;
import org.cutorder.room.Shift;
import org.cutorder.room.Table;
import org.cutorder.store.RoomStore;
import org.cutorder.style.Actuals;
import org.cutorder.style.Delivery;
import org.cutorder.style.Style;

/** The manual's code for a stored room. */
final class RoomRecipes {
    private RoomRecipes() {}

    static RoomStore newRoom(DataSource database, LocalDateTime monday, List<Roll> rolls) {
        Room room = Room.builder(monday)
                .shift(new Shift(
                        EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY), LocalTime.of(6, 0), LocalTime.of(14, 0)))
                .table(Table.of("T1", 9.5))
                .table(Table.of("T2", 6))
                .minutes(Minutes.of(20, 3, 0.17, 0.1, 4))
                .perLateDay(2)
                .stock("twill", rolls)
                .build();
        return RoomStore.create(database, room);
    }

    static RoomPlan firstDay(RoomStore store, Order order, LocalDateTime now) {
        Fabric twill =
                Fabric.builder().material("twill").sizeLengths(1.1, 1.2, 1.3).build();
        Constraints rules = Constraints.builder()
                .maxPlies(50)
                .overcut(Allowance.ofPieces(3))
                .fabric(twill)
                .build();
        Style chino = Style.of(order, rules)
                .withName("Chino")
                .withDeliveries(List.of(new Delivery("PO-501", order).withDue(now.plusDays(1))));
        store.update(room -> room.toBuilder().job(chino).build());
        return store.plan(
                now, SolveOptions.builder().timeLimit(Duration.ofSeconds(3)).build());
    }

    static RoomPlan nextDay(RoomStore store, LocalDateTime now) {
        Actuals report = Actuals.builder()
                .job("Chino")
                .revision(1)
                .spreadAsPlanned(1)
                .spoiled("Navy", "M", 4)
                .build();
        store.as("table 1").record(report).warnings().forEach(System.out::println);
        return store.plan(
                now, SolveOptions.builder().timeLimit(Duration.ofSeconds(3)).build());
    }
}
