package org.cutorder.core.search.lays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cutorder.api.Lay;
import org.cutorder.api.internal.Shapes;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Prices;
import org.cutorder.core.random.SeededRandom;
import org.cutorder.core.rolls.RollMarker;
import org.cutorder.core.rolls.Sources;
import org.cutorder.core.rules.Counts;
import org.cutorder.core.rules.Ratio;
import org.jspecify.annotations.Nullable;

/**
 * The lays of one fabric, each with its own marker and its units from each of the {@link Sources}.
 *
 * <p>Some rules always hold, since {@link #spread} gives a lay only the plies that they allow: those for a marker, a
 * lay's greatest height, its colours, and all for rolls. The others may be broken, and {@link #violation} says how far.
 * {@code deviation}, {@code taken} and {@code fabric} always agree with {@code stacks}.
 */
final class Table {
    /**
     * What counts as a garment of violation for each ply: one missing from a low lay, and one of a locked lay that has
     * no roll.
     */
    private static final double LOW_PLY = 1.5;

    private static final double BARE_PLY = 3;

    /** A marker too many counts as so many garments, and as this share of those that the least used one cuts. */
    private static final double MARKER = 2;

    private static final double MARKER_SHARE = 0.3;

    /** The share of respread lays that first take what they can from the rolls that they had. */
    private static final double SAME_ROLLS = 0.7;

    /** A marker, and by source whether that may serve it. */
    static final class Cut {
        final RollMarker marker;
        final boolean[] suits;

        Cut(RollMarker marker, Sources sources) {
            this.marker = marker;
            suits = sources.suiting(marker);
        }
    }

    /** A lay. Immutable. */
    static final class Stack {
        final Cut cut;

        /** By source, and by colour. */
        final int[] units;

        final int[] plies;
        final int height;

        /** Its place among the locked lays, or −1. */
        final int locked;

        Stack(Cut cut, int[] units, int[] plies, int locked) {
            this.cut = cut;
            this.units = units;
            this.plies = plies;
            this.locked = locked;
            height = Counts.sum(plies);
        }
    }

    final Model model;
    final Sources sources;
    final List<Stack> stacks = new ArrayList<>();

    /** Cut − need, by colour and size. In a fabric that follows, the need moves with the lead's cut. */
    final long[][] deviation;

    /** After {@link #violation}. */
    long error;

    private final SeededRandom random;
    private final List<Lay> lockedLays;
    private final double[] taken;
    private final double[] fabric;

    Table(Sources sources, SeededRandom random) {
        this.sources = sources;
        this.random = random;
        model = sources.shelf.model;
        lockedLays = model.problem.constraints().lockedLays();
        deviation = Arrays.stream(model.need)
                .map(row -> Arrays.stream(row).mapToLong(need -> -need).toArray())
                .toArray(long[][]::new);
        taken = new double[sources.count];
        fabric = new double[model.colors];
        for (int b = 0; b < lockedLays.size(); b++) {
            if (Shapes.awaitsRolls(lockedLays.get(b))) {
                spread(new Cut(sources.shelf.lockedMarker(lockedLays.get(b)), sources), new int[model.colors], null, b);
            }
        }
    }

    void put(Stack stack) {
        stacks.add(stack);
        count(stack, 1);
    }

    void remove(Stack stack) {
        stacks.remove(stack);
        count(stack, -1);
    }

    private void count(Stack stack, int sign) {
        RollMarker marker = stack.cut.marker;
        for (int i = 0; i < taken.length; i++) {
            taken[i] += sign * stack.units[i] * marker.ticks();
        }
        for (int c = 0; c < model.colors && stack.locked < 0; c++) {
            fabric[c] += sign * stack.plies[c] * model.unitLength(marker.ratio());
            for (int s : marker.ratio().support) {
                deviation[c][s] += (long) sign * stack.plies[c] * model.step * marker.ratio().counts[s];
            }
        }
    }

    /**
     * Adds a lay with as many of the wanted units of each colour as it may have. A locked lay wants its own.
     *
     * @param like a lay whose rolls it mostly tries first
     */
    void spread(Cut cut, int[] wanted, @Nullable Stack like, int locked) {
        int[] units = new int[sources.count];
        int[] plies = new int[model.colors];
        int room = locked < 0 ? model.lays.highest : Counts.UNLIMITED;
        int places = locked < 0 ? model.lays.places : model.colors;
        int[] before = like != null && random.nextDouble() < SAME_ROLLS ? like.units : null;
        int first = random.nextInt(model.colors);
        for (int k = 0; k < model.colors && places > 0; k++) {
            int c = (first + k) % model.colors;
            int count = Math.min(
                    room, locked < 0 ? wanted[c] : lockedLays.get(locked).plies(c) / cut.marker.step());
            plies[c] = count > 0 ? take(cut, c, count, before, units) : 0;
            room -= plies[c];
            places -= Integer.signum(plies[c]);
        }
        Stack stack = new Stack(cut, units, plies, locked);
        if (stack.height > 0 || locked >= 0) {
            put(stack);
        }
    }

