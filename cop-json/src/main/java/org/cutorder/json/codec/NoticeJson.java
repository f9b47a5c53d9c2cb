package org.cutorder.json.codec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutorder.api.Notice;

/** Notices as JSON. */
public final class NoticeJson {
    private NoticeJson() {}

    /** Each with its code, path, values and message. */
    public static ArrayNode write(List<Notice> notices) {
        return JsonText.array(
                notices,
                notice -> JsonText.object()
                        .put("code", notice.code())
                        .put("path", notice.path())
                        .<ObjectNode>set("values", node(notice.values()))
                        .put("message", notice.message()));
    }

    private static JsonNode node(Object value) {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        if (value instanceof Map<?, ?> map) {
            ObjectNode json = JsonText.object();
            map.forEach((name, member) -> json.set(String.valueOf(name), node(member)));
            return json;
        }
        if (value instanceof List<?> list) {
            return JsonText.array(list, NoticeJson::node);
        }
        return value instanceof BigDecimal number
                ? nodes.numberNode(number)
                : value instanceof Boolean flag ? nodes.booleanNode(flag) : nodes.textNode(value.toString());
    }

    /** The {@code notices} of a result or plan. Files of the first releases have none. */
    static List<Notice> of(JsonField owner) {
        return owner.find("notices")
                .map(notices -> notices.list(json -> new Notice(
                        json.get("code").text(),
                        json.get("path").text(),
                        members(json.get("values")),
                        json.get("message").text())))
                .orElse(List.of());
    }

    private static Map<String, Object> members(JsonField json) {
        Map<String, Object> values = new LinkedHashMap<>();
        json.keys().forEach(key -> values.put(key, value(json.get(key))));
        return values;
    }

    private static Object value(JsonField json) {
        return switch (json.node().getNodeType()) {
            case OBJECT -> members(json);
            case ARRAY -> json.list(NoticeJson::value);
            case NUMBER -> json.decimal();
            case BOOLEAN -> json.flag();
            default -> json.text();
        };
    }
}
