package org.cutorder.core.floor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cutorder.api.StopSignal;
import org.cutorder.core.rolls.Allocation;
import org.cutorder.core.rolls.Allocator;
import org.cutorder.core.rolls.ColorRolls;
import org.cutorder.core.rolls.PatternAllocator;
import org.cutorder.core.rolls.Shelf;
import org.cutorder.core.rolls.Spread;
import org.jspecify.annotations.Nullable;

/**
 * Gives rolls to one colour's plies where the rolls are not as long as stated, and says what that will cost on average.
 *
 * <p>It spreads the plies in each of a few {@link Scenarios}, long markers first. Each round of that teaches it what a
 * ply of each marker is worth, and so what end bits are worth and where to aim them in the next round.
 */
public final class FloorAllocator implements Allocator {
    /** A search has so many scenarios times rolls, within these limits. */
    private static final int SEARCH_DRAWS = 512;

    private static final int MOST_SCENARIOS = 8;

    /** So many sweeps stand for a round of learning, in which so many scenarios are spread. */
    private static final int SWEEPS_A_ROUND = 7;

    private static final int TAUGHT_BY = 2;

    /** A round moves the worths this far towards what it saw. */
    private static final double LEARNING = 0.5;

    private static final int REFITS = 3;

    /** An end bit may be this much longer than the longest ply. */
    private static final double REACH = 1.1;

    /** Plies that a shade cannot give cost this share of their fabric, beside the remedy. */
    private static final double SHORTFALL = 0.25;

    private final Shelf shelf;
    private final IntFunction<Scenarios> draw;
    private final Map<Integer, Scenarios> scenarios = new HashMap<>();
    private final Comparator<Spread> order;
    private final double longestGiven;

    private long work;

    FloorAllocator(Shelf shelf, IntFunction<Scenarios> draw, Comparator<Spread> order) {
        this.shelf = shelf;
        this.draw = draw;
        this.order = order;
        longestGiven = shelf.given.stream()
                .mapToDouble(lay -> shelf.lockedMarker(lay).ticks())
                .max()
                .orElse(1);
    }

    /** The allocator that suits a shelf: one of these, or a {@link PatternAllocator} if its lengths are exact. */
    public static Allocator orExact(Shelf shelf, RandomGenerator random, StopSignal stop) {
        // Every trial meets the same scenarios, so that their plans can be compared.
        return shelf.model.errors.ofRolls()
                ? new FloorAllocator(
                        shelf,
                        color -> new Scenarios(
                                shelf,
                                color,
                                Math.max(
                                        1,
                                        Math.min(
                                                MOST_SCENARIOS,
                                                SEARCH_DRAWS
                                                        / shelf.colors
                                                                .get(color)
                                                                .count())),
                                0),
                        Spread.longFirst(shelf.model.problem.constraints().fabric()))
                : new PatternAllocator(shelf, random, stop);
    }

    @Override
    public long work() {
        return work;
    }

    @Override
    public @Nullable Allocation allocate(
            int color, List<Spread> spreads, @Nullable Allocation earlier, int sweeps, double ceiling) {
        FloorAllocation before = earlier instanceof FloorAllocation floor ? floor : null;
        Attempt attempt = new Attempt(color, spreads, before, before == null ? new BitSet() : before.reserve);
        Allocation allocation = attempt.run(sweeps / SWEEPS_A_ROUND, ceiling);
        work += 2000 + 500L * spreads.size() + attempt.rollout.work;
        return allocation;
    }

    /** Allocates afresh, with these rolls in reserve at first. */
    FloorAllocation allocate(int color, List<Spread> spreads, BitSet reserve, int sweeps) {
        return Objects.requireNonNull(
                new Attempt(color, spreads, null, reserve).run(sweeps / SWEEPS_A_ROUND, Double.POSITIVE_INFINITY));
    }

    /** One call. */
    private final class Attempt {
        final Rollout rollout;

        private final Scenarios own;
        private final ColorRolls rolls;
        private final List<Demand> demands = new ArrayList<>();
        private final @Nullable FloorAllocation earlier;
        private final double reach;
        private final Tariff tariff;
        private final double[] margins;

        private BitSet reserve;
        private int taught;

        Attempt(int color, List<Spread> spreads, @Nullable FloorAllocation earlier, BitSet reserve) {
            this.earlier = earlier;
            own = scenarios.computeIfAbsent(color, draw::apply);
            rolls = own.rolls;
            double longest = longestGiven;
            for (Spread spread : spreads) {
                demands.add(new Demand(own, color, demands.size(), spread));
                longest = Math.max(longest, spread.marker.ticks());
            }
            demands.sort(Comparator.comparing(demand -> demand.spread, order));
            reach = REACH * longest;
            tariff = Tariff.of(shelf.model, own, longest);
            for (Demand demand : demands) {
                Double known = earlier == null ? null : earlier.worths.get(demand.key);
                demand.worth = known == null ? tariff.usual() * demand.ticks : known;
            }
            this.reserve = reserve;
            rollout = new Rollout(own, demands);
            margins = new double[demands.size()];
        }

