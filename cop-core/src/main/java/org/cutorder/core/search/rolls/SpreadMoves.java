package org.cutorder.core.search.rolls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.cutorder.api.Fabric;
import org.cutorder.api.Limits;
import org.cutorder.core.model.Model;
import org.cutorder.core.random.SeededRandom;
import org.cutorder.core.rolls.ColorRolls;
import org.cutorder.core.rolls.MarkerKind;
import org.cutorder.core.rolls.RollMarker;
import org.cutorder.core.rolls.Shelf;
import org.cutorder.core.rolls.Spread;
import org.cutorder.core.rules.Counts;
import org.cutorder.core.rules.Ratio;
import org.jspecify.annotations.Nullable;

/**
 * Random changes to a plan's spreads. Not thread-safe.
 *
 * <p>An exact cut is hard to find and easy to lose, so all but {@link #recut} keep it:
 *
 * <pre>
 * relocate    40 × (2, 1, 1) shade A                →  25 × (2, 1, 1) shade A,  15 × (2, 1, 1) shade B
 * split       40 × (2, 1, 1)                        →  28 × (2, 1, 1),  12 × (2, 0, 0),  12 × (0, 1, 1)
 * recombine   40 × (2, 1, 1),  40 × (0, 2, 2)       →  40 × (2, 2, 1),  40 × (0, 1, 2)
 * </pre>
 */
final class SpreadMoves {
    /** The shares of changes that relocate or swap, that swap, and of the rest, that split. */
    private static final double RELOCATE = 0.55;

    private static final double SWAP = 0.08;
    private static final double SPLIT = 0.25;

    /**
     * The chances that a marker is one that is known already, and that a new spread goes to another place than its
     * source.
     */
    private static final double KNOWN = 0.3;

    private static final double ELSEWHERE = 0.15;

    /**
     * A recombination gives one marker all the garments, a known ratio or any of them; each chance is added to those
     * before.
     */
    private static final double MERGE = 0.15;

    private static final double TO_KNOWN = 0.4;
    private static final double TO_ANY = 0.55;

    /**
     * The chances that it moves only some of the plies that it could, and that a trade goes only one way, for each way.
     */
    private static final double IN_PART = 0.15;

    private static final double ONE_WAY = 0.2;

    /** In changing the cut, the chances of a new marker for what is missing, and that other plies are none at all. */
    private static final double MISSING = 0.15;

    private static final double EMPTY = 0.1;

    /** The chances that a marker loses a garment, that it gains one, and that all its plies follow. */
    private static final double LOSE = 0.7;

    private static final double GAIN = 0.6;
    private static final double WHOLE = 0.7;

    /**
     * The chances that a place is another spread's, that its pool is drawn by roll, and that a kind which will do is
     * kept.
     */
    private static final double BESIDE = 0.4;

    private static final double BY_ROLL = 0.7;
    private static final double SAME_KIND = 0.3;

    /** A part is all of a spread, its lowest lay or a full lay; each chance is added to those before. */
    private static final double ALL = 0.3;

    private static final double LOWEST_LAY = 0.5;
    private static final double FULL_LAY = 0.6;

    /** The chances that a part is of one colour, and that a known ratio is that of a marker which exists. */
    private static final double ONE_COLOR = 0.3;

    private static final double EXISTING = 0.7;

    private final Shelf shelf;
    private final Model model;
    private final SeededRandom random;

    /** Whether there is any choice of width, group or shade. */
    private final boolean hasPlaces;

    SpreadMoves(Shelf shelf, SeededRandom random) {
        this.shelf = shelf;
        this.random = random;
        model = shelf.model;
        Fabric fabric = model.problem.constraints().fabric();
        hasPlaces = fabric.width().isPresent()
                || !fabric.groups().isEmpty()
                || shelf.colors.stream().anyMatch(rolls -> rolls.shadeLimit > 0);
    }

    /**
     * Changes a spread that has this colour, and keeps the cut. If the change that was drawn is not possible, it says
     * so, and the list is of no more use.
     */
    boolean change(List<Spread> spreads, int color) {
        int index = anyOf(spreads, color);
        if (index < 0) {
            return false;
        }
        if (hasPlaces && (random.chance(RELOCATE) || !spreads.get(index).isFree())) {
            return random.chance(SWAP / RELOCATE)
                    ? swap(spreads, index, anyOf(spreads, color))
                    : relocate(spreads, index);
        }
        return spreads.get(index).isFree()
                && (random.chance(SPLIT)
                        ? split(spreads, index)
                        : recombine(spreads, index, partner(spreads, index, color)));
    }

