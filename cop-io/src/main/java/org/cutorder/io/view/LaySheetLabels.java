package org.cutorder.io.view;

/**
 * The labels by which a filled-in lay sheet is read. Sheets that are out on the floor have them, so they never change.
 */
public final class LaySheetLabels {
    public static final String JOB = "Job";
    public static final String FABRIC = "Fabric";
    public static final String LAY = "Lay";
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
    public static final String GARMENTS_CUT = "Garments cut";
    public static final String SPOILED_COLOR = "Spoiled color";
    public static final String SPOILED_SIZE = "Size";
    public static final String SPOILED_GARMENTS = "To cut again";

    private LaySheetLabels() {}
}
