package org.cutorder.core.random;

/**
 * A natural logarithm that is right to six decimals, the same on every JVM, and several times as quick as
 * {@link StrictMath#log}.
 */
public final class QuickLog {
    private static final double LOG_2 = 0.6931471805599453;
    private static final long ROOT_HALF = Double.doubleToRawLongBits(Math.sqrt(0.5));

    private QuickLog() {}
    /** Of a positive number. It takes out a power of 2, and sums the series of artanh for what is left. */
    public static double of(double x) {
        long bits = Double.doubleToRawLongBits(x);
        long power = (bits - ROOT_HALF) >> 52;
        double rest = Double.longBitsToDouble(bits - (power << 52));
        double z = (rest - 1) / (rest + 1);
        double square = z * z;
        return (double) power * LOG_2 + z * (2 + square * (2.0 / 3 + square * (2.0 / 5 + square * (2.0 / 7))));
    }
}
