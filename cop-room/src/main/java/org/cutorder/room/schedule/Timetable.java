package org.cutorder.room.schedule;

import java.util.Arrays;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.cutorder.room.shelf.Shelves;

/**
 * Gives each lay of a queue in turn the table on which it can start first, and says how bad the outcome is. Not
 * thread-safe.
 *
 * <p>The measure is the cost, with some terms that only guide the search. Lateness rises in steps, as lay after lay is
 * needed for a delivery. So each late lay is also charged by how much of the delivery it cuts, which shows that moving
 * some of its plies forward is a step in the right direction.
 */
public final class Timetable implements ToDoubleFunction<Queue> {
    /** A late lay that cuts all of its delivery is charged this share of the lateness again. */
    private static final double GUIDE = 0.2;

    /** Being late at all is charged as so many minutes more. */
    private static final double MISSED = 240;

    /** Being ready within so many working minutes of a date is charged this share of being as late. */
    private static final int MARGIN = 90;

    private static final double NARROW = 0.05;

    /**
     * Of two schedules that are as good, the one whose lays end sooner is better by this share of their cost a minute.
     */
    private static final double SOONER = 1e-8;

    /** A lay that may not get all tables counts as so many minutes later for each, so that it has to be worth it. */
    private static final double NARROWED = 1e5;

    /** By the index of a turn, of the last queue that was measured. */
    public int[] starts = new int[0];

    public int[] tables = new int[0];

    /** By job, what its lateness costs there. */
    public double[] lateness = new double[0];

    private final Floor floor;
    private final double stretch;
    private final Ends ends;
    private final int[] tableFree;

    /** By table, the latest of the starts that its lays so far had in the plan before. */
    private final int[] hadStart;

    private final int[] rollFree;
    private final int[] rollUses;
    private int[] seen = new int[0];
    private int[] mainEnd = new int[0];
    private int[][] ready = new int[0][];

    public Timetable(Floor floor, Shelves shelves) {
        ends = new Ends(shelves);
        this.floor = floor;
        stretch = floor.calendar.stretch();
        tableFree = new int[floor.tables.size()];
        hadStart = new int[tableFree.length];
        rollFree = new int[shelves.size()];
        rollUses = new int[shelves.size()];
    }

    /** Infinite if a lay comes before one whose end bit it uses. */
    @Override
    public double applyAsDouble(Queue queue) {
        reset(queue);
        double sum = 0;
        long hash = 0;
        for (int i = 0; i < queue.turns.length; i++) {
            Work work = queue.turns[i].work();
            int job = work.bench.job;
            int earliest = work.kind == Work.Kind.WAITING ? mainEnd[job] : 0;
            for (int k = 0; k < work.rolls.length; k++) {
                if (work.ranks[k] >= 0 && work.ranks[k] != rollUses[work.rolls[k]]++) {
                    return Double.POSITIVE_INFINITY;
                }
                earliest = Math.max(earliest, rollFree[work.rolls[k]]);
            }
            int end = place(i, queue.turns[i], earliest);
            for (int roll : work.rolls) {
                rollFree[roll] = end;
            }
            mainEnd[job] = work.kind == Work.Kind.WAITING ? mainEnd[job] : Math.max(mainEnd[job], end);
            Cutting cutting = queue.of(job);
            int own = seen[job]++;
            int delivery = cutting.first[own];
            ready[job][delivery] = Math.max(ready[job][delivery], end);
            if (delivery < cutting.dues.count && end > cutting.dues.deadline[delivery]) {
                sum += GUIDE
                        * stretch
                        * cutting.dues.price[delivery]
                        * cutting.weight[own]
                        * (end - cutting.dues.deadline[delivery]);
            }

            hash += work.hash;
            sum += SOONER
                            * work.cost
                            * (end
                                    + (work.past.number() > 0 ? 0 : NARROWED)
                                            * (tableFree.length - 1 - queue.turns[i].to()))
                    + upheaval(work.past, tables[i]);
            sum += own + 1 == cutting.turns.length ? cutting.cost + late(job, cutting.dues) : 0;
        }
        return sum + ends.cost(queue, hash);
    }