        @Nullable
        FloorAllocation run(int rounds, double ceiling) {
            for (int round = 0; round < rounds; round++) {
                Outlook outlook = outlook();
                for (int s = 0; s < Math.min(own.count, TAUGHT_BY); s++) {
                    spread(1 + (round + s * own.count / TAUGHT_BY + own.count / 4) % own.count, outlook);
                }
                learn();
            }
            Outlook outlook = outlook();
            print(outlook);
            List<Allocation.Take> takes = List.copyOf(rollout.takes);
            double missing = 0;
            for (int j = 0; j < demands.size(); j++) {
                missing += rollout.lacking[j] * demands.get(j).spread.marker.ticks();
            }
            double[] printed = leftovers();
            double[] costs = new double[own.count];
            double waste = 0;
            double over = 0;
            Map<Integer, BitSet> ranOut = new HashMap<>();
            for (int s = 0; s < own.count; s++) {
                spread(s + 1, outlook);
                noteLacks(s + 1, outlook, ranOut);
                double lost = waste(printed);
                waste += lost / own.count;
                costs[s] = rolls.price * lost
                        + rolls.perChange * changes()
                        + (rolls.price > 0 ? shortfall(s + 1, missing) : 0);
                if (earlier != null && s > 0) {
                    over += costs[s] - earlier.costs[s];
                    if (earlier.cost() + over / (s + 1)
                            > ceiling + tariff.remedy() * (own.count - s - 1) / (s + 1) / own.count) {
                        return null;
                    }
                } else if (earlier != null) {
                    over += costs[s] - earlier.costs[s];
                }
            }
            learn();
            return new FloorAllocation(demands, takes, missing, reserve, costs, waste, ranOut);
        }

        private Outlook outlook() {
            Outlook outlook = new Outlook(own, demands, tariff, reach);
            work += outlook.work;
            return outlook;
        }

        private void spread(int scenario, Outlook outlook) {
            rollout.run(scenario, outlook, reserve);
            Arrays.setAll(margins, j -> margins[j] + rollout.margin[j]);
            taught++;
        }

        private void learn() {
            for (int j = 0; j < margins.length; j++) {
                demands.get(j).worth += LEARNING * (margins[j] / taught - demands.get(j).worth);
            }
            Arrays.fill(margins, 0);
            taught = 0;
        }

        private void print(Outlook outlook) {
            rollout.run(Scenarios.PRINTED, outlook, reserve);
            for (int refit = 0; refit < REFITS && Reserve.applies(rolls); refit++) {
                BitSet next = Reserve.refitted(own, rollout, reserve, reach, reach / 2);
                work += 1000 + 60L * rolls.count();
                if (next.equals(reserve)) {
                    break;
                }
                reserve = next;
                rollout.run(Scenarios.PRINTED, outlook, reserve);
            }
        }

        private void noteLacks(int scenario, Outlook outlook, Map<Integer, BitSet> ranOut) {
            if (own.missing[scenario] > 0 && rollout.opened == rolls.count()) {
                ranOut.computeIfAbsent(FloorAllocation.ALL_ROLLS, any -> new BitSet())
                        .set(scenario);
            }
            for (int j = 0; j < demands.size(); j++) {
                Queue suiting = outlook.rolls[j];
                if (rollout.lacking[j] > 0
                        && IntStream.range(0, suiting.size()).allMatch(rank -> rollout.open[suiting.item(rank)])) {
                    ranOut.computeIfAbsent(demands.get(j).number, any -> new BitSet())
                            .set(scenario);
                }
            }
        }

        /** By pool, the fabric in long leftovers that do not go back to stock; and last, that of the other waste. */
        private double[] leftovers() {
            double[] lengths = new double[rolls.pools.size() + 1];
            BitSet remnants = rollout.remnants();
            for (int i = 0; i < rollout.opened; i++) {
                int roll = rollout.pieces[i];
                double left = remnants.get(roll) ? 0 : rollout.left[roll];
                lengths[left > reach ? rolls.pool[roll] : lengths.length - 1] += left;
            }
            lengths[lengths.length - 1] += rollout.opened * rolls.loss;
            return lengths;
        }

        /** A long leftover that was not in the printed plan would be used up by planning again. */
        private double waste(double[] printed) {
            double[] lengths = leftovers();
            double waste = lengths[lengths.length - 1];
            double unplanned = 0;
            for (int p = 0; p < lengths.length - 1; p++) {
                waste += lengths[p];
                unplanned += Math.max(0, lengths[p] - printed[p] - tariff.remedy() / tariff.price());
            }
            return waste - (rolls.maxRemnants > 0 ? unplanned : 0);
        }

        /** A roll at which one lay of a spread ends and the next begins is mounted twice. */
        private int changes() {
            int changes = rollout.changes;
            for (Demand demand : demands) {
                changes += (demand.units - 1) / Math.max(1, shelf.model.lays.highest());
            }
            return changes;
        }

        /** The price of making up for the plies that a scenario lacks, beyond those that the printed one does. */
        private double shortfall(int scenario, double printed) {
            double ticks = own.missing[scenario] - printed;
            for (int j = 0; j < demands.size(); j++) {
                ticks += rollout.lacking[j] * demands.get(j).spread.marker.ticks();
            }
            return ticks > 0 ? tariff.remedy() * Math.min(1, ticks / reach) + SHORTFALL * tariff.price() * ticks : 0;
        }
    }
}
