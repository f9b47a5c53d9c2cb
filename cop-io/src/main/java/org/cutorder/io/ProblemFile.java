package org.cutorder.io;

import java.util.List;
import java.util.Optional;
import org.cutorder.api.Constraints;
import org.cutorder.api.Notice;
import org.cutorder.api.Order;
import org.cutorder.io.order.Extra;
import org.cutorder.io.table.Reading;
import org.cutorder.io.words.SizeOrder;
import org.cutorder.style.Style;
import org.jspecify.annotations.Nullable;

/** What was read from a problem file or a spreadsheet. A spreadsheet gives an order, and no rules. */
public final class ProblemFile {
    private final Style style;
    private final List<Notice> warnings;
    private final @Nullable Reading<?> reading;

    ProblemFile(Style style, List<Notice> warnings, @Nullable Reading<?> reading) {
        this.style = style;
        this.warnings = List.copyOf(warnings);
        this.reading = reading;
    }

    /** The order. */
    public Order order() {
        return style.order();
    }

    /** The file's rules and prices; of a style with several fabrics, those of the first. */
    public Constraints constraints() {
        return style.fabrics().get(0).constraints();
    }

    /** All of it, with any further fabrics and any deliveries, for the {@link org.cutorder.style.StylePlanner}. */
    public Style style() {
        return style;
    }

    /**
     * What may have been misread: counts that were left out, names that nearly match. Show these to the person who sent
     * the file.
     */
    public List<String> warnings() {
        return warnings.stream().map(Notice::message).toList();
    }

    /** The warnings as data. */
    public List<Notice> notices() {
        return warnings;
    }

    /**
     * This file with every cell of its order raised by a share from 0 to 1, rounding up: 0.03 for 3%. Its deliveries
     * grow with it.
     */
    public ProblemFile withExtra(double share) {
        return new ProblemFile(Extra.addTo(style, Extra.checked(share)), warnings, reading);
    }

    /** How a spreadsheet was read. */
    public Optional<SheetMapping> mapping() {
        return Optional.ofNullable(reading).map(own -> new SheetMapping(own.mapping()));
    }

    /** Which of a spreadsheet's columns was read as what, in words. Show this to the person who sent the file. */
    public Optional<String> roles() {
        return Optional.ofNullable(reading).map(Reading::roles);
    }

    /**
     * The order's sizes from small to large, as far as their names tell. The order itself keeps them as its file has
     * them, so where the two differ, give lengths {@linkplain org.cutorder.api.Fabric.Builder#sizeLengths(Order,
     * java.util.Map) by name}.
     */
    public List<String> sizesFromSmallToLarge() {
        return SizeOrder.natural(order().sizes());
    }
}
