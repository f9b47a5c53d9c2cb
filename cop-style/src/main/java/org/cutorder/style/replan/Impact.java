package org.cutorder.style.replan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.api.Rule;
import org.cutorder.api.internal.Figures;
import org.cutorder.api.internal.Shapes;
import org.cutorder.core.rules.HouseRules;
import org.cutorder.core.rules.LayRules;
import org.cutorder.core.rules.LengthErrors;
import org.cutorder.core.rules.MarkerRules;
import org.cutorder.core.rules.RollRules;
import org.cutorder.core.rules.Rules;

/**
 * What the news means for the plan that is followed: the lays that cannot stay as they are, and the colours that it
 * bears on.
 */
final class Impact {
    /** A measured end is no surprise if it is this near to what the sheet said. */
    private static final BigDecimal ROUNDING = new BigDecimal("0.01");

    /** The rules that name a lay which other rolls, or another plan around it, can mend. */
    private static final Set<Rule> OF_OTHERS = Set.of(Rule.ROLLS, Rule.MAX_SHADES_PER_LAY, Rule.LOCKED_LAYS);

    /** The numbers of the open lays that the rules no longer allow, and that are not pinned. */
    final Set<Integer> unfit = new HashSet<>();

    /** The numbers of the lays whose rolls no longer give their plies. */
    final Set<Integer> lackingRolls = new HashSet<>();

    /** By number, such an open lay with the plies that they still give, if those are enough for a lay. */
    final Map<Integer, Lay> lowered = new HashMap<>();

    /** Whether fewer garments of some cell are needed than were. */
    final boolean needsLess;

    private final BitSet colors = new BitSet();
    private final Standing standing;
    private final Problem problem;
    private final CutPlan before;

    Impact(Standing standing, Rest rest) {
        this.standing = standing;
        problem = standing.problem();
        before = standing.before();
        Order was = before.problem().order();
        needsLess = IntStream.range(0, was.colors().size())
                .anyMatch(c -> IntStream.range(0, was.sizes().size())
                        .anyMatch(s -> problem.order().quantity(c, s) < was.quantity(c, s)));
        findUnfit();
        Map<String, BigDecimal> left = new HashMap<>(rest.left);
        standing.open().forEach((number, lay) -> {
            Map<String, BigDecimal> lengths = standing.lengths(lay);
            if (unfit.contains(number)
                    || !hasItsRolls(lay)
                    || lengths.entrySet().stream()
                            .anyMatch(use ->
                                    use.getValue().compareTo(left.getOrDefault(use.getKey(), BigDecimal.ZERO)) > 0)) {
                lackingRolls.add(number);
                touch(lay);
            } else {
                lengths.forEach((id, length) -> left.merge(id, length, BigDecimal::subtract));
            }
        });
        standing.open().forEach((number, lay) -> {
            if (lackingRolls.contains(number) && !unfit.contains(number) && !standing.isPinned(number)) {
                lower(lay, left).ifPresent(lower -> lowered.put(number, lower));
            }
        });
        CutPlan now =
                Figures.of(problem, standing.after(standing.open().values())).build();
        if (standing.facts().ruled
                || new HouseRules(problem)
                                .withLocked(standing.numbers((number, lay) -> !standing.isPinned(number)).stream()
                                        .map(standing.open()::get))
                        > 0
                || before.problem().sizeCount() < problem.sizeCount()
                || hasOtherNewMarkers(now)) {
            touchAll();
        } else {
            compareCuts(now);
            compareRolls(now);
            IntStream.range(0, before.lays().size())
                    .filter(b -> before.marker(b)
                                    .length()
                                    .compareTo(
                                            problem.marker(before.lays().get(b)).length())
                            != 0)
                    .forEach(b -> touch(before.lays().get(b)));
            standing.facts()
                    .lays
                    .edited
                    .forEach(lay -> touch(standing.facts().lays.nearest(lay, 0)));
        }
    }

    /** A marker may have come out too long for the table, and the rules may have changed. */
    private void findUnfit() {
        MarkerRules markers = new MarkerRules(problem, LengthErrors.of(problem.constraints(), standing.learnt()));
        unfit.addAll(standing.numbers((number, lay) -> !markers.ratio(problem.marker(lay), false).legal));
        // A host's rule may have changed without a word.
        if (standing.facts().ruled || new HouseRules(problem).any()) {
            List<Integer> numbers = List.copyOf(standing.open().keySet());
            Rules.strictly(problem, List.copyOf(standing.open().values()), numbers::get).stream()
                    .filter(broken -> standing.facts().ruled
                            ? !OF_OTHERS.contains(broken.violation().rule())
                            : broken.violation().rule() == Rule.HOUSE_RULES)
                    .flatMap(broken -> broken.notices().stream())
                    .filter(notice -> notice.values().containsKey("lay"))
                    .forEach(notice -> unfit.add(Integer.valueOf(notice.format("{lay}"))));
        }
        unfit.removeIf(standing::isPinned);
    }

