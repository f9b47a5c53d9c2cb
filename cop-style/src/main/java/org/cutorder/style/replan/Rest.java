package org.cutorder.style.replan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.HouseRule;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.api.internal.Figures;
import org.cutorder.api.internal.Shapes;
import org.cutorder.core.rules.Counts;
import org.cutorder.core.rules.HouseRules;
import org.cutorder.core.rules.LayRules;
import org.cutorder.style.fabrics.Needs;

/**
 * The problem of what is left of a job. Its fixed lays are facts, which no rule judges. Where they have passed a limit
 * on the whole plan, that is raised to where the job stands, and a cell that is overcut already counts as ordered.
 */
final class Rest {
    private final Standing standing;
    private final Problem problem;
    private final List<Lay> facts;

    /** With the errors that the job has shown, and enough of each roll and colour for the facts. */
    final Fabric fabric;

    /** By roll, the usable length that the facts leave. */
    final Map<String, BigDecimal> left = new HashMap<>();

    Rest(Standing standing) {
        this.standing = standing;
        problem = standing.problem();
        Fabric learnt = standing.learnt();
        facts = standing.fixed().values().stream().map(Lay::asFact).toList();
        Map<String, BigDecimal> taken = new HashMap<>();
        facts.forEach(lay -> standing.lengths(lay).forEach((id, length) -> taken.merge(id, length, BigDecimal::add)));
        List<Roll> rolls = new ArrayList<>();
        for (Roll roll : learnt.rolls()) {
            BigDecimal used = taken.getOrDefault(roll.id(), BigDecimal.ZERO).add(learnt.rollLoss());
            left.put(roll.id(), roll.length().subtract(used).max(BigDecimal.ZERO));
            // An issued lay may still name a roll that has since been rejected, or found short.
            rolls.add(
                    taken.containsKey(roll.id()) && used.compareTo(roll.length()) > 0
                            ? Shapes.withLength(roll, used)
                            : roll);
        }
        Fabric.Builder shelf =
                rolls.isEmpty() ? learnt.toBuilder() : learnt.toBuilder().rolls(rolls);
        Set<String> stocked = rolls.stream().map(Roll::color).collect(Collectors.toSet());
        CutPlan fixed = Figures.of(problem, facts).build();
        for (int c = 0; c < problem.colorCount(); c++) {
            String color = problem.order().colors().get(c);
            BigDecimal cut = fixed.fabric(c);
            boolean gone = standing.onRolls().contains(color) && !stocked.contains(color);
            problem.stock(c).ifPresent(held -> shelf.stock(color, gone ? cut : held.max(cut)));
        }
        fabric = shelf.build();
    }

    /**
     * The problem, whose locked lays are the facts and then the open lays that are held.
     *
     * @param held by number
     * @param more further changes to its rules
     */
    Problem problem(Map<Integer, Lay> held, Leeway leeway, Consumer<Constraints.Builder> more) {
        Map<Boolean, List<Lay>> pinned = held.entrySet().stream()
                .collect(Collectors.partitioningBy(
                        lay -> standing.isPinned(lay.getKey()),
                        Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
        CutPlan given = Figures.of(problem, standing.after(pinned.getOrDefault(true, List.of())))
                .build();
        Order order = problem.order();
        int[][] quantities = order.quantities();
        for (int c = 0; c < quantities.length; c++) {
            for (int s = 0; s < quantities[c].length; s++) {
                quantities[c][s] = (int) Math.min(Integer.MAX_VALUE, Math.max(quantities[c][s], given.cut(c, s)));
            }
        }
        Order raised = Order.ofCut(order.colors(), order.sizes(), quantities);
        Constraints.Builder rules = Needs.allowing(
                problem,
                raised,
                (c, s) -> Math.max(0, problem.allowedOvercut(c, s) - (quantities[c][s] - order.quantity(c, s))),
                leeway.allowsError()
                        ? raised.total()
                        : Math.max(0, problem.allowedError() - (raised.total() - order.total())));
        if (leeway.overcut()) {
            rules.overcut(Allowance.ofPieces(Limits.MAX_GARMENTS));
        }
        if (leeway.undercut()) {
            rules.undercut(Allowance.ofPieces(2 * Limits.MAX_GARMENTS));
        }
        if (leeway.dropsPlanRules()) {
            new HouseRules(problem)
                    .ofPlans()
                    .forEach(rule -> rules.withoutHouseRule(rule.name()).houseRule(new ForLaysAlone(rule)));
        }
        limit(rules, given, pinned.getOrDefault(false, List.of()), leeway);
        more.accept(rules.fabric(fabric)
                .lockedLays(
                        Stream.concat(facts.stream(), held.values().stream()).toList()));
        return Problem.of(raised, rules.build());
    }

    private void limit(Constraints.Builder rules, CutPlan given, List<Lay> kept, Leeway leeway) {
        Constraints stated = problem.constraints();
        int lays = Math.max(
                Math.min(stated.maxLays().orElse(Limits.MAX_LAYS), Limits.MAX_LAYS),
                given.lays().size());
        if (leeway.equals(Leeway.NO_NEW_LAY)) {
            rules.maxLays(
                    Math.max(1, Math.min(lays, facts.size() + standing.open().size())));
        } else if (stated.maxLays().isPresent()) {
            rules.maxLays(lays + leeway.more());
        }
        stated.maxMarkers()
                .ifPresent(most -> rules.maxMarkers(Math.max(
                                Math.min(most, Limits.MAX_LAYS), given.markers().size())
                        + Math.max(0, leeway.more())));
        LayRules heights = new LayRules(problem);
        long low = kept.stream()
                .filter(lay -> heights.missing(lay.totalPlies() / heights.step, 1) > 0)
                .count();
        rules.maxRemainderLays((int) Math.max(0, stated.maxRemainderLays() - low));
    }

    /** A house rule without what it says of a whole plan. */
    private record ForLaysAlone(HouseRule rule) implements HouseRule {
        @Override
        public String name() {
            return rule.name();
        }

        @Override
        public double marker(Counts ratio) {
            return rule.marker(ratio);
        }

        @Override
        public double lay(Counts ratio, Counts plies) {
            return rule.lay(ratio, plies);
        }
    }
}
