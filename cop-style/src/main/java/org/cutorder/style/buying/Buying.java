package org.cutorder.style.buying;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Forecast;
import org.cutorder.api.Limits;
import org.cutorder.api.Marker;
import org.cutorder.api.Notice;
import org.cutorder.api.OpenedRoll;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.internal.Faults;
import org.cutorder.api.internal.Shapes;
import org.cutorder.core.rules.LengthErrors;
import org.cutorder.style.Purchase;
import org.cutorder.style.Style;
import org.cutorder.style.StyleFabric;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StylePlanner;
import org.cutorder.style.StyleResult;
import org.cutorder.style.fabrics.Fabrics;
import org.cutorder.style.fabrics.Needs;

/**
 * Works out a {@link Purchase}. It plans the style on an ample shelf of made-up rolls, so that the plies and the ends
 * are those that the style's own rules and prices lead to. The margin then covers each colour in all but its share of
 * one job in twenty.
 */
public final class Buying {
    private static final double RISK = 0.05;

    /** The shelf holds so many times the garments' length; the second is for rules that leave long ends. */
    private static final double[] PLENTY = {1.25, 2.5};

    private static final int SPARE_ROLLS = 2;

    /** The made-up rolls lie evenly within this share of their mean length, since equal ones would fit too well. */
    private static final double SPREAD = 0.2;

    /**
     * The made-up rolls are never exact, since the real ones will be others. So the plan has short markers for their
     * ends.
     */
    private static final BigDecimal LEAST_ERROR = new BigDecimal("0.005");

    private static final double GOLDEN = 0.618034;

    /** The standard deviation of a roll's end over its mean, if it is as likely to be any length below a limit. */
    private static final double END_DEVIATION = 0.58;

    private static final double NO_LIMIT = 1e12;
    private static final int DECIMALS = 2;

    private final Style style;
    private final List<BigDecimal> rollLengths;

    public Buying(Style style, List<BigDecimal> rollLengths) {
        this.style = style;
        this.rollLengths = rollLengths;
    }

    public Purchase purchase(SolveOptions options) {
        List<Notice> warnings = IntStream.range(0, rollLengths.size())
                .boxed()
                .flatMap(f -> warnings(style.fabrics().get(f).constraints().fabric())
                        .map(notice -> Fabrics.named(style, f, notice)))
                .toList();
        StyleResult result = solve(PLENTY[0], options);
        if (result.plans().isEmpty()
                || result.limitingFabric().isPresent()
                || opensAllOfAColor(result.mostAccurate())) {
            result = solve(PLENTY[1], options);
        }
        StylePlan plan = result.mostAccurate();
        long cut = plan.fabrics().stream()
                .mapToLong(own -> IntStream.range(0, own.problem().colorCount())
                        .filter(c -> own.fabric(c).signum() > 0)
                        .count())
                .sum();
        double deviations = quantile(RISK / Math.max(1, cut));
        return new Purchase(
                style,
                IntStream.range(0, rollLengths.size())
                        .boxed()
                        .flatMap(f -> IntStream.range(
                                        0, plan.fabrics().get(f).problem().colorCount())
                                .mapToObj(c -> need(plan.fabrics().get(f), f, c, deviations)))
                        .toList(),
                warnings);
    }

    private static boolean opensAllOfAColor(StylePlan plan) {
        return plan.fabrics().stream().anyMatch(own -> {
            Set<Roll> opened = own.openedRolls().stream().map(OpenedRoll::roll).collect(Collectors.toSet());
            return own.problem().constraints().fabric().rolls().stream()
                    .collect(Collectors.groupingBy(Roll::color))
                    .values()
                    .stream()
                    .anyMatch(opened::containsAll);
        });
    }

    private static Stream<Notice> warnings(Fabric fabric) {
        return Stream.of(Notice.of(
                        "stock-ignored",
                        "The rolls and the stock that are stated were left out: this is all that the order takes."))
                .filter(any -> !fabric.rolls().isEmpty() || !fabric.stock().isEmpty());
    }

    private StyleResult solve(double plenty, SolveOptions options) {
        return StylePlanner.solve(
                style.withFabrics(IntStream.range(0, rollLengths.size())
                        .mapToObj(f -> onShelf(f, plenty))
                        .toList()),
                options);
    }

    private StyleFabric onShelf(int index, double plenty) {
        Problem problem = Fabrics.problem(style, index, style.order());
        Constraints rules = problem.constraints();
        double mean = rollLengths.get(index).doubleValue();
        double[] plies = IntStream.range(0, problem.sizeCount())
                .mapToDouble(s -> perGarment(index, rules, s))
                .toArray();
        double longest =
                Arrays.stream(plies).max().orElse(0) + rules.fabric().rollLoss().doubleValue();
        Faults.require(
                mean > longest,
                "",
                "value-too-small",
                "the roll length is {value}; it must be more than the {least:2} that one garment takes",
                rollLengths.get(index),
                longest);
        List<Roll> shelf = new ArrayList<>();
        for (int c = 0; c < problem.colorCount(); c++) {
            int color = c;
            double length = IntStream.range(0, plies.length)
                    .mapToDouble(s -> plies[s] * problem.order().quantity(color, s))
                    .reduce(0, Double::sum);
            for (int r = 0; r < plenty * length / mean + SPARE_ROLLS; r++) {
                Faults.require(
                        shelf.size() < Limits.MAX_ROLLS,
                        "",
                        "over-limit",
                        "rolls of {length} would be over the limit of {limit:,} for this order; check their length, or split the order",
                        mean,
                        Limits.MAX_ROLLS);
                double share = 1 + SPREAD * (2 * ((0.5 + r * GOLDEN) % 1) - 1);
                shelf.add(Roll.of(
                        String.valueOf(shelf.size() + 1),
                        problem.order().colors().get(c),
                        rounded(mean * share)));
            }
        }
        Fabric.Builder fabric =
                rules.fabric().toBuilder().rolls(shelf).maxRemnants(1).minRemnant(0);
        fabric.rollLengthError(fabric.build().rollLengthError().max(LEAST_ERROR));
        rules.fabric().stock().keySet().forEach(color -> fabric.stock(color, NO_LIMIT));
        StyleFabric own = style.fabrics().get(index).withoutStart();
        return own.withConstraints(own.constraints().toBuilder()
                .fabric(fabric.build())
                .lockedLays(rules.lockedLays().stream()
                        .map(lay -> Shapes.withPlies(lay, lay.plies()))
                        .toList())
                .build());
    }

