package org.cutorder.core.search.rolls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cutorder.api.Lay;
import org.cutorder.api.StopSignal;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.Model;
import org.cutorder.core.random.SeededRandom;
import org.cutorder.core.rolls.MarkerKind;
import org.cutorder.core.rolls.Placement;
import org.cutorder.core.rolls.Shelf;
import org.cutorder.core.rolls.Spread;
import org.cutorder.core.rolls.WithoutRolls;
import org.cutorder.core.search.CostScale;
import org.cutorder.core.search.Goal;
import org.cutorder.core.search.Trial;
import org.cutorder.core.search.heights.HeightAnnealing;
import org.jspecify.annotations.Nullable;

/**
 * Takes a few spreads of one colour out of a plan, and cuts the same garments with other markers, in fewer lays if it
 * can. Not thread-safe.
 *
 * <p>What they cut is a small order without rolls, for {@link HeightAnnealing}. That search fills every marker, and so
 * would never make the short ones that use up roll ends. Now and then one is therefore set aside first.
 */
final class Recutting {
    /** The spreads that are taken out at a time. */
    private static final int FEWEST = 3;

    private static final int MOST = 8;

    /** The share of tries that set a short marker aside. */
    private static final double SET_ASIDE = 0.4;

    /** The share of tries that must save a lay. */
    private static final double FEWER = 0.7;

    /** The work of one small solve. */
    private static final long WORK = 1_000_000;

    private final Shelf shelf;
    private final Model model;
    private final SeededRandom random;
    private final StopSignal stop;

    /** The work so far, in units of about a nanosecond. */
    long work;

    Recutting(Shelf shelf, SeededRandom random, StopSignal stop) {
        this.shelf = shelf;
        this.random = random;
        this.stop = stop;
        model = shelf.model;
    }

    /**
     * The spreads with some of a colour's cut anew; none if that failed.
     *
     * @param mend whether to aim at the order, with a lay more if need be, and not at what the spreads cut now
     */
    List<Spread> of(List<Spread> spreads, int color, boolean mend) {
        List<Spread> kept = new ArrayList<>(spreads);
        List<Spread> freed = free(kept, color);
        if (freed.size() < (mend ? 1 : FEWEST) || model.markers.libraryOnly) {
            return List.of();
        }
        int[] need = Arrays.stream(Spread.figures(model, kept).deviation(color))
                .mapToInt(off -> (int) Math.max(0, -off))
                .toArray();
        if (!mend) {
            Arrays.setAll(
                    need,
                    s -> freed.stream()
                            .mapToInt(spread -> spread.total * model.step * spread.marker.ratio().counts[s])
                            .sum());
        }
        int lays = freed.stream().mapToInt(spread -> spread.lays).sum()
                + (mend ? random.nextInt(3) : random.nextDouble() < FEWER ? -1 : 0);
        List<Lay> fresh = new ArrayList<>();
        if (random.nextDouble() < SET_ASIDE) {
            setAside(freed, need, color).ifPresent(fresh::add);
            lays += lays < freed.size() && random.nextBoolean() ? 1 : 0;
        }
        MarkerKind kind = freed.get(random.nextInt(freed.size())).marker.kind();
        Draft cut = solve(smallOrder(need, color, kind), freed, lays - fresh.size());
        if (cut == null || (cut.error() > 0 && !mend) || cut.violation() > 0) {
            return List.of();
        }
        cut.toLays().forEach(lay -> fresh.add(ofColor(lay.ratio(), color, lay.totalPlies())));
        work += 20_000L * fresh.size();
        return Placement.beside(shelf, kept, fresh);
    }

    /** Takes out some spreads that have no other colour, the lower ones more often. */
    private List<Spread> free(List<Spread> spreads, int color) {
        List<Spread> own = new ArrayList<>(spreads.stream()
                .filter(spread -> spread.isFree() && spread.units[color] == spread.total)
                .toList());
        List<Spread> freed = new ArrayList<>();
        for (int count = FEWEST + random.nextInt(MOST - FEWEST + 1); freed.size() < count && !own.isEmpty(); ) {
            Spread one = own.get(random.nextInt(own.size()));
            Spread other = own.get(random.nextInt(own.size()));
            Spread lower = other.total < one.total ? other : one;
            own.remove(lower);
            freed.add(lower);
        }
        spreads.removeAll(freed);
        return freed;
    }

    /** A lay of a short marker, of up to a ply a roll, whose garments are taken off the need. */
    private Optional<Lay> setAside(List<Spread> freed, int[] need, int color) {
        int plies = model.step
                * Math.max(
                        model.lays.lowest(),
                        1
                                + random.nextInt(Math.max(
                                        1,
                                        Math.min(
                                                model.lays.highest(),
                                                shelf.colors.get(color).count()))));
        int[] counts = new int[model.sizes];
        int longest = freed.stream()
                .mapToInt(spread -> spread.marker.ratio().garments)
                .max()
                .orElseThrow();
        for (int draws = 1 + random.nextInt(Math.max(1, longest - 1)); draws > 0; draws--) {
            int size = random.nextInt(model.sizes);
            counts[size] += (counts[size] + 1L) * plies <= need[size] ? 1 : 0;
        }
        if (!model.markers.ratio(counts).legal) {
            return Optional.empty();
        }
        Arrays.setAll(need, s -> need[s] - counts[s] * plies);
        return Optional.of(ofColor(counts, color, plies));
    }

    private Lay ofColor(int[] counts, int color, int count) {
        int[] plies = new int[model.colors];
        plies[color] = count;
        return Lay.of(counts, plies);
    }

    private Model smallOrder(int[] need, int color, MarkerKind kind) {
        work += 50_000;
        return new Model(WithoutRolls.ofOneColor(model.problem, color, need, kind));
    }

    private @Nullable Draft solve(Model small, List<Spread> freed, int lays) {
        if (lays < 1 || small.totalNeed == 0 || small.markers.capacity == 0) {
            return null;
        }
        Draft start = Draft.of(
                small,
                freed.stream()
                        .map(spread -> Lay.of(spread.marker.ratio().counts, new int[] {spread.total * model.step}))
                        .toList());
        CostScale scale = CostScale.of(small, start);
        double weight = 2 * scale.highestWeight();
        Trial trial = new Trial(
                small, scale, start, new Goal(weight, weight, lays, 0, 1, 0), random.nextLong(), WORK, 2, stop);
        new HeightAnnealing().run(trial);
        work += trial.spent();
        return trial.found.members().stream().findFirst().orElse(null);
    }
}
