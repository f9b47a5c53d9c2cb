package org.cutorder.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.EnumSet;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.Fabric;
import org.cutorder.api.Order;
import org.cutorder.api.Roll;
import org.cutorder.api.SolveOptions;
import org.cutorder.core.search.portfolio.Portfolios;
import org.cutorder.room.Minutes;
import org.cutorder.room.Room;
import org.cutorder.room.Shift;
import org.cutorder.room.Table;
import org.cutorder.style.Actuals;
import org.cutorder.style.Delivery;
import org.cutorder.style.Style;

/** A small room for the tests, and the database that it is in. */
record Shop(String url) {
    static final LocalDateTime MONDAY = LocalDateTime.parse("2027-01-04T06:00");
    static final List<String> COLORS = List.of("Navy", "Olive");
    static final List<String> SIZES = List.of("S", "M", "L");

    /** The URL of a PostgreSQL database that the tests may make schemas in. Without it they run on SQLite alone. */
    static final String POSTGRESQL = System.getenv("COP_TEST_POSTGRESQL");

    static Stream<String> kinds() {
        return POSTGRESQL == null ? Stream.of("sqlite") : Stream.of("sqlite", "postgresql");
    }

    static Shop empty(String kind, Path folder) {
        String name = "test_" + UUID.randomUUID().toString().replace("-", "");
        if (kind.equals("sqlite")) {
            return new Shop(folder.resolve(name + " ?#%.db").toString());
        }
        new Shop(POSTGRESQL).run("CREATE SCHEMA " + name);
        return new Shop(POSTGRESQL + "&currentSchema=" + name + "&ApplicationName=" + name);
    }

    boolean isPostgresql() {
        return url.startsWith("jdbc:");
    }

    DataSource source() {
        return isPostgresql()
                ? Databases.postgresql(url, System.getenv("COP_STORE_PASSWORD"))
                : Databases.sqlite(Path.of(url));
    }

    RoomStore open() {
        return RoomStore.open(source());
    }

    RoomStore planned(String... jobs) {
        Room.Builder room = floor().stock("twill", rolls(10 * jobs.length));
        IntStream.range(0, jobs.length).forEach(j -> room.job(job(jobs[j], 8 + 20 * j)));
        RoomStore store = RoomStore.create(source(), room.build());
        store.plan(MONDAY, quick());
        return store;
    }

    void run(String command) {
        try (Connection connection = source().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute(command);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Each row, with its values between bars. */
    List<String> rows(String query, Object... values) {
        return Sql.reading(source(), sql -> sql.rows(query, values)).stream()
                .map(row -> row.columns().values().stream()
                        .map(value -> value.orElse(""))
                        .collect(Collectors.joining("|")))
                .toList();
    }

    /** By SQL alone: no roll is overbooked, and no table or roll serves two lays at once. */
    void checkBookings() {
        assertThat(rows("SELECT roll FROM cop_shelf WHERE free < 0")).isEmpty();
        String others =
                "(a.job <> b.job OR a.lay <> b.lay) AND a.start_time < b.end_time AND b.start_time < a.end_time";
        assertThat(rows("SELECT a.job, a.lay FROM cop_schedule a, cop_schedule b WHERE a.table_name = b.table_name AND "
                        + others))
                .isEmpty();
        String uses = "(SELECT s.*, k.roll FROM cop_schedule s JOIN cop_booking k ON k.job = s.job AND k.lay = s.lay)";
        assertThat(rows("SELECT a.roll FROM " + uses + " a, " + uses + " b WHERE a.roll = b.roll AND " + others))
                .isEmpty();
    }

    static SolveOptions quick() {
        return SolveOptions.builder()
                .threads(1)
                .algorithm(new Portfolios(2e6, false))
                .build();
    }

    static Room.Builder floor() {
        return Room.builder(MONDAY)
                .shift(new Shift(
                        EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY), LocalTime.of(6, 0), LocalTime.of(14, 0)))
                .table(Table.of("Long", 8))
                .table(Table.of("Short", 4.5))
                .minutes(Minutes.of(20, 3, 0.2, 0.1, 4))
                .perLateDay(2);
    }

    static List<Roll> rolls(int count) {
        return IntStream.range(0, count)
                .mapToObj(r -> Roll.of("R" + r, COLORS.get(r % 2), 60 + r * 7 % 31))
                .toList();
    }

    static Style job(String name, int hours) {
        Order order = Order.of(COLORS, SIZES, new int[][] {{36, 78, 51}, {30, 63, 42}});
        Fabric fabric = Fabric.builder()
                .material("twill")
                .sizeLengths(1.1, 1.2, 1.3)
                .markerAllowance(0.1)
                .endLoss(0.04)
                .rollLoss(0.2)
                .rollLengthError(0)
                .markerLengthError(0)
                .build();
        return Style.of(
                        order,
                        Constraints.builder()
                                .maxPlies(20)
                                .overcut(Allowance.ofPieces(3))
                                .costs(Costs.builder()
                                        .perLay(15)
                                        .perMarker(10)
                                        .perLength(3)
                                        .perRollChange(0.5)
                                        .build())
                                .fabric(fabric)
                                .build())
                .withName(name)
                .withDeliveries(List.of(new Delivery("PO", order).withDue(MONDAY.plusHours(hours))));
    }

    static Actuals spread(String job, int lay) {
        return Actuals.builder().job(job).spreadAsPlanned(lay).build();
    }
}
