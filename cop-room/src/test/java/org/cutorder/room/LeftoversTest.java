package org.cutorder.room;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Fabric;
import org.cutorder.api.Notice;
import org.cutorder.api.Roll;
import org.cutorder.style.Account;
import org.cutorder.style.Actuals;
import org.cutorder.style.Job;
import org.cutorder.style.StyleFabric;
import org.cutorder.style.accounts.Accounting;
import org.cutorder.style.replan.Replanning;
import org.junit.jupiter.api.Test;

/** Long rolls, most of which one job leaves on the shelf. */
class LeftoversTest {
    private final List<Roll> rolls = IntStream.range(0, 2)
            .mapToObj(r -> Roll.of("R" + r, Rooms.COLORS.get(r), 900))
            .toList();

    @Test
    void aJobsAccountDoesNotCountWhatItLeavesOnTheShelfAsWaste() {

        Constraints rules = Rooms.rules("twill", 0).build();
        StyleFabric keepsNone = StyleFabric.of(
                "shell",
                rules.toBuilder()
                        .fabric(rules.fabric().toBuilder().maxRemnants(0).build())
                        .build());
        Job job = Rooms.solve(Rooms.floor()
                        .stock("twill", rolls)
                        .job(Rooms.job("A", 40, List.of(keepsNone)))
                        .build())
                .room()
                .job("A")
                .planned()
                .orElseThrow();
        Actuals.Builder all = Actuals.builder();
        job.plan().lays(0).forEach(lay -> all.spreadAsPlanned(lay.number()));

        Account account =
                Accounting.of(Replanning.with(job.record(all.build()).plan(), List.of(Map.of()), any -> {}), 0);

        assertThat(account.colors()).hasSize(2).allSatisfy(color -> {
            assertThat(color.waste()).isEqualByComparingTo("0.2");
            assertThat(color.backToStock()).isGreaterThan(BigDecimal.valueOf(500));
            assertThat(color.plannedPerGarment().doubleValue())
                    .isCloseTo(color.perGarment().doubleValue(), within(0.01));
        });
    }

    @Test
    void whatAPlanLeavesOfItsRollsCountsForAJobThatIsAdded() {

        Room planned = Rooms.solve(Rooms.floor()
                        .stock("twill", rolls)
                        .job(Rooms.job("A", 40))
                        .build())
                .room();

        assertThat(RoomPlan.of(planned.toBuilder().job(Rooms.job("B", 60)).build())
                        .warnings())
                .isEmpty();
        assertThat(RoomPlan.of(planned.toBuilder()
                                .job(Rooms.job(
                                        "B",
                                        60,
                                        List.of(StyleFabric.of(
                                                "shell",
                                                Rooms.rules("twill", 0)
                                                        .fabric(Fabric.builder()
                                                                .material("twill")
                                                                .sizeLengths(7, 7, 7)
                                                                .build())
                                                        .build()))))
                                .build())
                        .warnings())
                .extracting(Notice::code)
                .contains("material-short");
    }
}
