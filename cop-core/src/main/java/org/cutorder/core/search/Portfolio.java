package org.cutorder.core.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.Model;
import org.cutorder.core.proof.Enumeration;
import org.jspecify.annotations.Nullable;

/**
 * Runs {@code auto}: a first plan, the exact front if the problem is tiny, and then trial after trial on all threads.
 *
 * <p>A fixed number of trials is in flight. They are taken in strictly by number, and taking one in is what plans the
 * next. So each trial's start depends only on earlier trials, and never on which thread was quicker.
 */
public final class Portfolio {
    private final Host host;
    private final Model model;
    private final boolean timed;
    private final double budget;
    private final Deque<Director.Assignment> inFlight = new ArrayDeque<>();
    private final Deque<Director.Assignment> waiting = new ArrayDeque<>();
    private final Set<Director.Assignment> finished = new HashSet<>();
    private long trials;
    private long work;
    private long workAtLastGain;
    private boolean over;

    /** The search of one solve. */
    public Portfolio(Host host) {
        this.host = host;
        model = host.model();
        timed = host.timeLeft().isPresent();
        long cells = Arrays.stream(model.need)
                .flatMapToInt(Arrays::stream)
                .filter(need -> need > 0)
                .count();
        double size = (double) cells / Tuning.USUAL_CELLS;
        budget = Tuning.USUAL_WORK * Math.min(2, size < 1 ? size * Math.sqrt(size) : Math.sqrt(Math.sqrt(size)));
    }

    /** Searches until the budget is spent, the front is proved or the solve stops. */
    public void run() {
        Director director = new Director(host);
        publish(director.front());
        Optional<List<List<Lay>>> exact = Enumeration.front(model, host);
        if (exact.isPresent() && !exact.get().isEmpty()) {
            for (List<Lay> lays : exact.get()) {
                publish(List.of(Draft.of(model, lays)));
                host.offer(lays);
            }
        }
        if (host.decouplerNamed()) {
            Director.Assignment first = director.next(0, 0);
            first.run();
            publish(director.takeIn(first));
        }
        if (exact.isPresent() || host.bounds().proves(host.plans())) {
            host.declareComplete();
            return;
        }
        int window = timed ? host.threads() + 2 : Tuning.REPEATABLE_WINDOW;
        while (inFlight.size() < window) {
            plan(director);
        }
        host.forEach(Math.min(window, host.threads()), thread -> work(director));
        inFlight.stream()
                .filter(trial -> finished.contains(trial) && host.shouldStop() && !over)
                .forEach(trial -> publish(director.takeIn(trial)));
    }

    private void plan(Director director) {
        Director.Assignment next = director.next(trials + inFlight.size() + 1, work);
        inFlight.add(next);
        waiting.add(next);
    }

    private void work(Director director) {
        try {
            for (Director.Assignment trial = claim(); trial != null; trial = claim()) {
                trial.run();
                finish(director, trial);
            }
        } catch (Throwable thrown) {
            end();
            throw thrown;
        }
    }

    private synchronized void end() {
        over = true;
        notifyAll();
    }

    private synchronized Director.@Nullable Assignment claim() {
        try {
            while (waiting.isEmpty() && !over && !host.shouldStop()) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return null;
        }
        return over || host.shouldStop() ? null : waiting.remove();
    }

    private synchronized void finish(Director director, Director.Assignment trial) {
        finished.add(trial);
        while (!over && !host.shouldStop() && finished.remove(inFlight.element())) {
            Director.Assignment next = inFlight.remove();
            trials++;
            work += next.trial.spent();
            List<Draft> gains = director.takeIn(next);
            publish(gains);
            workAtLastGain = gains.isEmpty() ? workAtLastGain : work;
            host.reportProgress(trials, timed ? 0 : (double) work / budget);
            if (!gains.isEmpty() && host.bounds().proves(host.plans())) {
                host.declareComplete();
                over = true;
            }
            boolean idle = (double) (work - workAtLastGain) > Tuning.PATIENCE * budget
                    && !host.plans().isEmpty();
            over |= !timed && ((double) work >= budget || idle);
            plan(director);
        }
        notifyAll();
    }

    private void publish(List<Draft> drafts) {
        for (Draft draft : drafts) {
            if (draft.lays + model.problem.constraints().lockedLays().size() <= Limits.MAX_LAYS) {
                host.offer(draft.toLays());
            }
        }
    }
}
