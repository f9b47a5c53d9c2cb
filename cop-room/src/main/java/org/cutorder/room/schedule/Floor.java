package org.cutorder.room.schedule;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Marker;
import org.cutorder.core.rules.LengthErrors;
import org.cutorder.room.Room;
import org.cutorder.room.Table;
import org.cutorder.room.time.Calendar;

/** A room's tables, the shortest first, in working minutes. Immutable. */
public final class Floor {
    public final Room room;
    public final Calendar calendar;
    public final List<Table> tables;

    /** By table, the beginning and the end of each time that it is down, in turn. */
    private final int[][] down;

    public Floor(Room room) {
        this.room = room;
        calendar = new Calendar(room.start(), room.shifts(), room.holidays());
        tables = room.tables().stream()
                .sorted(Comparator.comparing(Table::maxMarkerLength))
                .toList();
        down = tables.stream()
                .map(table -> table.down().stream()
                        .flatMap(time -> Stream.of(time.from(), time.to()))
                        .mapToInt(calendar::minute)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** The index of the table of a name, or −1. */
    public int indexOf(String name) {
        return tables.stream().map(Table::name).toList().indexOf(name);
    }

    /** The different lengths of the tables, the shortest first. */
    public List<BigDecimal> lengths() {
        return tables.stream().map(Table::maxMarkerLength).distinct().toList();
    }

    public BigDecimal longest() {
        return tables.get(tables.size() - 1).maxMarkerLength();
    }

    /**
     * The index of the first table that takes a marker. An estimate leaves room for its error, where a table has that.
     */
    int firstFor(Marker marker, LengthErrors errors) {
        int first = 0;
        for (; first + 1 < tables.size(); first++) {
            BigDecimal table = tables.get(first).maxMarkerLength();
            boolean roomy = marker.isMeasured()
                    || !errors.any()
                    || table.compareTo(longest()) == 0
                    || marker.length().doubleValue() <= errors.longestEstimate(table.doubleValue());
            if (roomy && marker.length().compareTo(table) <= 0) {
                break;
            }
        }
        return first;
    }

    /** The index of the last table that is as long as one. */
    int lastLike(int table) {
        int last = table;
        while (last + 1 < tables.size()
                && tables.get(last + 1)
                                .maxMarkerLength()
                                .compareTo(tables.get(table).maxMarkerLength())
                        == 0) {
            last++;
        }
        return last;
    }

    /** The first minute from one on at which a table is up for so many. */
    int upFrom(int table, int minute, int minutes) {
        int start = minute;
        int[] times = down[table];
        for (int k = 0; k < times.length; k += 2) {
            start = start < times[k + 1] && start + minutes > times[k] && times[k] < times[k + 1]
                    ? times[k + 1]
                    : start;
        }
        return start;
    }

    /**
     * The length of the longest table that is not down from the next shift until well past it, and past a working
     * minute.
     */
    public BigDecimal longestBy(int minute) {
        int soon = calendar.endOfNextShift(room.shifts());
        return IntStream.range(0, tables.size())
                .filter(t -> upFrom(t, soon - 1, 1) <= Math.max(minute, 2 * soon))
                .mapToObj(t -> tables.get(t).maxMarkerLength())
                .reduce((shorter, longer) -> longer)
                .orElse(longest());
    }
}