    /** The index of a spread that has this colour; −1 if there is none. */
    private int anyOf(List<Spread> spreads, int color) {
        int[] having = IntStream.range(0, spreads.size())
                .filter(i -> spreads.get(i).units[color] > 0)
                .toArray();
        return having.length == 0 ? -1 : having[random.nextInt(having.length)];
    }

    private boolean relocate(List<Spread> spreads, int index) {
        Spread from = spreads.get(index);
        Spread part = from.isFree() ? from.with(model, part(from)) : from;
        Spread moved = somewhere(part, spreads);
        if (moved == null || (moved.marker.equals(from.marker) && moved.shades.equals(from.shades))) {
            return false;
        }
        if (from.isFree()) {
            take(spreads, index, part.units);
            spreads.add(moved);
        } else {
            spreads.set(index, moved);
        }
        return true;
    }

    private boolean swap(List<Spread> spreads, int index, int partner) {
        Spread first = spreads.get(index);
        Spread second = spreads.get(partner);
        Spread there = placedLike(first, second);
        Spread here = placedLike(second, first);
        if (there == null || here == null || (there.marker.equals(first.marker) && there.shades.equals(first.shades))) {
            return false;
        }
        spreads.set(index, there);
        spreads.set(partner, here);
        return true;
    }

    private boolean split(List<Spread> spreads, int index) {
        Spread whole = spreads.get(index);
        int[] counts = whole.marker.ratio().counts;
        int[] piece = random.chance(KNOWN) ? knownRatio(spreads) : someOf(counts);
        int[] units = part(whole);
        take(spreads, index, units);
        return add(spreads, whole, piece, units) && add(spreads, whole, minus(counts, piece), units);
    }

    /** Puts the garments of so many plies of two markers together, and shares them out between two others, or one. */
    private boolean recombine(List<Spread> spreads, int index, int partner) {
        Spread first = spreads.get(index);
        Spread second = spreads.get(partner);
        int[] units = new int[model.colors];
        Arrays.setAll(units, c -> partner == index ? first.units[c] / 2 : Math.min(first.units[c], second.units[c]));
        if (!second.isFree() || Arrays.stream(units).allMatch(count -> count == 0)) {
            return false;
        }
        int[] own = first.marker.ratio().counts;
        int[] both = new int[model.sizes];
        Arrays.setAll(both, s -> own[s] + second.marker.ratio().counts[s]);
        double draw = random.nextDouble();
        int[] piece = draw < MERGE
                ? both
                : draw < TO_KNOWN ? knownRatio(spreads) : draw < TO_ANY ? someOf(both) : traded(own, both);
        if (Arrays.equals(piece, own) || Arrays.equals(piece, second.marker.ratio().counts)) {
            return false;
        }
        int[] moved = random.chance(IN_PART) ? part(first.with(model, units)) : units;
        take(spreads, index, moved);
        take(spreads, partner, moved);
        return add(spreads, first, piece, moved) && add(spreads, second, minus(both, piece), moved);
    }

    /**
     * Mostly a spread of the same height, if there is one, since the two can trade garments without a further marker.
     */
    private int partner(List<Spread> spreads, int index, int color) {
        int start = anyOf(spreads, color);
        for (int i = random.nextBoolean() ? 0 : spreads.size(); i < spreads.size(); i++) {
            int other = (start + i) % spreads.size();
            if (other != index && Arrays.equals(spreads.get(other).units, spreads.get(index).units)) {
                return other;
            }
        }
        return start;
    }

