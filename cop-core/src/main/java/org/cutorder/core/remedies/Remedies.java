package org.cutorder.core.remedies;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Notice;
import org.cutorder.api.Problem;
import org.cutorder.api.Remedy;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.api.Rule;
import org.cutorder.core.rules.Dial;
import org.cutorder.core.rules.Rules;
import org.cutorder.core.rules.Shortage;

/**
 * Finds out how the rules of a problem without a plan could be loosened.
 *
 * <p>It lifts one rule at a time and runs a short search. If that finds a plan, it halves the distance to the rule's
 * present setting a few times. If no one rule is enough, the remedy is to allow all that a closest plan breaks. Each
 * remedy is then applied to the problem, and given only if its plan is valid there.
 */
public final class Remedies {
    private static final int HALVINGS = 4;

    /** It is no remedy to leave much of the order uncut, or to cut much more. */
    private static final double MOST_ERROR = 0.25;

    private static final BigDecimal TWO = BigDecimal.valueOf(2);

    private final Problem problem;
    private final Predicate<Fix> works;
    private final Function<Problem, List<CutPlan>> search;
    private final List<Dial> dials;

    /**
     * Remedies for a problem.
     *
     * @param works a further test of each
     * @param search gives the valid plans that it finds in a moment, and none once the solve has to stop
     */
    public Remedies(Problem problem, Predicate<Fix> works, Function<Problem, List<CutPlan>> search) {
        this.problem = problem;
        this.works = works;
        this.search = search;
        // A factory's own rules are the likeliest cause, and there may be no time to try them all.
        dials = Rules.dials(problem).stream()
                .sorted(Comparator.comparing(dial -> problem.constraints().houseRules().stream()
                        .noneMatch(rule -> rule.name().equals(dial.name))))
                .toList();
    }

    /**
     * More rolls, if that is all that the closest plan needs, and each single rule that is enough; or else several
     * rules.
     */
    public List<Fix> find(List<CutPlan> closest) {
        Map<Dial, CutPlan> witnesses = new LinkedHashMap<>();
        dials.forEach(dial -> attempt(dial, dial.loosest).ifPresent(plan -> witnesses.put(dial, plan)));
        witnesses.replaceAll(this::tightened);
        List<Fix> single = Stream.concat(
                        closest.stream().limit(1).map(this::withMoreRolls),
                        witnesses.values().stream().map(this::allowing))
                .flatMap(Optional::stream)
                .toList();
        return single.isEmpty()
                ? closest.stream()
                        .map(this::allowing)
                        .flatMap(Optional::stream)
                        .limit(1)
                        .toList()
                : single;
    }

    private CutPlan tightened(Dial dial, CutPlan first) {
        CutPlan best = first;
        BigDecimal failed = dial.now;
        for (int i = 0; i < HALVINGS && dial.rule != Rule.PLY_MULTIPLE; i++) {
            BigDecimal enough = dial.needed(best);
            // A lifted rule may give a plan that needs a hundred times too much, so far values meet at their geometric
            // mean.
            BigDecimal middle = (failed.signum() > 0 && enough.compareTo(failed.multiply(TWO)) > 0
                            ? enough.multiply(failed).sqrt(MathContext.DECIMAL64)
                            : enough.add(failed).divide(TWO))
                    .setScale(dial.decimals, RoundingMode.FLOOR);
            if (middle.compareTo(enough.min(failed)) <= 0) {
                break;
            }
            Optional<CutPlan> plan = attempt(dial, middle);
            best = plan.orElse(best);
            failed = plan.isPresent() ? failed : middle;
        }
        return best;
    }

    /** Of the plans under a setting, the one that needs the rule loosened least, as the real rules judge it. */
    private Optional<CutPlan> attempt(Dial dial, BigDecimal setting) {
        return under(() -> dial.turned(problem.constraints(), setting)).map(search).orElse(List.of()).stream()
                .filter(plan -> plan.errorRate() <= MOST_ERROR)
                .map(plan -> Rules.evaluate(problem, plan.lays()))
                .min(Comparator.comparing(
                        plan -> dial.needed(plan).subtract(dial.now).abs()));
    }

