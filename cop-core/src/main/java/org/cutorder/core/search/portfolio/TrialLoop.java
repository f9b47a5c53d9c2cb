package org.cutorder.core.search.portfolio;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Runs the trials of {@code auto}, with rolls or without, on all threads. It counts their work, and ends when that is
 * spent or the front is proved.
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
        T next(long number, double progress);

        /** Runs a trial, and returns its work. */
        long run(T trial);

        /** Keeps the plans of a finished trial, and learns from it. */
        Gain takeIn(T trial);
    }

    /** What a trial has done for the front. */
    enum Gain {
        NONE,
        BETTER,
        PROVED
    }

    /**
     * Without a time limit, a patient solve also ends when it has gone without a better plan for as long as the last
     * one took to find, within these shares of its budget.
     */
    private static final double LEAST_PATIENCE = 0.2;

    private static final double MOST_PATIENCE = 0.35;

    /**
     * A new JVM's first search keeps to one thread for so much work. Until the searches are fully compiled, their code
     * counts its own branches in counters that all threads share. Two threads then do no more than one, and they take
     * the core that the compiler needs. This changes only who runs a trial, never its result.
     */
    private static final long WARM_UP = 300_000_000;

    private static final AtomicLong WORK_OF_ALL_SOLVES = new AtomicLong();

    private final PlannerContext context;
    private final Schedule<T> schedule;
    private final boolean timed;
    private final Deque<T> inFlight = new ArrayDeque<>();
    private final Deque<T> waiting = new ArrayDeque<>();
    private final double budget;

    /** With their work. */
    private final Map<T, Long> finished = new HashMap<>();

    private boolean patient;
    private long mostTrials = Long.MAX_VALUE;
    private long trials;
    private long workAtLastGain;
    private int running;
    private long planned;
    private boolean over;

    /** @param budget its work, if there is no time limit */
    TrialLoop(PlannerContext context, Schedule<T> schedule, double budget) {
        this.budget = budget;
        this.context = context;
        this.schedule = schedule;
        timed = context.timeLeft().isPresent();
    }

    /** Lets it end early once trials have long found nothing better. */
    TrialLoop<T> untilIdle() {
        patient = true;
        return this;
    }

    TrialLoop<T> atMost(long count) {
        mostTrials = count;
        return this;
    }

    /** The share of its time or its work that is used. */
    private double progress() {
        return Math.min(
                1, timed ? context.scope().used() : (double) context.scope().spent() / Math.max(1, budget));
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
                .filter(trial -> finished.containsKey(trial) && context.shouldStop() && !over)
                .forEach(schedule::takeIn);
    }

    private void plan() {
        T next = schedule.next(++planned, progress());
        inFlight.add(next);
        waiting.add(next);
    }

    private void work() {
        boolean failed = true;
        try {
            for (T trial = claim(); trial != null; trial = claim()) {
                finish(trial, schedule.run(trial));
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
            while ((waiting.isEmpty() || (running > 0 && WORK_OF_ALL_SOLVES.get() < WARM_UP))
                    && !over
                    && !context.shouldStop()) {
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

    private synchronized void finish(T trial, long work) {
        WORK_OF_ALL_SOLVES.addAndGet(work);
        running--;
        finished.put(trial, work);
        while (!over && !context.shouldStop()) {
            T due = timed ? trial : inFlight.element();
            Long done = finished.remove(due);
            if (done == null) {
                break;
            }
            inFlight.remove(due);
            over = isLast(due, done);
            plan();
        }
        notifyAll();
    }

    /** Takes a trial in, and says whether the search ends with it. */
    private boolean isLast(T trial, long work) {
        context.scope().spend(work);
        long spent = context.scope().spent();
        Gain gain = schedule.takeIn(trial);
        workAtLastGain = gain == Gain.NONE ? workAtLastGain : spent;
        context.reportProgress(++trials, progress());
        if (gain == Gain.PROVED) {
            context.declareComplete();
        }
        double patience = Math.max(LEAST_PATIENCE * budget, Math.min(MOST_PATIENCE * budget, (double) workAtLastGain));
        boolean idle = patient
                && (double) (spent - workAtLastGain) > patience
                && !context.plans().isEmpty();
        return gain == Gain.PROVED || trials >= mostTrials || (!timed && ((double) spent >= budget || idle));
    }
}
