package org.cutorder.room;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Cancellation;
import org.cutorder.api.Constraints;
import org.cutorder.api.Lay;
import org.cutorder.api.Notice;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.StopReason;
import org.cutorder.core.rules.Rules;
import org.cutorder.core.search.portfolio.Portfolios;
import org.cutorder.style.Actuals;
import org.cutorder.style.LayStatus;
import org.cutorder.style.RollReport;
import org.cutorder.style.Style;
import org.cutorder.style.StyleFabric;
import org.cutorder.style.StylePlan;
import org.cutorder.style.log.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A room's first plan, and how it goes on. */
class RoomPlannerTest {
    private static final Room ROOM = Rooms.floor()
            .stock("twill", Rooms.rolls(14))
            .job(Rooms.job("A", 4))
            .job(Rooms.job(
                    "B",
                    8,
                    List.of(StyleFabric.of(
                            "shell",
                            Rooms.rules("twill", 0).maxMarkerLength(4.5).build()))))
            .build();
    private static final RoomPlan FIRST = Rooms.solve(ROOM);

    private static Actuals.Builder of(LayId lay) {
        return Actuals.builder().job(lay.job()).fabric(lay.fabric());
    }

    @Test
    void twoJobsShareOneShelfAndMeetTheirDates() {
        Rooms.check(FIRST);
        assertThat(FIRST.deliveries()).hasSize(4).allMatch(Readiness::isOnTime);
        assertThat(FIRST.warnings()).isEmpty();
        assertThat(FIRST.shelf())
                .anyMatch(roll -> roll.bookings().stream()
                                .map(booking -> booking.lay().job())
                                .distinct()
                                .count()
                        == 2);
    }

    @Test
    void oneSeedGivesOnePlanOnAnyThreads() {
        SolveOptions alone = SolveOptions.builder()
                .algorithm(new Portfolios(5e6, false))
                .threads(1)
                .build();

        assertThat(RoomPlanner.solve(ROOM, alone).room()).isEqualTo(FIRST.room());
    }

    @Test
    void noNewsChangesNothing() {
        assertThat(Rooms.solve(FIRST.room()).room()).isEqualTo(FIRST.room());
    }

    @Test
    void aCancelledSolveStillHasAPlan() {
        Cancellation cancellation = new Cancellation();
        RoomPlan plan = RoomPlanner.solve(
                ROOM,
                SolveOptions.builder()
                        .timeLimit(Duration.ofHours(1))
                        .cancellation(cancellation)
                        .listener(progress -> cancellation.cancel())
                        .build());

        Rooms.check(plan);
        assertThat(plan.stopReason()).isEqualTo(StopReason.CANCELLED);
        assertThat(plan.deliveries()).allMatch(delivery -> delivery.ready().isPresent());
    }

    @Test
    void aShortMaterialHoldsUpTheLatestDeliveriesAndMoreRollsMendThat() {
        List<Roll> few = Rooms.rolls(14).stream()
                .filter(roll -> roll.color().equals("Olive")
                        || Integer.parseInt(roll.id().substring(1)) < 10)
                .toList();
        RoomPlan plan = Rooms.solve(Rooms.floor()
                .stock("twill", few)
                .job(Rooms.job("A", 4))
                .job(Rooms.job("B", 8))
                .build());

        Rooms.check(plan);
        assertThat(plan.deliveries())
                .filteredOn(delivery -> delivery.ready().isEmpty())
                .extracting(own -> own.job() + " " + own.name() + " " + own.shortOf())
                .containsExactly("B rest [twill Navy]");
        assertThat(plan.warnings()).extracting(Notice::code).containsExactly("delivery-held-up", "material-short");
        double advised = Double.parseDouble(plan.warnings().get(1).message().replaceAll("\\D", ""));
        Room bought = plan.room().toBuilder()
                .stock("twill", List.of(Roll.of("New", "Navy", advised)))
                .build();
        assertThat(Rooms.solve(bought).deliveries())
                .allMatch(delivery -> delivery.ready().isPresent());

        RoomPlan stocked = Rooms.solve(
                plan.room().toBuilder().stock("twill", Rooms.rolls(14)).build());
        Rooms.check(stocked);
        assertThat(stocked.deliveries()).allMatch(delivery -> delivery.ready().isPresent());
    }

