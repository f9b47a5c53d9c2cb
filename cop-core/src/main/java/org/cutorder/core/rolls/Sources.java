package org.cutorder.core.rolls;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Problem;
import org.cutorder.api.RollUse;
import org.cutorder.core.rules.Counts;

/**
 * Where the plies of a lay can come from, for the searches that choose each roll themselves. A <em>source</em> is a
 * roll, or all the fabric of a colour that has none. A lay is then a marker with so many units from each source.
 * Immutable.
 */
public final class Sources {
    /**
     * Where lengths are not whole ticks, plies may seem to overdraw a roll by this share. The evaluator has the last
     * word.
     */
    private static final double ROUNDING = 1e-9;

    public final Shelf shelf;
    public final int count;

    /** Colour c has the sources from {@code first[c]} to just before {@code first[c + 1]}. */
    public final int[] first;

    /** By source. */
    public final int[] color;

    /** By source, the ticks that plies may take. */
    public final double[] room;

    /** The widths and groups that a marker may be made for. */
    public final List<MarkerKind> kinds;

    private final boolean statesKinds;

    public Sources(Shelf shelf) {
        this.shelf = shelf;
        Problem problem = shelf.model.problem;
        Fabric fabric = problem.constraints().fabric();
        statesKinds = Shelf.isNeeded(problem);
        first = new int[shelf.colors.size() + 1];
        for (int c = 0; c < shelf.colors.size(); c++) {
            first[c + 1] = first[c] + Math.max(1, shelf.colors.get(c).count());
        }
        count = first[shelf.colors.size()];
        color = IntStream.range(0, shelf.colors.size())
                .flatMap(c -> IntStream.range(first[c], first[c + 1]).map(any -> c))
                .toArray();
        room = IntStream.range(0, count)
                .mapToDouble(i -> isRoll(i)
                        ? rolls(i).room[place(i)] * (shelf.ticks.exact ? 1 : 1 + ROUNDING)
                        : Double.POSITIVE_INFINITY)
                .toArray();
        Set<MarkerKind> all = new LinkedHashSet<>(List.of(shelf.usualKind()));
        if (statesKinds) {
            shelf.colors.forEach(own -> own.pools.forEach(pool -> all.add(pool.kind())));
            fabric.groups()
                    .keySet()
                    .forEach(group -> all.add(new MarkerKind(shelf.usualKind().width(), group)));
            shelf.existing.values().forEach(all::addAll);
        }
        kinds = List.copyOf(all);
    }

    private ColorRolls rolls(int source) {
        return shelf.colors.get(color[source]);
    }

    private int place(int source) {
        return source - first[color[source]];
    }

    public boolean isRoll(int source) {
        return rolls(source).count() > 0;
    }

    /**
     * By source, whether it may serve a marker. Fabric that is not on rolls has the usual width, but serves a lay that
     * is given.
     */
    public boolean[] suiting(RollMarker marker) {
        boolean[] suits = new boolean[count];
        for (int i = 0; i < count; i++) {
            suits[i] = isRoll(i)
                    ? marker.kind()
                            .fits(rolls(i).pools.get(rolls(i).pool[place(i)]).kind())
                    : marker.ratio().exists || marker.kind().isNoWiderThan(shelf.usualKind());
        }
        return suits;
    }

    /** Whether a lay with these units may take from one more source, as far as its shade goes. */
    public boolean mayJoin(int[] units, int source) {
        int limit = rolls(source).shadeLimit;
        if (limit == 0) {
            return true;
        }
        BitSet shades = new BitSet();
        for (int i = first[color[source]]; i < first[color[source] + 1]; i++) {
            if (units[i] > 0 || i == source) {
                shades.set(rolls(i).pools.get(rolls(i).pool[place(i)]).shade());
            }
        }
        return shades.cardinality() <= limit;
    }

    /** How many units of a marker fit in so many ticks. */
    public static int fitting(double ticks, RollMarker marker) {
        return (int) Math.min(Counts.UNLIMITED, (ticks + 0.5) / marker.ticks());
    }

    /** The units of each colour. */
    public int[] byColor(int[] units) {
        int[] sums = new int[first.length - 1];
        for (int i = 0; i < count; i++) {
            sums[color[i]] += units[i];
        }
        return sums;
    }

    /** The new lay of a marker with so many units from each source. */
    public Lay lay(RollMarker marker, int[] units) {
        Lay bare = shelf.model.lay(marker.ratio(), byColor(units));
        return statesKinds ? withRolls(marker.kind().on(bare), marker, units) : bare;
    }

    /** A lay with these as its rolls. */
    public Lay withRolls(Lay lay, RollMarker marker, int[] units) {
        return lay.withRolls(IntStream.range(0, count)
                .filter(i -> units[i] > 0 && isRoll(i))
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(i -> color[i])
                        .thenComparing(i -> rolls(i).rolls.get(place(i)).shade().orElse("")))
                .map(i -> new RollUse(rolls(i).rolls.get(place(i)).id(), units[i] * marker.step()))
                .toList());
    }

    /**
     * The price of the waste if plies take so many ticks of each source, which the array has from {@code offset} on.
     */
    public double wasteCost(double[] taken, int offset) {
        double cost = 0;
        for (int c = 0; c < first.length - 1; c++) {
            ColorRolls rolls = shelf.colors.get(c);
            double[] ends = new double[rolls.count()];
            for (int r = 0; r < ends.length; r++) {
                double used = taken[offset + first[c] + r];
                boolean open = used > 0 || rolls.open[r];
                ends[r] = open ? Math.max(0, rolls.room[r] - used) : 0;
                cost += open ? rolls.price * (ends[r] + rolls.loss) : 0;
            }
            Arrays.sort(ends);
            for (int r = ends.length - rolls.maxRemnants; r < ends.length; r++) {
                cost -= ends[r] >= rolls.minRemnant ? rolls.price * ends[r] : 0;
            }
        }
        return cost;
    }
}
