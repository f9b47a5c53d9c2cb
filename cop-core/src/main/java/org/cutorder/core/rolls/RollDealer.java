package org.cutorder.core.rolls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Lay;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.core.model.Model;
import org.cutorder.core.rules.Ratio;

/**
 * Turns a {@link RollPlan} into lays: it stacks each spread, and deals its rolls to the lays so that few rolls are
 * split between two.
 */
final class RollDealer {
    /** The last so many units of a lay are made up exactly from the next so many rolls, if they can be. */
    private static final int EXACT = 64;

    private record Portion(int color, int roll, int units) {}

    private record Dealt(int place, Lay lay, List<Portion> portions, int step) {}

    private final RollPlan plan;
    private final Shelf shelf;
    private final Model model;

    /** Whether rolls go to their ends, so that the order of lays and of rolls is part of the plan. */
    private final boolean toEnds;

    RollDealer(RollPlan plan) {
        this.plan = plan;
        shelf = plan.shelf;
        model = shelf.model;
        toEnds = model.errors.ofRolls();
    }

    List<Lay> lays() {
        IdentityHashMap<Spread, List<Portion>> portions = portions();
        List<Spread> sorted = new ArrayList<>(plan.spreads);
        sorted.sort(toEnds ? new LongFirst(shelf) : largestFirst());
        List<Dealt> dealt = new ArrayList<>();
        for (Spread spread : sorted) {
            List<Portion> left = portions.getOrDefault(spread, new ArrayList<>());
            for (Spread.Given given : laysOf(spread)) {
                int step = spread.marker.step();
                dealt.add(new Dealt(given.index(), given.lay(), deal(given.lay(), step, left), step));
            }
        }
        Set<Integer> spread = dealt.stream().map(Dealt::place).collect(Collectors.toSet());
        IntStream.range(0, shelf.given.size())
                .filter(b -> !spread.contains(b))
                .forEach(b -> dealt.add(new Dealt(b, shelf.given.get(b), List.of(), 1)));
        int locked = model.problem.constraints().lockedLays().size();
        dealt.sort(Comparator.comparingInt(
                lay -> toEnds && lay.place >= locked && spread.contains(lay.place) ? Integer.MAX_VALUE : lay.place));
        return IntStream.range(0, dealt.size())
                .mapToObj(b -> withRolls(dealt, b))
                .toList();
    }

    private Comparator<Spread> largestFirst() {
        Map<RollMarker, Long> garments = new HashMap<>();
        plan.spreads.forEach(spread ->
                garments.merge(spread.marker, (long) spread.total * spread.marker.ratio().garments, Long::sum));
        return Comparator.<Spread>comparingLong(spread -> -garments.getOrDefault(spread.marker, 0L))
                .thenComparing(
                        (first, second) -> Arrays.compare(second.marker.ratio().counts, first.marker.ratio().counts))
                .thenComparingDouble(spread -> spread.marker.ticks());
    }

    /** By spread: what it takes from each roll, by colour and shade. */
    private IdentityHashMap<Spread, List<Portion>> portions() {
        IdentityHashMap<Spread, List<Portion>> portions = new IdentityHashMap<>();
        for (int c = 0; c < model.colors; c++) {
            Allocation allocation = plan.allocations.get(c);
            List<Spread> spreads = RollPlan.having(plan.spreads, c);
            for (Allocation.Take take : allocation == null ? List.<Allocation.Take>of() : allocation.takes()) {
                portions.computeIfAbsent(spreads.get(take.spread()), any -> new ArrayList<>())
                        .add(new Portion(c, take.roll(), take.units()));
            }
        }
        portions.values().forEach(list -> list.sort(toEnds ? byShadeUpToLast(list) : byShade()));
        return portions;
    }

    private Comparator<Portion> byShade() {
        return Comparator.comparingInt(Portion::color)
                .thenComparing(portion -> roll(portion).shade().orElse(""));
    }

    /** The last roll of each colour is only begun, so it stays last, and its shade with it. */
    private Comparator<Portion> byShadeUpToLast(List<Portion> portions) {
        Map<Integer, Optional<String>> lastShades = new HashMap<>();
        portions.forEach(portion -> lastShades.put(portion.color, roll(portion).shade()));
        return Comparator.comparingInt(Portion::color)
                .thenComparing(portion -> roll(portion).shade().equals(lastShades.get(portion.color)))
                .thenComparing(byShade());
    }

