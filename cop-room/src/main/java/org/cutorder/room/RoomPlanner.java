package org.cutorder.room;

import org.cutorder.api.SolveOptions;
import org.cutorder.room.solve.RoomSolve;
import org.cutorder.style.Style;

/**
 * Plans a room: markers, rolls, tables and times together.
 *
 * <pre>{@code
 * RoomPlan plan = RoomPlanner.solve(room, SolveOptions.builder().timeLimit(Duration.ofSeconds(30)).build());
 * plan.deliveries().forEach(System.out::println);
 * }</pre>
 *
 * <p>The options mean what they do for the {@link org.cutorder.core.Planner}, but that a starting plan is ignored, and
 * the listener hears only how far the solve has come. A solve that is cancelled returns its best plan so far.
 */
public final class RoomPlanner {
    private RoomPlanner() {}

    /** Plans with the default options. */
    public static RoomPlan solve(Room room) {
        return solve(room, SolveOptions.defaults());
    }

    /**
     * Plans all that is open, from the room's start on. Spread and issued lays are facts, firm lays stay firm, and the
     * next shift's lays keep their tables and their order unless moving them clearly pays.
     */
    public static RoomPlan solve(Room room, SolveOptions options) {
        return room.jobs().isEmpty()
                ? RoomPlan.of(room)
                : RoomSolve.driver(room).solve(options);
    }

    /** Plans the room without a further job and then with it, each in half of any time limit. */
    public static WhatIf whatIf(Room room, Style job, SolveOptions options) {
        room.toBuilder().job(job).build();
        SolveOptions half = options.timeLimit()
                .map(limit -> options.toBuilder()
                        .timeLimit(limit.plusNanos(1).dividedBy(2))
                        .build())
                .orElse(options);
        RoomPlan without = solve(room, half);
        return new WhatIf(
                job.name(), without, solve(without.room().toBuilder().job(job).build(), half));
    }
}
