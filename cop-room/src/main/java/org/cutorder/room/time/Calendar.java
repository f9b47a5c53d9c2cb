package org.cutorder.room.time;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cutorder.room.Shift;

/**
 * Converts between the clock and the working minutes since a room's start. Between two shifts, work ends with the first
 * and starts with the second. Immutable.
 */
public final class Calendar {
    /** No lay takes more minutes, so that sums of them do not overflow. */
    public static final int MOST_MINUTES = 100_000;

    private static final int DAYS = 3_660;

    /** One shift on one day, or what is left of it at the start. */
    public record Span(LocalDateTime from, LocalDateTime to) {}

    private final LocalDateTime start;

    /**
     * By span: the clock minutes from the start to its beginning, and the working minutes before it. One more follows.
     */
    private final int[] begins;

    private final int[] worked;

    /** By working minute, the clock minute at which it ends, as far as a search mostly asks. */
    private final int[] ends = new int[1 << 15];

    public Calendar(LocalDateTime start, List<Shift> shifts, Set<LocalDate> holidays) {
        this.start = start;
        List<Shift> inTurn =
                shifts.stream().sorted(Comparator.comparing(Shift::from)).toList();
        List<int[]> spans = new ArrayList<>();
        int covered = 0;
        for (int d = -1; d < DAYS; d++) {
            LocalDate day = start.toLocalDate().plusDays(d);
            for (Shift shift : inTurn) {
                int from = Math.max(covered, offset(day.atTime(shift.from())));
                int to = offset(
                        day.plusDays(shift.to().isAfter(shift.from()) ? 0 : 1).atTime(shift.to()));
                if (to > from && shift.days().contains(day.getDayOfWeek()) && !holidays.contains(day)) {
                    spans.add(new int[] {from, to});
                    covered = to;
                }
            }
        }
        begins = spans.stream().mapToInt(span -> span[0]).toArray();
        worked = new int[begins.length + 1];
        for (int i = 0; i < begins.length; i++) {
            worked[i + 1] = worked[i] + spans.get(i)[1] - begins[i];
        }
        Arrays.setAll(ends, minute -> minute == 0 ? 0 : startOffset(minute - 1) + 1);
    }

    /** The clock minutes from the start to a time. */
    public int offset(LocalDateTime time) {
        return (int) Math.max(
                Integer.MIN_VALUE / 2, Math.min(Integer.MAX_VALUE / 2, ChronoUnit.MINUTES.between(start, time)));
    }

    /** The working minutes before a time. */
    public int minute(LocalDateTime time) {
        int span = floor(begins, offset(time));
        return span < 0 ? 0 : (int) Math.min(worked[span + 1], (long) worked[span] + offset(time) - begins[span]);
    }

    private static int floor(int[] rising, int value) {
        int found = Arrays.binarySearch(rising, value);
        return found >= 0 ? found : -found - 2;
    }

    /** The clock minutes from the start until work starts at a working minute. After ten years it never pauses. */
    private int startOffset(int minute) {
        int span = Math.min(begins.length - 1, floor(worked, minute));
        return begins[span] + minute - worked[span];
    }

    /** The same until work ends there. */
    public int endOffset(int minute) {
        return minute < ends.length ? ends[minute] : startOffset(minute - 1) + 1;
    }

    public LocalDateTime startOf(int minute) {
        return start.plusMinutes(startOffset(minute));
    }

    public LocalDateTime endOf(int minute) {
        return start.plusMinutes(endOffset(minute));
    }

    /** The clock minutes that a working minute takes on average. */
    public double stretch() {
        return (double) endOffset(worked[begins.length]) / worked[begins.length];
    }

    /** The working minute at which the next whole shift ends. */
    public int endOfNextShift(List<Shift> shifts) {
        boolean begun = begins[0] == 0
                && shifts.stream().noneMatch(shift -> shift.from().equals(start.toLocalTime()));
        return worked[begun ? 2 : 1];
    }

    /** The shifts that begin before a time. */
    public List<Span> spansBefore(LocalDateTime time) {
        return IntStream.rangeClosed(0, floor(begins, offset(time) - 1))
                .mapToObj(i -> new Span(startOf(worked[i]), endOf(worked[i + 1])))
                .toList();
    }
}
