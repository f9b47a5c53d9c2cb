package org.cutorder.io.words;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/** Compares names as people would. */
public final class Names {

    private static final Pattern MARKS = Pattern.compile("[^\\p{L}\\p{N}+]+");
    private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=\\d+$)");
    private static final int SHORTEST_MISTYPED = 4;

    private Names() {}

    /** The same for names that differ only in letter case. */
    public static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    /** The same without spaces or underscores, as the job itself matches names. */
    public static String unspaced(String name) {
        return org.cutorder.style.fabrics.Names.unspaced(name);
    }

    /**
     * The same for a name and for what is left of it once it has been in a spreadsheet: no apostrophe, and no zeros
     * before a number.
     */
    public static String typed(String name) {
        return LEADING_ZEROS.matcher(unspaced(name).replace("'", "")).replaceFirst("");
    }

    /** The letters and digits of a name, without case and accents. */
    public static String bare(String name) {
        return MARKS.matcher(Vocabulary.unaccented(key(name))).replaceAll("");
    }

    /**
     * Whether one name is probably a slip for the other: they differ in marks, spaces or accents, or by one letter.
     * "Navy 1" and "Navy 2" are two names, and so are "Wine" and "Pine".
     */
    public static boolean nearlyMatch(String first, String second) {
        String one = bare(first);
        String other = bare(second);
        if (one.equals(other)) {
            return !one.isEmpty();
        }
        int shorter = Math.min(one.length(), other.length());
        int start = Arrays.mismatch(one.toCharArray(), other.toCharArray());
        int end = 0;
        while (end < shorter - start && one.charAt(one.length() - 1 - end) == other.charAt(other.length() - 1 - end)) {
            end++;
        }
        String left = one.substring(start, one.length() - end);
        String right = other.substring(start, other.length() - end);
        boolean swapped = left.length() == 2
                && new StringBuilder(left).reverse().toString().equals(right);
        boolean lastApart = end == 0 && (first.matches(".*\\W\\w") || second.matches(".*\\W\\w"));
        return Math.max(one.length(), other.length()) >= SHORTEST_MISTYPED
                && start > 0
                && !lastApart
                && (swapped || (left.length() <= 1 && right.length() <= 1))
                && (left + right).chars().allMatch(Character::isLetter);
    }
}
