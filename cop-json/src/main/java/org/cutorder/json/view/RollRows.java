package org.cutorder.json.view;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.OpenedRoll;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.api.internal.Values;
import org.cutorder.style.LayStatus;

/** A plan's rolls as every output shows them. */
public final class RollRows {
    /** What every output says of a plan from rolls that has a marker whose length is not measured. */
    public static final String ESTIMATED =
            "This roll plan rests on estimated marker lengths. Before spreading, nest the markers, report their lengths, and plan again.";

    /**
     * One roll in one lay.
     *
     * @param left what should be on the roll afterwards
     * @param until how far it is spread; empty if for just its plies
     */
    public record Step(int lay, Roll roll, int plies, BigDecimal length, BigDecimal left, String until) {
        /** This step, from a roll that others take from too. */
        public Step leaving(BigDecimal rest) {
            return new Step(lay, roll, plies, length, rest, until);
        }
    }

    /** A roll, and the lays that it goes to. */
    public record Pick(OpenedRoll opened, List<Step> steps) {
        /** What should be on it before the first of those. */
        public BigDecimal length(Fabric fabric) {
            Step first = steps.get(0);
            BigDecimal usable = first.left.add(first.length);
            return usable.add(fabric.rollLoss()).compareTo(opened.roll().length()) == 0
                    ? opened.roll().length()
                    : Values.plain(usable);
        }
    }

    /** Where the fabric on one colour's rolls goes. */
    public record Balance(
            String color,
            int rolls,
            int opened,
            BigDecimal inPlies,
            BigDecimal waste,
            BigDecimal backToStock,
            BigDecimal unopened) {}

    /** By lay, in the order of spreading. An id that the problem lacks is passed over. */
    public final List<List<Step>> steps = new ArrayList<>();

    /** Every roll that the plan opens, in order of first use. */
    public final List<Pick> opened;

    /** The rolls to fetch, with the lays that are not yet spread, in the order of those. */
    public final List<Pick> picks;

    /** Of each colour that has rolls, in the order's order. */
    public final List<Balance> balances;

    public RollRows(FabricView view) {
        CutPlan plan = view.plan;
        Fabric fabric = plan.problem().constraints().fabric();
        Map<Roll, List<Step>> byRoll = new HashMap<>();
        for (int b = 0; b < plan.lays().size(); b++) {
            BigDecimal ply = plan.marker(b).length().add(fabric.endLoss());
            List<Step> own = new ArrayList<>();
            Lay lay = plan.lays().get(b);
            Map<String, RollUse> lastUses = new HashMap<>();
            lay.rolls().forEach(use -> fabric.roll(use.id()).ifPresent(roll -> lastUses.put(roll.color(), use)));
            for (RollUse use : lay.rolls()) {
                Roll roll = fabric.roll(use.id()).orElse(null);
                if (roll != null) {
                    List<Step> earlier = byRoll.computeIfAbsent(roll, any -> new ArrayList<>());
                    BigDecimal before = earlier.isEmpty()
                            ? roll.length().subtract(fabric.rollLoss())
                            : earlier.get(earlier.size() - 1).left;
                    BigDecimal length = ply.multiply(BigDecimal.valueOf(use.plies()));
                    Step step = new Step(
                            view.number(b),
                            roll,
                            use.plies(),
                            Values.plain(length),
                            Values.plain(before.subtract(length)),
                            !lay.rollsToEnd().contains(use.id())
                                    ? ""
                                    : use.equals(lastUses.get(roll.color())) ? "as far as needed" : "to its end");
                    earlier.add(step);
                    own.add(step);
                }
            }
            steps.add(own);
        }
        List<OpenedRoll> all = plan.openedRolls();
        opened = all.stream()
                .map(roll -> new Pick(roll, byRoll.getOrDefault(roll.roll(), List.of())))
                .toList();
        picks = picks(view, all);
        balances = balances(plan.problem(), all);
    }

    private List<Pick> picks(FabricView view, List<OpenedRoll> all) {
        Map<Roll, OpenedRoll> byRoll = all.stream().collect(Collectors.toMap(OpenedRoll::roll, own -> own));
        return IntStream.range(0, steps.size())
                .filter(b -> view.lays.get(b).status() != LayStatus.SPREAD)
                .mapToObj(steps::get)
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(Step::roll, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(own -> new Pick(Objects.requireNonNull(byRoll.get(own.getKey())), own.getValue()))
                .toList();
    }

    /** Whether the plan's problem has rolls. If not, no output mentions them. */
    public static boolean apply(CutPlan plan) {
        return !plan.problem().constraints().fabric().rolls().isEmpty();
    }

    /** Whether any firm or issued lay from rolls has a marker whose length is estimated. */
    public static boolean restOnEstimates(FabricView view) {
        return view.lays.stream()
                .anyMatch(lay -> (lay.status() == LayStatus.FIRM || lay.status() == LayStatus.ISSUED)
                        && !lay.lay().rolls().isEmpty()
                        && !lay.marker().isMeasured());
    }

    private static List<Balance> balances(Problem problem, List<OpenedRoll> opened) {
        Map<String, List<Roll>> shelf =
                problem.constraints().fabric().rolls().stream().collect(Collectors.groupingBy(Roll::color));
        Map<String, List<OpenedRoll>> taken = opened.stream()
                .collect(Collectors.groupingBy(roll -> roll.roll().color()));
        List<Balance> balances = new ArrayList<>();
        for (String color : problem.order().colors()) {
            List<Roll> all = shelf.getOrDefault(color, List.of());
            List<OpenedRoll> own = taken.getOrDefault(color, List.of());
            if (!all.isEmpty()) {
                BigDecimal unopened = Values.plain(sum(all, Roll::length)
                        .subtract(sum(own, roll -> roll.roll().length())));
                balances.add(new Balance(
                        color,
                        all.size(),
                        own.size(),
                        sum(own, OpenedRoll::inPlies),
                        sum(own, OpenedRoll::waste),
                        sum(own, OpenedRoll::backToStock),
                        unopened));
            }
        }
        return balances;
    }

    private static <T> BigDecimal sum(List<T> items, Function<T, BigDecimal> length) {
        return Values.plain(items.stream().map(length).reduce(BigDecimal.ZERO, BigDecimal::add));
    }
}