    /** Changes a colour's cut by a few plies, a garment in a marker, or a new marker for what is missing. */
    boolean recut(List<Spread> spreads, int color) {
        int index = anyOf(spreads, color);
        if (index < 0 || random.chance(MISSING) || !spreads.get(index).isFree()) {
            return cutMissing(spreads, color);
        }
        Spread spread = spreads.get(index);
        int[] units = spread.units.clone();
        if (random.nextBoolean()) {
            units[color] = random.chance(EMPTY)
                    ? 0
                    : units[color] + (random.nextBoolean() ? 1 : -1) * (1 + random.nextInt(1 << random.nextInt(4)));
            spreads.remove(index);
            return add(
                    spreads,
                    spread,
                    spread.marker.ratio().counts,
                    Arrays.stream(units).map(count -> Math.max(0, count)).toArray());
        }
        int[] counts = spread.marker.ratio().counts.clone();
        counts[random.byCount(counts)] -= random.chance(LOSE) ? 1 : 0;
        counts[random.nextInt(model.sizes)] += random.chance(GAIN) ? 1 : 0;
        int[] part = random.chance(WHOLE) ? units : part(spread);
        take(spreads, index, part);
        return add(spreads, spread, counts, part);
    }

    private boolean cutMissing(List<Spread> spreads, int color) {
        long[] deviation = Spread.figures(model, spreads).deviation(color);
        long most = -Arrays.stream(deviation).min().orElse(0) / model.step;
        int[] units = new int[model.colors];
        units[color] = (int) Math.max(
                random.nextBoolean() ? 1 : model.lays.lowest,
                Math.min(model.lays.highest, most / (1 + random.nextInt(3))));
        int[] wanted = Arrays.stream(deviation)
                .mapToInt(off -> (int)
                        Math.min(model.markers.maxPerSize, Math.max(0, -off) / ((long) units[color] * model.step)))
                .toArray();
        int[] counts = random.chance(KNOWN) ? knownRatio(spreads) : model.markers.nearestLegal(wanted).counts;
        Spread bare = new Spread(
                model, shelf.marker(counts, shelf.usualKind()), Collections.nCopies(model.colors, List.of()), units);
        Spread placed = somewhere(bare, List.of());
        return most >= 0 && placed != null && spreads.add(placed);
    }

    /** Takes units off a spread. One that has none left stays in the list. */
    private void take(List<Spread> spreads, int index, int[] units) {
        Spread spread = spreads.get(index);
        spreads.set(index, spread.with(model, minus(spread.units, units)));
    }

    /**
     * Adds a spread of these garments, mostly of the kind and shades of {@code like}, if the rules allow its marker.
     */
    private boolean add(List<Spread> spreads, Spread like, int[] counts, int[] units) {
        int garments = Counts.sum(counts);
        if (Arrays.stream(counts).anyMatch(count -> count < 0)) {
            return false;
        }
        if (garments == 0 || garments > Math.min(Limits.MAX_MARKER_GARMENTS, 2 * model.markers.capacity + 1)) {
            return garments == 0;
        }
        Spread spread = new Spread(model, shelf.marker(counts, like.marker.kind()), like.shades, units);
        Spread placed = hasPlaces && random.chance(ELSEWHERE) ? somewhere(spread, spreads) : spread;
        return placed != null && shelf.allows(placed.marker, units) && spreads.add(placed);
    }

    /**
     * The spread in the place of another, or in that of a roll drawn at random, or with a kind in which its marker
     * exists.
     */
    private @Nullable Spread somewhere(Spread spread, List<Spread> others) {
        if (!others.isEmpty() && spread.total > 0 && random.chance(BESIDE)) {
            return placedLike(spread, others.get(Math.max(0, anyOf(others, random.byCount(spread.units)))));
        }
        List<List<Integer>> shades = new ArrayList<>(spread.shades);
        MarkerKind kind = spread.marker.kind();
        int first = random.nextInt(model.colors);
        boolean drawn = false;
        for (int i = 0; i < model.colors; i++) {
            int c = (first + i) % model.colors;
            ColorRolls rolls = shelf.colors.get(c);
            if (spread.units[c] > 0
                    && rolls.count() > 0
                    && (!drawn || (rolls.shadeLimit > 0 && shades.get(c).isEmpty()))) {
                ColorRolls.Pool pool = rolls.pools.get(
                        random.chance(BY_ROLL)
                                ? rolls.pool[random.nextInt(rolls.count())]
                                : random.nextInt(rolls.pools.size()));
                kind = drawn || (kind.fits(pool.kind()) && random.chance(SAME_KIND)) ? kind : pool.kind();
                shades.set(c, withShade(shades.get(c), pool.shade(), rolls.shadeLimit));
                drawn = true;
            }
        }
        List<MarkerKind> existing = shelf.kindsOf(spread.marker.ratio());
        if (!existing.isEmpty() && (model.markers.libraryOnly || random.chance(KNOWN))) {
            kind = existing.get(random.nextInt(existing.size()));
        }
        return placed(spread, kind, shades);
    }

