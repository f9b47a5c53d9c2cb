package org.cutorder.io.mapping;

import java.util.Locale;

/** What a column holds. The public {@code SheetMapping.Role} has the same constants, and says what each means. */
public enum Role {
    COLOR,
    SIZE,
    VARIANT,
    QUANTITY,
    TOTAL,
    CARTONS,
    UNITS,
    STYLE,
    FABRIC,
    DELIVERY,
    DATE,
    ROLL,
    LENGTH,
    TICKET,
    WEIGHT,
    WIDTH,
    SHADE,
    LOT,
    GROUP,
    UNIT,
    IGNORE,
    UNDECIDED;

    /** Its name in a mapping's file. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
