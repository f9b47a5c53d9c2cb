package org.cutorder.json.codec;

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
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.FileInput;
import org.cutorder.json.input.Messages;
import org.cutorder.json.input.TextDecoding;

/** Parses JSON within limits that keep a file from filling the heap. It uses only what Jackson 2.10 has. */
public final class JsonTree {
    private static final int MOST_MEGABYTES = 48;
    private static final int LONGEST_NUMBER = 1000;
    /** The limits suit a heap of this size. */
    private static final long SMALL_HEAP = 256L * FileInput.MEGABYTE;
    /** Enough for the largest result: five plans of 10,000 lays of 200 colours and 200 sizes. */
    private static final int MOST_GROWTH = 8;

    private static final int HEAD = 256;
    private static final Pattern RESULT = Pattern.compile("\"formatVersion\":\\s*\\d+,\\s*\"status\"");
    private static final int MOST_DEPTH = 32;
    private static final int MOST_ITEMS = 100_000;
    private static final int MOST_NUMBERS = 10_000_000;
    private static final int MOST_OTHER_TOKENS = 2_500_000;
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private final int mostNumbers;
    private final int mostOtherTokens;
    private int numbers;
    private int otherTokens;

    private JsonTree(int growth) {
        mostNumbers = growth * MOST_NUMBERS;
        mostOtherTokens = growth * MOST_OTHER_TOKENS;
    }

    /** Whatever cop wrote must open again, so for a result the limits grow with the heap. */
    private static int growth(String head) {
        return RESULT.matcher(head).find()
                ? (int) Math.max(1, Math.min(MOST_GROWTH, Runtime.getRuntime().maxMemory() / SMALL_HEAP))
                : 1;
    }

    /** Reads a stream to its end, as Unicode or else as {@code legacy} decodes it. */
    public static JsonField read(InputStream source, Function<byte[], String> legacy) throws IOException {
        PushbackInputStream in = new PushbackInputStream(source, HEAD);
        byte[] head = in.readNBytes(HEAD);
        in.unread(head);
        int megabytes = MOST_MEGABYTES * growth(new String(head, StandardCharsets.ISO_8859_1));
        return parse(TextDecoding.decode(FileInput.bytes(in, megabytes), null, legacy));
    }

    /** Reads a text. */
    public static JsonField parse(String text) {
        try (JsonParser parser = JSON.createParser(text)) {
            if (parser.nextToken() == null) {
                throw BadInput.of("file-empty", "the file is empty; it should hold a JSON object");
            }
            JsonNode root = new JsonTree(growth(text.substring(0, Math.min(HEAD, text.length())))).tree(parser, 1);
            if (parser.nextToken() != null) {
                throw BadInput.of(
                        "json-invalid",
                        "line {line}: there is more after the end of the JSON value; remove it",
                        line(parser));
            }
            // An editor finds the file's schema by this key.
            if (root instanceof ObjectNode object) {
                object.remove("$schema");
            }
            return new JsonField(root, "", "");
        } catch (JsonProcessingException e) {
            JsonLocation at = Objects.requireNonNullElse(e.getLocation(), JsonLocation.NA);
            String reason = e.getOriginalMessage()
                    .replaceFirst(
                            "(?s)( \\(start marker| \\(for \\w+ starting|: enable `| \\(not recognized as|, from `).*",
                            "");
            throw BadInput.of(
                            "json-invalid",
                            "line {line}, column {column}: this is not valid JSON: {reason}",
                            at.getLineNr(),
                            at.getColumnNr(),
                            Messages.oneLine(reason))
                    .from(e);
        } catch (IOException | NumberFormatException e) {
            throw BadInput.of("json-invalid", "this is not valid JSON: {reason}", String.valueOf(e.getMessage()))
                    .from(e);
        }
    }

    /** Builds the tree by hand, to count as it goes and to spare every command the start-up of an ObjectMapper. */
    private JsonNode tree(JsonParser parser, int depth) throws IOException {
        JsonToken token = parser.currentToken();
        numbers++;
        boolean small = token == JsonToken.VALUE_NUMBER_INT && parser.getTextLength() == 1;
        otherTokens += small ? 0 : token.isNumeric() ? 1 : token == JsonToken.START_OBJECT ? 3 : 2;
        if (depth > MOST_DEPTH) {
            throw BadInput.of(
                    "json-too-deep",
                    "line {line}: the JSON is nested over the limit of {limit} levels",
                    line(parser),
                    MOST_DEPTH);
        }
        if (numbers > mostNumbers || otherTokens > mostOtherTokens) {
            throw BadInput.of(
                    "json-too-large",
                    "the JSON is over the limit of {limit:,} values, or about {longValues:,} that are not single digits",
                    mostNumbers,
                    mostOtherTokens / 2);
        }
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        if (token == JsonToken.START_OBJECT) {
            ObjectNode object = nodes.objectNode();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String key = parser.currentName();
                parser.nextToken();
                otherTokens++;
                object.set(key, tree(parser, depth + 1));
            }
            return object;
        }
        if (token == JsonToken.START_ARRAY) {
            ArrayNode array = nodes.arrayNode();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                array.add(tree(parser, depth + 1));
                if (array.size() > MOST_ITEMS) {
                    throw BadInput.of(
                            "json-list-too-long",
                            "line {line}: a list is over the limit of {limit:,} items",
                            line(parser),
                            MOST_ITEMS);
                }
            }
            return array;
        }
        if (token.isNumeric() && parser.getTextLength() > LONGEST_NUMBER) {
            throw BadInput.of(
                    "json-number-too-long",
                    "line {line}: a number is over the limit of {limit:,} digits",
                    line(parser),
                    LONGEST_NUMBER);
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

    @SuppressWarnings("deprecation") // its successor came with Jackson 2.13
    private static int line(JsonParser parser) {
        return parser.getCurrentLocation().getLineNr();
    }
}
