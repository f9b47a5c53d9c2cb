package org.cutorder.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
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
    void isoDatesAndPhoneticGuidesAreNotQuantitiesOrNames() throws IOException {
        book.sheet(
                "Order",
                "Size|<c t='inlineStr'><is><r><t>Na</t></r><r><t>vy</t></r><rPh><t>x</t></rPh></is></c>|Out",
                "S|1|<c t='d'><v>2027-03-01T00:00:00</v></c>",
                "M|2|<c t='d'><v>2027-03-08</v></c>");

        assertThat(book.read().order()).hasToString("Order[Navy] x [S, M] = [[1, 2]]");
    }

    @Test
    void sharedFormulasNamesAndOtherSheetsAreCalculated() throws IOException {
        book.settings = "<definedNames><definedName name='Packs'>Base!$A$3</definedName></definedNames>";
        book.sheet(
                "Order",
                "Color|S|M",
                "Navy|<c><f t='shared' si='0'>Base!A1*Packs</f><v>0</v></c>|<c><f t='shared' si='0'/></c>",
                "Red|<c><f t='shared' si='0'/></c>|=B4+1>0",
                "Sand|=B2*2|0");
        book.sheet("Base", "1|2", "3", "10");

        assertThat(book.read().order()).hasToString("Order[Navy, Red, Sand] x [S, M] = [[10, 20], [30, 21], [20, 0]]");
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
    void aZeroThatMayBeAPlaceholderIsAskedAboutUnlessASpreadsheetSavedIt() throws IOException {
        book.sheet("Order", "Color|S|M", "Navy|=2*3>6|=4*5>0");
        assertThatThrownBy(book::read).hasMessageContaining("\"=0 or 20\" is a formula that was saved as 0");
        book.settings = "<fileVersion appName='Calc'/>";
        assertThat(book.read().order().total()).isEqualTo(6);
    }

    @Test
    void noCellOfAnArrayFormulaAndNoNameIsTakenForItsPlaceholder() {
        assertThatThrownBy(new RawWorkbook()
                        .sheet(
                                "Order",
                                "Color|S|M|Note",
                                "Navy|4|5|<c><f t='array' ref='D2:D2'>1</f></c>",
                                "<c><f t='array' ref='A3:C3'>X1:Z1</f></c>|0|0")::read)
                .hasMessageContaining("could not be calculated");
        assertThatThrownBy(book.sheet("Order", "Color|S|M", "=PROPER(Z1)|4|5")::read)
                .hasMessageContaining("row 2, column A");
    }

    @Test
    void hiddenCellsAndWholeColumnsOfXmlAndHtmlAreNotPassedOver() throws IOException {
        String xml =
                "<Workbook><Worksheet Name='O'><Table><Column Index='3' Hidden='1'/><Row><Cell><Data>Color</Data></Cell><Cell><Data>S</Data></Cell><Cell><Data>M</Data></Cell></Row><Row><Cell><Data>Red</Data></Cell><Cell><Data Type='Number'>4</Data></Cell><Cell%s</Cell></Row></Table></Worksheet></Workbook>";
        assertThat(read(xml.formatted("><Data Type='Number'>5</Data>"), "UTF-8").warnings())
                .containsExactly("Hidden cells were read like any others: column C.");
        assertThatThrownBy(() -> read(xml.formatted(" Formula='=SUM(C2)'>"), "UTF-8"))
                .hasMessageContaining("could not be calculated");
        assertThatThrownBy(() -> read("<table><tr><td>Color<td>S<tr><td>Red<td>10<br>200</table>", "UTF-8"))
                .hasMessageContaining("\"10 / 200\" is not a quantity");
        assertThat(read(
                                "<table><tr><td>Color<td>S<tr><td>Red<td>4<tr style='display: none'><td>Navy<td>5</table>",
                                "UTF-8")
                        .warnings())
                .containsExactly("Hidden cells were read like any others: row 3.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=NOSUCH(1)>0", "=SUM(D2:D2)>0", "=B2+1>0", "=[1]Other!A1"})
    void aFormulaThatCannotBeCalculatedIsNeverTakenForZero(String formula) {
        book.sheet("Order", "Color|S|M|Note", "Navy|" + formula + "|1|=NOSUCH(2)>0", "Red|3|4");

        assertThatThrownBy(book::read)
                .hasMessageContaining("row 2, column B")
                .hasMessageContaining("could not be calculated");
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
    void aColumnThatIsTooCostlyToCalculateDoesNotStarveTheQuantities() throws IOException {
        String[] rows = IntStream.rangeClosed(1, 4000)
                .mapToObj(r -> r == 1
                        ? "PO|Color|Size|Running|Qty"
                        : "P%d|Navy|S|=MAX(D$1:D%d)+E%d|=1+1".formatted(r, r - 1, r))
                .toArray(String[]::new);

        assertThat(book.sheet("Order", rows).read().order().total()).isEqualTo(2 * 3999);
    }

    @Test
    void aDamagedSheetOrPictureBesideTheOrderDoesNotSpoilIt() throws IOException {
        book.sheet("Notes", "<c><v>").sheet("Order", "Color|S|M", "Navy|1|2");
        book.parts.put("xl/media/image1.png", "not a picture");

        assertThat(book.read().warnings()).containsExactly("Sheet \"Order\" was read. Left out: \"Notes\".");
        assertThatThrownBy(() -> OrderReader.create().sheet("Notes").read(new ByteArrayInputStream(book.bytes())))
                .hasMessageContaining("\"Notes\" cannot be read: it is damaged");
    }

    @Test
    void aPartThatClaimsToBeHugeIsRefusedUnread() throws IOException {
        byte[] bytes = book.sheet("Order", "Color|S|M", "Navy|1|2").bytes();
        int directory = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\u0001\u0002");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 500 << 20);

        assertThatThrownBy(() -> OrderReader.create().read(new ByteArrayInputStream(bytes)))
                .hasMessageContaining("over the limit of 400 MB");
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
    void anXmlSpreadsheetsFormulasAreCalculatedAndItsCommentsPassedOver() throws IOException {
        String xml = "<?xml version='1.0'?><Workbook xmlns:ss='s'><Worksheet ss:Name='Order'><Table>"
                + "<Row><Cell><Data>Color</Data></Cell><Cell><Data>S</Data></Cell><Cell><Data>M</Data></Cell></Row>"
                + "<Row ss:Index='4'><Cell><Data>Black & White</Data><Comment><Data>new</Data></Comment></Cell>"
                + "<Cell><Data ss:Type='Number'>4</Data></Cell><Cell ss:Formula='=RC[-1]*2'/></Row></Table></Worksheet></Workbook>";

        assertThat(read(xml, "UTF-8").order()).hasToString("Order[Black & White] x [S, M] = [[4, 8]]");
    }
}
