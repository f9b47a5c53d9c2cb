package org.cutorder.api;

/** The largest problem that cop accepts. Within these limits no figure overflows. */
public final class Limits {
    /** Colours in an order. */
    public static final int MAX_COLORS = 200;
    /** Sizes in an order. */
    public static final int MAX_SIZES = 200;
    /** Garments in an order, and plies in a lay. */
    public static final int MAX_GARMENTS = 10_000_000;
    /** Lays in a plan, and markers in a library. */
    public static final int MAX_LAYS = 10_000;
    /** Garments in one marker. */
    public static final int MAX_MARKER_GARMENTS = 1_000;
    /** Rolls on the shelf. */
    public static final int MAX_ROLLS = 20_000;

    /** Characters in the name of a colour, size, roll, shade or group. */
    public static final int MAX_NAME_LENGTH = 200;

    private Limits() {}
}
