package org.cutorder.io.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.words.SizeNames;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;

/**
 * What a row outside a table's lines says.
 *
 * @param named the values that it labels, as in "Style: A100", "Colour | Navy" or "PO 4711"
 * @param article what it labels as an article or product, which is the style where no style is named; may be empty
 * @param rest its first text without a label, such as "Navy"; may be empty
 */
public record Title(Map<Role, String> named, String article, String rest) {
    private static final Pattern PARTS = Pattern.compile(" [-–—/|] |[,;] (?=[^,;:]+:)| (?=\\p{L}+:)");
    private static final Pattern PAIR = Pattern.compile("([^:：=]+?) ?[:：=] ?(.+)");
    private static final int LONGEST = 200;

    /** The key of the article while a row is being read. */
    private static final Role ARTICLE = Role.UNDECIDED;

    /** Whether a row has no figures, or only labelled ones as in "Order no. | 4711". */
    public static boolean isOne(Row row) {
        int[] filled = row.filled().toArray();
        return IntStream.range(0, filled.length)
                .filter(i -> row.cell(filled[i]).isNumber())
                .allMatch(i -> {
                    String before = i == 0 ? "" : row.text(filled[i - 1]);
                    boolean label = Words.of(before).isLabel()
                            && !Words.of(before).has(Term.TOTAL)
                            && !SizeNames.isSize(before);
                    return !row.cell(filled[i] + 1).isNumber() && (before.endsWith(":") || label);
                });
    }

    public static Title of(Row row) {
        Map<Role, String> named = new EnumMap<>(Role.class);
        List<String> texts =
                row.texts().stream().filter(text -> text.length() <= LONGEST).toList();
        String rest = "";
        int at = 0;
        while (at < texts.size()) {
            String text = texts.get(at++);
            Words words = Words.of(text);
            boolean key = text.endsWith(":") || (words.isLabel() && !words.has(Term.NUMBER));
            if (key && at < texts.size() && !isKey(texts.get(at))) {
                put(named, text, texts.get(at++));
            } else {
                String other = takeNamed(text, named);
                rest = rest.isEmpty() && !Cell.of(other).isNumber() ? other : rest;
            }
        }
        String article = Objects.requireNonNullElse(named.remove(ARTICLE), "");
        return new Title(named, article, rest);
    }

    private static boolean isKey(String text) {
        return text.endsWith(":")
                || (Words.of(text).isLabel() && !Words.of(text).has(Term.NUMBER) && text.length() > 2);
    }

    /** Notes what a text labels, and returns the remainder. */
    private static String takeNamed(String text, Map<Role, String> named) {
        List<String> others = new ArrayList<>();
        String[] parts = PARTS.split(text, -1);
        int at = 0;
        while (at < parts.length) {
            String part = parts[at++];
            Matcher pair = PAIR.matcher(part);
            if (pair.matches()) {
                put(named, pair.group(1), pair.group(2));
            } else if (at < parts.length && roleOf(part, parts[at]) != Role.IGNORE && isKey(part)) {
                put(named, part, parts[at++]);
            } else if (!takePrefixed(part, named)) {
                others.add(part);
            }
        }
        return others.size() == parts.length ? text : String.join(" - ", others);
    }

    /** Takes "Style no. A100" and "Colour Navy", but not "Order summary" or "Colour and size breakdown". */
    private static boolean takePrefixed(String text, Map<Role, String> named) {
        for (int space = text.lastIndexOf(' '); space > 0; space = text.lastIndexOf(' ', space - 1)) {
            String key = text.substring(0, space);
            String value = text.substring(space + 1);
            Role role = isKey(key) ? roleOf(key, value) : Role.IGNORE;
            boolean fits = role == Role.COLOR
                    ? !isKey(value)
                    : value.matches("\\S*\\d.*") || Words.of(value).has(Term.LAYER);
            if (role != Role.IGNORE && fits) {
                put(named, key, value);
                return true;
            }
        }
        return false;
    }

    private static void put(Map<Role, String> named, String key, String value) {
        Role role = roleOf(key, value);
        boolean article = role == Role.STYLE && !Words.of(key).has(Term.STYLE);
        if (role != Role.IGNORE) {
            named.putIfAbsent(article ? ARTICLE : role, value);
        }
    }

    private static Role roleOf(String key, String value) {
        Words words = Words.of(key);
        if (words.only(Term.COLOR, Term.DESCRIPTION, Term.FABRIC) && words.has(Term.COLOR)) {
            return Role.COLOR;
        }
        if (words.only(Term.FABRIC)
                || (words.only(Term.ARTICLE) && Words.of(value).has(Term.LAYER))) {
            return Role.FABRIC;
        }
        if (words.only(Term.STYLE, Term.ARTICLE, Term.PLACE) && words.has(Term.STYLE, Term.ARTICLE)) {
            return Role.STYLE;
        }
        if (words.only(Term.ORDER, Term.PLACE) && words.has(Term.ORDER)) {
            return Role.DELIVERY;
        }
        return words.only(Term.LOT) ? Role.LOT : words.only(Term.SHADE) ? Role.SHADE : Role.IGNORE;
    }
}
