package org.cutorder.core.random;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * A random source whose every draw depends on its seed alone. Not thread-safe.
 *
 * <p>The JDK promises no particular method for a bounded, normal or exponential draw, and has changed them between
 * releases. So all are worked out here, from the bits of SplitMix64 (Steele, Lea and Flood), with {@link StrictMath}.
 * The streams of {@link RandomGenerator} are specified to repeat these methods.
 */
public final class SeededRandom implements RandomGenerator {
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    private long state;

    /** A source with this seed. */
    public SeededRandom(long seed) {
        state = seed;
    }

    @Override
    public long nextLong() {
        state += GOLDEN_GAMMA;
        long bits = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }

    /** An exponential draw of mean 1, to the few digits that annealing needs. */
    public double quickExponential() {
        return -QuickLog.of(1 - nextDouble());
    }

    public boolean chance(double probability) {
        return nextDouble() < probability;
    }

    /** A draw whose logarithm is uniform. */
    public double logUniform(double low, double high) {
        return low * StrictMath.pow(high / low, nextDouble());
    }

    /** An index, drawn in proportion to counts that are not all 0. */
    public int byCount(int[] counts) {
        long left = nextLong(Arrays.stream(counts).asLongStream().sum());
        int index = 0;
        while (left >= counts[index]) {
            left -= counts[index++];
        }
        return index;
    }

    @Override
    public int nextInt() {
        state += GOLDEN_GAMMA;
        long bits = (state ^ (state >>> 33)) * 0x62A9D9ED799705F5L;
        return (int) (((bits ^ (bits >>> 28)) * 0xCB24D0A5C88C35B3L) >>> 32);
    }

    /** Draws again whenever the bits fall in the last, incomplete run of {@code bound} values. */
    @Override
    public int nextInt(int bound) {
        requireRange(bound > 0);
        if ((bound & (bound - 1)) == 0) {
            return nextInt() & (bound - 1);
        }
        while (true) {
            int bits = nextInt() >>> 1;
            int value = bits % bound;
            if (bits - value + (bound - 1) >= 0) {
                return value;
            }
        }
    }

    @Override
    public int nextInt(int origin, int bound) {
        requireRange(origin < bound);
        return bound - origin > 0 ? origin + nextInt(bound - origin) : (int) nextLong(origin, bound);
    }

    @Override
    public long nextLong(long bound) {
        return nextLong(0, bound);
    }

    @Override
    public long nextLong(long origin, long bound) {
        requireRange(origin < bound);
        long last = bound - origin - 1;
        while (true) {
            long value = last == 0 ? 0 : nextLong() >>> Long.numberOfLeadingZeros(last);
            if (Long.compareUnsigned(value, last) <= 0) {
                return origin + value;
            }
        }
    }

    @Override
    public boolean nextBoolean() {
        return nextInt() < 0;
    }

    @Override
    public double nextDouble() {
        return (double) (nextLong() >>> 11) * 0x1p-53;
    }

    @Override
    public double nextDouble(double bound) {
        return nextDouble(0, bound);
    }

    @Override
    public double nextDouble(double origin, double bound) {
        requireRange(origin < bound && Double.isFinite(bound - origin));
        return Math.min(origin + nextDouble() * (bound - origin), Math.nextDown(bound));
    }

    @Override
    public float nextFloat() {
        return (float) (nextInt() >>> 8) * 0x1p-24f;
    }

    @Override
    public float nextFloat(float bound) {
        return nextFloat(0, bound);
    }

    @Override
    public float nextFloat(float origin, float bound) {
        return Math.min((float) nextDouble(origin, bound), Math.nextDown(bound));
    }

    /** By Box and Muller's transform. */
    @Override
    public double nextGaussian() {
        return Math.sqrt(2 * nextExponential()) * StrictMath.cos(2 * Math.PI * nextDouble());
    }

    @Override
    public double nextGaussian(double mean, double deviation) {
        if (deviation < 0) {
            throw new IllegalArgumentException("the standard deviation is " + deviation + "; it must not be negative");
        }
        return mean + deviation * nextGaussian();
    }

    @Override
    public double nextExponential() {
        return -StrictMath.log(1 - nextDouble());
    }

    private static void requireRange(boolean holds) {
        if (!holds) {
            throw new IllegalArgumentException("the range of a draw must be finite, with its bound above its origin");
        }
    }
}
