package org.cutorder.core.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Problem;
import org.cutorder.api.Remedy;
import org.cutorder.api.Roll;
import org.cutorder.api.Rule;

/**
 * Plies of a plan that have no roll, of one fabric.
 *
 * @param fabric the colour, and whichever of shade, group and width a roll for them must have
 * @param length what the plies take
 * @param firstLay the number of the first lay that lacks them
 */
public record Shortage(String color, String fabric, long plies, BigDecimal length, int firstLay, int lays) {
    /** What the plan lacks, in the order of its lays. Colours without rolls lack nothing. */
    public static List<Shortage> of(CutPlan plan) {
        Problem problem = plan.problem();
        Fabric shelf = problem.constraints().fabric();
        Set<String> onRolls = shelf.rolls().stream().map(Roll::color).collect(Collectors.toSet());
        Map<String, Shortage> found = new LinkedHashMap<>();
        for (int b = 0; b < plan.lays().size(); b++) {
            Lay lay = plan.lays().get(b);
            Map<String, Long> given = new HashMap<>();
            lay.rolls()
                    .forEach(use -> shelf.roll(use.id())
                            .ifPresent(roll -> given.merge(roll.color(), (long) use.plies(), Long::sum)));
            for (int c = 0; c < problem.colorCount(); c++) {
                String color = problem.order().colors().get(c);
                long plies = lay.plies(c) - given.getOrDefault(color, 0L);
                if (plies > 0 && onRolls.contains(color)) {
                    BigDecimal length =
                            plan.marker(b).length().add(shelf.endLoss()).multiply(BigDecimal.valueOf(plies));
                    Shortage own = new Shortage(color, describe(problem, lay, color), plies, length, b + 1, 1);
                    found.merge(own.fabric, own, Shortage::plus);
                }
            }
        }
        return List.copyOf(found.values());
    }

    /** A lay that has all the shades that it may have needs more of one of them. */
    private static String describe(Problem problem, Lay lay, String color) {
        Fabric shelf = problem.constraints().fabric();
        List<Optional<String>> shades = List.copyOf(RollRules.shades(shelf, lay).getOrDefault(color, Set.of()));
        List<String> details = new ArrayList<>();
        if (shades.size() >= problem.constraints().maxShadesPerLay().orElse(Integer.MAX_VALUE)) {
            shades.get(shades.size() - 1).ifPresent(shade -> details.add("shade " + shade));
        }
        details.add(
                lay.group().map(group -> "group " + group).orElse(shelf.groups().isEmpty() ? "" : "no group"));
        lay.width().or(shelf::width).ifPresent(width -> details.add("at least " + width.toPlainString() + " wide"));
        details.remove("");
        return details.isEmpty() ? color : color + " (" + String.join(", ", details) + ")";
    }

    /** The rolls that would make a plan valid, if it lacks nothing else. */
    public static Optional<Remedy> remedy(CutPlan plan) {
        List<Shortage> all = of(plan);
        double lacking = all.stream()
                .mapToDouble(shortage -> shortage.length.doubleValue())
                .reduce(0, Double::sum);
        if (all.isEmpty()
                || plan.violations().size() > 1
                || plan.violations().get(0).excess() != lacking) {
            return Optional.empty();
        }
        BigDecimal loss = plan.problem().constraints().fabric().rollLoss();
        Map<String, BigDecimal> byColor = new HashMap<>();
        all.forEach(shortage -> byColor.merge(shortage.color, shortage.length.add(loss), BigDecimal::add));
        return Optional.of(new Remedy(
                Map.of(Rule.ROLLS, plain(Collections.max(byColor.values()))),
                all.stream()
                        .map(shortage -> plain(shortage.length.add(loss)).toPlainString() + " of " + shortage.fabric)
                        .collect(Collectors.joining(
                                ", ", all.size() == 1 ? "get a roll with " : "get rolls with ", ""))));
    }

    private static BigDecimal plain(BigDecimal length) {
        return new BigDecimal(length.stripTrailingZeros().toPlainString());
    }

    private Shortage plus(Shortage other) {
        return new Shortage(color, fabric, plies + other.plies, length.add(other.length), firstLay, lays + other.lays);
    }

    public String message() {
        return Violations.format(
                "%s lacks %s of fabric: %,d %s of lay %d%s %s no roll",
                fabric,
                plain(length).toPlainString(),
                plies,
                plies == 1 ? "ply" : "plies",
                firstLay,
                lays > 1 ? " and " + (lays - 1) + " more" : "",
                plies == 1 ? "has" : "have");
    }
}
