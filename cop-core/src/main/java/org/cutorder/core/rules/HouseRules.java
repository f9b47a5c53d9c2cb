package org.cutorder.core.rules;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.HouseRule;
import org.cutorder.api.HouseRule.Counts;
import org.cutorder.api.Lay;
import org.cutorder.api.Notice;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.api.Rule;
import org.cutorder.api.internal.Absent;
import org.cutorder.api.internal.PluginFailure;

/**
 * A problem's house rules, for the searches and as checks. They see only names and counts, so a plan keeps them with
 * its rolls or without.
 */
public final class HouseRules {
    private final Order order;
    private final List<Lay> locked;
    private final List<HouseRule> onMarkers;
    private final List<HouseRule> onLays;
    private final List<HouseRule> onPlans;

    public HouseRules(Problem problem) {
        this(problem, problem.constraints().houseRules());
    }

    private HouseRules(Problem problem, List<HouseRule> rules) {
        order = problem.order();
        locked = problem.constraints().lockedLays();
        onMarkers = overriding(rules, "marker", Counts.class);
        onLays = overriding(rules, "lay", Counts.class, Counts.class);
        onPlans = overriding(rules, "plan", List.class);
    }

    /**
     * A method that a rule does not override always says 0, so it is never called, and no proof has to allow for it.
     */
    private static List<HouseRule> overriding(List<HouseRule> rules, String method, Class<?>... parameters) {
        return rules.stream()
                .filter(rule -> {
                    try {
                        return rule.getClass().getMethod(method, parameters).getDeclaringClass() != HouseRule.class;
                    } catch (NoSuchMethodException e) {
                        throw new LinkageError(method, e);
                    }
                })
                .toList();
    }

    public boolean judgeMarkers() {
        return !onMarkers.isEmpty();
    }

    public boolean judgeLays() {
        return !onLays.isEmpty();
    }

    public boolean judgePlans() {
        return !onPlans.isEmpty();
    }

    public boolean any() {
        return judgeMarkers() || judgeLays() || judgePlans();
    }

    /** Those that judge whole plans. */
    public List<HouseRule> ofPlans() {
        return onPlans;
    }

    public double marker(int[] ratio) {
        return sum(onMarkers, rule -> rule.marker(new Counts(order.sizes(), ratio)));
    }

    public double lay(int[] ratio, int[] plies) {
        return sum(onLays, rule -> rule.lay(new Counts(order.sizes(), ratio), new Counts(order.colors(), plies)));
    }

    /** Of a plan with these lays beside the locked ones. */
    public double withLocked(Stream<Lay> added) {
        return plan(Stream.concat(locked.stream(), added));
    }

    /** The lays are sorted, so that no later change of their order can break a rule. */
    private double plan(Stream<Lay> lays) {
        List<HouseRule.NamedLay> named = lays.sorted(Comparator.<Lay, int[]>comparing(Lay::ratio, Arrays::compare)
                        .thenComparing(Lay::plies, Arrays::compare))
                .map(lay -> new HouseRule.NamedLay(
                        new Counts(order.sizes(), lay.ratio()), new Counts(order.colors(), lay.plies())))
                .toList();
        return sum(onPlans, rule -> rule.plan(named));
    }

    private static double sum(List<HouseRule> rules, ToDoubleFunction<HouseRule> question) {
        double sum = 0;
        for (HouseRule rule : rules) {
            double excess = PluginFailure.ask("house rule", rule, rule::name, () -> question.applyAsDouble(rule));
            if (!(excess >= 0 && excess < Double.POSITIVE_INFINITY)) {
                throw PluginFailure.ofAnswer(
                        "house rule",
                        rule.name(),
                        "gave {excess}; it must give 0 where it is kept, and else a finite number above 0",
                        excess);
            }
            sum += excess;
        }
        return sum;
    }

    static Stream<Check> checks(Constraints rules) {
        return rules.houseRules().stream().map(Exact::new);
    }

    private record Exact(HouseRule own) implements Check {
        @Override
        public Rule rule() {
            return Rule.named(own.name());
        }

        @Override
        public void check(Tally plan, Breaches broken) {
            // A saved plan can be shown without its plug-ins.
            HouseRules alone =
                    new HouseRules(plan.problem, plan.strict && own instanceof Absent ? List.of() : List.of(own));
            for (int b : plan.fresh) {
                Lay lay = plan.lays.get(b);
                add(
                        broken,
                        alone.marker(lay.ratio()) + alone.lay(lay.ratio(), lay.plies()),
                        () -> Notice.of(
                                "house-rule-broken",
                                "lay {lay}, with {plies} plies on {ratio},",
                                plan.number(b),
                                words(lay.pliesByColor(alone.order)),
                                words(lay.ratioBySize(alone.order))));
            }
            add(
                    broken,
                    alone.judgePlans() ? alone.plan(plan.lays.stream()) : 0,
                    () -> Notice.of("house-rule-broken", "the plan"));
        }

        private void add(Breaches broken, double excess, Supplier<Notice> subject) {
            if (excess > 0) {
                broken.add(
                        own.name(), excess, () -> subject.get().and(" breaks {rule} by {excess}", own.name(), excess));
            }
        }

        private static String words(Map<String, Integer> counts) {
            return counts.entrySet().stream()
                    .map(count -> count.getKey() + ":" + count.getValue())
                    .collect(Collectors.joining(" "));
        }

        @Override
        public Optional<Dial> dial(Problem problem) {
            return Optional.of(new Dial(
                    own.name(),
                    BigDecimal.ONE,
                    BigDecimal.ZERO,
                    0,
                    (rules, any) -> rules.withoutHouseRule(own.name()),
                    plan -> BigDecimal.ZERO,
                    plan -> Dial.advice("drop {rule}", own.name())));
        }
    }
}
