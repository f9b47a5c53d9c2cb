package org.cutorder.core.search.portfolio;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.core.bounds.ExactFront;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.Model;
import org.cutorder.core.rolls.Shelf;
import org.cutorder.core.scope.Scope;

/**
 * Runs {@code auto}: a first plan, the exact front if the problem is tiny, and then trial after trial on all threads.
 */
final class Portfolio implements TrialLoop.Schedule<TrialScheduler.Assignment> {
    /** The work of a solve without a time limit, for an order of {@link #USUAL_CELLS} cells. */
    private static final double USUAL_WORK = 4e9;

    private static final double USUAL_CELLS = 25;

    /** Trials in flight in a solve without a time limit. */
    private static final int REPEATABLE_WINDOW = 8;

    private final PlannerContext context;
    private final Scope scope;
    private final Model model;

    private final double budget;
    private final double mostWork;
    private final TrialScheduler scheduler;

    /** The search of one solve. */
    Portfolio(PlannerContext context, double mostWork, boolean cheapestOnly, Predicate<String> uses) {
        this.context = context;
        this.mostWork = mostWork;
        model = context.model();
        scope = context.scope();

        scheduler = new TrialScheduler(context, cheapestOnly, uses);
        long cells = Arrays.stream(model.need)
                .flatMapToInt(Arrays::stream)
                .filter(need -> need > 0)
                .count();
        double size = (double) cells / USUAL_CELLS;
        budget = scope.budget(Math.min(
                mostWork, USUAL_WORK * Math.min(2, size < 1 ? size * Math.sqrt(size) : Math.sqrt(Math.sqrt(size)))));
    }

    /** Searches until the budget is spent, the front is proved or the solve stops. */
    void run() {
        publish(scheduler.front());
        ExactFront.Front exact = ExactFront.of(new Shelf(model), scope.budget(mostWork), context);
        for (List<Lay> lays : exact.plans()) {
            publish(List.of(Draft.of(
                    model, lays.subList(model.problem.constraints().lockedLays().size(), lays.size()))));
            context.keep(lays);
        }

        if (!exact.complete()) {
            context.bounds().relax(context);
        }
        if (exact.complete() || isSettled()) {
            context.declareComplete();
            return;
        }
        new TrialLoop<>(context, this, budget).untilIdle().run(REPEATABLE_WINDOW);
    }

    @Override
    public TrialScheduler.Assignment next(long number, double progress) {
        return scheduler.next(number, scope.spent());
    }

    @Override
    public long run(TrialScheduler.Assignment assignment) {
        assignment.run();
        return assignment.trial.spent();
    }

    @Override
    public TrialLoop.Gain takeIn(TrialScheduler.Assignment done) {
        int proofs = context.bounds().proofs();
        long improvements = scheduler.improvements;
        List<Draft> gains = scheduler.takeIn(done);
        publish(gains);
        if ((!gains.isEmpty() || context.bounds().proofs() > proofs) && isSettled()) {
            return TrialLoop.Gain.PROVED;
        }
        return scheduler.improvements > improvements ? TrialLoop.Gain.BETTER : TrialLoop.Gain.NONE;
    }

    private boolean isSettled() {
        return context.bounds().unreachable(model.cut.allowedError)
                || context.bounds().proves(context.plans());
    }

    private void publish(List<Draft> drafts) {
        for (Draft draft : drafts) {
            if (draft.lays + model.problem.constraints().lockedLays().size() <= Limits.MAX_LAYS) {
                context.offer(draft.toLays());
            }
        }
    }
}