    /** Whether a lay's rolls suit it and give all its plies, were they long enough. */
    private boolean hasItsRolls(Lay lay) {
        List<String> names = problem.order().colors();
        int onRolls = IntStream.range(0, names.size())
                .filter(c -> standing.onRolls().contains(names.get(c)))
                .map(lay::plies)
                .sum();
        return lay.rolls().stream().mapToInt(RollUse::plies).sum() == onRolls
                && (onRolls == 0 || RollRules.suit(problem, lay))
                && IntStream.range(0, names.size())
                        .noneMatch(c -> lay.plies(c) > 0
                                && problem.stock(c)
                                        .filter(stock -> stock.signum() == 0)
                                        .isPresent());
    }

    private Optional<Lay> lower(Lay lay, Map<String, BigDecimal> left) {
        LayRules heights = new LayRules(problem);
        BigDecimal unit = standing.plyLength(lay).multiply(BigDecimal.valueOf(heights.step));
        int[] plies = lay.plies();
        List<RollUse> uses = new ArrayList<>();
        for (RollUse use : lay.rolls()) {
            Roll roll = Objects.requireNonNull(standing.facts().rolls.stated.get(use.id()));
            int units = left.getOrDefault(use.id(), BigDecimal.ZERO)
                    .divideToIntegralValue(unit)
                    .min(BigDecimal.valueOf(use.plies() / heights.step))
                    .intValue();
            plies[problem.order().colors().indexOf(roll.color())] -= use.plies() - units * heights.step;
            if (units > 0) {
                uses.add(new RollUse(use.id(), units * heights.step));
                left.merge(use.id(), unit.multiply(BigDecimal.valueOf(units)), BigDecimal::subtract);
            }
        }
        return Optional.of(Shapes.withPlies(lay, plies).withRolls(uses).withRollsToEnd(lay.rollsToEnd()))
                .filter(lower -> heights.missing(lower.totalPlies() / heights.step, 1) == 0
                        && hasItsRolls(lower)
                        && new HouseRules(problem).lay(lower.ratio(), lower.plies()) == 0);
    }

    private boolean hasOtherNewMarkers(CutPlan now) {
        Set<Marker> known = new HashSet<>(now.markers());
        before.problem()
                .constraints()
                .markerLibrary()
                .forEach(marker -> known.add(before.problem().marker(Shapes.of(marker))));
        return problem.constraints().markerLibrary().stream()
                .anyMatch(marker -> !known.contains(problem.marker(Shapes.of(marker))));
    }

    private void compareCuts(CutPlan now) {
        for (int c = 0; c < problem.colorCount(); c++) {
            for (int s = 0; s < problem.sizeCount() && !colors.get(c); s++) {
                colors.set(
                        c,
                        c >= before.problem().colorCount()
                                || now.cut(c, s) != before.cut(c, s)
                                || problem.order().quantity(c, s)
                                        != before.problem().order().quantity(c, s));
            }
        }
    }

    private void compareRolls(CutPlan now) {
        Map<String, BigDecimal> was = leftovers(before);
        Map<String, BigDecimal> is = leftovers(now);
        Stream.of(before.problem(), problem)
                .flatMap(each -> each.constraints().fabric().rolls().stream())
                .filter(roll -> was.getOrDefault(roll.id(), BigDecimal.ZERO)
                                .subtract(is.getOrDefault(roll.id(), BigDecimal.ZERO))
                                .abs()
                                .compareTo(ROUNDING)
                        > 0)
                .forEach(roll -> colors.set(problem.order().colors().indexOf(roll.color())));
    }

    private static Map<String, BigDecimal> leftovers(CutPlan plan) {
        Map<String, BigDecimal> left = new HashMap<>();
        plan.problem().constraints().fabric().rolls().forEach(roll -> left.put(roll.id(), roll.length()));
        plan.openedRolls().forEach(opened -> left.put(opened.roll().id(), opened.left()));
        return left;
    }

    private void touch(Lay lay) {
        int[] plies = lay.plies();
        IntStream.range(0, plies.length).filter(c -> plies[c] > 0).forEach(colors::set);
    }

    /** Touches the colours of which a plan cuts fewer garments than the rules allow. */
    void touchShort(CutPlan plan) {
        IntStream.range(0, problem.colorCount())
                .filter(c -> IntStream.range(0, problem.sizeCount())
                        .anyMatch(s -> problem.order().quantity(c, s) - plan.cut(c, s) > problem.allowedUndercut(c, s)))
                .forEach(colors::set);
    }

    void touchAll() {
        colors.set(0, problem.colorCount());
    }

    /** Whether all went as planned. */
    boolean isNone() {
        return colors.isEmpty();
    }

    IntStream colors() {
        return colors.stream();
    }

    boolean touches(Lay lay) {
        return colors.stream().anyMatch(c -> lay.plies(c) > 0);
    }
}
