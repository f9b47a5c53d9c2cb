package org.cutorder.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.api.Rule;

/**
 * The true front of a tiny problem, by evaluating every list of lays. It shares only the evaluator with the planner.
 */
final class Exhaustive {
    private final Problem problem;
    private final List<Lay> choices = new ArrayList<>();
    private final TreeMap<Long, CutPlan> cheapest = new TreeMap<>();

    private Exhaustive(Problem problem) {
        this.problem = problem;
    }

    static List<CutPlan> front(Order order, Constraints rules) {
        Exhaustive all = new Exhaustive(Problem.of(order, rules));
        for (int[] ratio : vectors(order.sizes().size(), rules.maxGarments().orElseThrow())) {
            vectors(order.colors().size(), rules.maxPlies().orElseThrow())
                    .forEach(plies -> all.choices.add(Lay.of(ratio, plies)));
        }
        all.extend(new ArrayList<>(rules.lockedLays()), 0);
        return frontOf(all.cheapest.values());
    }

    static List<CutPlan> frontOf(Collection<CutPlan> valid) {
        List<CutPlan> front = new ArrayList<>();
        for (CutPlan plan : valid.stream()
                .sorted(Comparator.comparingLong(CutPlan::error).thenComparing(CutPlan::cost))
                .toList()) {
            if (front.isEmpty()
                    || plan.cost().compareTo(front.get(front.size() - 1).cost()) < 0) {
                front.add(plan);
            }
        }
        return front;
    }

    /**
     * Whether a plan can take no more lays and cuts too little. That is most of them, and the evaluator is slow to say
     * it.
     */
    static boolean endsShort(Problem problem, List<Lay> lays) {
        if (lays.size() < problem.constraints().maxLays().orElseThrow()) {
            return false;
        }
        long missing = 0;
        for (int c = 0; c < problem.colorCount(); c++) {
            for (int s = 0; s < problem.sizeCount(); s++) {
                long lacking = problem.order().quantity(c, s);
                for (Lay lay : lays) {
                    lacking -= (long) lay.plies(c) * lay.ratio(s);
                }
                if (lacking > problem.allowedUndercut(c, s)) {
                    return true;
                }
                missing += Math.max(0, lacking);
            }
        }
        return missing > problem.allowedError();
    }

    private void extend(List<Lay> lays, int from) {
        if (endsShort(problem, lays)) {
            return;
        }
        CutPlan plan = Evaluator.evaluate(problem, lays);
        if (plan.isValid()) {
            cheapest.merge(plan.error(), plan, (old, next) -> next.cost().compareTo(old.cost()) < 0 ? next : old);
        }
        boolean mendable = plan.violations().stream()
                .allMatch(broken -> broken.rule() == Rule.UNDERCUT
                        || broken.rule() == Rule.MAX_ERROR_RATE
                        || broken.message().startsWith("the plan breaks"));
        for (int i = from;
                i < choices.size()
                        && mendable
                        && lays.size() < problem.constraints().maxLays().orElseThrow();
                i++) {
            lays.add(choices.get(i));
            extend(lays, i);
            lays.remove(lays.size() - 1);
        }
    }

    static List<int[]> vectors(int length, int mostSum) {
        return IntStream.range(1, (int) Math.pow(mostSum + 1, length))
                .mapToObj(code -> IntStream.range(0, length)
                        .map(i -> code / (int) Math.pow(mostSum + 1, i) % (mostSum + 1))
                        .toArray())
                .filter(vector -> Arrays.stream(vector).sum() <= mostSum)
                .toList();
    }
}
