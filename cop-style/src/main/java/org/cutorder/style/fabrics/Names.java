package org.cutorder.style.fabrics;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.cutorder.api.Limits;
import org.cutorder.api.internal.Faults;
import org.cutorder.style.Style;
import org.cutorder.style.StyleFabric;

/** The names that a job gives itself and its markers, each safe as the name of a file, and how users' names match. */
public final class Names {
    private static final int LONGEST_PART = 24;
    private static final int LONGEST = 60;
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}_]+");

    /**
     * No vowels, so that no mark is a word; and a letter comes first, so that no spreadsheet takes one for a number.
     */
    private static final String SIGNS = "23456789BCDFGHJKLMNPQRSTVWXZ";

    /** Of 100,000 jobs, two share a mark of this length once in 60,000 times. */
    private static final int MARK_LENGTH = 10;

    private Names() {}

    /** The name of a kind of thing, which is refused if it is blank or too long. */
    public static String checked(String name, String kind) {
        Faults.require(
                !name.isBlank() && name.length() <= Limits.MAX_NAME_LENGTH,
                "",
                name.isBlank() ? "name-blank" : "name-too-long",
                "a " + kind + "'s name has {length} characters; give it from 1 to {limit}",
                name.strip().length(),
                Limits.MAX_NAME_LENGTH);
        return name;
    }

    /** The job's name: its style's, if that has one, and its mark. */
    public static String ofJob(String style, String mark) {
        return joined(part(style), mark);
    }

    /** What stands before the number in the name of a fabric's marker. */
    public static String markerPrefix(String job, Style style, int fabric) {
        List<String> fabrics = style.fabrics().stream().map(StyleFabric::name).toList();
        String own = part(fabrics.get(fabric));
        boolean unique = fabrics.stream()
                        .filter(other -> part(other).equalsIgnoreCase(own))
                        .count()
                == 1;
        return joined(safe(job), unique ? own : own + (fabric + 1)) + "-M";
    }

    /** A library marker's name, without what a file's name cannot hold. */
    public static String safe(String name) {
        String text = cut(name, LONGEST).replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]|^\\.|[. ]$", "_");
        return text.matches("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?") ? "_" + text : text;
    }

    private static String part(String name) {
        return cut(name.replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-"), LONGEST_PART).replaceAll("^-|-$", "");
    }

    private static String cut(String text, int most) {
        return text.substring(0, text.offsetByCodePoints(0, Math.min(most, text.codePointCount(0, text.length()))));
    }

    private static String joined(String first, String second) {
        return first.isEmpty() || second.isEmpty() ? first + second : first + "-" + second;
    }

    /** The mark of a new job, from a random number. */
    public static String mark(long serial) {
        StringBuilder mark = new StringBuilder("J");
        for (long rest = serial >>> 1; mark.length() <= MARK_LENGTH; rest /= SIGNS.length()) {
            mark.append(SIGNS.charAt((int) (rest % SIGNS.length())));
        }
        return mark.toString();
    }

    /**
     * A name without spaces, underscores or letter case, and with the letters that other languages capitalise in their
     * own way.
     */
    public static String unspaced(String name) {
        String lower = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return SPACES.matcher(lower.replace("i\u0307", "i").replace('ı', 'i').replace("ß", "ss"))
                .replaceAll("");
    }

    /** Of some names, the one that a text spells, whatever its case and spacing. */
    public static Optional<String> among(Collection<String> names, String text) {
        if (names.contains(text)) {
            return Optional.of(text);
        }
        List<String> alike = names.stream()
                .filter(name -> unspaced(name).equals(unspaced(text)))
                .toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    /** Names in another spelling, unless that makes two of them one. */
    public static List<String> respelt(List<String> names, UnaryOperator<String> spelling) {
        return names.stream()
                .map(name -> names.contains(spelling.apply(name)) ? name : spelling.apply(name))
                .toList();
    }
}
