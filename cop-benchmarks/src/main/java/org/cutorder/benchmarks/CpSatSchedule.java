package org.cutorder.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cutorder.room.Booking;
import org.cutorder.room.LayId;
import org.cutorder.room.RoomJob;
import org.cutorder.room.RoomPlan;
import org.cutorder.room.Table;
import org.cutorder.style.Delivery;

/** A CP-SAT model of the tables and times of a room's lays, for plain jobs in a room that works around the clock. */
final class CpSatSchedule {
    /** Fewer workers leave out the searches that improve a schedule. */
    private static final int WORKERS = 8;

    private final CpModel model = new CpModel();
    private final Map<LayId, IntVar> ends = new HashMap<>();
    private final LinearExprBuilder garmentMinutes = LinearExpr.newBuilder();
    private final RoomPlan plan;
    private final long horizon;

    private CpSatSchedule(RoomPlan plan) {
        this.plan = plan;
        horizon = plan.lays().stream().mapToLong(CpSatSchedule::minutes).sum();
    }

    /** The least price of lateness that it finds for a plan's lays and rolls; infinite if it finds no schedule. */
    static double lateCost(RoomPlan plan, Duration limit) {
        Loader.loadNativeLibraries();
        CpSatSchedule schedule = new CpSatSchedule(plan);
        schedule.addLays();
        plan.room().jobs().forEach(schedule::addDeliveries);
        schedule.model.minimize(schedule.garmentMinutes);
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setMaxTimeInSeconds(limit.toMillis() / 1000.0)
                .setNumWorkers(Math.max(WORKERS, Runtime.getRuntime().availableProcessors()));
        CpSolverStatus status = solver.solve(schedule.model);
        return status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE
                ? solver.objectiveValue()
                        * plan.room().perLateDay().orElseThrow().doubleValue()
                        / Duration.ofDays(1).toMinutes()
                : Double.POSITIVE_INFINITY;
    }

    private static long minutes(RoomPlan.Entry lay) {
        return Duration.between(lay.slot().start(), lay.slot().end()).toMinutes();
    }

    private void addLays() {
        Map<Object, List<IntervalVar>> busy = new LinkedHashMap<>();
        Map<LayId, IntervalVar> spans = new HashMap<>();
        for (RoomPlan.Entry lay : plan.lays()) {
            IntVar start = model.newIntVar(0, horizon, "");
            IntVar end = model.newIntVar(0, horizon, "");
            ends.put(lay.id(), end);
            spans.put(lay.id(), model.newIntervalVar(start, LinearExpr.constant(minutes(lay)), end, ""));
            List<Literal> choices = new ArrayList<>();
            for (Table table : plan.room().tables()) {
                if (lay.lay().marker().length().compareTo(table.maxMarkerLength()) <= 0) {
                    BoolVar there = model.newBoolVar("");
                    choices.add(there);
                    busy.computeIfAbsent(table, any -> new ArrayList<>())
                            .add(model.newOptionalFixedSizeIntervalVar(start, minutes(lay), there, ""));
                }
            }
            model.addExactlyOne(choices);
        }
        plan.shelf().stream()
                .filter(roll -> roll.bookings().size() > 1)
                .forEach(roll -> busy.put(
                        roll,
                        roll.bookings().stream()
                                .map(Booking::lay)
                                .distinct()
                                .map(spans::get)
                                .toList()));
        busy.values().forEach(model::addNoOverlap);
    }

    /** Each delivery chooses the lays that cover it, and is ready when they have ended. */
    private void addDeliveries(RoomJob job) {
        List<RoomPlan.Entry> lays = plan.lays().stream()
                .filter(lay -> lay.id().job().equals(job.name()))
                .toList();
        int sizes = job.style().order().sizes().size();
        long[] owed = new long[job.style().order().colors().size() * sizes];
        for (Delivery delivery : job.style().deliveries()) {
            IntVar late = model.newIntVar(0, horizon, "");
            long due = Duration.between(plan.room().start(), delivery.due().orElseThrow())
                    .toMinutes();
            BoolVar[] needed = lays.stream().map(any -> model.newBoolVar("")).toArray(BoolVar[]::new);
            IntStream.range(0, needed.length)
                    .forEach(b -> model.addLessOrEqual(
                                    Objects.requireNonNull(ends.get(lays.get(b).id())), LinearExpr.affine(late, 1, due))
                            .onlyEnforceIf(needed[b]));
            IntStream.range(0, owed.length).forEach(cell -> {
                owed[cell] += delivery.order().quantity(cell / sizes, cell % sizes);
                model.addGreaterOrEqual(
                        LinearExpr.weightedSum(
                                needed,
                                lays.stream()
                                        .map(lay -> lay.lay().lay())
                                        .mapToLong(lay -> (long) lay.plies(cell / sizes) * lay.ratio(cell % sizes))
                                        .toArray()),
                        owed[cell]);
            });
            garmentMinutes.addTerm(late, delivery.order().total());
        }
    }
}
