package org.cutorder.core.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Constraints;
import org.cutorder.api.CostModel;
import org.cutorder.api.CutPlan;
import org.cutorder.api.HouseRule;
import org.cutorder.api.Lay;
import org.cutorder.api.Notice;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.api.Rule;
import org.cutorder.api.SizesApart;
import org.cutorder.api.StopReason;
import org.cutorder.api.internal.DataRule;
import org.cutorder.api.internal.PluginFailure;
import org.cutorder.core.rules.Breach;
import org.cutorder.core.rules.LengthErrors;
import org.cutorder.core.rules.Rules;

/** The warnings about one fabric's problem and its plans. */
public final class Advice {
    private Advice() {}

    /**
     * Refuses a price of fabric where new markers have no length, since a search would take them to need none. Plans
     * that exist can still be evaluated and followed.
     */
    public static void checkPrices(Constraints rules) {
        if (rules.costs().perLength().signum() > 0
                && !rules.libraryOnly()
                && !rules.fabric().listsRolls()
                && rules.fabric().sizeLengths().isEmpty()) {
            throw new BadInputException(List.of(Notice.of(
                            "price-without-lengths",
                            "costs.perLength needs fabric.sizeLengths; give the marker length that a garment of each size takes, or drop the price")
                    .at("/constraints/costs/perLength")));
        }
    }

    /** What the caller should know of a result's rules, and of the plan that it started from. */
    public static List<Notice> on(PlanningResult result) {
        Stream<Notice> start = result.startingPlan().map(Breach::of).orElse(List.of()).stream()
                .map(broken -> broken.asWarning("start-breaks-rule", "The starting plan breaks a rule: {violation}.")
                        .at("/startFrom"));
        return Stream.concat(onRules(result).stream(), start).toList();
    }

    /** Where the tolerance lets a plan leave out a colour that has no fabric. */
    private static Optional<Notice> onColorsWithoutFabric(PlanningResult result) {
        Problem problem = result.problem();
        Order order = problem.order();
        List<String> lacking = IntStream.range(0, order.colors().size())
                .filter(c -> IntStream.range(0, order.sizes().size()).anyMatch(s -> order.quantity(c, s) > 0))
                .filter(c ->
                        problem.stock(c).filter(stock -> stock.signum() == 0).isPresent())
                .mapToObj(order.colors()::get)
                .toList();
        Notice warning = Notice.of(
                        "color-without-rolls",
                        "There is no fabric of {colors:list}, so none of it is cut. Add its rolls or its stock.",
                        lacking)
                .at(Rule.ROLLS.path());
        return Optional.of(warning)
                .filter(any -> !lacking.isEmpty() && !result.plans().isEmpty());
    }

    /** What the caller should know of its rules and prices alone, and of what the errors of length may bring. */
    public static List<Notice> onRules(PlanningResult result) {
        Constraints rules = result.problem().constraints();
        List<Notice> warnings = new ArrayList<>();
        result.plans().stream()
                .limit(rules.lockedLays().isEmpty() ? 0 : 1)
                .flatMap(plan -> Rules.strictly(plan.problem(), plan.lays(), index -> index + 1).stream())
                .forEach(broken -> warnings.add(broken.asWarning(
                                "locked-lay-breaks-rule",
                                "A locked lay breaks a rule, and is kept all the same: {violation}.")
                        .at(Rule.LOCKED_LAYS.path())));
        result.plans().stream().limit(1).forEach(plan -> {
            plan.expected().ifPresent(forecast -> warnings.addAll(forecast.warnings()));
            if (!LengthErrors.of(plan.problem()).areAllowedForIn(plan)) {
                warnings.add(Notice.of(
                                "no-room-for-errors",
                                "No plan was found that leaves room for the errors of length, so this one takes the lengths as exact. Add rolls, allow longer markers, or give the search more time.")
                        .at("/constraints/fabric"));
            }
        });
        onColorsWithoutFabric(result).ifPresent(warnings::add);
        warnings.addAll(onNames(result.problem()));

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

    /** A factory's rules may well name colours that one order lacks, but the name may also be a slip. */
    public static List<Notice> onNames(Problem problem) {
        List<Notice> warnings = new ArrayList<>();
        for (HouseRule rule : problem.constraints().houseRules()) {
            List<String> known = rule instanceof SizesApart
                    ? problem.order().sizes()
                    : problem.order().colors();
            List<String> unknown = (rule instanceof DataRule data ? data.names() : Stream.<String>empty())
                    .filter(name -> known.stream().noneMatch(name::equalsIgnoreCase))
                    .distinct()
                    .toList();
            if (!unknown.isEmpty()) {
                warnings.add(Notice.of(
                                "rule-names-unknown",
                                "{rule} names {names:qlist}, which this order lacks. Check that none is another spelling of {known:qlist}.",
                                rule.name(),
                                unknown,
                                known)
                        .at(Rule.named(rule.name()).path()));
            }
        }
        return warnings;
    }
}
