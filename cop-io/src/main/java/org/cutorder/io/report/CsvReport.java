package org.cutorder.io.report;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.internal.Figures;
import org.cutorder.io.output.Content;
import org.cutorder.io.sheet.Defusing;
import org.cutorder.io.view.RollCells;
import org.cutorder.json.view.RollRows;
import org.cutorder.json.view.ShownPlans;
import org.cutorder.json.view.UncutCells;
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
        ReportTable lays = tables.stacked(
                f -> {
                    CutPlan part = plan.fabrics().get(f);
                    ReportTable table = RollRows.apply(part) ? withRolls(tables.lays(f), part.lays()) : tables.lays(f);
                    BigDecimal endLoss = part.problem().constraints().fabric().endLoss();
                    ReportTable measured = style.isPlain()
                            ? table
                            : table.with(
                                    "Fabric in plies",
                                    b -> part.marker(b)
                                            .length()
                                            .add(endLoss)
                                            .multiply(BigDecimal.valueOf(
                                                    part.lays().get(b).totalPlies())));
                    return tables.inJob(
                            measured.with("Plan error", b -> plan.error())
                                    .with("Plan cost", b -> plan.cost())
                                    .with("Rules broken", b -> PlanTables.broken(tables.views.get(f))),
                            f);
                },
                "fabric ");
        return of(UncutCells.note(plan.lead())
                .map(note -> lays.with("Warning", b -> note))
                .orElse(lays));
    }

    static Content of(ReportTable table) {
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

    private static ReportTable withRolls(ReportTable table, List<Lay> lays) {
        ReportTable rolled = table.with("Rolls", b -> rolls(lays.get(b)));
        return lays.stream()
                        .allMatch(lay ->
                                lay.rollsToEnd().isEmpty() && lay.spareRolls().isEmpty())
                ? rolled
                : rolled.with(RollCells.TO_ENDS, b -> ids(lays.get(b).rollsToEnd()))
                        .with(RollCells.SPARES, b -> ids(lays.get(b).spareRolls()));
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
