package org.cutorder.core.floor;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.CostItem;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Forecast;
import org.cutorder.api.Lay;
import org.cutorder.api.Notice;
import org.cutorder.api.OpenedRoll;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.api.Rule;
import org.cutorder.api.internal.Figures;
import org.cutorder.api.internal.Shapes;
import org.cutorder.core.model.Model;
import org.cutorder.core.rolls.ColorRolls;
import org.cutorder.core.rolls.LongFirst;
import org.cutorder.core.rolls.MarkerKind;
import org.cutorder.core.rolls.RollPlan;
import org.cutorder.core.rolls.Shelf;
import org.cutorder.core.rolls.Spread;

/**
 * Says what the plans of one problem will come to. Thread-safe.
 *
 * <p>Lays that were locked with their rolls are spread as their sheets say. The others keep their markers, plies and
 * shades, but choose their rolls afresh in each scenario, as they will when the job is planned again. The scenarios are
 * more than a search has, and not the same, so that a plan gains nothing by suiting those.
 */
public final class Forecaster {
    /** It draws so many scenarios times rolls, within these limits. */
    private static final int DRAWS = 16_384;

    private static final int FEWEST_SCENARIOS = 8;
    private static final int MOST_SCENARIOS = 64;
    private static final long SEED = 1 << 20;
    private static final int ROUNDS = 6;

    /** It warns of what happens in this share of the scenarios. */
    private static final double LIKELY = 0.2;

    private final Problem problem;
    private final Shelf shelf;
    private final LongFirst order;
    private final Map<Integer, Scenarios> scenarios = new ConcurrentHashMap<>();

    public Forecaster(Model model) {
        problem = model.problem;
        shelf = new Shelf(model);
        order = new LongFirst(shelf);
    }

    /** A plan of the problem, with its forecast. */
    public CutPlan on(CutPlan plan) {
        double cost = plan.cost().doubleValue() + nestingCost(plan);
        double waste = 0;
        List<Notice> warnings = new ArrayList<>();
        if (shelf.model.errors.ofRolls()) {
            cost -= Stream.of(CostItem.WASTE, CostItem.ROLL_CHANGES)
                    .mapToDouble(item -> plan.costBreakdown()
                            .getOrDefault(item, BigDecimal.ZERO)
                            .doubleValue())
                    .reduce(0, Double::sum);
            List<Spread> spreads = spreads(plan);
            for (int c = 0; c < shelf.model.colors; c++) {
                if (shelf.colors.get(c).count() > 0) {
                    List<Spread> own = RollPlan.having(spreads, c);
                    List<Demand> demands = Demand.of(
                            scenarios(c),
                            own,
                            IntStream.range(0, own.size()).boxed().toList(),
                            order);
                    FloorAllocation allocation =
                            Objects.requireNonNull(new Rehearsal(scenarios(c), demands, null, reserve(plan, c))
                                    .run(ROUNDS, Double.POSITIVE_INFINITY));
                    cost += allocation.cost;
                    waste += shelf.ticks.length(allocation.waste);
                    warnings.addAll(isSpent(plan, c) ? List.of() : warnings(c, own, allocation));
                }
            }
        } else {
            waste = plan.openedRolls().stream()
                    .map(OpenedRoll::waste)
                    .reduce(BigDecimal.ZERO, BigDecimal::add)
                    .doubleValue();
        }
        return Figures.of(plan)
                .expected(new Forecast(rounded(cost), rounded(waste), warnings))
                .build();
    }

    /** Whether all lays of a colour are facts, so that nothing is left to run out. */
    private static boolean isSpent(CutPlan plan, int color) {
        return plan.lays().stream().allMatch(lay -> lay.plies(color) == 0 || lay.isFact());
    }

    /** What a plan is chosen by: its expected cost, with its markers priced as a search prices them. */
    public double merit(CutPlan plan) {
        return plan.expected().map(Forecast::cost).orElse(plan.cost()).doubleValue() + shelf.model.luck(plan.lays());
    }

    /** Two decimals, or four digits of a small amount. */
    private static BigDecimal rounded(double amount) {
        BigDecimal exact = BigDecimal.valueOf(amount);
        return exact.setScale(Math.max(2, 4 - exact.precision() + exact.scale()), RoundingMode.HALF_UP);
    }

    /** The price of the fabric by which estimates are expected to grow. */
    private double nestingCost(CutPlan plan) {
        double cost = 0;
        for (int b = 0; b < plan.lays().size(); b++) {
            for (int c = 0; c < shelf.model.colors && !plan.marker(b).isMeasured(); c++) {
                cost += plan.lays().get(b).plies(c)
                        * plan.marker(b).length().doubleValue()
                        * shelf.model.prices.perLength[c];
            }
        }
        return cost * shelf.model.errors.markerBias();
    }

