package org.cutorder.core.search.lays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Lay;
import org.cutorder.core.model.Model;
import org.cutorder.core.random.SeededRandom;
import org.cutorder.core.rolls.MarkerKind;
import org.cutorder.core.rules.Ratio;
import org.jspecify.annotations.Nullable;

/**
 * Small random changes to the lays of a {@link Table}, and the undoing of them. Each takes a lay or two off and spreads
 * them again: with another marker, with other plies, or only from other rolls.
 */
final class TableMoves {
    /** The chances of the kinds of change, each added to those before it. The rest take a lay away. */
    private static final double MARKER = 0.3;

    private static final double PLIES = 0.52;
    private static final double PASS = 0.66;
    private static final double TRADE = 0.76;
    private static final double RESPREAD = 0.86;
    private static final double ADD = 0.97;

    /** The chance that one more lay then gets the plies that suit it best. */
    private static final double FOLLOW = 0.45;

    /** The chances that a new marker is another lay's or one that exists, and that it is of another kind. */
    private static final double KNOWN = 0.2;

    private static final double OTHER_KIND = 0.2;

    /** The markers that are remembered. */
    private static final int MOST_CUTS = 20_000;

    private final Table table;
    private final Model model;
    private final SeededRandom random;
    private final int mostLays;
    private final List<Lay> existing;
    private final Map<Ratio, Table.Cut[]> cuts = new HashMap<>();
    private List<Table.Stack> before = List.of();

    TableMoves(Table table, int mostLays, SeededRandom random) {
        this.table = table;
        this.random = random;
        model = table.model;
        this.mostLays = Math.min(mostLays, model.plan.newLays);
        Constraints rules = model.problem.constraints();
        existing = Stream.concat(
                        rules.lockedLays().stream(),
                        rules.markerLibrary().stream()
                                .map(marker ->
                                        MarkerKind.of(rules.fabric(), marker).on(Lay.of(marker.ratio(), new int[0]))))
                .toList();
    }

    /** Spreads the new lays of a plan, as far as they fit. */
    void load(List<Lay> lays) {
        for (Lay lay : lays.subList(model.problem.constraints().lockedLays().size(), lays.size())) {
            Table.Cut cut = cutOf(lay);
            if (cut != null && table.newLays() < mostLays) {
                table.spread(
                        cut,
                        Arrays.stream(lay.plies())
                                .map(plies -> plies / model.step)
                                .toArray(),
                        null,
                        -1);
            }
        }
    }

    /** Whether it has met so many markers that it should make way for a new one. */
    boolean isFull() {
        return cuts.size() > MOST_CUTS;
    }

    void change() {
        before = new ArrayList<>(table.stacks);
        double draw = random.nextDouble();
        Table.Stack one = any();
        Table.Stack other = any();
        if (one == null || other == null || (draw >= RESPREAD && draw < ADD)) {
            add();
        } else if (one.locked >= 0 || (draw >= TRADE && draw < RESPREAD)) {
            replace(one, one.cut, one.plies, other, other.cut, other.plies);
        } else if (draw < MARKER) {
            table.remove(one);
            Table.Cut cut = Objects.requireNonNullElse(near(one.cut), one.cut);
            table.spread(cut, random.nextBoolean() ? one.plies : fitted(cut, one.plies), one, -1);
        } else if (draw < PLIES || one == other || other.locked >= 0) {
            changePlies(one);
        } else if (draw < PASS) {
            pass(one, other);
        } else if (draw < TRADE) {
            trade(one, other);
        } else {
            table.remove(one);
        }
        for (Table.Stack next = any(); next != null && random.chance(FOLLOW); next = any()) {
            table.remove(next);
            table.spread(next.cut, next.locked < 0 ? fitted(next.cut, next.plies) : next.plies, next, next.locked);
        }
    }

    void undo() {
        for (int b = table.stacks.size() - 1; b >= 0; b--) {
            if (!before.contains(table.stacks.get(b))) {
                table.remove(table.stacks.get(b));
            }
        }
        for (Table.Stack stack : before) {
            if (!table.stacks.contains(stack)) {
                table.put(stack);
            }
        }
    }

    private Table.@Nullable Stack any() {
        return table.stacks.isEmpty() ? null : table.stacks.get(random.nextInt(table.stacks.size()));
    }

    private void replace(
            Table.Stack one, Table.Cut cut, int[] plies, Table.Stack other, Table.Cut otherCut, int[] otherPlies) {
        table.remove(one);
        if (other != one) {
            table.remove(other);
        }
        table.spread(cut, plies, random.chance(0.5) ? one : null, one.locked);
        if (other != one) {
            table.spread(otherCut, otherPlies, other, other.locked);
        }
    }

    private void changePlies(Table.Stack stack) {
        table.remove(stack);
        int[] plies = stack.plies.clone();
        int color = random.nextInt(model.colors);
        plies[color] = random.nextBoolean()
                ? best(stack.cut, color)
                : plies[color] + (random.nextBoolean() ? 1 : -1) * some(stack.height);
        table.spread(stack.cut, plies, stack, -1);
    }

    /** Moves plies of a colour from one lay to another. */
    private void pass(Table.Stack from, Table.Stack to) {
        int color = random.byCount(from.plies);
        int count = Math.min(from.plies[color], some(from.height));
        replace(from, from.cut, plus(from.plies, color, -count), to, to.cut, plus(to.plies, color, count));
    }

