package org.cutorder.core.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cutorder.core.rules.Counts;

/**
 * Splits a run into lays: as few as its height and the colour limit allow, then each colour in as few of them as it
 * finds, then as level as that leaves them. Packing colours is bin packing, so the last two are heuristics.
 */
final class Stacker {
    private static final int LEVELLING_ROUNDS = 8;

    private final Model model;
    private final int[] units;
    private final int[][] stacks;
    private final int[] heights;

    private Stacker(Model model, int[] units, int lays) {
        this.model = model;
        this.units = units;
        stacks = new int[lays][units.length];
        heights = new int[lays];
    }

    /** Units of each colour in each of at least {@code least} lays. A lay is under the minimum only if it must be. */
    static int[][] stack(Model model, int[] units, int least) {
        long total = 0;
        int unmixed = 0;
        for (int count : units) {
            total += count;
            unmixed += model.lays.fewestFor(count);
        }
        int lays = Math.max(least, Math.max(model.lays.fewestFor(total), Counts.ceilDiv(unmixed, model.lays.places)));
        while (true) {
            Stacker whole = new Stacker(model, units, lays);
            int[][] best = whole.keepColorsWhole() ? whole.levelled() : null;
            for (int attempt = 0; attempt < 2 && (best == null || shortfall(model, best) > 0); attempt++) {
                Stacker poured = new Stacker(model, units, lays);
                int[][] other = poured.pour(attempt == 1) ? poured.levelled() : null;
                if (other != null && (best == null || shortfall(model, other) < shortfall(model, best))) {
                    best = other;
                }
            }
            if (best != null) {
                return model.lays.remainders > 0 ? tipped(model, best) : best;
            }
            lays += 1 + lays / 32;
        }
    }

    static int shortfall(Model model, int[]... stacks) {
        int missing = 0;
        for (int[] stack : stacks) {
            missing += model.lays.missing(Counts.sum(stack), 1);
        }
        return missing;
    }

    /**
     * Tops low lays up from later ones that have their colours, so that few of them are remainder lays: 33 + 32 becomes
     * 40 + 25.
     */
    private static int[][] tipped(Model model, int[][] stacks) {
        for (int lay = 0; lay < stacks.length; lay++) {
            for (int later = stacks.length - 1; later > lay && shortfall(model, stacks[lay]) > 0; later--) {
                for (int c = 0; c < model.colors; c++) {
                    int room = model.lays.highest - Counts.sum(stacks[lay]);
                    int spare = Math.min(stacks[later][c], Counts.sum(stacks[later]) - 1);
                    int piece = stacks[lay][c] == 0 && model.lays.limitsColors()
                            ? 0
                            : Math.min(shortfall(model, stacks[lay]), Math.min(room, spare));
                    stacks[lay][c] += piece;
                    stacks[later][c] -= piece;
                }
            }
        }
        return stacks;
    }

    /** Cuts each colour into the fewest level pieces, and puts each, tallest first, on the lowest lay. */
    private boolean keepColorsWhole() {
        int[] pieces = new int[units.length];
        int count = 0;
        for (int c = 0; c < units.length; c++) {
            pieces[c] = model.lays.fewestFor(units[c]);
            count += pieces[c];
        }
        for (; count < stacks.length; count++) {
            pieces[tallestPiece(units, pieces)]++;
        }
        int[] left = units.clone();
        int[] colorsIn = new int[stacks.length];
        for (int placed = 0; placed < count; placed++) {
            int c = tallestPiece(left, pieces);
            int piece = Counts.ceilDiv(left[c], pieces[c]);
            int lay = placed < stacks.length ? placed : lowestWithRoom(c, colorsIn);
            if (lay < 0 || heights[lay] + piece > model.lays.highest) {
                return false;
            }
            colorsIn[lay] += stacks[lay][c] == 0 ? 1 : 0;
            put(lay, c, piece);
            left[c] -= piece;
            pieces[c]--;
        }
        return true;
    }

