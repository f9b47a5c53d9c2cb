package org.cutorder.json.codec;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Error;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Notice;
import org.cutorder.api.Rule;
import org.cutorder.json.input.BadInput;

/**
 * The schemas of the files that cop reads. No file is read that fails its schema, so the two cannot disagree, and
 * readers need not check its keys.
 */
public enum Schema {
    PROBLEM,
    ORDER,
    RULES,
    RESULT,
    PLANS,
    ACTUALS,
    PLANNED,
    MARKERS,
    ROLLS,
    MAPPING,
    ROOM;

    private static final String FOLDER = "cop:/";
    private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_2020_12, registry -> registry.schemas(Schema::text));

    private static final Map<String, String> KINDS = Map.of(
            "object",
            "an object in { }",
            "array",
            "a list in [ ]",
            "integer",
            "a whole number, without quotes",
            "number",
            "a number, without quotes",
            "string",
            "text in quotes",
            "boolean",
            "true or false");

    private static String text(String address) {
        String name = "/org/cutorder/json/" + address.substring(address.lastIndexOf('/') + 1);
        try (InputStream in = Objects.requireNonNull(Schema.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What a reader makes of a file, or a refusal for all its faults. */
    public <T> T read(JsonField root, Supplier<T> reader) {
        root.find("formatVersion")
                .ifPresent(version -> version.expect(
                        version.node().asInt() <= ProblemJson.FORMAT_VERSION,
                        "at most " + ProblemJson.FORMAT_VERSION
                                + " for this release; upgrade cop to read a newer file"));
        Map<String, List<Error>> byPlace = SCHEMAS
                .getSchema(SchemaLocation.of(FOLDER + name().toLowerCase(Locale.ROOT) + ".schema.json"))
                .validate(root.node())
                .stream()
                .collect(Collectors.groupingBy(
                        error -> error.getInstanceLocation().toString(), LinkedHashMap::new, Collectors.toList()));
        // Where a value may be of several kinds, the faults inside it say more than that it is not of the others.
        Set<String> owners = new HashSet<>();
        byPlace.keySet()
                .forEach(place -> IntStream.range(0, place.length())
                        .filter(i -> place.charAt(i) == '/')
                        .forEach(i -> owners.add(place.substring(0, i))));
        List<Notice> faults = byPlace.entrySet().stream()
                .flatMap(place -> {
                    List<Error> others = place.getValue().stream()
                            .filter(error -> !error.getKeyword().equals("type"))
                            .toList();
                    return others.isEmpty() && !owners.contains(place.getKey())
                            ? place.getValue().stream().limit(1)
                            : others.stream();
                })
                .map(error -> notice(root, error))
                .distinct()
                .toList();
        T value;
        try {
            value = reader.get();
        } catch (BadInputException refusal) {
            // Of a fault that both find, the API knows the remedy.
            Set<String> places = refusal.notices().stream().map(Notice::path).collect(Collectors.toSet());
            throw new BadInput(Stream.concat(
                                    faults.stream().filter(fault -> !places.contains(fault.path())),
                                    refusal.notices().stream())
                            .toList())
                    .from(refusal);
        } catch (RuntimeException failure) {
            throw faults.isEmpty() ? failure : new BadInput(faults).from(failure);
        }
        if (!faults.isEmpty()) {
            throw new BadInput(faults);
        }
        return value;
    }

    private static Notice notice(JsonField root, Error error) {
        JsonField field = root.at(error.getInstanceLocation().toString());
        JsonNode schema = error.getSchemaNode();
        return switch (error.getKeyword()) {
            case "required" -> field.missing(error.getProperty());
            case "additionalProperties", "propertyNames" -> unknown(field, error);
            case "type" ->
                field.wrong(KINDS.getOrDefault(
                        schema.isArray() ? schema.get(0).asText() : schema.asText(), "something else"));
            case "enum" -> field.wrong("one of " + schema);
            case "minimum" -> field.wrong("at least " + schema);
            case "exclusiveMinimum" -> field.wrong("above " + schema);
            case "maximum" -> field.wrong("at most " + schema);
            default -> field.wrong("as the schema says (" + error.getMessage() + ")");
        };
    }

    private static Notice unknown(JsonField owner, Error error) {
        String key = error.getProperty();
        String[] place = error.getSchemaLocation().toString().split("#", 2);
        JsonNode schema = JsonTree.parse(text(place[0])).node();
        if (owner.path().isEmpty() && Rule.named(key).path().equals("/constraints/" + key)) {
            return Notice.of("key-misplaced", "{key:q} is at the top of the file; move it under \"constraints\"", key)
                    .at(owner.pointer(key));
        }
        List<String> known = new ArrayList<>();
        schema.at(place[1].substring(0, place[1].lastIndexOf('/')) + "/properties")
                .fieldNames()
                .forEachRemaining(known::add);
        Notice fault = Notice.of(
                        "key-unknown",
                        "{field} has the unknown key {key:q}; the nearest known key is {nearest:q}",
                        owner.name(),
                        key,
                        Spelling.nearest(key, known))
                .at(owner.pointer(key));
        return known.contains("source") && known.contains("constraints")
                ? fault.and(". Rules go under \"constraints\", and notes of your own under \"source\"")
                : fault;
    }
}
