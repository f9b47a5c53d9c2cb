package org.cutorder.io.mapping;

import java.util.Locale;

/** What a mapping may say of a column besides its role. */
public enum Detail {
    /** The size that all its quantities are of. */
    SIZE,
    /** The colour that all its quantities or lengths are of. */
    COLOR,
    /** The purchase order that all its quantities belong to. */
    DELIVERY,
    /** The unit of its lengths or widths. */
    UNIT,
    /** A factor for its figures: 12 for dozens, or the length of a kilogram. */
    TIMES,
    /**
     * What is put in front of each roll's number; <code>{color}</code> and <code>{lot}</code> stand for the roll's own.
     */
    PREFIX,
    /** A regular expression for its cells, whose first group is the part to read. */
    PATTERN;

    /** Its name in a mapping's file. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
