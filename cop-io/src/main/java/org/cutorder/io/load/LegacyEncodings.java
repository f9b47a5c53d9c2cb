package org.cutorder.io.load;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.api.Notice;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.TextDecoding;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Tells the encoding of a text that is not Unicode.
 *
 * <p>A charset detector wants more text than the few names that an order has. So the encoding in which the most known
 * words appear, such as "Цвет" or "黑色", comes first. The detector decides where there is no such word, or a tie.
 */
public final class LegacyEncodings {
    /** Of encodings that give the same known words, the earlier is the likelier. */
    private static final List<Charset> USUAL = Stream.of(
                    "windows-1252",
                    "GBK",
                    "windows-1251",
                    "windows-31j",
                    "x-windows-949",
                    "Big5",
                    "windows-1250",
                    "windows-1254",
                    "windows-1253",
                    "windows-1256",
                    "x-windows-874",
                    "EUC-JP",
                    "KOI8-R",
                    "IBM866")
            .filter(Charset::isSupported)
            .map(Charset::forName)
            .toList();

    /** A cell with a byte over 127. No legacy encoding uses these separators inside a character. */
    private static final Pattern CELL = Pattern.compile("[^,;\\t\\r\\n\"<>]++");

    private static final Pattern HIGH = Pattern.compile("[\\x80-\\xff]");

    /** Accented letters stand alone or in twos, beside Latin ones; other scripts make longer runs, or stand apart. */
    private static final Pattern NOT_LATIN = Pattern.compile(
            "[\\x80-\\xff]{4}|(?<![A-Za-z\\x80-\\xff])[\\x80-\\xff]{2,3}(?![A-Za-z\\x80-\\xff])|[\\x81-\\x83]");

    private static final int MOST_CELLS = 300;
    private static final int DETECTOR_WANTS = 4_000;

    private LegacyEncodings() {}

    public static Function<byte[], String> noting(List<Notice> warnings) {
        return bytes -> decode(bytes, warnings);
    }

    private static String decode(byte[] bytes, List<Notice> warnings) {
        String sample = CELL.matcher(new String(bytes, StandardCharsets.ISO_8859_1))
                .results()
                .map(MatchResult::group)
                .filter(cell -> HIGH.matcher(cell).find())
                .distinct()
                .limit(MOST_CELLS)
                .collect(Collectors.joining("\n", "", "\n"));
        byte[] cells = sample.getBytes(StandardCharsets.ISO_8859_1);
        boolean latin = !NOT_LATIN.matcher(sample).find();
        List<Charset> candidates = new ArrayList<>(USUAL);
        Charset detected = latin ? USUAL.get(0) : detected(cells);
        if (detected != null) {
            candidates.add(0, detected);
        }
        Charset best = null;
        long most = -1;
        for (Charset charset : candidates) {
            String text = TextDecoding.strictly(cells, charset);
            long known = text == null
                    ? -1
                    : knownCells(text, latin && charset.newEncoder().maxBytesPerChar() > 1);
            if (known > most && (known > 0 || charset.equals(detected))) {
                best = charset;
                most = known;
            }
        }
        String text = best == null ? null : TextDecoding.strictly(bytes, best);
        if (best == null || text == null) {
            throw BadInput.of(
                    "encoding-unknown",
                    "the text is not UTF-8, and has too few words to tell its encoding by; save it as UTF-8, or name its encoding");
        }
        if (most < Math.max(2, sample.lines().count() / 2)) {
            warnings.add(Notice.of(
                    "encoding-guessed",
                    "The text is not UTF-8 and was read as {encoding}. If names look wrong, name the encoding.",
                    best.name()));
        }
        return text;
    }

    /** Counts cells with a known word that is not ASCII. Where an accident is likely, every word must be known. */
    private static long knownCells(String text, boolean wholly) {
        return text.lines()
                .filter(cell -> Arrays.stream(cell.split("[ /()]", -1))
                        .filter(word -> word.chars().anyMatch(letter -> letter >= 0x80))
                        .filter(word ->
                                word.chars().allMatch(letter -> letter < 0x80 || Character.isAlphabetic(letter)))
                        .map(Words::of)
                        .anyMatch(words -> words.isKnown() || (!wholly && words.has(Term.COLOR))))
                .count();
    }

    private static @Nullable Charset detected(byte[] cells) {
        UniversalDetector detector = new UniversalDetector();
        for (int fed = 0; fed < DETECTOR_WANTS && !detector.isDone(); fed += cells.length) {
            detector.handleData(cells);
        }
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        // The detector's Western answer is its fallback, and these bytes are not Western.
        return name == null || !Charset.isSupported(name) || name.equalsIgnoreCase("windows-1252")
                ? null
                : Charset.forName(name);
    }
}
