package org.cutorder.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cutorder.api.Notice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
    private final XSSFWorkbook workbook = new XSSFWorkbook();

    private Sheet sheet(String name, String... lines) {
        Sheet sheet = workbook.createSheet(name);
        for (int r = 0; r < lines.length; r++) {
            Row row = sheet.createRow(r);
            String[] values = lines[r].split("\\|");
            for (int k = 0; k < values.length; k++) {
                Cell cell = row.createCell(k);
                if (values[k].startsWith("=")) {
                    cell.setCellFormula(values[k].substring(1));
                } else if (values[k].matches("[\\d.]+")) {
                    cell.setCellValue(Double.parseDouble(values[k]));
                } else if (!values[k].isEmpty()) {
                    cell.setCellValue(values[k]);
                }
            }
        }
        return sheet;
    }

    private void format(Cell cell, String format) {
        CellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(format));
        cell.setCellStyle(style);
    }

    byte[] bytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
        workbook.write(bytes);
        return bytes.toByteArray();
    }

    static byte[] sample() throws IOException {
        WorkbookTest test = new WorkbookTest();
        test.sheet("Order", "Color|S|M", "Navy|1|=B2*2");
        return test.bytes();
    }

    private ProblemFile read(OrderReader reader) throws IOException {
        return reader.read(new ByteArrayInputStream(bytes()));
    }

    @Test
    void mergedCellsFormulasAndFormattedCodesReadAsTheyShow() throws IOException {
        sheet("Cover", "Spring order|for the north");
        Sheet sheet = sheet(
                "Order",
                "Purchase order 7001",
                "PO|Color|Size|||Total",
                "||38|40|42",
                "A1|420|100|=C4*1.1|5|=SUM(C4:E4)",
                "|White|1|2|3|6",
                "Total||=C4+C5|112|8|221");
        Stream.of("A1:F1", "A2:A3", "B2:B3", "C2:E2", "F2:F3", "A4:A5", "A6:B6")
                .map(CellRangeAddress::valueOf)
                .forEach(sheet::addMergedRegion);
        format(sheet.getRow(3).getCell(1), "0000");
        ProblemFile file = read(OrderReader.create());
        assertThat(file.order()).hasToString("Order[0420, White] x [38, 40, 42] = [[100, 110, 5], [1, 2, 3]]");
        assertThat(file.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    0"M"                  | 3          | 3M
    "R-"0000              | 1          | R-0001
    \\T0                   | 2          | T2
    '# ?/?'               | 0.83333333 | 5/6
    0"/"0                 | 56         | 5/6
    00\\-00                | 1920       | 19-20
    '0 "ans"'             | 4          | 4 ans
    General"Y"            | 6          | 6Y
    [Blue]0;\\-0;;@        | 10         | 10
    '_(* #,##0.0_);(0.0)' | 1200       | 1200
    """)
    void aNameIsWhatItsCellShows(String code, String value, String shown) throws IOException {
        Sheet sheet = sheet("Order", "Color|Size|Qty", "Navy|1|5", "Navy|XL|6");
        sheet.getRow(1).getCell(1).setCellValue(Double.parseDouble(value));
        format(sheet.getRow(1).getCell(1), code);
        assertThat(read(OrderReader.create()).order().sizes()).containsExactly(shown, "XL");
    }

    @Test
    void aUnitInAFormatCounts() throws IOException {
        Sheet sheet = sheet("Order", "Color|S|M", "Navy|2|5");
        sheet.getRow(1).getCell(1).setCellValue(2.5);
        format(sheet.getRow(1).getCell(1), "0.0\" dz\"");
        format(sheet.getRow(1).getCell(2), "0\" Stk\"");
        assertThat(read(OrderReader.create()).order().quantities()[0]).containsExactly(30, 5);
        assertThat(read(OrderReader.create()).notices())
                .extracting(Notice::code)
                .containsExactly("dozens-counted");
        format(sheet.getRow(1).getCell(2), "0\" kg\"");
        assertThatThrownBy(() -> read(OrderReader.create())).hasMessageContaining("\"5 kg\" is not a quantity");
    }

    @Test
    void theOlderXlsFormatIsReadToo() throws IOException {
        assertThat(OrderReader.create()
                        .read(new ByteArrayInputStream(oldSample()))
                        .order())
                .hasToString("Order[Navy] x [XL] = [[12]]");
    }

    @Test
    void ofSeveralOrdersOneMustBeChosen() throws IOException {
        sheet("Polo", "Color|S|M", "Navy|1|2");
        sheet("Tee", "Color|S|M", "Red|3|4");
        assertThatThrownBy(() -> read(OrderReader.create()))
                .hasMessageContaining("\"Polo\", \"Tee\"")
                .hasMessageContaining("choose one");
        assertThat(read(OrderReader.create().sheet("tee")).order().colors()).containsExactly("Red");
    }

    @Test
    void errorsDatesAndMergedQuantitiesAreRefused() {
        sheet("Error", "Color|S|M", "Navy|=1/0|2");
        format(sheet("Date", "Color|S|M", "Navy|45000|2").getRow(1).getCell(1), "d-mmm");
        sheet("Merged", "Color|S|M", "Navy|10").addMergedRegion(CellRangeAddress.valueOf("B2:C2"));
        assertThatThrownBy(() -> read(OrderReader.create().sheet("Error")))
                .hasMessageContaining("is spoilt by an error, as in B2");
        assertThatThrownBy(() -> read(OrderReader.create().sheet("Date")))
                .hasMessageContaining("\"2023-03-15\" is not a quantity");
        assertThatThrownBy(() -> read(OrderReader.create().sheet("Merged")))
                .hasMessageContaining("is merged over several cells");
    }

    @Test
    void sheetsOfOtherThingsAreNotTakenForTheOrder() throws IOException {
        sheet("Size chart", "Measurement|S|M", "Chest|50|53");
        sheet("Markers", "Marker|S|M", "1|2|3");
        sheet("PO", "Color|S|M", "Navy|1|2");

        ProblemFile file = read(OrderReader.create());

        assertThat(file.order().total()).isEqualTo(3);
    }

    @Test
    void aMappingCanReadSeveralSheetsAndFollowsOneThatWasRenamed() throws IOException {
        sheet("Navy", "Size|Qty", "S|1", "M|2");
        sheet("Red", "Size|Qty", "S|3", "M|4");
        sheet("Autumn", "Shade|S|M", "Teal|5|6");
        String table =
                "{'sheet': '%1$s', 'color': '%1$s', 'range': 'A1:B', 'columns': [{'column': 'A', 'role': 'size'}, {'column': 'B', 'role': 'quantity'}]}";
        SheetMapping both = SheetMapping.parse(
                ("{'tables': [" + table.formatted("Navy") + ", " + table.formatted("Red") + "]}").replace('\'', '"'));
        String spring = read(OrderReader.create().sheet("Autumn"))
                .mapping()
                .orElseThrow()
                .toJson()
                .replace("Autumn", "Spring");

        assertThat(read(OrderReader.create().mapping(both)).order())
                .hasToString("Order[Navy, Red] x [S, M] = [[1, 2], [3, 4]]");
        assertThat(read(OrderReader.create().mapping(SheetMapping.parse(spring)))
                        .order()
                        .colors())
                .containsExactly("Teal");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hidden", "struck through"})
    void aRowThatIsHiddenOrStruckIsTakenOrLeftAsTheUserSays(String mark) throws IOException {
        Row row = sheet("Order", "Color|S|M", "Navy|1|2", "Red|3|4").getRow(2);
        XSSFCellStyle style = workbook.createCellStyle();
        style.setFont(workbook.createFont());
        style.getFont().setStrikeout(!mark.equals("hidden"));
        row.getCell(1).setCellStyle(style);
        row.setZeroHeight(mark.equals("hidden"));

        assertThatThrownBy(() -> read(OrderReader.create())).hasMessageContaining("row 3 \"Red 3 4\" is " + mark);
        assertThat(read(OrderReader.create().reading(1)).order().total()).isEqualTo(3);
        assertThat(read(OrderReader.create().reading(2)).order().total()).isEqualTo(10);
    }

    static byte[] oldSample() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (HSSFWorkbook old = new HSSFWorkbook()) {
            Sheet sheet = old.createSheet();
            sheet.createRow(0).createCell(0).setCellValue("Color");
            sheet.getRow(0).createCell(1).setCellValue("XL");
            sheet.createRow(1).createCell(0).setCellValue("Navy");
            sheet.getRow(1).createCell(1).setCellFormula("3*4");
            old.getCreationHelper().createFormulaEvaluator().evaluateAll();
            old.write(bytes);
        }
        return bytes.toByteArray();
    }

    @Test
    void aTotalMayCountARowThatIsLeftOut() throws IOException {
        sheet("Order", "Color|S|M", "Navy|1|2", "Red|3|4", "Total|=B2+B3|=C2+C3")
                .getRow(2)
                .setZeroHeight(true);
        sheet("Rolls", "Roll|Color|Length", "1|Navy|50", "2|Navy|60", "Total||=C2+C3")
                .getRow(2)
                .setZeroHeight(true);

        assertThat(read(OrderReader.create().sheet("Order").reading(1)).order().total())
                .isEqualTo(3);
        assertThat(RollReader.create()
                        .sheet("Rolls")
                        .reading(1)
                        .read(new ByteArrayInputStream(bytes()))
                        .rolls())
                .hasSize(1);
    }
}
