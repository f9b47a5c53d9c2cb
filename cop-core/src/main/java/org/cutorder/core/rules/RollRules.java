package org.cutorder.core.rules;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.cutorder.api.CostItem;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.cutorder.api.OpenedRoll;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.api.Rule;
import org.cutorder.api.Violation;

/** Checks the rolls of each lay, and prices their waste and their changes. These rules hold for locked lays too. */
public final class RollRules {
    private final Problem problem;
    private final Fabric fabric;
    private final Violations broken;
    private final Map<String, Integer> colors = new HashMap<>();

    private RollRules(Problem problem, Violations broken) {
        this.problem = problem;
        this.broken = broken;
        fabric = problem.constraints().fabric();
        for (String color : problem.order().colors()) {
            colors.put(color, colors.size());
        }
    }

    /** Adds what the lays break to {@code broken}, and what their rolls cost to {@code plan}. */
    public static void check(Problem problem, List<Lay> lays, Violations broken, CutPlan.Builder plan) {
        if (problem.constraints().fabric().rolls().isEmpty()
                && lays.stream().allMatch(lay -> lay.rolls().isEmpty())) {
            return;
        }
        RollRules rules = new RollRules(problem, broken);
        for (int b = 0; b < lays.size(); b++) {
            rules.checkLay(b + 1, lays.get(b));
        }
        CutPlan spread = CutPlan.builder(problem, lays).build();
        List<OpenedRoll> opened = spread.openedRolls();
        opened.forEach(rules::checkLength);
        Shortage.of(spread)
                .forEach(shortage -> broken.add(Rule.ROLLS, shortage.length().doubleValue(), shortage::message));
        long changes = lays.stream().mapToLong(lay -> lay.rolls().size()).sum();
        plan.cost(CostItem.WASTE, opened.stream().map(rules::wasteCost).reduce(BigDecimal.ZERO, BigDecimal::add))
                .cost(
                        CostItem.ROLL_CHANGES,
                        problem.constraints().costs().perRollChange().multiply(BigDecimal.valueOf(changes)));
    }

    /** What the locked lays that state their rolls break, whatever else a plan holds. */
    public static List<Violation> brokenByStatedRolls(Problem problem) {
        Violations broken = new Violations();
        List<Lay> emptied = problem.constraints().lockedLays().stream()
                .map(lay -> lay.rolls().isEmpty() ? withoutPlies(lay) : lay)
                .toList();
        check(problem, emptied, broken, CutPlan.builder(problem, emptied));
        return broken.list();
    }

    /** It keeps its place, so that the others keep their numbers. */
    private static Lay withoutPlies(Lay lay) {
        Lay bare = Lay.of(lay.ratio(), new int[lay.plies().length]);
        Lay wide = lay.width().map(bare::withWidth).orElse(bare);
        return lay.group().map(wide::withGroup).orElse(wide);
    }

    /** The most shades that a colour has in any lay of a plan. */
    public static int mostShades(CutPlan plan) {
        Fabric fabric = plan.problem().constraints().fabric();
        return plan.lays().stream()
                .flatMap(lay -> shades(fabric, lay).values().stream())
                .mapToInt(Set::size)
                .reduce(1, Math::max);
    }

    /** By colour, the shades of a lay's rolls in the order of spreading. */
    public static Map<String, Set<Optional<String>>> shades(Fabric fabric, Lay lay) {
        Map<String, Set<Optional<String>>> shades = new LinkedHashMap<>();
        lay.rolls()
                .forEach(use -> fabric.roll(use.id())
                        .ifPresent(roll -> shades.computeIfAbsent(roll.color(), any -> new LinkedHashSet<>())
                                .add(roll.shade())));
        return shades;
    }

    private BigDecimal wasteCost(OpenedRoll opened) {
        return opened.waste().multiply(problem.fabricPrice(color(opened.roll())));
    }

    private int color(Roll roll) {
        return Objects.requireNonNull(colors.get(roll.color()));
    }

    private void checkLay(int number, Lay lay) {
        Marker marker = problem.marker(lay);
        if (marker.length().signum() == 0 && !fabric.rolls().isEmpty()) {
            breaks(
                    "lay %d has a marker of unknown length; add it to markerLibrary, or give fabric.sizeLengths",
                    number);
        }
        Map<Integer, Long> plies = new TreeMap<>();
        for (RollUse use : lay.rolls()) {
            Roll roll = fabric.roll(use.id()).orElse(null);
            if (roll == null) {
                breaks("lay %d is spread from roll %s, which is not among the rolls", number, use.id());
            } else {
                checkUse(number, marker, roll, use.plies());
                plies.merge(color(roll), (long) use.plies(), Long::sum);
            }
        }
        plies.forEach((color, count) -> {
            if (count > lay.plies(color)) {
                breaks(
                        "lay %d has %,d plies of %s, but its rolls give %,d",
                        number, lay.plies(color), problem.order().colors().get(color), count);
            }
        });
        shades(fabric, lay)
                .forEach((color, found) -> broken.atMost(
                        Rule.MAX_SHADES_PER_LAY,
                        problem.constraints().maxShadesPerLay(),
                        found.size(),
                        number,
                        "shades of " + color));
    }

    private void checkUse(int number, Marker marker, Roll roll, int plies) {
        int multiple = problem.constraints().plyMultiple().orElse(1);
        if (plies % multiple != 0) {
            broken.add(
                    Rule.PLY_MULTIPLE,
                    1,
                    () -> Violations.format(
                            "lay %d has %,d plies from roll %s; plyMultiple is %,d",
                            number, plies, roll.id(), multiple));
        }
        if (!roll.group().equals(marker.group())) {
            breaks(
                    "lay %d has a marker for %s, but roll %s is in %s",
                    number, named(marker.group()), roll.id(), named(roll.group()));
        }
        BigDecimal width = roll.width().or(fabric::width).orElse(BigDecimal.ZERO);
        marker.width()
                .filter(needed -> needed.compareTo(width) > 0)
                .ifPresent(needed -> breaks(
                        "lay %d has a marker of width %s, but roll %s is %s wide",
                        number, needed.toPlainString(), roll.id(), width.toPlainString()));
    }

    private static String named(Optional<String> group) {
        return group.map(name -> "group " + name).orElse("no group");
    }

    private void checkLength(OpenedRoll opened) {
        if (opened.left().signum() < 0) {
            broken.add(
                    Rule.ROLLS,
                    -opened.left().doubleValue(),
                    () -> Violations.format(
                            "the plies from roll %s take %s%s, but it has %s",
                            opened.roll().id(),
                            opened.inPlies()
                                    .add(fabric.rollLoss())
                                    .stripTrailingZeros()
                                    .toPlainString(),
                            fabric.rollLoss().signum() > 0 ? " with rollLoss" : "",
                            opened.roll().length().toPlainString()));
        }
    }

    private void breaks(String template, Object... arguments) {
        broken.add(Rule.ROLLS, 1, () -> Violations.format(template, arguments));
    }
}
