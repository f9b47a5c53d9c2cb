package org.cutorder.io.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Row;
import org.junit.jupiter.api.Test;

/** Holds cop's own calculation to the values that LibreOffice 7.4 saved for the same formulas. */
class CheckedFormulasTest {
    private static final Path SAVED = Path.of("src/test/resources/formulas/saved-by-libreoffice.xlsx");

    private static List<Grid> load(byte[] bytes) throws IOException {
        return Sheets.load(null, new ByteArrayInputStream(bytes), null, new ArrayList<>());
    }

    @Test
    void eachFormulaComesToTheSameOrIsLeftUncalculated() throws IOException {
        List<String> formulas = new ArrayList<>();
        ByteArrayOutputStream bare = new ByteArrayOutputStream();
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(SAVED)))) {
            XSSFSheet sheet = book.getSheetAt(0);
            for (int r = 0; r <= sheet.getLastRowNum(); r++) {
                formulas.add(sheet.getRow(r).getCell(0).getCellFormula());
                sheet.getRow(r).getCell(0).getCTCell().unsetV();
                sheet.getRow(r).getCell(0).getCTCell().unsetT();
            }
            book.write(bare);
        }
        Function<Grid, Map<Integer, String>> values = grid -> grid.rows().stream()
                .collect(Collectors.toMap(Row::number, row -> row.text(0).replace("TRUE", "1")));
        Map<Integer, String> theirs =
                values.apply(load(Files.readAllBytes(SAVED)).get(0));
        Map<Integer, String> ours = values.apply(load(bare.toByteArray()).get(0));

        List<Integer> calculated = IntStream.rangeClosed(1, formulas.size())
                .filter(r -> !ours.getOrDefault(r, "").startsWith("="))
                .boxed()
                .toList();
        assertThat(calculated.stream()
                        .filter(r -> !Objects.equals(ours.get(r), theirs.get(r)))
                        .map(r -> formulas.get(r - 1) + " gives " + ours.get(r) + ", not " + theirs.get(r)))
                .as("only where a size that is stored as text meets the same size as a number")
                .containsExactly(
                        "SUMIFS(Data!C1:C7,Data!B1:B7,10) gives 7, not 0",
                        "VLOOKUP(\"10\",Data!A1:C7,3,FALSE()) gives #N/A, not 7");
        assertThat(CheckedFormulas.FUNCTIONS)
                .allMatch(name ->
                        calculated.stream().anyMatch(r -> formulas.get(r - 1).matches("(.*\\W)?" + name + "\\(.*")));
    }
}
