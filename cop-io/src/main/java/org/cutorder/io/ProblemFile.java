package org.cutorder.io;

import java.util.List;
import java.util.Optional;
import org.cutorder.api.Constraints;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.cutorder.api.SolveOptions;
import org.jspecify.annotations.Nullable;

/** What was read from a problem file or a spreadsheet. A spreadsheet gives an order, and no rules. */
public final class ProblemFile {
    private final Order order;
    private final Constraints constraints;
    private final @Nullable List<Lay> startFrom;
    private final List<String> warnings;

    ProblemFile(Order order, Constraints constraints, @Nullable List<Lay> startFrom, List<String> warnings) {
        this.order = order;
        this.constraints = constraints;
        this.startFrom = startFrom;
        this.warnings = List.copyOf(warnings);
    }

    /** The order. */
    public Order order() {
        return order;
    }

    /** The file's rules and prices. */
    public Constraints constraints() {
        return constraints;
    }

    /** The file's plan to start from, for {@link SolveOptions.Builder#startFrom}. */
    public Optional<List<Lay>> startFrom() {
        return Optional.ofNullable(startFrom);
    }

    /** What was left out, added up or taken one way of two. Show these to the person who sent the file. */
    public List<String> warnings() {
        return warnings;
    }
}
