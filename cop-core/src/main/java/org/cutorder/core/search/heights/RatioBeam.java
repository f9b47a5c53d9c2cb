package org.cutorder.core.search.heights;

import java.util.Arrays;
import java.util.stream.Stream;
import org.cutorder.core.archive.Queue;
import org.cutorder.core.model.Model;
import org.cutorder.core.rules.MarkerRules;

/**
 * Builds the ratios of a few markers one size at a time, and keeps only the most promising partial answers.
 *
 * <p>The markers' heights are given. For each size, {@link SizeSplits} lists ways to share it between the markers. A
 * partial answer has picked one way for each size so far. What it leaves for later sizes depends on how full each
 * marker is, so of two answers that fill the markers alike only the cheaper is kept. If more than {@code width} remain,
 * those stay that promise least energy and fill the markers most evenly. That makes the beam a heuristic; one wide
 * enough to keep every filling finds the best choice among the listed splits.
 *
 * <pre>
 * heights 10 and 4, at most 3 garments a marker
 * size S needs 24:  split (2, 1) is exact, (0, 3) is 12 short   fillings (2, 1) and (0, 3)
 * size M needs 18:  split (1, 2) is exact                       (2, 1) + (1, 2) = (3, 3) fits; (0, 3) + (1, 2) does not
 * </pre>
 *
 * <p>A filling is one {@code long} with a lane of 10 bits a marker. Each lane starts at 511 less its limit, so a marker
 * that overflows sets its lane's top bit, and one mask checks all markers. The count of different sizes in each marker
 * is kept in the same way. Where markers are limited by length, fillings are alike if their lengths are.
 *
 * <p>Use: {@link #start}, then {@link #extend} for each size in turn, then {@link #best}. After {@code extend(d, …)},
 * {@code layers[d + 1]} holds the survivors, each pointing to its parent in {@code layers[d]}, and {@code lengths}
 * holds their markers' lengths. The other arrays are scratch space, and {@code table} is all zeros between calls.
 */
final class RatioBeam {
    /** What uneven markers count against an answer, in garments. */
    private static final double IMBALANCE = 0.3;
    /**
     * Where length is the limit: what wasted length and uneven markers count, as shares of the price of length that is
     * lacking.
     */
    private static final double CROWD = 0.2;

    private static final double UNEVEN = 0.03;

    private static final int MARKERS = RatioSolver.MOST_MARKERS;

    /** The partial answers after one size. */
    private static final class Layer {
        /** The filling: garments in each marker, in lanes. */
        final long[] garments;
        /** Different sizes in each marker, in lanes. */
        final long[] sizes;
        /** The energy of the sizes so far. */
        final double[] energy;
        /** The room that the sizes so far take in all plies: garments, or length where that is the limit. */
        final double[] cut;
        /** A hash of the filling; of the lengths where those are the limit. */
        final long[] key;
        /** The energy plus what the later sizes must add. Only candidates have it. */
        final double[] rank;
        /** The answer in the layer before that this one extends, and the split that it adds. */
        final int[] parent;

        final long[] split;
        int count;

        Layer(int room) {
            garments = new long[room];
            sizes = new long[room];
            energy = new double[room];
            cut = new double[room];
            key = new long[room];
            rank = new double[room];
            parent = new int[room];
            split = new long[room];
        }

        void append(Layer from, int index) {
            garments[count] = from.garments[index];
            sizes[count] = from.sizes[index];
            energy[count] = from.energy[index];
            cut[count] = from.cut[index];
            key[count] = from.key[index];
            parent[count] = from.parent[index];
            split[count++] = from.split[index];
        }
    }

    private final MarkerRules rules;
    private final int width;
    private final Layer[] layers;
    private final Layer candidates;
    /** The candidates by rank. */
    private final Queue ranked;
    /** A hash table from a filling to its candidate's index plus 1, and the slot that each candidate took in it. */
    private final int[] table;

    private final int[] slots;
    /** The most garments in a marker. */
    private final int most;

    private final boolean lengthLimited;
    private final double shortest;
    private int[] heights = {};

