package org.cutorder.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.api.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the schemas and the manual to the descriptions in {@link Rule}. With {@code -Drecord} it writes them. */
class RuleDescriptionsTest {
    private static Stream<Rule> valued() {
        return Stream.of(Rule.values()).filter(rule -> rule.kind() != Rule.Kind.OTHER);
    }

    private static String schema(Rule rule) {
        String type = switch (rule.kind()) {
            case COUNT -> "'type': ['integer', 'null'], 'minimum': 1";
            case COUNT_OR_NONE -> "'type': ['integer', 'null'], 'minimum': 0";
            case LENGTH -> "'type': ['number', 'null'], 'exclusiveMinimum': 0";
            case RATE -> "'type': ['number', 'null'], 'minimum': 0, 'maximum': 1";
            case ALLOWANCE -> "'anyOf': [{'$ref': '#/$defs/allowance'}, {'type': 'null'}]";
            case NAME_LISTS ->
                "'type': ['array', 'null'], 'items': {'type': 'array', 'minItems': 2, 'uniqueItems': true, 'items': {'type': ['string', 'number']}}";
            case COUNT_BY_COLOR ->
                "'type': ['object', 'null'], 'additionalProperties': {'type': 'integer', 'minimum': 1}";
            case OTHER -> throw new AssertionError(rule);
        };
        return "        \"%s\": {%s, \"description\": \"%s\"},\n"
                .formatted(rule.key(), type.replace('\'', '"'), rule.description());
    }

    /** The text from one mark up to another must be this. */
    private static void check(String name, String from, String upTo, String wanted) throws IOException {
        Path file = Path.of("..", name);
        String text = Files.readString(file);
        int start = text.indexOf(from);
        int end = text.indexOf(upTo, start);
        if (System.getProperty("record") != null) {
            Files.writeString(file, text.substring(0, start) + wanted + text.substring(end));
        } else {
            assertThat(text.substring(start, end))
                    .as("%s; run this test with -Drecord", name)
                    .isEqualTo(wanted);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"problem", "result"})
    void aSchemaHasEachRule(String kind) throws IOException {
        check(
                "cop-json/src/main/resources/org/cutorder/json/" + kind + ".schema.json",
                "        \"maxLays\": {\"type\": [",
                "        \"houseRules\"",
                valued().map(RuleDescriptionsTest::schema).collect(Collectors.joining()));
    }

    @Test
    void theManualHasEachRule() throws IOException {
        check(
                "docs/rules-and-costs.md",
                "| `maxLays`",
                "\n\n",
                valued().map(rule -> "| `" + rule.key() + "` | " + rule.description() + " |")
                        .collect(Collectors.joining("\n")));
    }
}