    /** Moves a garment from one marker to another, and often one back. */
    private void trade(Table.Stack one, Table.Stack other) {
        int given = random.byCount(counts(one.cut));
        int taken = random.byCount(counts(other.cut));
        int back = random.nextInt(2);
        Table.Cut cut = cut(plus(plus(counts(one.cut), given, -1), taken, back), kind(one.cut));
        Table.Cut otherCut = cut(plus(plus(counts(other.cut), given, 1), taken, -back), kind(other.cut));
        if (cut != null && otherCut != null) {
            replace(one, cut, one.plies, other, otherCut, other.plies);
        }
    }

    /** Adds a lay: a part of another, or one for what a colour is missing. */
    private void add() {
        Table.Stack whole = any();
        if (table.newLays() >= mostLays) {
            if (whole == null || whole.locked >= 0) {
                return;
            }
            table.remove(whole);
            whole = null;
        }
        int color = random.nextInt(model.colors);
        if (whole != null && whole.locked < 0 && whole.plies[color] > 0 && random.nextBoolean()) {
            int count = 1 + random.nextInt(whole.plies[color]);
            table.remove(whole);
            table.spread(whole.cut, plus(whole.plies, color, -count), whole, -1);
            Table.Cut cut = random.nextBoolean() ? whole.cut : Objects.requireNonNullElse(near(whole.cut), whole.cut);
            table.spread(cut, plus(new int[model.colors], color, count), null, -1);
            return;
        }
        Table.Cut cut = random.chance(KNOWN) || model.markers.libraryOnly ? known() : forMissing(color);
        if (cut != null) {
            int[] plies = plus(new int[model.colors], color, 1);
            plies[random.nextInt(model.colors)] = 1;
            table.spread(cut, fitted(cut, plies), null, -1);
        }
    }

    private Table.@Nullable Cut forMissing(int color) {
        int[] missing = Arrays.stream(table.deviation[color])
                .mapToInt(off -> (int) Math.max(0, -off))
                .toArray();
        int most = Arrays.stream(missing).max().orElse(0);
        int plies = Math.max(1, Math.min(most / some(model.markers.capacity), model.lays.highest * model.step));
        Arrays.setAll(missing, s -> Math.min(model.markers.maxPerSize, missing[s] / plies));
        return cut(model.markers.nearestLegal(missing).counts, random.nextInt(table.sources.kinds.size()));
    }

    private Table.@Nullable Cut known() {
        Table.Stack stack = any();
        return stack != null && stack.locked < 0 && (existing.isEmpty() || random.nextBoolean())
                ? stack.cut
                : existing.isEmpty() ? null : cutOf(existing.get(random.nextInt(existing.size())));
    }

    /** A marker with a garment more, less or other, or of another kind, or a known one; null if it is not legal. */
    private Table.@Nullable Cut near(Table.Cut cut) {
        if (model.markers.libraryOnly || random.chance(KNOWN)) {
            return known();
        }
        int kinds = table.sources.kinds.size();
        if (kinds > 1 && random.chance(OTHER_KIND)) {
            return cut(counts(cut), random.nextInt(kinds));
        }
        int change = random.nextInt(3);
        int[] counts = plus(counts(cut), random.byCount(counts(cut)), change > 0 ? -1 : 0);
        return cut(plus(counts, random.nextInt(model.sizes), change < 2 ? 1 : 0), kind(cut));
    }

    private Table.@Nullable Cut cutOf(Lay lay) {
        MarkerKind usual = table.sources.shelf.usualKind();
        int kind = table.sources.kinds.indexOf(
                new MarkerKind(lay.width().orElse(usual.width()), lay.group().orElse(null)));
        return cut(lay.ratio(), Math.max(0, kind));
    }

    private Table.@Nullable Cut cut(int[] counts, int kind) {
        Ratio ratio = model.markers.ratio(counts);
        if (ratio.garments > model.markers.garmentLimit) {
            return null;
        }
        Table.Cut[] byKind = cuts.computeIfAbsent(ratio, any -> new Table.Cut[table.sources.kinds.size()]);
        if (byKind[kind] == null) {
            byKind[kind] =
                    new Table.Cut(table.sources.shelf.marker(counts, table.sources.kinds.get(kind)), table.sources);
        }
        return byKind[kind].marker.ratio().legal ? byKind[kind] : null;
    }

    private int kind(Table.Cut cut) {
        return table.sources.kinds.indexOf(cut.marker.kind());
    }

    private static int[] counts(Table.Cut cut) {
        return cut.marker.ratio().counts;
    }

    /** For each colour that has plies, those that now suit the marker best. */
    private int[] fitted(Table.Cut cut, int[] plies) {
        int[] fitted = new int[plies.length];
        for (int c = 0; c < plies.length; c++) {
            fitted[c] = plies[c] > 0 ? best(cut, c) : 0;
        }
        return fitted;
    }

    /** Of the heights that finish one size of the marker, the one that leaves the colour least wrong. */
    private int best(Table.Cut cut, int color) {
        Ratio ratio = cut.marker.ratio();
        int best = 0;
        long least = Long.MAX_VALUE;
        for (int finished : ratio.support) {
            long each = (long) ratio.counts[finished] * model.step;
            int units = (int) Math.max(0, (random.nextLong(each) - table.deviation[color][finished]) / each);
            long wrong = 0;
            for (int s : ratio.support) {
                long off = table.deviation[color][s] + (long) units * model.step * ratio.counts[s];
                wrong += Math.abs(off) + 2 * model.cut.outside(color, s, off);
            }
            best = wrong < least ? units : best;
            least = Math.min(least, wrong);
        }
        return best;
    }

    /** Mostly 1, and now and then up to so many. */
    private int some(int most) {
        return 1 + random.nextInt(1 + (Math.max(0, most - 1) >> random.nextInt(6)));
    }

    private static int[] plus(int[] counts, int index, int more) {
        int[] sum = counts.clone();
        sum[index] += more;
        return sum;
    }
}
