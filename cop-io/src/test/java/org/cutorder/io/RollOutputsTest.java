package org.cutorder.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cutorder.api.Constraints;
import org.cutorder.api.CostItem;
import org.cutorder.api.Costs;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.api.Status;
import org.cutorder.api.StopReason;
import org.cutorder.api.internal.Figures;
import org.junit.jupiter.api.Test;

/** Two lays of plies of 4 and 2 share the first of three rolls, whose id a spreadsheet would take for a formula. */
class RollOutputsTest {
    private static final String FIRST = "=1+1";

    private static PlanningResult result(Marker... library) {
        Fabric fabric = Fabric.builder()
                .sizeLengths(1, 1)
                .markerAllowance(0.25)
                .endLoss(0.75)
                .rollLoss(0.5)
                .width(146)
                .group("P1", 1)
                .maxRemnants(1)
                .minRemnant(2)
                .rolls(List.of(
                        Roll.of(FIRST, "Navy", 15).withShade("A").withGroup("P1"),
                        Roll.of("0420", "Navy", 20)
                                .withShade("A")
                                .withWidth(150)
                                .withGroup("P1"),
                        Roll.of("R3", "Navy", 7)))
                .build();
        Problem problem = Problem.of(
                Order.builder().sizes("S", "M").color("Navy", 6, 10).build(),
                Constraints.builder()
                        .fabric(fabric)
                        .maxShadesPerLay(1)
                        .markerLibrary(List.of(library))
                        .costs(Costs.builder().perLength(2).perRollChange(1).build())
                        .build());
        List<Lay> lays = List.of(
                Lay.of(new int[] {1, 2}, new int[] {5})
                        .withGroup("P1")
                        .withRolls(List.of(new RollUse("0420", 2), new RollUse(FIRST, 3))),
                Lay.of(new int[] {1, 0}, new int[] {1}).withGroup("P1").withRolls(List.of(new RollUse(FIRST, 1))));
        CutPlan plan = Figures.of(problem, lays)
                .cost(CostItem.WASTE, new BigDecimal(3))
                .cost(CostItem.ROLL_CHANGES, new BigDecimal(3))
                .build();
        return PlanningResult.builder(problem, Status.FEASIBLE, StopReason.COMPLETED)
                .plans(List.of(plan))
                .build();
    }

    private static String text(ResultFormat format, PlanningResult result) {
        return new String(format.toBytes(result, 0), StandardCharsets.UTF_8).replaceAll(" +", " ");
    }

    @Test
    void aResultWithRollsReadsBackWhole() {
        PlanningResult result =
                result(Marker.measured(new int[] {1, 2}, 3.25).withWidth(146).withGroup("P1"));
        assertThat(JsonFiles.parseResult(Texts.of(result))).isEqualTo(result);
    }

    @Test
    void theTextSaysWhatIsLeftOfEachRollAndWhereTheFabricGoes() {
        assertThat(text(ResultFormat.TABLE, result()).lines().map(String::strip))
                .containsSubsequence(
                        "1 0420 Navy A 2 8 11.5",
                        "1 =1+1 Navy A 3 12 2.5",
                        "2 =1+1 Navy A 1 2 0.5",
                        "Pick list:",
                        "0420 Navy A P1 150 20 1 0.5 11.5",
                        "=1+1 Navy A P1 15 1, 2 1.0",
                        "Color Rolls Opened In plies Waste Back to stock Unopened",
                        "Navy 3 2 22 1.5 11.5 7",
                        "Waste 3.00",
                        "Roll changes 3.00");
    }

    @Test
    void onlyAPlanWithAnEstimatedMarkerSaysThatItRestsOnEstimates() {
        Marker first = Marker.measured(new int[] {1, 2}, 3.25).withGroup("P1");
        Marker second = Marker.measured(new int[] {1, 0}, 1.25).withGroup("P1");
        for (ResultFormat format : List.of(ResultFormat.TABLE, ResultFormat.HTML)) {
            assertThat(text(format, result(first))).contains("rests on estimated");
            assertThat(text(format, result(first, second))).doesNotContain("rests on estimated");
        }
        assertThat(text(ResultFormat.JSON, result(first))).contains("\"estimatedLengths\": true");
    }

    @Test
    void idsStayTextInSpreadsheets() throws IOException {
        assertThat(text(ResultFormat.CSV, result()))
                .contains(",146,group P1,2 from 0420 | 3 from =1+1,", ",1 from =1+1,");
        try (XSSFWorkbook workbook =
                new XSSFWorkbook(new ByteArrayInputStream(ResultFormat.XLSX.toBytes(result(), 0)))) {
            assertThat(Stream.of(1, 2)
                            .map(r -> workbook.getSheet("Pick list").getRow(r).getCell(0)))
                    .extracting(Cell::getStringCellValue)
                    .containsExactly("0420", FIRST);
            assertThat(workbook.getSheet("Spreading").getRow(3).getCell(6).getNumericCellValue())
                    .isEqualTo(0.5);
        }
    }

    @Test
    void aResultWithoutRollsNeverMentionsThem() throws IOException {
        PlanningResult plain = JsonFiles.readStyleResult(JsonFilesTest.FORMATS.resolve("result.json"))
                .lead();
        for (ResultFormat format : List.of(ResultFormat.TABLE, ResultFormat.JSON, ResultFormat.CSV)) {
            assertThat(text(format, plain)).doesNotContainIgnoringCase("roll").doesNotContain("width", "Allowance");
        }
    }
}
