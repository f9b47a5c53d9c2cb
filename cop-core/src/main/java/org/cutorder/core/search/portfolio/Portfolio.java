package org.cutorder.core.search.portfolio;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.core.bounds.Bounds;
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

    /**
     * A solve without a time limit also ends when it has gone without a better plan for as long as the last one took to
     * find, within these shares of its budget.
     */
    private static final double LEAST_PATIENCE = 0.2;

    private static final double MOST_PATIENCE = 0.35;

    /** Trials in flight in a solve without a time limit. */
    private static final int REPEATABLE_WINDOW = 8;

    private final PlannerContext context;
    private final Scope scope;
    private final Model model;
    private final boolean timed;
    private final double budget;
    private final double mostWork;
    private final TrialScheduler scheduler;
    private long trials;

    private long workAtLastGain;

    /** The search of one solve. */
    Portfolio(PlannerContext context, double mostWork, boolean cheapestOnly, Predicate<String> uses) {
        this.context = context;
        this.mostWork = mostWork;
        model = context.model();
        scope = context.scope();
        timed = scope.isTimed();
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
            context.tighten(context.bounds().withRelaxation(context));
        }
        if (exact.complete() || isSettled()) {
            context.declareComplete();
            return;
        }
        new TrialLoop<>(context, this).run(REPEATABLE_WINDOW);
    }

    @Override
    public TrialScheduler.Assignment next(long number) {
        return scheduler.next(number, scope.spent());
    }

    @Override
    public long run(TrialScheduler.Assignment assignment) {
        assignment.run();
        return assignment.trial.spent();
    }

    @Override
    public void rescue(TrialScheduler.Assignment done) {
        publish(scheduler.takeIn(done));
    }

    @Override
    public boolean takeIn(TrialScheduler.Assignment done) {
        trials++;
        scope.spend(done.trial.spent());
        long work = scope.spent();
        Bounds before = context.bounds();
        long improvements = scheduler.improvements();
        List<Draft> gains = scheduler.takeIn(done);
        publish(gains);
        workAtLastGain = scheduler.improvements() > improvements ? work : workAtLastGain;
        context.reportProgress(trials, timed ? 0 : (double) work / budget);
        if ((!gains.isEmpty() || !context.bounds().equals(before)) && isSettled()) {
            context.declareComplete();
            return false;
        }
        return timed || ((double) work < budget && !isIdle());
    }

    private boolean isIdle() {
        double patience = Math.max(LEAST_PATIENCE * budget, Math.min(MOST_PATIENCE * budget, (double) workAtLastGain));
        return (double) (scope.spent() - workAtLastGain) > patience
                && !context.plans().isEmpty();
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