    /** About the most that a garment of a size takes. */
    private double perGarment(int index, Constraints rules, int size) {
        Fabric fabric = rules.fabric();
        Faults.require(
                !fabric.sizeLengths().isEmpty() || rules.libraryOnly(),
                "",
                "size-lengths-needed",
                "{key} needs marker lengths; give fabric.sizeLengths, the length that a garment of each size takes",
                style.isPlain()
                        ? "buying"
                        : "buying the " + style.fabrics().get(index).name());
        return Needs.garmentLength(rules, size);
    }

    private Purchase.Color need(CutPlan plan, int index, int color, double deviations) {
        Order order = plan.problem().order();
        Fabric fabric = plan.problem().constraints().fabric();
        String name = order.colors().get(color);
        double inPlies = plan.fabric(color).doubleValue();
        double endLoss = fabric.endLoss().doubleValue()
                * plan.lays().stream().mapToLong(lay -> lay.plies(color)).sum();
        double net = fabric.sizeLengths().isEmpty()
                ? inPlies - endLoss
                : IntStream.range(0, order.sizes().size())
                        .mapToDouble(s -> fabric.sizeLengths().get(s).doubleValue() * order.quantity(color, s))
                        .reduce(0, Double::sum);
        double rolls = Math.ceil(inPlies / rollLengths.get(index).doubleValue());
        double end = meanEnd(plan, color);
        double ends = rolls * (end + fabric.rollLoss().doubleValue());
        LengthErrors errors = LengthErrors.of(plan.problem());
        double rollError = style.fabrics().get(index).constraints().fabric().toBuilder()
                .rolls(List.of())
                .build()
                .rollLengthError()
                .doubleValue();
        double variance = variance(inPlies * rollError, rolls)
                + variance(inPlies * errors.marker(), markersInEffect(plan, color))
                + rolls * Math.pow(END_DEVIATION * end, 2);
        double length = (inPlies * (1 + errors.markerBias()) + ends + deviations * Math.sqrt(variance))
                / (1 + errors.rollBias());
        return new Purchase.Color(
                style.fabrics().get(index).name(),
                name,
                Arrays.stream(order.quantities()[color]).asLongStream().sum(),
                rounded(net),
                rounded(inPlies - endLoss - net),
                rounded(endLoss),
                rounded(ends),
                rounded(length - inPlies - ends),
                rollLengths.get(index));
    }

    /**
     * What the plan expects to be left of a roll. A shelf with no choice of rolls leaves at least half of the shortest
     * ply.
     */
    private static double meanEnd(CutPlan plan, int color) {
        Fabric fabric = plan.problem().constraints().fabric();
        List<OpenedRoll> opened = plan.openedRolls();
        double waste = plan.expected()
                .map(Forecast::waste)
                .orElseGet(() -> opened.stream().map(OpenedRoll::waste).reduce(BigDecimal.ZERO, BigDecimal::add))
                .doubleValue();
        long finished =
                opened.stream().filter(roll -> roll.backToStock().signum() == 0).count();
        double planned = (waste - opened.size() * fabric.rollLoss().doubleValue()) / Math.max(1, finished);
        double shortest = IntStream.range(0, plan.lays().size())
                .filter(b -> plan.lays().get(b).plies(color) > 0)
                .mapToDouble(b -> plan.marker(b).length().add(fabric.endLoss()).doubleValue())
                .min()
                .orElse(0);
        return Math.max(planned, plan.problem().constraints().plyMultiple().orElse(1) * shortest / 2);
    }

    /** The number of equal markers whose errors would cancel out as far as those of a colour's markers do. */
    private static double markersInEffect(CutPlan plan, int color) {
        Map<Marker, Double> lengths = new LinkedHashMap<>();
        IntStream.range(0, plan.lays().size())
                .forEach(b -> lengths.merge(
                        plan.marker(b),
                        plan.marker(b).length().doubleValue()
                                * plan.lays().get(b).plies(color),
                        Double::sum));
        return Math.pow(lengths.values().stream().reduce(0.0, Double::sum), 2)
                / Math.max(
                        Double.MIN_NORMAL,
                        lengths.values().stream().map(length -> length * length).reduce(0.0, Double::sum));
    }

    /** Of a length in so many parts, where half of each part's variance is common to them all. */
    private static double variance(double deviation, double parts) {
        return deviation * deviation * (1 + 1 / Math.max(1, parts)) / 2;
    }

    /** What a standard normal variable exceeds with this chance, to 0.003: formula 26.2.22 of Abramowitz and Stegun. */
    private static double quantile(double chance) {
        double t = Math.sqrt(-2 * Math.log(chance));
        return t - (2.30753 + 0.27061 * t) / (1 + 0.99229 * t + 0.04481 * t * t);
    }

    private static BigDecimal rounded(double length) {
        return BigDecimal.valueOf(length).setScale(DECIMALS, RoundingMode.HALF_UP);
    }
}
