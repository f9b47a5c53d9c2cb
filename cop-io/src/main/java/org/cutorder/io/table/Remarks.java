package org.cutorder.io.table;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cutorder.api.Notice;
import org.cutorder.json.input.Messages;
import org.cutorder.json.input.Place;

/** Gathers the warnings of one reading, so that many of a kind make one line. */
public final class Remarks {
    private static final int MOST_KEPT = 10_000;

    private final Set<String> leftOut = new LinkedHashSet<>();
    private final Set<Notice> others = new LinkedHashSet<>();

    /** Notes something that could be a quantity, and was not read. */
    public void leftOut(String what) {
        if (leftOut.size() < MOST_KEPT) {
            leftOut.add(what);
        }
    }

    public void add(String code, String template, Object... values) {
        if (others.size() < Messages.MOST_LISTED) {
            others.add(Place.notice(code, template, values));
        }
    }

    public void addAll(List<Notice> warnings) {
        others.addAll(warnings);
    }

    public List<Notice> warnings() {
        return Stream.concat(
                        leftOut.isEmpty()
                                ? Stream.empty()
                                : Stream.of(Notice.of("left-out", "Left out: {parts:list}.", leftOut)),
                        others.stream())
                .toList();
    }
}