    private void reset(Queue queue) {
        if (starts.length < queue.turns.length) {
            starts = new int[2 * queue.turns.length];
            tables = new int[starts.length];
        }
        if (seen.length != queue.jobCount()) {
            seen = new int[queue.jobCount()];
            mainEnd = new int[seen.length];
            lateness = new double[seen.length];
            ready = new int[seen.length][0];
        }
        for (Turn turn : queue.turns) {
            int job = turn.work().bench.job;
            if (seen[job] > 0 || ready[job].length == 0) {
                ready[job] = ready[job].length == 0 ? new int[queue.of(job).dues.count + 1] : ready[job];
                Arrays.fill(ready[job], 0);
                seen[job] = 0;
                mainEnd[job] = 0;
            }
            for (int roll : turn.work().rolls) {
                rollFree[roll] = 0;
                rollUses[roll] = 0;
            }
        }

        Arrays.fill(tableFree, 0);
        Arrays.fill(hadStart, Integer.MIN_VALUE);
    }

    /** Returns the lay's end. */
    private int place(int index, Turn turn, int earliest) {
        Work work = turn.work();
        int start = Integer.MAX_VALUE;
        for (int t = turn.from(); t <= turn.to(); t++) {
            int free = Math.max(earliest, tableFree[t]);
            int own = work.minutes == 0 ? free : floor.upFrom(t, free, work.minutes);
            if (own < start) {
                start = own;
                tables[index] = t;
            }
        }
        starts[index] = start;
        tableFree[tables[index]] = start + work.minutes;
        return start + work.minutes;
    }

    /** The charge for a lay that has left its table, or has fallen behind one that was to follow it. */
    private double upheaval(Work.Past past, int table) {
        if (past.table() != table) {
            return past.charge();
        }
        boolean overtaken = past.start() < hadStart[table];
        hadStart[table] = Math.max(hadStart[table], past.start());
        return overtaken ? past.charge() : 0;
    }

    private double late(int job, Dues dues) {
        double narrow = 0;
        lateness[job] = 0;
        int minute = 0;
        for (int d = 0; d < dues.count; d++) {
            minute = Math.max(minute, ready[job][d]);
            narrow += dues.price[d] * NARROW * Math.max(0, Math.min(MARGIN, minute + MARGIN - dues.minute[d]));
            if (minute > dues.minute[d]) {
                lateness[job] += dues.price[d] * (MISSED + floor.calendar.endOffset(minute) - dues.offset[d]);
            }
        }
        return lateness[job] + narrow;
    }

    /** What the roll ends of a job's piles are likely to cost, as a share of the job's own cost. */
    public double shareOfEnds(Queue queue, int job) {
        Cutting own = queue.of(job);
        Set<Integer> piles = Arrays.stream(own.turns)
                .flatMapToInt(turn -> Arrays.stream(turn.work().bench.exactPiles))
                .boxed()
                .collect(Collectors.toSet());
        return ends.cost(queue, piles::contains) / Math.max(1e-9, own.cost);
    }

    /** A measure of one job by itself, by which its early deliveries are ready soon if it has all the tables. */
    public static ToDoubleFunction<Queue> alone(Floor floor, int job, double urgency) {
        double scale = urgency * floor.calendar.stretch() / floor.tables.size();
        return queue -> {
            Cutting cutting = queue.of(job);
            double[] ready = new double[cutting.dues.count + 1];
            double sum = 0;
            double end = 0;
            for (int i = 0; i < cutting.turns.length; i++) {
                int delivery = cutting.first[i];
                end += cutting.turns[i].work().minutes;
                ready[delivery] = end;
                sum += delivery < cutting.dues.count - 1
                        ? GUIDE * cutting.dues.price[delivery] * cutting.weight[i] * end
                        : 0;
            }
            for (int d = 0; d < cutting.dues.count - 1; d++) {
                sum += cutting.dues.price[d] * ready[d];
                ready[d + 1] = Math.max(ready[d], ready[d + 1]);
            }
            return cutting.cost + scale * sum;
        };
    }
}