    private Roll roll(Portion portion) {
        return shelf.colors.get(portion.color).rolls.get(portion.roll);
    }

    private List<Spread.Given> laysOf(Spread spread) {
        MarkerKind kind = spread.marker.kind();
        if (!spread.isFree()) {
            return spread.keepsKind
                    ? spread.given
                    : spread.given.stream()
                            .map(given -> new Spread.Given(given.index(), kind.on(given.lay())))
                            .toList();
        }
        Ratio ratio = spread.marker.ratio();
        return Arrays.stream(spread.run.stacks(model))
                .sorted((first, second) -> Arrays.compare(second, first))
                .map(stack -> new Spread.Given(Integer.MAX_VALUE, kind.on(model.lay(ratio, stack))))
                .toList();
    }

    /** Takes a lay's portions out of those that its spread has left. */
    private List<Portion> deal(Lay lay, int step, List<Portion> left) {
        List<Portion> taken = new ArrayList<>();
        int start = 0;
        for (int c = 0; c < model.colors; c++) {
            int end = start;
            while (end < left.size() && left.get(end).color == c) {
                end++;
            }
            List<Portion> own = left.subList(start, end);
            deal(lay.plies(c) / step, own, taken);
            start += own.size();
        }
        return taken;
    }

    private void deal(int units, List<Portion> left, List<Portion> taken) {
        int wanted = units;
        while (wanted > 0 && !left.isEmpty()) {
            if (!toEnds && wanted < EXACT && takeExactly(wanted, left, taken)) {
                return;
            }
            Portion next = left.remove(0);
            if (next.units > wanted) {
                left.add(0, new Portion(next.color, next.roll, next.units - wanted));
            }
            taken.add(new Portion(next.color, next.roll, Math.min(wanted, next.units)));
            wanted -= next.units;
        }
    }

    /**
     * Takes whole portions that add up to these units, the earliest that do. Bit n of a set of sums says that n units
     * can be made up.
     */
    private static boolean takeExactly(int units, List<Portion> left, List<Portion> taken) {
        int count = Math.min(EXACT, left.size());
        long[] sumsFrom = new long[count + 1];
        sumsFrom[count] = 1;
        for (int i = count - 1; i >= 0; i--) {
            sumsFrom[i] = sumsFrom[i + 1] | (left.get(i).units < EXACT ? sumsFrom[i + 1] << left.get(i).units : 0);
        }
        if ((sumsFrom[0] >>> units & 1) == 0) {
            return false;
        }
        int wanted = units;
        Iterator<Portion> next = left.iterator();
        for (int i = 1; wanted > 0; i++) {
            Portion portion = next.next();
            if (portion.units <= wanted && (sumsFrom[i] >>> (wanted - portion.units) & 1) == 1) {
                taken.add(portion);
                wanted -= portion.units;
                next.remove();
            }
        }
        return true;
    }

    /**
     * Within each colour and shade, a roll of the lay before comes first and one of the next lay last, so that it can
     * stay on the spreader.
     */
    private Lay withRolls(List<Dealt> dealt, int index) {
        Dealt own = dealt.get(index);
        if (own.portions.isEmpty()) {
            return own.lay;
        }
        if (toEnds) {
            List<RollUse> uses = uses(own, own.portions.stream());
            return own.lay
                    .withRolls(uses)
                    .withRollsToEnd(uses.stream().map(RollUse::id).collect(Collectors.toSet()));
        }
        Set<Roll> before = index == 0 ? Set.of() : rollsOf(dealt.get(index - 1));
        Set<Roll> after = index + 1 == dealt.size() ? Set.of() : rollsOf(dealt.get(index + 1));
        return own.lay.withRolls(uses(
                own,
                own.portions.stream()
                        .sorted(byShade()
                                .thenComparingInt(portion -> (after.contains(roll(portion)) ? 1 : 0)
                                        - (before.contains(roll(portion)) ? 1 : 0))
                                .thenComparingInt(Portion::roll))));
    }

    private List<RollUse> uses(Dealt lay, Stream<Portion> portions) {
        return portions.map(portion -> new RollUse(roll(portion).id(), portion.units * lay.step))
                .toList();
    }

    private Set<Roll> rollsOf(Dealt lay) {
        return lay.portions.stream().map(this::roll).collect(Collectors.toSet());
    }
}
