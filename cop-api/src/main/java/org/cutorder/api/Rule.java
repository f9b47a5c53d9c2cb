package org.cutorder.api;

/** A rule that a plan can break. Each is set by the method of {@link Constraints.Builder} that its key names. */
public enum Rule {
    /** The most lays in the plan. */
    MAX_LAYS("maxLays"),
    /** The most distinct markers in the plan. */
    MAX_MARKERS("maxMarkers"),
    /** The fewest plies in a lay, all colours together. */
    MIN_PLIES("minPlies"),
    /** The most plies in a lay, all colours together. */
    MAX_PLIES("maxPlies"),
    /** What each colour's plies in a lay are a multiple of: 2 for tubular or face-to-face. */
    PLY_MULTIPLE("plyMultiple"),
    /** The most colours in a lay; 1 forbids mixing. */
    MAX_COLORS_PER_LAY("maxColorsPerLay"),
    /** The most garments of one size in a marker. */
    MAX_PER_SIZE("maxPerSize"),
    /** The fewest garments in a marker. */
    MIN_GARMENTS("minGarments"),
    /** The most garments in a marker. */
    MAX_GARMENTS("maxGarments"),
    /** The most different sizes in a marker. */
    MAX_SIZES_PER_MARKER("maxSizesPerMarker"),
    /** The greatest length of a marker. */
    MAX_MARKER_LENGTH("maxMarkerLength"),
    /** How far a cell may be over its quantity. */
    OVERCUT("overcut"),
    /** How far a cell may be under its quantity. */
    UNDERCUT("undercut"),
    /** The greatest error, as a fraction of the garments ordered. */
    MAX_ERROR_RATE("maxErrorRate"),
    /** The fabric in stock of each colour, set on {@link Fabric}. */
    STOCK("stock"),
    /** New lays use only markers of the library. */
    LIBRARY_ONLY("libraryOnly"),
    /** The plan holds every locked lay. */
    LOCKED_LAYS("lockedLays"),
    /** The most shades of each colour in a lay. */
    MAX_SHADES_PER_LAY("maxShadesPerLay"),
    /**
     * Where a colour has rolls, set on {@link Fabric}, each of its plies comes in one piece from a roll that suits the
     * marker.
     */
    ROLLS("rolls");

    private final String key;

    Rule(String key) {
        this.key = key;
    }

    /** The rule's name in problem files and messages. */
    public String key() {
        return key;
    }

    /** Where a problem file sets the rule, as the {@link Notice#path()} of a notice about it. */
    public String path() {
        return (this == STOCK || this == ROLLS ? Field.FABRIC : Field.RULES) + "/" + key;
    }
}
