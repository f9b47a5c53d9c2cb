package org.cutorder.extending;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.cutorder.api.Constraints;
import org.cutorder.api.CostItem;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Roll;
import org.cutorder.api.SolveOptions;
import org.cutorder.core.Planner;
import org.cutorder.io.OrderReader;
import org.cutorder.io.RoomFiles;
import org.cutorder.room.Room;
import org.cutorder.room.RoomPlanner;
import org.cutorder.style.Actuals;
import org.cutorder.style.Bundle;
import org.cutorder.style.Job;
import org.cutorder.style.StyleResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecipesTest {
    private static final Order ORDER = Order.builder()
            .sizes("S", "M")
            .color("Navy", 40, 80)
            .color("Red", 20, 40)
            .build();
    private static final Constraints TABLE =
            Constraints.builder().maxPlies(100).maxGarments(3).build();

    @TempDir
    Path folder;

    @Test
    void theCustomAlgorithmAndDecouplerFindTheOneLayPlan() {
        PlanningResult result = Planner.solve(ORDER, TABLE, Recipes.plugins());
        assertThat(result.mostAccurate().lays()).containsExactly(Lay.of(new int[] {1, 2}, new int[] {40, 20}));
        assertThat(result.decoupler()).endsWith("GreedyDecoupler");
    }

    @Test
    void theCustomCostModelChargesForTheSecondColor() {
        CutPlan plan = Planner.solve(
                        ORDER,
                        TABLE.toBuilder().costs(Recipes.withColorChanges()).build())
                .mostAccurate();
        assertThat(plan.costBreakdown().get(CostItem.MODEL)).isEqualByComparingTo("40");
    }

    @Test
    void theCustomEstimatorShortensAMarkerOfThreeSizes() {
        Order order = Order.builder()
                .sizes("S", "M", "L", "XL")
                .color("Navy", 10, 10, 10, 0)
                .build();

        assertThat(Planner.solve(
                                order,
                                Recipes.withOwnLengths(Recipes.rules().toBuilder()
                                        .maxPerSize(1)
                                        .build()))
                        .mostAccurate()
                        .marker(0)
                        .length())
                .isEqualByComparingTo("3.492");
    }

    @Test
    void aRoomGoesOnAfterAReport() throws IOException {
        Room monday = RoomPlanner.solve(
                        RoomFiles.read(Path.of("../room.json")),
                        SolveOptions.builder().timeLimit(Duration.ofSeconds(1)).build())
                .room();
        Actuals report = Actuals.builder().job("Chino").spreadAsPlanned(1).build();

        assertThat(Recipes.nextMorning(monday, report, monday.start().plusHours(3))
                        .planned("Chino")
                        .plan()
                        .revision())
                .isEqualTo(2);
    }

    @Test
    void aSpreadsheetBecomesAReport() throws IOException {
        Recipes.spreadsheetToReport(Path.of("../order.csv"), Recipes.rules(), folder.resolve("plan.html"));
        assertThat(folder.resolve("plan.html")).content().contains("Olive", "It obeys every rule.");
    }

    @Test
    void aJobIsStoredAsRows() throws IOException {
        PlanningResult result =
                Recipes.inBackground(ORDER, TABLE, Runnable::run).join();
        Job job = Job.of(StyleResult.of(result).chosen())
                .record(Actuals.builder().spread(1, 38, 20).build());
        assertThat(Recipes.storedAndLoaded(job)).isEqualTo(job);
    }

    @Test
    void anOwnAlgorithmEntersTheStudy() throws IOException {
        assertThat(Recipes.compare(folder)).contains("| mine |");
    }

    @Test
    void twoShadesThatMayNotMeetTakeTwoLays() {
        CutPlan plan = Planner.solve(ORDER, Recipes.withRolls(TABLE)).mostAccurate();
        assertThat(plan.openedRolls()).hasSize(2);
        assertThat(plan.lays()).hasSize(2);
    }

    @Test
    void theUsersChoiceOfReadingIsUsedAndSaved() throws IOException {
        Path saved = folder.resolve("buyer.json");

        assertThat(Recipes.readOrAsk(Path.of("../revised-order.csv"), readings -> readings.get(1), saved)
                        .order()
                        .quantity(0, 0))
                .isEqualTo(130);
        assertThat(saved).content().contains("Revised qty");
    }

    @Test
    void aMillsListBecomesRollsInTheOrdersColors() throws IOException {
        Order order = OrderReader.create().read(Path.of("../buyer-order.csv")).order();

        assertThat(Recipes.withMillsRolls(order, Fabric.builder().build(), Path.of("../mill-rolls.csv"))
                        .rolls())
                .extracting(Roll::color)
                .containsOnly("Navy", "Olive");
    }

    @Test
    void onlyNavyAndOliveGetALining() {
        Order order = Order.builder()
                .sizes("M")
                .color("Navy", 20)
                .color("Olive", 10)
                .color("White", 5)
                .build();
        Constraints single = TABLE.toBuilder().maxGarments(1).build();
        assertThat(Recipes.linedJacket(order, single, single))
                .filteredOn(bundle -> bundle.color().equals("Black"))
                .extracting(Bundle::pieces)
                .containsExactly(15, 15);
    }
}
