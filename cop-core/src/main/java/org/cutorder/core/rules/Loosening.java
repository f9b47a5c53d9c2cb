package org.cutorder.core.rules;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.api.Rule;

/**
 * One rule as a dial that can be turned.
 *
 * @param needed the tightest setting that a plan obeys
 * @param loosest the setting at which the rule no longer binds
 * @param setter puts a setting in force
 * @param now the setting in force; for an allowance, none at all
 * @param decimals of a setting
 */
public record Loosening(
        Rule rule,
        Function<CutPlan, BigDecimal> needed,
        BigDecimal loosest,
        BiConsumer<Constraints.Builder, BigDecimal> setter,
        BigDecimal now,
        int decimals) {
    /** The dials of the rules that a problem has. */
    public static List<Loosening> of(Problem problem) {
        List<Loosening> all = new ArrayList<>();
        addCounts(problem, all);
        addAmounts(problem, all);
        return all;
    }

    private static void addCounts(Problem problem, List<Loosening> all) {
        Constraints rules = problem.constraints();
        count(
                all,
                Rule.MAX_LAYS,
                rules.maxLays(),
                Limits.MAX_LAYS,
                plan -> plan.lays().size(),
                Constraints.Builder::maxLays);
        count(
                all,
                Rule.MAX_MARKERS,
                rules.maxMarkers(),
                Limits.MAX_LAYS,
                plan -> plan.markers().size(),
                Constraints.Builder::maxMarkers);
        count(all, Rule.MIN_PLIES, rules.minPlies(), 1, least(Lay::totalPlies), Constraints.Builder::minPlies);
        count(
                all,
                Rule.MAX_PLIES,
                rules.maxPlies(),
                Limits.MAX_GARMENTS,
                most(Lay::totalPlies),
                Constraints.Builder::maxPlies);
        count(all, Rule.PLY_MULTIPLE, rules.plyMultiple(), 1, plan -> 1, Constraints.Builder::plyMultiple);
        count(
                all,
                Rule.MAX_COLORS_PER_LAY,
                rules.maxColorsPerLay(),
                problem.colorCount(),
                most(lay -> present(lay.plies())),
                Constraints.Builder::maxColorsPerLay);
        count(
                all,
                Rule.MAX_PER_SIZE,
                rules.maxPerSize(),
                Limits.MAX_MARKER_GARMENTS,
                most(lay -> Arrays.stream(lay.ratio()).max().orElse(0)),
                Constraints.Builder::maxPerSize);
        count(
                all,
                Rule.MIN_GARMENTS,
                rules.minGarments(),
                1,
                least(Lay::markerGarments),
                Constraints.Builder::minGarments);
        count(
                all,
                Rule.MAX_GARMENTS,
                rules.maxGarments(),
                Limits.MAX_MARKER_GARMENTS,
                most(Lay::markerGarments),
                Constraints.Builder::maxGarments);
        count(
                all,
                Rule.MAX_SIZES_PER_MARKER,
                rules.maxSizesPerMarker(),
                problem.sizeCount(),
                most(lay -> present(lay.ratio())),
                Constraints.Builder::maxSizesPerMarker);
        if (!rules.fabric().rolls().isEmpty()) {
            count(
                    all,
                    Rule.MAX_SHADES_PER_LAY,
                    rules.maxShadesPerLay(),
                    Limits.MAX_ROLLS,
                    RollRules::mostShades,
                    Constraints.Builder::maxShadesPerLay);
        }
    }

    private static void addAmounts(Problem problem, List<Loosening> all) {
        Constraints rules = problem.constraints();
        rules.maxMarkerLength()
                .ifPresent(length -> all.add(new Loosening(
                        Rule.MAX_MARKER_LENGTH,
                        Loosening::longestMarker,
                        new BigDecimal("1e12"),
                        Constraints.Builder::maxMarkerLength,
                        length,
                        2)));
        rules.overcut().ifPresent(any -> all.add(allowance(Rule.OVERCUT, 1, Constraints.Builder::overcut)));
        rules.undercut().ifPresent(any -> all.add(allowance(Rule.UNDERCUT, -1, Constraints.Builder::undercut)));
        if (problem.allowedError() != Long.MAX_VALUE && problem.order().total() > 0) {
            all.add(new Loosening(
                    Rule.MAX_ERROR_RATE,
                    plan -> rate(plan.error(), problem),
                    BigDecimal.ONE,
                    Constraints.Builder::maxErrorRate,
                    rate(problem.allowedError(), problem),
                    4));
        }
        if (!rules.fabric().stock().isEmpty()) {
            all.add(new Loosening(
                    Rule.STOCK,
                    plan -> lacking(plan).values().stream().reduce(BigDecimal.ZERO, BigDecimal::max),
                    new BigDecimal("1e11"),
                    (builder, more) -> builder.fabric(restocked(rules.fabric(), more)),
                    BigDecimal.ZERO,
                    2));
        }
        boolean lengthsKnown = !rules.fabric().sizeLengths().isEmpty()
                || (rules.maxMarkerLength().isEmpty()
                        && rules.fabric().stock().isEmpty()
                        && rules.costs().perLength().signum() == 0
                        && rules.costs().perLengthByColor().isEmpty());
        if (rules.libraryOnly() && lengthsKnown) {
            all.add(new Loosening(
                    Rule.LIBRARY_ONLY,
                    plan -> BigDecimal.ZERO,
                    BigDecimal.ZERO,
                    (builder, any) -> builder.libraryOnly(false),
                    BigDecimal.ONE,
                    0));
        }
    }

    /** What to do to make this plan obey the rule. */
    public String advice(CutPlan plan) {
        BigDecimal value = needed.apply(plan);
        return switch (rule) {
            case LIBRARY_ONLY -> "drop libraryOnly";
            case OVERCUT, UNDERCUT -> "set " + rule.key() + " to " + value + " a cell";
            case STOCK ->
                lacking(plan).entrySet().stream()
                        .map(color -> color.getValue().toPlainString() + " more of " + color.getKey())
                        .collect(Collectors.joining(" and ", "get ", ""));
            default -> (value.compareTo(now) > 0 ? "raise " : "lower ") + rule.key() + " to " + value.toPlainString();
        };
    }

    private static void count(
            List<Loosening> all,
            Rule rule,
            OptionalInt now,
            int loosest,
            ToIntFunction<CutPlan> needed,
            BiConsumer<Constraints.Builder, Integer> setter) {
        if (now.isPresent() && now.getAsInt() != loosest) {
            all.add(new Loosening(
                    rule,
                    plan -> BigDecimal.valueOf(needed.applyAsInt(plan)),
                    BigDecimal.valueOf(loosest),
                    (builder, value) -> setter.accept(builder, value.intValue()),
                    BigDecimal.valueOf(now.getAsInt()),
                    0));
        }
    }

    private static IntStream newLays(CutPlan plan) {
        return IntStream.range(0, plan.lays().size()).filter(b -> !plan.isLocked(b));
    }

    private static ToIntFunction<CutPlan> most(ToIntFunction<Lay> figure) {
        return plan -> newLays(plan)
                .map(b -> figure.applyAsInt(plan.lays().get(b)))
                .max()
                .orElse(1);
    }

    private static ToIntFunction<CutPlan> least(ToIntFunction<Lay> figure) {
        return plan -> newLays(plan)
                .map(b -> figure.applyAsInt(plan.lays().get(b)))
                .min()
                .orElse(1);
    }

    private static int present(int[] counts) {
        return (int) Arrays.stream(counts).filter(count -> count > 0).count();
    }

    private static BigDecimal longestMarker(CutPlan plan) {
        return newLays(plan).mapToObj(b -> plan.marker(b).length()).reduce(BigDecimal.ZERO, BigDecimal::max);
    }

    private static Loosening allowance(Rule rule, int sign, BiConsumer<Constraints.Builder, Allowance> setter) {
        Function<CutPlan, BigDecimal> needed = plan -> {
            Order order = plan.problem().order();
            int sizes = order.sizes().size();
            return BigDecimal.valueOf(IntStream.range(0, order.colors().size() * sizes)
                    .mapToLong(cell ->
                            sign * (plan.cut(cell / sizes, cell % sizes) - order.quantity(cell / sizes, cell % sizes)))
                    .reduce(0, Math::max));
        };
        return new Loosening(
                rule,
                needed,
                BigDecimal.valueOf(Limits.MAX_GARMENTS),
                (builder, value) -> setter.accept(builder, Allowance.ofPieces(value.intValue())),
                BigDecimal.ZERO,
                0);
    }

    private static BigDecimal rate(long error, Problem problem) {
        return BigDecimal.valueOf(error)
                .divide(BigDecimal.valueOf(problem.order().total()), 4, RoundingMode.CEILING)
                .stripTrailingZeros();
    }

    /** By colour, where a plan needs more than the stock. */
    private static Map<String, BigDecimal> lacking(CutPlan plan) {
        Map<String, BigDecimal> lacking = new LinkedHashMap<>();
        plan.problem()
                .constraints()
                .fabric()
                .stock()
                .forEach((color, stock) -> lacking.put(
                        color,
                        plan.fabric(plan.problem().order().colors().indexOf(color))
                                .subtract(stock)));
        lacking.values().removeIf(length -> length.signum() <= 0);
        return lacking;
    }

    private static Fabric restocked(Fabric fabric, BigDecimal more) {
        Fabric.Builder builder = fabric.toBuilder();
        fabric.stock()
                .forEach((color, stock) -> builder.stock(color, stock.add(more).min(new BigDecimal("1e12"))));
        return builder.build();
    }
}
