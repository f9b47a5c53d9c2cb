package org.cutorder.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.io.output.Content;
import org.cutorder.io.view.FloorNotes;
import org.cutorder.io.view.Money;
import org.cutorder.io.xlsx.Worksheet;
import org.cutorder.io.xlsx.XlsxWriter;
import org.cutorder.json.view.FabricView;
import org.cutorder.json.view.RollRows;
import org.cutorder.json.view.ShownPlans;
import org.cutorder.json.view.UncutCells;
import org.cutorder.style.JobLay;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StyleResult;

/**
 * One plan and the trade-off as a workbook, a table a sheet, and then a sheet for each lay, those that are spread last.
 */
public final class ExcelReport {
    private static final int WIDEST_COLUMN = 120;

    /** Spreadsheets are slow with more sheets. */
    static final int MOST_LAY_SHEETS = 500;

    private ExcelReport() {}

    public static Content of(StyleResult result, int index) {
        List<StylePlan> plans = ShownPlans.of(result);
        List<String> notes = new ArrayList<>(PlainText.notes(result));
        notes.addAll(result.warnings());
        List<Supplier<Worksheet>> laySheets = new ArrayList<>();
        List<ReportTable<?>> tables = new ArrayList<>();
        if (!plans.isEmpty()) {
            StylePlan plan = plans.get(index);
            notes.add("This workbook shows plan " + (index + 1) + ", with error " + plan.error() + " and cost "
                    + new Money(plan.cost()) + ".");
            notes.add(FabricView.title(plan) + ".");
            UncutCells.note(plan.lead()).ifPresent(notes::add);
            notes.addAll(
                    FabricView.of(plan).stream().anyMatch(RollRows::restOnEstimates)
                            ? List.of(RollRows.ESTIMATED)
                            : List.of());
            for (int f = 0; f < plan.fabrics().size(); f++) {
                String name = plan.style().isPlain()
                        ? ""
                        : "Fabric " + plan.style().fabrics().get(f).name() + ": ";
                FabricView view = new FabricView(plan, f);
                Stream.concat(view.units().stream(), FloorNotes.of(view).stream())
                        .forEach(note -> notes.add(name + note));
                laySheets.addAll(LaySheet.all(plan, f, false));
            }
            IntStream.range(0, plan.fabrics().size()).forEach(f -> laySheets.addAll(LaySheet.all(plan, f, true)));
            if (laySheets.size() > MOST_LAY_SHEETS) {
                notes.add("Only the first " + MOST_LAY_SHEETS + " lays have sheets. Later revisions bring the others.");
            }
            tables.addAll(tables(plan));
            tables.add(PlanTables.front(plans));
        }
        tables.add(result.plans().isEmpty() ? 0 : tables.size(), notes(notes));
        List<Worksheet> first = sheets(tables);
        return XlsxWriter.of(new Rows<>(
                first.size() + Math.min(MOST_LAY_SHEETS, laySheets.size()),
                i -> i < first.size()
                        ? first.get(i)
                        : laySheets.get(i - first.size()).get()));
    }

    private static List<ReportTable<?>> tables(StylePlan plan) {
        StyleTables style = new StyleTables(plan);
        JobLay first = plan.lays(0).stream().findFirst().orElse(null);
        Optional<String> warning = UncutCells.note(plan.lead());
        List<ReportTable<?>> tables = new ArrayList<>(List.of(
                style.stacked(
                        f -> style.inJob(style.lays(f))
                                .withAny("Warning", row -> warning.filter(any -> row.equals(first))),
                        ""),
                style.each(view -> PlanTables.cut(view, "Ordered", true)),
                style.fabric()));
        if (plan.revision() > 1) {
            tables.add(style.changes());
        }
        if (!plan.style().deliveries().isEmpty()) {
            tables.add(style.stacked(style::deliveries, ""));
        }
        if (plan.fabrics().stream().anyMatch(RollRows::apply)) {
            tables.addAll(List.of(
                    style.each(part -> new RollTables(part).balances()),
                    style.each(part -> new RollTables(part).pickList()),
                    style.each(part -> new RollTables(part).spreading())));
            Optional.of(style.each(part -> new RollTables(part).spares()))
                    .filter(spares -> !spares.rows().isEmpty())
                    .ifPresent(tables::add);
        }
        if (AccountTables.apply(plan)) {
            tables.addAll(AccountTables.of(plan, false));
        }
        tables.add(style.each(view -> PlanTables.costs(view.plan)));
        return tables;
    }

    static ReportTable<?> notes(List<String> notes) {
        return ReportTable.of("Notes", notes).with("Notes", note -> note);
    }

    static Content of(List<ReportTable<?>> tables) {
        return XlsxWriter.of(sheets(tables));
    }

    /** A table that is too long for one sheet goes on in the next. */
    static List<Worksheet> sheets(List<ReportTable<?>> tables) {
        List<Worksheet> sheets = new ArrayList<>();
        int most = Worksheet.MOST_ROWS - 1;
        for (ReportTable<?> table : tables) {
            List<ReportTable.Column> columns = table.columns();
            // Sized by characters, since measuring text would need fonts that a server may lack.
            List<String> headings = table.headings();
            List<Integer> widths = IntStream.range(0, columns.size())
                    .mapToObj(k -> Math.min(
                            WIDEST_COLUMN,
                            Math.max(columns.get(k).width(), headings.get(k).length()) + 4))
                    .toList();
            for (int from = 0; from == 0 || from < table.rows().size(); from += most) {
                List<List<Object>> rows =
                        table.rows().subList(from, Math.min(table.rows().size(), from + most));
                sheets.add(new Worksheet(
                        table.title() + (from == 0 ? "" : " " + (from / most + 1)),
                        widths,
                        new Rows<>(
                                rows.size() + 1,
                                r -> r == 0
                                        ? cells(headings, columns, Worksheet.Look.BOLD)
                                        : cells(rows.get(r - 1), columns, Worksheet.Look.PLAIN)),
                        false));
            }
        }
        return sheets;
    }

    static List<Worksheet.Cell> cells(List<?> values, List<ReportTable.Column> columns, Worksheet.Look look) {
        return IntStream.range(0, values.size())
                .mapToObj(k -> new Worksheet.Cell(
                        ReportTable.isNumber(values.get(k)) ? ReportTable.number(values.get(k)) : values.get(k),
                        look,
                        columns.get(k).decimals(),
                        columns.get(k).numeric(),
                        1))
                .toList();
    }
}
