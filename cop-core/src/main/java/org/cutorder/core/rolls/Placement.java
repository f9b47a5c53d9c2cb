package org.cutorder.core.rolls;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Lay;
import org.cutorder.api.internal.Shapes;
import org.cutorder.core.model.Model;
import org.cutorder.core.rules.Counts;

/**
 * Chooses a first width, group and shades for lays that have none. Not thread-safe.
 *
 * <p>It takes the lays from the largest down, and keeps an estimate of the fabric that each pool has left. A lay gets
 * the cheapest marker whose pools can hold it, and the shades with the least to spare. If none can, it is split: the
 * part that fits stays, and the rest is placed in its turn.
 */
public final class Placement {
    /** The caution that suits lays whose plies are all of about one length. */
    public static final double CAUTIOUS = 0.55;

    /** With more kinds of roll than this, markers are made for only some of them. */
    private static final int MOST_KINDS = 24;

    /** A lay is split into at most so many. */
    private static final int MOST_PARTS = 50;

    /** The share of a roll that is expected to end up in plies. A pool's first roll counts in full. */
    private static final double YIELD = 0.99;

    /** A marker and shades for a lay, with the units of each colour that their pools hold. */
    @SuppressWarnings("ArrayRecordComponent") // never compared, and never written to
    private record Choice(RollMarker marker, List<List<Integer>> shades, int[] held, double cost) {}

    private final Shelf shelf;
    private final Model model;

    /** By colour and pool. */
    private final double[][] room;

    private final List<MarkerKind> kinds;
    private final Set<RollMarker> made = new HashSet<>();
    private final List<Spread> spreads = new ArrayList<>();

    private Placement(Shelf shelf, double end) {
        this.shelf = shelf;
        model = shelf.model;
        room = new double[model.colors][];
        Set<MarkerKind> all = new LinkedHashSet<>();
        for (int c = 0; c < model.colors; c++) {
            ColorRolls rolls = shelf.colors.get(c);
            room[c] = new double[rolls.pools.size()];
            for (int r = 0; r < rolls.count(); r++) {
                room[c][rolls.pool[r]] +=
                        room[c][rolls.pool[r]] == 0 ? rolls.room[r] : Math.max(0, YIELD * rolls.room[r] - end);
            }
            rolls.pools.forEach(pool -> all.add(pool.kind()));
        }
        kinds = thinned(all);
    }

    /** Keeps the narrowest kind of each group, and the others at even steps. */
    private static List<MarkerKind> thinned(Set<MarkerKind> all) {
        List<MarkerKind> sorted = new ArrayList<>(all);
        sorted.sort(Comparator.comparing(MarkerKind::group, Comparator.nullsFirst(Comparator.<String>naturalOrder()))
                .thenComparing(MarkerKind::width, Comparator.nullsFirst(Comparator.<BigDecimal>naturalOrder())));
        int step = Counts.ceilDiv(sorted.size() + 1L, MOST_KINDS);
        return IntStream.range(0, sorted.size())
                .filter(i -> i % step == 0
                        || !Objects.equals(
                                sorted.get(i).group(), sorted.get(i - 1).group()))
                .mapToObj(sorted::get)
                .toList();
    }

    /**
     * The spreads of the shelf's given lays that state no rolls, and of these free lays. Any that has rolls keeps their
     * shades.
     *
     * @param caution the share of a usual ply that each roll is expected to leave as its end; 0 if short markers will
     *     use the ends up
     */
    public static List<Spread> of(Shelf shelf, List<Lay> free, double caution) {
        Placement placement = new Placement(shelf, caution * usualPly(shelf, free));
        int locked = shelf.model.problem.constraints().lockedLays().size();
        List<Spread.Given> lays = new ArrayList<>();
        IntStream.range(0, shelf.given.size())
                .filter(b -> Shapes.awaitsRolls(shelf.given.get(b)))
                .forEach(b -> lays.add(new Spread.Given(b, shelf.given.get(b))));
        for (Lay lay : free) {
            Spread placed = Spread.of(shelf, shelf.marker(lay), lay);
            if (placement.isPlaced(lay, placed)) {
                placement.add(placed);
            } else {
                lays.add(new Spread.Given(Integer.MAX_VALUE, lay.withRolls(List.of())));
            }
        }
        lays.sort(Comparator.<Spread.Given, Boolean>comparing(given -> given.index() >= locked)
                .thenComparingLong(
                        given -> -(long) given.lay().totalPlies() * given.lay().markerGarments()));
        lays.forEach(given -> placement.place(given, given.index() < locked));
        return placement.spreads;
    }

