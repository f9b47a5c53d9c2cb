package org.cutorder.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.SolveOptions;
import org.cutorder.core.Planner;
import org.cutorder.core.search.portfolio.Portfolios;
import org.cutorder.style.Bundle;
import org.cutorder.style.Bundles;
import org.cutorder.style.Delivery;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlanner;
import org.cutorder.style.StyleResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class StyleFilesTest {
    private static final String HOSTILE = "=1+1<img src=x>";
    private static final String STYLE = """
            {"name": "NW-1",
             "order": {"colors": ["Navy", "Olive", "White"], "sizes": ["S", "M"], "quantities": [[30, 60], [10, 20], [5, 10]]},
             "deliveries": [{"name": "=1+1<img src=x>", "quantities": [[0, 0], [10, 20], [0, 0]]},
                            {"name": "PO-2", "quantities": [[30, 60], [0, 0], [5, 10]]}],
             "fabrics": [{"name": "shell", "constraints": {"maxPlies": 40, "maxGarments": 3, "maxErrorRate": 0, "minPlies": 10, "maxRemainderLays": 1,
                                                           "fabric": {"sizeLengths": [1, 1.5]}}},
                         {"name": "lining", "colors": {"Navy": "Black", "Olive": "Black", "White": null},
                          "constraints": {"maxPlies": 40, "maxGarments": 3, "fabric": {"sizeLengths": [0.5, 0.75]}}}]}""";
    private static final StyleResult RESULT = StylePlanner.solve(
            Texts.problem(STYLE).style(),
            SolveOptions.builder()
                    .algorithm(new Portfolios(Portfolios.BRIEF_WORK, false))
                    .build());

    private static String text(byte[] bytes) throws IOException {
        if (bytes[0] != 'P' || bytes[1] != 'K') {
            return new String(bytes, StandardCharsets.UTF_8);
        }
        StringBuilder text = new StringBuilder();
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(bytes))) {
            book.forEach(sheet -> sheet.forEach(row -> row.forEach(cell -> {
                assertThat(cell.getCellType()).isNotEqualTo(CellType.FORMULA);
                text.append(cell).append('\n');
            })));
        }
        return text.toString();
    }

    @Test
    void aStyleAndItsResultComeBackWholeFromJson() {
        Style style = RESULT.style();
        assertThat(style.fabrics().get(1).colorFor("White")).isEmpty();
        assertThat(style.leadProblem().constraints().maxRemainderLays()).isEqualTo(1);
        assertThat(Texts.problem(Texts.of(style)).style()).isEqualTo(style);
        String saved = Texts.of(RESULT);
        assertThat(Texts.result(saved)).isEqualTo(RESULT);
        assertThat(Texts.problem(saved).style()).isEqualTo(style);
    }

    @Test
    void aPlanStatesEachFabricAndEachDelivery() throws IOException {
        JsonNode plan = new ObjectMapper().readTree(Texts.of(RESULT)).at("/plans/0");
        assertThat(plan.at("/fabrics/1/colors").toString()).isEqualTo("[\"Black\"]");
        assertThat(plan.at("/fabrics/1/toDraw").toString()).contains("80");
        assertThat(plan.get("cost").decimalValue())
                .isEqualByComparingTo(plan.at("/fabrics/0/cost")
                        .decimalValue()
                        .add(plan.at("/fabrics/1/cost").decimalValue()));
        assertThat(plan.at("/fabrics/0/deliveries/0/completedByLay").asInt()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"White\": null | \"Whit\": null | Whit",
                "[[0, 0], [10, 20], [0, 0]] | [[0, 0], [10, 21], [0, 0]] | 21 of Olive M",
                "\"name\": \"lining\" | \"nome\": \"lining\" | fabrics[1]",
                "\"name\": \"NW-1\" | \"constraints\": {} | inside one of the",
                "[0.5, 0.75] | [0.5] | lining"
            })
    void aFaultInAStyleIsNamed(String right, String wrong, String message) {
        assertThatThrownBy(() -> Texts.problem(STYLE.replace(right, wrong)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @EnumSource(ResultFormat.class)
    void everyOutputCoversEveryFabric(ResultFormat format) throws IOException {
        assertThat(text(format.toBytes(RESULT, 0))).contains("shell", "lining", "Black", "White");
    }

    @ParameterizedTest
    @EnumSource(names = {"JSON", "CSV", "XLSX"})
    void aWrittenPlanIsReadBackFabricByFabric(ResultFormat format) throws IOException {
        assertThat(PlanFile.read(new ByteArrayInputStream(format.toBytes(RESULT, 0)), RESULT.style())
                        .plansByFabric()
                        .get(0))
                .isEqualTo(RESULT.mostAccurate().fabrics().stream()
                        .map(CutPlan::lays)
                        .toList());
    }

    @ParameterizedTest
    @EnumSource(BundleFormat.class)
    void everyFormHasEveryBundleAndNamesStayText(BundleFormat format) throws IOException {
        String text = text(format.toBytes(RESULT.mostAccurate(), 20));
        assertThat(text)
                .contains(Bundles.of(RESULT.mostAccurate(), 20).stream()
                        .map(Bundle::code)
                        .toList());
        assertThat(text)
                .contains(
                        switch (format) {
                            case CSV -> "'" + HOSTILE;
                            case HTML -> "1+1&lt;img";
                            case JSON -> HOSTILE.replace("<", "\\u003c");
                            default -> HOSTILE;
                        });
    }

    @ParameterizedTest
    @EnumSource(ResultFormat.class)
    void aCellThatIsNotCutAtAllIsNamedWithTheRuleThatPreventsIt(ResultFormat format) throws IOException {
        Order order = Order.builder().sizes("M", "XXL").color("Navy", 300, 4).build();
        Constraints rules = Constraints.builder()
                .maxPlies(100)
                .maxGarments(3)
                .maxErrorRate(0.02)
                .build();
        PlanningResult result = Planner.solve(order, rules);
        assertThat(text(format.toBytes(result, result.plans().size() - 1)))
                .contains("Not cut at all: Navy XXL (0 of 4)", "undercut");
        assertThat(text(format.toBytes(
                        Planner.solve(
                                order,
                                rules.toBuilder()
                                        .undercut(Allowance.ofPercent(50))
                                        .build()),
                        0)))
                .doesNotContain("Navy XXL (0");
    }

    @Test
    void theOrderReaderKeepsPurchaseOrdersByTheirDates() throws IOException {
        Style style = OrderReader.create()
                .read(new ByteArrayInputStream("""
                PO,Delivery date,Colour,S,M
                B7,2027-04-01,Navy,1,2
                A9,2027-03-01,Navy,10,20
                B7,2027-04-01,Olive,3,4
                """.getBytes(StandardCharsets.UTF_8)))
                .style();
        assertThat(style.order().quantities()).isEqualTo(new int[][] {{11, 22}, {3, 4}});
        assertThat(style.deliveries())
                .extracting(Delivery::name, delivery -> delivery.order().total())
                .containsExactly(tuple("A9", 30), tuple("B7", 10));
    }
}
