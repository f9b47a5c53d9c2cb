package org.cutorder.room.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One way to cut what is open of a job: its lays in their turns, and the delivery that each is first needed for.
 * Immutable.
 */
public final class Cutting {
    public final int job;

    /** By rising key. They must not be written to. */
    public final Turn[] turns;

    public final double cost;
    final Dues dues;

    /** By turn: the first delivery that it cuts for, and the root of the share of that delivery that it cuts. */
    final int[] first;

    final double[] weight;

    /** By delivery and cell, what the open lays owe it and those before it. */
    private final long[][] owed;

    /** The cost of markers and waste. */
    private final double overhead;

    private Cutting(int job, Dues dues, long[][] owed, double overhead, Turn[] turns) {
        this.job = job;
        this.dues = dues;
        this.owed = owed;
        this.overhead = overhead;
        this.turns = turns;
        Arrays.sort(turns, Turn.BY_KEY);
        first = new int[turns.length];
        weight = new double[turns.length];
        long[] cut = new long[owed.length == 0 ? 0 : owed[0].length];
        double sum = overhead;
        for (int i = 0; i < turns.length; i++) {
            sum += turns[i].work().cost;
            if (owed.length > 0) {
                attribute(i, cut);
            }
        }
        cost = sum;
    }

    /**
     * The open lays of a job, in this order.
     *
     * @param owed by fabric, delivery and cell, what they owe it and those before it
     * @param cost of all of them, with their markers and their waste
     */
    public static Cutting of(int job, Dues dues, List<long[][]> owed, List<Turn> turns, double cost) {
        long[][] joined = IntStream.range(0, dues.count)
                .mapToObj(d -> owed.stream()
                        .flatMapToLong(own -> Arrays.stream(own[d]))
                        .toArray())
                .toArray(long[][]::new);
        return new Cutting(
                job,
                dues,
                joined,
                cost - turns.stream().map(turn -> turn.work().cost).reduce(0.0, Double::sum),
                turns.toArray(Turn[]::new));
    }

    private void attribute(int turn, long[] cut) {
        Work work = turns[turn].work();
        int earliest = owed.length;
        long gain = 0;
        for (int c = 0; c < work.plies.length; c++) {
            for (int k = 0; k < work.ratio.support.length && work.plies[c] > 0; k++) {
                int size = work.ratio.support[k];
                int cell = work.bench.firstCell + c * work.ratio.counts.length + size;
                long pieces = (long) work.plies[c] * work.ratio.counts[size];
                int d = 0;
                while (d < earliest && owed[d][cell] <= cut[cell]) {
                    d++;
                }
                gain = d < earliest ? 0 : gain;
                earliest = d;
                gain += d < owed.length ? Math.max(0, Math.min(pieces, owed[d][cell] - cut[cell])) : 0;
                cut[cell] += pieces;
            }
        }
        first[turn] = earliest;
        weight[turn] = earliest == owed.length ? 0 : Math.sqrt((double) gain / Math.max(1, dues.garments[earliest]));
    }

    /** The same job with these turns, which become its own. */
    public Cutting with(Turn[] others) {
        return new Cutting(job, dues, owed, overhead, others);
    }

    /** The lays of a fabric, in their turns. */
    public List<Work> works(int fabric) {
        return Arrays.stream(turns)
                .map(Turn::work)
                .filter(work -> work.bench.fabric == fabric)
                .toList();
    }

    /** Whether no lay that waits for end bits comes before one of its fabric that does not. */
    boolean isInOrder() {
        int waiting = 0;
        for (Turn turn : turns) {
            int fabric = 1 << turn.work().bench.fabric;
            if (turn.work().kind == Work.Kind.WAITING) {
                waiting |= fabric;
            } else if ((waiting & fabric) != 0) {
                return false;
            }
        }
        return true;
    }

    /** These lays in their order, each as late as its delivery allows if the job has a share of so many tables. */
    public Cutting justInTime(double tables) {
        Turn[] timed = turns.clone();
        double key = Double.POSITIVE_INFINITY;
        for (int i = turns.length - 1; i >= 0; i--) {
            key = Math.min(key, dues.deadline[first[i]]) - turns[i].work().minutes / tables;
            timed[i] = turns[i].work().kind == Work.Kind.ISSUED ? turns[i] : turns[i].at(key);
        }
        return with(timed);
    }

    /** These lays in their order, after those of all other jobs. */
    public Cutting last() {
        return with(Arrays.stream(turns)
                .map(turn -> turn.at(turn.key() + Integer.MAX_VALUE))
                .toArray(Turn[]::new));
    }

    /** These lays in their order, with those of each delivery spread over the keys that another way gives that. */
    Cutting inPlaceOf(Cutting other) {
        Turn[] placed = turns.clone();
        double key = other.turns[0].key();
        int mine = 0;
        int theirs = 0;
        for (int d = 0; d <= dues.count; d++) {
            int end = lastFor(d) + 1;
            int otherEnd = other.lastFor(d) + 1;
            double from = otherEnd > theirs ? other.turns[theirs].key() : key;
            key = Math.max(key, other.turns[Math.max(0, otherEnd - 1)].key());
            for (int i = mine; i < end; i++) {
                placed[i] = turns[i].at(from + (key - from) * (i - mine + 1) / (end - mine));
            }
            mine = end;
            theirs = otherEnd;
        }
        return with(placed);
    }

    /** These lays, each at its key or at that of the same lay in another timing, whichever is earlier. */
    Cutting noLaterThan(Cutting other) {
        Turn[] earlier = new Turn[turns.length];
        Arrays.setAll(
                earlier, i -> turns[i].at(Math.min(turns[i].key(), other.turns[i].key() - turns[i].work().minutes)));
        Arrays.setAll(
                earlier, i -> i == 0 ? earlier[i] : earlier[i].at(Math.max(earlier[i - 1].key(), earlier[i].key())));
        return with(earlier);
    }

    /** The index of the turn that completes a delivery, or −1. */
    int lastFor(int delivery) {
        int last = turns.length - 1;
        while (last >= 0 && first[last] > delivery) {
            last--;
        }
        return last;
    }
}
