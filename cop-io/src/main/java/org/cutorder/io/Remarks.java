package org.cutorder.io;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers the warnings of one reading, so that many of a kind make one line. */
final class Remarks {
    private static final int MOST_LISTED = 25;

    private final Set<String> leftOut = new LinkedHashSet<>();
    private final Set<String> others = new LinkedHashSet<>();

    void leftOut(String what) {
        leftOut.add(what);
    }

    void leftOut(Grid.Row row) {
        leftOut("row " + row.number() + " " + InputException.quote(String.join(" ", row.texts())));
    }

    void add(String warning) {
        others.add(warning);
    }

    List<String> warnings() {
        return Stream.concat(
                        leftOut.isEmpty() ? Stream.empty() : Stream.of("Left out: " + listed(leftOut) + "."),
                        others.stream().limit(MOST_LISTED))
                .toList();
    }

    static String listed(Collection<String> items) {
        return items.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (items.size() > MOST_LISTED ? " and " + (items.size() - MOST_LISTED) + " more" : "");
    }
}
