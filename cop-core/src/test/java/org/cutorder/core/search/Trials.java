package org.cutorder.core.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.core.Evaluator;
import org.cutorder.core.Samples;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.Model;

/** Problems, trials and exact figures for the tests of the searches. */
public final class Trials {
    /** Error and broken rules outweigh any cost in the tests' problems. */
    public static final Goal ACCURATE = new Goal(200, 200, Limits.MAX_LAYS, 0, 1, 0);

    private Trials() {}

    /** The same, for the searches that are told how many lays and markers to use. */
    public static Goal shaped(int lays, int markers) {
        return new Goal(200, 600, lays, 0, 1, markers);
    }

    public static Model model(int[][] quantities, Constraints.Builder rules) {
        return new Model(Problem.of(Samples.order(quantities), rules.build()));
    }

    public static Draft draft(Model model, String lays) {
        return Draft.of(model, Samples.lays(lays));
    }

    public static Trial trial(Model model, Draft start, Goal goal, long seed, long budget) {
        return new Trial(model, CostScale.of(model, start), start, goal, seed, budget, 64, () -> false);
    }

    public static Trial trial(Model model, Draft start, long seed) {
        return trial(model, start, ACCURATE, seed, 30_000_000);
    }

    public static CutPlan evaluated(Model model, Draft draft) {
        return Evaluator.evaluate(model.problem, draft.toLays());
    }

    /** The most accurate plan that a search finds in one trial, which must be valid. */
    public static CutPlan bestOf(Search search, Trial trial) {
        search.run(trial);
        CutPlan plan = evaluated(trial.model, trial.found.members().get(0));
        assertThat(plan.violations()).isEmpty();
        return plan;
    }

    public static void assertAgreesWithEvaluator(Model model, Draft draft) {
        CutPlan plan = evaluated(model, draft);
        assertThat(draft.error()).isEqualTo(plan.error());
        assertThat(draft.cost()).isCloseTo(plan.cost().doubleValue(), within(1e-6));
        assertThat(draft.lays).isEqualTo(plan.lays().size());
        assertThat(draft.violation() == 0).as("%s", plan).isEqualTo(plan.isValid());
    }

    /** An order of 2 or 3 colours and 3 or 4 sizes, under random rules of every kind. */
    public static Model randomModel(Random random) {
        Order order = Samples.randomOrder(random, 2 + random.nextInt(2), 3 + random.nextInt(2), 120);
        return new Model(
                Problem.of(order, Samples.randomRules(random, order, 15).build()));
    }

    /** The order that these lays cut exactly. */
    public static Model cutBy(String lays, Constraints.Builder rules) {
        List<Lay> plan = Samples.lays(lays);
        return model(
                IntStream.range(0, plan.get(0).plies().length)
                        .mapToObj(c -> IntStream.range(0, plan.get(0).ratio().length)
                                .map(s -> plan.stream()
                                        .mapToInt(lay -> lay.plies(c) * lay.ratio(s))
                                        .sum())
                                .toArray())
                        .toArray(int[][]::new),
                rules);
    }
}
