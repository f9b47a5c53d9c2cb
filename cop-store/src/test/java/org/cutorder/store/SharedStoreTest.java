package org.cutorder.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.assertj.core.api.ThrowingConsumer;
import org.cutorder.api.Roll;
import org.cutorder.room.RoomPlan;
import org.cutorder.style.Actuals;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.postgresql.PGConnection;
import org.sqlite.SQLiteDataSource;

/** Many processes on one store, and processes, disks and connections that fail. */
class SharedStoreTest {
    private static final String SENDERS = "SELECT sender FROM cop_event WHERE sender IS NOT NULL";

    @TempDir
    Path folder;

    private final List<Process> processes = new ArrayList<>();

    @AfterEach
    void killAll() {
        processes.forEach(Process::destroyForcibly);
    }

    private Process start(Shop shop, String role, int number, int count) throws IOException {
        processes.add(Worker.start(shop, role, number, count, log(role, number)));
        return processes.get(processes.size() - 1);
    }

    private Path log(String role, int number) {
        return folder.resolve(role + number);
    }

    private void awaitSuccess(Process process, String role, int number) throws Exception {
        assertThat(process.waitFor(10, TimeUnit.MINUTES)).isTrue();
        assertThat(process.exitValue())
                .as(Files.readString(Path.of(log(role, number) + ".err")))
                .isZero();
    }

    @EachDatabase
    void eightProcessesRecordWhileTwoPlan(String kind) throws Exception {
        Shop shop = Shop.empty(kind, folder);
        shop.planned(Worker.JOBS.toArray(String[]::new));
        for (int k = 0; k < 10; k++) {
            start(shop, k < 8 ? "record" : "plan", k, 125);
        }
        List<String> acknowledged = new ArrayList<>();
        for (int k = 0; k < 8; k++) {
            awaitSuccess(processes.get(k), "record", k);
            acknowledged.addAll(Files.readAllLines(log("record", k)));
        }
        for (int k = 8; k < 10; k++) {
            processes.get(k).getOutputStream().close();
        }
        for (int k = 8; k < 10; k++) {
            awaitSuccess(processes.get(k), "plan", k);
        }

        assertThat(shop.rows(SENDERS)).hasSize(1000).containsExactlyInAnyOrderElementsOf(acknowledged);
        assertThat(shop.rows("SELECT count(*) FROM cop_lay WHERE status = 'spread'"))
                .containsExactly("8");
        assertThat(RoomPlan.of(shop.open().room()).warnings()).isEmpty();
        shop.checkBookings();
    }

    @EachDatabase
    void whatWasAcknowledgedOutlivesAKill(String kind) throws Exception {
        Shop shop = Shop.empty(kind, folder);
        shop.planned(Worker.JOBS.toArray(String[]::new));
        Random random = new Random(1);
        for (int round = 0; round < 6; round++) {
            List<Process> pair = List.of(start(shop, "record", round, 9999), start(shop, "plan", round, 0));
            while (Files.size(log("record", round)) == 0 && pair.get(0).isAlive()) {
                Thread.sleep(20);
            }
            for (Process process : pair) {
                Thread.sleep(random.nextInt(900));
                assertThat(process.isAlive()).isTrue();
                process.destroyForcibly().waitFor();
            }
            assertThat(shop.rows(SENDERS))
                    .doesNotHaveDuplicates()
                    .containsAll(Files.readAllLines(log("record", round)));
            checkWhole(shop);
        }
    }

    /** The rows for SQL are those that follow from the events. */
    private void checkWhole(Shop shop) {
        Shop copy = Shop.empty("sqlite", folder);
        RoomStore.create(copy.source(), shop.open().room());
        for (String query : List.of(
                "SELECT job, lay, status, colors FROM cop_lay",
                "SELECT job, lay, roll, plies FROM cop_booking",
                "SELECT job, revision, lay FROM cop_change",
                "SELECT job, revision FROM cop_job",
                "SELECT roll, CAST(round(1000 * remaining) AS integer) FROM cop_roll")) {
            assertThat(shop.rows(query)).containsExactlyInAnyOrderElementsOf(copy.rows(query));
        }
    }

