package org.cutorder.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetMappingTest {
    private static ProblemFile read(OrderReader reader, String text) throws IOException {
        return reader.read(new ByteArrayInputStream(text.replace(" / ", "\n").getBytes(StandardCharsets.UTF_8)));
    }

    private static ProblemFile read(SheetMapping mapping, String text) throws IOException {
        return read(OrderReader.create().mapping(mapping), text);
    }

    private static SheetMapping made(String text) throws IOException {
        return read(OrderReader.create(), text).mapping().orElseThrow();
    }

    private static List<SheetMapping> offered(String text) {
        return catchThrowableOfType(InputException.class, () -> read(OrderReader.create(), text))
                .mappings();
    }

    private static SheetMapping table(String content) {
        return SheetMapping.parse(("{'tables': [{" + content + "}]}").replace('\'', '"'));
    }

    @Test
    void aMappingCanBeSeenAndSaved() throws IOException {
        SheetMapping mapping = made("Spring / Color,S,M,Price / Navy,10,20,99 / Red,30,40,99");

        assertThat(mapping.range()).isEqualTo("A2:D");
        assertThat(mapping.roles()).hasToString("{A=COLOR, B=QUANTITY, C=QUANTITY, D=IGNORE}");
        assertThat(SheetMapping.parse(mapping.toJson())).isEqualTo(mapping);
    }

    /** Each line has a file, the mapping that release 5844412 made for it, and what that release read by it. */
    static Stream<Arguments> storedMappings() throws IOException {
        return new ObjectMapper()
                        .readerFor(JsonNode.class)
                        .<JsonNode>readValues(Path.of("src/test/resources/formats/1/mappings.jsonl")
                                .toFile())
                        .readAll()
                        .stream()
                        .map(stored -> Arguments.of(stored.get("name").asText(), stored));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("storedMappings")
    void aStoredMappingReadsItsFileAsItDid(String name, JsonNode stored) throws IOException {
        SheetMapping mapping = SheetMapping.parse(stored.get("mapping").toString());
        InputStream file = Texts.open(stored.get("text").asText());
        // A cancelled row that a mapping does not leave out is asked about.
        boolean asks = stored.get("text").asText().contains("Cancelled")
                && stored.path("order").path("colors").toString().contains("Red");
        OrderReader orders = asks
                ? OrderReader.create().mapping(mapping).reading(2)
                : OrderReader.create().mapping(mapping);
        String read = stored.has("rolls")
                ? RollReader.create().keepUnits().mapping(mapping).read(file).toJson()
                : JsonFiles.orderToJson(
                        (stored.has("style") ? orders.style(stored.get("style").asText()) : orders)
                                .read(file)
                                .style());

        JsonNode actual = new ObjectMapper().readTree(read);
        assertThat(actual.has("rolls") ? actual.get("rolls") : actual)
                .as(name)
                .isEqualTo(stored.get(stored.has("rolls") ? "rolls" : "order"));
    }

    @Test
    void eachReadingOfARefusalHasItsMapping() throws IOException {
        String text = "Color,Size,Original qty,Revised qty / Navy,S,1,2";
        List<SheetMapping> mappings = offered(text);

        assertThat(mappings).hasSize(2);

        assertThat(read(mappings.get(0), text).order().total()).isEqualTo(1);
        assertThat(read(mappings.get(1), text).order().total()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Color,S,M,Total / Navy,1,2,4",
                "Style,Color,S,M / A1,Navy,1,2 / B2,Navy,3,4",
                "Navy,120,260 / White,80,210",
                "Color,Size,Price / Navy,S,4 / Navy,M,5"
            })
    void theMappingToStartFromIsRefusedUntilItIsCorrected(String text) {
        assertThat(offered(text))
                .singleElement()
                .satisfies(
                        mapping -> assertThatThrownBy(() -> read(mapping, text)).isInstanceOf(InputException.class));
    }

    @Test
    void aSavedMappingFindsItsColumnsInTheBuyersNextFile() throws IOException {
        SheetMapping saved = offered("Color,Kind,S,M,Total / Navy,Order,1,2,3 / Navy,Cut,2,3,5")
                .get(0);

        ProblemFile next = read(
                saved,
                "Autumn /  / No,Color,Kind,M,L,XL,Total / a,Red,Order,1,2,3,6 / b,Red,Cut,2,3,4,9 / c,Sand,Order,4,5,6,15");

        assertThat(next.order()).hasToString("Order[Red, Sand] x [M, L, XL] = [[1, 2, 3], [4, 5, 6]]");
        assertThat(next.warnings()).anyMatch(warning -> warning.contains("\"XL\", which was read"));
    }

    @Test
    void aSavedMappingReadsEveryTableWithItsHeadings() throws IOException {
        SheetMapping saved = offered("Navy / Store,S,M / Leeds,1,2 / White / Store,S,M / York,3,4")
                .get(0);

        assertThat(read(
                                saved,
                                "Red / Store,S,M / Leeds,1,2 / Sand / Store,S,M / York,3,4 / Teal / Store,S,M / York,5,6")
                        .order())
                .hasToString("Order[Red, Sand, Teal] x [S, M] = [[1, 2], [3, 4], [5, 6]]");
    }

    @Test
    void whatASavedMappingDoesNotKnowIsNeverPassedOverInSilence() throws IOException {
        SheetMapping saved = made("Color,S,M / Navy,1,2");

        assertThatThrownBy(() -> read(saved, "Color,S,M,Junior / Navy,1,2,3"))
                .hasMessageContaining("column D \"Junior\"");
        assertThatThrownBy(() -> read(saved, "Shade,S,M / Navy,1,2"))
                .hasMessageContaining("no row has the mapping's headings \"Color\"");
        assertThat(read(SheetMapping.parse(saved.toJson().replace("A1:C", "A1:C2")), "Color,S,M / Navy,1,2 / Red,3,4")
                        .warnings())
                .containsExactly("Left out: row 3 \"Red 3 4\".");
    }

    @Test
    void aTableWithoutHeadingsCanBeRead() throws IOException {
        SheetMapping mapping = table(
                "'range': 'A1:C', 'headingRows': 0, 'columns': [{'column': 'A', 'role': 'color'},"
                        + " {'column': 'B', 'role': 'quantity', 'size': 'S'}, {'column': 'C', 'role': 'quantity', 'size': 'M', 'times': 12}]");

        assertThat(read(mapping, "Navy,120,2.5 / White,80,3").order())
                .hasToString("Order[Navy, White] x [S, M] = [[120, 30], [80, 36]]");
    }

    @Test
    void aColumnCanBeReadInParts() throws IOException {
        SheetMapping mapping = table(
                "'range': 'A1:B', 'columns': [{'column': 'A', 'role': 'color', 'pattern': '....(...).*'},"
                        + " {'column': 'A', 'role': 'size', 'pattern': '.{7}(.*)'}, {'column': 'B', 'role': 'quantity'}]");

        assertThat(read(mapping, "x,y / A100NVYS,1 / A100NVYXL,2 / A100WHTS,3").order())
                .hasToString("Order[NVY, WHT] x [S, XL] = [[1, 2], [3, 0]]");
    }

    @Test
    void sizesThatBecameDatesCanBeNamed() throws IOException {
        String text = "Color,03-Apr,13-14 / Navy,1,2";
        SheetMapping corrected =
                SheetMapping.parse(offered(text).get(0).toJson().replace("\"size\": \"03-Apr\"", "\"size\": \"3-4\""));

        assertThat(read(corrected, text).order().sizes()).containsExactly("3-4", "13-14");
    }

    @Test
    void aRatioThatDoesNotDivideIsRoundedToTheUnits() throws IOException {
        String text = "Color,Units,S,M,L / Navy,101,1,2,1";
        ProblemFile file = read(offered(text).get(0), text);

        assertThat(file.order()).hasToString("Order[Navy] x [S, M, L] = [[25, 51, 25]]");
        assertThat(file.warnings()).anyMatch(warning -> warning.contains("rounded"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            'range': 'A', 'columns': []                                                  # tables[0].range is "A"; it must be a range
            'range': 'A1:B', 'columns': [{'column': 'A', 'role': 'colour'}]              # tables[0].columns[0].role is "colour"
            'range': 'A1:B', 'columns': [{'column': 'A', 'role': 'size', 'pattern': '('}] # a regular expression
            'range': 'A1:B', 'columns': [{'column': 'B', 'role': 'length'}]              # which is for rolls
            'range': 'A1:B', 'columns': [{'column': 'A', 'role': 'color'}]               # no column with the role "quantity"
            """)
    void aFaultyMappingIsRefusedWithItsPlace(String content, String message) {
        assertThatThrownBy(() -> read(table(content), "Color,S / Navy,1"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anAnswerAboutOneRowIsNotTakenForTheRowInItsPlaceInTheNextFile() throws IOException {
        SheetMapping saved =
                offered("Color,S,M,Status / Navy,1,2, / Red,3,4,cancelled").get(0);

        assertThat(read(saved, "Color,S,M,Status / Navy,1,2, / Green,5,6,")
                        .order()
                        .total())
                .isEqualTo(14);
        assertThatThrownBy(() -> read(saved, "Color,S,M,Status / Navy,1,2,cancelled / Green,5,6,"))
                .hasMessageContaining("row 2");
    }
}
