package org.cutorder.style.replan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Notice;
import org.cutorder.api.OpenedRoll;
import org.cutorder.api.Order;
import org.cutorder.api.Roll;
import org.cutorder.api.Rule;
import org.cutorder.core.rules.Breach;
import org.cutorder.core.solve.Advice;
import org.cutorder.style.StylePlan;
import org.cutorder.style.fabrics.Fabrics;
import org.cutorder.style.fabrics.Needs;
import org.cutorder.style.log.FabricFacts;
import org.cutorder.style.log.KnownRoll;

/**
 * Words where a revision falls short: the rules that it does not keep, the fabric that it lacks, and an error that has
 * grown.
 */
record Shortfalls(StylePlan followed, StylePlan plan, boolean cheapest) {
    List<Notice> warnings() {
        List<Notice> all = new ArrayList<>();
        boolean grown = !cheapest && plan.error() > followed.error();
        for (int f = 0; f < plan.fabrics().size(); f++) {
            int fabric = f;
            List<Breach> breaches = Revisions.breaches(plan, f);
            Stream<Notice> slips = followed.log().now().fabrics.get(f).ruled
                    ? Advice.onNames(plan.fabrics().get(f).problem()).stream()
                    : Stream.empty();
            List<Notice> rejected = rejectedOnTable(f);
            Stream<Notice> rules = breaches.stream()
                    .filter(broken -> broken.violation().rule() != Rule.ROLLS
                            || broken.notices().size() != rejected.size())
                    .map(broken -> broken.asWarning("rule-not-kept", "The job does not keep a rule: {violation}."));
            boolean tooFew = (f == 0 && grown)
                    || breaches.stream()
                            .map(broken -> broken.violation().rule())
                            .anyMatch(Set.of(Rule.UNDERCUT, Rule.MAX_ERROR_RATE)::contains);
            Stream<Notice> lacks = IntStream.range(
                            0, tooFew ? plan.fabrics().get(f).problem().colorCount() : 0)
                    .boxed()
                    .flatMap(c -> lack(fabric, c).stream());
            Set<Integer> pinned = plan.log().now().fabrics.get(f).lays.pinned;
            Stream<Notice> lost = followed.log().now().fabrics.get(f).lays.pinned.stream()
                    .filter(lay -> !pinned.contains(lay))
                    .sorted()
                    .map(lay -> Notice.of(
                            "pinned-lay-lost",
                            "There is no fabric for lay {lay} as it was pinned, so it has been planned anew.",
                            lay));
            Stream.of(slips, lacks, lost, rejected.stream(), rules)
                    .flatMap(own -> own)
                    .forEach(warning -> all.add(Fabrics.named(plan.style(), fabric, warning)));
        }
        plan.expected().ifPresent(forecast -> all.addAll(forecast.warnings()));
        if (grown) {
            all.add(Notice.of(
                    "error-grown",
                    "The error is now {error:,} garments, and was {before:,}; no plan with less was found that keeps the firm lays.",
                    plan.error(),
                    followed.error()));
        }
        return all;
    }

    private List<Notice> rejectedOnTable(int fabric) {
        FabricFacts facts = plan.log().now().fabrics.get(fabric);
        Map<String, KnownRoll> rolls = facts.rolls.known();
        return facts.fixed().entrySet().stream()
                .filter(lay -> facts.issued.contains(lay.getKey()))
                .flatMap(lay -> lay.getValue().rolls().stream()
                        .filter(use -> Objects.requireNonNull(rolls.get(use.id())).rejected)
                        .map(use -> Notice.of(
                                "issued-roll-rejected",
                                "Lay {lay} is on the table, and its roll {id} is rejected. Take another roll and write that on its sheet, or withdraw the lay and plan again.",
                                lay.getKey(),
                                use.id())))
                .toList();
    }

    /** What a colour lacks, if its missing garments would take more than it has in pieces that hold one. */
    private Optional<Notice> lack(int fabric, int color) {
        CutPlan own = plan.fabrics().get(fabric);
        Order order = own.problem().order();
        String name = order.colors().get(color);
        long missing = IntStream.range(0, order.sizes().size())
                .mapToLong(s -> Math.max(0, order.quantity(color, s) - own.cut(color, s)))
                .sum();
        double[] lengths = IntStream.range(0, order.sizes().size())
                .mapToDouble(s -> Needs.garmentLength(own.problem().constraints(), s))
                .toArray();
        double needed = IntStream.range(0, lengths.length)
                .mapToDouble(s -> lengths[s] * (double) Math.max(0, order.quantity(color, s) - own.cut(color, s)))
                .reduce(0, Double::sum);

        double held = own.problem()
                .stock(color)
                .map(stock -> Math.max(0, stock.subtract(own.fabric(color)).doubleValue()))
                .orElse(Double.POSITIVE_INFINITY);
        boolean onRolls = plan.log().now().fabrics.get(fabric).rolls.colors().contains(name);
        double usable =
                onRolls ? onRolls(own, name, Arrays.stream(lengths).max().orElse(0)) : Double.POSITIVE_INFINITY;
        return missing == 0 || needed <= Math.min(held, usable)
                ? Optional.empty()
                : Optional.of(Notice.of(
                                "fabric-runs-out",
                                "{color} runs out: {garments:,} garments are not cut, which take about {length:2} of fabric. Add a roll or more stock, and plan again.",
                                name,
                                missing,
                                needed)
                        .at((held < usable ? Rule.STOCK : Rule.ROLLS).path()));
    }

    private static double onRolls(CutPlan plan, String color, double least) {
        Fabric fabric = plan.problem().constraints().fabric();
        Map<Roll, BigDecimal> opened =
                plan.openedRolls().stream().collect(Collectors.toMap(OpenedRoll::roll, OpenedRoll::left));
        return fabric.rolls().stream()
                .filter(roll -> roll.color().equals(color))
                .mapToDouble(roll -> opened.getOrDefault(roll, roll.length().subtract(fabric.rollLoss()))
                        .doubleValue())
                .filter(left -> left >= least)
                .reduce(0, Double::sum);
    }
}
