package org.cutorder.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.cutorder.api.Notice;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.Status;
import org.cutorder.api.StopReason;
import org.cutorder.json.Json;
import org.cutorder.room.LayId;
import org.cutorder.room.Room;
import org.cutorder.room.RoomPlan;
import org.cutorder.room.RoomPlanner;
import org.cutorder.style.Actuals;
import org.cutorder.style.Bundling;
import org.cutorder.style.Event;
import org.cutorder.style.Job;
import org.cutorder.style.LayStatus;
import org.cutorder.style.Purchase;
import org.cutorder.style.Replan;
import org.cutorder.style.RollReport;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StylePlanner;
import org.cutorder.style.StyleResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the schemas of cop-json to its code, both ways. */
class SchemasTest {
    private static final ObjectMapper MAPPER = new ObjectMapper();
    private static final Path MAIN = Path.of("../cop-json/src/main");
    private static final Path OWN = Path.of("src/test/resources/schemas");
    private static final List<String> KINDS = List.of(
            "problem",
            "rules",
            "actuals",
            "planned",
            "room",
            "room-plan",
            "result",
            "bundles",
            "order",
            "rolls",
            "markers",
            "plans",
            "mapping",
            "account",
            "purchase",
            "errors");

    private static JsonNode read(Path file) {
        try {
            return MAPPER.readTree(file.toFile());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static JsonNode schema(String kind) {
        return read(MAIN.resolve("resources/org/cutorder/json/" + kind + ".schema.json"));
    }

    /** Every part of a schema that lists keys. */
    private static List<JsonNode> objects(JsonNode schema) {
        List<JsonNode> found = new ArrayList<>(schema.has("properties") ? List.of(schema) : List.of());
        schema.forEach(child -> found.addAll(objects(child)));
        return found;
    }

    /** Where the schemas leave room for later keys, this does not. */
    private static List<String> faults(String kind, JsonNode file) {
        Map<String, String> closed = new HashMap<>();
        for (String each : KINDS) {
            JsonNode schema = schema(each);
            objects(schema).stream()
                    .filter(object -> !object.has("else"))
                    .forEach(object -> ((ObjectNode) object).put("additionalProperties", false));
            closed.put("memory:/" + each + ".schema.json", schema.toString());
        }
        return SchemaRegistry.withDefaultDialect(
                        SpecificationVersion.DRAFT_2020_12, registry -> registry.schemas(closed))
                .getSchema(SchemaLocation.of("memory:/" + kind + ".schema.json"))
                .validate(file)
                .stream()
                .map(Object::toString)
                .toList();
    }

    static Stream<Path> files() throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path folder : List.of(Path.of("../docs/examples"), Path.of("src/test/resources/formats/1"), OWN)) {
            try (Stream<Path> listed = Files.list(folder)) {
                listed.filter(file -> file.toString().endsWith(".json")).forEach(files::add);
            }
        }
        return files.stream();
    }

