package org.cutorder.json.codec;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Notice;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.Faults;
import org.cutorder.json.input.Messages;

/**
 * A JSON value and the way to it, read strictly: a value of the wrong kind is an error that names the place.
 *
 * @param node the value
 * @param path the way to it, as messages give it
 * @param pointer the same as a JSON Pointer
 */
public record JsonField(JsonNode node, String path, String pointer) {
    private static final Pattern OF_PROBLEM =
            Pattern.compile("/(order|constraints|fabrics|deliveries|startFrom)(/.*)?");

    /** The member with this key; a null counts as absent. */
    public Optional<JsonField> find(String key) {
        expect(node.isObject(), "an object in { }");
        return node.hasNonNull(key)
                ? Optional.of(new JsonField(node.get(key), path.isEmpty() ? key : path + "." + key, pointer(key)))
                : Optional.empty();
    }

    /** Where a member is, or would be. */
    String pointer(String key) {
        return pointer + "/" + key.replace("~", "~0").replace("/", "~1");
    }

    public JsonField get(String key) {
        return find(key)
                .orElseThrow(() -> BadInput.of("key-missing", "{field} has no {key:q}; add it", name(), key)
                        .at(pointer(key)));
    }

    public List<String> keys() {
        expect(node.isObject(), "an object in { }");
        List<String> keys = new ArrayList<>();
        node.fieldNames().forEachRemaining(keys::add);
        return keys;
    }

    /** Refuses any other key but a note, and names the nearest of these. */
    public JsonField only(Collection<String> known) {
        List<Notice> unknown = keys().stream()
                .filter(key -> !known.contains(key) && !key.equals(StartingRules.NOTE))
                .limit(Messages.MOST_LISTED)
                .map(key -> unknown(key, Spelling.nearest(key, known)))
                .toList();
        if (!unknown.isEmpty()) {
            throw new BadInput(unknown);
        }
        return this;
    }

    Notice unknown(String key, String nearest) {
        return Notice.of(
                        "key-unknown",
                        "{field} has the unknown key {key:q}; the nearest known key is {nearest:q}",
                        name(),
                        key,
                        nearest)
                .at(pointer(key));
    }

    public <T> List<T> list(Function<JsonField, T> reader) {
        expect(node.isArray(), "a list in [ ]");
        return Faults.each(IntStream.range(0, node.size()).mapToObj(this::item).toList(), reader);
    }

    private JsonField item(int index) {
        return new JsonField(node.get(index), path + "[" + index + "]", pointer + "/" + index);
    }

    public int[] ints() {
        expect(node.isArray(), "a list of whole numbers in [ ]");
        boolean plain =
                IntStream.range(0, node.size()).allMatch(i -> node.get(i).isInt());
        return plain
                ? IntStream.range(0, node.size())
                        .map(i -> node.get(i).intValue())
                        .toArray()
                : list(JsonField::integer).stream().mapToInt(Integer::intValue).toArray();
    }

    int[][] table() {
        return list(JsonField::ints).toArray(int[][]::new);
    }

    public int integer() {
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

    public BigDecimal decimal() {
        expect(node.isNumber(), "a number, without quotes");
        BigDecimal value = node.decimalValue();
        expect(Math.abs((long) value.scale()) <= 400, "a number of ordinary size");
        return value;
    }

    boolean flag() {
        expect(node.isBoolean(), "true or false");
        return node.booleanValue();
    }

    public String text() {
        expect(node.isTextual(), "text in quotes");
        return node.textValue();
    }

    /** Text, or a number such as size 38 taken as text. */
    public String label() {
        return node.isNumber() ? decimal().toPlainString() : text();
    }

    public <T> T oneOf(T[] values, Function<T, String> name) {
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
        } catch (BadInputException e) {
            throw BadInput.of(e).map(this::locate);
        }
    }

    /**
     * Puts a notice of the API at its place in this file. The API counts from the top of a plain problem, or from the
     * value that it was given, if that may stand in several places.
     */
    private Notice locate(Notice notice) {
        String own = notice.path();
        String place;
        if (!OF_PROBLEM.matcher(own).matches()) {
            place = pointer + own;
        } else if (own.startsWith("/order") && pointer.startsWith("/deliveries/")) {
            place = pointer + own.substring("/order".length());
        } else {
            place = own.startsWith("/constraints")
                    ? pointer.substring(0, Math.max(0, pointer.indexOf("/constraints"))) + own
                    : own;
        }
        return (path.isEmpty() ? notice : notice.after("{field}: ", path)).at(place);
    }

    public void expect(boolean holds, String what) {
        if (!holds) {
            throw wrong(what);
        }
    }

    private BadInput wrong(String what) {
        String value = node.isArray()
                ? "a list"
                : node.isObject() ? "an object" : node.isTextual() ? Messages.quote(node.textValue()) : node.asText();
        return BadInput.of("value-wrong", "{field} is {value}; it must be {wanted}", name(), value, what)
                .at(pointer);
    }

    private String name() {
        return path.isEmpty() ? "the file" : path;
    }
}
