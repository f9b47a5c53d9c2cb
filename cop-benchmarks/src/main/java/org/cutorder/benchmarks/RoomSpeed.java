package org.cutorder.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.cutorder.api.Order;
import org.cutorder.api.SolveOptions;
import org.cutorder.core.search.portfolio.Portfolios;
import org.cutorder.room.Room;
import org.cutorder.room.RoomPlan;
import org.cutorder.room.RoomPlanner;
import org.cutorder.style.Actuals;

/** How soon a room has a plan, how that grows with the room, and its schedule beside CP-SAT's. */
record RoomSpeed(boolean quick) {
    /**
     * The dates of a usual room are within so many hours, and those of one that cannot meet them all within so many.
     */
    private static final int USUAL_HOURS = 80;

    private static final int TIGHT_HOURS = 45;

    /** Caps each of a room's many searches, so that the largest room takes a minute or two. */
    private static final double SMALL_SEARCH = 2e6;

    String run(Path folder) throws IOException {
        Markdown report = new Markdown();
        timely(report.table("Seconds to a plan", "Seed", "Lays", "First plan|%.1f", "After one report|%.1f"));
        race(report.table(
                "The price of lateness of given lays", "Seed", "Lays", "cop|%.0f", "CP-SAT in ten times as long|%.0f"));
        growth(report.table("Without a time limit", "Jobs", "Lays", "Processor seconds|%.0f"));
        return report.save(folder);
    }

    private static SolveOptions within(long millis) {
        return SolveOptions.builder().timeLimit(Duration.ofMillis(millis)).build();
    }

    private void timely(Markdown report) {
        int jobs = quick ? 2 : 25;
        for (int seed = 1; seed <= (quick ? 1 : 3); seed++) {
            Room room = GeneratedRooms.of(jobs, USUAL_HOURS, seed);
            long start = System.nanoTime();
            RoomPlan plan = RoomPlanner.solve(room, within(quick ? 200 : 1500));
            double first = (System.nanoTime() - start) / 1e9;
            if (plan.deliveries().stream().anyMatch(delivery -> delivery.ready().isEmpty())) {
                throw new IllegalStateException(plan.warnings().toString());
            }
            RoomPlan.Entry lay = plan.lays().get(0);
            Order order = room.job(lay.id().job()).style().order();
            Actuals spoiled = Actuals.builder()
                    .job(lay.id().job())
                    .spreadAsPlanned(lay.id().lay())
                    .spoiled(order.colors().get(0), "M", 20)
                    .build();
            start = System.nanoTime();
            RoomPlanner.solve(
                    plan.room().record(spoiled).from(lay.slot().end()), quick ? within(200) : SolveOptions.defaults());
            double again = (System.nanoTime() - start) / 1e9;

            report.row(seed, plan.lays().size(), first, again);
        }
    }

    /** Both start from the same lays and rolls, with no times. */
    private void race(Markdown report) {
        int jobs = quick ? 2 : 8;
        long millis = quick ? 100 : 1000;
        for (int seed = 1; seed <= (quick ? 1 : 3); seed++) {
            RoomPlan given = RoomPlanner.solve(GeneratedRooms.of(jobs, TIGHT_HOURS, seed), within(millis));
            double own = RoomPlanner.solve(
                            given.room().toBuilder().schedule(Map.of()).build(), within(millis))
                    .lateCost()
                    .doubleValue();
            double peer = CpSatSchedule.lateCost(given, Duration.ofMillis(10 * millis));

            report.row(seed, given.lays().size(), own, peer);
        }
    }

    private void growth(Markdown report) {
        for (int jobs : quick ? new int[] {2} : new int[] {25, 250}) {
            Room room = GeneratedRooms.of(jobs, USUAL_HOURS, 1);
            Duration start = processorTime();
            RoomPlan plan = RoomPlanner.solve(
                    room,
                    SolveOptions.builder()
                            .algorithm(new Portfolios(SMALL_SEARCH, false))
                            .build());
            double seconds = processorTime().minus(start).toMillis() / 1000.0;

            report.row(jobs, plan.lays().size(), seconds);
        }
    }

    private static Duration processorTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }
}
