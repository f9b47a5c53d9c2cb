package org.cutorder.style.log;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.internal.Faults;
import org.cutorder.style.Event;
import org.cutorder.style.Style;
import org.cutorder.style.fabrics.Names;
import org.jspecify.annotations.Nullable;

/** A job's id, the style that it began with, and its events, of which the first is its first plan. Immutable. */
public final class Log {
    public final String id;
    public final Style style;
    public final List<Event> events;

    /** Where each revision ends among the events, from the first on. */
    private final int[] ends;

    private final Map<Integer, Facts> folded = new ConcurrentHashMap<>();

    private volatile @Nullable Style current;
    private final Map<Integer, Map<String, KnownRoll>> rolls = new ConcurrentHashMap<>();

    public Log(String id, Style style, List<Event> events) {
        this.id = Names.checked(id, "job");
        this.style = style;
        this.events = List.copyOf(events);
        ends = IntStream.rangeClosed(1, events.size())
                .filter(end -> events.get(end - 1).entry() instanceof Entry.Planned)
                .toArray();
        checkWhole(ends.length > 0
                && ends[0] == 1
                && IntStream.of(ends)
                        .allMatch(end -> ((Entry.Planned) events.get(end - 1).entry()).follows() == end - 1));
    }

    /** Refuses a log that cop cannot have written. */
    static void checkWhole(boolean holds) {
        Faults.require(
                holds,
                "",
                "ledger-altered",
                "the job's log is not whole, or not in its order; use it as cop wrote it, and report any change as actuals");
    }

    /** This log with further events. */
    public Log plus(List<Event> later) {
        if (later.isEmpty()) {
            return this;
        }
        Log longer = new Log(
                id, style, Stream.concat(events.stream(), later.stream()).toList());
        // The facts of its latest revision may be known already.
        folded.entrySet().stream()
                .filter(known -> known.getKey() == longer.seenAt(longer.revision()))
                .forEach(known -> longer.folded.put(known.getKey(), known.getValue()));
        return longer;
    }

    /** The number of its latest revision. */
    public int revision() {
        return ends.length;
    }

    /** How many events someone has seen who looks at a revision, or at none if that is 0. */
    int seenAt(int revision) {
        return revision == 0 ? 0 : ends[revision - 1];
    }

    /** What follows from all events. It must not be written to. */
    public Facts now() {
        return folded.computeIfAbsent(events.size(), this::fold);
    }

    /** The style as all events leave it. A room asks for it often. */
    public Style current() {
        Style own = current;
        if (own == null) {
            own = now().style();
            current = own;
        }
        return own;
    }

    /** By id, what all events have shown of a fabric's rolls. */
    public Map<String, KnownRoll> rolls(int fabric) {
        return rolls.computeIfAbsent(fabric, f -> now().fabrics.get(f).rolls.known());
    }

    /** The same for those that a revision allows for. */
    public Facts at(int revision) {
        return folded.computeIfAbsent(seenAt(revision), this::fold);
    }

    /** The same for the latest revision. */
    public Facts planned() {
        return at(revision());
    }

    /** What follows from the first so many events, as the caller's own copy. */
    Facts fold(int count) {
        Facts facts = new Facts(style);
        events.subList(0, count).forEach(facts::enter);
        facts.takeWarnings();
        return facts;
    }
}
