package org.cutorder.core.rules;

import java.util.function.LongPredicate;

/** Arithmetic on counts of garments, plies and lays. */
public final class Counts {
    /** Stands for "no limit", and is small enough that two of them add up in an int. */
    public static final int UNLIMITED = 1_000_000_000;

    private Counts() {}

    /** Division of a number that is not negative, rounded up. */
    public static int ceilDiv(long dividend, long divisor) {
        return (int) ((dividend + divisor - 1) / divisor);
    }

    /** How many of the counts are not 0. */
    public static int present(int[] counts) {
        int present = 0;
        for (int count : counts) {
            present += count == 0 ? 0 : 1;
        }
        return present;
    }

    public static int sum(int[] counts) {
        int sum = 0;
        for (int count : counts) {
            sum += count;
        }
        return sum;
    }

    /** The first number from {@code low} that passes a test which then stays passed, or {@code high}. */
    public static long first(long low, long high, LongPredicate test) {
        long from = low;
        long to = high;
        while (from < to) {
            long middle = (from + to) >>> 1;
            if (test.test(middle)) {
                to = middle;
            } else {
                from = middle + 1;
            }
        }
        return from;
    }
}
