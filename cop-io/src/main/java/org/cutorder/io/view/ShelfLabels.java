package org.cutorder.io.view;

/** The words by which a shelf that cop wrote is read back. */
public final class ShelfLabels {
    /** The heading of the column that says {@link #MEASURED} or {@link #STATED}. */
    public static final String SOURCE = "Length is";

    public static final String MEASURED = "measured";
    public static final String STATED = "stated";

    /** The heading of the column that has the {@link Shelves#stamp}, and its key in JSON. */
    public static final String JOB = "Left by job";

    public static final String STAMP = "stamp";

    private ShelfLabels() {}
}
