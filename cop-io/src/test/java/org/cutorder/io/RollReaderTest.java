package org.cutorder.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutorder.api.Order;
import org.cutorder.api.Roll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RollReaderTest {
    private static final Order ORDER =
            Order.builder().sizes("S").color("Navy Blue", 1).color("White", 1).build();

    private static RollFile read(RollReader reader, String text) throws IOException {
        return reader.read(new ByteArrayInputStream(text.replace(" / ", "\n").getBytes(StandardCharsets.UTF_8)));
    }

    static Stream<Shapes.Shape> shapes() throws IOException {
        return Shapes.of("rolls.txt");
    }

    static Stream<Arguments> samples() throws IOException {
        return Shapes.samples("rolls");
    }

    private static Roll roll(List<String> words) {
        Roll roll = Roll.of(words.get(0), words.get(1), new BigDecimal(words.get(2)));
        roll = words.get(3).equals("-") ? roll : roll.withShade(words.get(3));
        roll = words.size() > 5 ? roll.withLocation(words.get(5)) : roll;
        return words.get(4).equals("-") ? roll : roll.withWidth(new BigDecimal(words.get(4)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("shapes")
    void eachShapeReadsAsExpectedAndTheSameByItsMapping(Shapes.Shape shape) throws IOException {
        RollReader reader = RollReader.create().keepUnits().reading(shape.readings());
        if (shape.after("refused").isPresent()) {
            assertThatThrownBy(() -> reader.read(shape.open()))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(shape.after("refused").get());
            return;
        }
        RollFile file = reader.read(shape.open());

        assertThat(file.rolls())
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("weight")
                .isEqualTo(shape.reading().stream().map(RollReaderTest::roll).toList());
        shape.checkWarnings(file.warnings());
        assertThat(reader.reading()
                        .mapping(SheetMapping.parse(file.mapping().orElseThrow().toJson()))
                        .read(shape.open())
                        .rolls())
                .isEqualTo(file.rolls());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("samples")
    void eachSampleReadsAsExpected(Path sample, JsonNode expected) throws IOException {
        if (expected.has("refused")) {
            assertThatThrownBy(() -> RollReader.create().read(sample))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(expected.get("refused").asText());
            return;
        }
        RollReader reader = expected.has("flags")
                ? RollReader.create().lengthUnit(expected.get("flags").get(1).asText())
                : RollReader.create();
        try {
            JsonNode rolls = new ObjectMapper()
                    .readTree(reader.keepUnits().read(sample).toJson())
                    .get("rolls");
            rolls.forEach(roll -> ((ObjectNode) roll).remove("weight"));
            assertThat(rolls).isEqualTo(expected.get("rolls"));
        } catch (InputException refusal) {
            assertThat(refusal.getMessage() + refusal.preview().orElse(""))
                    .containsIgnoringCase(expected.path("or_refused").asText("a reading"));
        }
    }

    @Test
    void colorsMatchTheOrdersWhateverTheirCaseAndSpacingAndOthersCanBeNamed() throws IOException {
        String list = "Roll,Colour,Length / 1,NAVYBLUE,50 / 2,Optic,60 / 3,Red,70";
        RollReader reader = RollReader.create().order(ORDER);

        assertThatThrownBy(() -> read(reader, list))
                .hasMessageContaining("\"Optic\", \"Red\"")
                .hasMessageContaining("\"Optic=COLOR\"");
        assertThat(read(reader.color("OPTIC", "white").color("Red", ""), list).rolls())
                .containsExactly(Roll.of("1", "Navy Blue", 50), Roll.of("2", "White", 60));
    }

    @Test
    void jsonIsMatchedToTheOrderToo() throws IOException {
        assertThat(read(RollReader.create().order(ORDER), "[{\"id\": \"1\", \"color\": \"white\", \"length\": 5}]")
                        .rolls())
                .containsExactly(Roll.of("1", "White", 5));
    }

    @Test
    void statedUnitsAreConvertedOrRefused() throws IOException {
        String list = "Roll,Colour,Yds,Width (in) / 1,White,100,58";

        assertThatThrownBy(() -> read(RollReader.create(), list)).hasMessageContainingAll("in yards", "in inches");
        assertThatThrownBy(() -> read(RollReader.create(), "Roll,Colour,Metres / 1,White,100"))
                .hasMessageContaining("in metres");
        assertThat(read(RollReader.create().keepUnits(), list).toJson())
                .contains("\"lengthUnit\": \"yd\"", "\"widthUnit\": \"in\"");
        assertThatThrownBy(() -> read(RollReader.create().keepUnits().fabricWidth(new BigDecimal(146)), list))
                .hasMessageContaining("not in one unit");
        RollFile metric = read(RollReader.create().lengthUnit("m").widthUnit("cm"), list);
        assertThat(metric.rolls()).containsExactly(Roll.of("1", "White", 91.44).withWidth(147.32));
        assertThat(metric.warnings()).isEmpty();
        assertThat(read(RollReader.create().lengthUnit("yards").widthUnit("in"), list)
                        .warnings())
                .isEmpty();
    }

    @Test
    void weightsBecomeLengths() throws IOException {
        assertThat(read(
                                RollReader.create().lengthPerWeight(new BigDecimal("3.086")),
                                "Roll,Colour,GW kg,NW kg / 1,White,21,20")
                        .rolls())
                .containsExactly(Roll.of("1", "White", 61.72).withWeight(BigDecimal.valueOf(20)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
        Metres,Net kg       @ 21.5
        Metres,Gross kg     @
        Metres,Weight       @
        Remaining m,Net kg  @
        """)
    void aRollHasItsWeightIfThatIsNetAndOfTheSameFabric(String headings, BigDecimal weight) throws IOException {
        assertThat(read(RollReader.create().keepUnits(), "Roll,Colour," + headings + " / 1,White,60,21.5")
                        .rolls()
                        .get(0)
                        .weight())
                .isEqualTo(Optional.ofNullable(weight));
    }

    @Test
    void numbersThatStartAgainAreToldApartByTheOfferedMapping() throws IOException {
        String list = "Colour,Lot,Roll,Length / Navy,K1,1,50 / ,K2,1,60";
        InputException refusal = catchThrowableOfType(InputException.class, () -> read(RollReader.create(), list));

        assertThat(read(RollReader.create().mapping(refusal.mappings().get(0)), list)
                        .rolls())
                .extracting(Roll::id)
                .containsExactly("Navy/K1/1", "Navy/K2/1");
    }

    @Test
    void oneOfSeveralFabricsCanBeChosen() throws IOException {
        assertThat(read(
                                RollReader.create().fabric("twill"),
                                "Fabric,Roll,Colour,Length / Twill,1,Navy,50 / Taffeta,1,Navy,60 / Total,,,110")
                        .rolls())
                .containsExactly(Roll.of("1", "Navy", 50));
    }

    @Test
    void anEmptyShelfHasNoRolls() throws IOException {
        assertThat(read(RollReader.create().lengthUnit("m"), "Roll,Color,Length (m),Length is")
                        .rolls())
                .isEmpty();
    }
}
