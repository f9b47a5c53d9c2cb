package org.cutorder.io.table;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cutorder.io.input.Messages;
import org.cutorder.io.sheet.Grid;

/** Gathers the warnings of one reading, so that many of a kind make one line. */
final class Remarks {

    private final Set<String> leftOut = new LinkedHashSet<>();
    private final Set<String> others = new LinkedHashSet<>();

    void leftOut(String what) {
        leftOut.add(what);
    }

    void leftOut(Grid.Row row) {
        leftOut("row " + row.number() + " " + Messages.quote(String.join(" ", row.texts())));
    }

    void add(String warning) {
        others.add(warning);
    }

    List<String> warnings() {
        return Stream.concat(
                        leftOut.isEmpty() ? Stream.empty() : Stream.of("Left out: " + Messages.listed(leftOut) + "."),
                        others.stream().limit(Messages.MOST_LISTED))
                .toList();
    }
}
