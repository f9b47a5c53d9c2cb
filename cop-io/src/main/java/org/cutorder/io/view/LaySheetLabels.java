package org.cutorder.io.view;

import java.util.List;
import java.util.Optional;

/**
 * The labels by which a filled-in lay sheet is read. Sheets that are out on the floor have them, so they never change.
 */
public final class LaySheetLabels {
    public static final String JOB = "Job";
    public static final String REVISION = "Revision";
    public static final String FABRIC = "Fabric";
    public static final String LAY = "Lay";
    public static final String STATUS = "Status";
    public static final String LOCKED = "Locked";

    public static final String REAL_LENGTH = "Real marker length";
    public static final String ISSUED = "On the table";
    public static final String ROLL = "Roll";
    public static final String COLOR = "Color";
    public static final String SHADE = "Shade";
    public static final String ROLL_LENGTH = "On the roll";
    public static final String SPREAD = "Spread";
    public static final String PLANNED = "Planned plies";
    public static final String PLIES = "Actual plies";
    public static final String END_BIT = "End bit";
    public static final String REJECTED = "Rejected";
    public static final String CUT_OUT = "Cut out";
    public static final String CONFIRMED = "Confirmed";
    public static final String GARMENTS_CUT = "Garments cut";
    public static final String RATIO = "In the marker";
    public static final String SPOILED_COLOR = "Spoiled color";
    public static final String SPOILED_SIZE = "Size";
    public static final String SPOILED_GARMENTS = "To cut again";

    public static final List<String> OF_SPOILED = List.of(SPOILED_COLOR, SPOILED_SIZE, SPOILED_GARMENTS);
    public static final List<String> SIGNATURES = List.of("Spread by", "Cut by", "Checked by");

    private LaySheetLabels() {}

    /** The boxes in the row of a roll, or of a colour in a lay without rolls. */
    public static List<String> boxes(boolean onRolls) {
        return onRolls ? List.of(PLIES, END_BIT, REJECTED, CUT_OUT, CONFIRMED) : List.of(PLIES, CONFIRMED);
    }

    /** A box's label, with the unit if it takes a length. */
    public static String withUnit(String box, Optional<String> unit) {
        return box
                + unit.filter(any -> List.of(REAL_LENGTH, END_BIT, CUT_OUT).contains(box))
                        .map(symbol -> " (" + symbol + ")")
                        .orElse("");
    }
}
