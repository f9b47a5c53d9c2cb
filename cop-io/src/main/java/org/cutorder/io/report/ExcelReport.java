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

/** One plan and the trade-off as a workbook: a sheet for each table, and one to fill in for each lay. */
public final class ExcelReport {
    private static final int WIDEST_COLUMN = 120;

    /** Spreadsheets are slow with more sheets. */
    static final int MOST_LAY_SHEETS = 500;

    private ExcelReport() {}

    public static Content of(StyleResult result, int index) {
        List<StylePlan> plans = ShownPlans.of(result);
        List<String> notes = new ArrayList<>(PlainText.notes(result));
        notes.addAll(result.warnings());
        if (plans.isEmpty()) {
            return of(List.of(notes(notes)));
        }
        StylePlan plan = plans.get(index);
        StyleTables style = new StyleTables(plan);
        notes.addAll(notesOn(plan, index, style.views));
        List<ReportTable<?>> floor = new ArrayList<>(List.of(lays(plan, style)));
        if (style.hasRolls()) {
            floor.add(style.each(part -> new RollTables(part).pickList()));
        }
        List<ReportTable<?>> office = forTheOffice(plan, style);
        office.add(PlanTables.front(plans));
        if (result.plans().isEmpty()) {
            // The closest plan breaks a rule, so it opens on the notes that say so.
            floor.add(0, notes(notes));
            return withLaySheets(floor, List.of(), office, laySheets(plan, false));
        }
        office.add(notes(notes));
        return withLaySheets(floor, laySheets(plan, false), office, laySheets(plan, true));
    }

    /**
     * A workbook in the order of its users: the lists for the floor, the sheets of the lays to spread, the office's
     * tables, and the other lays' sheets. It opens on the first lay to spread.
     */
    static Content withLaySheets(
            List<ReportTable<?>> floor,
            List<Supplier<Worksheet>> toSpread,
            List<ReportTable<?>> office,
            List<Supplier<Worksheet>> others) {
        List<Supplier<Worksheet>> all = new ArrayList<>();
        sheets(floor).forEach(sheet -> all.add(() -> sheet));
        int opensOn = toSpread.isEmpty() ? 0 : all.size();
        toSpread.stream().limit(MOST_LAY_SHEETS).forEach(all::add);
        sheets(office).forEach(sheet -> all.add(() -> sheet));
        others.stream().limit(Math.max(0, MOST_LAY_SHEETS - toSpread.size())).forEach(all::add);
        return XlsxWriter.of(Rows.of(all, Supplier::get), opensOn);
    }

    private static List<Supplier<Worksheet>> laySheets(StylePlan plan, boolean spread) {
        return IntStream.range(0, plan.fabrics().size())
                .boxed()
                .flatMap(f -> LaySheet.all(plan, f, spread).stream())
                .toList();
    }

    static ReportTable<?> notes(List<String> notes) {
        return ReportTable.of("Notes", notes).with("Notes", note -> note);
    }

    private static List<String> notesOn(StylePlan plan, int index, List<FabricView> views) {
        List<String> notes = new ArrayList<>();
        notes.add("This workbook shows plan " + (index + 1) + ", with error " + plan.error() + " and cost "
                + new Money(plan.cost()) + ".");
        notes.add(FabricView.title(plan) + ".");
        UncutCells.note(plan.lead()).ifPresent(notes::add);
        if (views.stream().anyMatch(RollRows::restOnEstimates)) {
            notes.add(RollRows.ESTIMATED);
        }
        for (int f = 0; f < views.size(); f++) {
            String name = plan.style().isPlain()
                    ? ""
                    : "Fabric " + plan.style().fabrics().get(f).name() + ": ";
            Stream.concat(views.get(f).units().stream(), FloorNotes.of(views.get(f)).stream())
                    .forEach(note -> notes.add(name + note));
        }
        notes.addAll(
                onSheetsOf(views.stream().mapToInt(view -> view.lays.size()).sum()));
        return notes;
    }

    private static ReportTable<?> lays(StylePlan plan, StyleTables style) {
        JobLay first = plan.lays(0).stream().findFirst().orElse(null);
        Optional<String> warning = UncutCells.note(plan.lead());
        return style.stacked(
                f -> style.inJob(style.lays(f)).withAny("Warning", row -> warning.filter(any -> row.equals(first))),
                "");
    }

    private static List<ReportTable<?>> forTheOffice(StylePlan plan, StyleTables style) {
        List<ReportTable<?>> tables =
                new ArrayList<>(List.of(style.each(view -> PlanTables.cut(view, "Ordered", true)), style.fabric()));
        if (plan.revision() > 1) {
            tables.add(style.changes());
        }
        if (!plan.style().deliveries().isEmpty()) {
            tables.add(style.stacked(style::deliveries, ""));
        }
        if (style.hasRolls()) {
            tables.add(style.each(part -> new RollTables(part).balances()));
            tables.add(style.each(part -> new RollTables(part).spreading()));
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

    static Content of(List<ReportTable<?>> tables) {
        return XlsxWriter.of(sheets(tables), 0);
    }

    /** A table that is too long for one sheet goes on in the next. */
    private static List<Worksheet> sheets(List<ReportTable<?>> tables) {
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

    /** A note, if so many lays are too many for each to have a sheet. */
    static List<String> onSheetsOf(int lays) {
        return lays > MOST_LAY_SHEETS
                ? List.of("Only the first " + MOST_LAY_SHEETS + " lays have sheets. Later plans bring the others.")
                : List.of();
    }
}
