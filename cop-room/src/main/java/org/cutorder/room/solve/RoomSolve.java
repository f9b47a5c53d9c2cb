package org.cutorder.room.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Notice;
import org.cutorder.api.Problem;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.StopReason;
import org.cutorder.core.scope.Scope;
import org.cutorder.core.search.portfolio.Portfolios;
import org.cutorder.core.solve.Driver;
import org.cutorder.core.solve.OrderSolve;
import org.cutorder.core.solve.Task;
import org.cutorder.room.Room;
import org.cutorder.room.RoomPlan;
import org.cutorder.room.schedule.Annealing;
import org.cutorder.room.schedule.Cutting;
import org.cutorder.room.schedule.Floor;
import org.cutorder.room.schedule.Queue;
import org.cutorder.room.schedule.Timetable;
import org.cutorder.room.shelf.Piece;
import org.cutorder.room.shelf.Pile;
import org.cutorder.room.shelf.Shelves;
import org.cutorder.style.StylePlanner;
import org.cutorder.style.StyleResult;

/**
 * One solve of a room.
 *
 * <p>The jobs that have plans come first, and change only as their news demands. Each new job then gets a first draft
 * without rolls. Rounds follow, each of which drafts other ways to cut the new jobs, and anneals the queue of all lays
 * with those to choose from. Then the lays get their rolls, such that few have to wait for one, and a last annealing
 * settles the times.
 */
public final class RoomSolve {
    /** The shares of the scope. The rounds have what the others leave. */
    private static final double REPLANS = 0.25;

    private static final double FIRST_DRAFTS = 0.1;
    private static final double SETTLING = 0.08;
    private static final double ROLLS = 0.1;
    private static final double TIMES = 0.06;

    /** The share of a round that goes to its drafts. */
    private static final double DRAFTS = 0.55;

    /** The work of a draft, and the fewest and most rounds. Without a time limit there are the fewest. */
    private static final double DRAFT_WORK = 1e8;

    private static final int FEWEST_ROUNDS = 5;
    private static final int MOST_ROUNDS = 60;

    /** Without a time limit, the work of an annealing for each lay. */
    private static final double WORK_A_LAY = 2e6;

    /** What a thread does of a solve's work in a nanosecond, with all that is not counted. */
    private static final double WORK_A_NANO = 0.35;

    /**
     * The last annealing begins at this share of the usual heat, and without a time limit does that share of the work.
     */
    private static final double WARM = 0.3;

    /** A round is hotter by so much for each lay's cost in lateness, up to a limit. */
    private static final double HEAT_OF_LATENESS = 4;

    private static final double HOTTEST = 10;

    /** The ways that are kept of each job. */
    private static final int MOST_WAYS = 8;

    /** So many annealings run side by side, however many threads there are. */
    private static final int CHAINS = 2;

    private final Floor floor;
    private final Shelves shelves;
    private final List<Desk> desks;
    private final Task task;
    private final Scope scope;

    /** By job, for those whose lays have no rolls yet. */
    private final Map<Integer, Drafter> drafters = new TreeMap<>();

    private final Map<Integer, List<Cutting>> ways = new TreeMap<>();
    private Queue queue;

    private RoomSolve(Room room, Task task, Scope scope) {
        this.task = task;
        this.scope = scope;
        floor = new Floor(room);
        shelves = room.shelves();
        desks = IntStream.range(0, room.jobs().size())
                .mapToObj(j -> new Desk(floor, shelves, j))
                .toList();
        queue = Queue.of(desks.size(), List.of());
    }

    /** The solve of a room that has jobs. */
    public static Driver<RoomPlan> driver(Room room) {
        Problem lead = room.jobs().get(0).style().leadProblem();
        return new Driver<>(lead, 1, OrderSolve.front(List.of()), (task, scope) -> {
            List<Room> planned = new ArrayList<>(List.of(room));
            scope.guard(() -> planned.add(0, new RoomSolve(room, task.from(Optional.empty()), scope).run()));
            StopReason reason = scope.stopReason(false);
            Room next = planned.get(0);
            return new RoomPlan(
                    next,
                    reason,
                    scope.audience.end("stop reason " + reason + ", a room of "
                            + next.schedule().size() + " lays"));
        });
    }

