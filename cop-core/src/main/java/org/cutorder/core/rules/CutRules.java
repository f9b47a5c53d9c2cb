package org.cutorder.core.rules;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.Limits;
import org.cutorder.api.Notice;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.api.Rule;

/** The rules for what a plan cuts: each cell's allowances, and the error of the whole. */
public final class CutRules {
    static final List<Check> CHECKS = List.of(
            new Side(Rule.OVERCUT, 1, "cell-overcut", Constraints::overcut),
            new Side(Rule.UNDERCUT, -1, "cell-undercut", Constraints::undercutInForce),
            new ErrorRate());

    /** Garments that new lays are to cut, by colour and size; negative where the locked lays cut too many. */
    public final int[][] need;

    /** {@link Long#MAX_VALUE} if there is no limit. */
    public final long allowedError;

    private final int[][] over;
    private final int[][] under;
    /** Whether any cell has a limit of its own. */
    public final boolean hasAllowances;

    public CutRules(Problem problem) {
        need = new int[problem.colorCount()][problem.sizeCount()];
        over = new int[need.length][problem.sizeCount()];
        under = new int[need.length][problem.sizeCount()];
        for (int c = 0; c < need.length; c++) {
            for (int s = 0; s < need[c].length; s++) {
                need[c][s] = (int) Math.max(-Counts.UNLIMITED, problem.remaining(c, s));
                over[c][s] = (int) Math.min(Counts.UNLIMITED, problem.allowedOvercut(c, s));
                under[c][s] = (int) Math.min(Counts.UNLIMITED, problem.allowedUndercut(c, s));
            }
        }
        allowedError = problem.allowedError();
        hasAllowances = problem.constraints().overcut().isPresent()
                || problem.constraints().undercutInForce().isPresent();
    }

    /** The garments that a cell may be over its need. */
    public int over(int color, int size) {
        return over[color][size];
    }

    /** The garments that a cell may be under its need. */
    public int under(int color, int size) {
        return under[color][size];
    }

    /** Garments by which a deviation from the need is outside the cell's allowance. */
    public long outside(int color, int size, long deviation) {
        return Math.max(0, Math.max(deviation - over[color][size], -deviation - under[color][size]));
    }

    /** Garments by which an error is too great. */
    public long beyond(long error) {
        return Math.max(0, error - allowedError);
    }

    /** The most that new lays may cut of a cell in a plan with at most this error. */
    public int mostCut(int color, int size, long error) {
        return (int) Math.max(0, Math.min(Counts.UNLIMITED, need[color][size] + Math.min(error, over[color][size])));
    }

    /** The least that new lays may cut of a cell in a plan with at most this error. */
    public int leastCut(int color, int size, long error) {
        return (int) Math.max(0, need[color][size] - Math.min(error, under[color][size]));
    }

    /** One of the two allowances; {@code sign} is that of the deviations which it limits. */
    private record Side(Rule rule, int sign, String code, Function<Constraints, Optional<Allowance>> getter)
            implements Check {
        @Override
        public void check(Tally plan, Breaches broken) {
            for (int c = 0; c < plan.extra.length; c++) {
                for (int s = 0; s < plan.extra[c].length; s++) {
                    long allowed = sign > 0 ? plan.problem.allowedOvercut(c, s) : plan.problem.allowedUndercut(c, s);
                    if (sign * plan.extra[c][s] > allowed) {
                        add(plan, c, s, allowed, broken);
                    }
                }
            }
        }

        private void add(Tally plan, int c, int s, long allowed, Breaches broken) {
            Order order = plan.problem.order();
            broken.add(
                    rule,
                    (double) (sign * plan.extra[c][s] - allowed),
                    () -> Notice.of(
                            code,
                            "{color} {size} has {cut:,} cut for {ordered:,} ordered; {rule} allows {limit:,}",
                            plan.color(c),
                            order.sizes().get(s),
                            order.quantity(c, s) + plan.extra[c][s],
                            order.quantity(c, s),
                            rule.key(),
                            allowed));
        }

        @Override
        public Optional<Dial> dial(Problem problem) {
            return getter.apply(problem.constraints())
                    .map(any -> new Dial(
                            rule.key(),
                            BigDecimal.ZERO,
                            BigDecimal.valueOf(Limits.MAX_GARMENTS),
                            0,
                            (rules, value) -> rules.set(rule, Allowance.ofPieces(value.intValue())),
                            this::needed,
                            plan -> Dial.advice(
                                    "set " + rule.key() + " to {" + rule.key() + "} a cell", needed(plan))));
        }

        private BigDecimal needed(Tally plan) {
            return BigDecimal.valueOf(Arrays.stream(plan.extra)
                    .flatMapToLong(Arrays::stream)
                    .map(extra -> sign * extra)
                    .reduce(0, Math::max));
        }
    }

    private static final class ErrorRate implements Check {
        private static final int DECIMALS = 4;

        @Override
        public Rule rule() {
            return Rule.MAX_ERROR_RATE;
        }

        @Override
        public void check(Tally plan, Breaches broken) {
            long error = plan.overcut + plan.undercut;
            long allowed = plan.problem.allowedError();
            if (error > allowed) {
                broken.add(
                        rule(),
                        (double) (error - allowed),
                        () -> Notice.of(
                                "error-too-great",
                                "the error is {error:,} garments; maxErrorRate allows {limit:,} of the {ordered:,} ordered",
                                error,
                                allowed,
                                plan.problem.order().total()));
            }
        }

        @Override
        public Optional<Dial> dial(Problem problem) {
            return problem.allowedError() == Long.MAX_VALUE || problem.order().total() == 0
                    ? Optional.empty()
                    : Optional.of(new Dial(
                            rule(),
                            rate(problem.allowedError(), problem),
                            BigDecimal.ONE,
                            DECIMALS,
                            Constraints.Builder::maxErrorRate,
                            plan -> rate(plan.overcut + plan.undercut, problem)));
        }

        private static BigDecimal rate(long error, Problem problem) {
            return BigDecimal.valueOf(error)
                    .divide(BigDecimal.valueOf(problem.order().total()), DECIMALS, RoundingMode.CEILING)
                    .stripTrailingZeros();
        }
    }
}
