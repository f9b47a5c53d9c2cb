package org.cutorder.core.search.pool;

/**
 * One way to cut a colour: so many units on each of a few markers.
 *
 * @param energy its plies, fabric, error and broken allowances: all but the lays and markers, which colours share
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and never written to
record ColorOption(int[] markers, int[] units, double energy) {
    /** The same for all options of the same markers, in any order, and hardly ever for others. */
    long key() {
        long key = 0;
        for (int marker : markers) {
            long mixed = (marker + 1) * 0x9E3779B97F4A7C15L;
            key += (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
        }
        return key;
    }
}
