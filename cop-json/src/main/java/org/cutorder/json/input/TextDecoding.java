package org.cutorder.json.input;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns bytes into text: by the byte-order mark, else as UTF-16 or UTF-8 if they clearly are, else by the caller's
 * reading of legacy encodings.
 */
public final class TextDecoding {
    private TextDecoding() {}

    public static String decode(byte[] bytes, @Nullable Charset given, Function<byte[], String> legacy) {
        Charset marked = marked(bytes);
        Charset known = marked != null ? marked : given != null ? given : unmarkedUtf16(bytes);
        String text = strictly(bytes, known != null ? known : StandardCharsets.UTF_8);
        if (text == null && known != null) {
            throw BadInput.of(
                    "encoding-wrong",
                    "the text is not valid {encoding}; save it as UTF-8, or name its encoding",
                    known.name());
        }
        if (text == null) {
            checkLegacy(bytes);
            text = legacy.apply(bytes);
        }
        int from = 0;
        int to = text.length();
        while (from < to && text.charAt(from) == '\uFEFF') {
            from++;
        }
        // Old exporters pad the end, or mark it with Ctrl-Z.
        while (to > from && (text.charAt(to - 1) == 0 || text.charAt(to - 1) == 0x1A)) {
            to--;
        }
        text = text.substring(from, to);
        if (text.indexOf(0) >= 0 || text.startsWith("%PDF")) {
            throw notText();
        }
        return text;
    }

    private static BadInput notText() {
        return BadInput.of(
                "file-not-text", "this is not a text file or an Excel workbook; save it as CSV, xlsx or JSON");
    }

    private static @Nullable Charset marked(byte[] bytes) {
        for (String name : List.of("UTF-32LE", "UTF-32BE", "UTF-8", "UTF-16LE", "UTF-16BE")) {
            byte[] mark = "\uFEFF".getBytes(Charset.forName(name));
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return Charset.forName(name);
            }
        }
        return null;
    }

    /** Digits and separators leave every other byte of UTF-16 zero. */
    private static @Nullable Charset unmarkedUtf16(byte[] bytes) {
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 5L <= bytes.length) {
            return null;
        }
        return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    private static void checkLegacy(byte[] bytes) {
        String raw = new String(bytes, StandardCharsets.ISO_8859_1);
        if (raw.indexOf(0) >= 0 || raw.startsWith("%PDF")) {
            throw notText();
        }
        String asUtf8 = new String(bytes, StandardCharsets.UTF_8);
        long faults = asUtf8.chars().filter(character -> character == '\uFFFD').count();
        if (asUtf8.chars().filter(character -> character >= 0x80).count() >= 4 * faults) {
            throw BadInput.of(
                    "encoding-mixed",
                    "line {line} is not valid UTF-8, though most of the text is; retype its accented letters, or name the encoding",
                    asUtf8.lines().takeWhile(line -> line.indexOf('\uFFFD') < 0).count() + 1);
        }
    }

    /** The text, or null if the bytes are not valid in this encoding. */
    public static @Nullable String strictly(byte[] bytes, Charset charset) {
        String text = new String(bytes, charset);
        try {
            // A replacement character is either a decoding error or was in the file; only a slower decoder can tell
            // which.
            return text.indexOf('\uFFFD') < 0
                    ? text
                    : charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            return null;
        }
    }
}
