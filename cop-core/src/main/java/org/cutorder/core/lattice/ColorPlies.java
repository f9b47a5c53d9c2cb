package org.cutorder.core.lattice;

import java.util.random.RandomGenerator;

/**
 * One colour's share of the decoupling problem: its plies, how far their cut is from the need, and the limits on both.
 * Its energy is plies × their prices + weight × error + penalty × garments outside the allowances.
 */
public final class ColorPlies {
    /** A unit outside its limits is charged as about so many garments, since that is what bringing it back costs. */
    private static final double STRAY_UNIT = 8;

    /** Units on each marker, then cut − need of each size. */
    public final int[] point;
    /** The lower limit of each entry of the point. */
    public final int[] low;
    /** The upper limit of each entry of the point. */
    public final int[] high;
    /** The price of a unit on each marker. */
    public final double[] price;

    /** The fabric that a unit on each marker takes, in any unit in which a garment of error is about 1. */
    public final double[] fabric;
    /** The most fabric that the plies may take. Beyond it, each 1 is charged as a garment outside its allowance. */
    public double stock = Double.POSITIVE_INFINITY;

    final int markers;
    final double weight;
    final double penalty;

    /** All zeros. A penalty of 0 means that the cells have no limits. */
    public ColorPlies(int markers, int sizes, double weight, double penalty) {
        this.markers = markers;
        this.weight = weight;
        this.penalty = penalty;
        point = new int[markers + sizes];
        low = new int[markers + sizes];
        high = new int[markers + sizes];
        price = new double[markers];
        fabric = new double[markers];
    }

    /** Sets a marker's units, and follows with the cut. */
    public void set(int marker, int units, int[] cut) {
        int change = units - point[marker];
        point[marker] = units;
        for (int s = 0; s < cut.length; s++) {
            point[markers + s] += change * cut[s];
        }
    }

    /**
     * Narrows a marker's limits to no units at all, or else to a range. It draws which, by how near to each the wanted
     * units are.
     */
    public void noneOrBetween(int marker, int least, long most, double wanted, RandomGenerator random) {
        long room = Math.min(high[marker], most);
        boolean none = room < least || (least > 1 && wanted < least * random.nextDouble());
        high[marker] = none ? 0 : (int) room;
        low[marker] = Math.min(high[marker], Math.max(low[marker], least > 1 ? least : 0));
    }

    /** The energy, whether or not the units are inside their limits. */
    public double energy() {
        double energy = cellEnergy(point);
        for (int b = 0; b < markers; b++) {
            energy += price[b] * point[b];
        }
        return energy;
    }

    /**
     * The energy of another point with its stray units charged, or any figure from {@code limit} up if it is that high.
     */
    double strictEnergy(int[] other, double limit) {
        double energy = cellEnergy(other);
        if (energy >= limit) {
            return energy;
        }
        for (int b = 0; b < markers; b++) {
            int units = other[b];
            energy += price[b] * units;
            if (((units - low[b]) | (high[b] - units)) < 0) {
                energy += (STRAY_UNIT * (weight + penalty) + price[b])
                        * (units < low[b] ? (double) low[b] - units : (double) units - high[b]);
            }
        }
        return energy;
    }

    private double cellEnergy(int[] other) {
        long error = 0;
        for (int k = markers; k < other.length; k++) {
            error += Math.abs((long) other[k]);
        }
        return weight * (double) error
                + (penalty > 0 ? penalty * ((double) outside(other, markers, other.length) + overStock(other, 0)) : 0);
    }

    /** How far a point's fabric, with so much more, is over the stock. */
    double overStock(int[] other, double more) {
        if (stock == Double.POSITIVE_INFINITY) {
            return 0;
        }
        double over = more - stock;
        for (int b = 0; b < markers; b++) {
            over += fabric[b] * other[b];
        }
        return over > 0 ? 1 + over : 0;
    }

    /** Whether all units are inside their limits. */
    boolean isInside() {
        return outside(point, 0, markers) == 0;
    }

    private long outside(int[] other, int from, int to) {
        long outside = 0;
        for (int k = from; k < to; k++) {
            outside += Math.max(0, Math.max(other[k] - high[k], low[k] - other[k]));
        }
        return outside;
    }
}
