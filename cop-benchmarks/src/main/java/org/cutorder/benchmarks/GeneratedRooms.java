package org.cutorder.benchmarks;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.Fabric;
import org.cutorder.api.Order;
import org.cutorder.api.Roll;
import org.cutorder.room.Minutes;
import org.cutorder.room.Room;
import org.cutorder.room.Shift;
import org.cutorder.room.Table;
import org.cutorder.style.Delivery;
import org.cutorder.style.Style;

/** Rooms of any size that are about as busy: three jobs a table, five a material, and dates over a week. */
final class GeneratedRooms {
    static final LocalDateTime START = LocalDateTime.parse("2027-01-04T06:00");

    private static final List<String> COLORS = List.of("Navy", "Black", "Stone", "Olive", "Wine");
    private static final List<String> SIZES = List.of("XS", "S", "M", "L", "XL", "XXL");
    private static final double[] CURVE = {0.07, 0.18, 0.28, 0.25, 0.15, 0.07};

    /** The shelf holds so many times the garments' own length, and two rolls more. */
    private static final double STOCK = 1.3;

    private GeneratedRooms() {}

    /**
     * A room that works around the clock, so that its working minutes are those of the clock, with dates within so many
     * hours.
     */
    static Room of(int jobs, int hours, long seed) {
        return of("", jobs, hours, 1, seed);
    }

    /** The jobs of one day of a room's past, with names of their own and about 20 lays each. */
    static Room past(int jobs, int day) {
        return of("Day " + day + " ", jobs, 80, 2, day);
    }

    private static Room of(String prefix, int jobs, int hours, int scale, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        Room.Builder room = Room.builder(START)
                .shift(new Shift(EnumSet.allOf(DayOfWeek.class), LocalTime.of(6, 0), LocalTime.of(6, 0)))
                .minutes(Minutes.of(20, 3, 0.17, 0.1, 4))
                .perLateDay(0.5);
        IntStream.range(0, Math.max(2, jobs / 3))
                .forEach(t -> room.table(Table.of("T" + (t + 1), t % 2 == 0 ? 9.5 : 7)));
        Map<List<String>, Double> needs = new LinkedHashMap<>();
        IntStream.range(0, jobs)
                .forEach(j -> room.job(
                        job(prefix + "J" + (j + 1), prefix + "cloth " + (j / 5 + 1), hours, scale, needs, random)));
        needs.forEach((pile, need) -> room.stock(
                pile.get(0),
                IntStream.range(0, 2 + (int) (STOCK * need / 75))
                        .mapToObj(r -> Roll.of(pile.get(1) + r, pile.get(1), random.nextInt(400, 1100) / 10.0))
                        .toList()));
        return room.build();
    }

    private static Style job(
            String name,
            String material,
            int hours,
            int scale,
            Map<List<String>, Double> needs,
            RandomGenerator random) {
        int first = random.nextInt(3);
        List<String> colors = COLORS.subList(first, first + 1 + random.nextInt(3));
        double length = random.nextInt(80, 130) / 100.0;
        int[][] whole = new int[colors.size()][SIZES.size()];
        List<Delivery> deliveries = new ArrayList<>();
        for (int hour :
                random.ints(1 + random.nextInt(3), hours / 6, hours).sorted().toArray()) {
            int[][] part = new int[colors.size()][SIZES.size()];
            for (int c = 0; c < part.length; c++) {
                for (int s = 0; s < SIZES.size(); s++) {
                    part[c][s] = (int) (scale * CURVE[s] * random.nextInt(1200, 2200) / part.length);
                    whole[c][s] += part[c][s];
                    needs.merge(List.of(material, colors.get(c)), part[c][s] * (length + 0.05 * s), Double::sum);
                }
            }
            deliveries.add(new Delivery("PO-" + (deliveries.size() + 1), Order.of(colors, SIZES, part))
                    .withDue(START.plusHours(hour)));
        }
        Fabric fabric = Fabric.builder()
                .material(material)
                .sizeLengths(IntStream.range(0, SIZES.size())
                        .mapToDouble(s -> Math.round(100 * length + 5 * s) / 100.0)
                        .toArray())
                .markerAllowance(0.13)
                .endLoss(0.04)
                .rollLoss(0.2)
                .rollLengthError(0)
                .markerLengthError(0)
                .build();
        Constraints rules = Constraints.builder()
                .maxPlies(60)
                .overcut(Allowance.of(1, 2))
                .fabric(fabric)
                .costs(Costs.builder()
                        .perLay(15)
                        .perMarker(10)
                        .perLength(3.5)
                        .perRollChange(0.5)
                        .build())
                .build();
        return Style.of(Order.of(colors, SIZES, whole), rules)
                .withDeliveries(deliveries)
                .withName(name);
    }
}
