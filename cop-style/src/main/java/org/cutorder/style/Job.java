package org.cutorder.style;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cutorder.api.Notice;
import org.cutorder.api.internal.Faults;
import org.cutorder.style.log.Entry;
import org.cutorder.style.log.Intake;
import org.cutorder.style.log.Log;
import org.cutorder.style.replan.Replanning;
import org.cutorder.style.replan.Revisions;
import org.jspecify.annotations.Nullable;

/**
 * One plan, followed from its first revision to its last lay: an id, a style, a log of events, and the latest plan.
 * Immutable.
 *
 * <pre>{@code
 * Job job = Job.of(result.chosen())
 *         .record(Actuals.builder().spread(1, 74, 0).issued(2).build())
 *         .edit(Edit.plies(4, 60, 0));
 * job.preview().violations().forEach(System.out::println);
 * Job next = Job.of(Replan.of(job).solve().chosen());
 * }</pre>
 *
 * <p>Recording needs no search, and all that the job knows follows from its log. Its plan carries that log, so
 * {@code Job.of(job.plan())} loses nothing.
 */
public final class Job {
    private final StylePlan plan;
    private final List<Notice> warnings;

    private Job(StylePlan plan, List<Notice> warnings) {
        this.plan = plan;
        this.warnings = warnings;
    }

    /** The job that follows a plan, which must be valid. */
    public static Job of(StylePlan plan) {
        Faults.require(
                plan.isValid(),
                "",
                "plan-invalid",
                "the plan breaks a rule, so it cannot be followed; see which with the evaluator");
        return new Job(plan, List.of());
    }

    /** The job of another's {@link #id()}, {@link #style()} and {@link #events()}. */
    public static Job replay(String id, Style style, List<Event> events) {
        return of(Revisions.latest(new Log(id, style, events)));
    }

    /** Its id, which never changes: see {@link StylePlan#job()}. */
    public String id() {
        return plan.job();
    }

    /** The style that it began with. That of its {@link #plan()} has the changes since. */
    public Style style() {
        return plan.log().style;
    }

    /** Its log, the earliest first. A later state of the job only has more at the end. */
    public List<Event> events() {
        return plan.log().events;
    }

    /**
     * Its latest revision. The lays and figures are those from before any later events, which {@link #preview()} shows.
     */
    public StylePlan plan() {
        return plan;
    }

    /** What the senders should know of the actuals that were recorded since it was planned or read. */
    public List<Notice> warnings() {
        return warnings;
    }

    /**
     * This job with some actuals in its log. An entry that was entered before changes nothing, whatever came since.
     *
     * @throws org.cutorder.api.BadInputException for every entry that makes no sense, is out of date, or has a figure
     *     that needs confirming. None is then entered
     */
    public Job record(Actuals actuals) {
        return with(new Intake(plan.log(), false), actuals);
    }

    /** This job with edits to the lays of its first fabric. */
    public Job edit(Edit... edits) {
        Actuals.Builder actuals = Actuals.builder();
        Stream.of(edits).forEach(actuals::edit);
        return edit(actuals.build());
    }

    /**
     * This job with changes that someone made while looking at it. Unlike {@link #record}, it takes none for a repeat.
     */
    public Job edit(Actuals changes) {
        return with(new Intake(plan.log(), true), changes);
    }

    private Job with(Intake intake, Actuals actuals) {
        Log log = intake.enter(actuals.job, actuals.lines);
        return new Job(
                StylePlan.of(plan.style(), plan.fabrics(), log),
                Stream.concat(warnings.stream(), intake.warnings.stream()).toList());
    }

    /** The plan as the events since its revision leave it, with no search. */
    public Preview preview() {
        return new Preview(plan, Replanning.preview(plan));
    }

    /** Whether it has all that was reported to another state of the same job, and is at no earlier revision. */
    public boolean holds(Job other) {
        Set<Event> own = Set.copyOf(events());
        return id().equals(other.id())
                && plan.revision() >= other.plan.revision()
                && other.events().stream()
                        .allMatch(event -> event.entry() instanceof Entry.Planned || own.contains(event));
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other == this
                || (other instanceof Job that
                        && id().equals(that.id())
                        && style().equals(that.style())
                        && events().equals(that.events()));
    }

    @Override
    public int hashCode() {
        return id().hashCode();
    }

    @Override
    public String toString() {
        return id() + ", revision " + plan.revision();
    }
}
