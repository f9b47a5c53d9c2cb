package org.cutorder.style.replan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.api.internal.Figures;
import org.cutorder.api.internal.Shapes;
import org.cutorder.core.rules.LayRules;
import org.cutorder.core.rules.RollRules;
import org.cutorder.style.fabrics.Needs;

/**
 * Makes an ordinary problem of what is left of a job, in which no fact breaks a rule, so that no search has to know of
 * facts.
 *
 * <p>The fixed lays are locked. One whose rolls break a rule gets made-up rolls that do not, and the real ones are that
 * much shorter. A cell that is overcut already counts as ordered. A limit that is passed already is raised to where the
 * job stands.
 */
final class Rest {
    private static final BigDecimal HARDLY = new BigDecimal("1e-9");

    /** By roll, the usable length that the fixed lays leave. */
    final Map<String, BigDecimal> left = new HashMap<>();

    private final Standing standing;
    private final Problem problem;
    private final Fabric fabric;
    private final List<Lay> locked = new ArrayList<>();
    private final Map<String, Roll> rolls = new LinkedHashMap<>();

    Rest(Standing standing) {
        this.standing = standing;
        problem = standing.problem();
        fabric = standing.learnt();
        fabric.rolls()
                .forEach(roll -> left.put(
                        roll.id(), roll.length().subtract(fabric.rollLoss()).max(BigDecimal.ZERO)));
        Map<String, BigDecimal> taken = new HashMap<>();
        for (Standing.Numbered fixed : standing.fixed()) {
            Lay lay = fixed.lay();
            boolean suits = hasItsRolls(lay);
            lengths(lay).forEach((id, length) -> {
                left.computeIfPresent(
                        id, (any, usable) -> usable.subtract(length).max(BigDecimal.ZERO));
                taken.merge(id, suits ? length : BigDecimal.ZERO, BigDecimal::add);
            });
            locked.add(suits ? lay : onMadeUpRolls(lay));
        }
        for (Roll roll : fabric.rolls()) {
            BigDecimal usable =
                    left.getOrDefault(roll.id(), BigDecimal.ZERO).add(taken.getOrDefault(roll.id(), BigDecimal.ZERO));
            rolls.put(
                    roll.id(),
                    Shapes.withLength(roll, usable.add(fabric.rollLoss()).max(HARDLY)));
        }
        Set<String> stocked = fabric.rolls().stream().map(Roll::color).collect(Collectors.toSet());
        problem.order().colors().stream()
                .filter(color -> standing.onRolls().contains(color) && !stocked.contains(color))
                .forEach(color -> rolls.put(freeId(), Roll.of(freeId(), color, HARDLY)));
    }

    /** Whether a lay's rolls suit it and give all its plies, were they long enough. */
    boolean hasItsRolls(Lay lay) {
        List<String> colors = problem.order().colors();
        int onRolls = IntStream.range(0, colors.size())
                .filter(c -> standing.onRolls().contains(colors.get(c)))
                .map(lay::plies)
                .sum();
        return lay.rolls().stream().mapToInt(RollUse::plies).sum() == onRolls
                && (onRolls == 0 || RollRules.suit(problem, lay));
    }

    /** By roll, what a lay takes. */
    Map<String, BigDecimal> lengths(Lay lay) {
        BigDecimal ply = plyLength(lay);
        return lay.rolls().stream()
                .collect(Collectors.toMap(
                        RollUse::id, use -> ply.multiply(BigDecimal.valueOf(use.plies())), BigDecimal::add));
    }

    BigDecimal plyLength(Lay lay) {
        return problem.marker(lay).length().add(fabric.endLoss());
    }

    private Lay onMadeUpRolls(Lay lay) {
        List<RollUse> uses = new ArrayList<>();
        for (int c = 0; c < problem.colorCount(); c++) {
            String color = problem.order().colors().get(c);
            if (lay.plies(c) > 0 && standing.onRolls().contains(color)) {
                Roll roll = Roll.of(
                        freeId(),
                        color,
                        plyLength(lay)
                                .multiply(BigDecimal.valueOf(lay.plies(c)))
                                .add(fabric.rollLoss()));
                roll = lay.width().map(roll::withWidth).orElse(roll).asMeasured();
                rolls.put(roll.id(), lay.group().map(roll::withGroup).orElse(roll));
                uses.add(new RollUse(roll.id(), lay.plies(c)));
            }
        }
        return lay.withRolls(uses);
    }

    private String freeId() {
        return IntStream.iterate(rolls.size(), n -> n + 1)
                .mapToObj(n -> "+" + n)
                .filter(id -> !rolls.containsKey(id) && fabric.roll(id).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    /** The lays that every plan holds under this leeway. */
    private CutPlan given(Leeway leeway) {
        return Figures.of(
                        problem,
                        Standing.lays(
                                leeway.unpinned()
                                        ? List.of(standing.fixed())
                                        : List.of(standing.fixed(), standing.pinned())))
                .build();
    }

    /**
     * The problem that is left. Its locked lays are the fixed ones, these pinned ones, and then those that are kept.
     *
     * @param more further changes to its rules
     */
    Problem problem(List<Lay> pinned, List<Lay> kept, Leeway leeway, Consumer<Constraints.Builder> more) {
        CutPlan given = given(leeway);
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
        limit(rules, given, kept, leeway);
        more.accept(rules.lockedLays(
                Stream.of(locked, pinned, kept).flatMap(List::stream).toList()));
        return Problem.of(raised, rules.build());
    }

    private void limit(Constraints.Builder rules, CutPlan given, List<Lay> kept, Leeway leeway) {
        Constraints stated = problem.constraints();
        stated.maxLays()
                .ifPresent(most -> rules.maxLays(
                        Math.max(Math.min(most, Limits.MAX_LAYS), given.lays().size()) + leeway.more()));
        stated.maxMarkers()
                .ifPresent(most -> rules.maxMarkers(Math.max(
                                Math.min(most, Limits.MAX_LAYS), given.markers().size())
                        + leeway.more()));
        LayRules heights = new LayRules(problem);
        long low = kept.stream()
                .filter(lay -> heights.missing(lay.totalPlies() / heights.step, 1) > 0)
                .count();
        rules.maxRemainderLays((int) Math.max(0, stated.maxRemainderLays() - low));
        Fabric.Builder shelf =
                rolls.isEmpty() ? fabric.toBuilder() : fabric.toBuilder().rolls(List.copyOf(rolls.values()));
        CutPlan fixed = Figures.of(problem, locked).build();
        for (int c = 0; c < problem.colorCount(); c++) {
            String color = problem.order().colors().get(c);
            BigDecimal taken = fixed.fabric(c);
            problem.stock(c)
                    .filter(any -> fabric.stock().containsKey(color)
                            || !standing.onRolls().contains(color))
                    .ifPresent(held -> shelf.stock(color, held.max(taken)));
        }
        rules.fabric(shelf.build());
    }
}
