package org.cutorder.core.rules;

import java.math.BigDecimal;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Notice;
import org.cutorder.api.Rule;

/** One rule of a problem as a dial that can be turned. */
public final class Dial {
    /** The rule's key, or a house rule's name. */
    public final String name;

    public final Rule rule;

    /** The setting in force. For an allowance or the stock that is nothing more than there is. */
    public final BigDecimal now;

    /** The setting at which the rule no longer binds. */
    public final BigDecimal loosest;

    /** Of a setting. */
    public final int decimals;

    private final BiConsumer<Constraints.Builder, BigDecimal> setter;
    private final Function<Tally, BigDecimal> needed;
    private final Function<Tally, Notice> advice;

    /** A dial whose advice is to raise or lower the rule. */
    Dial(
            Rule rule,
            BigDecimal now,
            BigDecimal loosest,
            int decimals,
            BiConsumer<Constraints.Builder, BigDecimal> setter,
            Function<Tally, BigDecimal> needed) {
        this(
                rule.key(),
                now,
                loosest,
                decimals,
                setter,
                needed,
                plan -> advice(
                        (loosest.compareTo(now) > 0 ? "raise " : "lower ") + rule.key() + " to {" + rule.key() + "}",
                        needed.apply(plan)));
    }

    Dial(
            String name,
            BigDecimal now,
            BigDecimal loosest,
            int decimals,
            BiConsumer<Constraints.Builder, BigDecimal> setter,
            Function<Tally, BigDecimal> needed,
            Function<Tally, Notice> advice) {
        this.name = name;
        rule = Rule.named(name);
        this.now = now;
        this.loosest = loosest;
        this.decimals = decimals;
        this.setter = setter;
        this.needed = needed;
        this.advice = advice;
    }

    static Notice advice(String template, Object... values) {
        return Notice.of("remedy-loosen", template, values);
    }

    /** The constraints with the rule at this setting. */
    public Constraints turned(Constraints rules, BigDecimal setting) {
        Constraints.Builder changed = rules.toBuilder();
        setter.accept(changed, setting);
        return changed.build();
    }

    /** The tightest setting that a plan obeys. */
    public BigDecimal needed(CutPlan plan) {
        return needed.apply(new Tally(plan.problem(), plan.lays()));
    }

    /** What to do to make a plan obey the rule. */
    public Notice advice(CutPlan plan) {
        return advice.apply(new Tally(plan.problem(), plan.lays())).at(rule.path());
    }
}