    /** The mean ticks of a unit, over all plies. */
    private static double usualPly(Shelf shelf, List<Lay> free) {
        double ticks = 0;
        double plies = 0;
        for (Lay lay : Stream.concat(shelf.given.stream(), free.stream()).toList()) {
            ticks += lay.totalPlies() * shelf.marker(lay).ticks();
            plies += lay.totalPlies();
        }
        return ticks / Math.max(1, plies);
    }

    /** These spreads, and those of more free lays in so much room of each colour's pools. */
    static List<Spread> within(Shelf shelf, double[][] room, List<Spread> kept, List<Lay> free) {
        Placement placement = new Placement(shelf, 0);
        System.arraycopy(room, 0, placement.room, 0, room.length);
        placement.spreads.addAll(kept);
        kept.forEach(spread -> placement.made.add(spread.marker));

        free.stream()
                .sorted(Comparator.comparingLong(lay -> -(long) lay.totalPlies() * lay.markerGarments()))
                .forEach(lay -> placement.place(new Spread.Given(Integer.MAX_VALUE, lay), false));
        return placement.spreads;
    }

    private boolean isPlaced(Lay lay, Spread spread) {
        return !lay.rolls().isEmpty()
                && shelf.allows(spread.marker, spread.units)
                && IntStream.range(0, model.colors)
                        .allMatch(c -> spread.units[c] == 0
                                || shelf.colors.get(c).shadeLimit == 0
                                || !spread.shades.get(c).isEmpty());
    }

    private void add(Spread spread) {
        IntStream.range(0, model.colors).forEach(c -> consume(spread, c));
        made.add(spread.marker);
        spreads.add(spread);
    }

    private void place(Spread.Given given, boolean locked) {
        Lay lay = given.lay();
        boolean stated = locked || lay.width().isPresent() || lay.group().isPresent();
        RollMarker own = locked ? shelf.lockedMarker(lay) : shelf.marker(lay);
        int[] left = Arrays.stream(lay.plies()).map(plies -> plies / own.step()).toArray();
        List<RollMarker> markers = stated ? List.of(own) : markersFor(lay, left);
        for (int parts = 1; Arrays.stream(left).anyMatch(units -> units > 0); parts++) {
            Choice choice = markers.stream()
                    .map(marker -> choice(marker, left))
                    .min(bestFirst())
                    .orElseThrow();
            int held = Counts.sum(choice.held);
            boolean split = !locked
                    && parts < MOST_PARTS
                    && held >= model.lays.lowest
                    && Counts.sum(left) - held >= model.lays.lowest;
            int[] units = split ? choice.held : left.clone();
            List<Spread.Given> part = given.index() == Integer.MAX_VALUE
                    ? List.of()
                    : List.of(
                            parts == 1 && !split
                                    ? given
                                    : new Spread.Given(
                                            given.index(),
                                            choice.marker.kind().on(model.lay(choice.marker.ratio(), units))));
            Spread spread = new Spread(model, choice.marker, choice.shades, units, part, stated && !part.isEmpty());
            Arrays.setAll(left, c -> left[c] - units[c]);
            add(spread);
        }
    }

    private static Comparator<Choice> bestFirst() {
        return Comparator.<Choice>comparingInt(choice -> -Counts.sum(choice.held))
                .thenComparingDouble(choice -> choice.cost);
    }

