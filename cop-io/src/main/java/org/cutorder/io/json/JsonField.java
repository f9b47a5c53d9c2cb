package org.cutorder.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cutorder.io.input.BadInput;
import org.cutorder.io.input.Messages;

/** A JSON value and the path to it, read strictly: a value of the wrong kind is an error that names the path. */
public record JsonField(JsonNode node, String path) {
    private static final int MOST_DEPTH = 32;
    private static final int MOST_ITEMS = 100_000;
    private static final int MOST_NUMBERS = 10_000_000;
    private static final int MOST_OTHER_TOKENS = 2_500_000;
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    public static JsonField parse(String text) {
        try (JsonParser parser = JSON.createParser(text)) {
            if (parser.nextToken() == null) {
                throw BadInput.of("the file is empty; it should hold a JSON object");
            }
            JsonNode root = tree(parser, 1, new int[2]);
            if (parser.nextToken() != null) {
                throw BadInput.of(
                        "line %d: there is more after the end of the JSON value; remove it",
                        parser.currentLocation().getLineNr());
            }
            return new JsonField(root, "");
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String place = at == null ? "" : "line " + at.getLineNr() + ", column " + at.getColumnNr() + ": ";
            String reason = e.getOriginalMessage()
                    .replaceFirst(
                            "(?s)( \\(start marker| \\(for \\w+ starting|: enable `| \\(not recognized as|, from `).*",
                            "");
            throw new BadInput(place + "this is not valid JSON: " + Messages.oneLine(reason), e);
        } catch (IOException | NumberFormatException e) {
            throw new BadInput("this is not valid JSON: " + e.getMessage(), e);
        }
    }

    /** Builds the tree by hand, to count as it goes and to spare every command the start-up of an ObjectMapper. */
    private static JsonNode tree(JsonParser parser, int depth, int[] counts) throws IOException {
        JsonToken token = parser.currentToken();
        counts[0]++;
        boolean small = token == JsonToken.VALUE_NUMBER_INT && parser.getTextLength() == 1;
        counts[1] += small ? 0 : token.isNumeric() ? 1 : token == JsonToken.START_OBJECT ? 3 : 2;
        if (depth > MOST_DEPTH) {
            throw BadInput.of(
                    "line %d: the JSON is nested over the limit of %d levels",
                    parser.currentLocation().getLineNr(), MOST_DEPTH);
        }
        if (counts[0] > MOST_NUMBERS || counts[1] > MOST_OTHER_TOKENS) {
            throw BadInput.of(
                    "the JSON is over the limit of %,d values, or about %,d that are not single digits",
                    MOST_NUMBERS, MOST_OTHER_TOKENS / 2);
        }
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        if (token == JsonToken.START_OBJECT) {
            ObjectNode object = nodes.objectNode();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String key = parser.currentName();
                parser.nextToken();
                counts[1]++;
                object.set(key, tree(parser, depth + 1, counts));
            }
            return object;
        }
        if (token == JsonToken.START_ARRAY) {
            ArrayNode array = nodes.arrayNode();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                array.add(tree(parser, depth + 1, counts));
                if (array.size() > MOST_ITEMS) {
                    throw BadInput.of(
                            "line %d: a list is over the limit of %,d items",
                            parser.currentLocation().getLineNr(), MOST_ITEMS);
                }
            }
            return array;
        }
        if (token.isNumeric()) {
            return parser.getNumberType() == JsonParser.NumberType.INT
                    ? nodes.numberNode(parser.getIntValue())
                    : nodes.numberNode(parser.getDecimalValue());
        }
        return token.isBoolean()
                ? nodes.booleanNode(parser.getBooleanValue())
                : token == JsonToken.VALUE_STRING ? nodes.textNode(parser.getText()) : nodes.nullNode();
    }

    /** The member with this key; a null counts as absent. */
    public Optional<JsonField> find(String key) {
        expect(node.isObject(), "an object in { }");
        return node.hasNonNull(key)
                ? Optional.of(new JsonField(node.get(key), path.isEmpty() ? key : path + "." + key))
                : Optional.empty();
    }

    JsonField get(String key) {
        return find(key).orElseThrow(() -> BadInput.of("%s has no \"%s\"; add it", name(), key));
    }

    List<String> keys() {
        expect(node.isObject(), "an object in { }");
        return node.properties().stream().map(Map.Entry::getKey).toList();
    }

    /** Refuses any other key, and names the nearest of these. */
    JsonField only(Collection<String> known) {
        for (String key : keys()) {
            if (!known.contains(key)) {
                throw BadInput.of(
                        "%s has the unknown key %s; the nearest known key is \"%s\"",
                        name(), Messages.quote(key), Spelling.nearest(key, known));
            }
        }
        return this;
    }

    public <T> List<T> list(Function<JsonField, T> reader) {
        expect(node.isArray(), "a list in [ ]");
        return IntStream.range(0, node.size())
                .mapToObj(i -> reader.apply(item(i)))
                .toList();
    }

    private JsonField item(int index) {
        return new JsonField(node.get(index), path + "[" + index + "]");
    }

    int[] ints() {
        expect(node.isArray(), "a list of whole numbers in [ ]");
        return IntStream.range(0, node.size())
                .map(i -> node.get(i).isInt() ? node.get(i).intValue() : item(i).integer())
                .toArray();
    }

    int[][] table() {
        return list(JsonField::ints).toArray(int[][]::new);
    }

    int integer() {
        long value = whole();
        expect(value == (int) value, "a whole number within the limit of 2,147,483,647");
        return (int) value;
    }

    long whole() {
        expect(node.isNumber(), "a whole number, without quotes");
        try {
            return node.decimalValue().longValueExact();
        } catch (ArithmeticException e) {
            throw wrong("a whole number of at most 18 digits");
        }
    }

    BigDecimal decimal() {
        expect(node.isNumber(), "a number, without quotes");
        BigDecimal value = node.decimalValue();
        expect(Math.abs((long) value.scale()) <= 400, "a number of ordinary size");
        return value;
    }

    boolean flag() {
        expect(node.isBoolean(), "true or false");
        return node.booleanValue();
    }

    String text() {
        expect(node.isTextual(), "text in quotes");
        return node.textValue();
    }

    /** Text, or a number such as size 38 taken as text. */
    public String label() {
        return node.isNumber() ? decimal().toPlainString() : text();
    }

    <T> T oneOf(T[] values, Function<T, String> name) {
        String text = text();
        return Arrays.stream(values)
                .filter(value -> name.apply(value).equals(text))
                .findFirst()
                .orElseThrow(
                        () -> wrong("one of " + Arrays.stream(values).map(name).toList()));
    }

    /** Runs a builder, and puts this path in front of what it refuses. */
    <T> T build(Supplier<T> builder) {
        try {
            return builder.get();
        } catch (BadInput e) {
            throw e;
        } catch (IllegalArgumentException e) {
            throw new BadInput((path.isEmpty() ? "" : path + ": ") + e.getMessage(), e);
        }
    }

    void expect(boolean holds, String what) {
        if (!holds) {
            throw wrong(what);
        }
    }

    private BadInput wrong(String what) {
        String value = node.isArray()
                ? "a list"
                : node.isObject() ? "an object" : node.isTextual() ? Messages.quote(node.textValue()) : node.asText();
        return BadInput.of("%s is %s; it must be %s", name(), value, what);
    }

    private String name() {
        return path.isEmpty() ? "the file" : path;
    }
}
