package org.cutorder.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks as programs write them. */
class GeneratedWorkbookTest {
    private final RawWorkbook book = new RawWorkbook();

    private static ProblemFile read(String text, String encoding) throws IOException {
        return OrderReader.create().read(new ByteArrayInputStream(text.getBytes(encoding)));
    }

    @Test
    void richTextAndIsoDatesAreRead() throws IOException {
        book.sheet(
                "Order",
                "Size|<c t='inlineStr'><is><r><t>Na</t></r><r><t>vy</t></r></is></c>|Date",
                "S|1|<c t='d'><v>2027-03-01T00:00:00</v></c>",
                "M|2|<c t='d'><v>2027-03-08</v></c>");

        assertThat(book.read().order()).hasToString("Order[Navy] x [S, M] = [[1, 2]]");
    }

    @Test
    void aSavedValueWinsEvenIfTheFileAsksToBeCalculated() throws IOException {
        book.settings = "<calcPr fullCalcOnLoad='1'/>";
        assertThat(book.sheet("Order", "Color|S|M", "Navy|=2*3>5|=1-1>0")
                        .read()
                        .order()
                        .total())
                .isEqualTo(5);
    }

    @Test
    void noCellOfAnArrayFormulaAndNoNameIsTakenForItsPlaceholder() {
        assertThatThrownBy(new RawWorkbook()
                        .sheet(
                                "Order",
                                "Color|S|M|Note",
                                "Navy|4|5|<c><f t='array' ref='D2:D2'>1</f></c>",
                                "<c><f t='array' ref='A3:C3'>X1:Z1</f></c>|0|0")::read)
                .hasMessageContaining("let it calculate, and save it");
        assertThatThrownBy(book.sheet("Order", "Color|S|M", "=PROPER(Z1)|4|5")::read)
                .hasMessageContaining("row 2, column A");
    }

    @Test
    void hiddenCellsAndWholeColumnsOfXmlAndHtmlAreNotPassedOver() throws IOException {
        String xml =
                "<Workbook><Worksheet Name='O'><Table><Column Index='3' Hidden='1'/><Row><Cell><Data>Color</Data></Cell><Cell><Data>S</Data></Cell><Cell><Data>M</Data></Cell></Row><Row><Cell><Data>Red</Data></Cell><Cell><Data Type='Number'>4</Data></Cell><Cell%s</Cell></Row></Table></Worksheet></Workbook>";
        assertThat(read(xml.formatted("><Data Type='Number'>5</Data>"), "UTF-8").warnings())
                .containsExactly("Hidden columns were read like any others: column C.");
        assertThatThrownBy(() -> read(xml.formatted(" Formula='=SUM(C2)'>"), "UTF-8"))
                .hasMessageContaining("let it calculate, and save it");
        assertThatThrownBy(() -> read("<table><tr><td>Color<td>S<td>M<tr><td>Red<td>10<br>200<td>5</table>", "UTF-8"))
                .hasMessageContaining("\"10 / 200\" is not a quantity");
        assertThatThrownBy(() -> read(
                        "<table><tr><td>Color<td>S<tr><td>Red<td>4<tr style='display: none'><td>Navy<td>5</table>",
                        "UTF-8"))
                .hasMessageContaining("row 3 \"Navy 5\" is hidden");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=NOSUCH(1)>0", "=SUM(D2:D2)>0", "=B2+1>0", "=[1]Other!A1"})
    void aFormulaWithoutItsValueIsNeverTakenForZero(String formula) {
        book.sheet("Order", "Color|S|M|Note", "Navy|" + formula + "|1|=NOSUCH(2)>0", "Red|3|4");

        assertThatThrownBy(book::read)
                .hasMessageContaining("row 2, column B")
                .hasMessageContaining("let it calculate, and save it");
    }

    @Test
    void aZeroIsBelievedWhereOtherFormulasHaveValues() throws IOException {
        assertThat(book.sheet("Order", "Color|S|M", "Navy|=NOSUCH(1)>0|=NOSUCH(2)>7")
                        .read()
                        .order()
                        .total())
                .isEqualTo(7);
    }

    @Test
    void aDamagedPictureBesideTheOrderDoesNotSpoilIt() throws IOException {
        book.sheet("Order", "Color|S|M", "Navy|1|2").parts.put("xl/media/image1.png", "not a picture");

        assertThat(book.read().order().total()).isEqualTo(3);
    }

    @Test
    void aSmallFileThatUnpacksToAHugeOneIsRefused() {
        book.sheet("Order", "Color|S|M", "Navy|1|2" + "|".repeat(3) + "x".repeat(20_000_000));

        assertThatThrownBy(book::read)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("save it as xlsx or CSV");
    }

    @Test
    void tooManyRowsAreRefused() {
        assertThatThrownBy(() -> read("Color,S,M\n" + "a,1\n".repeat(400_001), "UTF-8"))
                .hasMessageContaining("over the limit of 400,000 rows");
    }

    @Test
    void htmlKeepsItsSpansTitlesAndEncoding() throws IOException {
        String html = "<html><meta charset=windows-1251><table><tr><td><h1>Заказ</h1><table>"
                + "<tr><th rowspan=2>Цвет<th colspan=2>Размер<th rowspan=2>Итого<tr><th>S<th>M"
                + "<tr><td>Хвоя<td>1<td x:num=1200>###<td>1&nbsp;201</table></table>";

        assertThat(read(html, "windows-1251").order()).hasToString("Order[Хвоя] x [S, M] = [[1, 1200]]");
    }

    @Test
    void anXmlSpreadsheetsFormulasHaveTheirSavedValuesAndItsCommentsArePassedOver() throws IOException {
        String xml = "<?xml version='1.0'?><Workbook xmlns:ss='s'><Worksheet ss:Name='Order'><Table>"
                + "<Row><Cell><Data>Color</Data></Cell><Cell><Data>S</Data></Cell><Cell><Data>M</Data></Cell></Row>"
                + "<Row ss:Index='4'><Cell><Data>Black & White</Data><Comment><Data>new</Data></Comment></Cell>"
                + "<Cell><Data ss:Type='Number'>4</Data></Cell><Cell ss:Formula='=RC[-1]*2'><Data ss:Type='Number'>8</Data></Cell></Row></Table></Worksheet></Workbook>";

        assertThat(read(xml, "UTF-8").order()).hasToString("Order[Black & White] x [S, M] = [[4, 8]]");
    }
}
