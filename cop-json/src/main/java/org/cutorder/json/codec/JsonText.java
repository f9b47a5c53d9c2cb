package org.cutorder.json.codec;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.POJONode;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;

/**
 * Lays JSON out for people: a key a line, but each list of plain values, each lay, roll, column and bundle on one line.
 */
public final class JsonText {
    /** A list whose items are made as they are written. */
    private record Later<T>(List<T> items, Function<T, JsonNode> writer) implements Iterable<JsonNode> {
        @Override
        public Iterator<JsonNode> iterator() {
            return items.stream().map(writer).iterator();
        }
    }

    private final Writer out;

    private JsonText(Writer out) {
        this.out = out;
    }

    public static String of(JsonNode node) {
        StringWriter text = new StringWriter();
        try {
            write(node, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    public static void write(JsonNode node, Writer out) throws IOException {
        new JsonText(out).write(node, "\n");
        out.write('\n');
    }

    /** A list of objects that is too long to hold at once. Nothing but this class can read it. */
    public static <T> JsonNode streamed(List<T> items, Function<T, JsonNode> writer) {
        return items.isEmpty() ? array(items, writer) : JsonNodeFactory.instance.pojoNode(new Later<>(items, writer));
    }

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    public static ArrayNode ints(int[] values) {
        ArrayNode array = JsonNodeFactory.instance.arrayNode(values.length);
        Arrays.stream(values).forEach(array::add);
        return array;
    }

    public static ArrayNode wholes(Collection<Integer> values) {
        return ints(values.stream().mapToInt(Integer::intValue).toArray());
    }

    static ArrayNode table(int[][] rows) {
        return array(Arrays.asList(rows), JsonText::ints);
    }

    public static ArrayNode texts(List<String> values) {
        return array(values, JsonNodeFactory.instance::textNode);
    }

    static ArrayNode decimals(List<BigDecimal> values) {
        return array(values, JsonNodeFactory.instance::numberNode);
    }

    public static <T> ArrayNode array(List<T> items, Function<T, JsonNode> writer) {
        return JsonNodeFactory.instance
                .arrayNode()
                .addAll(items.stream().map(writer).toList());
    }

    private void write(JsonNode node, String newLine) throws IOException {
        if (node instanceof POJONode holder && holder.getPojo() instanceof Later<?> later) {
            members(later, Collections.emptyIterator(), "[]", newLine);
            return;
        }
        if (!node.isContainerNode()) {
            out.append(
                    node.isTextual()
                            ? quoted(node.textValue())
                            : node.isBigDecimal() ? node.decimalValue().toPlainString() : node.asText());
            return;
        }
        boolean flat = newLine.isEmpty()
                || node.isEmpty()
                || node.has("ratio")
                || node.has("id")
                || node.has("lay")
                || node.has("role")
                || node.has("firstPly")
                || (node.isArray() && node.get(0).isValueNode());
        members(node, node.fieldNames(), node.isArray() ? "[]" : "{}", flat ? "" : newLine);
    }

    private void members(Iterable<JsonNode> values, Iterator<String> keys, String brackets, String newLine)
            throws IOException {
        String inner = newLine.isEmpty() ? "" : newLine + "  ";
        String between = newLine.isEmpty() ? ", " : "," + inner;
        out.append(brackets.charAt(0));
        String separator = inner;
        for (JsonNode member : values) {
            out.append(separator).append(keys.hasNext() ? quoted(keys.next()) + ": " : "");
            write(member, inner);
            separator = between;
        }
        out.append(newLine).append(brackets.charAt(1));
    }

    /** With "&lt;" as an escape, the JSON can stand in a page's script element, which nothing else could end. */
    private static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)).replace("<", "\\u003c") + '"';
    }
}