    private Scenarios scenarios(int color) {
        int count = Math.max(
                FEWEST_SCENARIOS,
                Math.min(MOST_SCENARIOS, DRAWS / shelf.colors.get(color).count()));
        return scenarios.computeIfAbsent(color, any -> new Scenarios(shelf, color, count, SEED));
    }

    /** The spreads of the lays that are free to take other rolls. */
    private List<Spread> spreads(CutPlan plan) {
        Set<Lay> stated = new HashSet<>(shelf.given);
        List<Spread> spreads = new ArrayList<>();
        for (int b = 0; b < plan.lays().size(); b++) {
            Lay lay = plan.lays().get(b);
            if (Shapes.awaitsRolls(lay) || !plan.isLocked(b) || !stated.contains(lay)) {
                spreads.add(Spread.of(shelf, plan.isLocked(b) ? shelf.lockedMarker(lay) : shelf.marker(lay), lay));
            }
        }
        return RollPlan.merged(shelf.model, spreads);
    }

    /** The rolls that the plan leaves shut, in the pools that end with a long leftover which it does not keep. */
    private BitSet reserve(CutPlan plan, int color) {
        ColorRolls rolls = shelf.colors.get(color);
        BitSet shut = new BitSet();
        BitSet keeping = new BitSet();
        shut.set(0, Reserve.applies(rolls) ? rolls.count() : 0);
        for (OpenedRoll opened : plan.openedRolls()) {
            int roll = rolls.indexOf(opened.roll().id());
            if (roll >= 0) {
                shut.clear(roll);
                keeping.set(
                        rolls.pool[roll],
                        keeping.get(rolls.pool[roll]) || opened.backToStock().signum() > 0);
            }
        }
        IntStream.range(0, rolls.count())
                .filter(roll -> keeping.get(rolls.pool[roll]))
                .forEach(shut::clear);
        return shut;
    }

    private List<Notice> warnings(int color, List<Spread> spreads, FloorAllocation allocation) {
        ColorRolls rolls = shelf.colors.get(color);
        String name = problem.order().colors().get(color);
        Map<Notice, BitSet> events = new LinkedHashMap<>();
        Notice whole = Notice.of("color-may-run-out", "The rolls of {color}", name);
        events.put(whole, (BitSet) allocation
                .ranOut
                .getOrDefault(FloorAllocation.ALL_ROLLS, new BitSet())
                .clone());
        for (int j = 0; j < spreads.size(); j++) {
            BitSet when = allocation.ranOut.get(j);
            if (when != null) {
                Spread spread = spreads.get(j);
                List<Roll> suiting = IntStream.range(0, rolls.count())
                        .filter(r -> spread.takes(color, rolls.pools.get(rolls.pool[r])))
                        .mapToObj(rolls.rolls::get)
                        .toList();
                events.computeIfAbsent(
                                suiting.size() == rolls.count()
                                        ? whole
                                        : some(
                                                name,
                                                spread,
                                                spread.shades.get(color).isEmpty() ? List.of() : suiting),
                                any -> new BitSet())
                        .or(when);
            }
        }
        int count = allocation.costs.length;
        return events.entrySet().stream()
                .filter(event -> event.getValue().cardinality() >= LIKELY * count)
                .map(event -> event.getKey()
                        .and(
                                " are likely to run out: they did in {percent}% of the simulated jobs. Have more at hand, or plan again after each lay, so that other rolls can make up for them.",
                                100 * event.getValue().cardinality() / count)
                        .at(Rule.ROLLS.path()))
                .toList();
    }

    /** Names the rolls of a spread: by their shades if it keeps to some, and otherwise by its marker. */
    private static Notice some(String color, Spread spread, List<Roll> ofItsShades) {
        List<String> shades = ofItsShades.stream()
                .flatMap(roll -> roll.shade().stream())
                .distinct()
                .sorted()
                .toList();
        Notice rolls = shades.isEmpty()
                ? Notice.of("rolls-may-run-out", "The rolls of {color}", color)
                : Notice.of("shade-may-run-out", "The rolls of {color} in shade {shades:list}", color, shades);
        MarkerKind kind = spread.marker.kind();
        Notice grouped = kind.group() == null ? rolls : rolls.and(" in group {group}", kind.group());
        return kind.width() == null ? grouped : grouped.and(" that are at least {width} wide", kind.width());
    }
}
