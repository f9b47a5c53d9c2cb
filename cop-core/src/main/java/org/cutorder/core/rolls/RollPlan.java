package org.cutorder.core.rolls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Lay;
import org.cutorder.core.archive.Scored;
import org.cutorder.core.model.DraftFigures;
import org.cutorder.core.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * A plan from rolls as its search sees it: spreads, the rolls of each colour's plies, and approximate figures.
 * Immutable.
 */
public final class RollPlan implements Scored {
    /**
     * Waste that has no price still counts for this share of the plan's cost, if it is as much as the fabric in the
     * plies.
     */
    private static final double UNPRICED_WASTE = 1e-7;

    /** The violation of plies without a roll, for each garment's length of them. Leaving the garments out is better. */
    private static final double NO_ROLL = 0.3;

    /** A change is hoped to leave a colour with no less than this share of its waste and roll changes. */
    private static final double HOPE = 0.8;

    public final List<Spread> spreads;
    final Shelf shelf;

    /** By colour; null for one without rolls. */
    final List<@Nullable Allocation> allocations;

    private final DraftFigures figures;
    private final double cost;
    private final double violation;

    private RollPlan(Shelf shelf, List<Spread> spreads, List<@Nullable Allocation> allocations, DraftFigures figures) {
        this.shelf = shelf;
        this.spreads = spreads;
        this.allocations = allocations;
        this.figures = figures;
        double rolls = 0;
        double waste = 0;
        double missing = 0;
        for (Allocation allocation : allocations) {
            if (allocation != null) {
                rolls += allocation.cost;
                waste += allocation.waste;
                missing += allocation.missing;
            }
        }
        double ticks = 1;
        for (Spread spread : spreads) {
            ticks += spread.total * spread.marker.ticks();
        }
        cost = figures.cost() + rolls + UNPRICED_WASTE * (1 + figures.cost()) * waste / ticks;
        violation = figures.violation() + NO_ROLL * shelf.model.stock.weight * shelf.ticks.length(missing);
    }

    /** Allocates rolls to spreads, with so many sweeps of the {@link Allocator}. */
    public static RollPlan of(Shelf shelf, List<Spread> spreads, Allocator allocator, int sweeps) {
        List<@Nullable Allocation> none = Collections.nCopies(shelf.model.colors, null);
        return Objects.requireNonNull(allocate(
                shelf, merged(shelf.model, spreads), none, color -> true, allocator, sweeps, Double.POSITIVE_INFINITY));
    }

    /**
     * The plan with these spreads, which must be {@link #merged}. Only the colours whose plies differ are allocated
     * again.
     *
     * @param ceiling if its waste and roll changes look like costing more than this, the answer is null
     */
    public @Nullable RollPlan changed(List<Spread> next, Allocator allocator, int sweeps, double ceiling) {
        return allocate(shelf, next, allocations, color -> differs(next, color), allocator, sweeps, ceiling);
    }

    /** This plan with one colour allocated again. */
    public RollPlan reallocated(int color, Allocator allocator, int sweeps) {
        return Objects.requireNonNull(allocate(
                shelf, spreads, allocations, other -> other == color, allocator, sweeps, Double.POSITIVE_INFINITY));
    }

    /**
     * This plan with one colour cut and spread as in another plan, if neither has that colour in a spread with others.
     */
    public Optional<RollPlan> withColorOf(RollPlan other, int color) {
        List<Spread> theirs = having(other.spreads, color);
        if (Stream.concat(theirs.stream(), having(spreads, color).stream())
                .anyMatch(spread -> spread.units[color] < spread.total)) {
            return Optional.empty();
        }
        List<Spread> both = Stream.concat(spreads.stream().filter(spread -> spread.units[color] == 0), theirs.stream())
                .toList();
        List<@Nullable Allocation> mixed = new ArrayList<>(allocations);
        mixed.set(color, other.allocations.get(color));
        return Optional.of(new RollPlan(shelf, both, mixed, Spread.figures(shelf.model, both)));
    }

    private boolean differs(List<Spread> next, int color) {
        List<Spread> before = having(spreads, color);
        List<Spread> after = having(next, color);
        return before.size() != after.size()
                || IntStream.range(0, after.size())
                        .anyMatch(j -> before.get(j).units[color] != after.get(j).units[color]
                                || !before.get(j).key(color).equals(after.get(j).key(color)));
    }

