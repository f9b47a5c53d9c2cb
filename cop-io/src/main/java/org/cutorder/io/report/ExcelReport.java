package org.cutorder.io.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cutorder.io.view.FabricView;
import org.cutorder.io.view.FloorNotes;
import org.cutorder.io.view.RollRows;
import org.cutorder.io.view.ShownPlans;
import org.cutorder.io.view.UncutCells;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StyleResult;

/** One plan and the trade-off as a workbook, a table a sheet. Text goes in as text cells, never as formulas. */
public final class ExcelReport {
    private static final int WIDEST_COLUMN = 120;

    private final XSSFWorkbook workbook;
    private final CellStyle text;
    private final CellStyle heading;
    private final CellStyle numberHeading;

    private ExcelReport(XSSFWorkbook workbook) {
        this.workbook = workbook;
        text = workbook.createCellStyle();
        text.setDataFormat(workbook.createDataFormat().getFormat("@"));
        text.setAlignment(HorizontalAlignment.LEFT);
        text.setIndention((short) 1);
        Font bold = workbook.createFont();
        bold.setBold(true);
        heading = workbook.createCellStyle();
        heading.cloneStyleFrom(text);
        heading.setFont(bold);
        numberHeading = workbook.createCellStyle();
        numberHeading.setFont(bold);
        numberHeading.setAlignment(HorizontalAlignment.RIGHT);
    }

    public static byte[] of(StyleResult result, int index) throws IOException {
        List<StylePlan> plans = ShownPlans.of(result);
        List<String> notes = new ArrayList<>(PlainText.notes(result));
        notes.addAll(result.warnings());
        List<ReportTable> tables = new ArrayList<>();
        if (!plans.isEmpty()) {
            StylePlan plan = plans.get(index);
            notes.add("This workbook shows plan " + (index + 1) + ", with error " + plan.error() + " and cost "
                    + plan.cost().toPlainString() + ".");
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
                FloorNotes.of(new FabricView(plan, f)).forEach(note -> notes.add(name + note));
            }
            tables.addAll(tables(plan));
            tables.add(ReportTable.front(plans));
        }
        tables.add(
                result.plans().isEmpty() ? 0 : tables.size(),
                new ReportTable(
                        "Notes",
                        List.of("Notes"),
                        notes.stream().map(List::<Object>of).toList()));
        return of(tables);
    }

    private static List<ReportTable> tables(StylePlan plan) {
        StyleTables style = new StyleTables(plan);
        ReportTable lays = style.stacked(f -> style.inJob(style.lays(f), f), "");
        List<ReportTable> tables = new ArrayList<>(List.of(
                UncutCells.note(plan.lead())
                        .map(note -> lays.with("Warning", b -> b == 0 ? note : ""))
                        .orElse(lays),
                style.each(ReportTable::cut),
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
        tables.add(style.each(view -> ReportTable.costs(view.plan)));
        return tables;
    }

    static byte[] of(List<ReportTable> tables) throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            tables.forEach(new ExcelReport(workbook)::add);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        }
    }

    private void add(ReportTable table) {
        Sheet sheet = workbook.createSheet(table.title());
        sheet.createFreezePane(0, 1);
        sheet.getPrintSetup().setLandscape(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        sheet.setFitToPage(true);
        int[] widths = new int[table.headings().size()];
        for (int r = 0; r <= table.rows().size(); r++) {
            Row row = sheet.createRow(r);
            for (int k = 0; k < widths.length; k++) {
                Object value = r == 0
                        ? table.headings().get(k)
                        : table.rows().get(r - 1).get(k);
                widths[k] = Math.max(widths[k], ReportTable.text(value).length());
                Cell cell = row.createCell(k);
                if (value instanceof Number number) {
                    cell.setCellValue(number.doubleValue());
                    sheet.getRow(0).getCell(k).setCellStyle(numberHeading);
                } else if (!value.equals("")) {
                    // Excel reads _x0041_ as an escape, unless its underscore is escaped too.
                    cell.setCellValue(value.toString().replaceAll("_(x\\p{XDigit}{4}_)", "_x005F_$1"));
                    cell.setCellStyle(r == 0 ? heading : text);
                }
            }
        }
        // Sized by characters, since measuring text would need fonts that a server may lack.
        for (int k = 0; k < widths.length; k++) {
            sheet.setColumnWidth(k, 256 * Math.min(WIDEST_COLUMN, widths[k] + 4));
        }
    }
}