    @Test
    void aJobThatCannotBePlannedIsNamedAndTheRestGoOn() {
        Style impossible = Rooms.job(
                "C",
                8,
                List.of(StyleFabric.of(
                        "shell", Rooms.rules("twill", 0).maxLays(1).build())));
        RoomPlan plan = Rooms.solve(FIRST.room().toBuilder().job(impossible).build());

        assertThat(plan.warnings()).singleElement().asString().contains("Job C", "maxLays");
        assertThat(plan.lays()).isEqualTo(FIRST.lays());
    }

    @Test
    void aRollThatAnotherJobUsedUpIsTakenFromThePlan() {
        RoomPlan.Stock shared = FIRST.shelf().stream()
                .filter(roll -> roll.bookings().stream()
                                .map(booking -> booking.lay().job())
                                .distinct()
                                .count()
                        == 2)
                .findFirst()
                .orElseThrow();
        RoomPlan plan = Rooms.solve(FIRST.room()
                .record(Actuals.builder()
                        .job("A")
                        .rejected(shared.roll().id(), true)
                        .build()));

        Rooms.check(plan);
        assertThat(plan.lays())
                .noneMatch(entry -> entry.lay().lay().rolls().stream()
                        .anyMatch(use -> use.id().equals(shared.roll().id())));
        assertThat(plan.deliveries()).allMatch(delivery -> delivery.ready().isPresent());
    }

    @Test
    void theEndOfAnUnfinishedLayIsAllThatOthersMayCountOn() {
        RoomPlan.Entry first = FIRST.lays().get(0);
        RollUse use = first.lay().lay().rolls().stream()
                .filter(own -> stock(FIRST, own.id()).bookings().size() > 1)
                .findFirst()
                .orElseThrow();
        Entry.Spread soFar = new Entry.Spread(
                first.id().lay(),
                Optional.empty(),
                Optional.of(List.of(RollReport.of(use.id(), use.plies()).withLeft(0))));
        RoomPlan plan = Rooms.solve(FIRST.room()
                .record(of(first.id())
                        .confirmed(true)
                        .add("issued", new Entry.Issued(first.id().lay(), false, Optional.of(soFar)))
                        .build()));

        assertThat(stock(plan, use.id()).bookings()).extracting(Booking::lay).containsExactly(first.id());
        assertThat(plan.deliveries()).allMatch(delivery -> delivery.ready().isPresent());
    }

