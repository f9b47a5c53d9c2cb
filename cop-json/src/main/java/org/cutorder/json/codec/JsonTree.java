package org.cutorder.json.codec;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Map;
import java.util.Objects;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.FileInput;
import org.cutorder.json.input.Messages;

/** Parses JSON within limits that keep a file from filling the heap. They suit 256 MB, and grow with a larger heap. */
public final class JsonTree {
    private static final int MOST_MEGABYTES = 32;
    private static final int MOST_DEPTH = 32;
    private static final long MOST_TOKENS = 2_000_000L * FileInput.growth();

    private static final ObjectMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(MOST_DEPTH)
                            .maxTokenCount(MOST_TOKENS)
                            .build())
                    .build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    /** Jackson's words for the limits, with our codes. */
    private static final Map<String, String> LIMITS =
            Map.of("Document nesting", "json-too-deep", "Number value", "json-number-too-long");

    @FunctionalInterface
    private interface Parsing {
        JsonNode run() throws IOException;
    }

    private JsonTree() {}

    /** Reads a stream to its end, in any encoding of Unicode. */
    public static JsonField read(InputStream in) throws IOException {
        byte[] bytes = FileInput.bytes(in, MOST_MEGABYTES);
        return root(() -> JSON.readTree(bytes));
    }

    /** Reads a text. */
    public static JsonField parse(String text) {
        return root(() -> JSON.readTree(text));
    }

    private static JsonField root(Parsing parsing) {
        try {
            JsonNode root = parsing.run();
            if (root.isMissingNode()) {
                throw BadInput.of("file-empty", "the file is empty; it should hold a JSON object");
            }
            return new JsonField(root, "", "", new ArrayList<>());
        } catch (StreamConstraintsException e) {
            String code = LIMITS.getOrDefault(
                    e.getOriginalMessage().replaceFirst("(?s)^(\\w+ \\w+).*", "$1"), "json-too-large");
            throw BadInput.of(code, "the JSON is over a limit: {reason}", reason(e))
                    .from(e);
        } catch (JsonProcessingException e) {
            JsonLocation at = Objects.requireNonNullElse(e.getLocation(), JsonLocation.NA);
            throw BadInput.of(
                            "json-invalid",
                            "line {line}, column {column}: this is not valid JSON: {reason}",
                            at.getLineNr(),
                            at.getColumnNr(),
                            reason(e))
                    .from(e);
        } catch (IOException | NumberFormatException e) {
            throw BadInput.of("json-invalid", "this is not valid JSON: {reason}", String.valueOf(e.getMessage()))
                    .from(e);
        }
    }

    /** Jackson's message, without its advice to programmers. */
    private static String reason(JsonProcessingException e) {
        return Messages.oneLine(e.getOriginalMessage()
                .replaceFirst(
                        "(?s)( \\(start marker| \\(for \\w+ starting|: enable `| \\(not recognized as| \\(bound as).*",
                        "")
                .replaceAll(", from `[^`]*`", ""));
    }
}
