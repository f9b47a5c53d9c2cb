package org.cutorder.room;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutorder.api.Lay;
import org.cutorder.style.Delivery;
import org.cutorder.style.Job;
import org.cutorder.style.JobLay;
import org.cutorder.style.LayStatus;
import org.cutorder.style.Style;
import org.cutorder.style.log.FabricFacts;
import org.cutorder.style.replan.Replanning;

/**
 * One of a room's jobs.
 *
 * @param style as it was added, with the job's name
 * @param planned the job with its plan and its log, whose id is that name; empty until the room has planned it
 */
public record RoomJob(Style style, Optional<Job> planned) {
    /** A job that has been planned. */
    public static RoomJob of(Job job) {
        return new RoomJob(job.style().withName(job.id()), Optional.of(job));
    }

    /** Its name. */
    public String name() {
        return style.name();
    }

    /** Its style after all that has been reported. */
    public Style current() {
        return planned.map(job -> job.plan().log().current().withName(name())).orElse(style);
    }

    /** Its deliveries as they were last planned. A job without any is one delivery, by the job's name. */
    public List<Delivery> deliveries() {
        Style own = planned.map(job -> job.plan().style()).orElse(style);
        return own.deliveries().isEmpty() ? List.of(new Delivery(name(), own.order())) : own.deliveries();
    }

    /** The lays of the fabric at an index from 0 in its latest plan, each with what has been reported of it since. */
    public List<JobLay> lays(int fabric) {
        return planned.stream()
                .map(Job::plan)
                .flatMap(plan -> plan.lays(fabric).stream()
                        .map(lay -> asReported(lay, plan.log().now().fabrics.get(fabric))))
                .toList();
    }

    private static JobLay asReported(JobLay planned, FabricFacts facts) {
        int number = planned.number();
        LayStatus status = facts.status(
                number, planned.status() == LayStatus.PROVISIONAL ? LayStatus.PROVISIONAL : LayStatus.FIRM);
        // A lay of an order that has gained a color or a size waits for the next plan.
        Lay lay = Optional.ofNullable(facts.spread.get(number))
                .map(FabricFacts.Spread::lay)
                .filter(own -> Arrays.equals(own.ratio(), planned.lay().ratio())
                        && own.plies().length == planned.lay().plies().length)
                .orElse(planned.lay());
        return new JobLay(
                number,
                status,
                lay,
                planned.markerNumber(),
                planned.markerName(),
                planned.marker(),
                planned.locked() || facts.fixed().containsKey(number),
                planned.newSheet(),
                planned.newTickets());
    }

    /** Whether it has reports or edits that its latest plan does not allow for. */
    public boolean hasNews() {
        return planned.map(Job::plan)
                .filter(plan -> plan.log().now() != plan.log().planned() && !Replanning.isAsPlanned(plan))
                .isPresent();
    }

    /** The job as it is kept once it has ended: its last revision has all that was spread, and no open lay. */
    public Optional<Job> last() {
        return planned.map(job -> {
            List<FabricFacts> fabrics = job.plan().log().now().fabrics;
            boolean settled = job.plan().log().now() == job.plan().log().planned()
                    && fabrics.stream().allMatch(facts -> facts.lays.open().isEmpty());
            return settled
                    ? job
                    : Job.of(Replanning.with(job.plan(), Collections.nCopies(fabrics.size(), Map.of()), warning -> {}));
        });
    }

    /** When its deliveries are ready by a room's schedule. */
    public List<Readiness> readiness(Room room) {
        return Deliveries.of(room, this);
    }
}
