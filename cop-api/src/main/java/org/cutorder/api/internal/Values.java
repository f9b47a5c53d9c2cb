package org.cutorder.api.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** Keeps values immutable, and in one form each, so that equal ones are {@code equals}. */
public final class Values {
    private Values() {}

    /** An amount without trailing zeros or an exponent. */
    public static BigDecimal plain(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    /** A table with rows of its own. */
    public static int[][] copy(int[][] rows) {
        return Arrays.stream(rows).map(int[]::clone).toArray(int[][]::new);
    }

    /** Counts as a list. */
    public static List<Integer> list(int[] counts) {
        return Arrays.stream(counts).boxed().toList();
    }

    /** The first so many counts, with 0 for any that a list lacks. */
    public static int[] array(List<Integer> counts, int length) {
        return Arrays.copyOf(counts.stream().mapToInt(Integer::intValue).toArray(), length);
    }
}
