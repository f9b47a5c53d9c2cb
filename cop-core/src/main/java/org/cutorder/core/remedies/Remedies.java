package org.cutorder.core.remedies;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Problem;
import org.cutorder.api.Remedy;
import org.cutorder.api.Rule;
import org.cutorder.core.Evaluator;
import org.cutorder.core.rules.Loosening;

/**
 * Finds out how the rules of a problem without a plan could be loosened.
 *
 * <p>It lifts one rule at a time and runs a short search. If that finds a plan, it halves the distance to the rule's
 * present setting a few times. So every remedy has a plan behind it. If no one rule is enough, the remedy is to allow
 * all that the closest plan breaks.
 */
public final class Remedies {
    private static final int HALVINGS = 4;
    /** It is no remedy to leave much of the order uncut, or to cut much more. */
    private static final double MOST_ERROR = 0.25;

    private static final BigDecimal TWO = BigDecimal.valueOf(2);

    private final Problem problem;
    private final Function<Constraints, List<CutPlan>> search;
    private final List<Loosening> dials;

    /**
     * The search gives the valid plans that it finds in a moment under other constraints, and none once the solve is
     * called off.
     */
    public Remedies(Problem problem, Function<Constraints, List<CutPlan>> search) {
        this.problem = problem;
        this.search = search;
        dials = Loosening.of(problem);
    }

    public List<Remedy> ofSingleRules() {
        Map<Loosening, CutPlan> witnesses = new LinkedHashMap<>();
        dials.forEach(dial -> attempt(dial, dial.loosest()).ifPresent(plan -> witnesses.put(dial, plan)));
        witnesses.replaceAll(this::tightened);
        return witnesses.values().stream()
                .map(this::allowing)
                .flatMap(Optional::stream)
                .toList();
    }

    /** What has to change for this plan to be valid, if that is a sensible thing to do. */
    public Optional<Remedy> allowing(CutPlan plan) {
        List<Loosening> needed = dials.stream()
                .filter(dial -> plan.violations().stream().anyMatch(broken -> broken.rule() == dial.rule()))
                .toList();
        if (needed.isEmpty() || needed.size() < plan.violations().size() || plan.errorRate() > MOST_ERROR) {
            return Optional.empty();
        }
        return Optional.of(new Remedy(
                needed.stream()
                        .collect(Collectors.toMap(
                                Loosening::rule, dial -> dial.needed().apply(plan))),
                needed.stream().map(dial -> dial.advice(plan)).collect(Collectors.joining(" and "))));
    }

    private CutPlan tightened(Loosening dial, CutPlan first) {
        CutPlan best = first;
        BigDecimal failed = dial.now();
        for (int i = 0; i < HALVINGS && dial.rule() != Rule.PLY_MULTIPLE; i++) {
            BigDecimal enough = dial.needed().apply(best);
            BigDecimal middle = enough.add(failed).divide(TWO, dial.decimals(), RoundingMode.FLOOR);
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
    private Optional<CutPlan> attempt(Loosening dial, BigDecimal setting) {
        Constraints.Builder rules = problem.constraints().toBuilder();
        dial.setter().accept(rules, setting);
        return search.apply(rules.build()).stream()
                .filter(plan -> plan.errorRate() <= MOST_ERROR)
                .map(plan -> Evaluator.evaluate(problem, plan.lays()))
                .min(Comparator.comparing(
                        plan -> dial.needed().apply(plan).subtract(dial.now()).abs()));
    }
}
