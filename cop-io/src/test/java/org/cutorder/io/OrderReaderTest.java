package org.cutorder.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutorder.api.Notice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OrderReaderTest {

    private static final String USUAL = "Order[Navy, White] x [S, M, L] = [[120, 260, 140], [80, 1210, 0]]";

    private static ProblemFile read(OrderReader reader, byte[] bytes) throws IOException {
        return reader.read(new ByteArrayInputStream(bytes));
    }

    /** Reads text in which " / " ends a line. */
    private static ProblemFile read(OrderReader reader, String text) throws IOException {
        return read(reader, text.replace(" / ", "\n").getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Color,S,M,L / Total,200,1470,140 / Navy,120,260,140 / White,80,1210,0",
                "Total,200,1470,140 / Color,S,M,L / Navy,120,260,140 / White,80,1210,0",
                "Color,S,M,L / ,200,1470,140 / Navy,120,260,140 / White,80,1210,0",
                "Renk;S;M;L;Toplam / Navy;120;260;140;520 / White;80;1 210;;1 290 / Genel Toplam;200;1 470;140;1 810",
                "颜色,S,M,L,合计 / Navy,120,260,140,520 / White,80,1210,0,1290 / 合计,200,1470,140,1810",
                "Color,Size,,,Total / ,S,M,L, / Navy,120,260,140,520 / White,80,1210,0,1290",
                "No.,Colour code,Colour name,S,M,L,Price,Remarks / 1,0420,Navy,120,260,140,12,rush / 2,0010,White,80,1210,0,30,",
                "PO,Color,S,M,L / A1,Navy,100,200,140 / ,White,80,1000,0 / Subtotal,,180,1200,140 / A2,NAVY,20,60, / ,White,,210, / Subtotal,,20,270, / Grand total,,200,1470,140",
                "PO: A1 / Color,S,M,L / Navy,120,260,140 /  / PO: A2 / Color,S,M / White,80,1210",
                "qty\tsize\tcolour / 120\tS\tNavy / 260\tM\tNavy / 140\tL\tNavy / 80\tS\tWhite / 1'210\tM\tWhite / 1810\t\tTotal",
                "Color,Size,Qty / Navy,S,120 / ,M,260 / ,L,140 / Navy Total,,520 / White,S,80 / ,M,1210 / White Total,,1290 / Grand Total,,1810",
                ",Navy,White,Total / S,120,80,200 / M,260,1210,1470 / L,140,,140 / Total,520,1290,1810",
                "Size,Ratio,Navy,White / S,1,120,80 / M,2,260,1210 / L,1,140,0",
                "sep=; / Color;S;M;L / Navy;120,0;260,0;140,0 / White;80,0;1.210,0;0,0",
                "Order 7001, spring, by air / Sizes:,S-L / Color|S|M|L / Navy|120|260|140 / White|80|1210|0 / Note: ship 2 lots",
                ",,, / ,Color,S,M,L / ,Navy,120,260,140 / ,Ratio,1,2,1 / ,White,80,1210,0 / ,Price,4.20,4.20,4.50 / ,Delivery:,2027-01-15",
                "Color,S,M,L / Navy,120,260,140 / White,80,1210,0 / Total quantity,1810"
            })
    void usualShapesReadAsTheSameOrder(String text) throws IOException {
        assertThat(read(OrderReader.create(), text).order()).hasToString(USUAL);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        Color,S,M / Navy,1,2 / Red,3,4 / Total,4,7            # row 4, column C: the total is "7", but the column adds up to 6
        Color,S,M / Navy,1,2 / Red,3,4 / ,4,7                 # the row has no name
        Color,S,M / Navy,8,1,9 / Red,80,1,210                 # row 3, column D: "210" has no heading
        Color,Size,Qty / Navy,S,1,210                         # "210" has no heading
        Color,S,M / Navy,-5,2                                 # row 2, column B ("S"): "-5" is not a quantity
        Color,S,M / Navy,12.5,2                               # "12.5" is not a quantity
        Color,S,M / Red,1,2 / Navy,TBC,TBC                    # "TBC" is not a quantity
        Color,S,M / Navy,2.000,5.000                          # thousands mark or three decimals
        Color,S,S / Navy,1,2                                  # "S" is there twice
        Color,S,M / Navy,1,2 / Navy,1,2                       # row 3 repeats row 2
        Style,Color,S,M / P14,Navy,1,2 / P15,Red,3,4          # "P14" (row 2), "P15" (row 3); each is cut on its own, so choose one
        Fabric: Shell / Color,S,M / Navy,1,2 / Fabric: Lining / Navy,3,4 # more than one fabric
        Color,Size,Order qty,Final qty / Navy,S,1,2             # several columns of quantities
        Navy,120,260,140 / White,80,1210,0                    # no table of sizes and quantities was found
        Color,S,M / "Navy,1,2 / Red,3,4                       # quote
        Color,S,M / Navy,99999999999,2                        # over the limit of 10,000,000
        """)
    void whatCannotBeReadSurelyIsRefusedWithItsPlace(String text, String message) {
        assertThatThrownBy(() -> read(OrderReader.create(), text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, Grün",
        "UTF-16, 藏青",
        "x-UTF-16LE-BOM, Grün",
        "windows-1252, Größe 1",
        "windows-1252, Écru",
        "windows-1252, Añil – claro",
        "windows-1251, Мокрый асфальт"
    })
    void whatExcelWritesIsRecognised(String encoding, String color) throws IOException {
        assertThat(read(OrderReader.create(), ("Color,S,M\r" + color + ",1,2\r").getBytes(encoding))
                        .order()
                        .colors())
                .containsExactly(color);
    }

    @Test
    void anotherEncodingCanBeNamed() throws IOException {
        Charset baltic = Charset.forName("windows-1257");
        byte[] bytes = "Color,S,M\nMėlyna,1,2\n".getBytes(baltic);

        assertThat(read(OrderReader.create(), bytes).notices())
                .extracting(Notice::code)
                .contains("encoding-guessed");
        assertThat(read(OrderReader.create().encoding(baltic), bytes).order().colors())
                .containsExactly("Mėlyna");
    }

    @ParameterizedTest
    @ValueSource(ints = {201, 900})
    void tooManyColorsAreRefused(int colors) {
        String text = IntStream.range(0, colors)
                .mapToObj(c -> "Shade" + c + ",1,2")
                .collect(Collectors.joining(" / ", "Color,S,M / ", ""));
        assertThatThrownBy(() -> read(OrderReader.create(), text)).hasMessageContaining("over the limit of 200 colors");
    }

    @Test
    void theRolesSayWhatWasRead() throws IOException {
        ProblemFile file = read(
                OrderReader.create(),
                "Spring order / Color,S,M,Price,Shipped / Ratio,1,2, / Total Eclipse,10,20,4.20,7");

        assertThat(file.warnings()).isEmpty();
        assertThat(file.roles())
                .contains("A \"Color\" as color; B \"S\", C \"M\" as sizes; not D \"Price\", E \"Shipped\"");
    }

    @ParameterizedTest
    @CsvSource({
        "L S XL M, S M L XL",
        "2XL XS 3X, XS 2XL 3X",
        "10 8 12, 8 10 12",
        "G P M, P M G",
        "30/32 28/32 28/34, 28/32 30/32 28/34",
        "6-8Y 2-4Y OS, 2-4Y 6-8Y OS"
    })
    void sizesKeepTheirPlacesAndCanBeSorted(String written, String natural) throws IOException {
        ProblemFile file =
                read(OrderReader.create(), "Color,Size,Qty / Navy," + written.replace(" ", ",7 / Navy,") + ",7");

        assertThat(file.order().sizes()).containsExactly(written.split(" "));
        assertThat(file.sizesFromSmallToLarge()).containsExactly(natural.split(" "));
    }

    @Test
    void aStyleFabricOrSizesCanBeChosen() throws IOException {
        String text = "Style,Fabric,Color,S,M,Junior / P14,Shell,Navy,1,2,3 / ,Lining,Navy,4,5,6 / P15,Shell,Red,7,8,9";
        OrderReader reader = OrderReader.create().style("p14").fabric("Lining");

        assertThatThrownBy(() -> read(reader, text)).hasMessageContaining("\"Junior\", which has figures");
        ProblemFile named = read(reader.sizes(List.of("S", "M")), text);
        assertThat(named.order()).hasToString("Order[Navy] x [S, M] = [[4, 5]]");

        assertThat(read(OrderReader.create().style("P15").fabric("Shell").sizes(List.of("M", "Junior")), text)
                        .order())
                .hasToString("Order[Red] x [M, Junior] = [[8, 9]]");
    }

    @Test
    void aSecondDimensionBecomesPartOfTheSize() throws IOException {
        assertThat(read(OrderReader.create(), "Color,Inseam,28,30 / Indigo,32,1,2 / Indigo,34,3,4")
                        .order())
                .hasToString("Order[Indigo] x [28/32, 30/32, 28/34, 30/34] = [[1, 2, 3, 4]]");
    }
}