    /** The order under other rules, unless those are refused. */
    private Optional<Problem> under(Supplier<Constraints> rules) {
        try {
            return Optional.of(Problem.of(problem.order(), rules.get()));
        } catch (BadInputException refused) {
            return Optional.empty();
        }
    }

    /** What has to change for this plan to be valid, if that is a sensible thing to do. */
    private Optional<Fix> allowing(CutPlan plan) {
        Map<Rule, BigDecimal> limits = new EnumMap<>(Rule.class);
        List<Dial> needed = dials.stream()
                .filter(dial -> plan.violations().stream()
                        .anyMatch(broken -> broken.name().equals(dial.name)))
                .toList();
        if (needed.isEmpty() || plan.errorRate() > MOST_ERROR) {
            return Optional.empty();
        }
        needed.forEach(dial -> limits.put(dial.rule, dial.needed(plan)));
        List<Notice> steps = needed.stream().map(dial -> dial.advice(plan)).toList();
        Map<String, Object> values = new LinkedHashMap<>();
        steps.forEach(step -> values.putAll(step.values()));
        Notice advice = new Notice(steps.get(0).code(), steps.get(0).path(), values, joined(steps, " and "));
        return tried(limits, advice, plan.lays(), () -> {
            Constraints rules = problem.constraints();
            for (Dial dial : needed) {
                rules = dial.turned(rules, dial.needed(plan));
            }
            return rules;
        });
    }

    /** A roll for each of the plan's shortages. */
    private Optional<Fix> withMoreRolls(CutPlan plan) {
        Fabric fabric = problem.constraints().fabric();
        List<Shortage> shortages = Shortage.of(problem, plan.lays());
        if (shortages.isEmpty()) {
            return Optional.empty();
        }
        List<Roll> rolls = new ArrayList<>(fabric.rolls());
        List<Lay> lays = new ArrayList<>(plan.lays());
        List<Notice> wanted =
                shortages.stream().map(shortage -> shortage.describe(fabric)).toList();
        Map<String, BigDecimal> byColor = new HashMap<>();
        Notice advice = new Notice(
                "remedy-get-rolls",
                Rule.ROLLS.path(),
                Map.of("rolls", wanted.stream().map(Notice::values).toList()),
                (wanted.size() == 1 ? "get a roll with " : "get rolls with ") + joined(wanted, ", "));
        Optional<Problem> stocked = under(() -> {
            for (Shortage shortage : shortages) {
                String id = IntStream.iterate(rolls.size(), n -> n + 1)
                        .mapToObj(n -> "+" + n)
                        .filter(name ->
                                rolls.stream().noneMatch(roll -> roll.id().equals(name)))
                        .findFirst()
                        .orElseThrow();
                Roll roll = shortage.roll(id, fabric);
                rolls.add(roll);
                byColor.merge(roll.color(), roll.length(), BigDecimal::add);
                shortage.plies()
                        .forEach((b, plies) -> lays.set(
                                b,
                                lays.get(b)
                                        .withRolls(Stream.concat(
                                                        lays.get(b).rolls().stream(), Stream.of(new RollUse(id, plies)))
                                                .toList())));
            }
            return problem.constraints().toBuilder()
                    .fabric(fabric.toBuilder().rolls(rolls).build())
                    .build();
        });
        return stocked.flatMap(
                more -> tried(Map.of(Rule.ROLLS, Collections.max(byColor.values())), advice, lays, more::constraints));
    }

    private static String joined(List<Notice> parts, String joint) {
        return parts.stream().map(Notice::message).collect(Collectors.joining(joint));
    }

    private Optional<Fix> tried(
            Map<Rule, BigDecimal> limits, Notice advice, List<Lay> lays, Supplier<Constraints> applied) {
        return under(applied)
                .map(loosened -> Rules.evaluate(loosened, lays))
                .filter(CutPlan::isValid)
                .map(witness -> new Fix(new Remedy(limits, advice.message()), advice, witness))
                .filter(works);
    }
}