    /**
     * The markers of the lay's ratio that the rules allow. If no roll serves those, also the ones that are too long or
     * too short.
     */
    private List<RollMarker> markersFor(Lay lay, int[] units) {
        List<RollMarker> all = Stream.of(
                        List.of(shelf.usualKind()), kinds, shelf.kindsOf(model.markers.ratio(lay.ratio())))
                .flatMap(List::stream)
                .distinct()
                .map(kind -> shelf.marker(lay.ratio(), kind))
                .toList();
        List<RollMarker> legal =
                all.stream().filter(marker -> shelf.allows(marker, units)).toList();
        boolean usable = legal.stream()
                .anyMatch(marker -> Arrays.stream(choice(marker, units).held).sum() > 0);
        return usable
                ? legal
                : all.stream()
                        .filter(marker -> !marker.ratio().legal || legal.contains(marker))
                        .toList();
    }

    private Choice choice(RollMarker marker, int[] units) {
        List<List<Integer>> shades = new ArrayList<>(Collections.nCopies(model.colors, List.of()));
        int[] held = units.clone();
        double cost = marker.ratio().exists || made.contains(marker) ? 0 : model.prices.perMarker;
        for (int c = 0; c < model.colors; c++) {
            if (units[c] > 0 && shelf.colors.get(c).count() > 0) {
                Map<Integer, Double> byShade = roomByShade(marker.kind(), c);
                List<Integer> chosen =
                        shadesFor(byShade, units[c] * marker.ticks(), Math.max(1, shelf.colors.get(c).shadeLimit));
                double available = chosen.stream()
                        .map(shade -> byShade.getOrDefault(shade, 0.0))
                        .reduce(0.0, Double::sum);
                held[c] = (int) Math.min(units[c], available / marker.ticks());
                shades.set(c, shelf.colors.get(c).shadeLimit == 0 ? List.of() : chosen);
            }
            cost += units[c] * model.unitCost(marker.ratio(), c);
        }
        return new Choice(marker, shades, held, cost);
    }

    private Map<Integer, Double> roomByShade(MarkerKind kind, int color) {
        Map<Integer, Double> byShade = new TreeMap<>();
        List<ColorRolls.Pool> pools = shelf.colors.get(color).pools;
        for (int p = 0; p < pools.size(); p++) {
            if (kind.fits(pools.get(p).kind())) {
                byShade.merge(pools.get(p).shade(), room[color][p], Double::sum);
            }
        }
        return byShade;
    }

    /** So many shades: the smallest that holds what is still wanted, or else the largest, and so on. */
    private static List<Integer> shadesFor(Map<Integer, Double> byShade, double wanted, int count) {
        List<Map.Entry<Integer, Double>> rising = new ArrayList<>(byShade.entrySet());
        rising.sort(Map.Entry.comparingByValue());
        SortedSet<Integer> chosen = new TreeSet<>();
        double lacking = wanted;
        while (chosen.size() < count && !rising.isEmpty()) {
            int pick = lacking > 0 ? 0 : rising.size() - 1;
            while (pick + 1 < rising.size() && rising.get(pick).getValue() < lacking) {
                pick++;
            }
            lacking -= rising.get(pick).getValue();
            chosen.add(rising.remove(pick).getKey());
        }
        return chosen.isEmpty() ? List.of(0) : List.copyOf(chosen);
    }

    /** Takes a spread's fabric from the narrowest of its pools first. */
    private void consume(Spread spread, int color) {
        double wanted = spread.units[color] * spread.marker.ticks();
        List<ColorRolls.Pool> pools = shelf.colors.get(color).pools;
        while (wanted > 0) {
            int narrowest = -1;
            for (int p = 0; p < pools.size(); p++) {
                if (room[color][p] > 0
                        && spread.takes(color, pools.get(p))
                        && (narrowest < 0
                                || !pools.get(narrowest)
                                        .kind()
                                        .isNoWiderThan(pools.get(p).kind()))) {
                    narrowest = p;
                }
            }
            if (narrowest < 0) {
                return;
            }
            double taken = Math.min(wanted, room[color][narrowest]);
            room[color][narrowest] -= taken;
            wanted -= taken;
        }
    }
}
