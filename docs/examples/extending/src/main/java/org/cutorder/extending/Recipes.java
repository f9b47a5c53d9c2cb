package org.cutorder.extending;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.CostModel;
import org.cutorder.api.Costs;
import org.cutorder.api.Fabric;
import org.cutorder.api.LengthEstimator;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Roll;
import org.cutorder.api.SolveOptions;
import org.cutorder.benchmarks.PaperStudy;
import org.cutorder.core.Planner;
import org.cutorder.core.PlanningJob;
import org.cutorder.io.InputException;
import org.cutorder.io.OrderReader;
import org.cutorder.io.ProblemFile;
import org.cutorder.io.ResultFormat;
import org.cutorder.io.RollFile;
import org.cutorder.io.RollReader;
import org.cutorder.io.SheetMapping;
import org.cutorder.json.Json;
import org.cutorder.room.Room;
import org.cutorder.room.RoomPlan;
import org.cutorder.room.RoomPlanner;
import org.cutorder.style.Actuals;
import org.cutorder.style.Bundle;
import org.cutorder.style.Bundles;
import org.cutorder.style.Job;
import org.cutorder.style.Style;
import org.cutorder.style.StyleFabric;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StylePlanner;

/** The snippets of the manual. */
final class Recipes {
    private Recipes() {}

    static Constraints rules() {
        return Constraints.builder()
                .maxPlies(80)
                .maxMarkerLength(7.5)
                .overcut(Allowance.ofPercent(3))
                .undercut(Allowance.none())
                .fabric(Fabric.builder()
                        .sizeLengths(1.1, 1.2, 1.3, 1.4)
                        .endLoss(0.04)
                        .build())
                .costs(Costs.builder().perLay(50).perMarker(30).perLength(4).build())
                .build();
    }

    static Constraints withRolls(Constraints table) {
        Fabric fabric = Fabric.builder()
                .sizeLengths(1.1, 1.2)
                .markerAllowance(0.12)
                .rolls(List.of(
                        Roll.of("R1", "Navy", 54.5).withShade("A"),
                        Roll.of("R2", "Navy", 122).withShade("B")))
                .stock("Red", 100)
                .build();
        return table.toBuilder().fabric(fabric).maxShadesPerLay(1).build();
    }

    static void spreadsheetToReport(Path spreadsheet, Constraints constraints, Path report) throws IOException {
        ProblemFile file = OrderReader.create().read(spreadsheet);
        file.warnings().forEach(System.err::println);
        PlanningResult result = Planner.solve(file.order(), constraints);
        ResultFormat.HTML.write(result, report);
    }

    static Job storedAndLoaded(Job job) throws IOException {
        ByteArrayOutputStream problem = new ByteArrayOutputStream();
        Json.write(job.style(), problem);
        List<String> rows = job.events().stream().map(Json::toJson).toList();

        Style style = Json.readProblem(new ByteArrayInputStream(problem.toByteArray()), System.err::println);
        return Job.replay(job.id(), style, rows.stream().map(Json::readEvent).toList());
    }

    static Room nextMorning(Room monday, Actuals report, LocalDateTime now) {
        RoomPlan plan = RoomPlanner.solve(monday.record(report).from(now));
        plan.deliveries().stream().filter(delivery -> !delivery.isOnTime()).forEach(System.out::println);
        return plan.room();
    }

    static Constraints withOwnLengths(Constraints rules) {
        LengthEstimator interlocking =
                (ratio, rough) -> rough.length().doubleValue() * (ratio.names().size() > 2 ? 0.97 : 1);
        return rules.toBuilder().estimator(interlocking).build();
    }

    static Costs withColorChanges() {
        CostModel colorChanges = (lay, marker) ->
                40.0 * (Arrays.stream(lay.plies()).filter(n -> n > 0).count() - 1);
        return Costs.builder().perLay(50).perPly(0.5).model(colorChanges).build();
    }

    static SolveOptions plugins() {
        return SolveOptions.builder()
                .algorithm(new RandomMarkers())
                .decoupler(new GreedyDecoupler())
                .build();
    }

    static CompletableFuture<PlanningResult> inBackground(Order order, Constraints constraints, Executor executor) {
        SolveOptions options = SolveOptions.builder()
                .threads(2)
                .timeLimit(Duration.ofSeconds(1))
                .build();
        PlanningJob job = Planner.solveAsync(order, constraints, options, executor);
        return job.result();
    }

    static String compare(Path folder) throws IOException {
        SolveOptions mine =
                SolveOptions.builder().algorithm(new RandomMarkers()).build();
        return PaperStudy.quick().enter("mine", mine).run(folder);
    }

    static ProblemFile readOrAsk(Path sheet, Function<List<SheetMapping>, SheetMapping> askUser, Path saved)
            throws IOException {
        try {
            return OrderReader.create().read(sheet);
        } catch (InputException refusal) {
            SheetMapping chosen = askUser.apply(refusal.mappings());
            Files.writeString(saved, chosen.toJson());
            return OrderReader.create().mapping(chosen).read(sheet);
        }
    }

    static Fabric withMillsRolls(Order order, Fabric fabric, Path packingList) throws IOException {
        RollFile list = RollReader.create()
                .order(order)
                .color("OLV-0527", "Olive")
                .lengthUnit("m")
                .read(packingList);
        list.warnings().forEach(System.err::println);
        return fabric.toBuilder().rolls(list.rolls()).build();
    }

    static List<Bundle> linedJacket(Order order, Constraints shellRules, Constraints liningRules) {
        Style style = Style.of(
                order,
                List.of(
                        StyleFabric.of("shell", shellRules),
                        StyleFabric.of("lining", liningRules)
                                .withColor("Navy", "Black")
                                .withColor("Olive", "Black")
                                .withoutColor("White")));
        StylePlan plan = StylePlanner.solve(style).mostAccurate();
        return Bundles.of(plan, 20);
    }
}