    private static int tallestPiece(int[] left, int[] pieces) {
        int best = -1;
        for (int c = 0; c < left.length; c++) {
            if (pieces[c] > 0 && (best < 0 || (long) left[c] * pieces[best] > (long) left[best] * pieces[c])) {
                best = c;
            }
        }
        return best;
    }

    private int lowestWithRoom(int color, int[] colorsIn) {
        int best = -1;
        for (int lay = 0; lay < stacks.length; lay++) {
            if ((colorsIn[lay] < model.lays.places || stacks[lay][color] > 0)
                    && (best < 0 || heights[lay] < heights[best])) {
                best = lay;
            }
        }
        return best;
    }

    /** Fills lay after lay, splitting at most one colour in each; if {@code strict}, to exactly level heights. */
    private boolean pour(boolean strict) {
        int[] left = units.clone();
        long rest = Arrays.stream(left).asLongStream().sum();
        for (int lay = 0; lay < stacks.length; lay++) {
            int level = Math.min(model.lays.highest, Counts.ceilDiv(rest, stacks.length - lay));
            int top = strict ? level : model.lays.highest;
            for (int slots = model.lays.places; slots > 0 && heights[lay] < level; slots--) {
                int c = nextColor(left, top - heights[lay], slots);
                int piece = Math.min(left[c], top - heights[lay]);
                put(lay, c, piece);
                left[c] -= piece;
                rest -= piece;
            }
        }
        return rest == 0;
    }

    /**
     * The tallest colour that fits whole, or else the tallest; but where colour slots are scarce, the small ones go
     * first.
     */
    private int nextColor(int[] left, int room, int slots) {
        int tallest = 0;
        int smallest = -1;
        int fitting = -1;
        int waiting = 0;
        for (int c = 0; c < left.length; c++) {
            if (left[c] > 0) {
                waiting++;
                tallest = left[c] > left[tallest] ? c : tallest;
                smallest = smallest < 0 || left[c] < left[smallest] ? c : smallest;
                fitting = left[c] <= room && (fitting < 0 || left[c] > left[fitting]) ? c : fitting;
            }
        }
        if (waiting > slots) {
            return slots > 1 ? smallest : tallest;
        }
        return fitting >= 0 ? fitting : tallest;
    }

    private int[][] levelled() {
        int[] before = {};
        for (int round = 0; round < LEVELLING_ROUNDS && stacks.length > 1 && !Arrays.equals(before, heights); round++) {
            before = heights.clone();
            for (int c = 0; c < units.length; c++) {
                level(c);
            }
        }
        return IntStream.range(0, stacks.length)
                .filter(lay -> heights[lay] > 0)
                .mapToObj(lay -> stacks[lay])
                .toArray(int[][]::new);
    }

    /** Shares one colour out again, like water, between the lays that hold it. */
    private void level(int color) {
        int[] holders = IntStream.range(0, stacks.length)
                .filter(lay -> stacks[lay][color] > 0)
                .toArray();
        if (holders.length < 2) {
            return;
        }
        int high = 0;
        for (int lay : holders) {
            high = Math.max(high, heights[lay]);
            put(lay, color, -stacks[lay][color]);
        }
        int low = (int) Counts.first(0, high, surface -> roomUnder(surface + 1, holders) > units[color]);
        int left = units[color];
        for (int surface = low; surface <= low + 1; surface++) {
            for (int lay : holders) {
                int piece = Math.min(left, Math.max(0, surface - heights[lay]));
                put(lay, color, piece);
                left -= piece;
            }
        }
    }

    private long roomUnder(long surface, int[] lays) {
        long room = 0;
        for (int lay : lays) {
            room += Math.max(0, surface - heights[lay]);
        }
        return room;
    }

    private void put(int lay, int color, int count) {
        stacks[lay][color] += count;
        heights[lay] += count;
    }
}
