package org.cutorder.room.schedule;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutorder.style.Delivery;

/** When a job's deliveries are due, and what their lateness costs. Immutable. */
public final class Dues {
    /** Where lateness has no price, dates still break ties. */
    private static final double NOMINAL_PRICE = 1e-3;

    /** Stands for no date. */
    static final int NEVER = Integer.MAX_VALUE / 2;

    public final int count;

    /** By delivery: its date in clock minutes and in working minutes, its garments, and the price of a clock minute. */
    final int[] offset;

    final int[] minute;
    final int[] garments;
    final double[] price;

    /** By delivery, the earliest working minute at which it or a later one is due. One more stands for surplus. */
    final int[] deadline;

    public Dues(Floor floor, List<Delivery> deliveries) {
        count = deliveries.size();
        double perDay = Math.max(
                NOMINAL_PRICE,
                floor.room.perLateDay().map(BigDecimal::doubleValue).orElse(0.0));
        offset = deliveries.stream()
                .mapToInt(own -> own.due().map(floor.calendar::offset).orElse(NEVER))
                .toArray();
        minute = deliveries.stream()
                .mapToInt(own -> own.due().map(floor.calendar::minute).orElse(NEVER))
                .toArray();
        garments = deliveries.stream().mapToInt(own -> own.order().total()).toArray();
        price = IntStream.range(0, count)
                .mapToDouble(d -> minute[d] == NEVER
                        ? 0
                        : perDay * garments[d] / Duration.ofDays(1).toMinutes())
                .toArray();
        deadline = new int[count + 1];
        deadline[count] = count == 0 ? NEVER : minute[count - 1];
        for (int d = count - 1; d >= 0; d--) {
            deadline[d] = Math.min(minute[d], deadline[d + 1]);
        }
    }

    /** The indices of the deliveries that are needed sooner than the next. */
    public List<Integer> early() {
        return IntStream.range(0, count - 1)
                .filter(d -> deadline[d] < deadline[d + 1])
                .boxed()
                .toList();
    }

    /** The working minute of the next date that has not passed. */
    public int next() {
        return Arrays.stream(minute).filter(own -> own > 0).min().orElse(count == 0 ? NEVER : 0);
    }

    /** The working minute at which the first is needed. */
    public int first() {
        return deadline[0];
    }
}
