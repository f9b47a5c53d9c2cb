package org.cutorder.core.search.portfolio;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.core.bounds.Bounds;
import org.cutorder.core.bounds.ExactFront;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * Runs {@code auto}: a first plan, the exact front if the problem is tiny, and then trial after trial on all threads.
 *
 * <p>Taking a finished trial in is what plans the next. Without a time limit, a fixed number of trials is in flight and
 * they are taken in strictly by number. So each trial's start depends only on earlier trials, and never on which thread
 * was quicker. With a limit, no thread waits for another.
 */
public final class Portfolio {
    /** The work of a solve without a time limit, for an order of {@link #USUAL_CELLS} cells. */
    private static final double USUAL_WORK = 4e9;

    private static final double USUAL_CELLS = 25;

    /**
     * A solve without a time limit also ends when it has gone without a better plan for as long as the last one took to
     * find, within these shares of its budget.
     */
    private static final double LEAST_PATIENCE = 0.2;

    private static final double MOST_PATIENCE = 0.35;

    /**
     * Trials in flight in a solve without a time limit. It is fixed, so that the thread count cannot change the result.
     */
    private static final int REPEATABLE_WINDOW = 8;

    private final PlannerContext context;
    private final Model model;
    private final boolean timed;
    private final double budget;
    private final Deque<TrialScheduler.Assignment> inFlight = new ArrayDeque<>();
    private final Deque<TrialScheduler.Assignment> waiting = new ArrayDeque<>();
    private final Set<TrialScheduler.Assignment> finished = new HashSet<>();
    private int running;
    private long trials;
    private long work;
    private long workAtLastGain;
    private boolean over;

    /** The search of one solve. */
    public Portfolio(PlannerContext context, double mostWork) {
        this.context = context;
        model = context.model();
        timed = context.timeLeft().isPresent();
        long cells = Arrays.stream(model.need)
                .flatMapToInt(Arrays::stream)
                .filter(need -> need > 0)
                .count();
        double size = (double) cells / USUAL_CELLS;
        budget = Math.min(
                mostWork, USUAL_WORK * Math.min(2, size < 1 ? size * Math.sqrt(size) : Math.sqrt(Math.sqrt(size))));
    }

    /** Searches until the budget is spent, the front is proved or the solve stops. */
    public void run() {
        TrialScheduler scheduler = new TrialScheduler(context);
        publish(scheduler.front());
        Optional<List<List<Lay>>> exact = ExactFront.front(model, context);
        if (exact.isPresent() && !exact.get().isEmpty()) {
            for (List<Lay> lays : exact.get()) {
                publish(List.of(Draft.of(model, lays)));
                context.offer(lays);
            }
        }
        if (context.decouplerNamed()) {
            TrialScheduler.Assignment first = scheduler.next(0, 0);
            first.run();
            publish(scheduler.takeIn(first));
        }
        if (exact.isEmpty()) {
            context.tighten(context.bounds().withRelaxation(context));
        }
        if (exact.isPresent() || isSettled()) {
            context.declareComplete();
            return;
        }
        int window = timed ? context.threads() : REPEATABLE_WINDOW;
        while (inFlight.size() < window) {
            plan(scheduler);
        }
        context.forEach(Math.min(window, context.threads()), thread -> work(scheduler));

        inFlight.stream()
                .filter(trial -> finished.contains(trial) && context.shouldStop() && !over)
                .forEach(trial -> publish(scheduler.takeIn(trial)));
    }

    private void plan(TrialScheduler scheduler) {
        TrialScheduler.Assignment next = scheduler.next(trials + inFlight.size() + 1, work);
        inFlight.add(next);
        waiting.add(next);
    }

    private void work(TrialScheduler scheduler) {
        boolean failed = true;
        try {
            for (TrialScheduler.Assignment trial = claim(); trial != null; trial = claim()) {
                trial.run();
                finish(scheduler, trial);
                if (timed && context.plans().isEmpty()) {
                    context.seekRemediesIfLate();
                }
            }
            failed = false;
        } finally {
            if (failed) {
                end();
            }
        }
    }

    /** Wakes the threads that wait for a trial which will never finish. */
    private synchronized void end() {
        over = true;
        notifyAll();
    }

    private synchronized TrialScheduler.@Nullable Assignment claim() {
        try {
            while ((waiting.isEmpty() || (running > 0 && !WarmUp.isOver())) && !over && !context.shouldStop()) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return null;
        }
        if (over || context.shouldStop()) {
            return null;
        }
        running++;
        return waiting.remove();
    }

    private synchronized void finish(TrialScheduler scheduler, TrialScheduler.Assignment trial) {
        running--;
        WarmUp.count(trial.trial.spent());
        finished.add(trial);
        while (!over && !context.shouldStop()) {
            TrialScheduler.Assignment due = timed ? trial : inFlight.element();
            if (!finished.remove(due)) {
                break;
            }
            inFlight.remove(due);
            takeIn(scheduler, due);
            plan(scheduler);
        }
        notifyAll();
    }

    private void takeIn(TrialScheduler scheduler, TrialScheduler.Assignment done) {
        trials++;
        work += done.trial.spent();
        Bounds before = context.bounds();
        long improvements = scheduler.improvements();
        List<Draft> gains = scheduler.takeIn(done);
        publish(gains);
        workAtLastGain = scheduler.improvements() > improvements ? work : workAtLastGain;
        context.reportProgress(trials, timed ? 0 : (double) work / budget);
        if ((!gains.isEmpty() || !context.bounds().equals(before)) && isSettled()) {
            context.declareComplete();
            over = true;
        }
        over |= !timed && ((double) work >= budget || isIdle());
    }

    private boolean isIdle() {
        double patience = Math.max(LEAST_PATIENCE * budget, Math.min(MOST_PATIENCE * budget, (double) workAtLastGain));
        return (double) (work - workAtLastGain) > patience && !context.plans().isEmpty();
    }

    private boolean isSettled() {
        return context.bounds().unreachable(model.allowedError)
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
