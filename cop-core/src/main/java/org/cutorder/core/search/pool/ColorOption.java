package org.cutorder.core.search.pool;

/** One way to cut a colour: so many units on each of a few markers of the pool. */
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
}