    /** At {@code answer * MARKERS + marker}. */
    private double[] lengths;

    private double[] nextLengths;
    private int markers;
    /** A 1 in the lane of each marker. */
    private long ones;

    private double capacity;
    private double forced;
    /** The least energy of a garment short, and of one over. */
    private double shortPrice;

    private double overPrice;
    private long work;

    RatioBeam(Model model, int width) {
        rules = model.markers;
        this.width = width;
        layers = Stream.generate(() -> new Layer(width)).limit(model.sizes + 1L).toArray(Layer[]::new);
        candidates = new Layer(width * (SizeSplits.KEPT + 1));
        slots = new int[candidates.rank.length];
        ranked = new Queue(slots.length);
        table = new int[Integer.highestOneBit(slots.length) << 2];
        most = Math.min(SizeSplits.LANE_MOST, rules.maxGarments);
        lengthLimited = Double.isFinite(rules.maxLength);
        shortest = Arrays.stream(rules.sizeLength).min().orElse(0);
        lengths = new double[width * MARKERS];
        nextLengths = new double[lengths.length];
    }

    /** Starts with empty markers, which together can cut {@code capacity} garments and must cut {@code forced}. */
    void start(int[] heights, int markers, double capacity, double forced, double shortPrice, double overPrice) {
        this.markers = markers;
        this.heights = heights;
        this.capacity = capacity;
        this.forced = forced;
        this.shortPrice = shortPrice;
        this.overPrice = overPrice;
        ones = 0;
        for (int b = 0; b < markers; b++) {
            ones |= 1L << (SizeSplits.LANE * b);
        }
        // Each lane starts so high that passing its limit sets its top bit.
        layers[0].garments[0] = ones * (SizeSplits.LANE_MOST - most);
        layers[0].sizes[0] = ones * (SizeSplits.LANE_MOST - rules.maxSizes);
        layers[0].count = 1;
        Arrays.fill(lengths, 0, MARKERS, 0);
    }

    /**
     * Adds a size, with so much energy and need still to come, and says whether any answer is left within the limit.
     */
    boolean extend(int depth, SizeSplits splits, double sizeLength, double limit, double restEnergy, double restNeed) {
        Layer from = layers[depth];
        long guards = ones << (SizeSplits.LANE - 1);
        long stamp = lengthLimited ? Math.round(sizeLength * 1000) : 1;
        candidates.count = 0;
        for (int i = 0; i < from.count; i++) {
            for (int k = 0; k < splits.count && from.energy[i] + splits.energy[k] + restEnergy <= limit; k++) {
                work += 2;
                long split = splits.packed[k];
                long garments = from.garments[i] + split;
                if ((garments & guards) != 0) {
                    continue;
                }
                long sizes =
                        from.sizes[i] + (((split + ones * SizeSplits.LANE_MOST) & guards) >>> (SizeSplits.LANE - 1));
                double cut = from.cut[i] + splits.cut[k] * (lengthLimited ? sizeLength : 1);
                long key = from.key[i] + split * stamp;
                double energy = from.energy[i] + splits.energy[k];
                double strain =
                        Math.max(shortPrice * (cut + restNeed - capacity), overPrice * (forced - cut - restNeed));
                double rank = energy + (strain > 0 ? Math.max(restEnergy, strain) : restEnergy);
                if (rank <= limit && (sizes & guards) == 0 && (!lengthLimited || fits(i, split, sizeLength))) {
                    int at = place(key, rank);
                    if (at >= 0) {
                        candidates.garments[at] = garments;
                        candidates.sizes[at] = sizes;
                        candidates.energy[at] = energy;
                        candidates.cut[at] = cut;
                        candidates.key[at] = key;
                        candidates.rank[at] = rank;
                        candidates.parent[at] = i;
                        candidates.split[at] = split;
                    }
                }
            }
        }
        select(layers[depth + 1], depth + 2 == layers.length, sizeLength, restNeed);
        followLengths(layers[depth + 1], sizeLength);
        return layers[depth + 1].count > 0;
    }

