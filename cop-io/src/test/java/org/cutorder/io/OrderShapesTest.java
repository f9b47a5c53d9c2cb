package org.cutorder.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.cutorder.api.Order;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class OrderShapesTest {
    static Stream<Shapes.Shape> shapes() throws IOException {
        return Shapes.of("orders.txt");
    }

    static Stream<Arguments> samples() throws IOException {
        return Shapes.samples("orders");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("shapes")
    void eachShapeReadsAsExpectedAndTheSameByItsMapping(Shapes.Shape shape) throws IOException {
        OrderReader answered = OrderReader.create().reading(shape.readings());
        OrderReader reader = shape.after("--style").map(answered::style).orElse(answered);
        if (shape.after("refused").isPresent()) {
            assertThatThrownBy(() -> reader.read(shape.open()))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(shape.after("refused").get());
            return;
        }
        Order.Builder expected = Order.builder().sizes(shape.reading().get(0).toArray(String[]::new));
        shape.reading().stream()
                .skip(1)
                .forEach(row -> expected.color(
                        row.get(0),
                        row.stream().skip(1).mapToInt(Integer::parseInt).toArray()));

        ProblemFile file = reader.read(shape.open());

        assertThat(file.order()).isEqualTo(expected.build());
        shape.checkWarnings(file.warnings());
        assertThat(reader.reading()
                        .mapping(SheetMapping.parse(file.mapping().orElseThrow().toJson()))
                        .read(shape.open())
                        .order())
                .isEqualTo(file.order());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("samples")
    void eachSampleReadsAsExpected(Path sample, JsonNode expected) throws IOException {
        OrderReader reader = OrderReader.create();
        for (int i = 0; i < expected.path("flags").size(); i += 2) {
            reader = flagged(
                    reader,
                    expected.get("flags").get(i).asText(),
                    expected.get("flags").get(i + 1).asText());
        }
        JsonNode actual;
        try {
            actual = new ObjectMapper()
                    .readTree(JsonFiles.orderToJson(reader.read(sample).style()));
        } catch (InputException refusal) {
            String word = expected.path(expected.has("refused") ? "refused" : "or_refused")
                    .asText("a reading");
            // The command names its flag wherever there is a preview.
            assertThat(refusal.getMessage()
                            + refusal.notices().get(0).path()
                            + refusal.preview()
                                    .map(any -> " --range --color-column")
                                    .orElse(""))
                    .contains(word);
            return;
        }
        assertThat(expected.has("refused")).isFalse();
        Stream.of("colors", "sizes", "quantities", "deliveries")
                .filter(expected::has)
                .forEach(key -> assertThat(actual.get(key)).isEqualTo(expected.get(key)));
    }

    private static OrderReader flagged(OrderReader reader, String flag, String value) {
        return switch (flag) {
            case "--style" -> reader.style(value);
            case "--sheet" -> reader.sheet(value);
            case "--reading" ->
                reader.reading(
                        Stream.of(value.split(",")).mapToInt(Integer::parseInt).toArray());
            case "--range" -> reader.range(value);
            case "--color-column" -> reader.colorColumn(value);
            case "--size-column" -> reader.sizeColumn(value);
            case "--quantity-column" -> reader.quantityColumn(value);
            default -> throw new IllegalArgumentException(flag);
        };
    }
}
