package org.cutorder.core.scope;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.cutorder.api.StopReason;
import org.jspecify.annotations.Nullable;

/**
 * Runs the indices of a loop on several threads.
 *
 * <p>The calling thread works too, and waits only for indices that another thread has begun. So a helper that a busy
 * executor never starts is never missed, and nothing can deadlock. Threads started here are joined before returning.
 */
final class Workers {
    private final int threads;
    private final @Nullable Executor executor;
    private final Stop stop;
    private final AtomicBoolean busy = new AtomicBoolean();

    Workers(int threads, @Nullable Executor executor, Stop stop) {
        this.stop = stop;
        this.threads = threads;
        this.executor = executor;
    }

    int threads() {
        return threads;
    }

    void forEach(int count, IntConsumer task) {
        if (threads == 1 || count <= 1 || !busy.compareAndSet(false, true)) {
            IntStream.range(0, count).forEach(task);
            return;
        }
        Loop loop = new Loop(count, task);
        List<Thread> started = new ArrayList<>();
        try {
            startHelpers(loop, Math.min(threads, count) - 1, started);
            loop.run();
        } finally {
            loop.finish(started, stop);
            busy.set(false);
        }
        loop.rethrow();
    }

    private void startHelpers(Loop loop, int count, List<Thread> started) {
        for (int i = 1; i <= count; i++) {
            if (executor == null) {
                Thread thread = new Thread(loop, "cop-worker-" + i);
                thread.setDaemon(true);
                thread.start();
                started.add(thread);
            } else {
                try {
                    executor.execute(loop);
                } catch (RejectedExecutionException saturated) {
                    return;
                }
            }
        }
    }

    private static final class Loop implements Runnable {
        private final int count;
        /** Null once the loop is over, so that a helper still in an executor's queue holds on to nothing. */
        private @Nullable IntConsumer task;

        private int next;
        private int running;
        private @Nullable Throwable failure;

        Loop(int count, IntConsumer task) {
            this.count = count;
            this.task = task;
        }

        @Override
        public void run() {
            while (true) {
                IntConsumer claimed;
                int index;
                synchronized (this) {
                    if (task == null || next == count || failure != null) {
                        return;
                    }
                    claimed = task;
                    index = next++;
                    running++;
                }
                Throwable thrown = null;
                try {
                    claimed.accept(index);
                } catch (Throwable any) { // thrown again on the calling thread
                    thrown = any;
                }
                done(thrown);
            }
        }

        private synchronized void done(@Nullable Throwable thrown) {
            // An error must reach the host, even if another thread met an exception first.
            failure = failure == null || (thrown instanceof Error && !(failure instanceof Error)) ? thrown : failure;
            running--;
            notifyAll();
        }

        /** Waits for the helpers. An interrupt is passed to the stop signal, which is what makes them return. */
        void finish(List<Thread> started, Stop stop) {
            boolean interrupted = false;
            while (!awaited(started)) {
                interrupted = true;
                stop.because(StopReason.INTERRUPTED);
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }

        private boolean awaited(List<Thread> started) {
            try {
                synchronized (this) {
                    task = null;
                    while (running > 0) {
                        wait();
                    }
                }
                for (Thread thread : started) {
                    thread.join();
                }
                return true;
            } catch (InterruptedException e) {
                return false;
            }
        }

        synchronized void rethrow() {
            if (failure instanceof Error error) {
                throw error;
            }
            if (failure != null) {
                throw failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
            }
        }
    }
}