    private Room run() {
        List<Desk> urgentFirst = desks.stream()
                .sorted(Comparator.comparing(desk -> desk.dues.first()))
                .toList();
        Running running = new Running(
                floor,
                urgentFirst.stream()
                        .filter(desk -> desk.job.planned().isPresent())
                        .toList());
        List<Desk> fresh = urgentFirst.stream()
                .filter(desk -> desk.job.planned().isEmpty())
                .toList();
        List<Desk> unsettled = running.unsettled(true);
        unsettled.forEach(desk -> running.replan(desk, task, scope.share(REPLANS / unsettled.size())));
        queue = Stocking.bound(Queue.of(desks.size(), running.cuttings()));
        if (!fresh.isEmpty()) {
            begin(fresh);
            ration(new Stocking(queue, drafted(), floor, shelves, false, scope, 0).lacking);
            rounds();
            stock();
        }
        queue = anneal(Stocking.bound(queue), WARM, scope.share(1));
        scope.progress(1, 1);
        return new Adoption(floor, shelves, queue, scope.audience::warn).room(desks, running.open);
    }

    private List<Desk> drafted() {
        return drafters.keySet().stream().map(desks::get).toList();
    }

    /** The work that all threads do in a share of the scope, or else the usual work. */
    private double work(Scope share, double usual) {
        return share.timeLeft()
                .map(left -> WORK_A_NANO * (double) left.toNanos() * scope.threads())
                .orElse(usual);
    }

    /** Gives each new job its first draft, and a place by its dates. */
    private void begin(List<Desk> fresh) {
        Map<Piece, BigDecimal> taken = Stocking.taken(queue);
        Scope share = scope.share(FIRST_DRAFTS);
        double work = Math.min(DRAFT_WORK, work(share, DRAFT_WORK * fresh.size()) / fresh.size());
        fresh.forEach(desk -> drafters.put(desk.index, new Drafter(desk, taken)));
        List<Optional<Cutting>> drafts = inParallel(fresh.size(), j -> {
            Drafter drafter = Objects.requireNonNull(drafters.get(fresh.get(j).index));
            return drafter.whole(
                            firstTable(fresh.get(j).index),
                            task,
                            drafter.hasRolls() ? scope.overtime(DRAFT_WORK) : scope.brief(work, share.seed + j))
                    .or(() -> drafter.whole(floor.longest(), task, scope.overtime(DRAFT_WORK)));
        });
        for (int j = 0; j < fresh.size(); j++) {
            Desk desk = fresh.get(j);
            drafts.get(j)
                    .or(() -> alone(desk))
                    .ifPresentOrElse(
                            first -> ways.put(desk.index, new ArrayList<>(List.of(first))),
                            () -> drafters.remove(desk.index));
        }
        enqueue(ways.values().stream().map(own -> own.get(0)).toList());
    }

    /** Drafts with rolls are slow, and the first may be the only one, so those are spread over the tables. */
    private BigDecimal firstTable(int job) {
        return Objects.requireNonNull(drafters.get(job)).hasRolls()
                ? floor.tables
                        .get(floor.tables.size() - 1 - job % floor.tables.size())
                        .maxMarkerLength()
                : floor.longest();
    }

    /** Adds jobs to the queue by their dates, or after all others if that is better. */
    private void enqueue(List<Cutting> added) {
        Queue before = queue.evened(floor.tables.size());
        List<Cutting> others = before.cuttings().stream()
                .filter(own -> added.stream().noneMatch(other -> other.job == own.job))
                .toList();
        List<Cutting> timely =
                added.stream().map(own -> own.justInTime(floor.tables.size())).toList();

        Timetable times = new Timetable(floor, shelves);
        queue = Stream.of(
                        Stream.concat(others.stream(), timely.stream().map(Cutting::last)),
                        Stream.concat(others.stream(), timely.stream()),
                        Stream.concat(others.stream().map(own -> own.justInTime(floor.tables.size())), timely.stream()))
                .map(all -> Queue.of(desks.size(), all.toList()))
                .min(Comparator.comparingDouble(times))
                .orElseThrow();
    }

