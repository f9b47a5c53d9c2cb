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
        OrderReader reader =
                shape.after("--style").map(OrderReader.create()::style).orElse(OrderReader.create());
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
        assertThat(reader.mapping(
                                SheetMapping.parse(file.mapping().orElseThrow().toJson()))
                        .read(shape.open())
                        .order())
                .isEqualTo(file.order());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("samples")
    void eachSampleReadsAsExpected(Path sample, JsonNode expected) throws IOException {
        OrderReader reader = expected.has("flags")
                ? OrderReader.create().style(expected.get("flags").get(1).asText())
                : OrderReader.create();
        if (expected.has("refused")) {
            assertThatThrownBy(() -> reader.read(sample))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(expected.get("refused").asText());
            return;
        }
        JsonNode actual =
                new ObjectMapper().readTree(JsonFiles.toJson(reader.read(sample).order()));
        Stream.of("colors", "sizes", "quantities")
                .filter(expected::has)
                .forEach(key -> assertThat(actual.get(key)).isEqualTo(expected.get(key)));
    }
}
