package org.cutorder.style.deliveries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlan;
import org.cutorder.style.fabrics.Fabrics;

/**
 * What one fabric owes each delivery, and how much of that has been cut so far. A cell is a colour of the fabric times
 * the number of sizes, plus a size.
 *
 * <p>The lead fabric owes what was ordered. Another owes only what the lead cuts of that, since the rest will not be
 * sewn.
 */
public final class Owed {
    /** So many garments for the delivery at this index; one past the last stands for surplus. */
    public record Share(int delivery, long garments) {}

    /** Garments by delivery and cell. */
    final long[][] garments;

    private final Style style;
    private final CutPlan own;
    private final int sizes;

    /** For each cell, the delivery that is being filled, and what it has got. */
    private final int[] current;

    private final long[] filled;

    /** @param spoiled by fabric, colour and size; or none at all */
    public Owed(Style style, List<CutPlan> fabrics, int fabric, List<int[][]> spoiled) {
        this.style = style;
        own = fabrics.get(fabric);
        sizes = style.order().sizes().size();
        int cells = own.problem().colorCount() * sizes;
        garments = new long[style.deliveries().size()][cells];
        current = new int[cells];
        filled = new long[cells];
        int[] places = Fabrics.colorPlaces(style, fabric);

        for (int c = 0; c < places.length && garments.length > 0; c++) {
            for (int s = 0; s < sizes && places[c] >= 0; s++) {
                long left = fabric == 0
                        ? Long.MAX_VALUE
                        : Math.max(0, fabrics.get(0).cut(c, s) - (spoiled.isEmpty() ? 0 : spoiled.get(0)[c][s]));
                for (int d = 0; d < garments.length; d++) {
                    long share =
                            Math.min(left, style.deliveries().get(d).order().quantity(c, s));
                    garments[d][places[c] * sizes + s] += share;
                    left -= share;
                }
            }
        }
        spoiled.stream().skip(fabric).limit(1).forEach(this::oweAgain);
    }

    /** Spoiled garments are owed again to the earliest delivery that has their cell. */
    private void oweAgain(int[][] spoiled) {
        IntStream.range(0, current.length)
                .filter(cell -> spoiled[cell / sizes][cell % sizes] > 0)
                .forEach(cell -> Arrays.stream(garments)
                        .filter(owed -> owed[cell] > 0)
                        .limit(1)
                        .forEach(owed -> owed[cell] += spoiled[cell / sizes][cell % sizes]));
    }

    /** By delivery and cell, what it is owed with all those before it. */
    public long[][] upTo() {
        long[][] sums = new long[garments.length][];
        for (int d = 0; d < sums.length; d++) {
            sums[d] = garments[d].clone();
            for (int cell = 0; d > 0 && cell < current.length; cell++) {
                sums[d][cell] += sums[d - 1][cell];
            }
        }
        return sums;
    }

    /** Takes off what printed tickets have given to a delivery. That comes before any {@link #take}. */
    public void discount(int color, int size, String delivery, int pieces) {
        int cell = color * sizes + size;
        IntStream.range(0, garments.length)
                .filter(d -> style.deliveries().get(d).name().equals(delivery))
                .forEach(d -> garments[d][cell] = Math.max(0, garments[d][cell] - pieces));
    }

    /** Gives the next garments of a colour and size to the deliveries that wait for them. */
    public List<Share> take(int color, int size, long count) {
        int cell = color * sizes + size;
        List<Share> shares = new ArrayList<>();
        for (long left = count; left > 0; ) {
            long room = current[cell] < garments.length ? garments[current[cell]][cell] - filled[cell] : left;
            long share = Math.min(left, room);
            if (share == 0) {
                current[cell]++;
                filled[cell] = 0;
            } else {
                shares.add(new Share(current[cell], share));
                filled[cell] += share;
                left -= share;
            }
        }
        return shares;
    }

    public List<StylePlan.Filling> fillings() {
        List<Set<Integer>> lays = Stream.<Set<Integer>>generate(TreeSet::new)
                .limit(garments.length + 1L)
                .toList();
        long[] cut = new long[garments.length + 1];
        for (int b = 0; b < own.lays().size() && garments.length > 0; b++) {
            Lay lay = own.lays().get(b);
            for (int cell = 0; cell < current.length; cell++) {
                for (Share share :
                        take(cell / sizes, cell % sizes, (long) lay.plies(cell / sizes) * lay.ratio(cell % sizes))) {
                    lays.get(share.delivery()).add(b);
                    cut[share.delivery()] += share.garments();
                }
            }
        }
        return IntStream.range(0, garments.length)
                .mapToObj(d -> new StylePlan.Filling(
                        style.deliveries().get(d),
                        List.copyOf(lays.get(d)),
                        Arrays.stream(garments[d]).sum() - cut[d]))
                .toList();
    }
}
