package org.cutorder.io.input;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns bytes into text: by the byte-order mark, else as UTF-16 or UTF-8 if they clearly are, else as GBK or
 * Windows-1252 with a warning.
 */
public final class TextDecoding {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Pattern HIGH_BYTES = Pattern.compile("[\\x80-\\xff]+");
    /** Up to two characters of GB2312, the last from its table of common ones. */
    private static final Pattern COMMON_CHINESE =
            Pattern.compile("(?:[\\xa1-\\xf7][\\xa1-\\xfe])?[\\xb0-\\xd7][\\xa1-\\xfe]");

    private static final Pattern NOT_WESTERN = Pattern.compile("[\\x80-\\xff]{4}");

    private TextDecoding() {}

    public static String decode(byte[] bytes, @Nullable Charset given, List<String> warnings) {
        Charset marked = marked(bytes);
        Charset known = marked != null ? marked : given != null ? given : unmarkedUtf16(bytes);
        String text = strictly(bytes, known != null ? known : StandardCharsets.UTF_8);
        if (text == null && known != null) {
            throw BadInput.of(
                    "the text is not valid %s; save it as UTF-8, or name its encoding (--encoding)", known.name());
        }
        if (text == null) {
            text = legacy(bytes, warnings);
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
        return BadInput.of("this is not a text file or an Excel workbook; save it as CSV, xlsx or JSON");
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

    /** Chinese characters are pairs of high bytes that stand apart; accented letters sit inside Latin words. */
    private static String legacy(byte[] bytes, List<String> warnings) {
        String raw = new String(bytes, StandardCharsets.ISO_8859_1);
        if (raw.indexOf(0) >= 0 || raw.startsWith("%PDF")) {
            throw notText();
        }
        String asUtf8 = new String(bytes, StandardCharsets.UTF_8);
        long faults = asUtf8.chars().filter(character -> character == '\uFFFD').count();
        if (asUtf8.chars().filter(character -> character >= 0x80).count() >= 4 * faults) {
            throw BadInput.of(
                    "line %d is not valid UTF-8, though most of the text is; retype its accented letters, or name the encoding (--encoding)",
                    asUtf8.lines().takeWhile(line -> line.indexOf('\uFFFD') < 0).count() + 1);
        }
        long votes = 0;
        for (Matcher run = HIGH_BYTES.matcher(raw); run.find(); ) {
            int length = run.end() - run.start();
            boolean inWord = isSmallLetter(raw, run.start() - 1) || isSmallLetter(raw, run.end());
            boolean common = COMMON_CHINESE.matcher(run.group()).lookingAt();
            votes += common && (length > 3 || (length == 2 && !inWord)) ? length : -length;
        }
        String chinese = votes > 0 && Charset.isSupported("GBK") ? strictly(bytes, Charset.forName("GBK")) : null;
        String text = chinese != null || NOT_WESTERN.matcher(raw).find() ? chinese : strictly(bytes, WESTERN);
        if (text == null) {
            throw BadInput.of(
                    "the text is not UTF-8, UTF-16, Windows-1252 or GBK; save it as UTF-8, or name its encoding (--encoding)");
        }
        warnings.add("The text is not UTF-8 and was read as " + (chinese != null ? "GBK" : "Windows-1252")
                + ". If names look wrong, name the encoding (--encoding).");
        return text;
    }

    private static boolean isSmallLetter(String text, int at) {
        return at >= 0 && at < text.length() && text.charAt(at) >= 'a' && text.charAt(at) <= 'z';
    }

    private static @Nullable String strictly(byte[] bytes, Charset charset) {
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