    private static RoomPlan.Stock stock(RoomPlan plan, String roll) {
        return plan.shelf().stream()
                .filter(own -> own.roll().id().equals(roll))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void twoJobsReportTheEndsOfARollThatTheyShareInEitherOrder() {
        RoomPlan.Stock shared = FIRST.shelf().stream()
                .filter(roll -> roll.bookings().size() == 2
                        && !roll.bookings()
                                .get(0)
                                .lay()
                                .job()
                                .equals(roll.bookings().get(1).lay().job()))
                .findFirst()
                .orElseThrow();
        List<Actuals> reports = new ArrayList<>();
        BigDecimal left = shared.left();
        for (Booking booking : shared.bookings().stream()
                .sorted(Comparator.comparing(
                        own -> FIRST.room().schedule().get(own.lay()).start()))
                .toList()) {
            left = left.subtract(booking.length());
            reports.add(of(booking.lay())
                    .spread(
                            booking.lay().lay(),
                            List.of(RollReport.of(booking.roll(), booking.plies())
                                    .withLeft(left.doubleValue())))
                    .build());
        }

        for (Room told : List.of(
                FIRST.room().record(reports.get(0)).record(reports.get(1)),
                FIRST.room().record(reports.get(1)).record(reports.get(0)))) {
            assertThat(stock(RoomPlan.of(told), shared.roll().id()).left()).isEqualByComparingTo(left);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void aRollThatComesBackToAJobHasWhatIsLeftWhicheverLaysMeasureIt(int measuring) {
        Room room = FIRST.room().toBuilder()
                .stock("twill", List.of(Roll.of("Spare", "Navy", 60)))
                .build();
        List<RoomPlan.Entry> turns = new ArrayList<>();
        FIRST.lays().stream().filter(entry -> entry.lay().lay().plies(0) > 0).forEach(entry -> {
            if (turns.size() < 3
                    && entry.id().job().equals(turns.size() == 1 ? "B" : "A")
                    && (turns.isEmpty()
                            || entry.slot()
                                    .start()
                                    .isAfter(turns.get(turns.size() - 1).slot().start()))) {
                turns.add(entry);
            }
        });
        assertThat(turns).hasSize(3);
        double left = 59.8;
        for (int k = 0; k < 3; k++) {
            RoomPlan.Entry entry = turns.get(k);
            int plies = k == 1 ? 4 : 2;
            left = Math.round(1000
                            * (left - plies * (entry.lay().marker().length().doubleValue() + 0.04)))
                    / 1000.0;
            RollReport roll = RollReport.of("Spare", plies);
            room = room.record(of(entry.id())
                    .spread(entry.id().lay(), List.of((measuring >> k & 1) == 1 ? roll.withLeft(left) : roll))
                    .build());
        }
        assertThat(stock(RoomPlan.of(room), "Spare").left()).isEqualByComparingTo(BigDecimal.valueOf(left));
    }

    @Test
    void aReportThatWasEnteredBeforeChangesNothing() {
        LayId first = FIRST.lays().get(0).id();
        Room told = FIRST.room().record(of(first).spreadAsPlanned(first.lay()).build());

        assertThat(told).isNotEqualTo(FIRST.room());
        assertThat(told.record(of(first).spreadAsPlanned(first.lay()).build())).isEqualTo(told);
    }

    @Test
    void aPinnedLayKeepsItsTableAndOneThatIsTooShortIsRefused() {
        RoomPlan.Entry brief = FIRST.lays().stream()
                .filter(entry -> entry.lay().marker().length().doubleValue() <= 4.5)
                .findFirst()
                .orElseThrow();
        RoomPlan.Entry full = FIRST.lays().stream()
                .filter(entry -> entry.lay().marker().length().doubleValue() > 4.5)
                .findFirst()
                .orElseThrow();
        String other = brief.slot().table().equals("Long") ? "Short" : "Long";

        assertThat(Rooms.solve(FIRST.room().toBuilder().pin(brief.id(), other).build())
                        .room()
                        .schedule()
                        .get(brief.id())
                        .table())
                .isEqualTo(other);
        assertThatThrownBy(
                        () -> FIRST.room().toBuilder().pin(full.id(), "Short").build())
                .hasMessageContaining("pin it to a longer table");
    }

    @Test
    void aFurtherJobIsTriedWithoutChangingFirmLays() {
        WhatIf answer = RoomPlanner.whatIf(
                FIRST.room(),
                Rooms.job("Rush", 2),
                SolveOptions.builder().algorithm(new Portfolios(5e6, false)).build());

        Rooms.check(answer.with());
        assertThat(answer.ready())
                .hasSize(2)
                .allMatch(delivery -> delivery.ready().isPresent());
        assertThat(answer.madeLate())
                .isEqualTo(answer.with().deliveries().stream()
                        .filter(own -> !own.isOnTime() && !own.job().equals("Rush"))
                        .toList());
        assertThat(answer.with().room().planned("A").plan().lead().lays())
                .isEqualTo(FIRST.room().planned("A").plan().lead().lays());
    }

    @Test
    void aRoomWhosePartsDoNotGoTogetherIsRefusedWithEachPlace() {
        BadInputException refusal = catchThrowableOfType(
                BadInputException.class,
                () -> Room.builder(Rooms.MONDAY)
                        .perLateDay(1)
                        .job(Rooms.job("A", 4))
                        .build());

        assertThat(refusal.notices())
                .extracting(Notice::path)
                .containsExactly("/shifts", "/tables", "/minutes", "/jobs/0/constraints/fabric/material");
    }

    @Property(tries = 8, seed = "1", shrinking = ShrinkingMode.OFF)
    void stylesShadesAndErrorsOfLengthHoldThroughAMorning(@ForAll long seed) {
        Random random = new Random(seed);
        double error = random.nextBoolean() ? 0.01 : 0;
        Constraints.Builder shell = Rooms.rules("twill", error);
        boolean shades = random.nextBoolean();
        StyleFabric lining = StyleFabric.of(
                        "lining", Rooms.rules("voile", error).maxPlies(60).build())
                .withColor("Olive", "Navy");
        List<StyleFabric> fabrics =
                List.of(StyleFabric.of("shell", (shades ? shell.maxShadesPerLay(1) : shell).build()), lining);
        Room room = Rooms.floor()
                .shift(new Shift(EnumSet.allOf(DayOfWeek.class), LocalTime.of(22, 0), LocalTime.of(2, 0)))
                .holiday(Rooms.MONDAY.toLocalDate().plusDays(1))
                .table(Table.of("Long", 8).withDown(Rooms.MONDAY.plusHours(3), Rooms.MONDAY.plusHours(5)))
                .stock(
                        "twill",
                        Rooms.rolls(14).stream()
                                .map(roll -> roll.withShade(random.nextBoolean() ? "A" : "B"))
                                .toList())
                .stock("voile", Rooms.rolls(12))
                .job(Rooms.job("A", 4 + random.nextInt(20), fabrics))
                .job(Rooms.job("B", 4 + random.nextInt(20), fabrics.subList(0, 1)))
                .build();
        RoomPlan plan = Rooms.solve(room);
        checkWhole(plan);

        LocalDateTime now = Rooms.MONDAY.plusMinutes(100 + random.nextInt(200));
        Room told = plan.room().from(now);
        for (RoomPlan.Entry entry : plan.lays().stream()
                .filter(own -> own.slot().start().isBefore(now))
                .toList()) {
            told = told.record((entry.slot().end().isAfter(now)
                            ? of(entry.id()).issued(entry.id().lay())
                            : of(entry.id()).spreadAsPlanned(entry.id().lay()))
                    .build());
        }
        RoomPlan next = Rooms.solve(
                told.record(Actuals.builder().job("B").spoiled("Navy", "M", 9).build()));
        checkWhole(next);
        Map<LayId, Lay> after = next.lays().stream()
                .collect(Collectors.toMap(
                        RoomPlan.Entry::id, entry -> entry.lay().lay()));
        assertThat(plan.lays())
                .filteredOn(entry -> entry.lay().status() == LayStatus.FIRM)
                .allSatisfy(entry -> assertThat(after.get(entry.id()).plies())
                        .isEqualTo(entry.lay().lay().plies()));
    }

    private static void checkWhole(RoomPlan plan) {
        Rooms.check(plan);
        assertThat(plan.deliveries()).allMatch(delivery -> delivery.ready().isPresent());
        for (RoomJob job : plan.room().jobs()) {
            StylePlan own = job.planned().orElseThrow().plan();
            assertThat(IntStream.range(0, own.fabrics().size())
                            .mapToObj(f -> Rules.evaluate(
                                            own.fabrics().get(f).problem(),
                                            own.fabrics().get(f).lays())
                                    .violations()))
                    .allMatch(List::isEmpty);
        }
    }
}
