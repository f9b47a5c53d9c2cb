package org.cutorder.io.words;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Looks the words of a text up in {@code words.txt}. A set of terms is a long with a bit for each. */
final class Vocabulary {
    private static final int LONGEST_PHRASE = 3;
    private static final int SHORTEST_UNACCENTED = 4;
    private static final int SHORTEST_PART = 3;

    /** Scripts that put no spaces between words. */
    private static final String UNSPACED = "\\u0E00-\\u0E7F\\u3040-\\u30FF\\u3400-\\u9FFF\\uAC00-\\uD7AF";

    private static final Pattern WORD =
            Pattern.compile("[nN]°|[" + UNSPACED + "]+|[\\p{L}\\p{M}&&[^" + UNSPACED + "]]+|\\d+|[%#$€£¥₹∑\"”]");
    private static final Pattern IS_UNSPACED = Pattern.compile("[" + UNSPACED + "]+");
    private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern MARKS = Pattern.compile("\\p{M}");
    private static final Map<String, Long> TERMS = load();

    private Vocabulary() {}

    private static Map<String, Long> load() {
        Map<String, Long> terms = new HashMap<>();
        try (InputStream in = Objects.requireNonNull(Vocabulary.class.getResourceAsStream("words.txt"))) {
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\\R", -1)) {
                if (!line.isEmpty() && !line.startsWith("#")) {
                    long bit =
                            Term.valueOf(line.substring(0, line.indexOf(':'))).bit();
                    for (String entry : line.substring(line.indexOf(':') + 2).split(", ", -1)) {
                        String word = isAscii(entry) ? entry : String.join(" ", split(entry));
                        terms.merge(key(word), bit, (first, second) -> first | second);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return terms;
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }

    /** Short words keep their accents, since without them Vietnamese ones would be Portuguese or English. */
    private static String key(String word) {
        return word.length() < SHORTEST_UNACCENTED
                        || isAscii(word)
                        || IS_UNSPACED.matcher(word).matches()
                ? word
                : unaccented(word);
    }

    static String unaccented(String text) {
        return MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                .replaceAll("")
                .replace('đ', 'd')
                .replace('ı', 'i')
                .replace("ß", "ss");
    }

    private static List<String> split(String text) {
        String spaced =
                HUMP.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)).replaceAll(" ");
        return WORD.matcher(spaced.replace('İ', 'i').replace("′′", "\""))
                .results()
                .map(word -> word.group().toLowerCase(Locale.ROOT))
                .toList();
    }

    private static long find(String word) {
        return TERMS.getOrDefault(key(word), 0L);
    }

    /** The terms of each word or phrase of a text. */
    static List<Long> terms(String text) {
        List<String> words = split(text);
        List<Long> terms = new ArrayList<>();
        int at = 0;
        while (at < words.size()) {
            int end = Math.min(words.size(), at + LONGEST_PHRASE);
            while (end > at && find(String.join(" ", words.subList(at, end))) == 0) {
                end--;
            }
            if (end > at) {
                terms.add(find(String.join(" ", words.subList(at, end))));
            } else if (IS_UNSPACED.matcher(words.get(at)).matches()) {
                addUnspaced(words.get(at), terms);
            } else {
                addCompound(words.get(at), terms);
            }
            at = Math.max(end, at + 1);
        }
        return terms;
    }

    /** Takes the longest known word at each place. */
    private static void addUnspaced(String run, List<Long> terms) {
        int at = 0;
        while (at < run.length()) {
            int end = run.length();
            while (end > at && find(run.substring(at, end)) == 0) {
                end--;
            }
            terms.add(end > at ? find(run.substring(at, end)) : Term.UNKNOWN.bit());
            at = Math.max(end, at + 1);
        }
    }

    /** Splits "Bestellmenge" and "ROLLNO" in two, and finds the colour in "dunkelblau". */
    private static void addCompound(String word, List<Long> terms) {
        for (int cut = SHORTEST_PART; cut < word.length() - 1; cut++) {
            long head = find(word.substring(0, cut));
            long tail = find(word.substring(cut));
            int length = word.length() - cut;
            boolean known = head != 0 && tail != 0 && (length >= SHORTEST_PART || tail == Term.CODE.bit());
            if (known || (tail == Term.HUE.bit() && length > SHORTEST_PART)) {
                terms.add(head == 0 ? Term.UNKNOWN.bit() : head);
                terms.add(tail);
                return;
            }
        }
        terms.add((Character.isDigit(word.charAt(0)) ? Term.NUMBER : Term.UNKNOWN).bit());
    }
}
