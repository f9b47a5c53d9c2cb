package org.cutorder.room.schedule;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** All jobs' lays in the order in which they get their tables. Immutable; its arrays must not be written to. */
public final class Queue {
    /** By job; null for one without a plan. */
    private final @Nullable Cutting[] jobs;

    public final Turn[] turns;

    private Queue(@Nullable Cutting[] jobs, Turn[] turns) {
        this.jobs = jobs;
        this.turns = turns;
    }

    /** The queue of some of so many jobs. */
    public static Queue of(int jobs, Collection<Cutting> cuttings) {
        Cutting[] all = new Cutting[jobs];
        cuttings.forEach(own -> all[own.job] = own);
        return new Queue(
                all,
                cuttings.stream()
                        .flatMap(own -> Arrays.stream(own.turns))
                        .sorted(Turn.BY_KEY)
                        .toArray(Turn[]::new));
    }

    int jobCount() {
        return jobs.length;
    }

    public Cutting of(int job) {
        return Objects.requireNonNull(jobs[job]);
    }

    public List<Cutting> cuttings() {
        return Arrays.stream(jobs).filter(Objects::nonNull).toList();
    }

    /** This queue with a job cut in another way, or in other turns. */
    public Queue with(Cutting other) {
        Cutting before = jobs[other.job];
        Turn[] merged = new Turn[turns.length + other.turns.length - (before == null ? 0 : before.turns.length)];
        int next = 0;
        int own = 0;
        for (Turn turn : turns) {
            if (turn.work().bench.job != other.job) {
                while (own < other.turns.length && other.turns[own].key() < turn.key()) {
                    merged[next++] = other.turns[own++];
                }
                merged[next++] = turn;
            }
        }
        System.arraycopy(other.turns, own, merged, next, other.turns.length - own);
        @Nullable Cutting[] all = jobs.clone();
        all[other.job] = other;
        return new Queue(all, merged);
    }

    /** This queue with each turn replaced, by its index. */
    public Queue map(IntFunction<Turn> change) {
        Map<Integer, List<Turn>> byJob = IntStream.range(0, turns.length)
                .mapToObj(change)
                .collect(Collectors.groupingBy(turn -> turn.work().bench.job));
        return of(
                jobs.length,
                cuttings().stream()
                        .map(own ->
                                own.with(byJob.getOrDefault(own.job, List.of()).toArray(Turn[]::new)))
                        .toList());
    }

    /** The same order, with keys that say how long so many tables take for the lays before. */
    public Queue evened(int tables) {
        double[] keys = new double[turns.length + 1];
        Arrays.setAll(keys, i -> i == 0 ? 0 : keys[i - 1] + (1.0 + turns[i - 1].work().minutes) / tables);
        return map(i -> turns[i].work().kind == Work.Kind.ISSUED ? turns[i] : turns[i].at(keys[i]));
    }
}
