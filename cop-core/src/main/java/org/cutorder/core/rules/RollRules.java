package org.cutorder.core.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.api.Marker;
import org.cutorder.api.Notice;
import org.cutorder.api.OpenedRoll;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.api.Rule;
import org.cutorder.api.internal.Shapes;

/**
 * The rules for the rolls of each lay. They hold for locked lays too. The searches meet them through the {@code rolls}
 * package, and a lack of rolls is mended by a {@link Shortage}.
 */
public final class RollRules implements Check {
    static final List<Check> CHECKS = List.of(
            new Limit(Rule.MAX_SHADES_PER_LAY, Limits.MAX_ROLLS, "too-many-shades", "shades", RollRules::readShades),
            new RollRules());

    private RollRules() {}

    /** What the locked lays that state their rolls break, whatever else a plan holds. */
    public static List<Breach> brokenByStatedRolls(Problem problem) {
        // A lay without rolls keeps its place, so that the others keep their numbers.
        List<Lay> stated = problem.constraints().lockedLays().stream()
                .map(lay -> lay.rolls().isEmpty() ? Shapes.withPlies(lay, new int[problem.colorCount()]) : lay)
                .toList();
        Set<Rule> ofRolls = EnumSet.of(Rule.ROLLS, Rule.MAX_SHADES_PER_LAY, Rule.PLY_MULTIPLE);
        Tally plan = new Tally(problem, stated);
        Breaches broken = new Breaches();
        Stream.concat(CHECKS.stream(), LayRules.CHECKS.stream())
                .filter(check -> ofRolls.contains(check.rule()))
                .forEach(check -> check.check(plan, broken));
        return broken.of(plan);
    }

    private static void readShades(Tally plan, Limit.Reading reading) {
        for (int b : plan.judged) {
            int number = plan.number(b);
            Shortage.shades(plan.rules.fabric(), plan.lays.get(b))
                    .forEach((color, found) -> reading.take(number, found.size(), color));
        }
    }

    @Override
    public Rule rule() {
        return Rule.ROLLS;
    }

    @Override
    public void check(Tally plan, Breaches broken) {
        Fabric fabric = plan.rules.fabric();
        for (int b : plan.judged) {
            if (!fabric.rolls().isEmpty() || !plan.lays.get(b).rolls().isEmpty()) {
                checkLay(
                        plan.problem,
                        plan.lays.get(b),
                        plan.number(b),
                        notice -> broken.add(Rule.ROLLS, 1, () -> notice));
            }
        }
        for (OpenedRoll opened : plan.opened) {
            if (opened.left().signum() < 0) {
                String loss = fabric.rollLoss().signum() > 0 ? " with rollLoss" : "";
                broken.add(
                        Rule.ROLLS,
                        -opened.left().doubleValue(),
                        () -> Notice.of(
                                        "roll-overdrawn",
                                        "the plies from roll {id} take {needed}" + loss + ", but it has {length}",
                                        opened.roll().id(),
                                        opened.inPlies().add(fabric.rollLoss()),
                                        opened.roll().length())
                                .at(Rule.ROLLS.path() + "/" + fabric.rolls().indexOf(opened.roll()) + "/length"));
            }
        }
        Shortage.of(plan.problem, plan.lays)
                .forEach(shortage ->
                        broken.add(Rule.ROLLS, shortage.length().doubleValue(), () -> shortage.notice(plan::number)));
    }

    /** Whether a lay could be locked with the rolls that it states, were they long enough and its plies all on them. */
    public static boolean suit(Problem problem, Lay lay) {
        Constraints rules = problem.constraints();
        List<Notice> broken = new ArrayList<>();
        checkLay(problem, lay, 0, broken::add);
        int step = LayRules.rollStep(rules, lay, true);
        return broken.isEmpty()
                && lay.rolls().stream().allMatch(use -> use.plies() % step == 0)
                && Shortage.shades(rules.fabric(), lay).values().stream()
                        .allMatch(shades ->
                                shades.size() <= rules.maxShadesPerLay().orElse(Integer.MAX_VALUE));
    }

    private static void checkLay(Problem problem, Lay lay, int number, Consumer<Notice> broken) {
        Fabric fabric = problem.constraints().fabric();
        Marker marker = problem.marker(lay);
        if (marker.length().signum() == 0 && !fabric.rolls().isEmpty()) {
            broken.accept(Notice.of(
                    "marker-length-unknown",
                    "lay {lay} has a marker of unknown length; add it to markerLibrary, or give fabric.sizeLengths",
                    number));
        }
        Map<String, Long> plies = new LinkedHashMap<>();
        for (RollUse use : lay.rolls()) {
            Roll roll = fabric.roll(use.id()).orElse(null);
            if (roll == null) {
                broken.accept(Notice.of(
                        "roll-unknown",
                        "lay {lay} is spread from roll {id}, which is not among the rolls",
                        number,
                        use.id()));
            } else {
                checkSuits(fabric, number, marker, roll, broken);
                plies.merge(roll.color(), (long) use.plies(), Long::sum);
            }
        }
        plies.forEach((color, count) -> {
            int own = lay.plies(problem.order().colors().indexOf(color));
            if (count > own) {
                broken.accept(Notice.of(
                        "rolls-give-too-many",
                        "lay {lay} has {plies:,} plies of {color}, but its rolls give {count:,}",
                        number,
                        own,
                        color,
                        count));
            }
        });
    }

    private static void checkSuits(Fabric fabric, int number, Marker marker, Roll roll, Consumer<Notice> broken) {
        if (!roll.group().equals(marker.group())) {
            Notice subject = Notice.of("roll-in-other-group", "lay {lay} has a marker for ", number);
            broken.accept(named(
                    named(subject, "{markerGroup}", marker.group()).and(", but roll {id} is in ", roll.id()),
                    "{group}",
                    roll.group()));
        }
        BigDecimal width = roll.width().or(fabric::width).orElse(BigDecimal.ZERO);
        marker.width()
                .filter(needed -> needed.compareTo(width) > 0)
                .ifPresent(needed -> broken.accept(Notice.of(
                        "roll-too-narrow",
                        "lay {lay} has a marker of width {markerWidth}, but roll {id} is {width} wide",
                        number,
                        needed,
                        roll.id(),
                        width)));
    }

    private static Notice named(Notice notice, String name, Optional<String> group) {
        return group.isPresent() ? notice.and("group " + name, group.get()) : notice.and("no group");
    }
}
