package org.cutorder.style.log;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Notice;
import org.cutorder.api.internal.Faults;
import org.cutorder.style.Event;
import org.cutorder.style.fabrics.Fabrics;

/**
 * Enters one report into a log: all of its entries that are news, or none.
 *
 * <p>An entry is a repeat if the same was entered after the revision that its sender was looking at, or if it only says
 * what that revision shows. So an old sheet never undoes a correction, while someone who has seen the correction can.
 */
public final class Intake {
    /** What its sender should know. */
    public final List<Notice> warnings = new ArrayList<>();

    private final Log log;
    private final boolean deliberate;
    private final Facts facts;
    private final Slips slips;

    /** Where each entry last stands in the log, whatever its revision. */
    private final Map<Event, Integer> places = new HashMap<>();

    /** By a number of events, a copy of their facts to try entries on. */
    private final Map<Integer, Facts> trials = new HashMap<>();

    private final List<Event> entered = new ArrayList<>();

    /** @param deliberate whether its sender has seen all of the log, so that no entry is a repeat */
    public Intake(Log log, boolean deliberate) {
        this.log = log;
        this.deliberate = deliberate;
        facts = log.fold(log.events.size());
        slips = new Slips(facts, log.now());
        IntStream.range(0, log.events.size())
                .filter(i -> !(log.events.get(i).entry() instanceof Entry.Planned))
                .forEach(i -> places.put(content(log.events.get(i)), i));
    }

    private static Event content(Event event) {
        return new Event(event.entry(), event.fabric(), 0);
    }

    /** The log with the lines of a report for a job, or for any if that is empty. */
    public Log enter(String job, List<Line> lines) {
        Faults.require(
                job.isEmpty() || job.equals(log.id),
                "/job",
                "sheet-of-other-job",
                "this is for the job {name:q}, and the plan is {job}; name that job's result",
                job,
                log.id);
        Faults faults = new Faults();
        lines.forEach(line -> faults.attempt(() -> enter(line), line.place()));
        faults.refuseAny();
        for (Event inferred : slips.checkRolls()) {
            facts.enter(inferred);
            entered.add(inferred);
        }
        warnings.addAll(facts.takeWarnings());
        if (!entered.isEmpty()) {
            facts.style();
        }
        return log.plus(entered);
    }

    private void enter(Line line) {
        Event given = line.event();
        String fabric = log.style
                .fabrics()
                .get(Fabrics.indexOf(log.style, given.fabric()))
                .name();
        boolean whole = given.entry() instanceof Entry.Ordered
                || given.entry() instanceof Entry.Renamed
                || given.entry() instanceof Entry.Unit;
        Event event = new Event(given.entry(), whole ? "" : fabric, given.revision());
        if (deliberate || event.revision() < 0 || event.revision() > log.revision() || !isRepeat(event, line)) {
            slips.check(event, line);
            warnOfDropped(event, line);
            facts.enter(event);
            entered.add(event);
        }
    }

    private void warnOfDropped(Event event, Line line) {
        FabricFacts fabric = facts.of(event.fabric());
        if (event.entry() instanceof Entry.Spread spread
                && !fabric.lays.current.containsKey(spread.lay())
                && !fabric.spread.containsKey(spread.lay())) {
            warnings.add(line.place()
                    .apply(Notice.of(
                            "dropped-lay-spread",
                            "lay {lay} had been dropped from the plan, and now counts as spread. Plan again before more is spread, or too much may be cut.",
                            spread.lay())));
        }
    }

    private boolean isRepeat(Event event, Line line) {
        int seen = log.seenAt(event.revision());
        if (places.getOrDefault(content(event), -1) < seen) {
            return seen > 0 && !isNews(event, seen);
        }
        if (!(event.entry() instanceof Entry.Listed listed && listed.rows().isEmpty())
                && isNews(event, log.events.size())) {
            warnings.add(line.place()
                    .apply(Notice.of(
                            "report-repeated",
                            "this was entered before, so it changes nothing now. To go back to it on purpose, plan again and type it on the new sheet. A file that states no revision can be sent as of revision {revision}.",
                            log.revision())));
        }
        return true;
    }

    /** Whether it would change what the first so many events have established. */
    private boolean isNews(Event event, int count) {
        try {
            return trials.computeIfAbsent(count, log::fold).enter(event);
        } catch (BadInputException atOdds) {
            return count < log.events.size() || !places.containsKey(content(event));
        }
    }
}
