package org.cutorder.core.search.pool;

/** One way to cut a colour: so many units on each of a few markers. */
final class ColorOption {
    final int[] markers;
    final int[] units;

    /** Its plies, fabric, error and broken allowances: all but the lays and markers, which colours share. */
    final double energy;

    ColorOption(int[] markers, int[] units, double energy) {
        this.markers = markers;
        this.units = units;
        this.energy = energy;
    }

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