    private boolean fits(int parent, long split, double sizeLength) {
        for (int b = 0; b < markers; b++) {
            if (lengths[parent * MARKERS + b] + SizeSplits.lane(split, b) * sizeLength > rules.maxLength) {
                return false;
            }
        }
        return true;
    }

    /** Where to write a candidate, or −1 if one with the same filling is as good. */
    private int place(long key, double rank) {
        work += 8;
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 40) & (table.length - 1);
        while (table[slot] != 0) {
            int known = table[slot] - 1;
            if (candidates.key[known] == key) {
                return rank < candidates.rank[known] ? known : -1;
            }
            slot = (slot + 1) & (table.length - 1);
        }
        slots[candidates.count] = slot;
        table[slot] = ++candidates.count;
        return candidates.count - 1;
    }

    private void select(Layer into, boolean last, double sizeLength, double restNeed) {
        int count = candidates.count;
        ranked.clear();
        for (int i = 0; i < count; i++) {
            table[slots[i]] = 0;
            if (!last) {
                double strain = count <= width
                        ? 0
                        : lengthLimited ? crowding(i, sizeLength, restNeed) : overPrice * IMBALANCE * imbalance(i);
                ranked.add(i, candidates.rank[i] + strain);
            } else if (fullEnough(candidates.garments[i])) {
                ranked.add(i, candidates.energy[i]);
            }
        }
        int room = last ? 1 : width;
        work += 30 + (count > room ? 25L * count : 4L * count);
        into.count = 0;
        for (int rank = 0; rank < Math.min(room, ranked.size()); rank++) {
            into.append(candidates, count > room ? ranked.item(rank) : rank);
        }
    }

    private boolean fullEnough(long garments) {
        for (int b = 0; b < markers && rules.minGarments > 1; b++) {
            if (SizeSplits.lane(garments, b) - (SizeSplits.LANE_MOST - most) < rules.minGarments) {
                return false;
            }
        }
        return true;
    }

    /** How unevenly a candidate fills the markers. */
    private double imbalance(int candidate) {
        double even = SizeSplits.LANE_MOST - most + (double) most * candidates.cut[candidate] / capacity;
        double sum = 0;
        for (int b = 0; b < markers; b++) {
            double off = SizeSplits.lane(candidates.garments[candidate], b) - even;
            sum += off * off;
        }
        return sum / most;
    }

    private void followLengths(Layer layer, double sizeLength) {
        for (int i = 0; i < layer.count && lengthLimited; i++) {
            for (int b = 0; b < markers; b++) {
                nextLengths[i * MARKERS + b] =
                        lengths[layer.parent[i] * MARKERS + b] + SizeSplits.lane(layer.split[i], b) * sizeLength;
            }
        }
        double[] spare = lengths;
        lengths = nextLengths;
        nextLengths = spare;
    }

    /** The best answer's counts, by marker and size, where the layers took the sizes in this order. */
    int[][] best(int[] order) {
        int[][] counts = new int[markers][order.length];
        int at = 0;
        for (int depth = order.length; depth > 0; depth--) {
            for (int b = 0; b < markers; b++) {
                counts[b][order[depth - 1]] = SizeSplits.lane(layers[depth].split[at], b);
            }
            at = layers[depth].parent[at];
        }
        return counts;
    }

    long takeWork() {
        long done = work;
        work = 0;
        return done;
    }

    /**
     * Grows as a candidate wastes length, by overcut or by leaving ends of markers that are too short for any garment.
     */
    private double crowding(int candidate, double sizeLength, double restNeed) {
        double waste = candidates.cut[candidate];
        double even = rules.maxLength * waste / capacity;
        double off = 0;
        for (int b = 0; b < markers; b++) {
            double length = lengths[candidates.parent[candidate] * MARKERS + b]
                    + SizeSplits.lane(candidates.split[candidate], b) * sizeLength;
            waste += rules.maxLength - length < shortest ? (rules.maxLength - length) * heights[b] : 0;
            off += (length - even) * (length - even);
        }
        return shortPrice * (CROWD * waste + Math.max(0, waste + restNeed - capacity) + UNEVEN * off / rules.maxLength);
    }
}
