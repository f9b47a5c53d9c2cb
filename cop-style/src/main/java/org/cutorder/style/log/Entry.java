package org.cutorder.style.log;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.cutorder.api.Marker;
import org.cutorder.api.Order;
import org.cutorder.api.Roll;
import org.cutorder.style.Delivery;
import org.cutorder.style.Edit;
import org.cutorder.style.RollReport;

/** What an event says, as it was said. Two that say the same are {@code equals}. */
public sealed interface Entry {
    /** The order in which the entries of one report are entered, so that each may refer to those before it. */
    List<Class<?>> IN_TURN = List.of(
            Renamed.class,
            Ordered.class,
            Unit.class,
            Ruled.class,
            Stocked.class,
            Filed.class,
            Nested.class,
            Spoiled.class,
            Listed.class,
            Issued.class,
            Spread.class,
            Measured.class,
            Rejected.class,
            Edited.class);

    /** A size has another name from now on. */
    record Renamed(String size, String name) implements Entry {}

    /** The whole order as it now stands. */
    record Ordered(Order order, List<Delivery> deliveries) implements Entry {}

    /** The unit of the fabrics that state none. */
    record Unit(String lengthUnit) implements Entry {}

    /** Other rules or prices for the open lays. */
    record Ruled(RuleChange change) implements Entry {}

    /** A further roll, or a correction of what was stated of one. */
    record Stocked(Roll roll) implements Entry {}

    /** A nested marker that need not be one of the job's. */
    record Filed(Marker marker) implements Entry {}

    /** The real length of one of the job's markers. */
    record Nested(int marker, BigDecimal length) implements Entry {}

    /** The spoiled garments of a cell in one lay, or in all if {@code lay} is 0. */
    record Spoiled(String color, String size, int garments, int lay) implements Entry {}

    /** All the spoiled garments that a lay's sheet lists. */
    record Listed(int lay, List<Spoiled> rows) implements Entry {}

    /** A lay is on the table, perhaps with some of its plies, or has been taken off it. */
    record Issued(int lay, boolean withdrawn, Optional<Spread> soFar) implements Entry {
        /** With no word of its plies. */
        public Issued(int lay, boolean withdrawn) {
            this(lay, withdrawn, Optional.empty());
        }
    }

    /** A lay with neither plies nor rolls went as its sheet says. */
    record Spread(int lay, Optional<List<Integer>> plies, Optional<List<RollReport>> rolls) implements Entry {}

    /** What was on a roll, after the lays that had been reported. */
    record Measured(String roll, BigDecimal left) implements Entry {}

    /** Whether a roll gives nothing more. */
    record Rejected(String roll, boolean rejected) implements Entry {}

    /** A planner's change to an open lay. */
    record Edited(Edit edit) implements Entry {}

    /**
     * The next revision.
     *
     * @param cheapest whether it aimed at the least cost, and not at keeping firm lays and the error
     * @param follows how many events stand before it, so that a log which has lost one is not taken for whole
     */
    record Planned(int follows, boolean cheapest, List<Revision> fabrics) implements Entry {}
}
