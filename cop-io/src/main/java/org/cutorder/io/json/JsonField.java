package org.cutorder.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cutorder.io.input.BadInput;
import org.cutorder.io.input.Messages;

/** A JSON value and the path to it, read strictly: a value of the wrong kind is an error that names the path. */
public record JsonField(JsonNode node, String path) {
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
        List<String> keys = new ArrayList<>();
        node.fieldNames().forEachRemaining(keys::add);
        return keys;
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
