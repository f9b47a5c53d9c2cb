package org.cutorder.style.replan;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Forecast;
import org.cutorder.api.Rule;
import org.cutorder.api.Violation;

/**
 * One way to go on with a fabric.
 *
 * @param plan all its lays, with what they and the facts break
 * @param numbers for each lay, the number that it has had, or 0
 * @param charge what its changes have to save
 */
record Choice(CutPlan plan, List<Integer> numbers, double charge) {
    /** The error that is aimed at where only the cost matters. */
    static final long ANY_ERROR = Long.MAX_VALUE;

    /**
     * Orders whole plans, the lead fabric first in each. The best leaves fewest garments incomplete, and then comes
     * nearest to the other rules.
     *
     * @param leads whether the first fabric is the lead
     */
    static Comparator<List<Choice>> nearestRulesFirst(boolean leads) {
        return Comparator.<List<Choice>>comparingDouble(
                        all -> excess(all.subList(leads ? 1 : 0, all.size()), Rule.UNDERCUT))
                .thenComparingDouble(all -> excess(all, Rule.LOCKED_LAYS))
                .thenComparingDouble(all -> excess(all, Rule.UNDERCUT, Rule.OVERCUT, Rule.MAX_ERROR_RATE))
                .thenComparingDouble(all -> excess(all, Rule.MAX_LAYS, Rule.MAX_MARKERS));
    }

    /**
     * The same, then by how near they come to the error that is aimed at, and then by their expected cost with its
     * charges.
     */
    static Comparator<List<Choice>> bestFirst(long aim, boolean leads) {
        return nearestRulesFirst(leads)
                .thenComparingLong(all -> Math.max(aim, all.get(0).plan.error()))
                .thenComparingDouble(all -> all.stream().map(Choice::charge).reduce(cost(all), Double::sum));
    }

    /** What some fabrics are expected to cost. */
    static double cost(List<Choice> all) {
        return all.stream()
                .map(choice -> choice.plan
                        .expected()
                        .map(Forecast::cost)
                        .orElse(choice.plan.cost())
                        .doubleValue())
                .reduce(0.0, Double::sum);
    }

    private static double excess(List<Choice> all, Rule... rules) {
        return all.stream()
                .flatMap(choice -> choice.plan.violations().stream())
                .filter(broken -> List.of(rules).contains(broken.rule()))
                .map(Violation::excess)
                .reduce(0.0, Double::sum);
    }

    /** Whether another cuts the same garments. */
    boolean cutsLike(Choice other) {
        int sizes = plan.problem().sizeCount();
        return IntStream.range(0, plan.problem().colorCount() * sizes)
                .allMatch(cell -> plan.cut(cell / sizes, cell % sizes) == other.plan.cut(cell / sizes, cell % sizes));
    }
}
