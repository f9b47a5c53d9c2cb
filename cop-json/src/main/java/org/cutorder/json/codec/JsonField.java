package org.cutorder.json.codec;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Notice;
import org.cutorder.api.internal.Absent;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.Faults;
import org.cutorder.json.input.Messages;

/**
 * A JSON value and the way to it, by which a refusal names its place. Its {@link Schema} checks its keys and kinds.
 *
 * @param node the value
 * @param path the way to it, as messages give it
 * @param pointer the same as a JSON Pointer
 * @param plugins the host's, for the names that the file has of them
 */
public record JsonField(JsonNode node, String path, String pointer, List<Object> plugins) {
    private static final Pattern OF_PROBLEM =
            Pattern.compile("/(order|constraints|fabrics|deliveries|startFrom)(/.*)?");

    /** The member with this key; a null counts as absent. */
    public Optional<JsonField> find(String key) {
        return node.hasNonNull(key)
                ? Optional.of(
                        new JsonField(node.get(key), path.isEmpty() ? key : path + "." + key, pointer(key), plugins))
                : Optional.empty();
    }

    /** Whether the member with this key is there, and true. */
    public boolean is(String key) {
        return node.path(key).booleanValue();
    }

    /** The items of the list with this key; none if it is absent. */
    <T> List<T> listOf(String key, Function<JsonField, T> reader) {
        return find(key).map(list -> list.list(reader)).orElse(List.of());
    }

    /** This value, to be read with these plug-ins. */
    public JsonField with(Object... given) {
        return new JsonField(node, path, pointer, new ArrayList<>(List.of(given)));
    }

    /**
     * The plug-in that this text names: one that was given, or else a service on the class path, or else one that is
     * {@link Absent}.
     */
    <T> T plugin(Class<T> type, Function<T, String> name) {
        T found = Stream.concat(
                        plugins.stream().filter(type::isInstance).map(type::cast),
                        ServiceLoader.load(type).stream().map(ServiceLoader.Provider::get))
                .filter(plugin -> name.apply(plugin).equals(text()))
                .findFirst()
                .orElseGet(() -> type.cast(new Absent(text())));
        // Wherever else the file names it, it is the same object.
        if (!(found instanceof Absent) && !plugins.contains(found)) {
            plugins.add(found);
        }
        return found;
    }

    /** Where a member is, or would be. */
    String pointer(String key) {
        return pointer + "/" + key.replace("~", "~0").replace("/", "~1");
    }

    public JsonField get(String key) {
        return find(key).orElseThrow(() -> new BadInput(List.of(missing(key))));
    }

    Notice missing(String key) {
        return Notice.of("key-missing", "{field} has no {key:q}; add it", name(), key)
                .at(pointer(key));
    }

    /** The value at a JSON Pointer below this one. */
    JsonField at(String below) {
        String steps = below.replaceAll("/(\\d+)(?=/|$)", "[$1]")
                .replace('/', '.')
                .replace("~1", "/")
                .replace("~0", "~");
        return new JsonField(node.at(below), (path + steps).replaceFirst("^\\.", ""), pointer + below, plugins);
    }

    public List<String> keys() {
        List<String> keys = new ArrayList<>();
        node.fieldNames().forEachRemaining(keys::add);
        return keys;
    }

    public <T> List<T> list(Function<JsonField, T> reader) {
        return Faults.each(IntStream.range(0, node.size()).mapToObj(this::item).toList(), reader);
    }

    private JsonField item(int index) {
        return new JsonField(node.get(index), path + "[" + index + "]", pointer + "/" + index, plugins);
    }

    public int[] ints() {
        return IntStream.range(0, node.size())
                .map(i -> node.get(i).isInt() ? node.get(i).intValue() : item(i).integer())
                .toArray();
    }

    int[][] table() {
        return list(JsonField::ints).toArray(int[][]::new);
    }

    public int integer() {
        expect(node.canConvertToInt(), "a whole number within the limit of 2,147,483,647");
        return node.intValue();
    }

    long whole() {
        expect(node.canConvertToLong(), "a whole number of at most 18 digits");
        return node.longValue();
    }

    public BigDecimal decimal() {
        expect(node.isNumber(), "a number, without quotes");
        BigDecimal value = node.decimalValue();
        expect(Math.abs((long) value.scale()) <= 400, "a number of ordinary size");
        return value;
    }

    boolean flag() {
        return node.booleanValue();
    }

    public String text() {
        return node.asText();
    }

    /** A local date and time. */
    LocalDateTime time() {
        return parsed(LocalDateTime::parse, "a local date and time, such as \"2027-01-05T14:00\"");
    }

    <T> T parsed(Function<String, T> parser, String what) {
        try {
            return parser.apply(text());
        } catch (DateTimeParseException e) {
            throw new BadInput(List.of(wrong(what))).from(e);
        }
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
                .orElseThrow(() -> new BadInput(List.of(
                        wrong("one of " + Arrays.stream(values).map(name).toList()))));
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
            throw new BadInput(List.of(wrong(what)));
        }
    }

    Notice wrong(String what) {
        String value = node.isArray()
                ? "a list"
                : node.isObject() ? "an object" : node.isTextual() ? Messages.quote(node.textValue()) : node.asText();
        return Notice.of("value-wrong", "{field} is {value}; it must be {wanted}", name(), value, what)
                .at(pointer);
    }

    String name() {
        return path.isEmpty() ? "the file" : path;
    }
}
