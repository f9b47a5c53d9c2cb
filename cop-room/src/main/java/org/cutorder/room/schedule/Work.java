package org.cutorder.room.schedule;

import java.util.Arrays;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.cutorder.api.internal.Shapes;
import org.cutorder.core.random.SeededRandom;
import org.cutorder.core.rules.Ratio;
import org.cutorder.room.shelf.Piece;
import org.cutorder.room.time.Calendar;

/** One lay as the schedule sees it. Immutable. */
public final class Work {

    /** How far the search may change a lay. */
    public enum Kind {
        /** Its plies may move to other lays of its marker. */
        PLIABLE,
        /** It stays as it is. */
        SET,
        /** It is spread from end bits, and so comes after the others of its fabric. */
        WAITING,
        /** It is on its table. */
        ISSUED
    }

    /**
     * What binds a lay that has a number.
     *
     * @param table the one that it was planned on, or −1
     * @param start its working minute there
     * @param charge what moving it has to save
     * @param minutes those that it still takes if it is issued; otherwise −1
     */
    public record Past(int number, int table, boolean pinned, int start, double charge, int minutes) {
        public static final Past NONE = new Past(0, -1, false, 0, 0, -1);
    }

    public final Bench bench;
    public final Kind kind;
    public final Past past;
    public final int minutes;
    final Ratio ratio;
    final int[] plies;
    final int height;
    final double cost;

    final double plyLength;

    /** Of the plies that await exact rolls. A sum of these tells how many plies of each length each pile is to give. */
    final long hash;

    /** The index of the first table that takes it. */
    final int firstTable;

    /** The indices of its rolls, and for each how many lays have it first, or −1 if their order is free. */
    final int[] rolls;

    final int[] ranks;

    private final Lay shape;

    /** A lay whose time is exact if it has all its rolls. */
    public Work(Bench bench, Lay lay, Kind kind, Past past, boolean exact, ToIntFunction<Piece> rank) {
        this.bench = bench;
        this.kind = kind == Kind.PLIABLE && !bench.pliable ? Kind.SET : kind;
        this.past = past;
        shape = lay;
        Marker marker = bench.problem.marker(lay);
        ratio = bench.model.markers.ratio(marker, false);
        plyLength = bench.plyLength(ratio);
        plies = lay.plies();
        height = lay.totalPlies();
        firstTable = bench.floor.firstFor(marker, bench.model.errors);
        Set<Piece> pieces = bench.takes(lay).keySet();
        rolls = pieces.stream().mapToInt(Piece::index).toArray();
        ranks = pieces.stream().mapToInt(rank).toArray();
        double changes = exact ? lay.rolls().size() : expectedChanges();
        minutes = past.minutes >= 0
                ? past.minutes
                : exact ? bench.floor.room.minutes().forLay(lay, bench.plyLength(lay)) : expectedMinutes(changes);
        cost = bench.cost(ratio, plies, changes);
        hash = pliesHash();
    }

    /** A lay that has no rolls yet, with other plies. */
    Work(Work other, int[] plies) {
        this.plies = plies;
        bench = other.bench;
        kind = other.kind;
        past = other.past;
        shape = other.shape;
        ratio = other.ratio;
        plyLength = other.plyLength;
        firstTable = other.firstTable;
        rolls = other.rolls;
        ranks = other.ranks;
        height = Arrays.stream(plies).sum();
        double changes = expectedChanges();
        minutes = expectedMinutes(changes);
        cost = bench.cost(ratio, plies, changes);
        hash = pliesHash();
    }

    private double expectedChanges() {
        return bench.changes(ratio, height, (int)
                Arrays.stream(plies).filter(count -> count > 0).count());
    }

    private long pliesHash() {
        long sum = 0;
        for (int c = 0; c < plies.length && rolls.length == 0; c++) {
            int pile = bench.exactPiles[c];
            sum += pile < 0 ? 0 : plies[c] * new SeededRandom(Double.doubleToLongBits(plyLength) + pile).nextLong();
        }
        return sum;
    }

    private int expectedMinutes(double changes) {
        return (int) Math.min(Calendar.MOST_MINUTES, 1 + bench.minutes(ratio, height, changes));
    }

    public Lay lay() {
        return Arrays.equals(plies, shape.plies()) ? shape : Shapes.withPlies(shape, plies);
    }

    /** Whether plies may move between it and another lay. */
    boolean tradesWith(Work other) {
        return kind == Kind.PLIABLE
                && other.kind == Kind.PLIABLE
                && bench == other.bench
                && ratio.equals(other.ratio)
                && shape.width().equals(other.shape.width())
                && shape.group().equals(other.shape.group());
    }
}
