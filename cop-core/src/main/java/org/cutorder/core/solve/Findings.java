package org.cutorder.core.solve;

import java.util.List;
import java.util.stream.IntStream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Problem;
import org.cutorder.core.rules.Breach;
import org.cutorder.core.rules.LengthErrors;
import org.cutorder.core.rules.Rules;
import org.jspecify.annotations.Nullable;

/** What the phases have found out about one problem. */
final class Findings {
    final Task task;
    final Problem problem;
    final BestPlans best;

    /** The rules that no plan can obey. */
    List<Breach> conflicts = List.of();

    /** Whether the best plans are proved to be the whole front, or that there is none. */
    volatile boolean complete;

    /** Whether no more is to be searched, though nothing is proved. */
    boolean searched;

    /** Whether the first valid plan came from mending, so that the algorithm has yet to see one. */
    boolean mended;

    /** The figures of the task's start. */
    @Nullable
    CutPlan start;

    /** The new lays of the plan that the next search is to begin from. */
    List<Lay> startingLays = List.of();

    private @Nullable Workbench bench;

    Findings(Task task) {
        this.task = task;
        problem = task.problem();
        best = new BestPlans(problem, task.cheapestOnly(), task.watcher());
    }

    /** Made when it is first needed, since that asks the cost model, which may fail. */
    Workbench bench() {
        if (bench == null) {
            bench = new Workbench(problem, LengthErrors.of(problem), best);
        }
        return bench;
    }

    /** From now on, plans as if every length were exact. */
    void takeAsExact() {
        bench = new Workbench(problem, LengthErrors.NONE, best);
    }

    /** Keeps a whole plan if it is among the best. */
    CutPlan keep(List<Lay> lays) {
        CutPlan plan = Rules.evaluate(problem, lays);
        best.add(plan);
        return plan;
    }

    static List<Lay> newLays(CutPlan plan) {
        return IntStream.range(0, plan.lays().size())
                .filter(b -> !plan.isLocked(b))
                .mapToObj(plan.lays()::get)
                .toList();
    }
}
