package org.cutorder.core.search.portfolio;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs trial after trial on all threads.
 *
 * <p>Taking a finished trial in is what plans the next. Without a time limit, a fixed number of trials is in flight and
 * they are taken in strictly by number. So each trial's start depends only on earlier trials, and never on which thread
 * was quicker. With a limit, no thread waits for another.
 *
 * @param <T> a trial
 */
final class TrialLoop<T> {
    /** Plans the trials and learns from them. Only {@link #run} is called on several threads at once. */
    interface Schedule<T> {
        /** Trials are numbered from 1. */
        T next(long number);

        /** Runs a trial, and returns its work. */
        long run(T trial);

        /** Keeps the plans of a trial that ended after the solve had stopped. */
        void rescue(T trial);

        /** Takes a finished trial in, and says whether to go on. */
        boolean takeIn(T trial);
    }

    private final PlannerContext context;
    private final Schedule<T> schedule;
    private final boolean timed;
    private final Deque<T> inFlight = new ArrayDeque<>();
    private final Deque<T> waiting = new ArrayDeque<>();
    private final Set<T> finished = new HashSet<>();
    private int running;
    private long planned;
    private boolean over;

    TrialLoop(PlannerContext context, Schedule<T> schedule) {
        this.context = context;
        this.schedule = schedule;
        timed = context.timeLeft().isPresent();
    }

    /**
     * Without a time limit, so many trials are in flight. The number is fixed, so that the thread count cannot change
     * the result.
     */
    void run(int repeatableWindow) {
        int window = timed ? context.scope().threads() : repeatableWindow;
        while (inFlight.size() < window) {
            plan();
        }
        context.forEach(Math.min(window, context.scope().threads()), thread -> work());
        inFlight.stream()
                .filter(trial -> finished.contains(trial) && context.shouldStop() && !over)
                .forEach(schedule::rescue);
    }

    private void plan() {
        T next = schedule.next(++planned);
        inFlight.add(next);
        waiting.add(next);
    }

    private void work() {
        boolean failed = true;
        try {
            for (T trial = claim(); trial != null; trial = claim()) {
                WarmUp.count(schedule.run(trial));
                finish(trial);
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

    private synchronized @Nullable T claim() {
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

    private synchronized void finish(T trial) {
        running--;
        finished.add(trial);
        while (!over && !context.shouldStop()) {
            T due = timed ? trial : inFlight.element();
            if (!finished.remove(due)) {
                break;
            }
            inFlight.remove(due);
            over = !schedule.takeIn(due);
            plan();
        }
        notifyAll();
    }
}
