package org.cutorder.core;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.api.Rule;

/**
 * The true front of a tiny problem with rolls, by evaluating every list of lays with every choice of rolls. It shares
 * only the evaluator with the planner.
 */
final class ExhaustiveRolls {
    private static final Set<Rule> MENDABLE = EnumSet.of(Rule.UNDERCUT, Rule.MAX_ERROR_RATE, Rule.LOCKED_LAYS);

    private final Problem problem;
    private final Fabric fabric;
    private final List<Lay> choices = new ArrayList<>();
    private final List<CutPlan> valid = new ArrayList<>();

    private ExhaustiveRolls(Problem problem) {
        this.problem = problem;
        fabric = problem.constraints().fabric();
    }

    static List<CutPlan> front(Problem problem) {
        Constraints rules = problem.constraints();
        ExhaustiveRolls all = new ExhaustiveRolls(problem);
        for (int[] ratio :
                Exhaustive.vectors(problem.sizeCount(), rules.maxGarments().orElseThrow())) {
            for (int[] plies :
                    Exhaustive.vectors(problem.colorCount(), rules.maxPlies().orElseThrow())) {
                all.kindsOf(Lay.of(ratio, plies))
                        .flatMap(all::spreadsOf)
                        .filter(lay -> all.isMendable(List.of(lay)))
                        .forEach(all.choices::add);
            }
        }
        all.extend(new ArrayList<>(), 0);
        return Exhaustive.frontOf(all.valid);
    }

    /** Fabric that is not on rolls has the usual width. */
    private Stream<Lay> kindsOf(Lay lay) {
        boolean allOnRolls = IntStream.range(0, problem.colorCount())
                .allMatch(c -> lay.plies(c) == 0
                        || fabric.rolls().stream().anyMatch(roll -> roll.color().equals("C" + c)));
        return Stream.concat(
                        Stream.of(lay),
                        fabric.rolls().stream()
                                .flatMap(roll -> roll.width().stream())
                                .distinct()
                                .filter(width -> allOnRolls
                                        || width.compareTo(fabric.width().orElseThrow()) < 0)
                                .map(lay::withWidth))
                .flatMap(wide -> Stream.concat(
                        Stream.of(wide), fabric.groups().keySet().stream().map(wide::withGroup)));
    }

    private Stream<Lay> spreadsOf(Lay lay) {
        List<Roll> rolls = fabric.rolls();
        return Stream.concat(
                        Stream.of(new int[rolls.size()]), Exhaustive.vectors(rolls.size(), lay.totalPlies()).stream())
                .filter(plies -> rolls.stream()
                        .allMatch(roll -> lay.plies(problem.order().colors().indexOf(roll.color()))
                                == IntStream.range(0, plies.length)
                                        .filter(r -> rolls.get(r).color().equals(roll.color()))
                                        .map(r -> plies[r])
                                        .sum()))
                .map(plies -> lay.withRolls(IntStream.range(0, plies.length)
                        .filter(r -> plies[r] > 0)
                        .mapToObj(r -> new RollUse(rolls.get(r).id(), plies[r]))
                        .toList()));
    }

    private boolean isMendable(List<Lay> lays) {
        CutPlan plan = Evaluator.evaluate(problem, lays);
        if (plan.isValid()) {
            valid.add(plan);
        }
        return plan.violations().stream().allMatch(broken -> MENDABLE.contains(broken.rule()));
    }

    private void extend(List<Lay> lays, int from) {
        List<Lay> locked = problem.constraints().lockedLays();
        if (Exhaustive.endsShort(problem, lays)
                || !isMendable(lays)
                || lays.size() >= problem.constraints().maxLays().orElseThrow()) {
            return;
        }
        Lay due = lays.size() < locked.size() ? locked.get(lays.size()) : null;
        List<Lay> options =
                due == null ? choices : due.rolls().isEmpty() ? spreadsOf(due).toList() : List.of(due);
        for (int i = from; i < options.size(); i++) {
            lays.add(options.get(i));
            extend(lays, due == null ? i : 0);
            lays.remove(lays.size() - 1);
        }
    }
}