    /** Plans the new jobs that use some piles anew, from the rolls that there are. */
    private void ration(Set<Pile> lacking) {
        List<Desk> users = drafted().stream()
                .filter(desk -> desk.fabrics()
                        .anyMatch(f -> !Collections.disjoint(desk.piles(f).values(), lacking)))
                .sorted(Comparator.comparing(desk -> desk.dues.first()))
                .toList();
        if (users.isEmpty()) {
            return;
        }
        queue = Queue.of(
                desks.size(),
                queue.cuttings().stream()
                        .filter(own -> !users.contains(desks.get(own.job)))
                        .toList());
        Rationing rationing = new Rationing(users, shelves, Stocking.taken(queue), lacking);
        for (Desk desk : users) {
            drafters.remove(desk.index);
            ways.remove(desk.index);
            rationing
                    .plan(desk, task, scope)
                    .ifPresentOrElse(
                            own -> queue = Stocking.bound(
                                    queue.evened(floor.tables.size()).with(own.last())),
                            () -> giveUp(desk, "Too little of its fabric is left for it. Stock more, and plan again."));
        }
    }

    /** A full solve of a job that no draft suits. If that has no plan either, it says why. */
    private Optional<Cutting> alone(Desk desk) {
        if (scope.overtime(0).shouldStop()) {
            giveUp(desk, "The solve was stopped first.");
            return Optional.empty();
        }
        StyleResult result = StylePlanner.solve(
                desk.style,
                SolveOptions.builder()
                        .seed(scope.seed)
                        .threads(1)
                        .algorithm(new Portfolios(DRAFT_WORK, true))
                        .build());
        if (result.plans().isEmpty()) {
            giveUp(desk, result.summary());
        }
        return result.plans().stream()
                .reduce((dearer, cheaper) -> cheaper)
                .map(plan -> desk.cutting(plan.fabrics(), false));
    }

    private void giveUp(Desk desk, String reason) {
        scope.audience.warn(desk.about(
                Notice.of("job-without-plan", "it has no plan, so all its deliveries are held up. {reason}", reason)));
    }

    private void rounds() {
        Scope all = scope.share(Math.max(0, 1 - SETTLING - ROLLS - TIMES - (scope.isTimed() ? scope.used() : 0)));
        List<Integer> jobs = List.copyOf(drafters.keySet());
        double total = DRAFTS * work(all, FEWEST_ROUNDS * DRAFT_WORK * jobs.size() / DRAFTS);
        int rounds = (int) Math.max(FEWEST_ROUNDS, Math.min(MOST_ROUNDS, total / DRAFT_WORK / jobs.size()));
        int round = 0;
        while (!jobs.isEmpty() && !all.shouldStop() && (all.isTimed() || round < rounds)) {
            Scope share = all.share(0);
            boolean first = round == 0;
            Timetable present = new Timetable(floor, shelves);
            present.applyAsDouble(queue);
            // A job that is late gets a second draft.
            List<Integer> drawn = Stream.concat(
                            jobs.stream(), jobs.stream().filter(job -> !first && present.lateness[job] > 0))
                    .toList();
            double[] ends = drawn.stream()
                    .mapToDouble(job -> present.shareOfEnds(queue, job))
                    .toArray();
            boolean shorter = first && floor.lengths().size() > 1;
            List<Optional<Cutting>> drafts = inParallel(drawn.size(), j -> {
                int job = drawn.get(j);
                Drafter drafter = Objects.requireNonNull(drafters.get(job));
                Scope own = all.brief(total / rounds / drawn.size(), share.seed + j);
                return all.shouldStop()
                        ? Optional.empty()
                        : shorter
                                ? drafter.whole(
                                        firstTable(job).compareTo(floor.longest()) == 0
                                                ? floor.lengths().get(0)
                                                : floor.longest(),
                                        task,
                                        own)
                                : drafter.other(queue.of(job), present.lateness[job] > 0, ends[j], task, own);
            });
            jobs.forEach(job -> keep(queue.of(job)));
            drafts.forEach(draft -> draft.ifPresent(this::keep));
            queue = anneal(queue, heat(present), all.share((1 - DRAFTS) / rounds));
            all.progress(++round / (double) rounds, 1);
        }
        Timetable times = new Timetable(floor, shelves);
        times.applyAsDouble(queue);
        if (!jobs.isEmpty()
                && round < FEWEST_ROUNDS / 2
                && Arrays.stream(times.lateness).anyMatch(price -> price > 0)) {
            scope.audience.warn(
                    Notice.of(
                            "time-too-short",
                            "The search ended before it had tried other lays for the dates, so more may be late than need be. A job keeps its first lays, so give new jobs more time."));
        }
        queue = anneal(queue, 1, scope.share(SETTLING));
    }

