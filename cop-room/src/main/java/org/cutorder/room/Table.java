package org.cutorder.room;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cutorder.api.internal.Faults;
import org.cutorder.api.internal.Values;
import org.cutorder.style.fabrics.Names;

/**
 * A table on which one lay at a time is spread and cut.
 *
 * @param maxMarkerLength the longest marker that fits, in the unit of the jobs' lengths
 * @param down when it cannot be used. No lay is on it then
 */
public record Table(String name, BigDecimal maxMarkerLength, List<Down> down) {
    /** A time in which a table cannot be used. */
    public record Down(LocalDateTime from, LocalDateTime to) {
        /** Checks that it ends after it begins. */
        public Down {
            Faults.require(
                    to.isAfter(from),
                    "/to",
                    "time-reversed",
                    "the table is down from {from} to {to}; give an end after the beginning",
                    from,
                    to);
        }
    }

    /** Checks the name and the length. */
    public Table {
        Names.checked(name, "table");
        Faults.require(
                maxMarkerLength.signum() > 0,
                "/maxMarkerLength",
                "value-zero",
                "maxMarkerLength is {value}; it must be above 0",
                maxMarkerLength);
        maxMarkerLength = Values.plain(maxMarkerLength);
        down = down.stream().sorted(Comparator.comparing(Down::from)).toList();
    }

    /** A table that is never down. */
    public static Table of(String name, double maxMarkerLength) {
        return new Table(name, Faults.finite(maxMarkerLength, "maxMarkerLength"), List.of());
    }

    /** This table with a further time in which it is down. */
    public Table withDown(LocalDateTime from, LocalDateTime to) {
        return new Table(
                name,
                maxMarkerLength,
                Stream.concat(down.stream(), Stream.of(new Down(from, to))).toList());
    }
}