    /** The spreads that have plies of a colour. */
    public static List<Spread> having(List<Spread> spreads, int color) {
        List<Spread> some = new ArrayList<>();
        for (Spread spread : spreads) {
            if (spread.units[color] > 0) {
                some.add(spread);
            }
        }
        return some;
    }

    private static @Nullable RollPlan allocate(
            Shelf shelf,
            List<Spread> spreads,
            List<@Nullable Allocation> earlier,
            IntPredicate differs,
            Allocator allocator,
            int sweeps,
            double ceiling) {
        List<Spread> now = new ArrayList<>(spreads);
        List<@Nullable Allocation> allocations = new ArrayList<>(earlier);
        int[] due = IntStream.range(0, earlier.size())
                .filter(c -> shelf.colors.get(c).count() > 0 && differs.test(c))
                .toArray();
        double spare = ceiling;
        for (int c = 0; c < earlier.size(); c++) {
            spare -= costOf(earlier.get(c)) * (Arrays.binarySearch(due, c) >= 0 ? HOPE : 1);
        }
        for (int c : due) {
            double own = spare + HOPE * costOf(earlier.get(c));
            Allocation allocation =
                    spare < 0 ? null : allocator.allocate(c, having(now, c), earlier.get(c), sweeps, own);
            if (allocation == null) {
                return null;
            }
            while (takeUnits(shelf.model, now, c, allocation)) {
                allocation = Objects.requireNonNull(
                        allocator.allocate(c, having(now, c), allocation, 0, Double.POSITIVE_INFINITY));
            }
            allocations.set(c, allocation);
            spare = own - allocation.cost;
        }
        now.removeIf(spread -> spread.total == 0);
        return new RollPlan(shelf, now, allocations, Spread.figures(shelf.model, now));
    }

    private static double costOf(@Nullable Allocation allocation) {
        return allocation == null ? 0 : allocation.cost;
    }

    /**
     * Follows the plies that an allocation has moved within families, and says whether a spread lost all of the colour.
     */
    private static boolean takeUnits(Model model, List<Spread> spreads, int color, Allocation allocation) {
        boolean emptied = false;
        int j = 0;
        for (int i = 0; i < spreads.size(); i++) {
            Spread spread = spreads.get(i);
            if (spread.units[color] > 0 && allocation.units[j++] != spread.units[color]) {
                int[] units = spread.units.clone();
                units[color] = allocation.units[j - 1];
                emptied |= units[color] == 0;
                spreads.set(i, spread.with(model, units));
            }
        }
        return emptied;
    }

    /** The spreads without those that cut nothing, and with those that can share lays as one. */
    public static List<Spread> merged(Model model, List<Spread> parts) {
        List<Spread> merged = new ArrayList<>();
        Map<RollMarker, List<Integer>> places = new HashMap<>();
        for (Spread part : parts) {
            if (part.total > 0 && part.marker.ratio().garments > 0) {
                List<Integer> same = places.computeIfAbsent(part.marker, any -> new ArrayList<>());
                if (!joins(model, merged, same, part)) {
                    same.add(merged.size());
                    merged.add(part);
                }
            }
        }
        return merged;
    }

    private static boolean joins(Model model, List<Spread> merged, List<Integer> places, Spread part) {
        for (int place : places) {
            Optional<Spread> both = merged.get(place).plus(model, part);
            if (both.isPresent()) {
                merged.set(place, both.get());
                return true;
            }
        }
        return false;
    }

    /** The whole plan with its rolls: the shelf's given lays first, and then the free spreads. */
    public List<Lay> toLays() {
        return new RollDealer(this).lays();
    }

    /** Whether some plies of a colour have no roll. */
    public boolean lacksRolls(int color) {
        Allocation allocation = allocations.get(color);
        return allocation != null && allocation.missing > 0;
    }

    /** The error of one colour. */
    public long error(int color) {
        return figures.error(color);
    }

    @Override
    public double violation() {
        return violation;
    }

    @Override
    public long error() {
        return figures.error();
    }

    /** Of the locked lays it has only what the rolls that were chosen for them add. */
    @Override
    public double cost() {
        return cost;
    }
}
