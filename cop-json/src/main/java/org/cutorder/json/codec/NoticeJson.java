package org.cutorder.json.codec;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.List;
import org.cutorder.api.Notice;

/** Notices as JSON. */
public final class NoticeJson {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private NoticeJson() {}

    /** Each with its code, path, values and message. */
    public static ArrayNode write(List<Notice> notices) {
        return MAPPER.valueToTree(notices);
    }

    /** The {@code notices} of a result or plan. Files of the first releases have none. */
    static List<Notice> of(JsonField owner) {
        return owner.find("notices")
                .map(notices -> notices.list(json -> MAPPER.convertValue(json.node(), Notice.class)))
                .orElse(List.of());
    }
}
