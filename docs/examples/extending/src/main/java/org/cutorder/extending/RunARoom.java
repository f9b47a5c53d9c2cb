package org.cutorder.extending;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.EnumSet;
import java.util.List;
import javax.sql.DataSource;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.Fabric;
import org.cutorder.api.Order;
import org.cutorder.api.Roll;
import org.cutorder.api.SolveOptions;
import org.cutorder.room.Minutes;
import org.cutorder.room.Room;
import org.cutorder.room.RoomPlan;
import org.cutorder.room.Shift;
import org.cutorder.room.Table;
import org.cutorder.store.Databases;
import org.cutorder.store.RoomStore;
import org.cutorder.style.Actuals;
import org.cutorder.style.Delivery;
import org.cutorder.style.Style;

/** The program of the manual's page store.md. */
public final class RunARoom {
    private RunARoom() {}

    public static void main(String[] arguments) {
        DataSource database = Databases.sqlite(Path.of(arguments[0]));
        LocalDateTime monday = LocalDateTime.parse("2027-01-04T06:00");
        Room room = Room.builder(monday)
                .shift(new Shift(
                        EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY), LocalTime.of(6, 0), LocalTime.of(14, 0)))
                .table(Table.of("T1", 9.5))
                .table(Table.of("T2", 6))
                .minutes(Minutes.of(20, 3, 0.17, 0.1, 4))
                .perLateDay(2)
                .build();
        RoomStore store = RoomStore.create(database, room);
        store.stock(
                "twill", List.of(Roll.of("R1", "Navy", 150), Roll.of("R2", "Navy", 140), Roll.of("R3", "Navy", 120)));

        Order order =
                Order.builder().sizes("S", "M", "L").color("Navy", 60, 130, 70).build();
        Constraints rules = Constraints.builder()
                .maxPlies(25)
                .overcut(Allowance.ofPieces(3))
                .fabric(Fabric.builder()
                        .material("twill")
                        .sizeLengths(1.1, 1.2, 1.3)
                        .build())
                .costs(Costs.builder().perLay(15).perMarker(10).perLength(3.5).build())
                .build();
        Delivery delivery = new Delivery("PO-501", order).withDue(monday.plusDays(2));
        Style chino = Style.of(order, rules).withName("Chino").withDeliveries(List.of(delivery));
        store.update(now -> now.toBuilder().job(chino).build());

        show(store.plan(monday, SolveOptions.defaults()));

        Actuals report = Actuals.builder()
                .job("Chino")
                .revision(1)
                .spreadAsPlanned(1)
                .spoiled("Navy", "M", 4)
                .build();
        store.as("table 1").record(report);

        RoomPlan tuesday = store.plan(monday.plusDays(1), SolveOptions.defaults());
        show(tuesday);

        for (RoomPlan.Entry lay : tuesday.lays()) {
            store.record(Actuals.builder()
                    .job("Chino")
                    .spreadAsPlanned(lay.id().lay())
                    .build());
        }
        store.close("Chino");
        System.out.println(store.job("Chino").plan().account(0).colors().get(0).cost());
    }

    static void show(RoomPlan plan) {
        for (RoomPlan.Entry lay : plan.lays()) {
            System.out.println(lay.id() + ", " + lay.lay().status() + ", "
                    + lay.slot().table() + ", " + lay.slot().start());
        }
        plan.deliveries().forEach(delivery -> System.out.println(delivery.name() + " is " + delivery.verdict()));
        plan.warnings().forEach(warning -> System.out.println(warning.message()));
    }
}
