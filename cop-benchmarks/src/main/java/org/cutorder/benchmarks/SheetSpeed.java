package org.cutorder.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.poi.xssf.streaming.SXSSFRow;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.cutorder.io.InputException;
import org.cutorder.io.OrderReader;

/** The time to read one style from a season's buy plan, and to refuse one that is over the limits. */
record SheetSpeed(boolean quick) {
    private static final List<String> COLORS = List.of("Navy", "White", "Red", "Olive");
    private static final List<String> SIZES =
            List.of("XS", "S", "M", "L", "XL", "XXL", "28", "30", "32", "34", "36", "38");
    private static final int OTHER_FIGURES = 90;

    String run(Path folder) throws IOException {
        Markdown report = new Markdown()
                .table("Reading one style of a buy plan", "Rows|%,d", "File, MB|%.1f", "Seconds|%.1f", "Outcome");

        for (int rows : quick ? List.of(48) : List.of(2_300, 23_000, 230_000)) {
            Path file = folder.resolve("buy-plan.xlsx");
            write(file, rows);
            long start = System.nanoTime();
            String outcome = read(file);
            double seconds = (double) (System.nanoTime() - start) / 1e9;

            report.row(rows, (double) Files.size(file) / 1e6, seconds, outcome);
        }
        return report.save(folder);
    }

    private static String read(Path file) throws IOException {
        try {
            return OrderReader.create().style("ST1").read(file).order().sizes().size() + " sizes read";
        } catch (InputException refusal) {
            if (!String.valueOf(refusal.getMessage()).contains("over the limit")) {
                throw refusal;
            }
            return "refused";
        }
    }

    /** Each style has twelve rows, in letters or in waists. Its totals are formulas without values. */
    private static void write(Path file, int rows) throws IOException {
        Random random = new Random(1);
        try (SXSSFWorkbook workbook = new SXSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            SXSSFSheet sheet = workbook.createSheet("Buy plan");
            List<Object> headings = new ArrayList<>(List.of("Style", "Description", "PO", "Colour"));
            headings.addAll(SIZES);
            headings.add("Total");
            IntStream.range(0, OTHER_FIGURES).forEach(week -> headings.add("Sold week " + week));
            fill(sheet.createRow(0), headings);
            for (int r = 1; r <= rows; r++) {
                int style = (r - 1) / 12;
                List<Object> cells = new ArrayList<>(
                        List.of("ST" + style, "Garment " + style, "PO " + (r - 1) / 4, COLORS.get(r % 4)));
                IntStream.range(0, SIZES.size())
                        .forEach(s -> cells.add(s / 6 == style % 2 ? 10 + random.nextInt(900) : ""));
                cells.add("=SUM(E" + (r + 1) + ":P" + (r + 1) + ")");
                random.ints(OTHER_FIGURES, 0, 3_000).forEach(cells::add);
                fill(sheet.createRow(r), cells);
            }
            workbook.write(out);
        }
    }

    private static void fill(SXSSFRow row, List<Object> cells) {
        for (int k = 0; k < cells.size(); k++) {
            String text = cells.get(k).toString();
            if (cells.get(k) instanceof Integer number) {
                row.createCell(k).setCellValue(number);
            } else if (text.startsWith("=")) {
                row.createCell(k).setCellFormula(text.substring(1));
            } else if (!text.isEmpty()) {
                row.createCell(k).setCellValue(text);
            }
        }
    }
}
