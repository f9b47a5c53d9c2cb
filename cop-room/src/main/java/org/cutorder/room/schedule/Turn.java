package org.cutorder.room.schedule;

import java.util.Comparator;

/**
 * A lay's place in the queue for the tables.
 *
 * @param key about the working minute at which it starts. Lays get their tables in the order of their keys
 * @param from with {@code to}, the indices of the tables that it may get
 */
public record Turn(Work work, double key, int from, int to) {
    static final Comparator<Turn> BY_KEY = Comparator.comparingDouble(Turn::key);

    /** A lay that may get any table that takes it, unless it has had one. */
    public static Turn of(Work work, double key) {
        int had = work.past.table();
        return had >= work.firstTable || (work.kind == Work.Kind.ISSUED && had >= 0)
                ? new Turn(work, key, had, had)
                : new Turn(work, key, work.firstTable, work.bench.floor.tables.size() - 1);
    }

    public Turn with(Work other) {
        return new Turn(other, key, from, to);
    }

    public Turn at(double otherKey) {
        return new Turn(work, otherKey, from, to);
    }
}
