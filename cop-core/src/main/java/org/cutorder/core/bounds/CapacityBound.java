package org.cutorder.core.bounds;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cutorder.core.model.Model;
import org.cutorder.core.rules.Counts;

/**
 * The fewest units, lays and markers that any new lays need when at most so many garments may be left uncut.
 *
 * <p>With k units, a colour is short by at least u(k) = max(need − k·capacity, Σ max(0, need of a size − k·its
 * capacity)). That is convex in k, so giving up units in order of what each costs in garments finds the least total.
 */
final class CapacityBound {
    private static final long PRIME = 1_000_000_007;

    /** So many units, lays and markers at least, to cut so many garments at least. */
    record Needs(long units, long lays, long markers, long garments) {}

    private final Model model;
    private final long perUnit;
    private final long[] colorNeed;
    private final long[] fewest;
    private final long[] enough;
    private final long[] sizeNeed;
    private final long[] sizeMust;
    private final long must;
    private final int rank;

    CapacityBound(Model model) {
        this.model = model;
        perUnit = (long) Math.max(1, model.markers.capacity) * model.step;
        colorNeed = new long[model.colors];
        fewest = new long[model.colors];
        enough = new long[model.colors];
        sizeNeed = new long[model.sizes];
        sizeMust = new long[model.sizes];
        for (int c = 0; c < model.colors; c++) {
            long colorMust = 0;
            for (int s = 0; s < model.sizes; s++) {
                int need = Math.max(0, model.need[c][s]);
                int cellMust = Math.max(0, need - model.cut.under(c, s));
                colorNeed[c] += need;
                sizeNeed[s] += need;
                colorMust += cellMust;
                sizeMust[s] += cellMust;
                fewest[c] = Math.max(fewest[c], Counts.ceilDiv(cellMust, perUnit(s)));
                enough[c] = Math.max(enough[c], Counts.ceilDiv(need, perUnit(s)));
            }
            fewest[c] = Math.max(fewest[c], Counts.ceilDiv(colorMust, perUnit));
            enough[c] = Math.max(enough[c], Counts.ceilDiv(colorNeed[c], perUnit));
        }
        must = Arrays.stream(sizeMust).sum();
        rank = rank();
    }

    private long perUnit(int size) {
        return (long) Math.max(1, model.markers.sizeCapacity[size]) * model.step;
    }

    /**
     * What is needed, given what other proofs know of each colour's units, of all units and of the markers. An exact
     * cut is a product of plies and markers, so it also needs as many markers as the order's rank.
     */
    Needs within(long undercut, boolean exact, long[] knownUnits, long knownTotal, long knownMarkers) {
        long colorUnits = 0;
        long colorLays = 0;
        for (int c = 0; c < model.colors; c++) {
            int color = c;
            long own = Math.max(knownUnits[c], Counts.first(fewest[c], enough[c], k -> shortage(color, k) <= undercut));
            colorUnits += own;
            colorLays += model.lays.fewestFor(own);
        }
        long units = Math.max(Math.max(colorUnits, knownTotal), leastUnits(undercut));
        long sizesCut = IntStream.range(0, model.sizes)
                .filter(s -> sizeMust[s] > 0 || sizeNeed[s] > undercut)
                .count();
        long markers = Math.max(
                knownMarkers,
                Counts.ceilDiv(sizesCut, Math.max(1, Math.min(model.markers.capacity, model.markers.maxSizes))));
        markers = Math.max(markers, Math.max(exact ? rank : 0, units > 0 ? 1 : 0));
        long lays = Math.max(model.lays.fewestFor(units), Counts.ceilDiv(colorLays, model.lays.places));
        lays = Math.max(lays, markers);
        return new Needs(
                Math.max(units, lays * model.lays.lowest), lays, markers, Math.max(must, model.totalNeed - undercut));
    }

    private long leastUnits(long undercut) {
        long price = Counts.first(0, perUnit + 1, limit -> totalShortage(limit) > undercut);
        long units = 0;
        for (int c = 0; c < model.colors; c++) {
            units += unitsKept(c, price - 1);
        }
        long spare = price > perUnit ? 0 : (undercut - totalShortage(price - 1)) / Math.max(1, price);
        return Math.max(Arrays.stream(fewest).sum(), units - spare);
    }

    private long totalShortage(long price) {
        return IntStream.range(0, model.colors)
                .mapToLong(c -> shortage(c, unitsKept(c, price)))
                .sum();
    }

    /** A colour's units once it has given up each that costs at most {@code price} garments. */
    private long unitsKept(int color, long price) {
        return Counts.first(fewest[color], enough[color], k -> shortage(color, k) - shortage(color, k + 1) <= price);
    }

    private long shortage(int color, long units) {
        long bySize = 0;
        for (int s = 0; s < model.sizes && model.markers.maxPerSize < model.markers.capacity; s++) {
            bySize += Math.max(0, model.need[color][s] - units * perUnit(s));
        }
        return Math.max(bySize, colorNeed[color] - units * perUnit);
    }

    /** The rank modulo a prime, which is never more than the true rank. */
    private int rank() {
        long[][] rows = Arrays.stream(model.need)
                .map(row ->
                        Arrays.stream(row).mapToLong(need -> Math.max(0, need)).toArray())
                .toArray(long[][]::new);
        int found = 0;
        for (int i = 0; i < rows.length; i++) {
            long[] row = rows[i];
            int column = IntStream.range(0, row.length)
                    .filter(s -> row[s] != 0)
                    .findFirst()
                    .orElse(-1);
            for (int j = i + 1; j < rows.length && column >= 0; j++) {
                long factor = rows[j][column];
                for (int s = 0; s < row.length && factor != 0; s++) {
                    rows[j][s] = (rows[j][s] * row[column] - row[s] * factor) % PRIME;
                }
            }
            found += column >= 0 ? 1 : 0;
        }
        return found;
    }
}