    /** Where much is late, a search has to pass through worse queues to find a better one. */
    private double heat(Timetable times) {
        double lay = queue.cuttings().stream().map(own -> own.cost).reduce(1e-9, Double::sum)
                / Math.max(1, queue.turns.length);
        return Math.min(
                HOTTEST, 1 + HEAT_OF_LATENESS * Arrays.stream(times.lateness).reduce(0, Double::sum) / lay);
    }

    /** Of too many ways, the oldest goes, unless it is the cheapest. */
    private void keep(Cutting way) {
        List<Cutting> own = Objects.requireNonNull(ways.get(way.job));
        own.removeIf(other -> Math.abs(other.cost - way.cost) < 1e-6);
        own.add(way);
        if (own.size() > MOST_WAYS) {
            own.remove(own.get(0) == Collections.min(own, Comparator.comparingDouble(other -> other.cost)) ? 1 : 0);
        }
    }

    /**
     * Where rolls go to their ends, lays that are spread at once each leave a roll begun, so waiting may be cheaper.
     */
    private void stock() {
        double work = work(scope.share(ROLLS / 2), Stocking.WORK_A_ROLL * shelves.size());
        Stocking apart = new Stocking(queue, drafted(), floor, shelves, true, scope, work);
        Stocking together = new Stocking(queue, drafted(), floor, shelves, false, scope, 0);
        Timetable times = new Timetable(floor, shelves);
        Optional<Queue> best = Stream.of(apart, together)
                .filter(own -> own.lacking.isEmpty())
                .map(own -> own.queue)
                .min(Comparator.comparingDouble(own -> times.applyAsDouble(own)
                        + shelves.wasteCost(Stocking.taken(own)).doubleValue()));
        if (best.isPresent()) {
            queue = best.get();
            ways.clear();
        } else {
            ration(together.lacking);
            stock();
        }
    }

    private Queue anneal(Queue start, double heat, Scope share) {
        List<Scope> scopes = IntStream.range(0, CHAINS)
                .mapToObj(chain ->
                        share.isTimed() ? share.share(1) : scope.brief(Double.POSITIVE_INFINITY, share.seed + chain))
                .toList();
        return inParallel(
                        CHAINS,
                        chain -> Annealing.run(
                                floor,
                                start,
                                ways,
                                new Timetable(floor, shelves),
                                heat,
                                scopes.get(chain),
                                WORK_A_LAY * Math.min(1, heat) * start.turns.length))
                .stream()
                .min(Comparator.comparingDouble(new Timetable(floor, shelves)))
                .orElseThrow();
    }

    private <T> List<T> inParallel(int count, IntFunction<T> part) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        scope.forEach(count, i -> results.set(i, part.apply(i)));
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }
}
