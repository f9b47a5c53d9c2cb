package org.cutorder.io;

import java.util.List;
import java.util.Optional;
import org.cutorder.api.Constraints;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.cutorder.api.SolveOptions;
import org.cutorder.io.words.SizeOrder;
import org.jspecify.annotations.Nullable;

/** What was read from a problem file or a spreadsheet. A spreadsheet gives an order, and no rules. */
public final class ProblemFile {
    private final Order order;
    private final Constraints constraints;
    private final @Nullable List<Lay> startFrom;
    private final List<String> warnings;
    private final @Nullable SheetMapping mapping;

    ProblemFile(
            Order order,
            Constraints constraints,
            @Nullable List<Lay> startFrom,
            List<String> warnings,
            @Nullable SheetMapping mapping) {
        this.mapping = mapping;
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

    /**
     * What may have been misread: counts that were left out, names that nearly match. Show these to the person who sent
     * the file.
     */
    public List<String> warnings() {
        return warnings;
    }

    /** How a spreadsheet was read. */
    public Optional<SheetMapping> mapping() {
        return Optional.ofNullable(mapping);
    }

    /**
     * The order's sizes from small to large, as far as their names tell. The order itself keeps them as its file has
     * them, so where the two differ, give lengths {@linkplain Fabric.Builder#sizeLengths(Order, java.util.Map) by
     * name}.
     */
    public List<String> sizesFromSmallToLarge() {
        return SizeOrder.natural(order.sizes());
    }
}
