package org.cutorder.style.tickets;

import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.stream.IntStream;
import org.cutorder.api.internal.Faults;
import org.cutorder.style.Ticket;

/** The tickets of some bundles' parts. Each is made when it is asked for, since there may be millions. */
public final class PartTickets extends AbstractList<Ticket> implements RandomAccess {
    private static final int MOST_TICKETS = 50_000_000;

    /** By fabric: the tickets of its whole bundles, and the names of its parts. */
    private final List<List<Ticket>> wholes;

    private final List<List<String>> parts;

    /** By part, the fingerprint of its name. */
    private final Map<String, Long> prints = new HashMap<>();

    private final Codes codes;

    public PartTickets(List<List<Ticket>> wholes, List<List<String>> parts, Codes codes) {
        this.codes = codes;
        this.wholes = wholes;
        this.parts = parts;
        parts.forEach(names -> names.forEach(
                name -> prints.put(name, new Fingerprint().add(name).value())));
        long all = IntStream.range(0, wholes.size()).mapToLong(this::count).sum();
        Faults.require(
                all <= MOST_TICKETS,
                "",
                "over-limit",
                "{count:,} tickets are over the limit of {limit:,}; name fewer parts, or raise the bundle size",
                all,
                MOST_TICKETS);
    }

    private long count(int fabric) {
        return (long) wholes.get(fabric).size() * Math.max(1, parts.get(fabric).size());
    }

    @Override
    public int size() {
        return (int) IntStream.range(0, wholes.size()).mapToLong(this::count).sum();
    }

    @Override
    public Ticket get(int index) {
        int fabric = 0;
        int rest = index;
        while (rest >= count(fabric)) {
            rest -= (int) count(fabric++);
        }
        List<String> names = parts.get(fabric);
        if (names.isEmpty()) {
            return wholes.get(fabric).get(rest);
        }
        Ticket whole = wholes.get(fabric).get(rest / names.size());
        String part = names.get(rest % names.size());
        String code = codes.ofPart(whole.bundle(), prints.getOrDefault(part, 0L));
        return new Ticket(whole.bundle(), part, code, whole.rolls(), whole.extraPieces(), whole.revision());
    }
}