    private List<Integer> withShade(List<Integer> shades, int shade, int limit) {
        if (limit == 0 || shades.contains(shade)) {
            return shades;
        }
        List<Integer> next = new ArrayList<>(shades);
        if (next.size() == limit) {
            next.remove(random.nextInt(limit));
        }
        next.add(shade);
        Collections.sort(next);
        return List.copyOf(next);
    }

    private @Nullable Spread placedLike(Spread spread, Spread other) {
        List<List<Integer>> shades = new ArrayList<>(spread.shades);
        boolean shared = false;
        for (int c = 0; c < model.colors; c++) {
            if (spread.units[c] > 0 && other.units[c] > 0) {
                shades.set(c, other.shades.get(c));
                shared = true;
            }
        }
        return shared || other.marker.ratio().equals(spread.marker.ratio())
                ? placed(spread, other.marker.kind(), shades)
                : null;
    }

    private @Nullable Spread placed(Spread spread, MarkerKind kind, List<List<Integer>> shades) {
        boolean same = spread.keepsKind || kind.equals(spread.marker.kind());
        RollMarker marker = same ? spread.marker : shelf.marker(spread.marker.ratio().counts, kind);
        return spread.keepsKind || shelf.allows(marker, spread.units) ? spread.at(model, marker, shades) : null;
    }

    /**
     * Some of a spread's units: all, its lowest lay, a full lay, or any number; of one colour, or of all in proportion.
     */
    private int[] part(Spread spread) {
        int[] units = new int[model.colors];
        if (spread.total == 0) {
            return units;
        }
        int color = random.byCount(spread.units);
        boolean alone = random.chance(ONE_COLOR);
        int all = alone ? spread.units[color] : spread.total;
        double draw = random.nextDouble();
        int lay = Math.min(all, Math.max(1, model.lays.highest));
        int amount = draw < ALL
                ? all
                : draw < LOWEST_LAY
                        ? (all - 1) % lay + 1
                        : draw < FULL_LAY ? lay : 1 + random.nextInt(Math.max(1, lay >> random.nextInt(3)));
        int rest = amount;
        for (int c = 0; c < model.colors && !alone; c++) {
            units[c] = (int) ((long) spread.units[c] * amount / all);
            rest -= units[c];
        }
        units[color] = Math.min(spread.units[color], units[color] + rest);
        return units;
    }

    /** The ratio of another spread, or of a marker that exists. */
    private int[] knownRatio(List<Spread> spreads) {
        List<Ratio> existing = model.markers.existing;
        if (!existing.isEmpty() && (spreads.isEmpty() || random.chance(EXISTING))) {
            return existing.get(random.nextInt(existing.size())).counts;
        }
        return spreads.isEmpty()
                ? new int[model.sizes]
                : spreads.get(random.nextInt(spreads.size())).marker.ratio().counts;
    }

    /** Any number of these garments but all, drawn at random. */
    private int[] someOf(int[] counts) {
        int[] left = counts.clone();
        int[] some = new int[counts.length];
        for (int draws = 1 + random.nextInt(Math.max(1, Counts.sum(counts) - 1)); draws > 0; draws--) {
            int size = random.byCount(left);
            left[size]--;
            some[size]++;
        }
        return some;
    }

    /** These garments with a few given to the rest of {@code both}, and a few taken from it. */
    private int[] traded(int[] own, int[] both) {
        int[] next = own.clone();
        for (int trades = 1 + random.nextInt(2); trades > 0; trades--) {
            int[] rest = minus(both, next);
            double draw = random.nextDouble();
            if (draw < 1 - ONE_WAY && Counts.sum(next) > 0) {
                next[random.byCount(next)]--;
            }
            if (draw > ONE_WAY && Counts.sum(rest) > 0) {
                next[random.byCount(rest)]++;
            }
        }
        return next;
    }

    private static int[] minus(int[] first, int[] second) {
        int[] rest = first.clone();
        for (int i = 0; i < rest.length; i++) {
            rest[i] -= second[i];
        }
        return rest;
    }
}