    @ParameterizedTest
    @MethodSource("files")
    void everyExampleAndFixturePasses(Path file) {
        JsonNode json = read(file);
        String kind = Stream.of(
                        Map.entry("plans", "result"),
                        Map.entry("spread", "actuals"),
                        Map.entry("edits", "actuals"),
                        Map.entry("order", "problem"),
                        Map.entry("shifts", "room"))
                .filter(key -> json.has(key.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("rules");

        assertThat(faults(kind, json)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'maxPlys': 3",
                "'maxErrorRate': 3",
                "'lengthUnit': 'furlong'",
                "'maxPlies': 0",
                "'overcut': {'pieces': -1}",
                "'costs': {'perLay': '5'}",
                "'lockedLays': [{'ratio': [1], 'plies': [1], 'widht': 150}]"
            })
    void whatTheReaderRefusesFailsTheSchema(String rule) throws IOException {
        String file = ("{'order': {'colors': ['Navy'], 'sizes': ['S'], 'quantities': [[1]]}, 'constraints': {" + rule
                        + "}}")
                .replace('\'', '"');

        assertThatThrownBy(() -> Texts.problem(file)).isInstanceOf(InputException.class);
        assertThat(faults("problem", MAPPER.readTree(file))).isNotEmpty();
    }

    @Test
    void whatAJobWritesPasses() throws IOException {
        List<Notice> warnings = new ArrayList<>();
        try (InputStream problem = Files.newInputStream(OWN.resolve("every-key.json"));
                InputStream actuals = Files.newInputStream(OWN.resolve("every-key-actuals.json"))) {
            Style style = Json.readProblem(problem, warnings::add);
            StyleResult first = StylePlanner.solve(style);
            StyleResult second =
                    Replan.of(first.mostAccurate(), Json.readActuals(actuals)).solve();
            ByteArrayOutputStream bundles = new ByteArrayOutputStream();
            Json.write(second.mostAccurate(), Bundling.of(20).byShade().withParts(List.of("front", "back")), bundles);

            assertThat(warnings).isEmpty();
            assertThat(faults("problem", MAPPER.readTree(Texts.of(style)))).isEmpty();
            assertThat(faults("result", MAPPER.readTree(Texts.of(first)))).isEmpty();
            assertThat(faults("result", MAPPER.readTree(Texts.of(second)))).isEmpty();
            assertThat(faults("order", MAPPER.readTree(JsonFiles.orderToJson(style))))
                    .isEmpty();
            assertThat(faults(
                            "errors",
                            MAPPER.readTree(Json.errorsToJson(List.of(Notice.of("a-code", "{value} is wrong", 3))))))
                    .isEmpty();
            assertThat(faults("bundles", MAPPER.readTree(bundles.toString(StandardCharsets.UTF_8))))
                    .isEmpty();
            String checked = JsonFiles.toJson(Job.of(second.chosen()).preview());
            assertThat(PlanFile.read(new ByteArrayInputStream(checked.getBytes(StandardCharsets.UTF_8)), second.style())
                            .plans())
                    .containsExactly(second.chosen().lead().lays());
            for (Event event : Job.of(second.chosen()).events()) {
                assertThat(faults(
                                event.kind().equals("planned") ? "planned" : "actuals",
                                MAPPER.readTree(Json.toJson(event))))
                        .isEmpty();
            }
        }
    }

    @Test
    void everyListAndMappingPasses() throws IOException {
        StylePlan plan = SampleJob.after(
                SampleJob.inMetres(),
                Actuals.builder()
                        .spread(1, List.of(RollReport.of("007", 6).withLeft(0.5), RollReport.of("R2", 4)))
                        .build());
        Map<String, HandOff> lists = Map.of(
                "account",
                HandOff.account(plan),
                "markers",
                HandOff.markers(plan),
                "rolls",
                HandOff.shelf(plan),
                "purchase",
                HandOff.purchase(Purchase.of(SampleJob.inMetres().style(), 60)));

        for (Map.Entry<String, HandOff> list : lists.entrySet()) {
            assertThat(faults(list.getKey(), MAPPER.readTree(SampleJob.text(list.getValue(), HandOff.Format.JSON))))
                    .as(list.getKey())
                    .isEmpty();
        }
        SheetMapping mapping = OrderReader.create()
                .read(Path.of("../docs/examples/buyer-order.csv"))
                .mapping()
                .orElseThrow();
        assertThat(faults("mapping", MAPPER.readTree(mapping.toJson()))).isEmpty();
    }

    private static List<String> keys(Enum<?>[] values) {
        return Arrays.stream(values)
                .map(value -> value.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
    }

    @Test
    void theyListEveryValueOfAChoice() {
        JsonNode result = schema("result");

        assertThat(result.at("/properties/status/enum")).isEqualTo(MAPPER.valueToTree(keys(Status.values())));
        assertThat(result.at("/properties/stopReason/enum")).isEqualTo(MAPPER.valueToTree(keys(StopReason.values())));
        assertThat(result.at("/$defs/plannedLay/properties/status/enum"))
                .isEqualTo(MAPPER.valueToTree(keys(LayStatus.values())));
    }

    @Test
    void everyKeyIsDescribed() {
        assertThat(KINDS.stream().flatMap(kind -> objects(schema(kind)).stream()))
                .isNotEmpty()
                .allSatisfy(object -> assertThat(object.get("properties"))
                        .allMatch(key -> key.path("description").asText().endsWith(".")));
    }

    /** Those of a problem and a result stand alone, since not every tool follows a reference into another. */
    @Test
    void whatTwoSchemasShareIsTheSameInBoth() {
        Map<String, JsonNode> first = new HashMap<>();
        KINDS.stream()
                .flatMap(kind -> schema(kind).path("$defs").properties().stream())
                .forEach(part -> assertThat(first.computeIfAbsent(part.getKey(), any -> part.getValue()))
                        .isEqualTo(part.getValue()));
        assertThat(first).containsKeys("order", "constraints");
    }

    @Test
    void aRoomsPlanPassesAndReadsBackWhole() throws IOException {
        Room room = RoomFiles.read(Path.of("../docs/examples/room.json"));
        SolveOptions briefly =
                SolveOptions.builder().timeLimit(Duration.ofMillis(200)).build();
        Room first = RoomPlanner.solve(
                        room.toBuilder()
                                .holiday(LocalDate.parse("2027-01-06"))
                                .table(room.tables()
                                        .get(1)
                                        .withDown(room.start(), room.start().plusHours(1)))
                                .build(),
                        briefly)
                .room();
        RoomPlan plan = RoomPlanner.solve(
                RoomFiles.record(
                        first.toBuilder().pin(new LayId("Shorts", "", 1), "T1").build(),
                        Path.of("../docs/examples/room-actuals.json"),
                        false,
                        any -> {}),
                briefly);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        Json.write(plan, file);

        assertThat(faults("room-plan", MAPPER.readTree(file.toByteArray()))).isEmpty();
        assertThat(Json.readRoom(new ByteArrayInputStream(file.toByteArray()))).isEqualTo(plan.room());
    }
}
