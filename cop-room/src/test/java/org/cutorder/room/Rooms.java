package org.cutorder.room;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.Fabric;
import org.cutorder.api.Order;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.api.SolveOptions;
import org.cutorder.core.search.portfolio.Portfolios;
import org.cutorder.style.Delivery;
import org.cutorder.style.Job;
import org.cutorder.style.JobLay;
import org.cutorder.style.LayStatus;
import org.cutorder.style.Style;
import org.cutorder.style.StyleFabric;
import org.cutorder.style.StylePlan;

/** Rooms for tests, and a check of their plans that shares nothing with the planner. */
final class Rooms {
    static final LocalDateTime MONDAY = LocalDateTime.parse("2027-01-04T06:00");
    static final List<String> COLORS = List.of("Navy", "Olive");

    private Rooms() {}

    static Room.Builder floor() {
        return Room.builder(MONDAY)
                .shift(new Shift(
                        EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY), LocalTime.of(6, 0), LocalTime.of(14, 0)))
                .table(Table.of("Long", 8))
                .table(Table.of("Short", 4.5))
                .minutes(Minutes.of(20, 3, 0.2, 0.1, 4))
                .perLateDay(2);
    }

    static List<Roll> rolls(int each) {
        return IntStream.range(0, 2 * each)
                .mapToObj(r -> Roll.of("R" + r, COLORS.get(r % 2), 50 + r * 7 % 31))
                .toList();
    }

    static Constraints.Builder rules(String material, double error) {
        return Constraints.builder()
                .maxPlies(30)
                .overcut(Allowance.ofPieces(3))
                .costs(Costs.builder()
                        .perLay(15)
                        .perMarker(10)
                        .perLength(3)
                        .perRollChange(0.5)
                        .build())
                .fabric(Fabric.builder()
                        .material(material)
                        .sizeLengths(1.1, 1.2, 1.3)
                        .markerAllowance(0.1)
                        .endLoss(0.04)
                        .rollLoss(0.2)
                        .rollLengthError(error)
                        .markerLengthError(error)
                        .build());
    }

    /** A job of about 300 garments, a third of which are due after so many hours, and the rest two days later. */
    static Style job(String name, int hours, List<StyleFabric> fabrics) {
        int more = Math.floorMod(name.hashCode(), 5);
        IntFunction<Order> thirds = count -> Order.of(COLORS, List.of("S", "M", "L"), new int[][] {
            {12 * count, (25 + more) * count, 17 * count}, {10 * count, 21 * count, (13 + more) * count}
        });
        Style style = fabrics.size() == 1
                ? Style.of(thirds.apply(3), fabrics.get(0).constraints())
                : Style.of(thirds.apply(3), fabrics);
        return style.withName(name)
                .withDeliveries(List.of(
                        new Delivery("first", thirds.apply(1)).withDue(MONDAY.plusHours(hours)),
                        new Delivery("rest", thirds.apply(2)).withDue(MONDAY.plusHours(hours + 48))));
    }

    static Style job(String name, int hours) {
        return job(
                name, hours, List.of(StyleFabric.of("shell", rules("twill", 0).build())));
    }

    static RoomPlan solve(Room room) {
        return RoomPlanner.solve(
                room,
                SolveOptions.builder().algorithm(new Portfolios(5e6, false)).build());
    }

    /** No table or roll serves two lays at once, each marker fits, no roll is overdrawn, and ends are used in turn. */
    static void check(RoomPlan plan) {
        Room room = plan.room();
        Map<String, List<Slot>> busy = new HashMap<>();
        Map<String, BigDecimal> taken = new HashMap<>();
        for (RoomPlan.Entry entry : plan.lays()) {
            Style style = room.job(entry.id().job()).style();
            Fabric fabric = style.fabrics().stream()
                    .filter(own -> own.name().equals(entry.id().fabric()))
                    .findFirst()
                    .orElseThrow()
                    .constraints()
                    .fabric();
            BigDecimal ply = entry.lay().marker().length().add(fabric.endLoss());
            boolean open = entry.lay().status() == LayStatus.FIRM || entry.lay().status() == LayStatus.PROVISIONAL;
            List<String> things = new ArrayList<>(List.of(entry.slot().table()));
            for (RollUse use : entry.lay().lay().rolls()) {
                things.add(fabric.material().orElseThrow() + use.id());
                taken.merge(
                        fabric.material().orElseThrow() + use.id(),
                        ply.multiply(BigDecimal.valueOf(use.plies())),
                        BigDecimal::add);
            }
            assertThat(entry.lay().lay().rolls().stream()
                            .mapToInt(RollUse::plies)
                            .sum())
                    .isEqualTo(entry.lay().lay().totalPlies());
            if (open) {
                Table table = room.tables().stream()
                        .filter(own -> own.name().equals(entry.slot().table()))
                        .findFirst()
                        .orElseThrow();
                assertThat(entry.lay().marker().length()).isLessThanOrEqualTo(table.maxMarkerLength());
                assertThat(table.down())
                        .noneMatch(down -> down.from().isBefore(entry.slot().end())
                                && down.to().isAfter(entry.slot().start()));
                assertThat(entry.slot().start()).isAfterOrEqualTo(room.start());
                assertThat(worked(room, entry.slot()))
                        .isEqualTo(room.minutes().forLay(entry.lay().lay(), ply));
            }
            things.stream()
                    .distinct()
                    .filter(any -> entry.lay().status() != LayStatus.SPREAD)
                    .forEach(thing -> busy.computeIfAbsent(thing, any -> new ArrayList<>())
                            .add(entry.slot()));
        }
        busy.forEach((thing, slots) -> IntStream.range(1, slots.size())
                .forEach(i -> assertThat(slots.get(i).start())
                        .as(thing)
                        .isAfterOrEqualTo(slots.get(i - 1).end())));
        room.materials()
                .forEach((material, rolls) ->
                        rolls.forEach(roll -> assertThat(taken.getOrDefault(material + roll.id(), BigDecimal.ZERO)
                                        .doubleValue())
                                .as(roll.id())
                                .isLessThanOrEqualTo(roll.length().doubleValue() - 0.2 + 1e-9)));
        for (RoomJob job : room.jobs()) {
            job.planned()
                    .map(Job::plan)
                    .ifPresent(
                            own -> IntStream.range(0, own.fabrics().size()).forEach(f -> checkEnds(room, job, own, f)));
        }
    }

    private static void checkEnds(Room room, RoomJob job, StylePlan plan, int fabric) {
        Map<String, LocalDateTime> ends = new HashMap<>();
        for (JobLay lay : plan.lays(fabric)) {
            Slot slot = room.schedule()
                    .get(new LayId(job.name(), job.style().fabrics().get(fabric).name(), lay.number()));
            lay.lay().rollsToEnd().stream()
                    .filter(any -> lay.status() != LayStatus.SPREAD)
                    .forEach(id -> assertThat(slot.start())
                            .isAfterOrEqualTo(Objects.requireNonNullElse(ends.put(id, slot.end()), LocalDateTime.MIN)));
        }
    }

    private static int worked(Room room, Slot slot) {
        return (int) Stream.iterate(slot.start(), slot.end()::isAfter, time -> time.plusMinutes(1))
                .filter(time -> room.shifts().stream().anyMatch(shift -> {
                    boolean late = time.toLocalTime().isBefore(shift.from());
                    LocalDate day = time.toLocalDate().minusDays(late ? 1 : 0);
                    boolean inside = shift.to().isAfter(shift.from())
                            ? !late && time.toLocalTime().isBefore(shift.to())
                            : !late || time.toLocalTime().isBefore(shift.to());
                    return inside
                            && shift.days().contains(day.getDayOfWeek())
                            && !room.holidays().contains(day);
                }))
                .count();
    }
}
