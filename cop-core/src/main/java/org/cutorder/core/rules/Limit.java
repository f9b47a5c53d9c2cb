package org.cutorder.core.rules;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.cutorder.api.Lay;
import org.cutorder.api.Notice;
import org.cutorder.api.Problem;
import org.cutorder.api.Rule;
import org.jspecify.annotations.Nullable;

/** A rule that limits a count. Its check and its dial both follow from one way to read that count off a plan. */
final class Limit implements Check {
    /** Reads a count, once for each place that has one. */
    @FunctionalInterface
    interface Gauge {
        void read(Tally plan, Reading reading);
    }

    /** Takes a count of the lay with this number, or of the plan if that is 0. A count may be of one colour. */
    @FunctionalInterface
    interface Reading {
        void take(int lay, int count, @Nullable String color);
    }

    private final Rule rule;

    /** The value at which it no longer binds: 1 for a lower limit. */
    private final int loosest;

    private final boolean lower;
    private final String code;
    private final String what;
    private final Gauge gauge;

    /** A limit whose notices have this code, and say that a lay or the plan has so many of {@code what}. */
    Limit(Rule rule, int loosest, String code, String what, Gauge gauge) {
        this.rule = rule;
        this.loosest = loosest;
        this.code = code;
        this.what = what;
        this.gauge = gauge;
        lower = loosest == 1;
    }

    static Gauge ofNewLays(ToIntFunction<Lay> count) {
        return (plan, reading) -> {
            for (int b : plan.fresh) {
                reading.take(plan.number(b), count.applyAsInt(plan.lays.get(b)), null);
            }
        };
    }

    static Gauge ofPlan(ToIntFunction<Tally> count) {
        return (plan, reading) -> reading.take(0, count.applyAsInt(plan), null);
    }

    @Override
    public Rule rule() {
        return rule;
    }

    @Override
    public void check(Tally plan, Breaches broken) {
        Optional<Object> stated = plan.rules.value(rule);
        int limit = (Integer) stated.orElse(1);
        if (stated.isPresent() || lower) {
            gauge.read(plan, (lay, count, color) -> {
                if (lower ? count < limit : count > limit) {
                    broken.add(rule(), Math.abs(count - limit), () -> notice(lay, count, color, limit));
                }
            });
        }
    }

    private Notice notice(int lay, int count, @Nullable String color, int limit) {
        Notice subject = lay == 0 ? Notice.of(code, "the plan") : Notice.of(code, "lay {lay}", lay);
        Notice counted = subject.and(" has {count:,} " + what, count);
        return (color == null ? counted : counted.and(" of {color}", color))
                .and("; {rule} is {limit:,}", rule().key(), limit);
    }

    @Override
    public Optional<Dial> dial(Problem problem) {
        int now = (Integer) problem.constraints().value(rule).orElse(loosest);
        return now == loosest
                ? Optional.empty()
                : Optional.of(new Dial(
                        rule(),
                        BigDecimal.valueOf(now),
                        BigDecimal.valueOf(loosest),
                        0,
                        (rules, value) -> rules.set(rule, value.intValue()),
                        plan -> BigDecimal.valueOf(needed(plan, now))));
    }

    private int needed(Tally plan, int now) {
        int[] needed = {now};
        gauge.read(
                plan,
                (lay, count, color) -> needed[0] = lower ? Math.min(needed[0], count) : Math.max(needed[0], count));
        return Math.max(1, needed[0]);
    }
}
