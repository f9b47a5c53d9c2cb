package org.cutorder.core.search.rolls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cutorder.api.Lay;
import org.cutorder.core.model.Model;
import org.cutorder.core.rolls.ColorRolls;
import org.cutorder.core.rolls.RollPlan;
import org.cutorder.core.rolls.Shelf;
import org.cutorder.core.rolls.Spread;
import org.cutorder.core.rules.Counts;
import org.cutorder.core.rules.Ratio;

/**
 * Draws the lays that a new line starts with, where rolls go to their ends. A solve without rolls then cuts the rest of
 * the order in few lays, which it does far better than annealing does.
 */
public final class HeldBack {
    /** A ply is short if it takes less than this share of the longest. */
    private static final double SHORT = 0.55;

    /** The chance that a short lay of a plan is kept. */
    private static final double KEEP_SHORT = 0.9;

    /**
     * The chances that no long lay is kept, and that those of other places than one are; each is added to that before.
     */
    private static final double NO_LONG = 0.3;

    private static final double BY_PLACE = 0.65;

    /** A long lay of less than this share of the highest is seldom worth keeping. */
    private static final double LOW = 0.2;

    /**
     * The shortest marker for end bits takes about this share of the longest ply, and each next one so many times that.
     */
    private static final double SHORTEST = 0.12;

    private static final double LONGER = 2.3;

    /** The fewest and the most plies of such a marker, for each roll. */
    private static final double FEWEST = 0.3;

    private static final double MOST = 0.9;

    private final Shelf shelf;
    private final Model model;
    private final RandomGenerator random;

    public HeldBack(Shelf shelf, RandomGenerator random) {
        this.shelf = shelf;
        this.random = random;
        model = shelf.model;
    }

    /** Some of a plan's new lays, with their rolls: most of the short ones, and at times some of the others. */
    public List<Lay> of(RollPlan plan) {
        List<Lay> lays = plan.toLays().stream().skip(shelf.given.size()).toList();
        if (lays.isEmpty()) {
            return lays;
        }
        double longest = lays.stream()
                .mapToDouble(lay -> shelf.marker(lay).ticks())
                .max()
                .orElseThrow();
        int highest = lays.stream().mapToInt(Lay::totalPlies).max().orElseThrow();
        Object freed = place(lays.get(random.nextInt(lays.size())));
        double way = random.nextDouble();
        return lays.stream()
                .filter(lay -> shelf.marker(lay).ticks() < SHORT * longest
                        ? random.nextDouble() < KEEP_SHORT
                        : way >= NO_LONG
                                && lay.totalPlies() > LOW * highest * 2 * random.nextDouble()
                                && (way < BY_PLACE ? !place(lay).equals(freed) : random.nextBoolean()))
                .toList();
    }

    /** What tells the rolls that a lay may have from those of others. */
    private Object place(Lay lay) {
        Spread spread = Spread.of(shelf, shelf.marker(lay), lay);
        return List.of(spread.shades, lay.group());
    }

    /** Lays of one or two short markers, of about as many plies as the order's rolls will leave ends for. */
    public List<Lay> forEndBits() {
        double[] lengths = model.markers.sizeLength;
        double garment = Arrays.stream(lengths).reduce(0, Double::sum) / lengths.length;
        int[][] left = Arrays.stream(model.need).map(int[]::clone).toArray(int[][]::new);
        double[] rolls = IntStream.range(0, model.colors)
                .mapToDouble(c -> rollsFor(c, garment))
                .toArray();
        List<Lay> lays = new ArrayList<>();
        double garments = Math.max(model.markers.minGarments, SHORTEST * model.markers.capacity);
        for (int markers = 1 + random.nextInt(2); markers > 0 && garments < model.markers.capacity; markers--) {
            double share = FEWEST + (MOST - FEWEST) * random.nextDouble();
            Ratio ratio = model.markers.nearestLegal(anyRatio((int) (garments + random.nextDouble()), left));
            int[] units = new int[model.colors];
            for (int c = 0; c < model.colors; c++) {
                units[c] = (int) (share * rolls[c]);
                for (int s : ratio.support) {
                    units[c] = Math.min(units[c], Math.max(0, left[c][s]) / (ratio.counts[s] * model.step));
                }
                for (int s : ratio.support) {
                    left[c][s] -= units[c] * model.step * ratio.counts[s];
                }
            }
            if (ratio.legal && Counts.sum(units) >= model.lays.lowest) {
                lays.add(model.lay(ratio, units));
            }
            garments *= LONGER;
        }
        return lays;
    }

    private double rollsFor(int color, double garment) {
        ColorRolls rolls = shelf.colors.get(color);
        double held = shelf.ticks.length(Arrays.stream(rolls.room).reduce(0, Double::sum));
        double needed = garment
                * Arrays.stream(model.need[color])
                        .mapToDouble(count -> Math.max(0, count))
                        .reduce(0, Double::sum);
        return held == 0 ? 0 : rolls.count() * Math.min(1, needed / held);
    }

    /** So many garments, of sizes that are still wanted. */
    private int[] anyRatio(int garments, int[][] left) {
        int[] wanted = IntStream.range(0, model.sizes)
                .filter(s -> Arrays.stream(left).anyMatch(row -> row[s] > 0))
                .toArray();
        int[] counts = new int[model.sizes];
        for (int i = 0; i < garments && wanted.length > 0; i++) {
            counts[wanted[random.nextInt(wanted.length)]]++;
        }
        return counts;
    }
}
