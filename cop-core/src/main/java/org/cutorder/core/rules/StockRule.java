package org.cutorder.core.rules;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Notice;
import org.cutorder.api.Problem;
import org.cutorder.api.Rule;
import org.cutorder.api.internal.Figures;

/** The rule that a colour's plies take no more than its stock. */
public final class StockRule {
    static final List<Check> CHECKS = List.of(new Exact());

    /**
     * A garment's length beyond the stock counts as so many garments of error, so that leaving garments out is better.
     */
    private static final double GARMENTS = 3;

    /** What a unit length beyond the stock counts for, in garments. */
    public final double weight;

    private final double[] left;

    public StockRule(Problem problem, MarkerRules markers) {
        Constraints rules = problem.constraints();
        CutPlan locked = Figures.of(problem, rules.lockedLays()).build();
        left = new double[problem.colorCount()];
        for (int c = 0; c < left.length; c++) {
            BigDecimal held = problem.stock(c).orElse(null);
            left[c] = held == null
                    ? Double.POSITIVE_INFINITY
                    : held.subtract(locked.fabric(c)).doubleValue() * MarkerRules.ROUNDING_ROOM;
        }
        DoubleStream garments = markers.libraryOnly
                ? markers.existing.stream().mapToDouble(ratio -> ratio.length / ratio.garments)
                : Arrays.stream(markers.sizeLength);
        double shortest = garments.min().orElse(0);
        weight = shortest > 0 ? GARMENTS / shortest : 1;
    }

    /** The fabric of a colour that is left for new lays; infinite if it is not limited. */
    public double left(int color) {
        return left[color];
    }

    public boolean limits(int color) {
        return left[color] < Double.POSITIVE_INFINITY;
    }

    /** How far new lays that take so much of a colour break the rule, in garments. */
    public double beyond(int color, double length) {
        return length > left[color] ? 1 + weight * (length - left[color]) : 0;
    }

    private static final class Exact implements Check {
        private static final BigDecimal LARGEST = new BigDecimal("1e12");

        @Override
        public Rule rule() {
            return Rule.STOCK;
        }

        @Override
        public void check(Tally plan, Breaches broken) {
            lacking(plan).forEach((color, length) -> {
                BigDecimal stock = plan.rules.fabric().stock().getOrDefault(color, BigDecimal.ZERO);
                broken.add(
                        rule(),
                        length.doubleValue(),
                        () -> Notice.of(
                                "stock-short",
                                "{color} needs {needed} of fabric; its stock is {stock}",
                                color,
                                stock.add(length),
                                stock));
            });
        }

        /** By colour, where a plan needs more than the stock. */
        private static Map<String, BigDecimal> lacking(Tally plan) {
            Map<String, BigDecimal> lacking = new LinkedHashMap<>();
            for (int c = 0; c < plan.fabric.length; c++) {
                BigDecimal stock = plan.problem.stock(c).orElse(null);
                if (stock != null && plan.fabric[c].compareTo(stock) > 0) {
                    lacking.put(plan.color(c), plan.fabric[c].subtract(stock));
                }
            }
            return lacking;
        }

        @Override
        public Optional<Dial> dial(Problem problem) {
            return IntStream.range(0, problem.colorCount())
                            .allMatch(c -> problem.stock(c).isEmpty())
                    ? Optional.empty()
                    : Optional.of(new Dial(
                            rule().key(),
                            BigDecimal.ZERO,
                            LARGEST,
                            2,
                            (rules, more) -> rules.fabric(restocked(problem, more)),
                            plan -> lacking(plan).values().stream().reduce(BigDecimal.ZERO, BigDecimal::max),
                            Exact::advice));
        }

        private static Notice advice(Tally plan) {
            Notice advice = Dial.advice("get ");
            String joint = "";
            for (Map.Entry<String, BigDecimal> color : lacking(plan).entrySet()) {
                advice = advice.and(joint + "{length} more of {color}", color.getValue(), color.getKey());
                joint = " and ";
            }
            return new Notice(advice.code(), "", Map.of(Rule.STOCK.key(), lacking(plan)), advice.message());
        }

        private static Fabric restocked(Problem problem, BigDecimal more) {
            Fabric.Builder builder = problem.constraints().fabric().toBuilder();
            for (int c = 0; c < problem.colorCount(); c++) {
                String color = problem.order().colors().get(c);
                problem.stock(c)
                        .ifPresent(stock -> builder.stock(color, stock.add(more).min(LARGEST)));
            }
            return builder.build();
        }
    }
}