    /** A data source whose connections go through a step before and after each of their calls. */
    private static DataSource watched(DataSource source, ThrowingConsumer<Connection> step) {
        ClassLoader loader = SharedStoreTest.class.getClassLoader();
        return (DataSource) Proxy.newProxyInstance(loader, new Class<?>[] {DataSource.class}, (any, opening, none) -> {
            Connection connection = source.getConnection();
            return Proxy.newProxyInstance(loader, new Class<?>[] {Connection.class}, (proxy, method, values) -> {
                try {
                    step.acceptThrows(connection);
                    Object result = method.invoke(connection, values);
                    step.acceptThrows(connection);
                    return result;
                } catch (InvocationTargetException failure) {
                    throw failure.getCause();
                }
            });
        });
    }

    @EachDatabase
    void aConnectionThatDropsAtAnyStepLosesAndDoublesNothing(String kind) {
        Shop shop = Shop.empty(kind, folder);
        shop.planned("A");
        AtomicInteger steps = new AtomicInteger(-1);
        RoomStore store = RoomStore.open(watched(shop.source(), connection -> {
            if (steps.getAndDecrement() == 0) {
                if (shop.isPostgresql() && !connection.isClosed()) {
                    shop.run("SELECT pg_terminate_backend("
                            + connection.unwrap(PGConnection.class).getBackendPID() + ", 5000)");
                } else {
                    connection.close();
                }
                throw new SQLException("the connection is gone");
            }
        }));
        store.room();
        Set<Integer> enteredAgain = new HashSet<>();
        int step = 0;
        for (; step == 0 || steps.get() < 0; step++) {
            Actuals report = Actuals.builder()
                    .job("A")
                    .roll(Roll.of("N" + step, "Navy", 9))
                    .build();
            steps.set(step);
            try {
                store.record(report);
            } catch (StoreException dropped) {
                enteredAgain.add(store.record(report).events().size());
            }
        }
        assertThat(enteredAgain).as("it drops both before and after the commit").containsOnly(0, 1);
        assertThat(shop.rows("SELECT body FROM cop_event WHERE kind = 'stocked'"))
                .hasSize(step)
                .doesNotHaveDuplicates();
        checkWhole(shop);
    }

    /**
     * SQLite is held to the pages that it has. PostgreSQL is made to give its error of a full disk at a change's last
     * statement.
     */
    @EachDatabase
    void aFullDiskRefusesAReportAndKeepsTheOthers(String kind) {
        Shop shop = Shop.empty(kind, folder);
        shop.planned(Worker.JOBS.toArray(String[]::new));
        DataSource source = shop.source();
        if (source instanceof SQLiteDataSource file) {
            file.getConfig()
                    .setMaxPageCount(
                            Integer.parseInt(shop.rows("PRAGMA page_count").get(0)) + 2);
        } else {
            shop.run(
                    "CREATE FUNCTION fill() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN IF (SELECT count(*) FROM cop_event) > 20 THEN RAISE disk_full; END IF; RETURN NEW; END $$;"
                            + " CREATE TRIGGER fill BEFORE UPDATE ON cop_room FOR EACH ROW EXECUTE FUNCTION fill()");
        }
        RoomStore store = RoomStore.open(source);
        List<String> acknowledged = new ArrayList<>();
        assertThatThrownBy(() -> IntStream.range(0, 999).forEach(turn -> {
                    store.as("0/" + turn).record(Worker.report(0, turn));
                    acknowledged.add("0/" + turn);
                }))
                .isInstanceOf(StoreException.class)
                .hasMessageContaining("full");

        assertThat(shop.rows(SENDERS)).isNotEmpty().containsExactlyInAnyOrderElementsOf(acknowledged);
        assertThat(store.room()).isEqualTo(shop.open().room());
        checkWhole(shop);
    }
}
