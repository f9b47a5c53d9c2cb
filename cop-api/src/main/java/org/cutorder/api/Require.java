package org.cutorder.api;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Formatter;
import java.util.Locale;
import java.util.Objects;

/** The argument checks that the values share. */
final class Require {
    private static final BigDecimal LARGEST = new BigDecimal("1e12");
    private static final int MOST_DECIMALS = 40;

    private Require() {}

    static void that(boolean holds, String format, Object... arguments) {
        if (!holds) {
            throw refusal(format, arguments);
        }
    }

    static IllegalArgumentException refusal(String format, Object... arguments) {
        return new IllegalArgumentException(
                new Formatter(Locale.ROOT).format(format, arguments).toString());
    }

    static String name(String text, String what) {
        that(!Objects.requireNonNull(text, what).isBlank(), "%s is blank; give it a name", what);
        that(
                text.length() <= Limits.MAX_NAME_LENGTH,
                "%s has %,d characters, over the limit of %d; shorten it",
                what,
                text.length(),
                Limits.MAX_NAME_LENGTH);
        return text;
    }

    static int atLeast(int least, int value, String name) {
        that(value >= least, "%s is %d; it must be at least %d", name, value, least);
        return value;
    }

    static void withinLimit(long value, long limit, String what) {
        that(value <= limit, "%,d %s are over the limit of %,d", value, what, limit);
    }

    static BigDecimal amount(double value, String name) {
        that(Double.isFinite(value), "%s is %s; it must be a finite number", name, value);
        return amount(BigDecimal.valueOf(value), name);
    }

    /** A price or a length, in one form for each value so that equal amounts are {@code equals}. */
    static BigDecimal amount(BigDecimal value, String name) {
        Objects.requireNonNull(value, name);
        that(value.signum() >= 0, "%s is %s; it must not be negative", name, value);
        that(value.compareTo(LARGEST) <= 0, "%s is %s, over the limit of 1e12; use a larger unit", name, value);
        BigDecimal plain = value.stripTrailingZeros();
        that(
                plain.scale() <= MOST_DECIMALS,
                "%s is %s, over the limit of %d decimals; round it",
                name,
                value,
                MOST_DECIMALS);
        return plain(plain);
    }

    static BigDecimal length(BigDecimal value, String name) {
        BigDecimal length = amount(value, name);
        that(length.signum() > 0, "%s is 0; it must be more than 0", name);
        return length;
    }

    static BigDecimal plain(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    static int[] counts(int[] values, String name) {
        int[] copy = Objects.requireNonNull(values, name).clone();
        for (int i = 0; i < copy.length; i++) {
            if (copy[i] < 0) {
                throw new IllegalArgumentException(
                        name + " has " + copy[i] + " at entry " + (i + 1) + "; it must not be negative");
            }
        }
        return copy;
    }

    static int[][] table(int[][] rows, String name) {
        int[][] copy = new int[Objects.requireNonNull(rows, name).length][];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = counts(rows[i], name + " row " + (i + 1));
            that(
                    copy[i].length == copy[0].length,
                    "%s row %d has %d entries and row 1 has %d; give every row the same number",
                    name,
                    i + 1,
                    copy[i].length,
                    copy[0].length);
        }
        return copy;
    }

    static int sum(int[] counts, int limit, String what) {
        long sum = 0;
        for (int count : counts) {
            sum += count;
        }
        withinLimit(sum, limit, what);
        return (int) sum;
    }

    static int[][] copy(int[][] rows) {
        return Arrays.stream(rows).map(int[]::clone).toArray(int[][]::new);
    }
}
