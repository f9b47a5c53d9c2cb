package org.cutorder.io.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;

/**
 * Lays JSON out for people: a key a line, but each list of plain values, each lay, roll, column and bundle on one line.
 */
public final class JsonText {
    private final StringBuilder out = new StringBuilder();

    private JsonText() {}

    public static String of(JsonNode node) {
        JsonText text = new JsonText();
        text.write(node, "\n");
        return text.out.append('\n').toString();
    }

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    static ArrayNode ints(int[] values) {
        ArrayNode array = JsonNodeFactory.instance.arrayNode(values.length);
        Arrays.stream(values).forEach(array::add);
        return array;
    }

    static ArrayNode wholes(Collection<Integer> values) {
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

    private void write(JsonNode node, String newLine) {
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
        String inner = flat ? "" : newLine + "  ";
        out.append(node.isArray() ? '[' : '{');
        Iterator<String> keys = node.fieldNames();
        String separator = inner;
        for (JsonNode member : node) {
            out.append(separator).append(keys.hasNext() ? quoted(keys.next()) + ": " : "");
            write(member, inner);
            separator = flat ? ", " : "," + inner;
        }
        out.append(flat ? "" : newLine).append(node.isArray() ? ']' : '}');
    }

    private static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
