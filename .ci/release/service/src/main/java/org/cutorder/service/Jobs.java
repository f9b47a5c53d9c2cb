package org.cutorder.service;

import jakarta.annotation.PreDestroy;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import org.cutorder.api.SolveOptions;
import org.cutorder.style.StyleJob;
import org.springframework.stereotype.Component;

/** The solves that are queued, running or recently done. Both the queue and the memory of finished jobs are bounded. */
@Component
class Jobs {
    private static final int THREADS = 2;
    private static final int QUEUE = 20;
    private static final int REMEMBERED = 100;

    private final ThreadPoolExecutor executor =
            new ThreadPoolExecutor(THREADS, THREADS, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(QUEUE));
    private final Map<String, StyleJob> jobs = new LinkedHashMap<>();

    synchronized String submit(BiFunction<SolveOptions, Executor, StyleJob> starter, SolveOptions.Builder options) {
        AtomicReference<Runnable> task = new AtomicReference<>();
        StyleJob job = starter.apply(options.threads(1).build(), solve -> {
            task.set(solve);
            executor.execute(solve);
        });
        // A job that is cancelled while it waits is done at once, and must give up its place.
        job.result().whenComplete((result, failure) -> executor.remove(task.get()));
        jobs.values().removeIf(old -> jobs.size() >= REMEMBERED && old.result().isDone());
        String id = UUID.randomUUID().toString();
        jobs.put(id, job);
        return id;
    }

    synchronized Optional<StyleJob> find(String id) {
        return Optional.ofNullable(jobs.get(id));
    }

    @PreDestroy
    synchronized void close() {
        jobs.values().forEach(StyleJob::cancel);
        executor.shutdown();
    }
}
