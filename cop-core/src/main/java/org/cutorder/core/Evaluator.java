package org.cutorder.core;

import java.util.List;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.core.rules.Rules;

/**
 * Works out a plan's error, cost and broken rules in exact decimal arithmetic. Every plan that leaves the planner has
 * been through the same checks; use it for plans made elsewhere.
 *
 * <pre>{@code
 * CutPlan plan = Evaluator.evaluate(order, constraints, List.of(Lay.of(new int[] {1, 2, 1}, new int[] {60})));
 * plan.violations().forEach(System.out::println);
 * }</pre>
 */
public final class Evaluator {
    private Evaluator() {}

    /** The figures of a whole plan, locked lays included. Lays of the wrong shape are refused. */
    public static CutPlan evaluate(Order order, Constraints constraints, List<Lay> lays) {
        return evaluate(Problem.of(order, constraints), lays);
    }

    /** The figures of a whole plan, locked lays included. Lays of the wrong shape are refused. */
    public static CutPlan evaluate(Problem problem, List<Lay> lays) {
        return Rules.evaluate(problem, lays);
    }
}
