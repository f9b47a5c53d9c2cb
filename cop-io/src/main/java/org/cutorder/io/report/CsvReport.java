package org.cutorder.io.report;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.cutorder.api.Lay;
import org.cutorder.api.internal.Figures;
import org.cutorder.io.output.Content;
import org.cutorder.io.sheet.Defusing;
import org.cutorder.io.view.RollCells;
import org.cutorder.json.view.FabricView;
import org.cutorder.json.view.RollRows;
import org.cutorder.json.view.ShownPlans;
import org.cutorder.json.view.UncutCells;
import org.cutorder.style.JobLay;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StyleResult;

/** One plan as CSV, a row a lay. */
public final class CsvReport {

    private CsvReport() {}

    public static Content of(StyleResult result, int index) {
        List<StylePlan> plans = ShownPlans.of(result);
        Style style = result.style();
        StylePlan plan = plans.isEmpty()
                ? StylePlan.of(
                        style,
                        IntStream.range(0, style.fabrics().size())
                                .mapToObj(f -> Figures.of(style.problem(f, List.of()), List.of())
                                        .build())
                                .toList())
                : plans.get(index);
        StyleTables tables = new StyleTables(plan);
        Optional<String> warning = UncutCells.note(plan.lead());
        return of(tables.stacked(f -> lays(plan, tables, f).withAny("Warning", row -> warning), "fabric "));
    }

    private static ReportTable<JobLay> lays(StylePlan plan, StyleTables tables, int fabric) {
        FabricView view = tables.views.get(fabric);
        boolean spares = view.plan.lays().stream()
                .anyMatch(
                        lay -> !lay.rollsToEnd().isEmpty() || !lay.spareRolls().isEmpty());
        Function<JobLay, BigDecimal> ply =
                row -> row.marker().length().add(view.fabric().endLoss());
        String broken = PlanTables.broken(view);
        return tables.inJob(tables.lays(fabric)
                .withIf(RollRows.apply(view.plan), "Rolls", row -> rolls(row.lay()))
                .withIf(spares, RollCells.TO_ENDS, row -> ids(row.lay().rollsToEnd()))
                .withIf(spares, RollCells.SPARES, row -> ids(row.lay().spareRolls()))
                .withIf(
                        !plan.style().isPlain(),
                        "Fabric in plies",
                        row -> ply.apply(row)
                                .multiply(BigDecimal.valueOf(row.lay().totalPlies())))
                .with("Plan error", row -> plan.error())
                .with("Plan cost", row -> plan.cost())
                .with("Rules broken", row -> broken));
    }

    static Content of(ReportTable<?> table) {
        return Content.of(out -> {
            // Without a byte-order mark Excel garbles anything but ASCII; with one, some scripts stumble.
            out.write(isAscii(table.headings()) && table.rows().stream().allMatch(CsvReport::isAscii) ? "" : "\uFEFF");
            CSVPrinter printer = new CSVPrinter(out, CSVFormat.RFC4180);
            printer.printRecord(table.headings().stream().map(Defusing::add).toList());
            for (List<Object> row : table.rows()) {
                printer.printRecord(row.stream()
                        .map(cell -> ReportTable.isNumber(cell)
                                ? ReportTable.number(cell).toPlainString()
                                : Defusing.add(cell.toString()))
                        .toList());
            }
        });
    }

    private static boolean isAscii(List<?> cells) {
        return cells.stream()
                .allMatch(
                        cell -> !(cell instanceof String text) || text.chars().allMatch(character -> character < 128));
    }

    private static String ids(Collection<String> rolls) {
        return rolls.isEmpty() ? "" : "rolls " + RollCells.join(rolls);
    }

    /** The plies come first, so that no cell starts with a roll's id. */
    private static String rolls(Lay lay) {
        return RollCells.join(lay.rolls().stream()
                .map(use -> use.plies() + " from " + use.id())
                .toList());
    }
}
