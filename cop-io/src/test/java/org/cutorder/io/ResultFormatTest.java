package org.cutorder.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cutorder.api.Constraints;
import org.cutorder.api.CostItem;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.api.Status;
import org.cutorder.api.StopReason;
import org.cutorder.api.internal.Figures;
import org.cutorder.io.output.FileOutput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFormatTest {
    private static final List<String> NAMES = List.of("=1+1", "</script><b>{{text}}$1", "0420", "_x0041_");

    @TempDir
    Path folder;

    private static PlanningResult hostile() {
        Problem problem = Problem.of(
                Order.of(NAMES, List.of("28/32"), new int[][] {{1}, {2}, {3}, {4}}),
                Constraints.builder().build());
        CutPlan plan = Figures.of(problem, List.of(Lay.of(new int[] {1}, new int[] {1, 2, 3, 4})))
                .cost(CostItem.LAYS, new BigDecimal(500))
                .build();
        return PlanningResult.builder(problem, Status.FEASIBLE, StopReason.COMPLETED)
                .plans(List.of(plan))
                .build();
    }

    private static String text(ResultFormat format, PlanningResult result) {
        return new String(format.toBytes(result, 0), StandardCharsets.UTF_8);
    }

    @Test
    void namesStayTextInCsv() {
        assertThat(text(ResultFormat.CSV, hostile())
                        .replaceAll("J\\w{10}", "JOB")
                        .lines())
                .containsExactly(
                        "Lay,Marker,Size 28/32,Plies =1+1,Plies </script><b>{{text}}$1,Plies 0420,Plies _x0041_,Total plies,Garments,Marker length,Length is,Locked,Plan error,Plan cost,Rules broken,Status,Marker name,Job,Revision,Print",
                        "1,1,1,1,2,3,4,10,10,,unknown,no,0,500,,firm,JOB-M1,JOB,1,");
    }

    @Test
    void namesStayTextInExcel() throws IOException {
        try (XSSFWorkbook workbook =
                new XSSFWorkbook(new ByteArrayInputStream(ResultFormat.XLSX.toBytes(hostile(), 0)))) {
            assertThat(IntStream.rangeClosed(1, 4)
                            .mapToObj(r -> workbook.getSheet("Ordered and cut")
                                    .getRow(r)
                                    .getCell(0)))
                    .allMatch(cell -> cell.getCellType() == CellType.STRING)
                    .extracting(cell -> cell.getStringCellValue())
                    .isEqualTo(NAMES);
            assertThat(workbook.getSheet("Lays").getRow(1).getCell(7).getNumericCellValue())
                    .isEqualTo(10);
        }
    }

    @Test
    void namesStayTextInHtmlAndJson() {
        assertThat(text(ResultFormat.HTML, hostile()))
                .doesNotContain("<b>")
                .contains("\\u003c/script>\\u003cb>{{text}}$1");
        assertThat(JsonFiles.parseResult(text(ResultFormat.JSON, hostile()))).isEqualTo(hostile());
    }

    @Test
    void everyFormatSaysWhyThereIsNoPlan() throws IOException {
        PlanningResult result = JsonFiles.readStyleResult(JsonFilesTest.FORMATS.resolve("none-found.json"))
                .lead();
        for (ResultFormat format :
                List.of(ResultFormat.TABLE, ResultFormat.JSON, ResultFormat.CSV, ResultFormat.HTML)) {
            assertThat(text(format, result)).contains("maxErrorRate");
        }
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNoOther() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.csv"), "old");
        assertThatThrownBy(() -> ResultFormat.CSV.write(hostile(), 7, file)).hasMessageContaining("there is no plan 8");
        assertThatThrownBy(() -> FileOutput.replace(file, null, () -> {})).isInstanceOf(NullPointerException.class);
        assertThat(file).hasContent("old");
        ResultFormat.CSV.write(hostile(), file);
        assertThat(file).content().startsWith("Lay,Marker");
        assertThat(folder.toFile().list()).containsExactly("plan.csv");
    }
}
