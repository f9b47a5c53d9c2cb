package org.cutorder.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.apache.commons.math3.stat.StatUtils;
import org.cutorder.api.SolveOptions;
import org.cutorder.room.LayId;
import org.cutorder.room.RollId;
import org.cutorder.room.Room;
import org.cutorder.room.RoomJob;
import org.cutorder.room.RoomPlan;
import org.cutorder.room.RoomPlanner;
import org.cutorder.room.Slot;
import org.cutorder.store.Databases;
import org.cutorder.store.RoomStore;
import org.cutorder.style.Actuals;

/** How long a report and the opening of a room take, in a new store and in one that has a year's history. */
record StoreSpeed(boolean quick) {
    private static final int OPEN_JOBS = 25;
    private static final int ROUNDS = 15;

    /** The jobs of the history are planned and closed so many at a time. */
    private static final int A_DAY = 5;

    private static final SolveOptions BRIEFLY =
            SolveOptions.builder().timeLimit(Duration.ofMillis(1)).build();

    String run(Path folder) throws IOException {
        Markdown report = new Markdown()
                .table("Median milliseconds", "Database", "Closed jobs", "Their lays", "A report|%.0f", "Opening|%.0f");
        Room open = RoomPlanner.solve(GeneratedRooms.of(quick ? 2 : OPEN_JOBS, 80, 1), BRIEFLY)
                .room();
        Path work = Files.createTempDirectory(folder, "stores");
        List<RoomStore> stores = List.of(
                RoomStore.create(Databases.sqlite(work.resolve("new.db")), open),
                RoomStore.create(Databases.sqlite(work.resolve("old.db")), open));
        int closed = quick ? A_DAY : 1000;
        int lays = addHistory(stores.get(1), closed);
        Map<String, List<DataSource>> databases = new LinkedHashMap<>(Map.of(
                "SQLite", List.of(Databases.sqlite(work.resolve("new.db")), Databases.sqlite(work.resolve("old.db")))));
        String url = System.getenv("COP_TEST_POSTGRESQL");
        if (url != null) {
            databases.put("PostgreSQL", List.of(copy(stores.get(0), url, work), copy(stores.get(1), url, work)));
        }
        for (Map.Entry<String, List<DataSource>> database : databases.entrySet()) {
            double[][] figures = measure(database.getValue(), RoomPlan.of(open).lays());
            for (int k = 0; k < 2; k++) {
                report.row(database.getKey(), k * closed, k * lays, figures[k][0], figures[k][1]);
            }
        }
        return report.save(folder);
    }

    /**
     * Each day's jobs have a material of their own, of which the rest is then written off. Returns the number of their
     * lays.
     */
    private static int addHistory(RoomStore store, int jobs) {
        int lays = 0;
        for (int day = 0; day < jobs / A_DAY; day++) {
            RoomPlan plan = RoomPlanner.solve(GeneratedRooms.past(A_DAY, day), BRIEFLY);
            store.update(room -> {
                Room.Builder next = room.toBuilder();
                plan.shelf().stream()
                        .filter(own -> !own.bookings().isEmpty())
                        .collect(Collectors.groupingBy(
                                RoomPlan.Stock::material,
                                Collectors.mapping(RoomPlan.Stock::roll, Collectors.toList())))
                        .forEach(next::stock);
                plan.room().jobs().forEach(job -> next.job(job.planned().orElseThrow()));
                Map<LayId, Slot> slots = new HashMap<>(room.schedule());
                slots.putAll(plan.room().schedule());
                return next.schedule(slots).build();
            });
            for (RoomJob job : plan.room().jobs()) {
                Actuals.Builder all = Actuals.builder().job(job.name());
                job.lays(0).forEach(lay -> all.spreadAsPlanned(lay.number()));
                store.record(all.build());
                store.close(job.name());
            }
            store.update(room -> plan.room().materials().keySet().stream()
                    .flatMap(name -> room.materials().getOrDefault(name, List.of()).stream()
                            .map(roll -> new RollId(name, roll.id())))
                    .reduce(room, (own, roll) -> own.counted(roll, BigDecimal.ZERO, true), (first, any) -> first));
            lays += plan.lays().size();
        }
        return lays;
    }

    private static Actuals spread(RoomPlan.Entry lay) {
        return Actuals.builder()
                .job(lay.id().job())
                .spreadAsPlanned(lay.id().lay())
                .build();
    }

    private static DataSource copy(RoomStore store, String url, Path folder) throws IOException {
        Path file = Files.createTempFile(folder, "cop_", "");
        DataSource source =
                Databases.postgresql(url + "&currentSchema=" + file.getFileName(), System.getenv("COP_STORE_PASSWORD"));
        try (Connection connection = source.getConnection();
                Statement statement = connection.createStatement();
                OutputStream out = Files.newOutputStream(file);
                InputStream in = Files.newInputStream(file)) {
            statement.execute("CREATE SCHEMA " + file.getFileName());
            store.export(out);
            RoomStore.restore(source, in);
        } catch (SQLException failure) {
            throw new IOException(failure);
        }
        return source;
    }

    /** By store, the medians of a report and of an opening. The stores take turns, so that both meet the same noise. */
    private double[][] measure(List<DataSource> sources, List<RoomPlan.Entry> lays) {
        int rounds = quick ? 2 : ROUNDS;
        double[][] reports = new double[2][rounds * 4];
        double[][] openings = new double[2][rounds];
        for (int turn = 0; turn < 2 * rounds; turn++) {
            int k = turn % 2;
            long start = System.nanoTime();
            RoomStore store = RoomStore.open(sources.get(k));
            store.room();
            openings[k][turn / 2] = (System.nanoTime() - start) / 1e6;
            for (int r = turn / 2 * 4; r < turn / 2 * 4 + 4; r++) {
                start = System.nanoTime();
                store.record(spread(lays.get(r)));
                reports[k][r] = (System.nanoTime() - start) / 1e6;
            }
        }
        return IntStream.range(0, 2)
                .mapToObj(
                        k -> new double[] {StatUtils.percentile(reports[k], 50), StatUtils.percentile(openings[k], 50)})
                .toArray(double[][]::new);
    }
}
