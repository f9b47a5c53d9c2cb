package org.cutorder.json.codec;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Finds the word that was probably meant. */
final class Spelling {
    private static final int LONGEST = 64;

    private Spelling() {}

    static String nearest(String word, Collection<String> known) {
        // Of words that are as near, the one that starts alike for longest: "maxPlys" meant "maxPlies", not "maxLays".
        return Collections.min(
                known,
                Comparator.<String>comparingInt(other -> distance(word, other))
                        .thenComparingInt(other -> -Arrays.mismatch(word.toCharArray(), other.toCharArray())));
    }

    /** Levenshtein's distance, whatever the letter case. */
    static int distance(String first, String second) {
        int[] row = IntStream.rangeClosed(0, second.length()).toArray();
        for (int i = 0; i < Math.min(LONGEST, first.length()); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replace = diagonal + (first.regionMatches(true, i, second, j - 1, 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[second.length()];
    }
}