    /**
     * Takes up to so many units from a colour's sources: first as before, and then from each in turn, starting
     * anywhere.
     */
    private int take(Cut cut, int color, int wanted, int @Nullable [] before, int[] units) {
        int count = sources.first[color + 1] - sources.first[color];
        int start = random.nextInt(count);
        int stride = random.nextBoolean() ? 1 : count - 1;
        int left = wanted;
        for (int k = before == null ? count : 0; k < 2 * count && left > 0; k++) {
            int i = sources.first[color] + (start + k * stride) % count;
            int most = k < count && before != null ? Math.min(left, before[i]) : left;
            int more = most > 0 && cut.suits[i]
                    ? Math.min(most, Sources.fitting(sources.room[i] - taken[i], cut.marker) - units[i])
                    : 0;
            if (more > 0 && (units[i] > 0 || sources.mayJoin(units, i))) {
                units[i] += more;
                left -= more;
            }
        }
        return wanted - left;
    }

    long newLays() {
        return stacks.stream().filter(stack -> stack.locked < 0).count();
    }

    /** How far the rules are broken, in garments. */
    double violation() {
        double broken = 0;
        error = 0;
        for (int c = 0; c < model.colors; c++) {
            for (int s = 0; s < model.sizes; s++) {
                error += Math.abs(deviation[c][s]);
                broken += (double) model.cut.outside(c, s, deviation[c][s]);
            }
            broken += model.stock.beyond(c, fabric[c]);
        }
        for (Stack stack : stacks) {
            broken += stack.locked < 0
                    ? 0
                    : BARE_PLY * (lockedLays.get(stack.locked).totalPlies() - stack.height * stack.cut.marker.step());
            broken += stack.locked < 0 ? model.houseExcess(stack.cut.marker.ratio(), stack.plies) : 0;
        }
        if (model.house.judgePlans()) {
            broken += model.house.withLocked(stacks.stream()
                    .filter(stack -> stack.locked < 0)
                    .map(stack -> model.lay(stack.cut.marker.ratio(), stack.plies)));
        }
        return broken + (double) model.cut.beyond(error) + lowLays() + markersTooMany();
    }

    /** The lowest lays count as the remainder lays. */
    private double lowLays() {
        if (model.lays.missing(1, 1) == 0) {
            return 0;
        }
        int[] missing = new int[stacks.size()];
        for (int b = 0; b < missing.length; b++) {
            Stack stack = stacks.get(b);
            missing[b] = stack.locked < 0 ? model.lays.missing(stack.height, 1) : 0;
        }
        Arrays.sort(missing);
        int full = model.lays.missing(0, 1);
        double sum = 0;
        for (int b = 0; b < missing.length - model.lays.remainders; b++) {
            // A very low lay is nearer to being gone than to being high enough.
            sum += Math.min(missing[b], 2 * (full - missing[b]));
        }
        return LOW_PLY * model.step * sum;
    }

    private double markersTooMany() {
        if (stacks.size() <= model.plan.newMarkers) {
            return 0;
        }
        Map<Cut, Integer> garments = new HashMap<>();
        for (Stack stack : stacks) {
            if (!stack.cut.marker.ratio().locked) {
                garments.merge(stack.cut, stack.height * model.step * stack.cut.marker.ratio().garments, Integer::sum);
            }
        }
        long excess = model.plan.excess(0, garments.size());
        return excess == 0 ? 0 : (double) excess * (MARKER + MARKER_SHARE * Collections.min(garments.values()));
    }

    /** The cost of the new lays and of all rolls, without a cost model. */
    double cost() {
        Prices prices = model.prices;
        double cost = sources.wasteCost(taken, 0);
        Set<Cut> made = new HashSet<>();
        for (Stack stack : stacks) {
            Ratio ratio = stack.cut.marker.ratio();
            cost += stack.locked >= 0
                    ? 0
                    : prices.perLay + (made.add(stack.cut) && !ratio.exists ? prices.perMarker : 0);
            for (int i = 0; i < stack.units.length; i++) {
                cost += stack.units[i] == 0
                        ? 0
                        : (sources.isRoll(i) ? prices.perRollChange : 0)
                                + (stack.locked < 0 ? stack.units[i] * model.unitCost(ratio, sources.color[i]) : 0);
            }
        }
        return cost
                + prices.perOvercut
                        * (double) Arrays.stream(deviation)
                                .flatMapToLong(Arrays::stream)
                                .filter(off -> off > 0)
                                .sum();
    }

    /** The whole plan. */
    List<Lay> lays() {
        List<Lay> lays = new ArrayList<>(lockedLays);
        for (Stack stack : stacks) {
            if (stack.locked < 0) {
                lays.add(sources.lay(stack.cut.marker, stack.units));
            } else {
                lays.set(stack.locked, sources.withRolls(lays.get(stack.locked), stack.cut.marker, stack.units));
            }
        }
        return lays;
    }
}
