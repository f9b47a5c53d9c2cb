package org.cutorder.room;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Notice;

/**
 * What a further job would do to a room.
 *
 * @param job its name
 * @param without the room's plan as things are
 * @param with the same with the job. To take the job, go on with this plan's room
 */
public record WhatIf(String job, RoomPlan without, RoomPlan with) {
    /** The answer in words: when the job would be ready, what it would make late, and what it would cost. */
    public List<Notice> answer() {
        Stream<Notice> own = ready().stream()
                .map(delivery -> Notice.of(
                        "what-if-ready",
                        "With {job}, its delivery {delivery} is {outcome}.",
                        job,
                        delivery.name(),
                        delivery.outcome()));
        Stream<Notice> late = madeLate().stream()
                .map(delivery -> Notice.of(
                        "what-if-late",
                        "With {job}, the delivery {delivery} of {other} is {outcome}.",
                        job,
                        delivery.name(),
                        delivery.job(),
                        delivery.outcome()));
        Notice cost = Notice.of(
                "what-if-cost",
                "With {job}, {count} of the other deliveries get late, and the room costs {cost:2} more{part}.",
                job,
                madeLate().size(),
                with.cost().subtract(without.cost()),
                ready().stream().allMatch(delivery -> delivery.ready().isPresent())
                        ? ""
                        : ", for the part that can be cut");
        return Stream.concat(Stream.concat(own, late), Stream.of(cost)).toList();
    }

    /** When the job's own deliveries would be ready. */
    public List<Readiness> ready() {
        return with.deliveries().stream().filter(own -> own.job().equals(job)).toList();
    }

    /** The other jobs' deliveries that would be late or held up, and are not so now, or less so. */
    public List<Readiness> madeLate() {
        List<Readiness> before = without.deliveries();
        return IntStream.range(0, before.size())
                .filter(d -> before.get(d).ready().isPresent()
                        && (with.deliveries().get(d).ready().isEmpty()
                                || with.deliveries()
                                                .get(d)
                                                .lateness()
                                                .compareTo(before.get(d).lateness())
                                        > 0))
                .mapToObj(with.deliveries()::get)
                .toList();
    }
}
