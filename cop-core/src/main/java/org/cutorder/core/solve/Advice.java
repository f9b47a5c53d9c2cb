package org.cutorder.core.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.CostModel;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Notice;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Roll;
import org.cutorder.api.Rule;
import org.cutorder.api.StopReason;
import org.cutorder.core.plugins.PluginFailure;
import org.cutorder.core.rules.Breach;
import org.cutorder.core.rules.LengthErrors;
import org.cutorder.core.rules.Rules;

/** The warnings about one fabric's problem and its plans. */
public final class Advice {
    private Advice() {}

    /** What the caller should know of a result's rules, and of the plan that it started from. */
    public static List<Notice> on(PlanningResult result) {
        Stream<Notice> start = result.startingPlan().map(Breach::of).orElse(List.of()).stream()
                .map(broken -> broken.asWarning("start-breaks-rule", "The starting plan breaks a rule: {violation}.")
                        .at("/startFrom"));
        return Stream.of(onRules(result).stream(), start, onExactLengths(result).stream())
                .flatMap(Function.identity())
                .toList();
    }

    private static Optional<Notice> onColorsWithoutRolls(PlanningResult result) {
        Order order = result.problem().order();
        Fabric fabric = result.problem().constraints().fabric();
        Set<String> rolled = fabric.rolls().stream().map(Roll::color).collect(Collectors.toSet());
        List<String> unlimited = IntStream.range(0, order.colors().size())
                .filter(c -> IntStream.range(0, order.sizes().size()).anyMatch(s -> order.quantity(c, s) > 0))
                .mapToObj(order.colors()::get)
                .filter(color -> !rolled.isEmpty()
                        && !rolled.contains(color)
                        && !fabric.stock().containsKey(color))
                .toList();
        Notice warning = Notice.of(
                        "color-without-rolls",
                        "There are no rolls of {colors:list}, so that fabric is taken to be unlimited. If it is not, add its rolls or its stock.",
                        unlimited)
                .at(Rule.ROLLS.path());
        return Optional.of(warning).filter(any -> !unlimited.isEmpty());
    }

    private static Optional<Notice> onExactLengths(PlanningResult result) {
        Fabric fabric = result.problem().constraints().fabric();
        return result.plans().isEmpty()
                        || LengthErrors.of(result.problem()).ofRolls()
                        || fabric.rolls().stream().allMatch(Roll::isMeasured)
                ? Optional.empty()
                : Optional.of(Notice.of(
                                "lengths-taken-as-exact",
                                "This plan takes the rolls' lengths as exact, and loses its saving if they are not. Say how far they may be off with fabric.rollLengthError, such as 0.01 for 1%.")
                        .at("/constraints/fabric/rollLengthError"));
    }

    /** What the caller should know of its rules and prices alone, and of what the errors of length may bring. */
    public static List<Notice> onRules(PlanningResult result) {
        Constraints rules = result.problem().constraints();
        List<Notice> warnings = new ArrayList<>();
        result.plans().stream()
                .limit(rules.lockedLays().isEmpty() ? 0 : 1)
                .flatMap(plan -> Rules.strictly(plan, index -> index + 1).stream())
                .forEach(broken -> warnings.add(broken.asWarning(
                                "locked-lay-breaks-rule",
                                "A locked lay breaks a rule, and is kept all the same: {violation}.")
                        .at(Rule.LOCKED_LAYS.path())));
        result.plans().stream().limit(1).forEach(plan -> {
            plan.expected().ifPresent(forecast -> warnings.addAll(forecast.warnings()));
            if (!LengthErrors.of(plan.problem()).areAllowedForIn(plan)) {
                warnings.add(Notice.of(
                                "no-room-for-errors",
                                "No plan was found that leaves room for the errors of length, so this one takes the lengths as exact. Add rolls, or allow longer markers.")
                        .at("/constraints/fabric"));
            }
        });
        onColorsWithoutRolls(result).ifPresent(warnings::add);
        rules.undercut()
                .map(Allowance::percent)
                .filter(percent -> percent.doubleValue() > 100)
                .ifPresent(percent -> warnings.add(Notice.of(
                                "undercut-over-all",
                                "undercut is {percent}%, which lets a plan cut nothing at all. Check that figure.",
                                percent)
                        .at(Rule.UNDERCUT.path())));
        if (rules.costs().perLength().signum() > 0
                && !rules.libraryOnly()
                && rules.fabric().sizeLengths().isEmpty()) {
            warnings.add(Notice.of(
                            "price-without-lengths",
                            "costs.perLength is set without fabric.sizeLengths, so new markers count as having no length.")
                    .at("/constraints/costs/perLength"));
        }

        rules.costs()
                .model()
                .filter(model -> result.stopReason() != StopReason.FAILED
                        && result.plans().stream().anyMatch(plan -> chargesForRolls(model, plan)))
                .ifPresent(model -> warnings.add(Notice.of(
                                "cost-model-sees-rolls",
                                "The cost model \"{name}\" charges for a lay's rolls, width or group. That is in each plan's cost, but the search "
                                        + "does not look for the rolls that it charges least for; leave dear rolls off the shelf, or lock lays with their rolls.",
                                model.name())
                        .at("/constraints/costs")));
        return warnings;
    }

    /** The searches ask a cost model before a lay has rolls. */
    private static boolean chargesForRolls(CostModel model, CutPlan plan) {
        return IntStream.range(0, plan.lays().size()).anyMatch(b -> {
            Lay lay = plan.lays().get(b);
            return !lay.rolls().isEmpty()
                    && PluginFailure.checkedCost(model, lay, plan.marker(b))
                            != PluginFailure.checkedCost(model, Lay.of(lay.ratio(), lay.plies()), plan.marker(b));
        });
    }
}
